using System.Collections;
using System.Globalization;
using System.Management.Automation;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>A piped object or hashtable, read by column. PowerShell's own binder would turn a blank into 0, and a German 1,5 into 15.</summary>
internal sealed class PipedRow
{
    private const double SameValue = 1e-9;

    private static readonly string[] s_unitColumns = ["Unit", "Units", "UoM"];

    private readonly object?[] _cells;

    public PipedRow(string header, object value) => (Shape, _cells) = (new RowShape([header]), [value]);

    /// <param name="lastShape">Used again if the headers are the same.</param>
    public PipedRow(object source, RowShape? lastShape = null)
    {
        (string Header, object? Value)[] cells = TypedValue.Unwrap(source) is IDictionary table
            ? [.. table.Keys.Cast<object>().Select(key => (TypedValue.Text(key), (object?)table[key]))]
            : [.. PSObject.AsPSObject(source).Properties.Where(property => property.IsGettable).Select(property => (property.Name, ValueOf(property)))];

        // What Select-Object keeps of a file still has the count of its bytes as its Length.
        if (Array.Exists(cells, cell => cell.Header is "FullName" or "PSPath" or "LastWriteTime"))
        {
            cells = Array.FindAll(cells, cell => cell.Header != "Length" || !TypedValue.Text(cell.Value).All(char.IsDigit));
        }

        string[] headers = Array.ConvertAll(cells, cell => cell.Header);
        Shape = lastShape is not null && lastShape.Headers.SequenceEqual(headers) ? lastShape : new RowShape(headers);
        _cells = Array.ConvertAll(cells, cell => cell.Value);
    }

    private PipedRow(RowShape shape, object?[] cells) => (Shape, _cells) = (shape, cells);

    public RowShape Shape { get; }

    public bool IsEmpty => Array.TrueForAll(_cells, TypedValue.IsBlank);

    public bool HasColumn(Field field) => Shape.ColumnsOf(field).Length > 0;

    public bool HasColumn(params string[] names) => names.Any(name => Shape.ColumnOf(name) >= 0);

    /// <summary>The first of these cells that is not blank.</summary>
    public object? Cell(params string[] names) =>
        names.Select(Shape.ColumnOf).Where(index => index >= 0).Select(index => _cells[index]).FirstOrDefault(cell => !TypedValue.IsBlank(cell));

    /// <summary>Null where the cell is blank or absent. A cell's own unit comes first, then the header's, then a unit column's.</summary>
    public Quantity? Quantity(Field field, Unit? bareUnit)
    {
        Quantity? found = null;
        foreach ((int index, Unit? headerUnit) in Shape.ColumnsOf(field))
        {
            if (!TypedValue.IsBlank(_cells[index]))
            {
                Unit? stated = headerUnit ?? UnitInColumn(field);
                Quantity value = TypedValue.ToQuantity(_cells[index], field, stated ?? bareUnit);
                if (value.IsBare && (stated ?? bareUnit) is null && field.Dimension == Dimension.Length)
                {
                    RefuseUnknownUnit();
                }

                Shape.DoubtfulCell ??= TypedValue.Unwrap(_cells[index]) is string text && QuantityParser.HasDoubtfulPoint(text) ? text : null;
                if (found is { } first && Math.Abs(first.Si - value.Si) > SameValue * Math.Abs(value.Si))
                {
                    throw new WaveguideException(Fault.ConflictingInput, $"The row gives its {field.Label} twice, as {first} and as {value}. Keep one column.");
                }

                found ??= value with { IsBare = value.IsBare && stated is null };
            }
        }

        return found;
    }

    /// <summary>The cells that differ from those of the object that the row was exported from. The others are blank.</summary>
    public PipedRow EditedFrom(object original)
    {
        static string Normal(object? cell) =>
            double.TryParse(TypedValue.Text(cell).Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? Words.Number(number, 9)
                : TypedValue.Text(cell).Trim().ToUpperInvariant();
        var before = new PipedRow(original);
        return new PipedRow(Shape, [.. _cells.Select((cell, i) => Normal(cell) == Normal(before.Cell(Shape.Headers[i])) ? null : cell)]);
    }

    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException error)
        {
            throw new WaveguideException(Fault.InvalidInput, $"The piped object is not a row that can be read. {error.Message}", error);
        }
    }

    // A word under Unit that is no unit of ours may be a misspelt one, and the length must not pass for metres.
    private void RefuseUnknownUnit()
    {
        if (TypedValue.Text(Cell(s_unitColumns)).Trim() is { Length: > 0 } word && !word.Any(char.IsDigit) && (Dimension.Frequency.FindUnit(word) ?? Dimension.Time.FindUnit(word)) is null)
        {
            throw new WaveguideException(
                Fault.InvalidQuantity, $"The row's length has no unit, and {Words.Quote(word)} is not one. Use {Words.List(Dimension.Length.Symbols, "or")}, or give -LengthUnit.");
        }
    }

    private Unit? UnitInColumn(Field field)
    {
        bool isLength = field.Dimension == Dimension.Length;
        if ((Cell(field.Name + "Unit") ?? (isLength ? Cell("LengthUnit") : null)) is { } named)
        {
            return field.Dimension.FindUnit(TypedValue.Text(named)) ?? throw new WaveguideException(
                Fault.InvalidQuantity, $"The unit {Words.Quote(TypedValue.Text(named))} is not one of {Words.List(field.Dimension.Symbols, "or")}.");
        }

        // A column called Unit may be of another quantity, or hold a serial number.
        return Cell(s_unitColumns) is { } shared ? field.Dimension.FindUnit(TypedValue.Text(shared)) : null;
    }
}
