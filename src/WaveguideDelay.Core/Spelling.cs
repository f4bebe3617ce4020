using System.Text;
using System.Text.RegularExpressions;

namespace WaveguideDelay;

/// <summary>Compares names as people type them.</summary>
internal static class Spelling
{
    /// <summary>Lower-case letters and digits. Signs that stand for a unit become words, so that they are not dropped.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char letter in text.Replace("''", "\""))
        {
            string? word = WordFor(letter);
            if (word is not null)
            {
                key.Append(word);
            }
            else if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>A header's words, in lower case. A capital starts a word, as in PhaseRad, but for that of dB.</summary>
    public static string[] Words(string header)
    {
        string spelledOut = header.Replace("\u00B0", " deg ");
        string decibelsApart = Regex.Replace(spelledOut, @"dB(?![a-z])|\b[Dd] [Bb]\b", " db ");
        string parted = Regex.Replace(decibelsApart, "(?<=[a-z]{2})(?=[A-Z])", " ");
        return [.. Regex.Split(parted.ToLowerInvariant(), "[^a-z]+").Where(word => word.Length > 0)];
    }

    /// <summary>The Levenshtein distance.</summary>
    public static int Distance(string first, string second)
    {
        int[] costs = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = costs[0];
            costs[0]++;
            for (int i = 1; i <= second.Length; i++)
            {
                int substitution = diagonal + (letter == second[i - 1] ? 0 : 1);
                int insertionOrDeletion = Math.Min(costs[i], costs[i - 1]) + 1;
                diagonal = costs[i];
                costs[i] = Math.Min(substitution, insertionOrDeletion);
            }
        }

        return costs[second.Length];
    }

    private static string? WordFor(char sign) => sign switch
    {
        '\'' or '\u2032' or '\u2019' => "ft",
        '"' or '\u2033' or '\u201D' => "in",
        '%' => "percent",
        '\u00B2' => "2",
        '/' => "per",
        '\u00B0' or '\u00BA' => "deg",
        '\u00B5' or '\u03BC' or '\u039C' => "u",
        // A letter lost to a wrong encoding must not vanish: it would turn micrometres into metres.
        '\uFFFD' or '?' => "?",
        _ => null,
    };
}
