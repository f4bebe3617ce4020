using System.Text.RegularExpressions;

namespace WaveguideDelay.Formats;

/// <summary>A line of data: its number in the file, and how many values it holds.</summary>
internal readonly record struct DataLine(int Number, int Count);

/// <summary>Sorts a Touchstone file's text into header, comments and one run of numbers.</summary>
internal sealed class TouchstoneScanner
{
    private const int LinesBetweenCancellationChecks = 4096;
    private const int TypicalBytesPerNumber = 12;

    private readonly TextFile _file;
    private readonly FileNumbers _typedNumbers;
    private double[] _numbers;
    private int _count;

    public TouchstoneScanner(TextFile file, CancellationToken cancellation)
    {
        _file = file;
        _typedNumbers = new FileNumbers(file);
        _numbers = new double[(file.Bytes.Length / TypicalBytesPerNumber) + 16];
        Header = new TouchstoneHeader(file, Warnings);
        for (int position = file.Start, line = 1; position < file.Bytes.Length && !Header.HasEnded; line++)
        {
            if (line % LinesBetweenCancellationChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            int countBefore = _count;
            if (!Header.ExpectsData || !TryReadPlainLine(ref position))
            {
                _count = countBefore;
                ReadAnyLine(file.ReadLine(ref position), line);
            }

            if (_count > countBefore)
            {
                Lines.Add(new DataLine(line, _count - countBefore));
            }
        }

        _typedNumbers.RefuseGrouping(_typedNumbers.HasCommas && HasPointInPlainLine());
    }

    public TouchstoneHeader Header { get; }

    /// <summary>Longer than the count of numbers that <see cref="Lines"/> gives.</summary>
    public double[] Numbers => _numbers;

    public List<DataLine> Lines { get; } = [];

    public List<string> Comments { get; } = [];

    public List<string> Warnings { get; } = [];

    // The fast path: nothing but numbers, spaces and tabs.
    private bool TryReadPlainLine(ref int position)
    {
        byte[] text = _file.Bytes;
        int i = position;
        while ((uint)i < (uint)text.Length)
        {
            byte letter = text[i];
            if (letter is (byte)' ' or (byte)'\t')
            {
                i++;
            }
            else if (letter is (byte)'\n' or (byte)'\r')
            {
                break;
            }
            else if ((i = DecimalParser.Read(text, i, out double value)) >= 0 && (i == text.Length || text[i] <= ' '))
            {
                Add(value);
            }
            else
            {
                return false;
            }
        }

        position = _file.AfterLineEnd(i);
        return true;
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
            Array.ForEach(words, word => Add(_typedNumbers.Parse(word, line)));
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

    private void Add(double value)
    {
        if (_count == _numbers.Length)
        {
            Array.Resize(ref _numbers, _count + (_count / 2));
        }

        _numbers[_count++] = value;
    }
}
