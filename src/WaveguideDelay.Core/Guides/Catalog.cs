using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>Finds the standard sizes by any of their names.</summary>
internal static class Catalog
{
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

        string[] meant = SizesMeantBy(key);
        if (meant.Length == 0)
        {
            string advice = CatalogAdvice.For(name, s_byKey);
            throw new WaveguideException(
                Fault.UnknownWaveguide, $"The waveguide {Words.Quote(name)} is not in the catalog. {advice}");
        }

        if (meant.Length > 1)
        {
            throw new WaveguideException(
                Fault.AmbiguousWaveguide,
                $"The waveguide {Words.Quote(name)} is ambiguous. Name one size: {Words.List(meant, "or")}.");
        }

        return s_byKey[Key(meant[0])];
    }

    // The sizes that a loose name may stand for: WR-2, or a band's letter.
    private static string[] SizesMeantBy(string key)
    {
        if (key is "WR2" or "WR02" or "WR2.0")
        {
            return ["WR-2.2", "WR-1.9", "WM-570", "WM-470"];
        }

        string letter = key.Replace("BAND", "");
        return All
            .Where(guide => string.Equals(guide.BandLetter, letter, StringComparison.OrdinalIgnoreCase))
            .Select(guide => guide.Name)
            .ToArray();
    }
}
