using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>The headers that a table's rows share, so that each is matched once and not once a row.</summary>
internal sealed class RowShape(string[] headers)
{
    private readonly ColumnHeader[] _headers = Array.ConvertAll(headers, header => new ColumnHeader(header));
    private readonly Dictionary<Field, (int Index, Unit? Unit)[]> _byField = [];
    private readonly Dictionary<string, int> _byName = [];

    public string[] Headers => headers;

    /// <summary>The first cell, such as 4.250, whose point this culture would take for a thousands separator.</summary>
    public string? DoubtfulCell { get; set; }

    /// <summary>Grows whenever a new column is asked for.</summary>
    public int Lookups => _byField.Count + _byName.Count;

    /// <summary>The columns that nothing has asked for.</summary>
    public IEnumerable<ColumnHeader> Unread =>
        _headers.Where((_, index) => !_byName.ContainsValue(index) && !_byField.Values.Any(columns => columns.Any(column => column.Index == index)));

    /// <summary>What was asked for, and has no column.</summary>
    public IEnumerable<(string Name, Dimension? Dimension)> Lacking =>
    [
        .. _byField.Where(lookup => lookup.Value.Length == 0).Select(lookup => (lookup.Key.Name, lookup.Key.Dimension)),
        .. _byName.Where(lookup => lookup.Value < 0).Select(lookup => (lookup.Key, (Dimension?)null)),
    ];

    public (int Index, Unit? Unit)[] ColumnsOf(Field field)
    {
        if (!_byField.TryGetValue(field, out (int Index, Unit? Unit)[]? columns))
        {
            _byField[field] = columns = [.. _headers
                .Select((header, index) => (Index: header.Matches(field, out Unit? unit) ? index : -1, Unit: unit))
                .Where(column => column.Index >= 0)];
        }

        return columns;
    }

    /// <summary>The column with this name, or -1.</summary>
    public int ColumnOf(string name)
    {
        if (!_byName.TryGetValue(name, out int index))
        {
            _byName[name] = index = Array.FindIndex(_headers, header => header.IsOneOf([name]));
        }

        return index;
    }

    /// <summary>A header that was probably meant for the field, but does not match it.</summary>
    public string? NearMiss(Field field)
    {
        string name = Spelling.Key(field.Name);
        return Array.Find(_headers, header =>
            (header.Key.Contains(name) && !header.Key.Contains("wave" + name))
            || field.Dimension.FindUnit(header.Key) is not null
            || (field == Fields.Length && header.Key.StartsWith("distance", StringComparison.Ordinal))
            || Spelling.Distance(header.Key.Substring(0, Math.Min(header.Key.Length, name.Length)), name) <= 2)?.Text;
    }

    /// <summary>Says what the columns are, and what probably went wrong in reading them.</summary>
    public string Describe() =>
        headers.Length == 1 && headers[0].IndexOfAny([';', '\t', '|', ',']) is >= 0 and int at
            ? $"The row has one column, {Words.Quote(headers[0])}: read the file with Import-Csv -Delimiter {(headers[0][at] == '\t' ? "\"`t\"" : $"'{headers[0][at]}'")}."
        : headers.Any(header => header.Contains("\0"))
            ? "The headers hold zero bytes: read the file with Import-Csv -Encoding Unicode."
        : $"Its columns are {Words.List(headers.Take(12).Select(Words.Quote))}{(headers.Length > 12 ? " and more" : "")}. "
            + "If the file has a title above its header, skip it: Get-Content file.csv | Select-Object -Skip 1 | ConvertFrom-Csv.";
}
