namespace WaveguideDelay.Formats.Touchstone;

/// <summary>A line such as "[Number of Ports] 2". The name is as written, with its brackets.</summary>
internal sealed record KeywordLine(string Name, string Value, int Line)
{
    public string Key { get; } = Spelling.Key(Name);

    public static KeywordLine? TryParse(string text, int line)
    {
        int close = text.IndexOf(']');
        if (text[0] != '[' || close < 0)
        {
            return null;
        }

        return new KeywordLine(text.Substring(0, close + 1), text.Substring(close + 1).Trim(), line);
    }
}
