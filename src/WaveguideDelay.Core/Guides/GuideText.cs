using System.Text.RegularExpressions;
using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>
/// A guide as text: WR-15, WR-15(Material=Silver), or Custom(Name=Feed; Width=10mm).
/// Users store this text, so every later release must read it.
/// </summary>
internal static class GuideText
{
    private const string Custom = "Custom";

    public static string Print(GuideSpec spec)
    {
        var options = new List<string>();
        if (spec.Name is not null)
        {
            options.Add("Name=" + Regex.Replace(spec.Name, @"[%();\p{Cc}]|^\s|\s$", match => Uri.EscapeDataString(match.Value).Replace("(", "%28").Replace(")", "%29")));
        }

        foreach (Field field in GuideSpec.NumericFields)
        {
            if (spec[field] is { } value)
            {
                options.Add($"{field.Name}={value}");
            }
        }

        if (spec.Mode is not null)
        {
            options.Add("Mode=" + Spelling.Key(spec.Mode).ToUpperInvariant());
        }

        if (spec.Material is not null)
        {
            options.Add("Material=" + spec.Material.Name);
        }

        if (spec.WallReactance)
        {
            options.Add("WallReactance");
        }

        string size = spec.Size?.Name ?? Custom;
        return options.Count == 0 ? size : $"{size}({string.Join("; ", options)})";
    }

    public static Waveguide Parse(string text)
    {
        string trimmed = text.Trim();
        int open = trimmed.IndexOf('(');
        if (open < 0 || !trimmed.EndsWith(")", StringComparison.Ordinal))
        {
            return Catalog.Find(trimmed);
        }

        string size = trimmed.Substring(0, open).Trim();
        GuideSpec spec = size.Equals(Custom, StringComparison.OrdinalIgnoreCase) ? new GuideSpec() : Catalog.Find(size).Spec;
        string[] options = trimmed.Substring(open + 1, trimmed.Length - open - 2).Split(';');
        return new Waveguide(options.Where(option => option.Trim().Length > 0).Aggregate(spec, WithOption));
    }

    private static GuideSpec WithOption(GuideSpec spec, string option)
    {
        string[] halves = option.Split(['='], 2);
        string key = Spelling.Key(halves[0]);
        string? value = halves.Length > 1 ? halves[1].Trim() : null;
        return (key, value) switch
        {
            ("wallreactance", null) => spec with { WallReactance = true },
            ("name", { Length: > 0 }) => spec with { Name = Uri.UnescapeDataString(value) },
            ("mode", not null) => spec with { Mode = value },
            ("material", not null) => spec with { Material = WallMaterial.Find(value) },
            (_, not null) when Array.Find(GuideSpec.NumericFields, field => Spelling.Key(field.Name) == key) is { } field => spec.With(field, field.Parse(value)),
            _ => throw new WaveguideException(
                Fault.InvalidWaveguide,
                $"The guide option {Words.Quote(option.Trim())} is not known. Write WallReactance, or option=value with Name, Mode, Material, "
                + $"{Words.List(GuideSpec.NumericFields.Select(field => field.Name), "or")}, and part options with semicolons."),
        };
    }
}
