using System.Management.Automation;
using WaveguideDelay.Guides;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsCommon.New, "Waveguide")]
[OutputType(typeof(Waveguide))]
public sealed class NewWaveguideCommand : WaveguideCmdlet
{
    [Parameter(Position = 0), ArgumentCompleter(typeof(NameCompleter)), ValidateNotNull]
    public PSObject? Waveguide { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Width { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Height { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Diameter { get; set; }

    [Parameter, ValidateSet("TE11", "TM01", "TE01")]
    public string? Mode { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Cutoff { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Permittivity { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? LossTangent { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? Material { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Conductivity { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Expansion { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Roughness { get; set; }

    [Parameter]
    public SwitchParameter WallReactance { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Loss { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    private protected override string? ParameterFor(string pipedText) => nameof(Waveguide);

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        GuideSpec spec = Shape(inputs);
        (Field Field, PSObject? Argument)[] options =
        [
            (Fields.Height, Height), (Fields.Permittivity, Permittivity), (Fields.LossTangent, LossTangent), (Fields.Conductivity, Conductivity),
            (Fields.Expansion, Expansion), (Fields.Roughness, Roughness), (Fields.Loss, Loss),
        ];
        if (inputs.Text(nameof(Material), Material) is { } material)
        {
            spec = spec.With(Fields.Conductivity, null).With(Fields.Expansion, null) with { Material = WallMaterial.Find(material) };
        }

        var guide = new Waveguide(options.Aggregate(spec, (sum, option) => sum.With(option.Field, inputs.Optional(option.Field, option.Argument) ?? sum[option.Field])) with
        {
            Name = inputs.Text(nameof(Name), Name),
            Mode = Mode ?? (spec[Fields.Diameter] is null ? null : inputs.Text(nameof(Mode), null) ?? spec.Mode),
            WallReactance = spec.WallReactance || inputs.Switch(nameof(WallReactance), WallReactance),
        });
        foreach (string caution in GuideCautions.For(guide))
        {
            WarnOnce(caution, caution);
        }

        return [guide];
    }

    // A row may have several shapes' columns, as our own do; the first that is filled counts.
    private GuideSpec Shape(Inputs inputs)
    {
        (Field Field, PSObject? Argument)[] shapes = [(Fields.Width, Width), (Fields.Diameter, Diameter), (Fields.Cutoff, Cutoff)];
        bool isTyped = shapes.Any(shape => shape.Argument is not null);
        GuideSpec spec = Waveguide is not null || (!isTyped && inputs.Row?.Cell(GuideInputs.GuideColumns) is not null) ? inputs.Guide(Waveguide).Spec : new GuideSpec();
        foreach ((Field field, PSObject? argument) in shapes)
        {
            if (argument is not null || (!isTyped && !spec.HasShape))
            {
                spec = spec.With(field, inputs.Optional(field, argument));
            }
        }

        return spec.HasShape ? spec : throw inputs.Missing("-Waveguide, -Width, -Diameter or -Cutoff", "-Width 0.148in", "Waveguide, Width, Diameter or Cutoff");
    }
}
