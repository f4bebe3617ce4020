using System.Numerics;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A trace over its thru. It is zero where the thru has no signal.</summary>
/// <param name="Thru">Null unless the thru was resampled.</param>
/// <param name="Unwrap">Null unless the thru's phase was resampled.</param>
internal sealed record NormalizedTrace(Trace Trace, Resampled? Thru = null, ReferenceUnwrap? Unwrap = null);

/// <summary>Divides a trace by a thru, which may be on another grid that covers the band.</summary>
internal static class ThruNormalization
{
    // A lot shares its thru's fit. Each direction has its own, as a verdict asks for both in turn.
    private static readonly LastResult<(WaveguideMeasurement, PortPair, int, GridKey, double, CancellationToken), FittedResponse>[] s_lastByDirection =
        [new(), new()];

    public static NormalizedTrace Divide(Trace trace, MeasuredSweep part, WaveguideMeasurement reference, PortPair parameter, CancellationToken cancellation)
    {
        double[] frequenciesHz = part.FrequenciesHz;
        var resampler = new Resampler("reference", reference);
        resampler.RefuseUnserved(frequenciesHz);
        Trace thru = reference.TraceOf(parameter);
        RefuseLacking(resampler, trace, thru, parameter);

        int[] points = Resampler.PointsAt(reference.GridHz, frequenciesHz);
        if (!points.Contains(-1))
        {
            bool[] isLost = Dropouts.Find(thru.Values.Magnitudes());
            Complex[] measured = Array.ConvertAll(points, point => isLost[point] ? Complex.Zero : thru.Values[point]);
            return new NormalizedTrace(Over(trace, thru, measured, thru.DelayS?.Pick(points)));
        }

        var phases = PhasePoints.FromTrace(reference.GridHz, thru.Values);
        if (phases.Points.Count == 0)
        {
            throw resampler.Refuse($"has too few points to interpolate. {Resampler.Advice}");
        }

        ReferenceUnwrap? unwrap = trace.HasOnlySavedDelay
            ? null
            : ReferenceUnwrap.Find(phases, PhasePoints.FromTrace(frequenciesHz, trace.Values), part.Selection.Model, part.Passes, cancellation);
        PhaseTrace phase = unwrap?.AsPhase() ?? SavedDelay.Beside(thru, phases, modelDelayS: null);

        // A thru whose reflections were not measured is taken to be matched, as dividing by it already assumes.
        double reflectedPower = PortReflections.FromMeasurement(reference, parameter, Band.Spanning(frequenciesHz).RangeAround(reference.GridHz)).MeanPower;
        FittedResponse response = s_lastByDirection[parameter.To > parameter.From ? 0 : 1].For(
            (reference, parameter, part.Passes, new GridKey(phase.ExcessRad()), reflectedPower, cancellation),
            () => new FittedResponse(phase, double.IsInfinity(reflectedPower) ? 0 : reflectedPower, part.Passes, cancellation));
        Resampled resampled = resampler.Read(response, frequenciesHz);
        Complex Divisor(double f, int i) => resampled.ValueAt(i) * Complex.FromPolarCoordinates(1, -(unwrap?.GuideLagRad(f) ?? 0));
        return new NormalizedTrace(Over(trace, thru, [.. frequenciesHz.Select(Divisor)], resampled.Samples.DelayS), resampled, unwrap);
    }

    // A thru's phase will not do for a saved delay, as the analyzer's aperture is not known.
    private static void RefuseLacking(Resampler resampler, Trace trace, Trace thru, PortPair parameter)
    {
        if (thru.IsEmpty || (trace.HasPhase && !thru.HasPhase))
        {
            throw resampler.Refuse($"has no measured {(thru.IsEmpty ? "" : "phase of ")}{parameter}.");
        }

        if (trace.HasOnlySavedDelay && thru.DelayS is null)
        {
            throw resampler.Refuse($"has no saved delay of {parameter} to take from the part's. Save both as delay, or both as Touchstone.");
        }
    }

    private static Trace Over(Trace trace, Trace thru, Complex[] divisors, double[]? thruDelayS)
    {
        static Complex Divided(Complex value, Complex divisor) => divisor.Magnitude > 1e-100 ? value / divisor : Complex.Zero;
        bool hasPhase = trace.HasPhase;
        Complex[] values = [.. trace.Values.Zip(divisors, (value, divisor) => Divided(value, hasPhase ? divisor : divisor.Magnitude))];
        return new Trace(values, trace.HasMagnitude && thru.HasMagnitude, hasPhase)
        {
            DelayS = trace.HasOnlySavedDelay ? trace.DelayS!.Plus(-1, thruDelayS!) : null,
        };
    }
}
