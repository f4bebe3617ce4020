using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The channel's delay less that at the centre of the band judged, at every point. Several limits on it make a stepped mask.</summary>
internal sealed class RelativeDelayQuantity() : ApertureDelayQuantity("RelativeDelay", "Relative delay", "2ns")
{
    public override string? Parameter => null;

    public override DataNeeded Needs => DataNeeded.Delay;

    public override LimitSide Side => LimitSide.Both;

    public override bool IsVariation => true;

    public override bool IsCurve => true;

    public override TableFormat TableFormat => new(RowUnit, Decimals: null, Width: 7);

    protected override bool HasFigureOnlyIfLimited => true;

    public override Measurand Measure(PartData part, Band band)
    {
        if (part.Shape.DelayS is not { } curve || part.Sweep.Covered is not { StartHz: double startHz, StopHz: double stopHz })
        {
            return Measurand.Missing(part.WhyNoFit);
        }

        double centreHz = (startHz + stopHz) / 2;
        double centreS = curve.At(centreHz);
        return Measurand.FromCurve(
            double.IsNaN(centreS) ? null : curve.Map(delayS => delayS - centreS),
            $"there is no delay at the centre of the band, {Words.Frequency(centreHz)}");
    }

    public override bool IsSpoiltByReflections(PortPair parameter) => true;
}
