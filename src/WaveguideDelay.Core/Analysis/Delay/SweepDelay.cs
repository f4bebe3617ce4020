using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>One point of a sweep. NaN means "does not apply".</summary>
internal readonly record struct DelayPoint(double FrequencyHz, double MagnitudeDb)
{
    public double LagRad { get; init; } = double.NaN;

    public double DelayS { get; init; } = double.NaN;

    public double ApertureHz { get; init; } = double.NaN;

    public double ApertureCentreHz { get; init; } = double.NaN;

    public double ModelDelayS { get; init; } = double.NaN;

    public DelaySample AsSample() =>
        double.IsNaN(ApertureHz) ? DelaySample.AtPoint(FrequencyHz, DelayS) : new(FrequencyHz, DelayS, ApertureCentreHz, ApertureHz);
}

/// <summary>The group delay of a sweep and its warnings, with no limits applied.</summary>
internal sealed record SweepDelay(MeasuredSweep Sweep, DelayTrace Trace, IReadOnlyList<string> Warnings)
{
    public static SweepDelay Measure(MeasuredSweep sweep, Aperture aperture, WaveguideRun? model, CancellationToken cancellation)
    {
        PhasePoints phases = sweep.PhasesAbove(model?.Limits.CutoffHz ?? double.NegativeInfinity);
        if (phases.Points.Count == 0)
        {
            throw TooFewPoints(sweep, phases, model);
        }

        var phase = PhaseTrace.Unwrap(sweep, phases, model, cancellation);
        string? noShort = model is null ? null : FarEnd.DescribeIfNoShort(sweep, model);
        string? outliers = phases.OutliersText is { } text ? $"{text}, so it is left out." : null;

        // With no band asked for, empty rows at the sweep's ends are what a gate always gives.
        string? unserved = sweep.UnservedByGate is { } rest && !sweep.Selection.Band.IsOpen ? $"the gate {rest}." : null;
        string?[] warnings = [sweep.UncoveredBandWarning, unserved, DescribePointsWithoutDelay(sweep, phases), outliers, noShort ?? phase.Warning];
        var own = DelayTrace.FromPhase(phase, aperture);
        string[] all = [.. sweep.PhaseWarnings, .. sweep.ResamplingWarnings, .. sweep.WarningsWith(warnings)];
        return new SweepDelay(sweep, sweep.Equalizer?.AddTo(own) ?? own, all);
    }

    /// <summary>Every point of the sweep, with or without a delay.</summary>
    public IEnumerable<DelayPoint> Points()
    {
        if (Sweep.Gate is null)
        {
            return MeasuredPoints();
        }

        var served = new HashSet<double>(Sweep.FrequenciesHz);
        IEnumerable<DelayPoint> unserved = Sweep.Ungated.FrequenciesHz.Where(f => !served.Contains(f)).Select(f => new DelayPoint(f, double.NaN));
        return MeasuredPoints().Concat(unserved).OrderBy(point => point.FrequencyHz);
    }

    private IEnumerable<DelayPoint> MeasuredPoints()
    {
        int[] indices = Trace.Points.Indices;
        double[]? magnitudesDb = Sweep.MagnitudesDb();
        int next = 0;
        for (int i = 0; i < Sweep.FrequenciesHz.Length; i++)
        {
            var point = new DelayPoint(Sweep.FrequenciesHz[i], magnitudesDb?[i] ?? double.NaN);
            if (next < indices.Length && indices[next] == i)
            {
                point = WithDelay(point, next);
                next++;
            }

            yield return point;
        }
    }

    private static WaveguideException TooFewPoints(MeasuredSweep sweep, PhasePoints phases, WaveguideRun? model)
    {
        string found = phases.LoneCount switch
        {
            0 => "there are none",
            1 => "there is one",
            _ => "each point stands alone",
        };
        string aboveCutoff = model is null ? "" : $" above the model's cutoff of {Words.Frequency(model.Limits.CutoffHz, 5)}";
        return sweep.Refuse(
            ErrorId.NotEnoughData,
            $"delay needs two frequencies, and {found}{sweep.Selection.Band.Phrase}{aboveCutoff}. The data runs from {sweep.Source.RangeText}.");
    }

    private static string? DescribePointsWithoutDelay(MeasuredSweep sweep, PhasePoints phases)
    {
        int belowCutoff = sweep.FrequenciesHz.Length - phases.Points.Count - phases.DropoutCount - phases.LoneCount - phases.OutliersHz.Length;
        (int Count, string Why)[] kinds =
        [
            (belowCutoff, "below the model's cutoff"),
            (phases.DropoutCount, "with no signal"),
            (phases.LoneCount, "standing alone beyond a gap"),
        ];
        string[] found = [.. kinds.Where(kind => kind.Count > 0).Select(kind => $"{Words.Count(kind.Count, "point")} {kind.Why}")];
        return found.Length > 0 ? $"there is no delay at {Words.List(found)}." : null;
    }

    private DelayPoint WithDelay(DelayPoint point, int index) => point with
    {
        LagRad = Trace.Phase.Saved is null ? Trace.Phase.LagRad[index] : double.NaN,
        DelayS = Trace.DelayS[index],
        ApertureHz = Trace.IsAsSaved ? double.NaN : Trace.Apertures.WidthHz(index),
        ApertureCentreHz = Trace.IsAsSaved ? double.NaN : Trace.Apertures.MiddleHz(index),
        ModelDelayS = Trace.ModelDelayS?[index] ?? double.NaN,
    };
}
