using System.Management.Automation;
using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

/// <summary>A cmdlet that works on one parameter of each measurement.</summary>
public abstract class MeasurementCmdlet : FileCmdlet
{
    private protected MeasurementCmdlet()
    {
    }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNull]
    public PSObject? Waveguide { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? Parameter { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Start { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Stop { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Reference { get; set; }

    private protected SweepChoice Choice(Inputs inputs) => new(
        Parameter is not null ? Arguments.Once(nameof(Parameter), Parameter, () => PortPair.Parse(Parameter))
        : inputs.Text(nameof(Parameter), null) is { } name ? PortPair.Parse(name)
        : null,
        ChosenBand(inputs),
        inputs.Value(nameof(Reference), Reference, thru => TypedValue.Unwrap(thru) as WaveguideMeasurement ?? Read(PathResolver.One(this, thru))));

    private protected void WriteWarnings(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            WarnOnce(warning, warning);
        }
    }

    // In our own measurements and fitted lengths, a start and a stop describe the data and do not choose a band.
    private Band ChosenBand(Inputs inputs)
    {
        Band typed = Arguments.Band(Start, Stop);
        return inputs.Row?.HasColumn(nameof(WaveguideMeasurement.Ports), nameof(Output.MeasuredLength.ResidualDeg)) == false
            ? new Band(typed.StartHz ?? inputs.Optional(Fields.Start, null)?.Si, typed.StopHz ?? inputs.Optional(Fields.Stop, null)?.Si)
            : typed;
    }
}
