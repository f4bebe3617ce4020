using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The channel's delay, peak to peak.</summary>
internal sealed class DelayVariationQuantity() : ApertureDelayQuantity("DelayVariation", "Delay variation", "3ns")
{
    public override string? Parameter => "MaxDelayVariation";

    public override DataNeeded Needs => DataNeeded.Delay;

    public override LimitSide Side => LimitSide.Upper;

    public override Bounds Bounds => Bounds.NotNegative;

    public override bool IsVariation => true;

    public override bool TakesWindow => true;

    public override LimitQuantity PlottedAs => LimitQuantities.RelativeDelay;

    public override TableFormat TableFormat => new(RowUnit, Decimals: null, Width: 6);

    protected override bool HasFigureOnlyIfLimited => true;

    public override Measurand Measure(PartData part, Band band) => Measurand.FromCurve(part.Shape.DelayS, part.WhyNoFit).PeakToPeakIn(band);

    public override double MarginWithin(double[] allowancesS, LimitLine limit, PartData part)
    {
        if (part.Points.DelayS is not { } curve || limit.Band.RangeIn(curve.FrequenciesHz) is not { Count: > 0 } range)
        {
            return double.PositiveInfinity;
        }

        return limit.Margin(curve.Values.Slice(range).LeastPeakToPeak(allowancesS.Slice(range)));
    }

    // The fitted parabola takes up its own part of the limit.
    public override double RoomForNoiseS(LimitLine limit, PartData part)
    {
        if (part.Points.FitIn(limit.Band, isOfError: false) is not { } fit)
        {
            return 0;
        }

        double[] smoothS = Array.ConvertAll(part.Points.Trace!.FrequenciesHz.Slice(fit.Range), f => fit.Fit.At(f - fit.CentreHz));
        return limit.Margin(smoothS.PeakToPeak()) / 2;
    }

    public override bool IsSpoiltByReflections(PortPair parameter) => true;
}
