using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Text;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>A line of data: its number in the file, and how many values it holds.</summary>
internal readonly record struct DataLine(int Number, int Count);

/// <summary>Sorts a Touchstone file's text into header, comments and one run of numbers.</summary>
internal sealed class TouchstoneScanner
{
    private const int LinesBetweenCancellationChecks = 1024;

    private readonly TextFile _file;
    private readonly FileNumbers _typedNumbers;
    private int _line;

    public TouchstoneScanner(TextFile file, CancellationToken cancellation)
    {
        _file = file;
        _typedNumbers = new FileNumbers(file);
        Header = new TouchstoneHeader(file, Warnings);

        // Also past [End], so that the hash is of the whole file.
        foreach (TextBlock block in file.Blocks())
        {
            Scan(block, cancellation);
        }

        _typedNumbers.RefuseGrouping(_typedNumbers.HasCommas && HasPointInPlainLine());
    }

    public TouchstoneHeader Header { get; }

    public NumberList Numbers { get; } = new();

    public List<DataLine> Lines { get; } = [];

    public int LastLine => Math.Max(1, _line);

    public List<string> Comments { get; } = [];

    public List<string> Warnings { get; } = [];

    private void Scan(TextBlock block, CancellationToken cancellation)
    {
        for (int position = block.Start; position < block.End && !Header.HasEnded;)
        {
            if (_line++ % LinesBetweenCancellationChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            int countBefore = Numbers.Count;
            if (Header.ExpectsData && ReadPlainLine(block.Bytes, position, Numbers) is >= 0 and int lineEnd)
            {
                position = block.AfterLineEnd(lineEnd);
            }
            else
            {
                Numbers.Count = countBefore;
                ReadAnyLine(block.ReadLine(ref position), _line);
            }

            if (Numbers.Count > countBefore)
            {
                Lines.Add(new DataLine(_line, Numbers.Count - countBefore));
            }
        }
    }

    // The fast path: nothing but numbers, spaces and tabs. Returns the line's end, or -1 for any other line.
    private static int ReadPlainLine(byte[] text, int i, NumberList numbers)
    {
        while (text[i] is not ((byte)'\n' or (byte)'\r'))
        {
            if (text[i] is (byte)' ' or (byte)'\t')
            {
                i++;
            }
            else if ((i = DecimalParser.Read(text, i, out double value)) >= 0 && text[i] <= ' ')
            {
                numbers.Add(value);
            }
            else
            {
                return -1;
            }
        }

        return i;
    }

    private void ReadAnyLine(string whole, int line)
    {
        int bang = whole.IndexOf('!');
        if (bang >= 0 && whole.Substring(bang + 1).Trim() is { Length: > 0 } comment)
        {
            Comments.Add(comment);
        }

        string text = (bang < 0 ? whole : whole.Substring(0, bang)).Trim().Trim('\uFEFF');
        if (text.Length == 0 || Header.Take(text, line, afterData: Lines.Count > 0))
        {
            return;
        }

        // A comma before a space parts numbers; any other is a decimal mark.
        string[] words = [.. Regex.Split(text, @"(?:[\s;]|,(?=\s|$))+").Where(word => word.Length > 0)];
        if (Header.Options is not null)
        {
            Array.ForEach(words, word => Numbers.Add(_typedNumbers.Parse(word, line)));
        }
        else if (words.Length > 0 && words.All(FileNumbers.IsNumber))
        {
            throw _file.Refuse(line, "data comes before any option line. Touchstone needs one first, such as '# GHz S MA R 50'");
        }
        else
        {
            // A title above the option line.
            Comments.Add(text);
        }
    }

    private bool HasPointInPlainLine() =>
        _file.Lines().Any(line => line.Number >= Lines[0].Number && line.Text.Split('!')[0].IndexOf('.') >= 0);
}
