using System.Text.RegularExpressions;

namespace WaveguideDelay;

/// <summary>Compares names as people type them.</summary>
internal static class Spelling
{
    /// <summary>Lower-case letters and digits. Signs that stand for a unit become words, so that they are not dropped.</summary>
    public static string Key(string text)
    {
        var key = new System.Text.StringBuilder(text.Length);
        foreach (char letter in text.Replace("''", "\""))
        {
            _ = letter switch
            {
                '\'' or '\u2032' or '\u2019' => key.Append("ft"),
                '"' or '\u2033' or '\u201D' => key.Append("in"),
                '%' => key.Append("percent"),
                '/' => key.Append("per"),
                '\u00B0' or '\u00BA' => key.Append("deg"),
                '\u00B5' or '\u03BC' or '\u039C' => key.Append('u'),
                // A letter lost to a wrong encoding must not vanish: it would turn micrometres into metres.
                '\uFFFD' or '?' => key.Append('?'),
                _ when char.IsLetterOrDigit(letter) => key.Append(char.ToLowerInvariant(letter)),
                _ => key,
            };
        }

        return key.ToString();
    }

    /// <summary>A header's words, in lower case. A capital starts a word, as in PhaseRad, but for that of dB.</summary>
    public static string[] Words(string header)
    {
        string parted = Regex.Replace(Regex.Replace(header.Replace("\u00B0", " deg "), @"dB(?![a-z])|\b[Dd] [Bb]\b", " db "), "(?<=[a-z]{2})(?=[A-Z])", " ");
        return [.. Regex.Split(parted.ToLowerInvariant(), "[^a-z]+").Where(word => word.Length > 0)];
    }

    /// <summary>The Levenshtein distance.</summary>
    public static int Distance(string first, string second)
    {
        int[] costs = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = costs[0]++;
            for (int i = 1; i <= second.Length; i++)
            {
                int substitution = diagonal + (letter == second[i - 1] ? 0 : 1);
                diagonal = costs[i];
                costs[i] = Math.Min(substitution, Math.Min(costs[i], costs[i - 1]) + 1);
            }
        }

        return costs[second.Length];
    }
}
