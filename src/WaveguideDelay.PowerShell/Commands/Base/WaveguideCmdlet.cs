using System.Management.Automation;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;

namespace WaveguideDelay.PowerShell.Commands;

/// <summary>What every cmdlet shares: piped rows, errors that let the other rows go on, warnings given once, progress and Ctrl+C.</summary>
public abstract class WaveguideCmdlet : PSCmdlet, IDisposable
{
    // The parameters that would override a piped value of each kind.
    private static readonly Dictionary<string, string[]> s_rivals = new()
    {
        ["Waveguide"] = ["Run", "Width", "Diameter", "Cutoff"],
        ["Run"] = ["Waveguide", "Length", "OriginalLength"],
        ["Length"] = ["Run"],
        ["Frequency"] = ["Start"],
        ["Path"] = ["LiteralPath"],
    };

    private readonly CancellationTokenSource _stopping = new();
    private readonly HashSet<string> _warned = [];
    private RowShape? _lastShape;
    private (RowShape? Shape, int Lookups) _checked;

    private protected WaveguideCmdlet()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected CancellationToken Cancellation => _stopping.Token;

    private protected StatusLog Statuses { get; } = new();

    private protected ProgressMeter Progress => field ??= new ProgressMeter(this, MyInvocation.MyCommand.Name);

    private protected Arguments Arguments => field ??= new Arguments(MyInvocation.BoundParameters, WriteError, WarnOnce);

    public void Dispose()
    {
        Release();
        _stopping.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Write(null, () =>
    {
        Begin();
        return [];
    });

    protected sealed override void ProcessRecord()
    {
        if (InputObject is null && !MyInvocation.ExpectingInput)
        {
            Write(null, () => Process(new Inputs(Arguments, null, () => null)));
            return;
        }

        foreach (object? item in TypedValue.Items(InputObject))
        {
            if (item is not null && !TypedValue.IsBlank(item))
            {
                var inputs = new Inputs(Arguments, item, () => ReadRow(item));
                Write(item, () => inputs.IsTableRow && inputs.Row is { IsEmpty: true } ? [] : Process(inputs));
                if (inputs.IsTableRow)
                {
                    WarnOfTable();
                }
            }
        }
    }

    protected sealed override void EndProcessing()
    {
        Write(null, Finish);
        Progress.Complete();
        if (Statuses.Summary() is { } summary)
        {
            WriteWarning(summary);
        }
    }

    protected sealed override void StopProcessing() => _stopping.Cancel();

    private protected virtual void Begin()
    {
    }

    /// <summary>The results of one piped object, or of the command line alone.</summary>
    private protected abstract IEnumerable<object> Process(Inputs inputs);

    private protected virtual IEnumerable<object> Finish() => [];

    private protected virtual void Release()
    {
    }

    /// <summary>The parameter that a piped number or text stands for. Null where the cmdlet takes none.</summary>
    private protected virtual string? ParameterFor(string pipedText) => null;

    /// <summary>Runs one part of a record. A refusal becomes an error, and the result is null.</summary>
    private protected T? Attempt<T>(object? target, Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (WaveguideException error)
        {
            WriteError(error, target);
            return null;
        }
    }

    private protected void WriteError(WaveguideException error, object? target) => WriteError(Errors.Record(error, target));

    private protected void WarnOnce(string key, string text)
    {
        if (_warned.Add(key))
        {
            WriteWarning(text);
        }
    }

    /// <summary>A fault in one piped row lets the others go on. With no pipeline, it is the command line's.</summary>
    private protected virtual bool IsFatal(WaveguideException error) => !MyInvocation.ExpectingInput && error.Fault is Fault.MissingInput or Fault.ConflictingInput;

    private PipedRow? ReadRow(object item)
    {
        object? plain = TypedValue.Unwrap(item);
        string? parameter = plain switch
        {
            Waveguide => "Waveguide",
            WaveguideRun => "Run",
            string or ValueType => ParameterFor(TypedValue.Text(plain)) ?? throw new WaveguideException(
                Fault.InvalidInput, $"This command does not take {TypedValue.Describe(plain)} from the pipeline. Pipe in rows, as Import-Csv gives them."),
            _ => null,
        };
        if (parameter is not null)
        {
            string[] rivals = [parameter, .. s_rivals.TryGetValue(parameter, out string[]? others) ? others : []];
            return Array.Find(rivals, Arguments.Has) is { } rival
                ? throw Inputs.Conflict($"-{rival}", rival == parameter ? "piped values for it" : $"piped values for -{parameter}")
                : new PipedRow(parameter, item);
        }

        // A file has a Length, but it is not a waveguide's.
        if (plain is FileSystemInfo or WaveguideMeasurement)
        {
            return this is FileCmdlet ? null : throw new WaveguideException(
                Fault.InvalidInput,
                plain is FileSystemInfo
                    ? "This command takes rows, not files. Read the file first, with Import-Csv or Get-WaveguideGroupDelay."
                    : "This command takes rows, not measurements. Pipe the measurement through Get-WaveguideGroupDelay first.");
        }

        var row = new PipedRow(item, _lastShape);
        _lastShape = row.Shape;
        return row;
    }

    private void WarnOfTable()
    {
        if (_lastShape?.DoubtfulCell is { } cell)
        {
            WarnOnce("point", $"The point in {Units.Words.Quote(cell)} is read as a decimal mark. If it groups thousands, save the table without thousands separators.");
        }

        if (_lastShape is { } shape && _checked != (shape, shape.Lookups))
        {
            _checked = (shape, shape.Lookups);
            foreach (string warning in UnreadColumns.Warnings(shape, name => GetType().GetProperty(name) is not null))
            {
                WarnOnce(warning, warning);
            }
        }
    }

    // Only the work is inside the try: what the rest of the pipeline throws through WriteObject is not ours to catch.
    private void Write(object? target, Func<IEnumerable<object>> work)
    {
        IEnumerator<object>? results = null;
        while (true)
        {
            try
            {
                _stopping.Token.ThrowIfCancellationRequested();
                results ??= work().GetEnumerator();
                if (!results.MoveNext())
                {
                    return;
                }
            }
            catch (Exception error) when (error is WaveguideException or ArgumentFault or OperationCanceledException)
            {
                Fail(error, target);
                return;
            }

            WriteObject(results.Current);
        }
    }

    private void Fail(Exception exception, object? target)
    {
        switch (exception)
        {
            case ArgumentFault fault:
                ThrowTerminatingError(Errors.Record(fault.Error, fault.Target));
                break;
            case WaveguideException error when IsFatal(error):
                ThrowTerminatingError(Errors.Record(error, target));
                break;
            case WaveguideException error:
                WriteError(error, target);
                break;
            default:
                throw new PipelineStoppedException();
        }
    }
}
