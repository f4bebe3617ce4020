using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>What is known of the golden part that a <see cref="PhaseTrace"/> has in place of a model.</summary>
/// <param name="HasKnownDelay">False where its own delay may be aliased. Differences from it hold all the same.</param>
/// <param name="Noise">Null unless it was resampled.</param>
/// <param name="Warnings">Each names its file.</param>
internal sealed record GoldenPartInfo(bool HasKnownDelay, ResampledNoise? Noise, IReadOnlyList<string> Warnings);

/// <summary>Unwraps a part against a measured golden part, as docs/unwrapping.md describes. A model only guides the unwrapping of both.</summary>
internal static class GoldenPart
{
    public const string CoarseAdvice = "Give a model with -Run to unwrap against, or sweep with more points";

    private static readonly LastResult<(WaveguideMeasurement, SweepSelection, CancellationToken), FittedResponse> s_last = new();

    public static PhaseTrace UnwrapAgainst(MeasuredSweep sweep, PhasePoints phases, WaveguideMeasurement golden, CancellationToken cancellation)
    {
        var resampler = new Resampler("golden part", golden);
        resampler.RefuseUnserved(phases.FrequenciesHz);
        SweepSelection around = SelectionAround(resampler, golden, sweep, phases.FrequenciesHz);
        FittedResponse response = s_last.For((golden, around, cancellation), () => ResponseOf(resampler, golden, around, cancellation));
        PhaseTrace goldenTrace = response.Phase;
        if (goldenTrace.Saved is not null != sweep.HasOnlySavedDelay)
        {
            throw resampler.Refuse($"and {sweep.Source.Name} hold a phase and a saved delay. Save both as delay, or both as Touchstone.");
        }

        Resampled atPart = resampler.Read(response, phases.FrequenciesHz);
        resampler.RefuseLost(phases.FrequenciesHz, atPart.Samples.LagRad);
        RefuseBreakWithinSegment(resampler, response, phases.Points);
        var info = new GoldenPartInfo(HasKnownDelay: true, atPart.Noise, atPart.Warning is null ? [] : [atPart.Warning]);
        if (goldenTrace.Saved is not null)
        {
            PhaseTrace saved = SavedDelay.Beside(sweep.Trace, phases, atPart.Samples.DelayS);
            return saved with { Golden = info with { Warnings = [.. info.Warnings, .. WarningsOf(golden, goldenTrace.Warning)] } };
        }

        if (sweep.Selection.Model is not { } model)
        {
            return WithoutModel(resampler, golden, goldenTrace, atPart, phases, info);
        }

        return WithModel(golden, goldenTrace, atPart, PhaseTrace.Unwrap(sweep, phases, model, cancellation), info);
    }

    // A saved delay needs no model to unwrap it, and is read whole.
    private static FittedResponse ResponseOf(Resampler resampler, WaveguideMeasurement golden, SweepSelection around, CancellationToken cancellation)
    {
        var sweep = MeasuredSweep.Select(golden, around, cancellation);
        PhasePoints phases = sweep.PhasesAbove(around.Model?.Limits.CutoffHz ?? double.NegativeInfinity);
        if (phases.Points.Count == 0)
        {
            throw resampler.Refuse($"has too few points with a signal in the band. {Resampler.Advice}");
        }

        var phase = PhaseTrace.Unwrap(sweep, phases, sweep.HasOnlySavedDelay ? null : around.Model, cancellation);
        return new FittedResponse(phase, sweep.Reflections.MeanPower, sweep.Passes, cancellation);
    }

    // Whole turns across a break in the golden part's phase are not known, and an aperture of the part's would span it.
    private static void RefuseBreakWithinSegment(Resampler resampler, FittedResponse golden, SweepPoints part)
    {
        foreach (Band band in part.Segments.Select(segment => Band.Spanning(part.FrequenciesHz.Slice(segment))))
        {
            if (golden.SegmentsIn(band).Count(segment => segment.Band.Overlaps(band)) > 1)
            {
                throw resampler.Refuse(
                    $"has a gap, an outlier or a point with no signal in the band{band.Phrase}, where the part has none. {Resampler.Advice}");
            }
        }
    }

    private static string[] WarningsOf(WaveguideMeasurement golden, string? warning) =>
        warning is null ? [] : [$"The golden part {golden.Name}: {warning}"];

    // There are no spare points with a thru, as it need not cover them.
    private static SweepSelection SelectionAround(Resampler resampler, WaveguideMeasurement golden, MeasuredSweep part, double[] frequenciesHz)
    {
        SweepSelection selection = part.Selection.WithoutEqualizer;
        bool takesSpare = !Resampler.HasEveryPoint(golden.GridHz, frequenciesHz) && !selection.Corrections.Files.Any();
        return selection with { Parameter = part.Parameter, Band = resampler.Around(Band.Spanning(frequenciesHz), takesSpare ? Resampler.SparePoints : 0) };
    }

    // What is resampled is the golden part's small departure from the model.
    private static PhaseTrace WithModel(
        WaveguideMeasurement golden, PhaseTrace goldenTrace, Resampled atPart, PhaseTrace part, GoldenPartInfo info)
    {
        double[] goldenLagRad = part.ModelLagRad!.Plus(1, atPart.Samples.LagRad);
        PhaseTrace trace = part with { ModelLagRad = goldenLagRad, Golden = info };
        if (goldenTrace.Status > part.Status)
        {
            return trace with { Warning = $"in the golden part {golden.Name}, {goldenTrace.Warning}", Status = goldenTrace.Status };
        }

        string? ownWarning = goldenTrace.Warning == part.Warning ? null : goldenTrace.Warning;
        return trace with { Golden = info with { Warnings = [.. info.Warnings, .. WarningsOf(golden, ownWarning)] } };
    }

    // At the same frequencies, the difference of two phases unwraps however fast each of them turns.
    private static PhaseTrace WithoutModel(
        Resampler resampler, WaveguideMeasurement golden, PhaseTrace goldenTrace, Resampled atPart, PhasePoints phases, GoldenPartInfo info)
    {
        if (UnwrapChecks.HasOppositeSign(goldenTrace.Points, goldenTrace.LagRad))
        {
            info = info with { Warnings = [.. info.Warnings, .. WarningsOf(golden, goldenTrace.Warning)] };
        }

        bool hasKnownDelay = goldenTrace.Warning is null && !Resampler.MayBeAliased(goldenTrace.Points, goldenTrace.LagRad);
        if (!hasKnownDelay && atPart.Noise is not null)
        {
            throw resampler.Refuse("has other frequencies than the part, and is swept too coarsely to interpolate with no model. "
                + "Sweep it as the part is swept, or give a model with -Run.");
        }

        double[] goldenLagRad = atPart.Samples.LagRad;
        var trace = new PhaseTrace(phases, phases.Unwrap(goldenLagRad), goldenLagRad)
        {
            Golden = info with { HasKnownDelay = hasKnownDelay },
        };
        double[] excessRad = trace.ExcessRad();
        if (!UnwrapChecks.HasAmbiguousStep(phases.Points, excessRad) && !UnwrapChecks.HasCurvatureOfAlias(phases.Points, excessRad))
        {
            return trace;
        }

        string stepDelay = Words.Time(1 / phases.FrequenciesHz.MedianStep());
        string warning = "the phase is too far from the golden part's to unwrap at this step, "
            + $"so the delay error may be off by a whole 1/step ({stepDelay}). {CoarseAdvice}.";
        return trace with { Warning = warning, Status = UnwrapStatus.PossiblyAliased };
    }
}
