using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay;

/// <summary>A uniform guide: a standard size, or one that New-Waveguide made.</summary>
public sealed class Waveguide
{
    private readonly CrossSection? _crossSection;
    private readonly double? _heightM;
    private readonly double _conductivitySPerM;

    internal Waveguide(GuideSpec spec)
    {
        spec.Validate();
        Spec = spec;
        WallMaterial material = spec.Material ?? WallMaterial.Copper;
        _conductivitySPerM = spec[Fields.Conductivity]?.Si ?? material.ConductivitySPerM;
        ExpansionPerK = spec[Fields.Expansion]?.Si ?? material.ExpansionPerK;

        if ((spec.Size?.WidthM ?? spec[Fields.Width]?.Si) is { } widthM)
        {
            SpanM = widthM;
            _heightM = spec.Size?.HeightM ?? spec[Fields.Height]?.Si ?? widthM / 2;
            _crossSection = CrossSection.Rectangular(widthM, _heightM.Value);
        }
        else if (spec[Fields.Diameter] is { } diameter)
        {
            SpanM = diameter.Si;
            _crossSection = CrossSection.Circular(diameter.Si, spec.Mode ?? "TE11");
        }

        double index = Math.Sqrt(Permittivity);
        double speedMPerS = Physics.SpeedOfLightMPerS / index;
        Medium = _crossSection is null
            ? new GuideMedium
            {
                CutoffHz = spec[Fields.Cutoff].GetValueOrDefault().Si,
                SpeedMPerS = speedMPerS,
                StatedLossNpPerM = LossDbPerM / Physics.DecibelsPerNeper ?? double.NaN,
            }
            : new GuideMedium
            {
                CutoffHz = speedMPerS / _crossSection.CutoffWavelengthM,
                SpeedMPerS = speedMPerS,
                LossTangent = LossTangent,
                WallFactorPerM = _crossSection.WallFactorPerM,
                WallCutoffFactorPerM = _crossSection.WallCutoffFactorPerM,
                SurfaceOhmPerRootHz = Math.Sqrt(Math.PI * Physics.PermeabilityHPerM / _conductivitySPerM),
                RoughnessM = spec[Fields.Roughness]?.Si ?? 0,
                ReactanceShare = spec.WallReactance ? 1 : 0,
            };

        // A filling lowers the recommended band as it does the cutoff.
        Limits = new ModeLimits(
            Medium.CutoffHz,
            speedMPerS / _crossSection?.RivalWavelengthM ?? double.PositiveInfinity,
            spec.Size?.BandLowHz / index ?? 0,
            spec.Size?.BandHighHz / index ?? double.PositiveInfinity);
    }

    /// <summary>The name that the user gave, or else the definition.</summary>
    public string Name => Spec.Name ?? Definition;

    public string Shape => _crossSection?.Shape ?? (IsCoaxial ? "Coaxial" : "CutoffOnly");

    public double? WidthMm => _heightM is null ? null : Millimetres(SpanM);

    public double? HeightMm => Millimetres(_heightM);

    public double? DiameterMm => _heightM is null ? Millimetres(SpanM) : null;

    public string? Mode => _crossSection?.Mode;

    public double CutoffGHz => Medium.CutoffHz / 1e9;

    public double? NextCutoffGHz => Medium.SpeedMPerS / _crossSection?.NextWavelengthM / 1e9;

    public double? BandLowGHz => Limits.HasBand ? Limits.BandLowHz / 1e9 : null;

    public double? BandHighGHz => Limits.HasBand ? Limits.BandHighHz / 1e9 : null;

    public string? BandLetter => Spec.Size?.BandLetter;

    public string? OtherNames => Spec.Size is { Names.Length: > 1 } size ? string.Join(", ", size.Names.Skip(1)) : null;

    public double Permittivity => Spec[Fields.Permittivity]?.Si ?? 1;

    public double LossTangent => Spec[Fields.LossTangent]?.Si ?? 0;

    public string? Material => Spec.Material?.Name ?? (Spec[Fields.Conductivity] is null && _crossSection is not null ? WallMaterial.Copper.Name : null);

    public double? ConductivitySPerM => _crossSection is null ? null : _conductivitySPerM;

    public double ExpansionPpmPerK => Unit.PpmPerKelvin.FromSi(ExpansionPerK);

    public double RoughnessUm => Unit.Micrometre.FromSi(Medium.RoughnessM);

    public bool WallReactance => Medium.ReactanceShare > 0;

    public double? LossDbPerM => Spec[Fields.Loss]?.Si;

    /// <summary>Text that gives this guide wherever a name is taken.</summary>
    public string Definition => field ??= GuideText.Print(Spec);

    /// <summary>What a row must carry beside the name, for the guide to be rebuilt from it. Null where the name is enough.</summary>
    internal string? DefinitionBesideName => Spec.Name is null ? null : Definition;

    internal GuideSpec Spec { get; }

    internal GuideMedium Medium { get; }

    internal ModeLimits Limits { get; }

    internal double ExpansionPerK { get; }

    /// <summary>The dimension that sets the cutoff: the width or the diameter.</summary>
    internal double? SpanM { get; }

    internal bool IsCoaxial => Medium.CutoffHz == 0;

    public override string ToString() => Definition;

    internal bool IsSameAs(Waveguide other) => Definition == other.Definition;

    /// <summary>eta / sqrt(1 - x) for a TE mode, and eta sqrt(1 - x) for a TM mode.</summary>
    internal double WaveImpedanceOhmAt(double frequencyHz) =>
        Medium.FillingImpedanceOhm * Math.Pow(Medium.VelocityFactorAt(frequencyHz), _crossSection is { IsTransverseMagnetic: true } ? 1 : -1);

    /// <summary>The phase per metre of guide, for a signal that passes through it once or twice.</summary>
    internal double[] BetasRadPerM(double[] frequenciesHz, int passes, double widthFactor = 1)
    {
        GuideMedium medium = Medium.Widened(widthFactor);
        return Array.ConvertAll(frequenciesHz, f => passes * medium.PerMetreAt(f).PhaseRad);
    }

    private static double? Millimetres(double? metres) => metres is { } value ? Unit.Millimetre.FromSi(value) : null;
}
