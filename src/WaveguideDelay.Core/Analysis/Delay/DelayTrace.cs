using System.Runtime.CompilerServices;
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

    /// <summary>This delay with all the ripple that its single steps could stand for. It is a quick bound on what the aperture hides.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public DelayTrace WithRippleOfSingleSteps(PhaseNoise? noise)
    {
        // A single step shows at least 2 / pi of any ripple that the sweep can follow. Noise raises its crests by this many times its rms or more.
        const double MostUnderstatement = Math.PI / 2;
        const double LeastRaiseByNoise = 1.5;

        DelayTrace bySteps = FromPhase(Phase, Aperture.OfPoints(2));
        double[]? noiseS = noise?.DelaysS(bySteps.Apertures);
        double[]? modelS = ModelDelayS?.Plus(MostUnderstatement, bySteps.ModelDelayS!.Plus(-1, ModelDelayS));
        (double[] shownS, double[] byStepsS) = (DeviationS ?? DelayS, bySteps.DeviationS ?? bySteps.DelayS);
        double[] delayS = new double[shownS.Length];
        for (int i = 0; i < delayS.Length; i++)
        {
            double hiddenS = byStepsS[i] - shownS[i];
            double beyondNoiseS = Math.Max(0, Math.Abs(hiddenS) - (LeastRaiseByNoise * (noiseS?[i] ?? 0)));
            delayS[i] = (modelS?[i] ?? 0) + shownS[i] + (Math.Sign(hiddenS) * MostUnderstatement * beyondNoiseS);
        }

        return FromPhase(Phase, bySteps.Apertures, delayS, modelS);
    }

    public Series AsSeries(double[] values) => new(FrequenciesHz, values, Points.SegmentNumbers);

    private static DelayTrace FromPhase(PhaseTrace phase, ApertureBounds apertures, double[] delayS, double[]? modelDelayS) =>
        new(phase, apertures, delayS, modelDelayS, modelDelayS is null ? null : delayS.Plus(-1, modelDelayS));
}
