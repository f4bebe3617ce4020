using System.Management.Automation;
using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>The inputs of one record: each comes from the command line if it is there, and else from the piped row.</summary>
internal sealed class Inputs(Arguments arguments, object? piped, Func<PipedRow?> readRow)
{
    private readonly Lazy<PipedRow?> _row = new(readRow, isThreadSafe: false);

    public Arguments Arguments => arguments;

    /// <summary>The piped object itself, out of its PSObject.</summary>
    public object? Piped => TypedValue.Unwrap(piped);

    /// <summary>Whether a row of the user's was piped in, and not a value or an object of ours.</summary>
    public bool IsTableRow => Piped is PSObject or System.Collections.IDictionary;

    public PipedRow? Row => _row.Value;

    public Quantity? Optional(Field field, PSObject? argument)
    {
        Quantity? value = argument is null
            ? Row?.Quantity(field, arguments.BareUnit(field))
            : arguments.Once(field.Name, argument, () => TypedValue.ToQuantity(argument, field, arguments.BareUnit(field)));
        if (value is { } given)
        {
            arguments.WarnOfForgottenUnit(field, given);
        }

        return value;
    }

    /// <summary>A forgotten unit or a misspelt column would let bad parts pass, so for a limit each is refused, and not just warned of.</summary>
    public Quantity? Limit(Field field, PSObject? argument)
    {
        Quantity? Check(Quantity? limit) => limit is { IsBare: true, Si: >= Arguments.LongestPlausibleS and var seconds } && field.Dimension == Dimension.Time
            ? throw field.Refuse(Words.Number(seconds, 10), "has no unit, and in seconds it would pass every part")
            : limit;
        if (Row is { } row && !row.HasColumn(field) && argument is null && row.Shape.Unread.FirstOrDefault(header => UnreadColumns.IsMeantFor(header, field.Name, field.Dimension)) is { } misspelt)
        {
            throw new WaveguideException(Fault.InvalidInput, $"The column {Words.Quote(misspelt.Text)} is not read as a limit. Call it {field.Name}, with any unit in brackets.");
        }

        return argument is null ? Check(Row?.Quantity(field, null)) : arguments.Once(field.Name, argument, () => Check(TypedValue.ToQuantity(argument, field, null)));
    }

    public Quantity Required(Field field, PSObject? argument) => Optional(field, argument) ?? throw Missing(field);

    public Quantity[]? List(Field field, PSObject[]? argument) => argument is null
        ? Optional(field, null) is { } value ? [value] : null
        : arguments.Once(field.Name, argument, () =>
        {
            Quantity[] list = arguments.Each(argument, item => TypedValue.ToQuantity(item, field, arguments.BareUnit(field)));
            Quantity.RefuseMixedList(list, field.Label);
            Array.ForEach(list, item => arguments.WarnOfForgottenUnit(field, item));
            return list;
        });

    public string? Text(string name, string? argument) => argument ?? (Row?.Cell(name) is { } cell ? TypedValue.Text(cell).Trim() : null);

    /// <summary>Null where it is neither on nor off.</summary>
    public bool? Switch(string name, SwitchParameter argument) => arguments.Has(name) ? argument.IsPresent : Row?.Cell(name) is { } cell ? TypedValue.ToSwitch(cell, name) : null;

    /// <summary>An argument, converted once, or else the row's cell, converted for that row.</summary>
    public T? Value<T>(string name, object? argument, Func<object, T> convert)
        where T : class => argument is not null ? arguments.Once(name, argument, () => convert(argument)) : Row?.Cell(name) is { } cell ? convert(cell) : null;

    /// <summary>Null where neither a start nor a stop is given.</summary>
    public FrequencySweep? Sweep(PSObject? start, PSObject? stop, PSObject? step, PSObject? points)
    {
        if ((start ?? stop ?? step ?? points) is null && Optional(Fields.Start, null) is null && Optional(Fields.Stop, null) is null)
        {
            return null;
        }

        Quantity[] ends = [Required(Fields.Start, start), Required(Fields.Stop, stop)];
        if (ends[0] is { IsBare: true, Si: < 1e6 } && !ends[1].IsBare)
        {
            Quantity.RefuseMixedList(ends, "start and stop");
        }

        Quantity? stepHz = step is null && points is not null ? null : Optional(Fields.Step, step);
        Quantity? count = points is null && step is not null ? null : Optional(Fields.Points, points);
        return (stepHz, count) switch
        {
            ({ } by, null) => FrequencySweep.WithStep(ends[0].Si, ends[1].Si, by.Si),
            (null, { } many) => FrequencySweep.WithPoints(ends[0].Si, ends[1].Si, many.Si),
            (null, null) => throw Missing("-Step or -Points", "-Points 201", "Step or Points"),
            _ => throw Conflict("-Step", "-Points"),
        };
    }

    public static WaveguideException Conflict(string first, string second) => new(Fault.ConflictingInput, $"Give {first} or {second}, not both.");

    public WaveguideException Missing(Field field) => Row is { } row && row.HasColumn(field)
        ? new WaveguideException(Fault.MissingInput, $"The row's {field.Label} is blank. Fill it in, with a value such as {field.Example}.")
        : Missing($"-{field.Name}", $"-{field.Name} {field.Example.Split([" or "], StringSplitOptions.None)[0]}", field.Name);

    public WaveguideException Missing(string parameters, string example, string columns) => new(
        Fault.MissingInput,
        Row is { } row && IsTableRow
            ? $"The row has no {columns}, and there is no {parameters}. {(row.HasColumn(columns) ? "The cell is blank." : row.Shape.Describe())}"
            : $"Give {parameters}, as in {example}.");
}
