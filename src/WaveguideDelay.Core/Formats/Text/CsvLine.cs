using System.Text;
using System.Text.RegularExpressions;

namespace WaveguideDelay.Formats.Text;

/// <summary>Splits a line of a table into trimmed cells.</summary>
internal static class CsvLine
{
    /// <summary>In the order to try them: a comma may also be a decimal mark, and a space may also be inside a header.</summary>
    public static readonly char[] Separators = ['\t', ';', '|', ',', ' '];

    /// <summary>Drops empty cells at the end. A separator inside quotes or brackets is text, as in S(2,1).</summary>
    public static List<string> Split(string line, char separator)
    {
        var cells = new List<string>();
        var cell = new StringBuilder();
        bool inQuotes = false;
        int depth = 0;
        for (int i = 0; i <= line.Length; i++)
        {
            char letter = i < line.Length ? line[i] : separator;
            bool parts = separator == ' ' ? char.IsWhiteSpace(letter) : letter == separator;
            if (i == line.Length || (parts && !inQuotes && (depth == 0 || letter is '\t' or ';')))
            {
                if (separator != ' ' || cell.Length > 0)
                {
                    cells.Add(cell.ToString().Trim());
                }

                cell.Clear();
                depth = 0;
            }
            else if (letter == '"' && inQuotes && i + 1 < line.Length && line[i + 1] == '"')
            {
                cell.Append(line[i++]);
            }
            else if (letter == '"' && (inQuotes || cell.ToString().Trim().Length == 0))
            {
                inQuotes = !inQuotes;
            }
            else
            {
                depth = Math.Max(0, depth + (letter is '(' or '[' ? 1 : letter is ')' or ']' ? -1 : 0));
                cell.Append(letter);
            }
        }

        int used = cells.FindLastIndex(text => text.Length > 0) + 1;
        cells.RemoveRange(used, cells.Count - used);
        return cells;
    }

    /// <summary>The line without the separators and quotes that a spreadsheet pads it with. Empty for a blank row.</summary>
    public static string Unpadded(string line) => line.Trim(',', ';', '|', '"', ' ', '\t', '\u00A0', '\uFEFF');

    /// <summary>A row that starts with a spreadsheet's error, such as #N/A or #DIV/0!, is no comment: its point would be lost unseen.</summary>
    public static bool IsComment(string unpadded) =>
        unpadded.Length > 0 && unpadded[0] is '!' or '#' or '%' && !Regex.IsMatch(unpadded, """^#(N/[AVD]|NV|[A-Z/0]+[!?]|#{2,})"?[,;|\t]""");
}
