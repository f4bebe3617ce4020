using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The insertion loss, peak to peak.</summary>
internal sealed class LossVariationQuantity() : LimitQuantity("LossVariation", "Loss variation", Dimension.Decibels, "0.5dB")
{
    public override string? Parameter => "MaxLossVariation";

    public override DataNeeded Needs => DataNeeded.Loss;

    public override LimitSide Side => LimitSide.Upper;

    public override Bounds Bounds => Bounds.NotNegative;

    public override bool IsVariation => true;

    public override bool TakesWindow => true;

    public override LimitQuantity PlottedAs => LimitQuantities.InsertionLoss;

    public override TableFormat TableFormat => new(RowUnit, Decimals: 3);

    protected override bool HasFigureOnlyIfLimited => true;

    public override Measurand Measure(PartData part, Band band)
    {
        if (part.Measure(LimitQuantities.InsertionLoss) is { Curve: null } missing)
        {
            return missing;
        }

        Measurand ofAllPasses = Measurand.FromCurve(part.Shape.MagnitudeDb, part.WhyNoMagnitude).PeakToPeakIn(band);
        return ofAllPasses with { Value = ofAllPasses.Value / part.Sweep.Passes };
    }

    public override double MostChangeBy(ResponseError error, double widthHz) => 2 * error.MagnitudeNp * Physics.DecibelsPerNeper;

    public override string? DescribeNoise(LimitCheck failed, PartData part) =>
        NoiseAdvice.OfExtreme(failed, NoiseAdvice.PointNoiseOf(part.Measure(LimitQuantities.InsertionLoss).Curve!), extremes: 2);

    public override bool IsSpoiltByReflections(PortPair parameter) => true;
}
