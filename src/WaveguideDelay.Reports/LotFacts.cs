using WaveguideDelay.Acceptance;
using WaveguideDelay.Units;

namespace WaveguideDelay.Reports;

/// <summary>How parts were judged, in words that the HTML and the JUnit report share.</summary>
internal static class LotFacts
{
    private const int MostComments = 3;
    private const int LongestComment = 160;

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
            yield return ("Model", plan.Model.ToString());
        }

        yield return ("Parameter", $"{part.Parameter}");
        yield return ("Band", double.IsNaN(part.StartHz) ? "no data" + plan.Choice.Band.Phrase : Words.Band(part.StartHz, part.StopHz));
        if (plan.Model is not null)
        {
            yield return ("Aperture", $"{part.Aperture}");
        }

        yield return ("Limits", string.Join("\n", plan.Limits.Select(limit => $"{limit.Judged.Label} {Bounds(limit)}{limit.Band.Phrase}")));
        if (plan.LimitSource is { } limitFile)
        {
            yield return ("Limit file", limitFile);
        }

        if (plan.Choice.Reference is { } thru)
        {
            yield return ("Reference", Source(thru));
        }
    }

    public static string Source(WaveguideMeasurement measurement) =>
        measurement.Sha256 is null ? $"{measurement.Name} (not saved)" : $"{measurement.Name} (SHA-256 {measurement.Sha256})";

    /// <summary>The first few, which is where an analyzer names itself. Null where there are none.</summary>
    public static string? Comments(Verdict part)
    {
        static string Shortened(string text) => text.Length > LongestComment ? text.Substring(0, LongestComment) + "\u2026" : text;
        string label = part.Path is null ? "Comments" : "File comments";
        return part.Comments.Count == 0 ? null : $"{label}: {string.Join(" | ", part.Comments.Take(MostComments).Select(Shortened))}";
    }

    public static string Bounds(LimitLine limit)
    {
        string atStart = LevelBounds(limit);
        return limit.Rise == 0 ? atStart : $"{atStart} sloping to {LevelBounds(limit.At(limit.Band.StopHz.GetValueOrDefault()))}";
    }

    private static string LevelBounds(LimitLine limit) => (limit.Lower, limit.Upper) switch
    {
        ({ } lower, { } upper) when lower == -upper => "\u00B1" + limit.Judged.Show(upper, 7),
        ({ } lower, { } upper) => $"{limit.Judged.Show(lower, 7)} to {limit.Judged.Show(upper, 7)}",
        (null, var upper) => "\u2264 " + limit.Judged.Show(upper ?? 0, 7),
        ({ } lower, null) => "\u2265 " + limit.Judged.Show(lower, 7),
    };

    /// <summary>Null where the part has no delay, or too few points to show its noise.</summary>
    public static string? Noise(Verdict part) => double.IsNaN(part.DelayNoiseS) ? null : $"Delay noise: {Words.Time(part.DelayNoiseS, 2)} rms";
}
