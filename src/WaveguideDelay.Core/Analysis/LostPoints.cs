using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>Finds the points of a trace that hold no signal, and so no phase. A weak point among others as weak and smooth is sound.</summary>
internal static class LostPoints
{
    // Only a point 20 dB below the strongest is looked at: above that, a fast ripple could be taken for noise.
    private const double SuspectShare = 0.1;

    // A point 30 dB below those around it has dropped out.
    private const double DropoutShare = 0.03;

    // Noise alone is seldom six times the scatter of its magnitude.
    private const double NoiseMultiple = 6;
    private const int NeighboursEachSide = 12;

    // For Gaussian noise, the median size of x0 - 2 x1 + x2 over the rms of x: 0.6745 sqrt(6).
    private const double MedianSecondDifference = 1.652;

    public static bool[] In(double[] magnitudes)
    {
        double suspectLevel = magnitudes.Length > 0 ? SuspectShare * magnitudes.Max() : 0;
        bool[] isLost = new bool[magnitudes.Length];
        for (int i = 0; i < magnitudes.Length; i++)
        {
            isLost[i] = magnitudes[i] == 0 || (magnitudes[i] < suspectLevel && magnitudes[i] < FloorAround(magnitudes, i));
        }

        return isLost;
    }

    private static double FloorAround(double[] magnitudes, int point)
    {
        int first = Math.Max(0, point - NeighboursEachSide);
        int last = Math.Min(magnitudes.Length - 1, point + NeighboursEachSide);
        double[] around = magnitudes.Slice(new Stretch(first, last - first + 1));
        double dropoutLevel = DropoutShare * around.Median();
        return around.Length > NeighboursEachSide ? Math.Max(dropoutLevel, NoiseMultiple * Scatter(around)) : dropoutLevel;
    }

    private static double Scatter(double[] values)
    {
        double[] sizes = new double[values.Length - 2];
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = Math.Abs(values[i] - (2 * values[i + 1]) + values[i + 2]);
        }

        return sizes.Median() / MedianSecondDifference;
    }
}
