using WaveguideDelay.Guides;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>Sweeps: delay, slope and loss against frequency for each guide, with its cutoff and band marked.</summary>
internal static class SweepReport
{
    // Beyond this many guides, those at a single frequency are only tabled.
    private const int MostSinglePointPlots = 4;

    public static void Write(TextWriter writer, IReadOnlyList<DispersionPoint> points, ReportContext context) =>
        Page.Write(writer, context, "Waveguide dispersion", Body(points, context));

    private static IEnumerable<Markup> Body(IReadOnlyList<DispersionPoint> points, ReportContext context)
    {
        SweepTrace[][] guides = [.. points.GroupBy(GuideKey).Select(TraceForEachLength)];
        var unplotted = new List<DispersionPoint>();
        yield return Page.Facts(context.Properties);
        for (int i = 0; i < guides.Length; i++)
        {
            context.OnSection(i, guides.Length);
            SweepTrace[] traces = guides[i];
            bool isPlotted = guides.Length <= MostSinglePointPlots || traces.Any(trace => trace.Points.Length > 1);
            if (!isPlotted)
            {
                unplotted.AddRange(traces.Select(trace => trace.Points[0]));
            }

            yield return isPlotted ? Sheet(traces) : default;
        }

        yield return unplotted.Count > 0 ? Table(unplotted) : default;
        yield return Page.Note("All values are computed.");
    }

    private static string GuideKey(DispersionPoint point) => point.Run.UniformGuide?.Definition ?? point.Run.ToString();

    private static SweepTrace[] TraceForEachLength(IEnumerable<DispersionPoint> points) =>
        [.. points.GroupBy(point => point.Run.LengthM).Select(SweepTrace.Sorted)];

    private static string NameOf(WaveguideRun run) => run.UniformGuide?.Name ?? run.ToString();

    private static Markup Sheet(SweepTrace[] traces)
    {
        WaveguideRun run = traces[0].Run;
        SweepTrace[] drawn = TracesToDraw(traces);
        string facts = string.Join(" ", Facts(run.Limits, drawn, traces.Length));
        IEnumerable<Markup> plots = SweepPlot.All.Select(plot => plot.Render(drawn));
        Markup table = Table(traces.SelectMany(trace => trace.EndsAndMiddle()));
        return Html($"""
            <section class="sheet"><h2>{NameOf(run)}</h2><p>{facts}</p>{Page.Warnings(Warnings(run, traces))}
            <div class="plots three">{plots}</div>
            {table}</section>
            """);
    }

    // No more than there are colours, spread evenly from the first to the last.
    private static SweepTrace[] TracesToDraw(SweepTrace[] traces)
    {
        int colours = Chart.Palette.Length;
        if (traces.Length <= colours)
        {
            return traces;
        }

        return [.. Enumerable.Range(0, colours).Select(i => traces[i * (traces.Length - 1) / (colours - 1)])];
    }

    private static IEnumerable<string> Facts(ModeLimits limits, SweepTrace[] drawn, int lengths)
    {
        yield return limits.CutoffHz > 0 ? $"Cutoff {Words.Frequency(limits.CutoffHz, 5)}." : "No cutoff.";
        if (limits.HasBand && limits.BandLowHz <= limits.BandHighHz)
        {
            string band = $"{Words.Frequency(limits.BandLowHz, 4)} to {Words.Frequency(limits.BandHighHz, 4)}";
            yield return $"Recommended band {band}, shaded.";
        }

        if (!double.IsInfinity(limits.SecondModeHz))
        {
            yield return $"Second mode from {Words.Frequency(limits.SecondModeHz, 4)}.";
        }

        if (drawn.Length < lengths)
        {
            yield return $"{drawn.Length} of the {lengths} lengths are drawn.";
        }

        if (drawn.Any(trace => trace.IsClipped()))
        {
            yield return "Near cutoff, the curves run off the plots.";
        }
    }

    // One for each status but Ok.
    private static IEnumerable<string> Warnings(WaveguideRun run, SweepTrace[] traces)
    {
        IEnumerable<DispersionPoint> points = traces.SelectMany(trace => trace.Points);
        foreach (IEnumerable<DispersionPoint> alike in points.GroupBy(point => point.Status))
        {
            string? description = StatusText.Describe(run.Guides, alike.First().FrequencyHz);
            if (description is not null)
            {
                yield return StatusText.FirstOf(description, alike.Count());
            }
        }
    }

    private static Markup Table(IEnumerable<DispersionPoint> points)
    {
        string[] headers = ["Guide", "Status", "Length", "Frequency (GHz)", .. SweepPlot.All.Select(plot => plot.AxisTitle)];
        return Page.Table(textColumns: 2, headers, points.Select(Row));
    }

    private static string[] Row(DispersionPoint point) =>
    [
        NameOf(point.Run),
        point.Status.ToString(),
        Words.Length(point.Run.LengthM, point.Run.LengthUnit),
        Words.Number(point.FrequencyHz / 1e9, 7),
        .. SweepPlot.All.Select(plot => Figure(plot.ValueAt(point))),
    ];

    private static string Figure(double value) => Page.OrDash(value, number => Words.Number(number, 5));
}
