using System.Globalization;
using System.Text;

namespace WaveguideDelay.Formats.Text;

/// <summary>Reads a number from bytes, to the same bits as double.Parse.</summary>
internal static class DecimalParser
{
    /// <summary>Squares and products of larger values would overflow.</summary>
    public const double LargestMagnitude = 1e100;

    private const int MostDigits = 19;
    private const ulong LargestExactInteger = 1UL << 53;

    private static readonly double[] s_exactPowersOfTen =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    public static bool TryParse(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && Math.Abs(value) <= LargestMagnitude;

    /// <summary>Returns the position after the number at a position, or -1 if there is no number there.</summary>
    public static int Read(byte[] text, int start, out double value)
    {
        value = 0;
        int first = text[start];
        int negative = first == '-' ? 1 : 0;
        int i = start + negative + (first == '+' ? 1 : 0);
        int digitsStart = i;
        ulong mantissa = 0;
        uint digit;
        for (; (uint)i < (uint)text.Length && (digit = (uint)(text[i] - '0')) <= 9; i++)
        {
            mantissa = (mantissa * 10) + digit;
        }

        int digits = i - digitsStart;
        int exponent = 0;
        if ((uint)i < (uint)text.Length && text[i] == '.')
        {
            int fractionStart = ++i;
            for (; (uint)i < (uint)text.Length && (digit = (uint)(text[i] - '0')) <= 9; i++)
            {
                mantissa = (mantissa * 10) + digit;
            }

            exponent = fractionStart - i;
            digits -= exponent;
        }

        if (digits == 0)
        {
            return -1;
        }

        if ((uint)(i + 1) < (uint)text.Length && (text[i] | 0x20) == 'e')
        {
            int sign = text[++i];
            i += sign is '-' or '+' ? 1 : 0;
            int exponentStart = i;
            int written = 0;
            for (; (uint)i < (uint)text.Length && (digit = (uint)(text[i] - '0')) <= 9; i++)
            {
                written = Math.Min((written * 10) + (int)digit, 100_000);
            }

            if (i == exponentStart)
            {
                return -1;
            }

            exponent += sign == '-' ? -written : written;
        }

        if (digits > MostDigits || mantissa > LargestExactInteger || exponent is < -22 or > 22)
        {
            return TryParse(Encoding.ASCII.GetString(text, start, i - start), out value) ? i : -1;
        }

        // Both factors are exact, so the one rounding of their product or quotient is the correct one.
        double magnitude = exponent < 0 ? (long)mantissa / s_exactPowersOfTen[-exponent] : (long)mantissa * s_exactPowersOfTen[exponent];
        value = magnitude * (1 - (2 * negative));
        return i;
    }
}
