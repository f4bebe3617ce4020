using WaveguideDelay.Guides;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>A guide or a run at one frequency.</summary>
public sealed class Dispersion
{
    internal readonly DispersionPoint Point;

    internal Dispersion(in DispersionPoint point) => Point = point;

    public string Waveguide => Guide?.Name ?? Point.Run.ToString();

    public double FrequencyGHz => Point.FrequencyHz / 1e9;

    public double LengthM => Point.Run.LengthM;

    public string Status => Point.Status.ToString();

    public double CutoffGHz => Point.Run.Limits.CutoffHz / 1e9;

    public double? BetaRadPerM => Point.PerMetre.PhaseRad.OrNull();

    public double? GuideWavelengthMm => (Point.GuideWavelengthM * 1e3).OrNull();

    public double? GroupVelocityMPerS => Point.GroupVelocityMPerS.OrNull();

    public double? PhaseVelocityMPerS => Point.PhaseVelocityMPerS.OrNull();

    public double? UnitDelayNsPerM => Point.PerMetre.DelayS.Ns();

    public double? UnitSlopeNsPerGHzPerM => Point.PerMetre.SlopeSPerHz.NsPerGHz();

    public double? GroupDelayNs => Point.Total.DelayS.Ns();

    public double? SlopeNsPerGHz => Point.Total.SlopeSPerHz.NsPerGHz();

    public double? CurvatureNsPerGHz2 => (Point.Total.CurvatureSPerHz2 * 1e9).NsPerGHz();

    public double? PhaseDeg => Point.Total.PhaseRad.Deg();

    public double? ImpedanceOhm => Point.ImpedanceOhm.OrNull();

    public double? LossDb => Point.Total.LossNp.Db();

    public double? BandwidthMHz => Point.BandwidthHz.MHz();

    public double? DelayVariationNs => Point.DelayVariationS.Ns();

    public double? ExactDelayVariationNs => Point.ExactDelayVariationS.Ns();

    public double? LinearPhaseDeg => Point.LinearPhaseDeg.OrNull();

    public double? ParabolicPhaseDeg => Point.ParabolicPhaseDeg.OrNull();

    public string? Definition => Guide?.DefinitionBesideName;

    private Waveguide? Guide => Point.Run.UniformGuide;
}
