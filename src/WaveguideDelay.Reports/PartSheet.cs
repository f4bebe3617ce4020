using WaveguideDelay.Acceptance;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>One part of a lot: its file, its failures in words, and its plots with their limit lines.</summary>
internal static class PartSheet
{
    private const string FrequencyTitle = "Frequency (GHz)";
    private const int MostComments = 3;
    private const int LongestComment = 160;

    /// <param name="ownSettings">Those in which this part differs from the rest of the lot.</param>
    public static Markup Render(PartComparison part, int number, IEnumerable<(string Name, string Value)> ownSettings)
    {
        string comments = string.Join(" | ", part.Comments.Take(MostComments).Select(text => text.Length > LongestComment ? text.Substring(0, LongestComment) + "\u2026" : text));
        Markup hash = part.Sha256 is null ? default : Html($"SHA-256 <code>{part.Sha256}</code>");
        return Html($"""
            <section class="sheet" id="part{number}"><h3>{part.Name} {LotReport.Badge(part.Passed)}</h3>
            <p class="note">{hash}{(comments.Length > 0 ? Html($"<br>File comments: {comments}") : default)}</p>
            {Page.Facts(ownSettings)}{Page.List("bad", "Failure", part.Failures.Select(failure => failure + "."))}{Page.Warnings(part.Warnings)}
            <div class="plots">{Plots(part)}</div></section>
            """);
    }

    private static IEnumerable<Markup> Plots(PartComparison part)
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

        if (part.Traces?.ReturnLoss is { } returnLoss)
        {
            yield return Plot(new Chart("Return loss, worse port", FrequencyTitle, "Loss (dB)", leastSpan: 1), part, Judged.ReturnLoss, returnLoss, 1);
        }
    }

    private static Markup Plot(Chart chart, PartComparison part, Judged judged, Series series, double scale, Series? model = null)
    {
        double[] gigahertz = Chart.Scaled(series.FrequenciesHz, 1e-9);
        chart.Line(model is null ? null : "measured", gigahertz, Chart.Scaled(series.Values, scale), Chart.Palette[0]);
        if (model is not null)
        {
            chart.Line("model", gigahertz, Chart.Scaled(model.Values, scale), Chart.Ink, isDashed: true);
        }

        LimitCheck[] checks = [.. part.Checks.Where(check => check.Limit.Judged == judged)];
        string? key = "limit";
        foreach (LimitCheck check in checks)
        {
            double[] ends = Chart.Scaled([check.Limit.Band.StartHz ?? part.StartHz, check.Limit.Band.StopHz ?? part.StopHz], 1e-9);
            foreach (double level in new[] { check.Limit.Lower, check.Limit.Upper }.OfType<double>())
            {
                chart.Line(key, ends, [level * scale, level * scale], Chart.Alarm, isDashed: true);
                key = null;
            }

            if (check.Failure is not null && !double.IsNaN(check.FrequencyHz))
            {
                chart.Cross(check.FrequencyHz * 1e-9, check.Value * scale);
            }
        }

        if (checks.Any(check => check.Failure is not null))
        {
            chart.Badge = Html($"{LotReport.Badge(passed: false)}{(checks.Any(check => check.Failure is not null && !double.IsNaN(check.Value)) ? Html($"<span class=\"key\">&times; worst point</span>") : default)}");
        }

        return chart.Render();
    }
}
