using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>One point of a sweep. NaN means "does not apply".</summary>
internal readonly record struct DelayPoint(double FrequencyHz, double MagnitudeDb, double LagRad, double DelayS, double ApertureHz, double ModelDelayS);

/// <summary>
/// Group delay by the analyzers' rule: (lag at the aperture's top - lag at its bottom) / (2 pi width).
/// A model's phase goes through the same aperture, so that the aperture itself causes no deviation.
/// </summary>
internal sealed class DelayTrace
{
    // The alias test is linear in the points for each guide; a run of more sizes than this is judged by its first.
    private const int MostGuidesTested = 8;

    // Where the model turns less than this a step, an alias would be a part of more than twenty times its delay.
    private const double PlausibleAliasTurns = 0.05;

    private readonly MeasuredSweep _sweep;
    private readonly (int[] First, int[] Last) _windows;

    public DelayTrace(MeasuredSweep sweep, PhasePoints phases, Aperture aperture, WaveguideRun? model, CancellationToken cancellation)
    {
        (_sweep, Phases) = (sweep, phases);
        _windows = aperture.Windows(FrequenciesHz);
        if (model is null)
        {
            LagRad = phases.Unwrap();
            if (phases.LooksAliased(LagRad))
            {
                sweep.Warn("the delay is negative or the phase steps by nearly 180 degrees, so the sweep may be too coarse and the delay aliased. "
                    + "Give a model with -Run to unwrap against, or sweep with more points.");
            }
        }
        else
        {
            ModelLagRad = Array.ConvertAll(FrequenciesHz, f =>
            {
                cancellation.ThrowIfCancellationRequested();
                return sweep.Passes * model.ResponseAt(f).PhaseRad;
            });
            ModelDelayS = Differentiate(ModelLagRad);
            LagRad = UnwrapAgainst(model, ModelLagRad, cancellation);
        }

        DelayS = Differentiate(LagRad);
    }

    public PhasePoints Phases { get; }

    public double[] FrequenciesHz => Phases.FrequenciesHz;

    public double[] LagRad { get; }

    public double[] DelayS { get; }

    public double[]? ModelLagRad { get; }

    public double[]? ModelDelayS { get; }

    public double[]? DeviationS => field ??= ModelDelayS is null ? null : DelayS.Plus(-1, ModelDelayS);

    /// <summary>Why the delay may be aliased, where that is likely enough to fail a part. Otherwise null.</summary>
    public string? Doubt { get; private set; }

    public static DelayTrace Measure(MeasuredSweep sweep, Aperture aperture, WaveguideRun? model, CancellationToken cancellation)
    {
        PhasePoints phases = sweep.PhasesBetween(model?.Limits.CutoffHz ?? double.NegativeInfinity);
        if (phases.DistinctCount < 2)
        {
            throw sweep.Refuse(
                Fault.NotEnoughData,
                $"delay needs two frequencies, and there {(phases.DistinctCount == 1 ? "is one" : "are none")}{sweep.Choice.Band.Phrase}"
                + $"{(model is null ? "" : $" above the model's cutoff of {Words.Frequency(model.Limits.CutoffHz, 5)}")}. "
                + $"The data runs from {sweep.Source.RangeText}.");
        }

        sweep.WarnIfBandUncovered();
        int withoutDelay = sweep.FrequenciesHz.Length - phases.Indices.Length;
        if (withoutDelay > 0)
        {
            sweep.Warn($"there is no delay at {Words.Count(withoutDelay, "point")} with no signal{(model is null ? "" : ", or below the model's cutoff")}.");
        }

        return new DelayTrace(sweep, phases, aperture, model, cancellation);
    }

    /// <summary>Every point of the sweep, with or without a delay.</summary>
    public IEnumerable<DelayPoint> Points()
    {
        for (int i = 0, at = 0; i < _sweep.FrequenciesHz.Length; i++)
        {
            double magnitudeDb = _sweep.Trace.HasMagnitude ? Physics.Decibels(_sweep.Trace.Values[i].Magnitude) : double.NaN;
            var point = new DelayPoint(_sweep.FrequenciesHz[i], magnitudeDb, double.NaN, double.NaN, double.NaN, double.NaN);
            if (at < Phases.Indices.Length && Phases.Indices[at] == i)
            {
                point = point with { LagRad = LagRad[at], DelayS = DelayS[at], ApertureHz = ApertureHz(at), ModelDelayS = ModelDelayS?[at] ?? double.NaN };
                at++;
            }

            yield return point;
        }
    }

    public double ApertureHz(int i) => FrequenciesHz[_windows.Last[i]] - FrequenciesHz[_windows.First[i]];

    private double[] Differentiate(double[] lagRad)
    {
        double[] delayS = new double[lagRad.Length];
        for (int i = 0; i < delayS.Length; i++)
        {
            delayS[i] = (lagRad[_windows.Last[i]] - lagRad[_windows.First[i]]) / (Physics.TurnRad * ApertureHz(i));
        }

        return delayS;
    }

    private double[] UnwrapAgainst(WaveguideRun model, double[] modelLagRad, CancellationToken cancellation)
    {
        (Waveguide Guide, GuidedUnwrap Unwrap)[] tries = [.. model.Guides.Take(MostGuidesTested)
            .Select(guide => (guide, GuidedUnwrap.Best(Phases, modelLagRad, model.LengthM, guide, _sweep.Passes, cancellation)))];
        (Waveguide bestGuide, GuidedUnwrap best) = tries.OrderBy(attempt => attempt.Unwrap.ResidualRad).First();
        string period = Words.Time(1 / best.Alias.StepHz);
        if (best.HasDoubtfulStep || (best.ResidualRad > Math.PI && MostStepsTurn(modelLagRad, PlausibleAliasTurns)))
        {
            Doubt = "the phase is too far from the model's to unwrap, so the delay may be aliased; check the model, or sweep with more points";
            _sweep.Warn(Doubt + ".");
        }
        else if (best.IsOffModel)
        {
            _sweep.Warn($"the part is too far from the model to unwrap against it at this step (1/step is {period}). Its dispersion fits "
                + $"{Words.Length(Math.Abs(best.ExtraLengthM), model.LengthUnit)} {(best.ExtraLengthM > 0 ? "more" : "less")} of {bestGuide.Name} than the model's {Words.Length(model.LengthM, model.LengthUnit)}.");
        }
        else if (!tries.All(attempt => attempt.Unwrap.Alias.IsCertain) && MostStepsTurn(modelLagRad, PlausibleAliasTurns))
        {
            string doubt = $"the sweep is too coarse to rule out a delay that is off by a whole 1/step ({period}); "
                + $"use a step below {Words.Frequency(PlausibleAliasTurns / ModelDelayS?.Max() ?? 0, 3)}";

            // A sweep that unwraps alone, and shows no sign of an alias, is an ordinary one: failing it would fail all coax.
            Doubt = MostStepsTurn(modelLagRad, 0.5) || tries.Any(attempt => attempt.Unwrap.Alias.LeansToAlias && !attempt.Guide.IsCoaxial) ? doubt : null;
            _sweep.Warn(doubt + ".");
        }

        return best.LagRad;
    }

    // Most steps, since the one gap of a sweep in two segments does not make it coarse.
    private static bool MostStepsTurn(double[] lagRad, double turns) =>
        2 * lagRad.Skip(1).Where((next, i) => next - lagRad[i] > Physics.TurnRad * turns).Count() >= lagRad.Length - 1;
}
