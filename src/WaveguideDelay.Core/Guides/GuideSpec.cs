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

    private static readonly Field[] s_shapeFields = [Fields.Width, Fields.Diameter, Fields.Cutoff];

    public StandardSize? Size { get; init; }

    public string? Name { get; init; }

    public string? Mode { get; init; }

    public WallMaterial? Material { get; init; }

    public bool WallReactance { get; init; }

    public bool HasShape => CountShapes() > 0;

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
        if (CountShapes() != 1)
        {
            throw Invalid("A guide takes exactly one of a catalog size, Width, Diameter and Cutoff.");
        }

        if (Has(Fields.Height) && !Has(Fields.Width))
        {
            throw Invalid("Height goes with Width.");
        }

        if (Mode is not null && !Has(Fields.Diameter))
        {
            throw Invalid("Mode goes with Diameter.");
        }

        if (Has(Fields.Loss) && !Has(Fields.Cutoff))
        {
            throw Invalid("Loss goes with Cutoff: any other guide's loss follows from its walls and filling.");
        }
    }

    private static WaveguideException Invalid(string problem) => new(Fault.InvalidWaveguide, problem);

    private int CountShapes()
    {
        int customShapes = s_shapeFields.Count(Has);
        return Size is null ? customShapes : customShapes + 1;
    }

    private bool Has(Field field) => this[field].HasValue;
}
