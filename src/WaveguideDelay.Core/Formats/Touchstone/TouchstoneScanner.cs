using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Text;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>A line of data: its number in the file, and how many values it holds.</summary>
internal readonly record struct DataLine(int Number, int Count);

/// <summary>A Touchstone file's text, sorted into header, comments and one run of numbers.</summary>
internal sealed record TouchstoneScan(
    TouchstoneHeader Header, TouchstoneOptions Options, NumberList Numbers, List<DataLine> Lines, List<string> Comments);

/// <summary>Goes through a Touchstone file once, line by line.</summary>
internal sealed class TouchstoneScanner(TextFile file, List<string> warnings)
{
    private const int LinesBetweenCancellationChecks = 1024;

    private readonly TouchstoneHeader _header = new(file, warnings);
    private readonly FileNumbers _typedNumbers = new(file);
    private readonly NumberList _numbers = new();
    private readonly List<DataLine> _lines = [];
    private readonly List<string> _comments = [];
    private int _line;

    public TouchstoneScan Scan(CancellationToken cancellation)
    {
        // Also past [End], so that the hash is of the whole file.
        foreach (TextBlock block in file.Blocks())
        {
            ScanBlock(block, cancellation);
        }

        _typedNumbers.RefuseGrouping(_typedNumbers.HasCommas && HasPointInPlainLine());
        int lastLine = Math.Max(1, _line);
        if (_header.Options is null)
        {
            throw file.Refuse(lastLine, "the file ends with no option line, such as '# GHz S MA R 50'");
        }

        if (_lines.Count == 0)
        {
            throw file.Refuse(lastLine, "the file ends with no data");
        }

        return new TouchstoneScan(_header, _header.Options, _numbers, _lines, _comments);
    }

    // The fast path: nothing but numbers, spaces and tabs. Returns the line's end, or -1 for any other line.
    private static int ReadPlainLine(byte[] text, int position, NumberList numbers)
    {
        while (text[position] is not ((byte)'\n' or (byte)'\r'))
        {
            if (text[position] is (byte)' ' or (byte)'\t')
            {
                position++;
                continue;
            }

            position = DecimalParser.Read(text, position, out double value);
            if (position < 0 || text[position] > ' ')
            {
                return -1;
            }

            numbers.Add(value);
        }

        return position;
    }

    private void ScanBlock(TextBlock block, CancellationToken cancellation)
    {
        int position = block.Start;
        while (position < block.End && !_header.HasEnded)
        {
            if (_line % LinesBetweenCancellationChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            _line++;
            int countBefore = _numbers.Count;
            int plainEnd = _header.ExpectsData ? ReadPlainLine(block.Bytes, position, _numbers) : -1;
            if (plainEnd >= 0)
            {
                position = block.AfterLineEnd(plainEnd);
            }
            else
            {
                _numbers.Count = countBefore;
                ReadAnyLine(block.ReadLine(ref position));
            }

            if (_numbers.Count > countBefore)
            {
                _lines.Add(new DataLine(_line, _numbers.Count - countBefore));
            }
        }
    }

    private void ReadAnyLine(string whole)
    {
        string[] textAndComment = whole.Split(['!'], 2);
        string comment = textAndComment.Length == 2 ? textAndComment[1].Trim() : "";
        if (comment.Length > 0)
        {
            _comments.Add(comment);
        }

        string text = textAndComment[0].Trim().Trim('\uFEFF');
        if (text.Length == 0 || _header.Take(text, _line, afterData: _lines.Count > 0))
        {
            return;
        }

        // A comma before a space parts numbers; any other is a decimal mark.
        string[] words = [.. Regex.Split(text, @"(?:[\s;]|,(?=\s|$))+").Where(word => word.Length > 0)];
        if (_header.Options is not null)
        {
            Array.ForEach(words, word => _numbers.Add(_typedNumbers.Parse(word, _line)));
            return;
        }

        if (words.Length > 0 && words.All(FileNumbers.IsNumber))
        {
            throw file.Refuse(_line, "data comes before any option line. Touchstone needs one first, such as '# GHz S MA R 50'");
        }

        // A title above the option line.
        _comments.Add(text);
    }

    private bool HasPointInPlainLine() =>
        file.Lines().Any(line => line.Number >= _lines[0].Number && line.Text.Split('!')[0].IndexOf('.') >= 0);
}
