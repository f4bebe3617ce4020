using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Tables.Layouts;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Tables;

/// <summary>A line that names a frequency and other columns, parted in one way.</summary>
internal sealed record HeaderLine(Column[] Columns, char Separator)
{
    // Above the columns of any table of 99 ports. It bounds the work on a file that is no table.
    private const int MostColumns = 50_000;

    private static readonly char[] s_initials = ['f', 'F', 's', 'S'];

    public bool HasValues => Array.Exists(Columns, column => column.IsValue);

    /// <summary>A header names a frequency or a stimulus. Passing over the rest keeps a file with no header quick to refuse.</summary>
    public static bool IsWorthTrying(string text) => text.IndexOfAny(s_initials) >= 0;

    /// <summary>Each way to read a line as a header, the likeliest first.</summary>
    /// <param name="unitsLine">The line under the header, if that is not the first row.</param>
    public static IEnumerable<HeaderLine> Readings(string text, string unitsLine, IEnumerable<string> preamble)
    {
        string line = text.TrimStart(' ', '\uFEFF').TrimStart('!', '#', '%');
        foreach ((List<string> cells, char separator) in Splittings(line).Where(splitting => NamesFrequency(splitting.Cells)))
        {
            bool endsInSeparator = separator != ' ' && line.TrimEnd(' ', '"').EndsWith($"{separator}", StringComparison.Ordinal);
            List<string> units = CsvLine.Split(unitsLine, separator);
            List<string> withUnits = [.. cells.Select((cell, i) => WithUnit(cell, units.ElementAtOrDefault(i) ?? ""))];
            Column[] columns = new TableHead(withUnits, preamble, endsInSeparator).Columns();
            if (Array.Exists(columns, column => column.Kind == ColumnKind.Frequency))
            {
                yield return new HeaderLine(columns, separator);
            }
        }
    }

    public static bool IsUnit(string cell) =>
        Dimension.Frequency.FindUnit(cell) is not null
        || Dimension.Time.FindUnit(cell) is not null
        || Spelling.Key(cell) is "db" or "deg" or "degrees" or "rad" or "radians";

    /// <summary>The separator that gives a row a cell for each column, if any does.</summary>
    public char? SeparatorThatFits(string row)
    {
        // Copper Mountain part the header with spaces, and the data with commas.
        char[] candidates = Separator == ' ' ? CsvLine.Separators : [Separator, .. CsvLine.Separators];
        foreach (char candidate in candidates)
        {
            // Where spaces part the cells, decimal commas may give the right count by chance.
            List<string> cells = CsvLine.Split(row, candidate);
            bool joinsNumbers = Separator == ' ' && cells.Exists(cell => Regex.IsMatch(cell, @"[0-9]\s+[-+]?[0-9]"));
            if (cells.Count == Columns.Length && !joinsNumbers)
            {
                return candidate;
            }
        }

        return null;
    }

    /// <summary>For a first row that lacks a cell, or has one too many.</summary>
    public char LikelySeparator(string row) => Separator == ' ' && row.Contains(", ") ? ',' : Separator;

    private static bool NamesFrequency(List<string> cells) =>
        cells.Count is > 1 and <= MostColumns && cells.Exists(cell => SpreadsheetLayout.ParseFrequency(cell) is not null);

    private static string WithUnit(string header, string unit)
    {
        if (!IsUnit(unit))
        {
            return header;
        }

        bool hasFrequencyUnit = SpreadsheetLayout.ParseFrequency(header)?.Unit is not null;
        bool hasSameUnit = HeaderWords.Split(header).LastOrDefault() == Spelling.Key(unit);
        return hasFrequencyUnit || hasSameUnit ? header : $"{header} {unit}";
    }

    private static IEnumerable<(List<string> Cells, char Separator)> Splittings(string line)
    {
        // The bars of |S21| part nothing.
        bool hasModulus = Regex.IsMatch(line, @"\|S[0-9(),_]+\|", TableHead.AnyCase);
        char[] separators = hasModulus ? ['\t', ';', ',', '|'] : ['\t', ';', '|', ','];
        foreach (char separator in separators)
        {
            List<string> cells = CsvLine.Split(line, separator);
            if (cells.Count > 0)
            {
                // A spreadsheet puts the mark of a comment inside the first cell's quotes.
                cells[0] = cells[0].TrimStart('!', '#', '%').Trim(' ', '"');
            }

            if (NamesFrequency(cells))
            {
                yield return (cells, separator);
                yield break;
            }
        }

        // A spreadsheet saves a header of spaces as one quoted cell.
        string spaced = Regex.Replace(line, """^"[!#%]([^"]*)"[,;\s]*$""", "$1");
        yield return ([.. Regex.Split(spaced.Trim(), " {2,}")], ' ');
        List<string> words = CsvLine.Split(spaced, ' ');
        if (words.Count <= 2 * MostColumns)
        {
            yield return (JoinedIntoHeaders(words), ' ');
            yield return (words, ' ');
        }
    }

    // A parameter or a frequency starts a header, and a word such as "(dB)" goes on with the last.
    private static List<string> JoinedIntoHeaders(List<string> words)
    {
        var headers = new List<List<string>>();
        foreach (string word in words)
        {
            if (headers.Count == 0 || SpreadsheetLayout.NamesParameter(word) || SpreadsheetLayout.ParseFrequency(word) is not null)
            {
                headers.Add([]);
            }

            headers[headers.Count - 1].Add(word);
        }

        return headers.ConvertAll(header => string.Join(" ", header));
    }
}
