using System.Globalization;
using System.Text.RegularExpressions;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>The cells of the default tables. Public only because the format file calls it.</summary>
public static class Display
{
    private const int MostSectionsShown = 7;

    /// <summary>A length of a row, in the unit that the user typed.</summary>
    public static string Length(object? row, object? lengthM)
    {
        Unit unit = TypedValue.Unwrap(row) switch
        {
            Dispersion dispersion => dispersion.Point.Run.LengthUnit,
            Splice splice => splice.Design.Request.NewLength.Unit,
            WaveguideRun run => run.LengthUnit,
            RunSection section => section.Length.Unit,
            _ => TypedValue.Unwrap(lengthM) is < 1.0 ? Unit.Millimetre : Unit.Metre,
        };
        return TypedValue.Unwrap(lengthM) is double metres ? Local(Words.Length(metres, unit)) : "";
    }

    /// <summary>A number to so many significant digits, or to fewer if the column is too narrow for them.</summary>
    public static string Number(object? value, int digits, int width)
    {
        if (TypedValue.Unwrap(value) is not double number)
        {
            return "";
        }

        string text = Words.Number(number, digits).Replace("E-0", "E-");
        return text.Length <= width ? Local(text) : digits > 1 ? Number(number, digits - 1, width) : number.ToString("0E0", CultureInfo.InvariantCulture);
    }

    /// <summary>A number to so many decimals, if the column is wide enough for them.</summary>
    public static string Fixed(object? value, int decimals, int width) =>
        TypedValue.Unwrap(value) is double number && (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.CurrentCulture) is var text && text.Length <= width
            ? text
            : Number(value, width, width);

    /// <summary>What a splice adds, a part to a line.</summary>
    public static string Added(object? row, int width)
    {
        if (TypedValue.Unwrap(row) is not Splice { Design: var design })
        {
            return "";
        }

        IEnumerable<string> parts = design.Sizes.Select((size, i) => Wrap($"{Length(row, design.SplicedLengthM(i))} of {size.Name}", width));
        return string.Join(
            Environment.NewLine,
            design.Request.TaperLength is { Si: > 0 } taper ? parts.Append($"{2 * design.Sizes.Length} tapers, {Local(Words.Length(taper.Si, taper.Unit))}") : parts);
    }

    /// <summary>A run's first sections, one to a line, with their lengths rounded.</summary>
    public static string Run(WaveguideRun? run, int width)
    {
        IEnumerable<string> lines = run?.Sections.Take(MostSectionsShown).Select(section =>
            Wrap($"{section.Waveguide.Name}{(section.TaperTo is null ? "" : " to " + section.TaperTo.Name)} {Length(section, section.LengthM)}", width)) ?? [];
        return string.Join(Environment.NewLine, run?.Sections.Count > MostSectionsShown ? lines.Append("...") : lines);
    }

    /// <summary>Text broken at spaces. In most cultures, PowerShell would break it in the middle of a word or a number.</summary>
    public static string Wrap(string? text, int width) =>
        string.Join(Environment.NewLine, Regex.Matches(text ?? "", $@"\S.{{0,{Math.Max(0, width - 1)}}}(?= |$)|\S+").Cast<Match>().Select(line => line.Value));

    private static string Local(string number) => number.Replace(".", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
}
