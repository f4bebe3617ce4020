using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>What the user said of a guide. All that is left out takes its default in <see cref="Waveguide"/>.</summary>
internal sealed record GuideSpec
{
    public static readonly Field[] NumericFields =
    [
        Fields.Width, Fields.Height, Fields.Diameter, Fields.Cutoff, Fields.Permittivity,
        Fields.LossTangent, Fields.Conductivity, Fields.Expansion, Fields.Roughness, Fields.Loss,
    ];

    public StandardSize? Size { get; init; }

    public string? Name { get; init; }

    public string? Mode { get; init; }

    public WallMaterial? Material { get; init; }

    public bool WallReactance { get; init; }

    public bool HasShape => Shapes > 0;

    private int Shapes => (Size is null ? 0 : 1) + (Has(Fields.Width) ? 1 : 0) + (Has(Fields.Diameter) ? 1 : 0) + (Has(Fields.Cutoff) ? 1 : 0);

    private Quantity?[] Values { get; init; } = new Quantity?[NumericFields.Length];

    public Quantity? this[Field field] => Values[Array.IndexOf(NumericFields, field)];

    public GuideSpec With(Field field, Quantity? value)
    {
        Quantity?[] values = [.. Values];
        values[Array.IndexOf(NumericFields, field)] = value;
        return this with { Values = values };
    }

    public void Validate()
    {
        string? problem =
            Shapes != 1 ? "A guide takes exactly one of a catalog size, Width, Diameter and Cutoff."
            : Has(Fields.Height) && !Has(Fields.Width) ? "Height goes with Width."
            : Mode is not null && !Has(Fields.Diameter) ? "Mode goes with Diameter."
            : Has(Fields.Loss) && !Has(Fields.Cutoff) ? "Loss goes with Cutoff: any other guide's loss follows from its walls and filling."
            : null;
        if (problem is not null)
        {
            throw new WaveguideException(Fault.InvalidWaveguide, problem);
        }
    }

    private bool Has(Field field) => this[field].HasValue;
}
