using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>Judges one part by a <see cref="TestPlan"/>.</summary>
internal static class PartJudge
{
    public static Verdict Judge(WaveguideMeasurement measurement, TestPlan plan, CancellationToken cancellation)
    {
        TestPlan.RefuseNoLimit(plan.Limits);
        (SweepSelection selection, string? selectionWarning) = plan.SelectionFor(measurement);
        var sweep = MeasuredSweep.Select(measurement, selection, cancellation);
        if (plan.BandWithinGate(sweep) is { } served)
        {
            sweep = sweep.NarrowedTo(served, cancellation);
            bool limitsMatch = plan.Quantities.Any(TestPlan.IsOfMatch);
            selectionWarning ??= limitsMatch ? $"the gate serves only the band{served.Phrase}, so the match too is judged only there." : null;
        }

        var part = PartData.FromSweep(measurement, sweep, plan, cancellation);
        LimitCheck[] checks = [.. plan.Limits.Select(limit => NoiseAdvice.AddTo(Check(limit, part), part))];
        if (plan.HasGuardBand)
        {
            checks = Array.ConvertAll(checks, check => check.WithGuardBand());
        }

        string[] failures = [.. DataQualityChecks.Failures(part), .. checks.Select(check => check.Failure).OfType<string>()];
        IEnumerable<string?> warnings =
        [
            selectionWarning,
            .. DataQualityChecks.Warnings(part),
            .. PortWarnings.Describe(part),
            .. CorrectionWarnings.Describe(part),
            .. ShapeDoubts.Describe(part, checks, hasPassed: failures.Length == 0),
            failures.Length == 0 ? NoiseAdvice.DescribeChancePass(checks, part) : null,
        ];
        IEnumerable<string> ofFiles = plan.OtherFiles.Prepend(measurement).SelectMany(file => file.Warnings).Distinct();
        string[] ofPhase = plan.Needs(DataNeeded.Delay)
            ? [.. sweep.PhaseWarnings, .. sweep.ResamplingWarnings, .. part.Delay?.Phase.Golden?.Warnings ?? []]
            : [];
        IEnumerable<string> ofReflections = checks.SelectMany(check => check.Reflections?.Survey.Warnings ?? []);
        return new Verdict(measurement.Path, failures)
        {
            Name = measurement.Name,
            Sha256 = measurement.Sha256,
            Comments = measurement.Comments,
            Provenance = measurement.Provenance,
            Plan = plan,
            Rule = DecisionRule.ForLimits(plan.Limits, plan.HasGuardBand),
            Parameter = sweep.Parameter,
            Aperture = part.Delay is { IsAsSaved: true } ? Aperture.AsSaved : plan.Aperture.ToString(),
            ShapeMethod = ShapeMethods.Of(part),
            Figures = LimitQuantities.All.ToDictionary(quantity => quantity, quantity => quantity.Figure(part, LimitCheck.Worst(checks, quantity))),
            Curves = CurvesToPlot(part, checks),
            ModelDelay = part.Points.Trace is { ModelDelayS: { } modelS } channel ? channel.AsSeries(modelS) : null,
            Checks = checks,
            Faults = FaultDiagnosis.OfFailure(part, checks, cancellation),
            Warnings = [.. ofFiles, .. SwappedLimitWarnings.Warnings(plan.Limits), .. ofPhase, .. sweep.WarningsWith(warnings).Union(ofReflections)],
            DelayInDoubt = part.Delay is not null && part.Delay.Phase.Status != UnwrapStatus.Reliable,
            StartHz = part.Sweep.Covered?.StartHz ?? double.NaN,
            StopHz = part.Sweep.Covered?.StopHz ?? double.NaN,
            DelayNoiseS = part.Noise?.TypicalDelayS(part.Delay!) ?? double.NaN,
        };
    }

    private static Dictionary<LimitQuantity, Series> CurvesToPlot(PartData part, LimitCheck[] checks) => part.Plan.Quantities
        .Select(quantity => quantity.PlottedIn(part.Plan))
        .Distinct()
        .Select(quantity => (Quantity: quantity, Curve: quantity.CurveToPlot(part, LimitCheck.Worst(checks, quantity))))
        .Where(plot => plot.Curve is not null)
        .ToDictionary(plot => plot.Quantity, plot => plot.Curve!);

    private static LimitCheck Check(LimitLine limit, PartData part)
    {
        part.Cancellation.ThrowIfCancellationRequested();
        return WhyUncovered(limit, part) is { } why ? limit.Unmet(why) : limit.Quantity.Check(limit, part);
    }

    private static string? WhyUncovered(LimitLine limit, PartData part)
    {
        if (part.Sweep.Covered is not { StartHz: double startHz, StopHz: double stopHz })
        {
            return "no point lies in the band";
        }

        if (!limit.Band.IsCoveredBy(startHz, stopHz))
        {
            return $"the data judged covers only {Words.Band(startHz, stopHz)}";
        }

        Band? hole = limit.Band.HoleIn(part.Sweep.Source.GridHz);
        return hole is null ? null : $"the data has no point{hole.Value.Phrase}";
    }
}
