using System.Management.Automation;
using WaveguideDelay.Analysis;
using WaveguideDelay.Formats;
using WaveguideDelay.Formats.Touchstone;
using WaveguideDelay.Guides;
using WaveguideDelay.Networks;
using WaveguideDelay.PowerShell.Binding;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "WaveguideTouchstone", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWaveguideTouchstoneCommand : WriterCmdlet
{
    private static readonly InputSpec s_inputs = new(
        Input.OutputFile("example.s2p"),
        Input.Model(Input.Run().FromPipedText()).Required(),
        Input.Sweep().Required(),
        Input.Option(nameof(Mismatch)),
        Input.Option(nameof(Port1Adapter)),
        Input.Option(nameof(Port2Adapter)),
        ReflectionInputs.Ends(),
        Input.LengthUnit());

    private (WaveguideRun Run, FrequencySweep Sweep, bool HasDefaultPoints, StatedReflections Stated)? _job;
    private WaveguideMeasurement? _measurement;
    private object? _sourceFile;

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public PSObject[]? Run { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNull]
    public PSObject? Waveguide { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Length { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Start { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Stop { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Step { get; set; }

    [Parameter, Alias("Po"), ValidateNotNull]
    public PSObject? Points { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    [Parameter]
    public SwitchParameter Mismatch { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Port1Adapter { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Port2Adapter { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? SourceVswr { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? LoadVswr { get; set; }

    private protected override InputSpec Spec => s_inputs;

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        if (_measurement is not null)
        {
            throw new WaveguideException(
                ErrorId.ConflictingInput,
                "A file holds one measurement, but several were piped in. Use ForEach-Object to give each a file of its own.");
        }

        if (_job is not null)
        {
            throw new WaveguideException(
                ErrorId.ConflictingInput,
                "A file holds one run, but several were piped in. Choose one, or join a parts list with New-WaveguideRun.");
        }

        if (inputs.Piped is FileInfo || MeasurementArguments.IsMeasurement(inputs.Piped))
        {
            _measurement = Measurements.Convert(inputs.Piped!);
            return [];
        }

        if (Port1Adapter is not null || Port2Adapter is not null)
        {
            throw new WaveguideException(
                ErrorId.ConflictingInput, "Adapters come off a measurement, and not off a model. Pipe one in, as Import-WaveguideMeasurement gives it.");
        }

        _sourceFile = inputs.Row is null ? null : SourceFileOf(inputs.Row);
        WaveguideRun run = inputs.Model();
        FrequencyChoice frequencies = inputs.Sweep();
        (WaveguideRun joined, StatedReflections stated) = inputs.ReflectionsOf(run);
        bool reflects = Mismatch || stated.HasEnds;
        _job = (reflects ? joined : run, frequencies.For(run), frequencies.HasDefaultPoints, stated);
        return [];
    }

    private protected override string? DescribeProtectedFile()
    {
        string[] sources = _sourceFile is null ? [] : PathResolver.Existing(this, _sourceFile);
        return sources.Any(source => ExistingFile.AreSame(FullPath, source)) ? "the measurement that the piped row came from" : null;
    }

    private protected override IEnumerable<object> Finish()
    {
        if (_measurement is not null)
        {
            return WriteMeasurement(_measurement);
        }

        if (_job is null)
        {
            throw new WaveguideException(ErrorId.MissingInput, "Nothing was piped in. Pipe in a run, or give -Run.");
        }

        (WaveguideRun run, FrequencySweep asked, bool hasDefaultPoints, StatedReflections stated) = _job.Value;
        ChannelBand band = ChannelBand.Between(asked[0], asked[asked.Count - 1]);
        RunNetwork? network = Mismatch || stated.HasEnds ? RunNetwork.WithReflections(run, band, stated) : null;
        var sampling = new ExportSampling(run, band, network);
        FrequencySweep sweep = hasDefaultPoints ? sampling.Refine(asked) : asked;
        var writer = new TouchstoneWriter(run, sweep, FullPath, network);
        string?[] warnings = [.. network?.Warnings ?? [], sampling.DescribeIfTooCoarse(sweep)];
        foreach (string warning in warnings.OfType<string>())
        {
            WriteWarning(warning);
        }

        if (double.IsNaN(run.ResponseAt(sweep[sweep.Count - 1]).LossNp))
        {
            WriteWarning("The run's loss is not known, so it is written as lossless. Give its guide a loss with New-Waveguide -Loss.");
        }

        return WriteFile("Write Touchstone", text => writer.Write(text, (index, frequencyHz) =>
        {
            Cancellation.ThrowIfCancellationRequested();
            Progress.Report(index, sweep.Count, "points");
            Statuses.Note(run, frequencyHz);
        }));
    }

    private IEnumerable<object> WriteMeasurement(WaveguideMeasurement measurement)
    {
        string[] forMeasurement = [nameof(Start), nameof(Stop), nameof(Port1Adapter), nameof(Port2Adapter), nameof(Path), nameof(NoClobber), nameof(Force), nameof(PassThru)];
        string? forModel = Spec.Singles.Select(input => input.Name).Except(forMeasurement).FirstOrDefault(CommandLineInputs.Arguments.Has);
        if (forModel is not null)
        {
            throw Inputs.Conflict($"-{forModel}", "a piped measurement");
        }

        Adapters adapters = Measurements.Adapters(CommandLineInputs);
        Target.RefuseInputs(new Corrections(Adapters: adapters).Files.Append(measurement));
        var writer = MeasuredTouchstoneWriter.For(AdapterFiles.Deembedded(measurement, adapters, CommandLineInputs.Band(), Cancellation), FullPath);
        return WriteFile("Write Touchstone", text => writer.Write(text, Cancellation));
    }

    // A row of measured delay has no path, only the name of its file.
    private object? SourceFileOf(PipedRow row)
    {
        bool namesTheTarget = ValueConverter.Text(ResultRows.SourceName(row))
            .Equals(System.IO.Path.GetFileName(FullPath), StringComparison.OrdinalIgnoreCase);
        return ResultRows.SourceFile(row) ?? (namesTheTarget ? new FileInfo(FullPath) : null);
    }
}
