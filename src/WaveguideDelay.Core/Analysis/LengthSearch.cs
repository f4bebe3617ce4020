using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>
/// Finds a length without unwrapping. The sum of S exp(j beta L) peaks at the true L, and it is a Fourier transform
/// in beta: so the points are binned by beta, and one transform tries every length.
/// </summary>
internal static class LengthSearch
{
    private const int MostBins = 1 << 17;
    private const int Oversampling = 4;

    public static double CoherentPeakM(double[] wrappedLagRad, double[] betaRadPerM, double longestM)
    {
        // A bin turns the longest length by a quarter turn. A wide band at a high frequency shortens that length.
        double lowest = betaRadPerM.Min();
        double span = betaRadPerM.Max() - lowest;
        double binRadPerM = Math.Max(Physics.TurnRad / (4 * longestM), span / (MostBins - 2));
        var bins = new Complex[Oversampling * Samples.NextPowerOfTwo(Math.Min(MostBins, (span / binRadPerM) + 2))];
        for (int i = 0; i < betaRadPerM.Length; i++)
        {
            double place = (betaRadPerM[i] - lowest) / binRadPerM;
            int below = (int)place;
            Complex value = Complex.FromPolarCoordinates(1, -wrappedLagRad[i]);
            bins[below] += value * (below + 1 - place);
            bins[below + 1] += value * (place - below);
        }

        Fourier.Inverse(bins, FourierOptions.NoScaling);

        // Sharing a point between two bins weakens the longer lengths by sinc^2, which is undone here.
        double[] strengths = [.. Enumerable.Range(0, bins.Length / 4).Select(i => bins[i].Magnitude / Math.Pow(MathNet.Numerics.Trig.Sinc((double)i / bins.Length), 2))];
        int peak = Array.IndexOf(strengths, strengths.Max());
        return Physics.TurnRad * peak / (bins.Length * binRadPerM);
    }
}
