using System.Management.Automation;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;
using WaveguideDelay.Signals;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WaveguideDistortion")]
[OutputType(typeof(SignalDistortion))]
public sealed class MeasureWaveguideDistortionCommand : WaveguideCmdlet
{
    [Parameter(Position = 0), ValidateNotNullOrEmpty]
    public PSObject[]? Run { get; set; }

    [Parameter(Position = 1), ValidateNotNullOrEmpty]
    public PSObject[]? Frequency { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public PSObject[]? EqualizedFor { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? SymbolRate { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? RollOff { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? ChirpBandwidth { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? PulseWidth { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    private protected override string? ParameterFor(string pipedText) => Run is null ? nameof(Run) : nameof(Frequency);

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        WaveguideRun run = inputs.Model(Run);
        WaveguideRun? equalizedFor = inputs.OptionalRun(nameof(EqualizedFor), EqualizedFor);
        Quantity[] frequencies = inputs.List(Fields.Frequency, Frequency) ?? throw inputs.Missing(Fields.Frequency);
        var signals = new TestSignals(
            inputs.Optional(Fields.SymbolRate, SymbolRate)?.Si,
            inputs.Optional(Fields.RollOff, RollOff)?.Si ?? TestSignals.DefaultRollOff,
            inputs.Optional(Fields.ChirpBandwidth, ChirpBandwidth)?.Si,
            inputs.Optional(Fields.PulseWidth, PulseWidth)?.Si);
        if (signals.BandwidthHz == 0)
        {
            throw inputs.Missing("-SymbolRate, -ChirpBandwidth or -PulseWidth", "-SymbolRate 1GHz", "SymbolRate, ChirpBandwidth or PulseWidth");
        }

        if (RollOff is not null && signals.SymbolRateHz is null)
        {
            WarnOnce(nameof(RollOff), "-RollOff has no effect without -SymbolRate.");
        }

        for (int i = 0; i < frequencies.Length; i++)
        {
            Progress.Report(i, frequencies.Length, "frequencies");
            Quantity frequency = frequencies[i];
            if (Attempt(inputs.Piped ?? $"{frequency}", () => new Distortion(run, equalizedFor, frequency.Si, signals, Cancellation)) is { } distortion)
            {
                Statuses.Note(run, frequency.Si, signals.BandwidthHz);
                yield return new SignalDistortion(distortion);
            }
        }
    }
}
