using System.Text.RegularExpressions;
using WaveguideDelay.Formats.Text;

namespace WaveguideDelay.Formats;

/// <summary>MDIF holds a sweep for each value of some variables. It is recognised only to be refused by name.</summary>
internal static class Mdif
{
    public static bool Recognises(TextFile file)
    {
        IEnumerable<string> lines = file.Lines().Select(line => line.Text.Trim()).Where(text => text.Length > 0 && text[0] != '!');
        string start = string.Join("\n", lines.Take(2));
        const string Pattern = @"^(VAR\s+[^\s=]+\s*=|BEGIN\s+ACDATA|BEGIN\s.*\n%\s*\w+\((real|1)\))";
        return Regex.IsMatch(start, Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
