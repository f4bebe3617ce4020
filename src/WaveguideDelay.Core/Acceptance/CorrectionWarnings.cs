using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>Says where a correction leaves in, or takes out, something that a limit is meant to judge.</summary>
internal static class CorrectionWarnings
{
    // An error of less than this share of a limit is not worth a warning.
    private const double NotableShare = 0.25;

    // A fixture that loses this much flatters the return loss by as much.
    private const double NotableLossDb = 0.5;

    private const string UseAdapters = "Take them off with -Port1Adapter and -Port2Adapter, which Export-WaveguideAdapter finds from a thru, a short and a shim.";

    public static IEnumerable<string?> Describe(PartData part) => [DescribeGate(part), DescribeThru(part)];

    private static string? DescribeGate(PartData part)
    {
        string[] variations = [.. part.Plan.Quantities.Where(quantity => quantity.IsVariation).Select(quantity => quantity.LabelInSentence)];
        return part.Sweep.Gate is null || variations.Length == 0
            ? null
            : $"the gate hides the run's own echoes, so the {Words.List(variations)} that it has in service may be more. Judge that with no -Gate.";
    }

    private static string? DescribeThru(PartData part)
    {
        MeasuredSweep sweep = part.Sweep;
        if (sweep.Thru is not { } thru || sweep.Selection.Corrections.Adapters is { Port1: not null, Port2: not null })
        {
            return null;
        }

        // The reference of a reflection is a short, whose reflection is not the fixture's.
        IndexRange range = sweep.Selection.Band.RangeIn(thru.GridHz);
        bool isKnown = !sweep.Parameter.IsReflection && range.Count > 0;
        double[]? reflections = isKnown ? PortReflections.FromMeasurement(thru, sweep.Parameter, range).Worst : null;
        if (reflections is null)
        {
            return part.Plan.Needs(DataNeeded.Match) ? $"a thru does not correct reflections, so the match that is judged includes the adapters'. {UseAdapters}" : null;
        }

        Trace? transmission = thru.MeasuredTraceOf(sweep.Parameter);
        double lossDb = transmission is null ? 0 : -Physics.Decibels(transmission.Values.Slice(range).Magnitudes().Median());
        string[] affected = [.. part.Plan.Limits
            .Where(limit => limit.Quantity.Has(DataNeeded.Match) ? SpoilsMatch(limit, reflections, lossDb) : SpoilsTransmission(limit, reflections, part))
            .Select(limit => limit.Quantity.LabelInSentence)
            .Distinct()];
        return affected.Length == 0
            ? null
            : $"a thru does not correct reflections. Its own return loss is {Words.Number(-Physics.Decibels(reflections.Highest()), 3)} dB, so what is judged as the "
                + $"{Words.List(affected)} is partly the adapters', and may be better or worse than the part's. {UseAdapters}";
    }

    private static bool SpoilsMatch(LimitLine limit, double[] reflections, double lossDb)
    {
        double allowed = limit.Quantity.Dimension == Dimension.Ratio ? Physics.ReflectionOfVswr(limit.Upper ?? 1) : Physics.Amplitude(-limit.Lower ?? 0);
        return reflections.Highest() > NotableShare * allowed || lossDb > NotableLossDb;
    }

    // The thru's reflection is the sum of both adapters', so the echo r between them is about half of its mean power.
    // Over the thru, that ripples the phase by 2 r radians, the magnitude by 2 r nepers, and a delay t by 2 r t, each way.
    private static bool SpoilsTransmission(LimitLine limit, double[] reflections, PartData part)
    {
        double twiceEcho = reflections.Dot(reflections) / reflections.Length;
        Dimension dimension = limit.Quantity.Dimension;
        double errorPerRad = dimension switch
        {
            _ when dimension == Dimension.Time => Math.Abs(part.Delay?.DelayS.Median() ?? 0),
            _ when dimension == Dimension.Angle => Physics.DegreesPerRad,
            _ when dimension == Dimension.Decibels => Physics.DecibelsPerNeper,
            _ => 0,
        };
        return twiceEcho * errorPerRad > NotableShare * limit.Size;
    }
}
