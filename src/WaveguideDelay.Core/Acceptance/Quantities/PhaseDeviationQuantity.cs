using System.Runtime.CompilerServices;
using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The furthest that the channel's phase strays from its least-squares line, in degrees and without a sign.</summary>
internal sealed class PhaseDeviationQuantity() : LimitQuantity("PhaseDeviation", "Phase deviation", Dimension.Angle, "10deg")
{
    public override string? Parameter => "MaxPhaseDeviation";

    public override DataNeeded Needs => DataNeeded.Delay;

    public override LimitSide Side => LimitSide.Upper;

    public override Bounds Bounds => Bounds.NotNegative;

    public override bool IsVariation => true;

    public override bool TakesWindow => true;

    public override bool TakesPlusMinus => true;

    protected override bool HasFigureOnlyIfLimited => true;

    public override Measurand Measure(PartData part, Band band) => part.WithoutOwnDelay ?? Measurand.FromValue(
        DeviationsDeg(part, band)?.Highest,
        part.Sweep.HasOnlySavedDelay ? "the file has a saved delay, and no phase" : "it takes three frequencies");

    // Each window has a line of its own, so only the worst one can be shown.
    public override Series? CurveToPlot(PartData part, LimitCheck? worstCheck) => DeviationsDeg(part, worstCheck?.LimitInWorstWindow.Band ?? default);

    public override string? DescribeNoise(LimitCheck failed, PartData part) =>
        NoiseAdvice.OfExtreme(failed, part.Noise!.TypicalRad * Physics.DegreesPerRad, extremes: 1);

    // The line moves too, by a part of the error.
    public override double MostChangeBy(ResponseError error, double widthHz) => 1.5 * error.LagRad * Physics.DegreesPerRad;

    // Whole turns across a gap are not known, so each segment has an offset of its own.
    [MethodImpl(HotLoop.Optimised)]
    private static Series? DeviationsDeg(PartData part, Band band)
    {
        if (part.Shape.LagRad?.Across(band) is not { } lag)
        {
            return null;
        }

        IndexRange[] segments = IndexRange.SplitByLabel(lag.Segments);
        if (lag.FrequenciesHz.CountDistinct() < segments.Length + 2)
        {
            return null;
        }

        double[] deviations = ParabolaFitter.ResidualsOfLine(lag.Values, lag.FrequenciesHz, lag.Weights(), segments);
        for (int i = 0; i < deviations.Length; i++)
        {
            deviations[i] = Math.Abs(deviations[i]) * Physics.DegreesPerRad;
        }

        return lag with { Values = deviations };
    }
}
