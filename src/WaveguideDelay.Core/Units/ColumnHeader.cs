namespace WaveguideDelay.Units;

/// <summary>A table's header, matched whatever its case, spaces and punctuation: Frequency (GHz), length_ft, LengthM.</summary>
internal sealed class ColumnHeader(string text)
{
    public string Text => text;

    public string Key { get; } = Spelling.Key(text);

    public bool IsOneOf(IEnumerable<string> names) => names.Any(name => Spelling.Key(name) == Key);

    /// <summary>Whether this is the field's column, and the unit that the header gives it.</summary>
    public bool Matches(Field field, out Unit? unit)
    {
        unit = null;
        foreach (string name in field.ColumnNames.Select(Spelling.Key).Where(name => Key.StartsWith(name, StringComparison.Ordinal)))
        {
            string rest = Key.Substring(name.Length);
            unit = FindUnit(rest, field.Dimension);
            if (rest.Length == 0 || unit is not null)
            {
                return true;
            }
        }

        int bracket = text.IndexOfAny(['(', '[']);
        if (bracket > 0 && new ColumnHeader(text.Substring(0, bracket)).IsOneOf(field.ColumnNames))
        {
            throw new WaveguideException(
                Fault.InvalidQuantity,
                $"The column {Words.Quote(text)} has no known unit. The units are {string.Join(", ", field.Dimension.Symbols.DefaultIfEmpty("none"))}.");
        }

        return false;
    }

    // "Length in mm" and "Frequency / GHz" join the name and the unit with a word.
    private static Unit? FindUnit(string rest, Dimension dimension) =>
        dimension.FindUnit(rest)
        ?? (rest.StartsWith("in", StringComparison.Ordinal) ? dimension.FindUnit(rest.Substring(2)) : null)
        ?? (rest.StartsWith("per", StringComparison.Ordinal) ? dimension.FindUnit(rest.Substring(3)) : null);
}
