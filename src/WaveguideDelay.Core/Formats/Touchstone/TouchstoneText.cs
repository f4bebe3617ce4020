using System.Globalization;
using System.Text;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>Numbers and comments as the writers put them into a file.</summary>
internal static class TouchstoneText
{
    public static string Exact(double value) => value.ToString("G17", CultureInfo.InvariantCulture);

    /// <summary>The format is ASCII. Run text reads percent escapes in a guide's name, so such a comment still parses back.</summary>
    public static string Ascii(string text) => string.Concat(Encoding.UTF8.GetBytes(text).Select(Escaped));

    private static string Escaped(byte letter) => letter is >= 0x20 and < 0x7F ? ((char)letter).ToString() : $"%{letter:X2}";
}
