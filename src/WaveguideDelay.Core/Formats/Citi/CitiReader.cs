using System.Numerics;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Citi;

/// <summary>Reads a CITIfile of one sweep over frequency. Each DATA line names one BEGIN to END block, in order.</summary>
internal sealed class CitiReader(TextFile file)
{
    private readonly FileNumbers _numbers = new(file);
    private readonly CitiFrequencies _frequencies = new(file);
    private readonly List<CitiBlock> _blocks = [];
    private readonly List<string> _comments = [];
    private int _blocksBegun;
    private Section _section;

    private enum Section
    {
        Keywords,
        FrequencyList,
        Block,
    }

    public static bool Recognises(TextFile file)
    {
        IEnumerable<string> lines = file.Lines().Select(line => CsvLine.Unpadded(line.Text));
        string first = lines.FirstOrDefault(text => text.Length > 0 && !CsvLine.IsComment(text)) ?? "";
        return first.StartsWith("CITIFILE", StringComparison.OrdinalIgnoreCase);
    }

    public NetworkData Read(CancellationToken cancellation)
    {
        int lastLine = 1;
        foreach (TextLine line in file.Lines())
        {
            cancellation.ThrowIfCancellationRequested();
            lastLine = line.Number;
            Take(line);
        }

        if (_section != Section.Keywords || _blocksBegun < _blocks.Count)
        {
            throw file.Refuse(lastLine, "the file ends before each DATA line has had its BEGIN and END. It may have been cut off");
        }

        _numbers.RefuseGrouping();
        Dictionary<PortPair, Func<Trace>> traces = Traces(lastLine);
        return NetworkData.OfNamedTraces(_frequencies.ToArray(), traces, _comments, Warnings());
    }

    // A spreadsheet may have saved the file with another separator.
    private static List<string> SplitPair(string text)
    {
        IEnumerable<List<string>> splittings = CsvLine.Separators.Select(separator => CsvLine.Split(text, separator));
        return splittings.FirstOrDefault(cells => cells.Count == 2 && cells.TrueForAll(FileNumbers.IsNumber)) ?? CsvLine.Split(text, ',');
    }

    private void Take(TextLine line)
    {
        string text = CsvLine.Unpadded(line.Text);
        if (text.Length == 0)
        {
            return;
        }

        if (CsvLine.IsComment(text))
        {
            _comments.Add(text.Substring(1).Trim());
        }
        else if (_section == Section.Keywords)
        {
            TakeKeyword(text, line.Number);
        }
        else if (text.ToUpperInvariant() is "END" or "VAR_LIST_END")
        {
            _section = Section.Keywords;
        }
        else if (_section == Section.FrequencyList)
        {
            _frequencies.Add(_numbers.Parse(text, line.Number), line.Number);
        }
        else
        {
            TakePair(_blocks[_blocksBegun - 1], line);
        }
    }

    private void TakeKeyword(string text, int line)
    {
        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        switch (words.FirstOrDefault()?.ToUpperInvariant())
        {
            case "VAR" when words.Length == 4:
                _frequencies.Declare(words[1], _numbers.Parse(words[3], line), line);
                break;
            case "DATA" when words.Length >= 3:
                _blocks.Add(new CitiBlock(string.Join(" ", words, 1, words.Length - 2), words[words.Length - 1], line));
                break;
            case "SEG" when words.Length == 4:
                double[] values = [.. words.Skip(1).Select(word => _numbers.Parse(word, line))];
                _frequencies.AddSegment(startHz: values[0], stopHz: values[1], count: values[2], line);
                break;
            case "VAR_LIST_BEGIN":
                _section = Section.FrequencyList;
                break;
            case "BEGIN":
                BeginBlock(line);
                break;
            case "NAME" or "CONSTANT" or "COMMENT":
                _comments.Add(text);
                break;
            case null or "CITIFILE" or "SEG_LIST_BEGIN" or "SEG_LIST_END":
                break;
            default:
                throw file.Refuse(
                    line, $"{Words.Quote(text)} is not a CITIfile keyword line, such as 'VAR FREQ MAG 201' or 'DATA S[2,1] RI'");
        }
    }

    private void BeginBlock(int line)
    {
        if (_blocksBegun == _blocks.Count)
        {
            throw file.Refuse(line, "this block has no DATA line to name it, such as 'DATA S[2,1] RI'");
        }

        _blocksBegun++;
        _section = Section.Block;
    }

    private void TakePair(CitiBlock block, TextLine line)
    {
        if (block.Parameter is null || block.Format is null)
        {
            return;
        }

        List<string> cells = SplitPair(line.Text.Trim());
        if (cells.Count != 2)
        {
            throw file.Refuse(line.Number, $"{Words.Quote(line.Text)} is not two numbers parted by a comma");
        }

        double first = _numbers.Parse(cells[0], line.Number);
        (double lowest, double highest) = block.Format.Value.RangeOfFirst();
        if (first < lowest || first > highest)
        {
            throw file.Refuse(line.Number, $"{Words.Quote(cells[0])} cannot be a magnitude. Check the format on line {block.Line}");
        }

        block.Values.Add(block.Format.Value.ToComplex(first, _numbers.Parse(cells[1], line.Number)));
    }

    private Dictionary<PortPair, Func<Trace>> Traces(int lastLine)
    {
        int points = _frequencies.Count(lastLine);
        var traces = new Dictionary<PortPair, Func<Trace>>();
        foreach (CitiBlock block in _blocks)
        {
            if (block.Parameter is not { } parameter || block.Format is null)
            {
                continue;
            }

            if (block.Values.Count != points)
            {
                throw file.Refuse(
                    block.Line, $"{parameter} has {Words.Count(block.Values.Count, "value")}, but VAR gives {Words.Count(points)}");
            }

            if (traces.ContainsKey(parameter))
            {
                throw file.Refuse(block.Line, $"{parameter} is named twice. Save one trace of each parameter");
            }

            Complex[] values = [.. block.Values];
            traces[parameter] = PairedTrace.Of(values).Copy;
        }

        if (traces.Count == 0)
        {
            string found = _blocks.Count == 0 ? "" : $", only {Words.List(_blocks.Select(block => block.Shown))}";
            throw file.Refuse(
                lastLine, $"the file holds no S-parameter{found}. It needs a line such as 'DATA S[2,1] RI', MAGANGLE or DBANGLE");
        }

        return traces;
    }

    private List<string> Warnings()
    {
        string[] skipped = [.. _blocks.Where(block => block.IsWorthAWarning).Select(block => block.Shown)];
        return skipped.Length == 0 ? [] : [$"data that is no S-parameter in RI, MAGANGLE or DBANGLE is left out: {Words.List(skipped)}."];
    }
}
