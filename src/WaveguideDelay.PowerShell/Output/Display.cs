using System.Globalization;
using System.Text.RegularExpressions;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.Splicing;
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
            Reflection reflection => reflection.Survey.Layout.Unit,
            ReflectionTracePoint point => point.Survey.Layout.Unit,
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
        if (text.Length <= width)
        {
            return Local(text);
        }

        return digits > 1 ? Number(number, digits - 1, width) : number.ToString("0E0", CultureInfo.InvariantCulture);
    }

    /// <summary>A number to so many decimals, if the column is wide enough for them.</summary>
    public static string Fixed(object? value, int decimals, int width)
    {
        if (TypedValue.Unwrap(value) is not double number)
        {
            return "";
        }

        // Adding zero turns -0 into 0.
        string text = (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.CurrentCulture);
        return text.Length <= width ? text : Number(number, width, width);
    }

    /// <summary>What a splice adds, a part to a line.</summary>
    public static string Added(object? row, int width)
    {
        if (TypedValue.Unwrap(row) is not Splice splice)
        {
            return "";
        }

        SpliceDesign design = splice.Design;
        List<string> lines = [.. design.Sizes.Select((size, i) => Wrap($"{Length(row, design.SplicedLengthM(i))} of {size.Name}", width))];
        if (design.Request.HasTapers)
        {
            Quantity taper = design.Request.TaperLength.GetValueOrDefault();
            lines.Add($"{2 * design.Sizes.Length} tapers, {Local(Words.Length(taper.Si, taper.Unit))}");
        }

        if (splice.ReturnLossDb is not null)
        {
            lines.Add($"{Number(splice.ReturnLossDb, 3, 4)} dB return loss");
        }

        return string.Join(Environment.NewLine, lines);
    }

    /// <summary>A run's first sections, one to a line, with their lengths rounded.</summary>
    public static string Run(WaveguideRun? run, int width)
    {
        if (run is null)
        {
            return "";
        }

        List<string> lines = [.. run.Sections.Take(MostSectionsShown).Select(section => Wrap(Section(section), width))];
        if (run.Sections.Count > MostSectionsShown)
        {
            lines.Add("...");
        }

        return string.Join(Environment.NewLine, lines);
    }

    /// <summary>Text broken at spaces. In most cultures, PowerShell would break it in the middle of a word or a number.</summary>
    public static string Wrap(string? text, int width)
    {
        // As many whole words as fit, or else one word that does not.
        string line = $@"\S.{{0,{Math.Max(0, width - 1)}}}(?= |$)|\S+";
        return string.Join(Environment.NewLine, Regex.Matches(text ?? "", line).Cast<Match>().Select(match => match.Value));
    }

    private static string Section(RunSection section)
    {
        string taper = section.TaperTo is null ? "" : $" to {section.TaperTo.Name}";
        return $"{section.Waveguide.Name}{taper} {Length(section, section.LengthM)}";
    }

    private static string Local(string number) =>
        number.Replace(".", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
}
