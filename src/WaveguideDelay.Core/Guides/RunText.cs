using System.Text.RegularExpressions;
using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>A run as text: WR-15 14ft, WR-15 to WR-19 6in, WR-19 7ft. Users store this text, so every later release must read it.</summary>
internal static class RunText
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    // The atomic group stops a name from lending its last digits to the length: 'WR-15' is not 5 m of WR-1.
    private const string Guide = @"(?>(W[RGM]|R)[ _-]?[0-9]+([.,][0-9]+)?A?|\p{L}+([ -]band)?(-?[0-9][0-9.]*)?)( *\([^()]*\))?";
    private const string Guides = $@"(?<guide>{Guide})( *(to|->|\u2192) *(?<taper>{Guide})( +taper)?)?";

    private static readonly Regex s_guideFirst = new($"^{Guides}[ :]+(?<length>[-+.0-9].*)$", Options);
    private static readonly Regex s_lengthFirst = new($"^(?<length>[-+.0-9].{{0,40}}?) +(of +)?{Guides}$", Options);

    public static string Print(RunSection section) =>
        section.TaperTo is null ? $"{section.Waveguide} {section.Length}" : $"{section.Waveguide} to {section.TaperTo} {section.Length}";

    public static WaveguideRun Parse(string text, Unit? bareUnit = null) => Join([.. ParseSections(text, bareUnit)]);

    public static IEnumerable<RunSection> ParseSections(string text, Unit? bareUnit) => Split(text).Select(part => ParseSection(part, bareUnit));

    /// <summary>Makes a run of sections that were typed as one list.</summary>
    public static WaveguideRun Join(IReadOnlyCollection<RunSection> sections)
    {
        Quantity.RefuseMixedList([.. sections.Select(section => section.Length)], "section");
        return new WaveguideRun(sections);
    }

    /// <summary>Whether the text gives a length with its guide, as a run does and a name does not.</summary>
    public static bool HasLength(string text) => Split(text).FirstOrDefault() is { } first && Match(first).Success;

    private static Match Match(string section) =>
        s_guideFirst.Match(section) is { Success: true } match ? match : s_lengthFirst.Match(section);

    private static RunSection ParseSection(string text, Unit? bareUnit)
    {
        Match match = Match(text);
        if (!match.Success)
        {
            throw new WaveguideException(
                Fault.InvalidRun,
                $"The section {Words.Quote(text)} is not a guide and a length. Write it in quotes as 'WR-15 14ft', or a taper as 'WR-15 to WR-19 6in'.");
        }

        Group taper = match.Groups["taper"];
        return new RunSection(
            GuideText.Parse(match.Groups["guide"].Value),
            Fields.Length.Parse(match.Groups["length"].Value, bareUnit),
            taper.Success ? GuideText.Parse(taper.Value) : null);
    }

    // Outside a guide's parentheses, a comma parts sections unless it is a decimal mark, and a plus unless it is a sign.
    private static IEnumerable<string> Split(string text)
    {
        var part = new System.Text.StringBuilder();
        bool inOptions = false;
        for (int i = 0; i <= text.Length; i++)
        {
            char letter = i < text.Length ? text[i] : '\n';
            bool beforeDigit = i + 1 < text.Length && char.IsDigit(text[i + 1]);
            inOptions = i < text.Length && (letter == '(' || (inOptions && letter != ')'));
            bool parts = letter switch
            {
                ';' or '\n' or '\r' => true,
                ',' => !(beforeDigit && i > 0 && char.IsDigit(text[i - 1])),
                '+' => !beforeDigit,
                _ => false,
            };
            if (inOptions || !parts)
            {
                part.Append(inOptions ? letter : QuantityParser.Plain(letter));
                continue;
            }

            string section = part.ToString().Trim();
            part.Clear();
            if (section.Length > 0)
            {
                yield return section;
            }
        }
    }
}
