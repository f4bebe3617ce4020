using WaveguideDelay.Acceptance;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Limits;

/// <summary>
/// A CSV file of limit lines: Quantity, Start, Stop, Lower, Upper. Users store these files, so every later release must read them.
/// Anything unclear is refused, since a limit that is passed over lets bad parts through.
/// </summary>
internal sealed class LimitFile
{
    private static readonly string[] s_quantityNames = ["Quantity", "Parameter", "Measurement"];
    private static readonly string[] s_lowerNames = ["Lower", "LowerLimit", "Min", "Minimum"];
    private static readonly string[] s_upperNames = ["Upper", "UpperLimit", "Max", "Maximum"];
    private static readonly string[] s_unitNames = ["Unit", "Units"];
    private static readonly string[] s_remarkNames = ["Note", "Notes", "Comment", "Comments", "Remark", "Remarks", "Description", "Name", "Id"];

    private readonly ColumnHeader[] _headers;

    private LimitFile(List<string> headers)
    {
        _headers = [.. headers.Select(header => new ColumnHeader(header))];
        string[][] kinds = [s_quantityNames, s_unitNames, s_remarkNames, s_lowerNames, s_upperNames];
        if (_headers.FirstOrDefault(header => !IsKnown(header)) is { } stray)
        {
            throw Problem($"the column {Words.Quote(stray.Text)} is not known. The columns are Quantity, Start, Stop, Lower, Upper, Unit and Note");
        }

        bool IsKnown(ColumnHeader header) =>
            header.Key.Length == 0 || kinds.Any(header.IsOneOf) || header.Matches(Fields.Start, out _) || header.Matches(Fields.Stop, out _)
            || s_lowerNames.Concat(s_upperNames).Any(name => Judged.All.Any(judged => IsLimitColumn(header, name, judged.Dimension)));
    }

    public static List<LimitLine> Read(TextFile file)
    {
        var limits = new List<LimitLine>();
        LimitFile? table = null;
        char separator = ',';
        var numbers = new FileNumbers(file);
        foreach ((int number, string text) in file.Lines())
        {
            try
            {
                if (CsvLine.Unpadded(text) is not { Length: > 0 } unpadded || (CsvLine.IsComment(unpadded) && table?.NamesQuantity(CsvLine.Split(text, separator)) != true))
                {
                    continue;
                }

                if (table is not null)
                {
                    // A separator added at the end is dropped, unless an open bracket or quote takes it in.
                    List<string> cells = CsvLine.Split(text, separator);
                    limits.Add(cells.Count >= table._headers.Length || cells.SequenceEqual(CsvLine.Split(text + separator, separator))
                        ? table.ReadRow(cells, cell => numbers.NoteMarks(cell, number))
                        : throw Problem("a bracket or a quote is not closed"));
                }
                else if ((separator = Array.Find(CsvLine.Separators, candidate => IsHeader(CsvLine.Split(text, candidate), candidate))) != default)
                {
                    table = new LimitFile(CsvLine.Split(text, separator));
                }
                else if (CsvLine.Separators.Any(candidate => IsLimitRow(CsvLine.Split(text, candidate), candidate)))
                {
                    throw Problem("this limit has no header above it. Start the file with Quantity,Start,Stop,Lower,Upper");
                }
            }
            catch (WaveguideException error)
            {
                throw file.Refuse(number, error.Message);
            }
        }

        numbers.RefuseGrouping();
        return limits.Count > 0 ? limits : throw file.Refuse(
            "the file holds no limit. It needs the header Quantity,Start,Stop,Lower,Upper, and rows such as DelayError,8.2GHz,12.4GHz,-10ps,10ps", Fault.NoLimit);
    }

    private static bool IsLimitRow(List<string> cells, char separator) =>
        separator != ' ' && cells.Count > 1 && cells.Any(cell => new ColumnHeader(cell).IsOneOf(Judged.All.Select(judged => judged.Name)));

    private static bool IsHeader(List<string> cells, char separator) =>
        separator != ' ' && cells.Count > 1 && cells.Any(cell => new ColumnHeader(cell).IsOneOf(s_quantityNames));

    private static bool IsLimitColumn(ColumnHeader header, string name, Dimension dimension) =>
        header.Key.StartsWith(Spelling.Key(name), StringComparison.Ordinal) && dimension.FindUnit(header.Key.Substring(name.Length)) is not null;

    private static WaveguideException Problem(string reason) => new(Fault.InvalidFile, reason);

    private static LimitLine BothSides(LimitLine limit) =>
        (limit.Lower is null || limit.Upper is null) && (limit.Lower ?? limit.Upper) is >= 0 and double size && limit.Judged.NeedsPhase && limit.Judged != Judged.GroupDelay
            ? limit with { Lower = -size, Upper = size }
            : throw Problem("a limit with a plus-or-minus sign suits only an error, alone in its row. Write the lower and the upper limit");

    // What a row with one separator too few or too many turns into.
    private static bool IsOnWrongSide(LimitLine limit) => limit.Judged == Judged.ReturnLoss
        ? limit.Lower is null
        : limit is { Lower: >= 0, Upper: null } && limit.Judged != Judged.GroupDelay;

    private static Unit? Agreed(Unit? first, Unit? second) =>
        first is null || second is null || first == second ? first ?? second : throw Problem($"the limit has two units, {first.Symbol} and {second.Symbol}. Give one");

    // A row may start with a cell such as #2 or %, and is then no comment.
    private bool NamesQuantity(List<string> cells) =>
        Array.FindIndex(_headers, header => header.IsOneOf(s_quantityNames)) is > 0 and int column && column < cells.Count
        && (Judged.TryFind(cells[column]) is not null || char.IsDigit(cells[0].ElementAtOrDefault(1)));

    private LimitLine ReadRow(List<string> cells, Action<string> noteNumber)
    {
        if (cells.Where((cell, i) => cell.Length > 0 && (i >= _headers.Length || _headers[i].Key.Length == 0)).FirstOrDefault() is { } stray)
        {
            throw Problem($"the cell {Words.Quote(stray)} has no header. In a file parted by commas, write decimals with a point");
        }

        (ColumnHeader Header, string Text)[] filled = [.. _headers.Zip(cells, (header, text) => (header, text)).Where(cell => cell.text.Length > 0)];
        string Text(string[] names) => Array.Find(filled, cell => cell.Header.IsOneOf(names)).Text ?? "";
        (Judged judged, Unit? unit) = Judged.Find(Text(s_quantityNames));
        if (Text(s_unitNames) is { Length: > 0 } symbol)
        {
            unit = Agreed(unit, judged.Dimension.FindUnit(symbol)
                ?? throw Problem($"the unit {Words.Quote(symbol)} does not suit {judged.Name}. Use {Words.List(judged.Dimension.Symbols, "or")}"));
        }

        bool isPlusMinus = false;
        bool isBare = false;
        double? Value(Field field, Unit? rowUnit = null)
        {
            Quantity? found = null;
            foreach ((ColumnHeader header, string text) in filled)
            {
                if (header.Matches(field, out Unit? headerUnit))
                {
                    found = found is null ? field.Parse(text, Agreed(headerUnit, rowUnit)) : throw Problem($"the row gives its {field.Label} twice");
                    noteNumber(text);
                    isPlusMinus |= QuantityParser.AfterPlusMinus(text) is not null;
                    isBare |= field.Dimension == judged.Dimension && found is { IsBare: true } && (headerUnit ?? rowUnit) is null;
                    if (found is { IsBare: true, Si: not 0 } && (headerUnit ?? rowUnit) is null && field.Dimension == Dimension.Time)
                    {
                        throw Problem($"the {field.Label} {Words.Quote(text)} has no unit. Write it as {text}ps or {text}ns");
                    }
                }
            }

            return found?.Si;
        }

        double? Limit(string[] names) => Value(new Field(names[0], names[0].ToLowerInvariant() + " limit", judged.Dimension, judged.Bounds, judged.Example, names), unit);
        var limit = new LimitLine(judged, new Band(Value(Fields.Start), Value(Fields.Stop)), Limit(s_lowerNames), Limit(s_upperNames)) { IsBare = isBare };
        int limitCells = filled.Count(cell => s_lowerNames.Concat(s_upperNames).Any(name => cell.Header.Key.StartsWith(Spelling.Key(name), StringComparison.Ordinal)));
        return limitCells == 0 ? throw Problem("the row has neither a lower nor an upper limit")
            : limitCells > (limit.Lower is null ? 0 : 1) + (limit.Upper is null ? 0 : 1) ? throw Problem($"a limit is under a header whose unit does not suit {judged.Name}")
            : isPlusMinus ? BothSides(limit)
            : judged == Judged.InsertionLoss && limit is { Lower: < 0, Upper: null } ? throw Problem("a loss is positive, so this limit would pass every part. Put the most loss under Upper")
            : IsOnWrongSide(limit) ? throw Problem($"this limit on {judged.Name} would pass bad parts, so it is probably in the wrong column. Check the row's separators")
            : limit.Lower > limit.Upper ? throw Problem("the lower limit is above the upper one")
            : limit;
    }
}
