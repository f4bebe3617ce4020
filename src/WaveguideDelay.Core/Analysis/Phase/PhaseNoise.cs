using System.Runtime.CompilerServices;
using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>The noise in a sweep's phase, as the sweep itself shows it. A receiver's noise is constant, so a weaker point's phase is noisier.</summary>
/// <param name="Floor">The rms noise along each axis of the complex plane, as a magnitude.</param>
/// <param name="ResampledVariance">What the files that were resampled add to a point's variance in a fit across the band.</param>
internal sealed record PhaseNoise(double Floor, double[] Magnitudes, double ResampledVariance)
{
    /// <summary>Noise may move a point by this many times its rms: the worst of thousands is four times it, and the rms is only an estimate.</summary>
    public const double PeakFactor = 6;

    /// <summary>At a point of typical strength.</summary>
    public double TypicalRad => Floor / Magnitudes.Median();

    /// <summary>The noise of a point, were all of it independent, that gives a fit across the band its true standard error.</summary>
    public double InFitRad => Math.Sqrt(Math.Pow(TypicalRad, 2) + ResampledVariance);

    /// <summary>Null where there are too few points to tell, and for a saved delay, which an unknown aperture has smoothed.</summary>
    public static PhaseNoise? Estimate(PhaseTrace phase, IEnumerable<ResampledNoise?> ofCorrections)
    {
        if (phase.Saved is not null)
        {
            return null;
        }

        double floor = PointNoise.Estimate(phase.Points.FrequenciesHz, phase.ExcessRad(), phase.Points.Segments, phase.Phases.Magnitudes);

        // A thru's noise is in the part and in its golden part alike, and drops out of their difference.
        IEnumerable<ResampledNoise?> resampled = phase.Golden is null ? ofCorrections : [phase.Golden.Noise];
        return double.IsNaN(floor) ? null : new PhaseNoise(floor, phase.Phases.Magnitudes, resampled.Sum(noise => noise?.VarianceInFit ?? 0));
    }

    /// <summary>Phase noise s at each end of an aperture w gives sqrt(2) s / (2 pi w) in the delay, rms.</summary>
    public double TypicalDelayS(DelayTrace delay)
    {
        double typicalRad = TypicalRad;
        return DelayS(typicalRad, typicalRad, delay.Apertures.TypicalWidthHz(delay.All));
    }

    /// <summary>The rms at each point. It is larger where the aperture is cut short.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public double[] DelaysS(ApertureBounds apertures)
    {
        double[] noiseS = new double[Magnitudes.Length];
        for (int i = 0; i < noiseS.Length; i++)
        {
            noiseS[i] = DelayS(Floor / Magnitudes[apertures.First[i]], Floor / Magnitudes[apertures.Last[i]], apertures.WidthHz(i));
        }

        return noiseS;
    }

    /// <summary>How far noise could have moved the delay at each point.</summary>
    public double[] AllowancesS(ApertureBounds apertures) => Array.ConvertAll(DelaysS(apertures), rmsS => PeakFactor * rmsS);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double DelayS(double firstRad, double lastRad, double widthHz) => Samples.InQuadrature(firstRad, lastRad) / (Physics.TurnRad * widthHz);
}
