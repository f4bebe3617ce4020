using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A phase's group delay through an aperture. The model's phase goes through the same aperture, so that the aperture itself causes no deviation.</summary>
/// <param name="DeviationS">Measured less model. Null, as the model's delay is, where there is no model.</param>
internal sealed record DelayTrace(PhaseTrace Phase, Windows Windows, double[] DelayS, double[]? ModelDelayS, double[]? DeviationS)
{
    public SweepPoints Points => Phase.Points;

    public double[] FrequenciesHz => Points.FrequenciesHz;

    public Stretch All => new(0, Points.Count);

    /// <summary>Whether this is an analyzer's own delay, with no aperture of ours.</summary>
    public bool IsAsSaved => Windows.WidthHz(0) == 0;

    /// <summary>A saved delay has been through the analyzer's aperture, and goes through another only if the user chose one.</summary>
    public static DelayTrace Of(PhaseTrace phase, Aperture aperture)
    {
        if (phase.Saved is { } saved && aperture == Aperture.Default)
        {
            int[] eachPoint = [.. Enumerable.Range(0, phase.Points.Count)];
            return Of(phase, new Windows(phase.Points.FrequenciesHz, eachPoint, eachPoint), saved.DelayS, saved.ModelDelayS);
        }

        Windows windows = aperture.WindowsOn(phase.Points);
        return Of(phase, windows, windows.DelaysS(phase.LagRad), phase.ModelLagRad is null ? null : windows.DelaysS(phase.ModelLagRad));
    }

    public Series AsSeries(double[] values) => new(FrequenciesHz, values, Points.SegmentNumbers);

    private static DelayTrace Of(PhaseTrace phase, Windows windows, double[] delayS, double[]? modelDelayS) =>
        new(phase, windows, delayS, modelDelayS, modelDelayS is null ? null : delayS.Plus(-1, modelDelayS));
}
