using System.Management.Automation;
using WaveguideDelay.Formats;
using WaveguideDelay.PowerShell.Binding;

namespace WaveguideDelay.PowerShell.Commands;

/// <summary>A cmdlet that takes analyzer files by path, or piped as files, paths, rows with a Path, or measurements.</summary>
public abstract class FileCmdlet : WaveguideCmdlet
{
    private long _filesDone;

    private protected FileCmdlet()
    {
    }

    [Parameter(Position = 0), SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter, Alias("PSPath", "LP"), ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    /// <summary>Does its checks before it returns, and not as it is enumerated, so that a fault spoils only this file.</summary>
    private protected abstract IEnumerable<object> Process(WaveguideMeasurement measurement, Inputs inputs);

    /// <summary>What to write in place of a file that gave an error, if anything.</summary>
    private protected virtual object? StandIn(string path, WaveguideException error) => null;

    private protected override string? ParameterFor(string pipedText) => nameof(Path);

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        bool isNamed = (Path ?? LiteralPath) is not null;
        if (inputs.Piped is WaveguideMeasurement or FileSystemInfo)
        {
            return isNamed
                ? throw new ArgumentFault(Inputs.Conflict("-Path", "piped files"), inputs.Piped)
                : ProcessFile((inputs.Piped as FileSystemInfo)?.FullName ?? inputs.Piped, inputs);
        }

        string[] InRow(params string[] columns) => inputs.Row?.Cell(columns) is { } cell && !isNamed ? [TypedValue.Text(cell).Trim()] : [];
        string[] literals = LiteralPath ?? InRow("LiteralPath", "PSPath", "FullName");
        string[] patterns = Path ?? (literals.Length > 0 ? [] : InRow("Path", "File"));
        IEnumerable<object> ProcessAll(string path, Func<string[]> resolve) => OrStandIn(path, () => resolve().SelectMany(file => ProcessFile(file, inputs)));
        return patterns.Length + literals.Length == 0
            ? OrStandIn("(no path)", () => throw inputs.Missing("-Path", "-Path lot/*.s2p, or pipe in files", "Path"))
            : patterns.SelectMany(path => ProcessAll(path, () => PathResolver.Expand(this, path)))
                .Concat(literals.SelectMany(path => ProcessAll(path, () => [PathResolver.Literal(this, path)])));
    }

    private protected WaveguideMeasurement Read(string fullPath)
    {
        WaveguideMeasurement measurement = MeasurementFile.Read(fullPath, Cancellation);
        Array.ForEach(measurement.Warnings, WriteWarning);
        return measurement;
    }

    // The source is a measurement or a full path.
    private IEnumerable<object> ProcessFile(object source, Inputs inputs)
    {
        Progress.Report(_filesDone++, 0, "files");
        return OrStandIn(source, () => Process(source as WaveguideMeasurement ?? Read((string)source), inputs));
    }

    private IEnumerable<object> OrStandIn(object source, Func<IEnumerable<object>> work)
    {
        try
        {
            return work();
        }
        catch (WaveguideException error) when (!IsFatal(error))
        {
            WriteError(error, source);
            return StandIn(source.ToString(), error) is { } standIn ? [standIn] : [];
        }
    }
}
