using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Formats.Tables;

/// <summary>Reads the CSV exports of analyzers and spreadsheets: any preamble, then a header and its rows, once or in Keysight's blocks.</summary>
internal sealed class AnalyzerCsvReader(TextFile file)
{
    private const int HeaderCandidates = 8;

    private readonly FileNumbers _numbers = new(file);
    private readonly List<string> _comments = [];
    private readonly List<string> _warnings = [];
    private readonly List<CsvTable> _tables = [];
    private readonly List<(int Number, string Text)> _preamble = [];
    private CsvTable? _table;
    private int? _openBlockLine;
    private int? _firstHeadlessRow;

    public NetworkData Read(CancellationToken cancellation)
    {
        int lastLine = 1;
        foreach ((int number, string text) in file.Lines())
        {
            cancellation.ThrowIfCancellationRequested();
            Take(text, lastLine = number);
        }

        if (_tables.Count == 0)
        {
            throw _preamble.Find(above => above.Text.Contains("Formatted Data")) is { Number: > 0 } unnamed
                ? file.Refuse(unnamed.Number, "'Formatted Data' does not say what was measured. Save as Touchstone, or rename the columns, as in 'S21 (dB)' or 'S21 Phase (deg)'")
                : _firstHeadlessRow is { } line
                ? file.Refuse(line, "the data has no header that can be read. CSV needs one such as 'Frequency (GHz), S21 (dB), S21 Phase (deg)', "
                    + "and Touchstone an option line such as '# GHz S MA R 50'")
                : file.Refuse(lastLine, "the file ends with no data. It should be Touchstone, or an analyzer's CSV export");
        }

        if (_openBlockLine is { } begin)
        {
            throw file.Refuse(lastLine, $"the BEGIN on line {begin} has no END. The file may have been cut off");
        }

        _numbers.RefuseGrouping();
        KeepPreamble();
        Dictionary<PortPair, Func<Trace>> traces = MergeTables();
        return new NetworkData(traces.Keys.Max(pair => Math.Max(pair.To, pair.From)), [.. _tables[0].FrequenciesHz], traces, _comments, _warnings) { NamesItsTraces = true };
    }

    private void Take(string text, int line)
    {
        string unpadded = CsvLine.Unpadded(text);
        if (unpadded.Length == 0)
        {
            return;
        }

        bool begins = unpadded.StartsWith("BEGIN", StringComparison.OrdinalIgnoreCase) && Regex.IsMatch(unpadded, @"^.{5}(\s+\w+)?$");
        if (begins || unpadded.Equals("END", StringComparison.OrdinalIgnoreCase))
        {
            if (!begins && _table is null)
            {
                _warnings.Add($"the block that ends on line {line} holds no trace that can be read.");
            }

            (_table, _openBlockLine) = (null, begins ? line : null);
        }
        else if (!CsvLine.IsComment(unpadded) && (_table ??= StartTable(text, line)) is { } table)
        {
            table.AddRow(text, line);
        }
        else
        {
            _preamble.Add((line, text));
        }
    }

    // A table starts at the first row of numbers that has a header shortly above it.
    private CsvTable? StartTable(string row, int line)
    {
        if (!Regex.IsMatch(row, """(^|[\s,;|"])[-+\u2212]?[.,]?[0-9]"""))
        {
            return null;
        }

        for (int i = _preamble.Count - 1; i >= Math.Max(0, _preamble.Count - HeaderCandidates); i--)
        {
            // A header names a frequency or a stimulus. Passing over the rest keeps a long file with no header quick to refuse.
            if (_preamble[i].Text.IndexOfAny(['f', 'F', 's', 'S']) < 0)
            {
                continue;
            }

            (int Number, string Text)[] between = [.. _preamble.GetRange(i + 1, _preamble.Count - i - 1).Where(below => !CsvLine.IsComment(CsvLine.Unpadded(below.Text)))];
            string units = between.FirstOrDefault().Text ?? "";

            // Finding the trace names reads the whole preamble, so it waits until the line is known to be a header.
            if (CsvLayout.Match(_preamble[i].Text, units, row, []) is not null && CsvLayout.Match(_preamble[i].Text, units, row, TraceNames()) is { } layout)
            {
                _warnings.AddRange(between
                    .Where(below => !CsvLine.Split(below.Text, layout.Separator).Any(TraceColumn.IsUnit))
                    .Select(below => $"line {below.Number}, under the header, has no number and is left out."));
                _tables.Add(new CsvTable(file, layout, _preamble[i].Number, _numbers, _warnings));
                _preamble.RemoveAt(i);
                KeepPreamble();
                return _tables[_tables.Count - 1];
            }
        }

        _firstHeadlessRow ??= char.IsLetter(CsvLine.Unpadded(row)[0]) ? null : line;
        return null;
    }

    private string[] TraceNames()
    {
        Match? row = _preamble.Select(line => Regex.Match(line.Text, """^"?!\s*PARAMETERS?\s*:(.*)""", RegexOptions.IgnoreCase)).LastOrDefault(match => match.Success);
        return row is null ? [] : [.. row.Groups[1].Value.Split(CsvLine.Separators).Select(CsvLine.Unpadded).Where(name => name.Length > 0)];
    }

    private void KeepPreamble()
    {
        _comments.AddRange(_preamble.Select(line => CsvLine.Unpadded(line.Text).TrimStart('!', '#', '%').Trim()).Where(text => text.Length > 0));
        _preamble.Clear();
    }

    private Dictionary<PortPair, Func<Trace>> MergeTables()
    {
        var traces = new Dictionary<PortPair, Func<Trace>>();
        foreach (CsvTable table in _tables)
        {
            bool sameGrid = table.FrequenciesHz.SequenceEqual(_tables[0].FrequenciesHz);
            foreach (KeyValuePair<PortPair, Trace> trace in table.Traces())
            {
                if (sameGrid && !traces.ContainsKey(trace.Key))
                {
                    traces[trace.Key] = trace.Value.Copy;
                }
                else
                {
                    _warnings.Add($"{trace.Key} under line {table.HeaderLine} is left out, as it {(sameGrid ? "repeats a trace" : "has other frequencies")}. Save one channel a file.");
                }
            }
        }

        return traces;
    }
}
