using System.Management.Automation;
using WaveguideDelay.PowerShell.Binding;

namespace WaveguideDelay.PowerShell.Commands;

/// <summary>A cmdlet that takes the delay of measurements, beside that of a model.</summary>
public abstract class ModelCmdlet : MeasurementCmdlet
{
    private protected ModelCmdlet()
    {
    }

    [Parameter, ValidateNotNullOrEmpty]
    public PSObject[]? Run { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Length { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Aperture { get; set; }

    private protected Analysis.Aperture ChosenAperture(Inputs inputs) => inputs.Value(nameof(Aperture), Aperture, value => Analysis.Aperture.Parse(
        TypedValue.Text(TypedValue.Single(value, "aperture")))) ?? Analysis.Aperture.Default;
}
