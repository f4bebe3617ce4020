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
        // An exported guide's row spells out its defaults too. Only its edited cells count, or copper's conductivity would outlast a new material.
        PipedRow? row = inputs.Row;
        Waveguide? exported = Waveguide is null && row?.Cell("Definition") is { } definition ? TypedValue.ToGuide(definition) : null;
        Waveguide guide = Make(exported is null ? inputs : new Inputs(Arguments, inputs.Piped, () => row!.EditedFrom(exported)), exported?.Spec);
        foreach (string caution in GuideCautions.For(guide))
        {
            WarnOnce(caution, caution);
        }

        return [guide];
    }

    private Waveguide Make(Inputs inputs, GuideSpec? exported)
    {
        GuideSpec spec = Shape(inputs, exported);
        if (inputs.Text(nameof(Material), Material) is { } material)
        {
            spec = spec.With(Fields.Conductivity, null).With(Fields.Expansion, null) with { Material = WallMaterial.Find(material) };
        }

        (Field Field, PSObject? Argument)[] options =
        [
            (Fields.Height, Height), (Fields.Permittivity, Permittivity), (Fields.LossTangent, LossTangent), (Fields.Conductivity, Conductivity),
            (Fields.Expansion, Expansion), (Fields.Roughness, Roughness), (Fields.Loss, Loss),
        ];
        foreach ((Field field, PSObject? argument) in options)
        {
            bool isOverridden = argument is null && Material is not null && (field == Fields.Conductivity || field == Fields.Expansion);
            spec = isOverridden ? spec : spec.With(field, inputs.Optional(field, argument) ?? spec[field]);
        }

        string? mode = inputs.Text(nameof(Mode), Mode);
        return new Waveguide(spec with
        {
            Name = inputs.Text(nameof(Name), Name) ?? exported?.Name,
            Mode = Mode is null && spec[Fields.Diameter] is null && mode?.ToUpperInvariant() is "TE10" ? null : mode ?? spec.Mode,
            WallReactance = inputs.Switch(nameof(WallReactance), WallReactance) ?? spec.WallReactance,
        });
    }

    private GuideSpec Shape(Inputs inputs, GuideSpec? exported)
    {
        (Field Field, PSObject? Argument)[] shapes = [(Fields.Width, Width), (Fields.Diameter, Diameter), (Fields.Cutoff, Cutoff)];
        bool isTyped = Waveguide is not null || shapes.Any(shape => shape.Argument is not null);
        GuideSpec spec = exported ?? (Waveguide is not null || (!isTyped && inputs.Row?.Cell(GuideInputs.GuideColumns) is not null) ? inputs.Guide(Waveguide).Spec : new GuideSpec());
        foreach ((Field field, PSObject? argument) in shapes)
        {
            // Beside a size, a row's cutoff is a result.
            if (argument is not null || (!isTyped && (field != Fields.Cutoff || !spec.HasShape || spec[field] is not null)))
            {
                spec = spec.With(field, inputs.Optional(field, argument) ?? spec[field]);
            }
        }

        return spec.HasShape ? spec : throw inputs.Missing("-Waveguide, -Width, -Diameter or -Cutoff", "-Width 0.148in", "Waveguide, Width, Diameter or Cutoff");
    }
}
