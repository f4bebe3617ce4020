using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The verdict on one part. It passes only if every limit was checked against data and met. NaN means "does not apply".</summary>
internal sealed class PartComparison
{
    // More than the ripple of a poor calibration.
    private const double MostGainDb = 0.5;

    private readonly List<string> _failures = [];

    public PartComparison(WaveguideMeasurement measurement, TestPlan plan, CancellationToken cancellation)
    {
        RefuseNoLimit(plan.Limits);
        (Path, Sha256, Plan, Comments) = (measurement.Path, measurement.Sha256, plan, measurement.Comments);
        Band band = plan.BandFor(measurement, out string? note);
        var sweep = new MeasuredSweep(measurement, plan.Choice with { Band = band });
        Parameter = sweep.Parameter;
        Warnings = sweep.Warnings;
        if (note is not null)
        {
            sweep.Warn(note);
        }

        if (!measurement.Covers(band))
        {
            _failures.Add($"The data runs from {measurement.RangeText}, and does not cover the band{band.Phrase}");
        }
        else if (plan.Choice.Band.HoleIn(measurement.GridHz) is { } hole)
        {
            _failures.Add($"The data has no point{hole.Phrase}, and so does not cover the band{band.Phrase}");
        }

        if (sweep.FrequenciesHz.Length > 0)
        {
            (StartHz, StopHz) = (Math.Max(measurement.StartHz, band.StartHz ?? 0), Math.Min(measurement.StopHz, band.StopHz ?? measurement.StopHz));
            NoteModelStatus(sweep, plan.Model);
        }

        DelayTrace? delay = MeasureDelay(sweep, plan, cancellation);
        Traces = new PartTraces(sweep, delay);
        (SlopeErrorPercent, RippleS) = ShapeError.Of(delay, default);
        DelayErrorS = Extreme(Traces.Deviation, Math.Abs);
        InsertionLossDb = Extreme(Traces.InsertionLoss, loss => loss);
        ReturnLossDb = Extreme(Traces.ReturnLoss, loss => -loss);
        NoteCalibrationFaults(sweep, plan, Traces.InsertionLoss);
        Checks = [.. plan.Limits.Select(limit => Check(limit, Traces, delay, measurement.GridHz))];
        _failures.AddRange(Checks.Select(check => check.Failure).OfType<string>());
    }

    /// <summary>A part that could not be judged fails, so that its lot does not look as though all of it passed.</summary>
    public PartComparison(string path, WaveguideException error)
    {
        Path = path;
        _failures.Add("Not judged: " + error.Message.TrimEnd('.'));
    }

    public string Path { get; }

    public string Name => Path.Substring(Path.LastIndexOfAny(['/', System.IO.Path.DirectorySeparatorChar]) + 1);

    public string? Sha256 { get; }

    public IReadOnlyList<string> Comments { get; } = [];

    public TestPlan? Plan { get; }

    public PortPair? Parameter { get; }

    /// <summary>Null for a part that could not be judged.</summary>
    public PartTraces? Traces { get; }

    public IReadOnlyList<LimitCheck> Checks { get; } = [];

    public IReadOnlyList<string> Failures => _failures;

    public IReadOnlyList<string> Warnings { get; } = [];

    public bool Passed => _failures.Count == 0;

    public double StartHz { get; } = double.NaN;

    public double StopHz { get; } = double.NaN;

    /// <summary>The deviation of the largest size, with its sign: positive where the part is slower than the model.</summary>
    public double DelayErrorS { get; } = double.NaN;

    public double SlopeErrorPercent { get; } = double.NaN;

    public double RippleS { get; } = double.NaN;

    public double InsertionLossDb { get; } = double.NaN;

    public double ReturnLossDb { get; } = double.NaN;

    public static void RefuseNoLimit(IReadOnlyList<LimitLine> limits)
    {
        if (limits.Count == 0)
        {
            throw new WaveguideException(
                Fault.NoLimit,
                "There is no limit, so there can be no verdict. Give -MaxDelayError, -MaxSlopeError, -MaxRipple, -MaxInsertionLoss, -MinReturnLoss or -LimitPath.");
        }
    }

    private static double Extreme(Series? series, Func<double, double> badness) =>
        series?.Values.Aggregate((worst, value) => badness(value) > badness(worst) ? value : worst) ?? double.NaN;

    private void NoteModelStatus(MeasuredSweep sweep, WaveguideRun model)
    {
        if (sweep.FrequenciesHz[0] <= model.Limits.CutoffHz)
        {
            _failures.Add($"The band starts at {Words.Frequency(StartHz)}, below the model's cutoff of {Words.Frequency(model.Limits.CutoffHz, 5)}");
        }
        else if (StopHz >= model.Limits.SecondModeHz)
        {
            sweep.Warn(StatusText.Describe(model.Guides, StopHz) ?? "");
        }
    }

    private void NoteCalibrationFaults(MeasuredSweep sweep, TestPlan plan, Series? insertionLoss)
    {
        if (Extreme(insertionLoss, loss => -loss) is < -MostGainDb and double gainDb)
        {
            string gain = $"{Parameter} shows a gain of {Words.Number(-gainDb, 3)} dB, which no waveguide has; check the calibration, the reference and the sign of the data";
            sweep.Warn(gain + ".");
            if (plan.Limits.Any(limit => limit.Judged == Judged.InsertionLoss))
            {
                _failures.Add(gain);
            }
        }

        if (plan.Choice.Reference is not null && plan.Limits.Any(limit => limit.Judged == Judged.ReturnLoss))
        {
            sweep.Warn("a thru does not correct reflections, so any loss in the fixture makes the return loss look better than it is.");
        }
    }

    private DelayTrace? MeasureDelay(MeasuredSweep sweep, TestPlan plan, CancellationToken cancellation)
    {
        bool isJudged = plan.Limits.Any(limit => limit.Judged.NeedsPhase);
        if ((!isJudged && !sweep.Trace.HasPhase) || sweep.PhasesBetween(plan.Model.Limits.CutoffHz) is not { DistinctCount: > 1 } phases)
        {
            return null;
        }

        var delay = new DelayTrace(sweep, phases, plan.Aperture, plan.Model, cancellation);
        int silent = sweep.FrequenciesHz.Count(f => f > plan.Model.Limits.CutoffHz) - phases.Indices.Length;
        if (isJudged && silent > 0)
        {
            _failures.Add($"{sweep.Parameter} is zero at {Words.Count(silent, "point")}, where there is no delay to judge");
        }

        if (isJudged && delay.Doubt is { } doubt)
        {
            _failures.Add("The delay is in doubt: " + doubt);
        }

        return delay;
    }

    private LimitCheck Check(LimitLine limit, PartTraces traces, DelayTrace? delay, double[] measuredHz)
    {
        if (double.IsNaN(StartHz))
        {
            return limit.Unmet("no point lies in the band");
        }

        if (!limit.Band.IsCoveredBy(StartHz, StopHz))
        {
            return limit.Unmet($"the data judged covers only {Words.Band(StartHz, StopHz)}");
        }

        if (limit.Band.HoleIn(measuredHz) is { } hole)
        {
            return limit.Unmet($"the data has no point{hole.Phrase}");
        }

        if (limit.Judged == Judged.SlopeError || limit.Judged == Judged.Ripple)
        {
            (double slopeErrorPercent, double rippleS) = limit.Band is { StartHz: null, StopHz: null } ? new ShapeError(SlopeErrorPercent, RippleS) : ShapeError.Of(delay, limit.Band);
            return limit.Judged == Judged.Ripple
                ? limit.Check(rippleS, "it takes four frequencies, and an aperture of half the band at most")
                : limit.Check(slopeErrorPercent, "it takes three frequencies, and a model with a slope");
        }

        (Series? series, string whyNone) =
            limit.Judged == Judged.ReturnLoss ? (traces.ReturnLoss, "no reflection was measured")
            : limit.Judged == Judged.InsertionLoss ? (traces.InsertionLoss, "the file has no magnitude")
            : (limit.Judged == Judged.GroupDelay ? traces.Delay : traces.Deviation, "it takes two frequencies above cutoff");
        return series is null ? limit.Unmet(whyNone) : limit.Check(series);
    }
}
