using System.Text.RegularExpressions;

namespace WaveguideDelay.Formats.Tables.Layouts;

/// <summary>A block has no header row. Above its BEGIN are "! DATA Freq,S21", "! FREQ UNIT Hz" and "! DATA UNIT dB".</summary>
internal static class FieldFoxLayout
{
    private static readonly Regex s_frequencyUnit = new(@"^!\s*FREQ UNIT\b", TableHead.AnyCase);
    private static readonly Regex s_dataUnit = new(@"^!\s*DATA UNIT\b", TableHead.AnyCase);

    /// <summary>Split at its spaces, "! FREQ UNIT Hz" would pass for a header.</summary>
    public static bool StatesUnit(string line) => s_frequencyUnit.IsMatch(line);

    public static Column[]? TryParse(TableHead head)
    {
        if (Spelling.Key(head.Cells[0]) != "datafreq")
        {
            return null;
        }

        string frequencyUnit = head.After(s_frequencyUnit) ?? "";
        string dataUnit = head.After(s_dataUnit) ?? "";
        Column frequency = SpreadsheetLayout.Parse($"Freq {frequencyUnit}".Trim());
        return [frequency, .. head.Cells.Skip(1).Select(header => Parse(header, dataUnit))];
    }

    // One unit is stated for the whole block, so it yields to a name that has another format.
    private static Column Parse(string header, string unit)
    {
        Column withUnit = SpreadsheetLayout.Parse($"{header} ({unit})");
        Column alone = SpreadsheetLayout.Parse(header);
        return unit.Length == 0 || (alone.IsValue && !withUnit.IsValue) ? alone : withUnit;
    }
}
