using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A phase's group delay through an aperture. The model's phase goes through the same aperture, so that the aperture itself causes no deviation.</summary>
/// <param name="DeviationS">Measured less model. Null, as the model's delay is, where there is no model.</param>
internal sealed record DelayTrace(PhaseTrace Phase, ApertureBounds Apertures, double[] DelayS, double[]? ModelDelayS, double[]? DeviationS)
{
    public SweepPoints Points => Phase.Points;

    public double[] FrequenciesHz => Points.FrequenciesHz;

    public IndexRange All => new(0, Points.Count);

    /// <summary>Whether this is an analyzer's own delay, with no aperture of ours.</summary>
    public bool IsAsSaved => Apertures.WidthHz(0) == 0;

    /// <summary>A saved delay has been through the analyzer's aperture, and goes through another only if the user chose one.</summary>
    public static DelayTrace FromPhase(PhaseTrace phase, Aperture aperture)
    {
        if (phase.Saved is { } saved && aperture == Aperture.Default)
        {
            int[] eachPoint = [.. Enumerable.Range(0, phase.Points.Count)];
            return FromPhase(phase, new ApertureBounds(phase.Points.FrequenciesHz, eachPoint, eachPoint), saved.DelayS, saved.ModelDelayS);
        }

        ApertureBounds apertures = aperture.BoundsOn(phase.Points);
        return FromPhase(phase, apertures, apertures.DelaysS(phase.LagRad), phase.ModelLagRad is null ? null : apertures.DelaysS(phase.ModelLagRad));
    }

    /// <summary>This delay, moved by some multiple of the way to that of single steps.</summary>
    public DelayTrace TowardsSingleSteps(double multiple)
    {
        DelayTrace bySteps = FromPhase(Phase, Aperture.OfPoints(2));
        double[] Moved(double[] from, double[] to) => from.Plus(multiple, to.Plus(-1, from));
        return FromPhase(Phase, bySteps.Apertures, Moved(DelayS, bySteps.DelayS), ModelDelayS is null ? null : Moved(ModelDelayS, bySteps.ModelDelayS!));
    }

    public Series AsSeries(double[] values) => new(FrequenciesHz, values, Points.SegmentNumbers);

    private static DelayTrace FromPhase(PhaseTrace phase, ApertureBounds apertures, double[] delayS, double[]? modelDelayS) =>
        new(phase, apertures, delayS, modelDelayS, modelDelayS is null ? null : delayS.Plus(-1, modelDelayS));
}
