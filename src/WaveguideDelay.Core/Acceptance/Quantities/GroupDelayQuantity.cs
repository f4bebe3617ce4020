using WaveguideDelay.Measurements;

namespace WaveguideDelay.Acceptance;

/// <summary>The measured delay with any equalizer's, at every point.</summary>
internal sealed class GroupDelayQuantity() : ApertureDelayQuantity("GroupDelay", "Group delay", "23.1ns", "Delay")
{
    public override string? Parameter => null;

    public override DataNeeded Needs => DataNeeded.Delay;

    public override LimitSide Side => LimitSide.Either;

    public override TableFormat TableFormat => new(RowUnit, Decimals: 3);

    // A report plots the model's or the golden part's delay beside it.
    public override bool UsesStandard(TestPlan plan) => plan.HasStandard;

    public override bool IsCurve => true;

    public override Measurand Measure(PartData part, Band band)
    {
        if (part.Sweep.Equalizer is { Whole.HasKnownDelay: false })
        {
            return Measurand.Missing("the equalizer's delay is in doubt. Sweep the equalizer with more points, and with no delay offset");
        }

        return part.WithoutOwnDelay ?? Measurand.FromCurve(part.Pointwise.GroupDelayS, NoDelay);
    }
}
