using WaveguideDelay.Acceptance;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;
using static WaveguideDelay.Formats.Limits.LimitFile;

namespace WaveguideDelay.Formats.Limits;

/// <summary>A cell that is not blank.</summary>
internal sealed record LimitCell(ColumnHeader Header, string Text);

/// <summary>Makes a limit line from one row of our own limit files.</summary>
internal sealed class LimitRow(List<LimitCell> cells, Action<string> noteNumber)
{
    public LimitLine Read()
    {
        (Judged judged, Unit? quantityUnit) = Judged.Find(TextUnder(LimitTable.QuantityNames));
        Unit? rowUnit = Agreed(quantityUnit, ReadUnit(judged));
        Value? start = ReadValue(Fields.Start, rowUnit: null);
        Value? stop = ReadValue(Fields.Stop, rowUnit: null);
        var band = new Band(start?.Si, stop?.Si);
        Value? lower = ReadValue(LimitField(judged, LimitTable.LowerNames), rowUnit);
        Value? upper = ReadValue(LimitField(judged, LimitTable.UpperNames), rowUnit);

        Value[] sides = [.. new[] { lower, upper }.OfType<Value>()];
        RefuseUnreadLimits(judged, sides.Length);
        var limit = new LimitLine(judged, band, lower?.Si, upper?.Si) { IsBare = sides.Any(side => side.IsBare) };
        if (new[] { start, stop, lower, upper }.Any(value => value is { IsPlusMinus: true }))
        {
            return OnBothSides(limit, sides);
        }

        RefuseWrongSide(limit);
        return limit;
    }

    private static Field LimitField(Judged judged, string[] names) =>
        new(names[0], names[0].ToLowerInvariant() + " limit", judged.Dimension, judged.Bounds, judged.Example, names);

    private static Unit? Agreed(Unit? first, Unit? second)
    {
        if (first is not null && second is not null && first != second)
        {
            throw Problem($"the limit has two units, {first.Symbol} and {second.Symbol}. Give one");
        }

        return first ?? second;
    }

    private static LimitLine OnBothSides(LimitLine limit, Value[] sides)
    {
        bool isError = limit.Judged.IsError || limit.Judged == Judged.Ripple;
        if (!isError || sides.Length != 1 || sides[0].Si < 0)
        {
            throw Problem(
                "a limit with a plus-or-minus sign suits only an error, alone in its row. Write the lower and the upper limit");
        }

        return limit with { Lower = -sides[0].Si, Upper = sides[0].Si };
    }

    private static void RefuseWrongSide(LimitLine limit)
    {
        if (limit.Judged == Judged.InsertionLoss && limit.Lower < 0 && limit.Upper is null)
        {
            throw Problem("a loss is positive, so this limit would pass every part. Put the most loss under Upper");
        }

        if (HasSlippedAColumn(limit))
        {
            throw Problem(
                $"this limit on {limit.Judged.Name} would pass bad parts, so it is probably in the wrong column. "
                + "Check the row's separators");
        }

        if (limit.Lower > limit.Upper)
        {
            throw Problem("the lower limit is above the upper one");
        }
    }

    // What a row with one separator too few or too many turns into.
    private static bool HasSlippedAColumn(LimitLine limit)
    {
        if (limit.Judged == Judged.ReturnLoss)
        {
            return limit.Lower is null;
        }

        return limit.Judged != Judged.GroupDelay && limit.Lower >= 0 && limit.Upper is null;
    }

    private string TextUnder(string[] names) => cells.Find(cell => cell.Header.IsOneOf(names))?.Text ?? "";

    private Unit? ReadUnit(Judged judged)
    {
        string symbol = TextUnder(LimitTable.UnitNames);
        if (symbol.Length == 0)
        {
            return null;
        }

        return judged.Dimension.FindUnit(symbol)
            ?? throw Problem(
                $"the unit {Words.Quote(symbol)} does not suit {judged.Name}. Use {Words.List(judged.Dimension.Symbols, "or")}");
    }

    private Value? ReadValue(Field field, Unit? rowUnit)
    {
        Value? found = null;
        foreach (LimitCell cell in cells)
        {
            if (!cell.Header.Matches(field, out Unit? headerUnit))
            {
                continue;
            }

            if (found is not null)
            {
                throw Problem($"the row gives its {field.Label} twice");
            }

            found = Parse(cell.Text, field, Agreed(headerUnit, rowUnit));
        }

        return found;
    }

    private Value Parse(string text, Field field, Unit? unit)
    {
        Quantity quantity = field.Parse(text, unit);
        noteNumber(text);
        bool isBare = quantity.IsBare && unit is null;
        if (isBare && quantity.Si != 0 && field.Dimension == Dimension.Time)
        {
            throw Problem($"the {field.Label} {Words.Quote(text)} has no unit. Write it as {text}ps or {text}ns");
        }

        if (isBare && quantity.Si != 0 && (field.Dimension == Dimension.Slope || field.Dimension == Dimension.Parabolic))
        {
            throw Problem($"the {field.Label} {Words.Quote(text)} has no unit. Write it as in {field.Example}");
        }

        return new Value(quantity.Si, isBare, IsPlusMinus: QuantityParser.AfterPlusMinus(text) is not null);
    }

    private void RefuseUnreadLimits(Judged judged, int limitsRead)
    {
        int limitsWritten = cells.Count(cell => LimitTable.AfterLimitName(cell.Header).Any());
        if (limitsWritten == 0)
        {
            throw Problem("the row has neither a lower nor an upper limit");
        }

        if (limitsWritten > limitsRead)
        {
            throw Problem($"a limit is under a header whose unit does not suit {judged.Name}");
        }
    }

    /// <param name="IsBare">Whether neither the cell, its header nor its row gives a unit.</param>
    private sealed record Value(double Si, bool IsBare, bool IsPlusMinus);
}
