using System.Management.Automation;
using WaveguideDelay.PowerShell.Binding;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsData.Import, "WaveguideMeasurement")]
[Alias("Import-Touchstone")]
[OutputType(typeof(WaveguideMeasurement))]
public sealed class ImportWaveguideMeasurementCommand : FileCmdlet
{
    private static readonly InputSpec s_inputs = new(Input.Files());

    private protected override InputSpec Spec => s_inputs;

    private protected override IEnumerable<object> Process(WaveguideMeasurement measurement, Inputs inputs) => [measurement];

    private protected override object? StandIn(string path, WaveguideException error)
    {
        UnreadFiles.Report(path, error);
        return null;
    }
}
