using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Formats.Tables;

/// <summary>The columns of an analyzer's table, and the separator of its rows.</summary>
internal sealed record CsvLayout(TraceColumn[] Columns, char Separator)
{
    // Longer than the header of any table of 99 ports; it bounds the work on a file that is no table.
    private const int LongestHeader = 1_000_000;

    /// <summary>Null unless the line names a frequency and a value.</summary>
    /// <param name="unitsLine">The line under the header, if it is not the first row.</param>
    /// <param name="traceNames">The cells of Anritsu's !PARAMETER: row.</param>
    public static CsvLayout? Match(string headerLine, string unitsLine, string firstRow, string[] traceNames)
    {
        CsvLayout? loose = null;
        foreach ((List<string> headers, char separator) in headerLine.Length > LongestHeader ? [] : Splittings(headerLine))
        {
            List<string> units = CsvLine.Split(unitsLine, separator);
            TraceColumn[] columns = NameTraces([.. headers.Select((header, i) => TraceColumn.Classify(header).WithUnit(units.ElementAtOrDefault(i) ?? ""))], traceNames);
            NameSecondHalves(columns);
            if (columns.Any(column => column.Kind == ColumnKind.Frequency) && columns.Any(column => column.IsValue))
            {
                // Copper Mountain part the header with spaces, and the data with commas.
                foreach (char rowSeparator in separator == ' ' ? CsvLine.Separators : [separator, .. CsvLine.Separators])
                {
                    // Where spaces part the cells, decimal commas may give the right count by chance.
                    List<string> cells = CsvLine.Split(firstRow, rowSeparator);
                    if (cells.Count == columns.Length && !(separator == ' ' && cells.Any(cell => Regex.IsMatch(cell, @"[0-9]\s+[-+]?[0-9]"))))
                    {
                        return new CsvLayout(columns, rowSeparator);
                    }
                }

                loose ??= new CsvLayout(columns, separator == ' ' && firstRow.Contains(", ") ? ',' : separator);
            }
        }

        return loose;
    }

    private static IEnumerable<(List<string> Headers, char Separator)> Splittings(string headerLine)
    {
        string line = headerLine.TrimStart(' ', '\uFEFF').TrimStart('!', '#', '%');
        foreach (char separator in CsvLine.Separators.Where(separator => separator != ' '))
        {
            if (CsvLine.Split(line, separator) is { Count: > 1 } cells)
            {
                yield return (cells, separator);
                yield break;
            }
        }

        // A spreadsheet saves a header of spaces as one quoted cell.
        line = Regex.Replace(line, """^"[!#%]([^"]*)"[,;\s]*$""", "$1");
        yield return ([.. Regex.Split(line.Trim(), " {2,}")], ' ');
        List<string> words = CsvLine.Split(line, ' ');
        var joined = new List<string>();
        foreach (string word in words)
        {
            if (joined.Count == 0 || TraceColumn.StartsColumn(word))
            {
                joined.Add(word);
            }
            else
            {
                joined[joined.Count - 1] += " " + word;
            }
        }

        yield return (joined, ' ');
        yield return (words, ' ');
    }

    // In "S21 (dB), Phase (deg)" the phase is that of S21.
    private static void NameSecondHalves(TraceColumn[] columns)
    {
        for (int i = 1; i < columns.Length; i++)
        {
            if (columns[i] is { Parameter: null, TraceNumber: null, Kind: ColumnKind.Degrees or ColumnKind.Radians or ColumnKind.Imaginary, IsFormatAlone: true }
                && columns[i - 1].Kind is ColumnKind.Decibels or ColumnKind.Magnitude or ColumnKind.Real)
            {
                columns[i] = columns[i] with { Parameter = columns[i - 1].Parameter };
            }
        }
    }

    private static TraceColumn[] NameTraces(TraceColumn[] columns, string[] traceNames)
    {
        // The row names the saved traces in order, and these need not be numbered from 1.
        List<int?> numbers = [.. columns.Where(column => column.IsValue && column.TraceNumber is not null).Select(column => column.TraceNumber).Distinct()];
        string? NameOf(int number) => traceNames.ElementAtOrDefault(numbers.Count == traceNames.Length ? numbers.IndexOf(number) : number - 1);
        return Array.ConvertAll(columns, column =>
            column.TraceNumber is { } number && NameOf(number) is { } name
                ? PortPair.TryParse(name) is { } parameter ? column with { Parameter = parameter } : column with { Kind = ColumnKind.Other }
                : column);
    }
}
