using WaveguideDelay.Splicing;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>Splice designs: a table and the lengths against the new length where there are several, and a sheet for each.</summary>
internal static class SpliceReport
{
    // With more designs than this, only the ends of each range get a sheet.
    private const int MostSheets = 12;
    private const int MostMarkers = 30;

    public static void Write(TextWriter writer, IReadOnlyList<SpliceDesign> designs, ReportContext context) =>
        Page.Write(writer, context, "Waveguide splice design", Body(designs, context));

    private static IEnumerable<Markup> Body(IReadOnlyList<SpliceDesign> designs, ReportContext context)
    {
        SpliceDesign[][] ranges = [.. designs
            .GroupBy(design => (design.Request with { NewLength = default }, string.Join(" ", design.Sizes.Select(size => size.Definition))))
            .Select(range => range.OrderBy(design => design.Request.NewLength.Si).ToArray())];
        SpliceDesign[] withSheets = designs.Count <= MostSheets ? [.. designs] : [.. ranges.SelectMany(range => new[] { range[0], range[range.Length - 1] }).Distinct()];
        yield return Page.Facts(context.Properties);
        if (designs.Count > 1)
        {
            yield return Page.Heading($"{designs.Count} designs");
            yield return Html($"<div class=\"plots\">{ranges.Where(range => range.Length > 1).SelectMany(RangePlots)}</div>");
            yield return Summary(designs);
            yield return Page.Warnings([.. designs.SelectMany(SpliceSheet.Warnings).Distinct()]);
            yield return withSheets.Length < designs.Count ? Page.Note("Sheets follow for the shortest and the longest of each range.") : default;
        }

        for (int i = 0; i < withSheets.Length; i++)
        {
            context.OnSection(i, withSheets.Length);
            yield return SpliceSheet.Render(withSheets[i]);
        }

        yield return Page.Signature();
    }

    private static Markup Summary(IReadOnlyList<SpliceDesign> designs) => Page.Table(
        4,
        ["New length", "Keep", "Add", "Status", "Slope error", "Delay left", "Unspliced", "Mode margin"],
        designs.Select(design => new[]
        {
            design.Request.Show(design.Request.NewLength.Si),
            SpliceSheet.Kept(design),
            SpliceSheet.Added(design),
            design.Status.ToString(),
            Page.OrDash(design.SlopeError, SpliceSheet.Percent),
            Page.OrDash(design.ResidualS, seconds => Words.Time(seconds, 3)),
            Page.OrDash(design.UncompensatedResidualS, seconds => Words.Time(seconds, 3)),
            Page.OrDash(design.ModeMarginHz, hz => Words.Frequency(hz, 3)),
        }));

    private static IEnumerable<Markup> RangePlots(SpliceDesign[] range)
    {
        SpliceRequest request = range[0].Request;
        Unit unit = request.NewLength.Unit;
        double[] Column(Func<SpliceDesign, double> lengthM) => Array.ConvertAll(range, design => unit.FromSi(lengthM(design)));
        double[] newLengths = Column(design => design.Request.NewLength.Si);
        bool hasMarkers = range.Length <= MostMarkers;
        string xTitle = $"New length ({unit.Symbol})";
        double marginX = 0.03 * (newLengths[range.Length - 1] - newLengths[0]);
        Chart NewChart(string title, string yTitle)
        {
            var chart = new Chart(title, xTitle, yTitle, leastSpan: 1e-3, height: 240);
            chart.LimitX(newLengths[0] - marginX, newLengths[range.Length - 1] + marginX);
            return chart;
        }

        Chart lengths = NewChart($"Lengths at {Words.Frequency(request.FrequencyHz)}", $"Length ({unit.Symbol})");
        lengths.Line($"keep {request.Guide.Name}", newLengths, Column(design => design.KeptLengthM), Chart.Palette[0], hasMarkers: hasMarkers);
        for (int i = 0; i < range[0].Sizes.Length; i++)
        {
            lengths.Line($"add {range[0].Sizes[i].Name}", newLengths, Column(design => design.SplicedLengthM(i)), Chart.Palette[i + 1], isDashed: true, hasMarkers);
        }

        yield return lengths.Render();
        Chart delay = NewChart("Change in delay from the original run", "Delay (ns)");
        delay.Line(null, newLengths, Array.ConvertAll(range, design => design.Change.DelayS * 1e9), Chart.Palette[0], hasMarkers: hasMarkers);
        yield return delay.Render();
    }
}
