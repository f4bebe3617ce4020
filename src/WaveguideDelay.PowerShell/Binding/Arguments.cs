using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>A fault on the command line. It would spoil every row, so it stops the command.</summary>
internal sealed class ArgumentFault(WaveguideException error, object? target) : Exception(error.Message, error)
{
    public WaveguideException Error => error;

    public object? Target => target;
}

/// <summary>The command line's values, each converted once however many rows are piped in.</summary>
internal sealed class Arguments(Dictionary<string, object> bound, Action<WaveguideException, object?> writeError, Action<string, string> warnOnce)
{
    // A delay of a millisecond takes 200 km of guide.
    public const double LongestPlausibleS = 1e-3;

    private readonly Dictionary<string, object?> _converted = [];
    private readonly Dictionary<Field, bool> _firstWasBare = [];
    private (Field Field, Quantity Value)? _bareLength;
    private Unit? _otherLengthUnit;

    public Unit? LengthUnit => bound.TryGetValue(nameof(LengthUnit), out object? unit)
        ? Once(nameof(LengthUnit), unit, () => Dimension.Length.FindUnit(TypedValue.Text(unit)) ?? throw new WaveguideException(
            Fault.InvalidQuantity, $"The length unit {Words.Quote(TypedValue.Text(unit))} is not known. Use {Words.List(Dimension.Length.Symbols, "or")}."))
        : null;

    public bool Has(string parameter) => bound.ContainsKey(parameter);

    public Unit? BareUnit(Field field) => field.Dimension == Dimension.Length ? LengthUnit : null;

    public T Once<T>(string parameter, object? argument, Func<T> convert)
    {
        if (!_converted.TryGetValue(parameter, out object? value))
        {
            try
            {
                _converted[parameter] = value = convert();
            }
            catch (WaveguideException error)
            {
                throw new ArgumentFault(error, argument);
            }
        }

        return (T)value!;
    }

    public Band Band(object? start, object? stop) => Once(nameof(Band), start ?? stop, () =>
    {
        double? Edge(Field field, object? argument)
        {
            Quantity? edge = argument is null ? null : TypedValue.ToQuantity(argument, field, null);
            if (edge is { IsBare: true, Si: var hz } && StatusText.ForgottenUnitAdvice(hz) is { Length: > 0 } advice)
            {
                warnOnce(field.Name, $"The {field.Label} is read as {Words.Frequency(hz)}.{advice}");
            }

            return edge?.Si;
        }

        return new Band(Edge(Fields.Start, start), Edge(Fields.Stop, stop));
    });

    /// <summary>A bad item gets its error, and the others go on.</summary>
    public T[] Each<T>(IEnumerable<object?> items, Func<object?, T> convert)
    {
        var values = new List<T>();
        foreach (object? item in items.SelectMany(TypedValue.Items))
        {
            try
            {
                values.Add(convert(item));
            }
            catch (WaveguideException error)
            {
                writeError(error, item);
            }
        }

        return [.. values];
    }

    /// <summary>A bare number is SI, so it is read as that; but where the unit was surely forgotten, the user is told.</summary>
    public void WarnOfForgottenUnit(Field field, Quantity value)
    {
        if (field.Dimension == Dimension.Length)
        {
            WarnOfBareAmongUnits(field, value);
            return;
        }

        bool isFrequency = field.Dimension == Dimension.Frequency || field.Dimension == Dimension.SymbolRate;
        bool hasOwnAdvice = field == Fields.Frequency || field == Fields.Start || field == Fields.Stop;
        bool isImplausible = field.Dimension == Dimension.Time ? Math.Abs(value.Si) >= LongestPlausibleS : isFrequency && !hasOwnAdvice && value.Si is > 0 and < 1e4;
        if (value.IsBare && isImplausible)
        {
            warnOnce(field.Name, $"The {field.Label} has no unit, so it is read as {Words.Number(value.Si, 10)} {value.Unit.Symbol}. Did you mean a value such as {field.Example}?");
        }
        else if (!_firstWasBare.TryGetValue(field, out bool firstWasBare))
        {
            _firstWasBare[field] = value.IsBare;
        }
        else if (firstWasBare != value.IsBare && field.Dimension.Symbols.Skip(1).Any())
        {
            warnOnce(field.Name, $"The piped {field.Label}s mix bare numbers with units. A bare one is read in {field.Dimension.BareUnit.Symbol}.");
        }
    }

    // Beside 17ft, a bare 21 is seldom meant as metres.
    private void WarnOfBareAmongUnits(Field field, Quantity value)
    {
        _bareLength ??= value is { IsBare: true, Si: not 0 } && LengthUnit is null ? (field, value) : null;
        _otherLengthUnit ??= value.IsBare || value.Unit == Unit.Metre ? null : value.Unit;
        if (_bareLength is var (bareField, bare) && _otherLengthUnit is { } other)
        {
            warnOnce(
                nameof(LengthUnit),
                $"The {bareField.Label} has no unit, so it is read as {Words.Number(bare.Si, 10)} m, while another length is in {other.Symbol}. Give it its unit, or give -LengthUnit.");
        }
    }
}
