using System.Globalization;

namespace WaveguideDelay.Units;

/// <summary>Values as messages and reports show them. The decimal mark is a point, so that they can be typed back.</summary>
internal static class Words
{
    private const int LongestQuote = 80;

    public static string Number(double value, int digits = 4)
    {
        // G4 alone would write 12345 as 1.235E+04.
        int wholeDigits = Math.Abs(value) is >= 1 and < 1e15 ? (int)Math.Log10(Math.Abs(value) + 0.5) + 1 : 0;
        return (value + 0.0).ToString($"G{Math.Max(digits, wholeDigits)}", CultureInfo.InvariantCulture);
    }

    public static string Count(double count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Frequency(double hz, int digits = 7) => Math.Abs(hz) switch
    {
        >= 1e9 => Number(hz / 1e9, digits) + " GHz",
        >= 1e6 => Number(hz / 1e6, digits) + " MHz",
        _ => Number(hz, digits) + " Hz",
    };

    public static string Band(double lowHz, double highHz) => $"{Frequency(lowHz)} to {Frequency(highHz)}";

    public static string Time(double seconds, int digits = 4) =>
        Math.Abs(seconds) < 1e-9 ? Number(seconds * 1e12, digits) + " ps" : Number(seconds * 1e9, digits) + " ns";

    /// <summary>A length as a workshop reads it: to 0.01 ft, or a millimetre or finer in other units, and to three digits at least.</summary>
    public static string Length(double metres, Unit unit, int moreDecimals = 0)
    {
        double value = unit.FromSi(metres) + 0.0;
        int decimals = unit.SizeSi switch { > 1 => 6, > 0.5 => 3, > 0.005 => 2, > 1e-4 => 1, _ => 0 };
        if (value != 0)
        {
            decimals = Math.Max(decimals, 2 - (int)Math.Floor(Math.Log10(Math.Abs(value))));
        }

        decimals = Math.Abs(value - Math.Round(value)) <= 1e-12 * Math.Abs(value) ? 0 : Math.Min(decimals + moreDecimals, 12);
        return $"{value.ToString($"F{decimals}", CultureInfo.InvariantCulture)} {unit.Symbol}";
    }

    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all, 0, all.Length - 1)} {conjunction} {all[all.Length - 1]}";
    }

    /// <summary>The user's text in quotes, cut short and without control characters.</summary>
    public static string Quote(string text)
    {
        string shown = new([.. text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? ' ' : letter)]);
        return $"'{shown}{(text.Length > LongestQuote ? "..." : "")}'";
    }
}
