using WaveguideDelay.Acceptance;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>A lot of comparisons: the verdict and the yield, a table of the parts, how they were judged, and a sheet for each.</summary>
internal static class LotReport
{
    public static void Write(TextWriter writer, IReadOnlyList<Verdict> parts, ReportContext context) =>
        Page.Write(writer, context, "Waveguide test report", Body(parts, context));

    public static Markup Badge(bool passed) => passed ? Html($"<span class=\"badge\">PASS</span>") : Html($"<span class=\"badge bad\">FAIL</span>");

    private static IEnumerable<Markup> Body(IReadOnlyList<Verdict> parts, ReportContext context)
    {
        yield return Banner(parts);
        Judged[] columns = [.. Judged.All.Append(Judged.Magnitude).Where(judged => IsColumn(judged, parts))];
        yield return Page.Table(2, ["Part", "Verdict", .. columns.Select(judged => judged.Label)], parts.Select((part, i) => Row(part, i + 1, columns)));
        yield return Page.Note(
            "Each value is the worst in the band; under a limit, it is the one nearest to that limit or furthest past it. Delay error is measured less model.");

        (string Name, string Value)[] method = [.. LotFacts.Method(parts)];
        yield return Page.Heading("Traceability");
        yield return Page.Facts([.. context.Properties, .. method, ("Software", ReportContext.Software), ("Written", context.TimeText)]);
        yield return Page.Signature();
        yield return Page.Heading("Parts");

        // A report is sent out, so it shows a path only where it is needed to tell two files apart.
        ILookup<string, string?> pathsByName = parts.ToLookup(part => part.Name, part => part.Path);
        (string, string)[] Folder(Verdict part) =>
            pathsByName[part.Name].Any(path => path != part.Path) ? [("Path", part.Path ?? "not saved")] : [];
        for (int i = 0; i < parts.Count; i++)
        {
            context.OnSection(i, parts.Count);
            yield return PartSheet.Render(parts[i], i + 1, ownSettings: [.. Folder(parts[i]), .. LotFacts.Settings(parts[i]).Except(method)]);
        }
    }

    private static Markup Banner(IReadOnlyList<Verdict> parts)
    {
        int passed = parts.Count(part => part.Passed);
        int unjudged = parts.Count(part => part.Traces is null);
        int warned = parts.Count(part => part.Warnings.Count > 0);

        // Rounded down, so that a lot with a failure never shows 100 %.
        double yieldPercent = Math.Floor(1000.0 * passed / parts.Count) / 10;
        string summary = $"{passed} of {Words.Count(parts.Count, "part")} passed. Yield {Words.Number(yieldPercent)} %.";
        summary += unjudged > 0 ? $" {unjudged} could not be judged." : "";
        summary += warned > 0 ? $" {Words.Count(warned, "part")} with a warning." : "";
        return passed == parts.Count
            ? Html($"<div class=\"banner\"><strong>PASS</strong> {summary}</div>")
            : Html($"<div class=\"banner bad\"><strong>FAIL</strong> {summary}</div>");
    }

    // VSWR says again what the return loss does, so it is shown only where it is limited.
    private static bool IsColumn(Judged judged, IReadOnlyList<Verdict> parts)
    {
        bool isLimited = parts.Any(part => part.Checks.Any(check => check.Limit.Judged == judged));
        return isLimited || (judged != Judged.Vswr && parts.Any(part => !double.IsNaN(part.FigureOf(judged))));
    }

    private static Markup Row(Verdict part, int number, Judged[] columns)
    {
        Markup warning = part.Warnings.Count > 0 ? Html($"<small>with a warning</small>") : default;
        Markup cells = part.Traces is null
            ? Html($"<td class=\"n bad\" colspan=\"{Math.Max(1, columns.Length)}\">could not be judged</td>")
            : Join(columns.Select(judged => Cell(part, judged)));
        return Html($"<td><a href=\"#part{number}\">{part.Name}</a></td><td>{Badge(part.Passed)}{warning}</td>{cells}");
    }

    private static Markup Cell(Verdict part, Judged judged)
    {
        LimitCheck? check = part.Checks
            .Where(candidate => candidate.Limit.Judged == judged)
            .OrderBy(candidate => candidate.Failure is null)
            .ThenBy(candidate => candidate.Margin)
            .FirstOrDefault();
        if (check is null)
        {
            return Html($"<td class=\"n\">{Page.OrDash(part.FigureOf(judged), value => judged.Show(value, 3))}</td>");
        }

        string shown = check.HasData ? judged.Show(check.Value, judged == Judged.Vswr ? 4 : 3) : "no data";
        return check.Failure is null
            ? Html($"<td class=\"n\">{shown}<small>limit {LotFacts.Bounds(check.LimitThere)}</small></td>")
            : Html($"<td class=\"n bad\">{shown}<small>failed: limit {LotFacts.Bounds(check.LimitThere)}</small></td>");
    }
}
