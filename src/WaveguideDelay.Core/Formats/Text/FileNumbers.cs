using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Text;

/// <summary>Reads one file's numbers with either decimal mark, and refuses a mark that may be a thousands separator.</summary>
internal sealed class FileNumbers(TextFile file)
{
    private readonly Mark _point = new('.');
    private readonly Mark _comma = new(',');

    public bool HasCommas => _comma.IsUsed;

    public static bool IsNumber(string text) => DecimalParser.TryParse(Plain(text).Replace(',', '.'), out _);

    public double Parse(string text, int line)
    {
        string plain = Plain(text);
        if (!DecimalParser.TryParse(plain.Replace(',', '.'), out double value))
        {
            throw file.Refuse(line, plain.Length == 0
                ? "a value is missing"
                : $"{Words.Quote(text)} is not a usable number. Write numbers as -0.25, -0,25 or 2.5e-1, with no thousands separators");
        }

        _point.Note(plain, line);
        _comma.Note(plain, line);
        return value;
    }

    /// <summary>Counts the marks of a number that is parsed elsewhere, with its unit.</summary>
    public void NoteMarks(string quantity, int line)
    {
        string number = System.Text.RegularExpressions.Regex.Match(quantity, "[0-9.,]+").Value;
        _point.Note(number, line);
        _comma.Note(number, line);
    }

    /// <summary>Call at the end. 8,200 is a decimal only where the file's other numbers do not use a point, and the same goes for 8.200.</summary>
    public void RefuseGrouping(bool hasOtherPoints = false)
    {
        bool usesBoth = _comma.IsUsed && (_point.IsUsed || hasOtherPoints);
        if (usesBoth && (_comma.Doubt ?? _point.Doubt) is var (text, line))
        {
            throw file.Refuse(line, $"{Words.Quote(text)} is ambiguous, as the file has both points and commas in its numbers. Save it with no thousands separators");
        }
    }

    private static string Plain(string text) => text.Trim().Replace('\u2212', '-');

    private sealed class Mark(char mark)
    {
        public bool IsUsed { get; private set; }

        /// <summary>The first use that could be grouping, unless some other use shows the mark to be a decimal one.</summary>
        public (string Text, int Line)? Doubt { get; private set; }

        public void Note(string number, int line)
        {
            if ((!IsUsed || Doubt is not null) && number.IndexOf(mark) >= 0)
            {
                Doubt = QuantityParser.CouldBeGrouped(number, mark) ? Doubt ?? (number, line) : null;
                IsUsed = true;
            }
        }
    }
}
