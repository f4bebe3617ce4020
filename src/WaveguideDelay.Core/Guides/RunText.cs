using System.Text;
using System.Text.RegularExpressions;
using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>A run as text: WR-15 14ft, WR-15 to WR-19 6in, WR-19 7ft. Users store this text, so every later release must read it.</summary>
internal static class RunText
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string StandardName = "(W[RGM]|R)[ _-]?[0-9]+([.,][0-9]+)?A?";
    private const string OtherName = @"\p{L}+([ -]band)?(-?[0-9][0-9.]*)?";
    private const string GuideOptions = @" *\([^()]*\)";

    // The atomic group stops a name from lending its last digits to the length: 'WR-15' is not 5 m of WR-1.
    private const string Guide = $"(?>{StandardName}|{OtherName})({GuideOptions})?";
    private const string Guides = $@"(?<guide>{Guide})( *(to|->|\u2192) *(?<taper>{Guide})( +taper)?)?";

    private static readonly Regex s_guideFirst = new($"^{Guides}[ :]+(?<length>[-+.0-9].*)$", Options);
    private static readonly Regex s_lengthFirst = new($"^(?<length>[-+.0-9].{{0,40}}?) +(of +)?{Guides}$", Options);

    public static string Print(RunSection section) => section.TaperTo is null
        ? $"{section.Waveguide} {section.Length}"
        : $"{section.Waveguide} to {section.TaperTo} {section.Length}";

    public static WaveguideRun Parse(string text, Unit? bareUnit = null) => Join([.. ParseSections(text, bareUnit)]);

    public static IEnumerable<RunSection> ParseSections(string text, Unit? bareUnit) =>
        Split(text).Select(part => ParseSection(part, bareUnit));

    /// <summary>Makes a run of sections that were typed as one list.</summary>
    public static WaveguideRun Join(IReadOnlyCollection<RunSection> sections)
    {
        Quantity.RefuseMixedList([.. sections.Select(section => section.Length)], "section");
        return new WaveguideRun(sections);
    }

    /// <summary>Whether the text gives a length with its guide, as a run does and a name does not.</summary>
    public static bool HasLength(string text)
    {
        string? first = Split(text).FirstOrDefault();
        return first is not null && Match(first).Success;
    }

    private static Match Match(string section)
    {
        Match guideFirst = s_guideFirst.Match(section);
        return guideFirst.Success ? guideFirst : s_lengthFirst.Match(section);
    }

    private static RunSection ParseSection(string text, Unit? bareUnit)
    {
        Match match = Match(text);
        if (!match.Success)
        {
            throw new WaveguideException(
                Fault.InvalidRun,
                $"The section {Words.Quote(text)} is not a guide and a length. "
                + "Write it in quotes as 'WR-15 14ft', or a taper as 'WR-15 to WR-19 6in'.");
        }

        Group taper = match.Groups["taper"];
        return new RunSection(
            GuideText.Parse(match.Groups["guide"].Value),
            Fields.Length.Parse(match.Groups["length"].Value, bareUnit),
            taper.Success ? GuideText.Parse(taper.Value) : null);
    }

    private static IEnumerable<string> Split(string text) =>
        CutAtSeparators(text).Select(part => part.Trim()).Where(part => part.Length > 0);

    // What is inside a guide's parentheses stays whole and as typed.
    private static IEnumerable<string> CutAtSeparators(string text)
    {
        var part = new StringBuilder();
        bool inOptions = false;
        for (int i = 0; i < text.Length; i++)
        {
            char letter = text[i];
            if (letter is '(' or ')')
            {
                inOptions = letter == '(';
            }

            if (inOptions)
            {
                part.Append(letter);
            }
            else if (IsSeparator(text, i))
            {
                yield return part.ToString();
                part.Clear();
            }
            else
            {
                part.Append(QuantityParser.Plain(letter));
            }
        }

        yield return part.ToString();
    }

    // A comma parts sections unless it is a decimal mark, and a plus unless it is a sign.
    private static bool IsSeparator(string text, int index)
    {
        bool afterDigit = index > 0 && char.IsDigit(text[index - 1]);
        bool beforeDigit = index + 1 < text.Length && char.IsDigit(text[index + 1]);
        return text[index] switch
        {
            ';' or '\n' or '\r' => true,
            ',' => !(afterDigit && beforeDigit),
            '+' => !beforeDigit,
            _ => false,
        };
    }
}
