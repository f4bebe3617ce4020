using System.Collections;
using System.Globalization;
using System.Management.Automation;
using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>Turns what PowerShell hands over, as an argument or a cell, into the core's types.</summary>
internal static class TypedValue
{
    public static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    public static bool IsNumber(object? value) =>
        value is double or float or decimal or int or long or uint or ulong or short or ushort or byte or sbyte or System.Numerics.BigInteger;

    public static bool IsBlank(object? value) => Unwrap(value) switch
    {
        null or DBNull => true,
        string text => QuantityParser.Plain(text).Length == 0,
        _ => false,
    };

    /// <summary>The items of a list, or else the one value.</summary>
    public static IEnumerable<object?> Items(object? value) =>
        Unwrap(value) is IEnumerable list and not (string or IDictionary) ? list.Cast<object?>() : [value];

    public static string Text(object? value) => Unwrap(value) switch
    {
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    public static Quantity ToQuantity(object? value, Field field, Unit? bareUnit)
    {
        object? item = Single(value, field.Label);
        object? plain = Unwrap(item);
        if (!IsNumber(plain))
        {
            return field.Parse(plain is TimeSpan span ? Text(span.TotalSeconds) + "s" : Text(plain), bareUnit);
        }

        // PowerShell 7 reads 1.5us and 5s as rounded integers, and 60gb as a count of bytes. A lone argument keeps the typed text.
        if (item is PSObject && item.ToString() is { Length: > 0 } typed && char.IsDigit(typed.TrimStart('-', '+', '.').FirstOrDefault()) && char.IsLetter(typed[typed.Length - 1]))
        {
            return field.Parse(typed, bareUnit);
        }

        // An item of a list has lost its text, but no frequency that people type is a whole number of mebibytes.
        if (field.Dimension == Dimension.Frequency && plain is int or long && Convert.ToInt64(plain, CultureInfo.InvariantCulture) is > 0 and long bytes && bytes % (1 << 20) == 0 && bytes % 1_000_000 != 0)
        {
            throw field.Refuse(Text(plain), "is a count of bytes, as PowerShell reads 60gb or 500mb; the units are GHz and MHz");
        }

        return plain is short or ushort or System.Numerics.BigInteger && field.Dimension == Dimension.Time
            ? throw field.Refuse(Text(plain), "has lost its unit, as PowerShell reads 10us and 5s as integers; put it in quotes")
            : plain is double number ? field.FromNumber(number, bareUnit) : field.Parse(Text(plain), bareUnit);
    }

    public static Waveguide ToGuide(object? value) => Unwrap(Single(value, "waveguide")) switch
    {
        Waveguide guide => guide,
        PSObject other when (other.Properties["Definition"] ?? other.Properties["Name"])?.Value is { } text => GuideText.Parse(Text(text)),
        var other when other is WaveguideRun or Output.Splice || (other is string text && text.Trim().Contains(" ") && RunText.HasLength(text)) => throw new WaveguideException(
            Fault.UnknownWaveguide, $"{Words.Quote(Text(other is Output.Splice splice ? splice.Run : other))} is a run, and a waveguide is needed here. Give it to -Run, or give the size alone."),
        var other => GuideText.Parse(Text(other)),
    };

    public static bool ToSwitch(object? value, string name) => Spelling.Key(Text(value)) switch
    {
        "true" or "yes" or "1" => true,
        "false" or "no" or "0" or "" => false,
        _ => throw new WaveguideException(Fault.InvalidInput, $"{name} takes True or False, not {Words.Quote(Text(value))}."),
    };

    public static string Describe(object? value) => Unwrap(value) switch
    {
        null => "nothing",
        string text => $"the text {Words.Quote(text)}",
        PSObject => "a plain row",
        var other => IsNumber(other) ? $"the number {Text(other)}" : $"a {other.GetType().Name}",
    };

    public static object? Single(object? value, string label)
    {
        object?[] items = [.. Items(value).Take(4)];
        return items.Length == 1 ? items[0] : throw new WaveguideException(
            Fault.InvalidQuantity,
            $"The {label} takes one value, not the list {Words.Quote(string.Join(",", items.Select(Text)))}. For a decimal, type a point: an unquoted comma makes a list.");
    }
}
