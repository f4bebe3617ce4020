using WaveguideDelay.Acceptance;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Limits;

/// <summary>
/// A CSV file of limit lines: Quantity, Start, Stop, Lower, Upper. Users store these files, so every later release must read them.
/// Anything unclear is refused, since a limit that is passed over lets bad parts through.
/// </summary>
internal static class LimitFile
{
    // A space may be inside a cell, as in 10 ps.
    private static readonly char[] s_separators = [.. CsvLine.Separators.Where(separator => separator != ' ')];

    public static List<LimitLine> Read(TextFile file)
    {
        var limits = new List<LimitLine>();
        var numbers = new FileNumbers(file);
        LimitTable? table = null;
        foreach (TextLine line in file.Lines())
        {
            try
            {
                if (IsSkipped(line.Text, table))
                {
                    continue;
                }

                if (table is null)
                {
                    table = FindTable(line.Text);
                }
                else
                {
                    limits.Add(table.ReadRow(line.Text, number => numbers.NoteMarks(number, line.Number)));
                }
            }
            catch (WaveguideException error)
            {
                throw file.Refuse(line.Number, error.Message);
            }
        }

        numbers.RefuseGrouping();
        if (limits.Count == 0)
        {
            throw file.Refuse(
                "the file holds no limit. It needs the header Quantity,Start,Stop,Lower,Upper, and rows such as DelayError,8.2GHz,12.4GHz,-10ps,10ps",
                Fault.NoLimit);
        }

        return limits;
    }

    /// <summary>A fault in one line. Read adds the file and the line's number.</summary>
    public static WaveguideException Problem(string reason) => new(Fault.InvalidFile, reason);

    private static bool IsSkipped(string text, LimitTable? table)
    {
        string unpadded = CsvLine.Unpadded(text);
        if (unpadded.Length == 0)
        {
            return true;
        }

        return CsvLine.IsComment(unpadded) && (table is null || !table.IsRowDespiteCommentMark(text));
    }

    // Null for a title above the header.
    private static LimitTable? FindTable(string text)
    {
        foreach (char separator in s_separators)
        {
            if (LimitTable.UnderHeader(CsvLine.Split(text, separator), separator) is { } table)
            {
                return table;
            }
        }

        if (s_separators.Any(separator => NamesQuantity(CsvLine.Split(text, separator))))
        {
            throw Problem("this limit has no header above it. Start the file with Quantity,Start,Stop,Lower,Upper");
        }

        return null;
    }

    private static bool NamesQuantity(List<string> cells) =>
        cells.Count > 1 && cells.Any(cell => new ColumnHeader(cell).IsOneOf(Judged.All.Select(judged => judged.Name)));
}
