using WaveguideDelay.Splicing;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>The nominal, worst-case and root-sum-square delay, slope and phase of a run.</summary>
public sealed class ToleranceSpread
{
    private readonly ToleranceAnalysis _analysis;

    internal ToleranceSpread(ToleranceAnalysis analysis) => _analysis = analysis;

    public WaveguideRun Run => _analysis.Run;

    public double FrequencyGHz => _analysis.FrequencyHz / 1e9;

    public string Status => Run.Limits.StatusAt(_analysis.FrequencyHz).ToString();

    public double? WidthToleranceMm => _analysis.Tolerances.WidthM.Mm();

    public double? LengthToleranceMm => _analysis.Tolerances.LengthM.Mm();

    public double TemperatureChangeK => _analysis.Tolerances.TemperatureK;

    public double? GroupDelayNs => _analysis.Nominal.DelayS.Ns();

    public double? MinGroupDelayNs => _analysis.Minimum.DelayS.Ns();

    public double? MaxGroupDelayNs => _analysis.Maximum.DelayS.Ns();

    public double? RssGroupDelayNs => _analysis.RootSumSquare.DelayS.Ns();

    public double? SlopeNsPerGHz => _analysis.Nominal.SlopeSPerHz.NsPerGHz();

    public double? MinSlopeNsPerGHz => _analysis.Minimum.SlopeSPerHz.NsPerGHz();

    public double? MaxSlopeNsPerGHz => _analysis.Maximum.SlopeSPerHz.NsPerGHz();

    public double? RssSlopeNsPerGHz => _analysis.RootSumSquare.SlopeSPerHz.NsPerGHz();

    public double? PhaseDeg => _analysis.Nominal.PhaseRad.Deg();

    public double? MinPhaseDeg => _analysis.Minimum.PhaseRad.Deg();

    public double? MaxPhaseDeg => _analysis.Maximum.PhaseRad.Deg();

    public double? RssPhaseDeg => _analysis.RootSumSquare.PhaseRad.Deg();
}
