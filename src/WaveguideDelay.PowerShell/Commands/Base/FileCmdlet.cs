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

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        if (inputs.Piped is WaveguideMeasurement or FileSystemInfo)
        {
            return ProcessPiped(inputs.Piped, inputs);
        }

        // Where a row has both, its literal path is the surer.
        string[] literals = LiteralPath ?? PathInRow(inputs, nameof(LiteralPath));
        string[] patterns = Path ?? [];
        if (literals.Length + patterns.Length == 0)
        {
            patterns = PathInRow(inputs, nameof(Path));
        }

        if (literals.Length + patterns.Length == 0)
        {
            return OrStandIn("(no path)", () => throw inputs.Missing(nameof(Path)));
        }

        IEnumerable<object> ofPatterns = patterns.SelectMany(path => ProcessAll(path, () => PathResolver.Expand(this, path), inputs));
        IEnumerable<object> ofLiterals = literals.SelectMany(path => ProcessAll(path, () => [PathResolver.Literal(this, path)], inputs));
        return ofPatterns.Concat(ofLiterals);
    }

    private protected WaveguideMeasurement Read(string fullPath)
    {
        WaveguideMeasurement measurement = MeasurementFile.Read(fullPath, Cancellation);
        Array.ForEach(measurement.Warnings, WriteWarning);
        return measurement;
    }

    private static string[] PathInRow(Inputs inputs, string name)
    {
        string? path = inputs.Text(name);
        return path is null ? [] : [path];
    }

    private IEnumerable<object> ProcessPiped(object piped, Inputs inputs)
    {
        if (Path is not null || LiteralPath is not null)
        {
            throw new ArgumentFault(Inputs.Conflict("-Path", "piped files"), piped);
        }

        return ProcessFile(piped is FileSystemInfo file ? file.FullName : piped, inputs);
    }

    private IEnumerable<object> ProcessAll(string path, Func<string[]> resolve, Inputs inputs) =>
        OrStandIn(path, () => resolve().SelectMany(file => ProcessFile(file, inputs)));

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
            object? standIn = StandIn(source.ToString(), error);
            return standIn is null ? [] : [standIn];
        }
    }
}
