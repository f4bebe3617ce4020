using System.Management.Automation;
using System.Text.RegularExpressions;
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

    // A verdict prints its aperture as "11 points" or "5 % of the span", and that reads back.
    private protected Analysis.Aperture ChosenAperture(Inputs inputs) => inputs.Value(nameof(Aperture), Aperture, value => Analysis.Aperture.Parse(
        Regex.Replace(TypedValue.Text(TypedValue.Single(value, "aperture")), " *(points|pts|of the span)$", "", RegexOptions.IgnoreCase))) ?? Analysis.Aperture.Default;
}
