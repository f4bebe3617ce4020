using WaveguideDelay.Acceptance;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>A lot of comparisons: the verdict and the yield, a table of the parts, how they were judged, and a sheet for each.</summary>
internal static class LotReport
{
    public static void Write(TextWriter writer, IReadOnlyList<PartComparison> parts, ReportContext context) =>
        Page.Write(writer, context, "Waveguide test report", Body(parts, context));

    public static Markup Badge(bool passed) => passed ? Html($"<span class=\"badge\">PASS</span>") : Html($"<span class=\"badge bad\">FAIL</span>");

    private static IEnumerable<Markup> Body(IReadOnlyList<PartComparison> parts, ReportContext context)
    {
        int passed = parts.Count(part => part.Passed);
        int unjudged = parts.Count(part => part.Traces is null);

        // Rounded down, so that a lot with a failure never shows 100 %.
        double yieldPercent = Math.Floor(1000.0 * passed / parts.Count) / 10;
        string summary = $"{passed} of {Words.Count(parts.Count, "part")} passed. Yield {Words.Number(yieldPercent)} %.{(unjudged > 0 ? $" {unjudged} could not be judged." : "")}";
        yield return passed == parts.Count
            ? Html($"<div class=\"banner\"><strong>PASS</strong> {summary}</div>")
            : Html($"<div class=\"banner bad\"><strong>FAIL</strong> {summary}</div>");

        Judged[] columns = [.. Judged.All.Where(judged => judged != Judged.GroupDelay || parts.Any(part => part.Checks.Any(check => check.Limit.Judged == judged)))];
        yield return Page.Table(2, ["Part", "Verdict", .. columns.Select(judged => judged.Label)], parts.Select((part, i) =>
            Html($"<td><a href=\"#part{i + 1}\">{part.Name}</a></td><td>{Badge(part.Passed)}</td>{Cells(part, columns)}")));
        yield return Page.Note("Each value is the worst in the band; under a limit, it is the one nearest to that limit or furthest past it. Delay error is measured less model.");

        (string Name, string Value)[] method = [.. LotFacts.Method(parts)];
        yield return Page.Heading("Traceability");
        yield return Page.Facts([.. context.Properties, .. method, ("Software", ReportContext.Software), ("Written", context.TimeText)]);
        yield return Page.Signature();
        yield return Page.Heading("Parts");

        // A report is sent out, so it shows a path only where it is needed to tell two files apart.
        ILookup<string, string> pathsByName = parts.ToLookup(part => part.Name, part => part.Path);
        (string, string)[] Folder(PartComparison part) => pathsByName[part.Name].Any(path => path != part.Path) ? [("Path", part.Path)] : [];
        for (int i = 0; i < parts.Count; i++)
        {
            context.OnSection(i, parts.Count);
            yield return PartSheet.Render(parts[i], i + 1, ownSettings: [.. Folder(parts[i]), .. LotFacts.Settings(parts[i]).Except(method)]);
        }
    }

    private static Markup Cells(PartComparison part, Judged[] columns) => part.Traces is null
        ? Html($"<td class=\"n bad\" colspan=\"{columns.Length}\">could not be judged</td>")
        : Join(columns.Select(judged => Cell(part, judged)));

    private static Markup Cell(PartComparison part, Judged judged)
    {
        string Show(double value) => Page.OrDash(value, shown => judged.Show(shown, 3));
        LimitCheck? check = part.Checks
            .Where(candidate => candidate.Limit.Judged == judged)
            .OrderBy(candidate => candidate.Failure is null).ThenBy(candidate => candidate.Limit.Margin(candidate.Value))
            .FirstOrDefault();
        return check is null
            ? Html($"<td class=\"n\">{Show(LotFacts.Figures(part).Where(figure => figure.Judged == judged).Select(figure => figure.Value).DefaultIfEmpty(double.NaN).First())}</td>")
            : check.Failure is null
                ? Html($"<td class=\"n\">{Show(check.Value)}<small>limit {LotFacts.Bounds(check.Limit)}</small></td>")
                : Html($"<td class=\"n bad\">{(double.IsNaN(check.Value) ? "no data" : Show(check.Value))}<small>failed: limit {LotFacts.Bounds(check.Limit)}</small></td>");
    }
}
