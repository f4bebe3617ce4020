using System.Text.RegularExpressions;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Formats;

/// <summary>The columns of an analyzer's table, and the separator of its rows.</summary>
internal sealed record CsvLayout(TraceColumn[] Columns, char Separator)
{
    // Longer than the header of any table of 99 ports; it bounds the work on a file that is no table.
    private const int LongestHeader = 1_000_000;

    /// <summary>Null unless the line names a frequency and a value.</summary>
    /// <param name="traceNames">The cells of Anritsu's !PARAMETER: row.</param>
    public static CsvLayout? Match(string headerLine, string firstRow, string[] traceNames)
    {
        CsvLayout? loose = null;
        foreach ((List<string> headers, char separator) in headerLine.Length > LongestHeader ? [] : Splittings(headerLine))
        {
            TraceColumn[] columns = NameTraces([.. headers.Select(TraceColumn.Classify)], traceNames);
            if (columns.Any(column => column.Kind == ColumnKind.Frequency) && columns.Any(column => column.IsValue))
            {
                // Copper Mountain part the header with spaces, and the data with commas.
                foreach (char rowSeparator in separator == ' ' ? CsvLine.Separators : [separator, .. CsvLine.Separators])
                {
                    if (CsvLine.Split(firstRow, rowSeparator).Count == columns.Length)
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
