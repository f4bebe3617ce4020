using WaveguideDelay.Acceptance;
using WaveguideDelay.Analysis;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>Whether one part met its limits. Scripts must test Passed, as the row itself is always truthy.</summary>
public sealed class PartVerdict
{
    internal PartVerdict(PartComparison comparison) => Comparison = comparison;

    public string Name => Comparison.Name;

    public bool Passed => Comparison.Passed;

    public string? Failures => Passed ? null : string.Join(". ", Comparison.Failures) + ".";

    public double? DelayErrorNs => Comparison.DelayErrorS.Ns();

    public double? SlopeErrorPercent => Comparison.SlopeErrorPercent.OrNull();

    public double? RippleNs => Comparison.RippleS.Ns();

    public double? InsertionLossDb => Comparison.InsertionLossDb.OrNull();

    public double? ReturnLossDb => Comparison.ReturnLossDb.OrNull();

    public string? Parameter => Comparison.Parameter?.ToString();

    public double? StartGHz => Comparison.StartHz.GHz();

    public double? StopGHz => Comparison.StopHz.GHz();

    public string? Aperture => Comparison.Plan?.Aperture.ToString();

    public WaveguideRun? Run => Comparison.Plan?.Model;

    public string Path => Comparison.Path;

    public string? Sha256 => Comparison.Sha256;

    internal PartComparison Comparison { get; }
}
