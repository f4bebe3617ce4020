using System.Globalization;
using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>What to tell a user whose name for a guide is not in the catalog.</summary>
internal static class CatalogAdvice
{
    private const int MostSuggestions = 3;
    private const int MostTypos = 2;
    private const int LongestKey = 16;

    public static string For(string name, IReadOnlyDictionary<string, Waveguide> sizesByKey)
    {
        if (QuantityParser.HasUnitOf(name, Dimension.Frequency))
        {
            return $"For a frequency, name the parameter: -Frequency {name}.";
        }

        string key = Catalog.Key(name);
        if (key is "COAX" or "COAXIAL")
        {
            return "Make coax with New-Waveguide -Cutoff 0, adding -Permittivity for its filling.";
        }

        string[] nearest = NearestNames(ComparableKey(key), sizesByKey);
        string suggestion = nearest.Length > 0
            ? $"Did you mean {Words.List(nearest, "or")}?"
            : "Give one size, such as WR-90 or WG16.";
        return suggestion + " Get-Waveguide lists the sizes, and New-Waveguide makes others.";
    }

    // Long text is cut, as comparing it is slow. A bare number is taken for a WR size.
    private static string ComparableKey(string key)
    {
        if (key.Length > LongestKey)
        {
            return key.Substring(0, LongestKey);
        }

        return char.IsDigit(key.FirstOrDefault()) ? "WR" + key : key;
    }

    private static string[] NearestNames(string typed, IReadOnlyDictionary<string, Waveguide> sizesByKey)
    {
        if (!typed.Any(char.IsDigit))
        {
            return [];
        }

        return sizesByKey
            .Where(entry => Spelling.Distance(typed, entry.Key) <= MostTypos)
            .OrderBy(entry => Unlikeness(typed, entry.Key))
            .Select(entry => entry.Value.Name)
            .Distinct()
            .Take(MostSuggestions)
            .ToArray();
    }

    // Letters count double: WR-16 is more likely a slip for WR-15 than for WG16.
    private static double Unlikeness(string typed, string key)
    {
        int typos = Spelling.Distance(typed, key);
        int letterTypos = Spelling.Distance(LettersIn(typed), LettersIn(key));
        double sizeGap = 2 * Math.Abs(Math.Log(NumberIn(typed) / NumberIn(key)));
        return typos + letterTypos + sizeGap;
    }

    private static string LettersIn(string key) => new([.. key.Where(char.IsLetter)]);

    // 1 where there is none, or it is zero, so that a ratio has a logarithm.
    private static double NumberIn(string key)
    {
        string digits = new([.. key.Where(letter => letter is '.' or (>= '0' and <= '9'))]);
        bool isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && number > 0 ? number : 1;
    }
}
