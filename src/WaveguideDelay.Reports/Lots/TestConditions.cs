using WaveguideDelay.Acceptance;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Reports;

/// <summary>How parts were judged, in words that the HTML and the JUnit report share.</summary>
internal static class TestConditions
{
    public const string Model = "Model";
    public const string Golden = "Golden part";
    public const string Band = "Band";
    public const string Instrument = "Instrument";
    public const string Limits = "Limits";
    public const string Rule = "Decision rule";
    public const string Uncertainty = "Uncertainty";

    /// <summary>Each setting with every value that it has among the parts.</summary>
    public static IEnumerable<(string Name, string Value)> Method(IEnumerable<Verdict> parts) => parts
        .SelectMany(Settings)
        .GroupBy(setting => setting.Name, setting => setting.Value)
        .Select(values => (values.Key, string.Join("\n", values.Distinct())));

    public static IEnumerable<(string Name, string Value)> Settings(Verdict part)
    {
        if (part.Plan is not { } plan)
        {
            yield break;
        }

        if (plan.Model is not null)
        {
            yield return (IsAgainstGolden(plan) ? "Unwrapped against" : Model, Words.WithRoundedNumbers(plan.Model.ToString()));
        }

        if (IsAgainstGolden(plan))
        {
            yield return (Golden, plan.Golden!.Name);
        }

        yield return ("Parameter", $"{part.Parameter}");
        yield return (Band, double.IsNaN(part.StartHz) ? "no data" + plan.Selection.Band.Phrase : Words.Band(part.StartHz, part.StopHz));
        if (part.Provenance.Instrument is { } instrument)
        {
            // An analyzer names itself with no space after its commas, so that a line could not break there.
            yield return (Instrument, string.Join(", ", instrument.Split(',').Select(item => item.Trim())));
        }

        if ((plan.HasStandard && !plan.LimitsOnlyMatch) || plan.Needs(DataNeeded.Delay))
        {
            yield return ("Aperture", $"{part.Aperture}");
        }

        if (plan.Quantities.Any(quantity => quantity.IsChannelShape))
        {
            yield return ("Channel's shape", $"from the {part.ShapeMethod}");
        }

        yield return (Limits, string.Join("\n", plan.Limits.Select(InWords)));
        yield return (Rule, DecisionRuleSection.Name(part.Rule));
        yield return (Uncertainty, string.Join("\n", plan.Limits.Select(limit => $"{InWords(limit)}: {DecisionRuleSection.UncertaintyInWords(limit)}")));
        if (plan.LimitSource is { } limitFile)
        {
            yield return ("Limit file", limitFile);
        }

        if (plan.Golden is not null)
        {
            yield return (plan.HasUnusedGolden ? "Given, but used by no limit" : "Golden part's file", plan.Golden.NameAndHash);
        }

        if (plan.Baseline is not null)
        {
            yield return ("Baseline", plan.Baseline.NameAndHash);
        }

        foreach ((string, string) correction in plan.Selection.Corrections.Descriptions)
        {
            yield return correction;
        }

        if (part.Parameter is { IsReflection: true } && plan.Needs(DataNeeded.Loss))
        {
            yield return ("Loss from one end", "half of the return loss, which assumes a short at the far end");
        }
    }

    private static bool IsAgainstGolden(TestPlan plan) => plan.Golden is not null && !plan.HasUnusedGolden;

    /// <summary>Null where there are none.</summary>
    public static string? Comments(Verdict part)
    {
        string label = part.Path is null ? "Comments" : "File comments";
        return part.Comments.Count == 0 ? null : $"{label}: {Page.FirstComments(part.Comments)}";
    }

    public static string InWords(LimitLine limit) => $"{limit.Quantity.Label} {Levels(limit)}{limit.WindowPhrase}{limit.Band.Phrase}";

    /// <summary>The limit without its quantity and its band.</summary>
    public static string Levels(LimitLine limit)
    {
        string Level(LimitLine line) => Bounds(line.Lower, line.Upper, level => limit.Quantity.Show(level, 7));
        string slope = limit.Rise == 0 ? "" : $" sloping to {Level(limit.At(limit.Band.StopHz.GetValueOrDefault()))}";
        return Level(limit) + slope;
    }

    /// <summary>A dash where there is neither.</summary>
    public static string Bounds(double? lower, double? upper, Func<double, string> show) => (lower, upper) switch
    {
        (null, null) => "\u2013",
        (null, _) => "\u2264 " + show(upper.Value),
        (_, null) => "\u2265 " + show(lower.Value),
        _ when lower == -upper => "\u00B1" + show(upper.Value),
        _ => $"{show(lower.Value)} to {show(upper.Value)}",
    };

    /// <summary>The first and the last time of measurement. It has no value where no file gives one.</summary>
    public static (string Name, string Value) TimeOfAll(IEnumerable<Verdict> parts)
    {
        Timestamp[] times = [.. parts.Select(part => part.Provenance.Time).OfType<Timestamp>().OrderBy(time => time.Clock)];
        Timestamp[] ends = times.Length == 0 ? [] : [times[0], times[times.Length - 1]];
        return ("Measured", string.Join(" to ", ends.Distinct().Select(time => time.InWords())));
    }

    /// <summary>Says that the instrument or the time is unknown, so that a reader does not take it for left out. No value if both are known.</summary>
    public static (string Name, string Value) NotInTheFiles(Verdict[] parts)
    {
        string? Lacking(string what, int count) => count switch
        {
            0 => null,
            _ when count == parts.Length => what,
            _ => $"{what} of {Words.Count(count, "test")}",
        };
        string?[] lacking =
        [
            Lacking("the instrument", parts.Count(part => part.Provenance.Instrument is null)),
            Lacking("the time of measurement", parts.Count(part => part.Provenance.Time is null)),
        ];
        return ("Not known from the data", Words.List(lacking.OfType<string>()));
    }

    /// <summary>The range of the noise among the parts. It has no value where none has a delay.</summary>
    public static (string Name, string Value) NoiseOfAll(IEnumerable<Verdict> parts)
    {
        double[] noisesS = [.. parts.Select(part => part.DelayNoiseS).Where(noiseS => !double.IsNaN(noiseS))];
        if (noisesS.Length == 0)
        {
            return ("Delay noise", "");
        }

        string[] ends = [Words.Time(noisesS.Min(), 2), Words.Time(noisesS.Max(), 2)];
        return ("Delay noise", $"{string.Join(" to ", ends.Distinct())} rms");
    }

    /// <summary>Null where the part has no delay, or too few points to show its noise.</summary>
    public static string? Noise(Verdict part) => double.IsNaN(part.DelayNoiseS) ? null : $"Delay noise: {Words.Time(part.DelayNoiseS, 2)} rms";
}
