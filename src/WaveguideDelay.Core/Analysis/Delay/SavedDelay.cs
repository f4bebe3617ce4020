using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>
/// A group delay that an analyzer saved in place of a phase, beside its model's. It needs no unwrapping. Its integral is a lag,
/// so slope and apertures are worked out as for any other trace.
/// </summary>
internal sealed record SavedDelay(double[] DelayS, double[]? ModelDelayS)
{
    public static PhaseTrace AsPhase(MeasuredSweep sweep, PhasePoints phases, WaveguideRun? model, CancellationToken cancellation)
    {
        double[]? modelDelayS = model is null ? null : Array.ConvertAll(phases.FrequenciesHz, f =>
        {
            cancellation.ThrowIfCancellationRequested();
            return sweep.Passes * model.ResponseAt(f).DelayS;
        });
        return Beside(sweep.Trace, phases, modelDelayS);
    }

    public static PhaseTrace Beside(Trace trace, PhasePoints phases, double[]? modelDelayS)
    {
        SweepPoints points = phases.Points;
        double[] delayS = trace.DelayS!.Pick(points.Indices);
        double[] lagRad = LagRad(points, delayS);
        string? warning = UnwrapChecks.HasNegativeDelay(points, lagRad)
            ? "the saved delay is negative, so the analyzer's sweep may have been too coarse and the delay aliased. Sweep with more points."
            : null;

        // The model's delay is integrated by the same rule, so that the rule's error cancels.
        return new PhaseTrace(phases, lagRad, modelDelayS is null ? null : LagRad(points, modelDelayS), warning)
        {
            Saved = new SavedDelay(delayS, modelDelayS),
        };
    }

    /// <summary>2 pi times the integral of the delay, by the trapezoid rule, from zero at the start of each segment.</summary>
    public static double[] LagRad(SweepPoints points, double[] delayS)
    {
        double[] lagRad = new double[delayS.Length];
        foreach (IndexRange segment in points.Segments)
        {
            for (int i = segment.Start + 1; i < segment.End; i++)
            {
                lagRad[i] = lagRad[i - 1] + (Physics.TurnRad * points.StepHz(i) * (delayS[i] + delayS[i - 1]) / 2);
            }
        }

        return lagRad;
    }
}
