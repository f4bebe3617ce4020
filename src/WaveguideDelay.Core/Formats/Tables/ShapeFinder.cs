using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Tables.Layouts;
using WaveguideDelay.Formats.Text;

namespace WaveguideDelay.Formats.Tables;

/// <summary>Decides whether a line is a table's first row, and what its columns are.</summary>
internal static class ShapeFinder
{
    private const int HeaderCandidates = 8;

    /// <summary>By the nearest header above the row that has values. Failing that, by one that fits the row but cannot be read.</summary>
    public static TableShape? UnderHeader(string row, List<TextLine> preamble)
    {
        if (!Regex.IsMatch(row, """(^|[\s,;|"])[-+\u2212]?[.,]?[0-9]"""))
        {
            return null;
        }

        TableShape? unreadable = null;
        IEnumerable<string> unpadded = preamble.Select(line => CsvLine.Unpadded(line.Text));
        for (int i = preamble.Count - 1; i >= Math.Max(0, preamble.Count - HeaderCandidates); i--)
        {
            int line = preamble[i].Number;
            string units = LinesUnder(line, preamble).FirstOrDefault().Text ?? "";
            TableShape? loose = null;
            foreach (HeaderLine header in HeaderLine.Readings(preamble[i].Text, units, unpadded))
            {
                char? separator = header.SeparatorThatFits(row);
                var shape = new TableShape(header.Columns, separator ?? header.LikelySeparator(row), line);
                if (header.HasValues && separator is not null)
                {
                    return shape;
                }

                if (header.HasValues)
                {
                    loose ??= shape;
                }
                else if (IsRowOfNumbers(row) && (separator is not null || header.Separator != ' '))
                {
                    unreadable ??= shape;
                }
            }

            // A header that cannot be read is still the header: one further up is a title or another table's.
            if (loose is not null || (unreadable is not null && !CsvLine.IsComment(CsvLine.Unpadded(preamble[i].Text))))
            {
                return loose ?? unreadable;
            }
        }

        return unreadable;
    }

    /// <summary>With the user's names, the first row is the first line that has a number where the frequency is.</summary>
    public static TableShape? UnderNames(TextLine row, Column[] columns)
    {
        int frequencyIndex = Array.FindIndex(columns, column => column.Kind == ColumnKind.Frequency);
        foreach (char separator in CsvLine.Separators)
        {
            List<string> cells = CsvLine.Split(row.Text, separator);
            bool hasFrequency = cells.Count > Math.Max(1, frequencyIndex) && Table.IsFrequency(cells[frequencyIndex]);

            // A title may hold a number among its words.
            if (hasFrequency && (separator != ' ' || cells.Count(FileNumbers.IsNumber) > 1))
            {
                return new TableShape(columns, separator, row.Number) { IsNamedByUser = true };
            }
        }

        return null;
    }

    /// <summary>The lines between a header and its first row that are no comments.</summary>
    public static IEnumerable<TextLine> LinesUnder(int headerLine, List<TextLine> preamble) => preamble
        .GetRange(Math.Max(0, preamble.Count - HeaderCandidates), Math.Min(preamble.Count, HeaderCandidates))
        .Where(line => line.Number > headerLine && !IsMarkup(CsvLine.Unpadded(line.Text)));

    /// <summary>Whether a line among a table's rows starts the next table.</summary>
    public static bool StartsNextTable(string text)
    {
        string unpadded = CsvLine.Unpadded(text);
        if (SiglentLayout.StartsBlock(unpadded) || CstLayout.StartsBlock(unpadded))
        {
            return true;
        }

        // A remark may well speak of a frequency, so a comment must also name values.
        IEnumerable<HeaderLine> readings = HeaderLine.Readings(text, unitsLine: "", preamble: []);
        if (CsvLine.IsComment(unpadded))
        {
            return readings.Any(header => header.Columns.All(column => column.Kind != ColumnKind.Unread));
        }

        return !IsRowOfNumbers(text) && readings.Any(header => header.HasValues || header.Separator != ' ');
    }

    /// <summary>Whether two of the line's cells are numbers, under any separator.</summary>
    public static bool IsRowOfNumbers(string text) => CsvLine.Separators.Any(separator =>
    {
        // Spaces also part the words of a note.
        List<string> cells = CsvLine.Split(text, separator);
        int numbers = cells.Count(FileNumbers.IsNumber);
        return numbers > 1 && (separator != ' ' || numbers == cells.Count);
    });

    public static bool IsBegin(string unpadded) =>
        unpadded.StartsWith("BEGIN", StringComparison.OrdinalIgnoreCase) && Regex.IsMatch(unpadded, @"^.{5}(\s+\w+)?$");

    private static bool IsMarkup(string unpadded) => CsvLine.IsComment(unpadded) || IsBegin(unpadded) || unpadded.Trim('-', '=').Length == 0;
}
