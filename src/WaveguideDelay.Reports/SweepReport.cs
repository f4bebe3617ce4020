using WaveguideDelay.Guides;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>Sweeps: delay, slope and loss against frequency for each guide, with its cutoff and band marked.</summary>
internal static class SweepReport
{
    // Beyond this many guides, those at a single frequency are only tabled.
    private const int MostSinglePointPlots = 4;

    // Nearer to cutoff than this, the curves run off the plot, or they would flatten all the rest.
    private const double ClearOfCutoff = 1.08;

    private static readonly (string Title, string Axis, Func<Response, double> Value)[] s_plots =
    [
        ("Group delay", "Delay (ns)", response => response.DelayS * 1e9),
        ("Delay slope", "Slope (ns/GHz)", response => response.SlopeSPerHz * 1e18),
        ("Loss", "Loss (dB)", response => response.LossNp * Physics.DecibelsPerNeper),
    ];

    public static void Write(TextWriter writer, IReadOnlyList<DispersionPoint> points, ReportContext context) =>
        Page.Write(writer, context, "Waveguide dispersion", Body(points, context));

    private static IEnumerable<Markup> Body(IReadOnlyList<DispersionPoint> points, ReportContext context)
    {
        // For each guide, a trace for each length.
        DispersionPoint[][][] guides = [.. points
            .GroupBy(point => point.Run.UniformGuide?.Definition ?? point.Run.ToString())
            .Select(guide => guide.GroupBy(point => point.Run.LengthM).Select(trace => trace.OrderBy(point => point.FrequencyHz).ToArray()).ToArray())];
        bool IsPlotted(DispersionPoint[][] traces) => guides.Length <= MostSinglePointPlots || traces.Any(trace => trace.Length > 1);
        yield return Page.Facts(context.Properties);
        for (int i = 0; i < guides.Length; i++)
        {
            context.OnSection(i, guides.Length);
            yield return IsPlotted(guides[i]) ? Sheet(guides[i]) : default;
        }

        DispersionPoint[] unplotted = [.. guides.Where(traces => !IsPlotted(traces)).SelectMany(traces => traces).Select(trace => trace[0])];
        yield return unplotted.Length > 0 ? Table(unplotted) : default;
        yield return Page.Note("All values are computed.");
    }

    private static string NameOf(WaveguideRun run) => run.UniformGuide?.Name ?? run.ToString();

    private static Markup Sheet(DispersionPoint[][] traces)
    {
        WaveguideRun run = traces[0][0].Run;
        ModeLimits limits = run.Limits;
        int shown = Math.Min(traces.Length, Chart.Palette.Length);
        DispersionPoint[][] drawn = [.. Enumerable.Range(0, shown).Select(i => traces[shown == 1 ? 0 : i * (traces.Length - 1) / (shown - 1)])];
        string[] facts =
        [
            limits.CutoffHz > 0 ? $"Cutoff {Words.Frequency(limits.CutoffHz, 5)}." : "No cutoff.",
            limits.HasBand && limits.BandLowHz <= limits.BandHighHz ? $"Recommended band {Words.Frequency(limits.BandLowHz, 4)} to {Words.Frequency(limits.BandHighHz, 4)}, shaded." : "",
            double.IsInfinity(limits.SecondModeHz) ? "" : $"Second mode from {Words.Frequency(limits.SecondModeHz, 4)}.",
            shown < traces.Length ? $"{shown} of the {traces.Length} lengths are drawn." : "",
            drawn.Any(IsClipped) ? "Near cutoff, the curves run off the plots." : "",
        ];
        string[] warnings = [.. traces.SelectMany(trace => trace).GroupBy(point => point.Status).Select(rows => StatusText.Describe(run.Guides, rows.First().FrequencyHz) is { } text
            ? StatusText.FirstOf(text, rows.Count()) : null).OfType<string>()];
        return Html($"""
            <section class="sheet"><h2>{NameOf(run)}</h2><p>{string.Join(" ", facts.Where(fact => fact.Length > 0))}</p>{Page.Warnings(warnings)}
            <div class="plots three">{s_plots.Select(plot => Plot(drawn, plot.Title, plot.Axis, plot.Value))}</div>
            {Table(traces.SelectMany(trace => new[] { 0, trace.Length / 2, trace.Length - 1 }.Distinct().Select(i => trace[i])))}</section>
            """);
    }

    private static bool IsClear(DispersionPoint point) => point.FrequencyHz > ClearOfCutoff * point.Run.Limits.CutoffHz;

    private static bool IsClipped(DispersionPoint[] trace) => !IsClear(trace[0]) && trace.Count(IsClear) > Math.Max(1, trace.Length / 4);

    private static Markup Plot(DispersionPoint[][] traces, string title, string axis, Func<Response, double> value)
    {
        bool clips = traces.Any(IsClipped);
        double[] scaleValues = [.. traces.SelectMany(trace => trace).Where(point => !clips || IsClear(point)).Select(point => value(point.Total)).Where(y => !double.IsNaN(y))];
        if (scaleValues.Length == 0)
        {
            return Html($"<figure><figcaption>{title}</figcaption>{Page.Note("No values: the guide is below cutoff, or its loss is not known.")}</figure>");
        }

        (double lowest, double highest) = (scaleValues.Min(), scaleValues.Max());
        double leastSpan = lowest == highest ? Math.Max(0.1 * Math.Abs(highest), 1e-3) : 1e-6 * Math.Abs(highest);
        var chart = new Chart(title, "Frequency (GHz)", axis, leastSpan, width: 315, height: 240);
        for (int i = 0; i < traces.Length; i++)
        {
            WaveguideRun run = traces[i][0].Run;
            chart.Line(
                Words.Length(run.LengthM, run.LengthUnit),
                Array.ConvertAll(traces[i], point => point.FrequencyHz / 1e9),
                Array.ConvertAll(traces[i], point => value(point.Total)),
                Chart.Palette[i],
                isDashed: i % 2 == 1);
        }

        if (clips && lowest < highest)
        {
            chart.LimitY(lowest - (0.08 * (highest - lowest)), highest + (0.08 * (highest - lowest)));
        }

        MarkLimits(chart, traces[0][0].Run.Limits, traces.Min(trace => trace[0].FrequencyHz), traces.Max(trace => trace[trace.Length - 1].FrequencyHz));
        return chart.Render();
    }

    // The axis reaches out to cutoff, unless that would squeeze a narrow sweep into a corner.
    private static void MarkLimits(Chart chart, ModeLimits limits, double lowHz, double highHz)
    {
        double spanHz = highHz > lowHz ? highHz - lowHz : highHz / 2;
        lowHz = limits.CutoffHz > 0 && limits.CutoffHz > lowHz - spanHz ? Math.Min(lowHz, limits.CutoffHz - (0.1 * spanHz)) : lowHz;
        (lowHz, highHz) = (lowHz - (0.02 * spanHz), highHz + (0.04 * spanHz));
        chart.LimitX(lowHz / 1e9, highHz / 1e9);
        if (limits.HasBand && Math.Max(lowHz, limits.BandLowHz) < Math.Min(highHz, limits.BandHighHz))
        {
            chart.Shade(Math.Max(lowHz, limits.BandLowHz) / 1e9, Math.Min(highHz, limits.BandHighHz) / 1e9);
        }

        foreach ((double hz, string label) in new[] { (limits.CutoffHz, "cutoff"), (limits.SecondModeHz, "second mode") })
        {
            if (hz > Math.Max(0, lowHz) && hz < highHz)
            {
                chart.Rule(hz / 1e9, label);
            }
        }
    }

    private static Markup Table(IEnumerable<DispersionPoint> points) => Page.Table(
        2,
        ["Guide", "Status", "Length", "Frequency (GHz)", .. s_plots.Select(plot => plot.Axis)],
        points.Select(point => (IEnumerable<string>)
        [
            NameOf(point.Run),
            point.Status.ToString(),
            Words.Length(point.Run.LengthM, point.Run.LengthUnit),
            Words.Number(point.FrequencyHz / 1e9, 7),
            .. s_plots.Select(plot => Page.OrDash(plot.Value(point.Total), number => Words.Number(number, 5))),
        ]));
}
