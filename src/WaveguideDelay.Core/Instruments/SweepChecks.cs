using System.Numerics;
using WaveguideDelay.Instruments.Link;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Instruments;

/// <summary>Refuses traces that are not a whole sweep over frequency.</summary>
internal static class SweepChecks
{
    // A point that was not measured reads 9.91E37, or else is far below any receiver's noise.
    private const double HighestMagnitude = 1e30;
    private const double LowestMagnitude = 1e-10;

    // Times and powers are smaller than the first, and the mark of a missing point is larger than the second.
    private const double LowestStopHz = 100;
    private const double HighestHz = 1e14;

    /// <summary>The values of each parameter, by rows of the matrix. All are at the first trace's frequencies.</summary>
    public static Dictionary<PortPair, Func<Trace>> ToTraces(IReadOnlyList<TraceData> traces, ScpiLink link)
    {
        if (traces.Count == 0)
        {
            throw link.Refuse(Fault.ParameterNotMeasured, "no trace is known to be live. Close those that come from files.");
        }

        var result = new Dictionary<PortPair, Func<Trace>>();
        foreach (TraceData trace in traces.OrderBy(trace => trace.Parameter.To).ThenBy(trace => trace.Parameter.From))
        {
            RequireFrequencies(trace, link);
            RequireSamePoints(trace, traces[0], link);
            Complex[] values = [.. trace.FrequenciesHz.Select((_, i) => new Complex(trace.Parts[2 * i], trace.Parts[(2 * i) + 1]))];

            // Beside a transmission, an empty reflection is the filler that files have too, and counts as not measured.
            bool mayBeFiller = trace.Parameter.IsReflection && traces.Any(other => !other.Parameter.IsReflection);
            if (!mayBeFiller || values.Any(value => value != Complex.Zero))
            {
                RefuseMissingPoints(trace, values, link);
            }

            result[trace.Parameter] = new Trace(values).Copy;
        }

        return result;
    }

    private static void RequireFrequencies(TraceData trace, ScpiLink link)
    {
        double[] frequenciesHz = trace.FrequenciesHz;
        if (frequenciesHz.Length == 0)
        {
            throw link.Refuse(Fault.NotEnoughData, $"the trace of {trace.Parameter} is empty. Let the analyzer sweep first.");
        }

        bool areFrequencies = frequenciesHz.All(hz => hz is >= 0 and < HighestHz) && frequenciesHz.Max() >= LowestStopHz;
        bool isZeroSpan = frequenciesHz.Length > 1 && frequenciesHz.Min() == frequenciesHz.Max();
        if (!areFrequencies || isZeroSpan)
        {
            throw link.Refuse(
                Fault.InvalidSweep,
                $"the points of {trace.Parameter} run from {Words.Number(frequenciesHz.Min())} to {Words.Number(frequenciesHz.Max())}, "
                + "which is no sweep over frequency. Turn off any zero span or time-domain transform.");
        }
    }

    private static void RequireSamePoints(TraceData trace, TraceData first, ScpiLink link)
    {
        int points = trace.FrequenciesHz.Length;
        if (trace.Parts.Length != 2 * points)
        {
            throw link.Refuse(
                Fault.AnalyzerFailed,
                $"{trace.Parameter} came as {Words.Count(trace.Parts.Length, "number")}, where {Words.Count(points, "point")} need "
                + $"{Words.Count(2 * points)}.");
        }

        // One of LibreVNA's queries rounds to whole hertz.
        static bool IsSame(double firstHz, double secondHz) => Math.Abs(firstHz - secondHz) <= 1;
        if (points != first.FrequenciesHz.Length || trace.FrequenciesHz.Zip(first.FrequenciesHz, IsSame).Contains(false))
        {
            throw link.Refuse(Fault.InvalidSweep, $"{trace.Parameter} and {first.Parameter} are not at the same frequencies.");
        }
    }

    private static void RefuseMissingPoints(TraceData trace, Complex[] values, ScpiLink link)
    {
        static bool IsMissing(Complex value) => value.Magnitude is not (> LowestMagnitude and < HighestMagnitude);
        int first = Array.FindIndex(values, IsMissing);
        if (first >= 0)
        {
            throw link.Refuse(
                Fault.NotEnoughData,
                $"{trace.Parameter} has {Words.Count(values.Count(IsMissing), "point")} marked as missing, the first at "
                + $"{Words.Frequency(trace.FrequenciesHz[first])}. The analyzer has not measured the whole sweep.");
        }
    }
}
