using System.Runtime.CompilerServices;
using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>Finds the points that hold no signal, and so no phase. A weak point is kept if its neighbours are as weak and vary smoothly.</summary>
internal static class Dropouts
{
    // Only a point 20 dB below the strongest is looked at: above that, a fast ripple could be taken for noise.
    private const double WeakShare = 0.1;

    // A point 30 dB below those around it has dropped out.
    private const double DropoutShare = 0.03;

    // A point below this multiple of its neighbours' scatter may be noise alone.
    private const double NoiseMultiple = 6;
    private const int NeighboursEachSide = 16;

    [MethodImpl(HotLoop.Optimised)]
    public static bool[] Find(double[] magnitudes)
    {
        double weakLevel = WeakShare * magnitudes.Highest();
        bool[] isDropout = new bool[magnitudes.Length];
        for (int i = 0; i < magnitudes.Length; i++)
        {
            isDropout[i] = magnitudes[i] == 0 || (magnitudes[i] < weakLevel && magnitudes[i] < FloorAround(magnitudes, i));
        }

        return isDropout;
    }

    private static double FloorAround(double[] magnitudes, int point)
    {
        int first = Math.Max(0, point - NeighboursEachSide);
        int last = Math.Min(magnitudes.Length - 1, point + NeighboursEachSide);
        double[] around = magnitudes.Slice(new IndexRange(first, last - first + 1));
        double noiseShare = around.Length > NeighboursEachSide ? NoiseMultiple * RelativeScatter(around) : 0;
        return Math.Max(DropoutShare, noiseShare) * around.Median();
    }

    // Taken in the logarithm, where a filter's skirt or a guide below cutoff is smooth however steep it is.
    private static double RelativeScatter(double[] magnitudes) =>
        PointNoise.FromFourthDifferences(Array.ConvertAll(magnitudes, magnitude => Physics.Decibels(magnitude) / Physics.DecibelsPerNeper));
}
