using System.Management.Automation;
using WaveguideDelay.Analysis;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Resolve, "WaveguideLength")]
[OutputType(typeof(MeasuredLength))]
public sealed class ResolveWaveguideLengthCommand : MeasurementCmdlet
{
    [Parameter]
    public SwitchParameter FitWidth { get; set; }

    private protected override IEnumerable<object> Process(WaveguideMeasurement measurement, Inputs inputs)
    {
        Waveguide guide = inputs.Guide(Waveguide);
        var sweep = MeasuredSweep.Of(measurement, Choice(inputs));
        LengthFit fit = LengthFitter.Fit(sweep, guide, inputs.Switch(nameof(FitWidth), FitWidth) == true, Cancellation);
        WriteWarnings(fit.Warnings);
        return [new MeasuredLength(sweep, fit)];
    }
}
