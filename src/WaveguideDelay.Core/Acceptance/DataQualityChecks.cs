using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>What is wrong with a part's data, whatever its values are. It fails the part where it bears on a limit.</summary>
internal static class DataQualityChecks
{
    /// <summary>A verdict stored by 1.0.0 has no DelayInDoubt column, so these words in its failures are all that marks it.</summary>
    public const string DelayInDoubt = "The delay is in doubt: ";

    // A poor calibration ripples the magnitude by less than this.
    private const double MostGainDb = 0.5;

    public static IEnumerable<string> Failures(PartData part)
    {
        string?[] failures =
        [
            DescribeUncoveredBand(part),
            DescribeCutoff(part),
            part.Sweep.UnservedByGate is { } rest && !part.Plan.LimitsOnlyMatch ? $"The gate does not cover the band. It {rest}" : null,
            part.Plan.Needs(DataNeeded.Delay) ? DescribeDropouts(part) : null,
            part.Plan.Needs(DataNeeded.Delay) ? DescribeOutliers(part) : null,
            part.Plan.Needs(DataNeeded.Delay) ? DescribeDoubt(part.Delay?.Phase) : null,
            part.Plan.Quantities.Any(quantity => quantity.Has(DataNeeded.Magnitude) && !quantity.IsChannelShape) ? DescribeGain(part) : null,
        ];
        return failures.OfType<string>();
    }

    public static IEnumerable<string?> Warnings(PartData part) =>
    [
        DescribeSecondMode(part),
        part.Plan.Needs(DataNeeded.Delay) || part.Plan.Needs(DataNeeded.Loss) ? part.NoShort : null,
        part.Plan.Needs(DataNeeded.Loss) && part.NoShort is null ? part.FarEnd.Doubt : null,
        part.Plan.Needs(DataNeeded.Delay) ? DescribeLonePoints(part) : null,
        DescribeUnwrapping(part) ?? DescribeAliasWithNoModel(part),
        part.Plan.HasUnusedGolden ? DescribeUnusedGolden(part.Plan) : null,
        .. part.Plan.Quantities.Select(quantity => quantity.DescribeDoubt(part)),
        DescribeGain(part) is { } gain ? gain + "." : null,
    ];

    private static string DescribeUnusedGolden(TestPlan plan) => plan.Needs(DataNeeded.Reflections)
        ? $"no limit uses the baseline {plan.Golden!.Name}. Give -MaxFaultGrowth to compare the reflections with it."
        : $"no limit uses the golden part {plan.Golden!.Name}: {(plan.Needs(DataNeeded.Delay) ? "these limits judge the part itself" : "loss and match are the part's own")}.";

    // A delay that is a whole 1/step too short unwraps smoothly, and only its slope betrays it.
    private static string? DescribeAliasWithNoModel(PartData part)
    {
        if (part.Plan.HasStandard || part.Delay?.Phase is not { Saved: null } phase || !UnwrapChecks.HasSlopeOfLongerGuide(phase.Points, phase.LagRad))
        {
            return null;
        }

        return "the delay has the slope of a much longer guide, so the sweep may be too coarse: the delay aliased, and an echo's ripple missed. "
            + $"{GoldenPart.CoarseAdvice}.";
    }

    private static string? DescribeUncoveredBand(PartData part)
    {
        WaveguideMeasurement measurement = part.Sweep.Source;
        Band band = part.Sweep.Selection.Band;
        if (!measurement.Covers(band))
        {
            return $"The data runs from {measurement.RangeText}, and does not cover the band{band.Phrase}";
        }

        Band? hole = part.Plan.Selection.Band.HoleIn(measurement.GridHz);
        return hole is null ? null : $"The data has no point{hole.Value.Phrase}, and so does not cover the band{band.Phrase}";
    }

    private static string? DescribeCutoff(PartData part)
    {
        if (part.Plan.Model is not { } model || part.Sweep.Covered?.StartHz is not { } startHz || part.Sweep.FrequenciesHz[0] > model.Limits.CutoffHz)
        {
            return null;
        }

        return $"The band starts at {Words.Frequency(startHz)}, below the model's cutoff of {Words.Frequency(model.Limits.CutoffHz, 5)}";
    }

    private static string? DescribeSecondMode(PartData part)
    {
        if (part.Plan.Model is not { } model || part.Sweep.Covered?.StopHz is not { } stopHz || stopHz < model.Limits.SecondModeHz)
        {
            return null;
        }

        return StatusText.Describe(model.Guides, stopHz);
    }

    private static string? DescribeDropouts(PartData part)
    {
        int lost = part.Phases?.DropoutCount ?? 0;
        return lost > 0 ? $"{part.Sweep.Parameter} is zero or lost in the noise at {Words.Count(lost, "point")}, where there is no delay to judge" : null;
    }

    private static string? DescribeUnwrapping(PartData part)
    {
        // A feeder whose match is judged ends in an antenna or a load, so the phase of its reflection is not that of the run.
        bool crossesTheRun = part.NoShort is null && !(part.Sweep.Parameter.IsReflection && part.Plan.LimitsOnlyMatch);
        PhaseTrace? phase = crossesTheRun ? part.Delay?.Phase : null;
        return phase is null || (phase.AsksForFinerStep && !part.Plan.Needs(DataNeeded.Delay)) ? null : phase.Warning;
    }

    // One point cannot tell a glitch of the analyzer from a fault of the part.
    private static string? DescribeOutliers(PartData part) =>
        part.Phases?.OutliersText is { } text ? $"There is no delay to judge at an outlier: {text}. Sweep the part again" : null;

    private static string? DescribeLonePoints(PartData part)
    {
        int lone = part.Phases?.LoneCount ?? 0;
        return lone > 0 && part.Delay is not null ? $"there is no delay to judge at {Words.Count(lone, "point")} standing alone beyond a gap." : null;
    }

    private static string? DescribeDoubt(PhaseTrace? phase) =>
        phase is null || phase.Status == UnwrapStatus.Reliable ? null : DelayInDoubt + phase.Warning?.TrimEnd('.');

    private static string? DescribeGain(PartData part)
    {
        // A channel that is judged only by its shape may hold converters and amplifiers. So may an equalizer, which is left out here.
        bool mayAmplify = !part.Plan.HasStandard && part.Plan.Quantities.All(quantity => quantity.IsChannelShape);
        if (mayAmplify || !part.HasLoss || !part.Sweep.Trace.HasMagnitude)
        {
            return null;
        }

        double gainDb = Physics.Decibels(part.Sweep.Trace.Values.Magnitudes().DefaultIfEmpty().Max()) / part.Sweep.Passes;
        if (gainDb <= MostGainDb)
        {
            return null;
        }

        return $"{part.Sweep.Parameter} shows a gain of {Words.Number(gainDb, 3)} dB, which no waveguide has; "
            + "check the calibration, the reference and the sign of the data";
    }
}
