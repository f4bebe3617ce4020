using System.Globalization;
using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>Finds the standard sizes by any of their names.</summary>
internal static class Catalog
{
    private const int Suggestions = 3;

    private static readonly Dictionary<string, Waveguide> s_byKey = [];

    static Catalog()
    {
        All = Array.ConvertAll(StandardSize.All, size => new Waveguide(new GuideSpec { Size = size }));
        for (int i = 0; i < All.Length; i++)
        {
            foreach (string name in StandardSize.All[i].Names)
            {
                s_byKey.Add(Key(name), All[i]);
            }
        }
    }

    public static Waveguide[] All { get; }

    /// <summary>A name without its case, hyphens and spaces. The decimal point stays: WR-28 is not WR-2.8.</summary>
    public static string Key(string name) =>
        QuantityParser.Plain(name).ToUpperInvariant().Replace("-", "").Replace(" ", "").Replace("_", "").Replace(',', '.');

    public static Waveguide Find(string name)
    {
        string key = Key(name);
        if (s_byKey.TryGetValue(key, out Waveguide? guide))
        {
            return guide;
        }

        string[] meant = key is "WR2" or "WR02" or "WR2.0" ? ["WR-2.2", "WR-1.9", "WM-570", "WM-470"] : [.. WithBandLetter(name).Select(size => size.Name)];
        return meant.Length switch
        {
            0 => throw new WaveguideException(Fault.UnknownWaveguide, $"The waveguide {Words.Quote(name)} is not in the catalog. {Advice(name, key)}"),
            1 => s_byKey[Key(meant[0])],
            _ => throw new WaveguideException(Fault.AmbiguousWaveguide, $"The waveguide {Words.Quote(name)} is ambiguous. Name one size: {Words.List(meant, "or")}."),
        };
    }

    private static IEnumerable<Waveguide> WithBandLetter(string name)
    {
        string letter = Key(name).Replace("BAND", "");
        return All.Where(guide => string.Equals(guide.BandLetter, letter, StringComparison.OrdinalIgnoreCase));
    }

    private static string Advice(string name, string key)
    {
        if (QuantityParser.HasUnitOf(name, Dimension.Frequency))
        {
            return $"For a frequency, name the parameter: -Frequency {name}.";
        }

        if (key is "COAX" or "COAXIAL")
        {
            return "Make coax with New-Waveguide -Cutoff 0, adding -Permittivity for its filling.";
        }

        // Letters count double: WR-16 is more likely a slip for WR-15 than for WG16.
        static string Letters(string text) => new([.. text.Where(char.IsLetter)]);
        string typed = key.Length > 16 ? key.Substring(0, 16) : char.IsDigit(key.FirstOrDefault()) ? "WR" + key : key;
        string[] nearest = [.. s_byKey
            .Where(entry => Spelling.Distance(typed, entry.Key) <= 2 && typed.Any(char.IsDigit))
            .OrderBy(entry => Spelling.Distance(typed, entry.Key) + Spelling.Distance(Letters(typed), Letters(entry.Key)) + NumberDistance(typed, entry.Key))
            .Select(entry => entry.Value.Name).Distinct().Take(Suggestions)];
        return (nearest.Length > 0 ? $"Did you mean {Words.List(nearest, "or")}?" : "Give one size, such as WR-90 or WG16.")
            + " Get-Waveguide lists the sizes, and New-Waveguide makes others.";
    }

    private static double NumberDistance(string first, string second)
    {
        static double NumberIn(string key) =>
            double.TryParse(new string([.. key.Where(letter => letter is '.' or (>= '0' and <= '9'))]), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && number > 0
                ? number : 1;
        return 2 * Math.Abs(Math.Log(NumberIn(first) / NumberIn(second)));
    }
}
