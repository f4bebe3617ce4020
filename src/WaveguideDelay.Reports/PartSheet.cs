using WaveguideDelay.Acceptance;
using WaveguideDelay.Measurements;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>One part of a lot: its file, its failures in words, and its plots with their limit lines.</summary>
internal static class PartSheet
{
    private const string FrequencyTitle = "Frequency (GHz)";

    // A total reflection has no VSWR to draw.
    private const double HighestVswr = 20;

    /// <param name="ownSettings">Those in which this part differs from the rest of the lot.</param>
    public static Markup Render(Verdict part, int number, IEnumerable<(string Name, string Value)> ownSettings)
    {
        string? comments = LotFacts.Comments(part);
        Markup hash = part.Sha256 is null ? default : Html($"SHA-256 <code>{part.Sha256}</code>");
        Markup noise = LotFacts.Noise(part) is { } text ? Html($" &middot; {text}") : default;
        Markup commentLine = comments is null ? default : Html($"<br>{comments}");
        return Html($"""
            <section class="sheet" id="part{number}"><h3>{part.Name} {LotReport.Badge(part.Passed)}</h3>
            <p class="note">{hash}{noise}{commentLine}</p>
            {Page.Facts(ownSettings)}{Page.List("bad", "Failure", part.Failures.Select(failure => failure + "."))}{Page.Warnings(part.Warnings)}
            <div class="plots">{Plots(part)}</div>{FaultPlot.OfPart(part.Faults)}</section>
            """);
    }

    private static IEnumerable<Markup> Plots(Verdict part)
    {
        if (part.Traces is { Delay: { } delay, ModelDelay: { } model, Deviation: { } deviation })
        {
            var chart = new Chart("Group delay", FrequencyTitle, "Delay (ns)", leastSpan: 1e-4);
            yield return Plot(chart, part, Judged.GroupDelay, delay, 1e9, model);
            bool isLarge = Math.Abs(part.DelayErrorS) >= 2e-9;
            chart = new Chart("Deviation from the model", FrequencyTitle, isLarge ? "Deviation (ns)" : "Deviation (ps)", leastSpan: 0.01);
            yield return Plot(chart, part, Judged.DelayError, deviation, isLarge ? 1e9 : 1e12);
        }

        if (part.Traces?.InsertionLoss is { } insertionLoss)
        {
            yield return Plot(new Chart("Insertion loss", FrequencyTitle, "Loss (dB)", leastSpan: 0.01), part, Judged.InsertionLoss, insertionLoss, 1);
        }

        if (part.Traces?.Magnitude is { } magnitude)
        {
            yield return Plot(new Chart($"Magnitude of {part.Parameter}", FrequencyTitle, "Magnitude (dB)", leastSpan: 0.01), part, Judged.Magnitude, magnitude, 1);
        }

        if (part.Traces?.ReturnLoss is { } returnLoss)
        {
            yield return Plot(new Chart("Return loss, worse port", FrequencyTitle, "Loss (dB)", leastSpan: 1), part, Judged.ReturnLoss, returnLoss, 1);
        }

        if (part.Checks.Any(check => check.Limit.Judged == Judged.Vswr) && part.Traces?.Vswr is { } vswr)
        {
            var chart = new Chart("VSWR, worse port", FrequencyTitle, "VSWR", leastSpan: 0.01);
            yield return Plot(chart, part, Judged.Vswr, vswr.Map(value => Math.Min(value, HighestVswr)), 1);
        }
    }

    private static Markup Plot(Chart chart, Verdict part, Judged judged, Series series, double scale, Series? model = null)
    {
        Draw(chart, model is null ? null : "measured", series, scale, Chart.Palette[0], isDashed: false);
        if (model is not null)
        {
            Draw(chart, "model", model, scale, Chart.Ink, isDashed: true);
        }

        LimitCheck[] checks = [.. part.Checks.Where(check => check.Limit.Judged == judged)];
        DrawLimits(chart, part, checks, scale);
        LimitCheck[] failed = [.. checks.Where(check => check.Failure is not null)];
        foreach (LimitCheck check in failed.Where(check => check.HasData))
        {
            chart.Cross(check.FrequencyHz * 1e-9, Math.Min(check.Value, series.Highest) * scale);
        }

        if (failed.Length > 0)
        {
            Markup key = failed.Any(check => check.HasData) ? Html($"<span class=\"key\">&times; worst point</span>") : default;
            chart.Badge = Html($"{LotReport.Badge(passed: false)}{key}");
        }

        return chart.Render();
    }

    // Nothing is drawn across a gap, as nothing was measured there.
    private static void Draw(Chart chart, string? name, Series series, double scale, string colour, bool isDashed)
    {
        foreach (Series segment in series.Split())
        {
            chart.Line(name, Chart.Scaled(segment.FrequenciesHz, 1e-9), Chart.Scaled(segment.Values, scale), colour, isDashed);
            name = null;
        }
    }

    private static void DrawLimits(Chart chart, Verdict part, LimitCheck[] checks, double scale)
    {
        string? key = "limit";
        foreach (LimitLine limit in checks.Select(check => check.Limit))
        {
            double[] ends = Chart.Scaled([limit.Band.StartHz ?? part.StartHz, limit.Band.StopHz ?? part.StopHz], 1e-9);
            foreach (double level in new[] { limit.Lower, limit.Upper }.OfType<double>())
            {
                chart.Line(key, ends, [level * scale, (level + limit.Rise) * scale], Chart.Alarm, isDashed: true);
                key = null;
            }
        }
    }
}
