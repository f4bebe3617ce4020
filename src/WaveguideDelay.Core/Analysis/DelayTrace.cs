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

    public static DelayTrace Of(PhaseTrace phase, Aperture aperture)
    {
        Windows windows = aperture.WindowsOn(phase.Points);
        double[] delayS = windows.DelaysS(phase.LagRad);
        if (phase.ModelLagRad is null)
        {
            return new DelayTrace(phase, windows, delayS, null, null);
        }

        double[] modelDelayS = windows.DelaysS(phase.ModelLagRad);
        return new DelayTrace(phase, windows, delayS, modelDelayS, delayS.Plus(-1, modelDelayS));
    }

    public Series AsSeries(double[] values) => new(FrequenciesHz, values, Points.SegmentNumbers);
}
