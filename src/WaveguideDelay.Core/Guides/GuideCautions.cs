using WaveguideDelay.Units;

namespace WaveguideDelay.Guides;

/// <summary>What is allowed in a custom guide, but is more often a slip.</summary>
internal static class GuideCautions
{
    // The largest standard size is 0.58 m wide, and a bare 0.148 is more often inches than metres.
    private const double LargeSpanM = 0.1;
    private const double RoughestWallM = 1e-4;

    public static IEnumerable<string> For(Waveguide guide)
    {
        GuideSpec spec = guide.Spec;
        if (guide.HeightMm > guide.WidthMm)
        {
            yield return $"{guide.Name} is higher than it is wide, so its TE10 mode is not the lowest. The width is the broad wall.";
        }

        foreach ((Field field, double largestM) in new[] { (Fields.Width, LargeSpanM), (Fields.Height, LargeSpanM), (Fields.Diameter, LargeSpanM), (Fields.Roughness, RoughestWallM) })
        {
            if (spec[field] is { IsBare: true } bare && bare.Unit == Unit.Metre && bare.Si > largestM)
            {
                yield return $"The {field.Label} has no unit, so it is read as {Words.Number(bare.Si, 10)} m. Did you mean a value such as {field.Example}?";
            }
        }

        if (guide.SpanM is null && (guide.LossTangent > 0 || spec.WallReactance || spec[Fields.Roughness]?.Si > 0 || spec[Fields.Conductivity] is not null))
        {
            yield return "A guide known only by its cutoff takes its loss from -Loss alone, so its walls and loss tangent have no effect.";
        }
    }
}
