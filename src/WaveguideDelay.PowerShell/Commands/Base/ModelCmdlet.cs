using System.Management.Automation;
using WaveguideDelay.Analysis;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

/// <summary>A cmdlet that takes the delay of measurements, beside that of a model.</summary>
public abstract class ModelCmdlet : MeasurementCmdlet
{
    private static readonly Field s_gate = new("Gate", "gate", Dimension.Length, Bounds.Positive, "3m");

    private protected ModelCmdlet()
    {
    }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public PSObject[]? Run { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Length { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Aperture { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Gate { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Equalizer { get; set; }

    private protected static Input GateInput() => Input.Quantity(s_gate);

    private protected override SweepSelection Selection(Inputs inputs)
    {
        SweepSelection selection = base.Selection(inputs);
        Corrections corrections = selection.Corrections with
        {
            GateM = ChosenGateM(inputs),
            Equalizer = Measurements.Optional(inputs, nameof(Equalizer), "equalizer"),
        };
        return selection with { Corrections = corrections };
    }

    /// <summary>-Run, or -Waveguide and -Length. Its examples suit the module's sample files.</summary>
    private protected static Input ModelInput() => Input.OneOf(
        Input.Run().WithExample("'WR-90 165mm'"),
        Input.Together(Input.Guide().Required().WithExample("WR-90"), Input.Quantity(Fields.Length).Required().WithExample("165mm")));

    // A verdict names the default aperture too, and judging it again must not turn that into a chosen one.
    private protected Analysis.Aperture ChosenAperture(Inputs inputs)
    {
        Analysis.Aperture aperture = inputs.Value(nameof(Aperture), ToAperture) ?? Analysis.Aperture.Default;
        bool mayBeDefault = Aperture is null && aperture.ToString() == Analysis.Aperture.Default.ToString();
        return mayBeDefault && inputs.Row is { } row && ResultRows.IsVerdictWithNoChosenAperture(row) ? Analysis.Aperture.Default : aperture;
    }

    // A column called Gate may hold the number of a stage of production, which is also a valid length.
    private double? ChosenGateM(Inputs inputs)
    {
        Quantity? gate = inputs.OptionalIfValid(s_gate);
        if (Gate is null && gate is { IsBare: true, Si: var gateM })
        {
            inputs.Warn(
                s_gate.Name,
                $"The Gate column has no unit, and is read as a gate of {Words.Number(gateM)} m, which hides the part's echoes. "
                + "Give it its unit, or rename the column if it means something else.");
        }

        return gate?.Si;
    }

    private static Analysis.Aperture ToAperture(object value) =>
        Analysis.Aperture.Parse(ValueConverter.Text(ValueConverter.Single(value, "aperture")));
}
