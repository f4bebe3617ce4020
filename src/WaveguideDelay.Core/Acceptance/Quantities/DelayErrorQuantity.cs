using WaveguideDelay.Measurements;

namespace WaveguideDelay.Acceptance;

/// <summary>The measured delay less that of the model or the golden part, at every point.</summary>
internal sealed class DelayErrorQuantity() : ApertureDelayQuantity("DelayError", "Delay error", "10ps", "Deviation", "DelayDeviation")
{
    public override string? Parameter => "MaxDelayError";

    public override DataNeeded Needs => DataNeeded.Delay | DataNeeded.Standard;

    public override LimitSide Side => LimitSide.Both;

    public override bool IsCurve => true;

    public override Measurand Measure(PartData part, Band band) => Measurand.FromCurve(part.Pointwise.DelayErrorS, NoDelay);

    // With no limit of its own, it is plotted as the limits on its shape read it.
    public override Series? CurveToPlot(PartData part, LimitCheck? worstCheck) => (worstCheck is null ? part.Shape : part.Pointwise).DelayErrorS;
}
