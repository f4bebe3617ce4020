using System.Globalization;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>The cells of the default tables. Public only because the format file calls it.</summary>
public static class Display
{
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

    /// <summary>A number to so many significant digits, after scaling.</summary>
    public static string Number(object? value, int digits, double scale) =>
        TypedValue.Unwrap(value) is double number ? Local(Words.Number(number * scale, digits)) : "";

    /// <summary>What a splice adds, a part to a line.</summary>
    public static string Added(object? row)
    {
        if (TypedValue.Unwrap(row) is not Splice { Design: var design })
        {
            return "";
        }

        IEnumerable<string> parts = design.Sizes.Select((size, i) => $"{Length(row, design.SplicedLengthM(i))} of {size.Name}");
        return string.Join(
            Environment.NewLine,
            design.Request.TaperLength is { Si: > 0 } taper ? parts.Append($"{2 * design.Sizes.Length} tapers, {Local(Words.Length(taper.Si, taper.Unit))}") : parts);
    }

    private static string Local(string number) => number.Replace(".", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
}
