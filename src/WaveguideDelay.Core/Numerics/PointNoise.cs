using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.IntegralTransforms;

namespace WaveguideDelay.Numerics;

/// <summary>
/// Estimates the rms of white noise on a trace. Each point's offset from the line between its two neighbours is free of the trace's
/// smooth shape. Ripple remains in those offsets, but it fills only a few bins of their spectrum, so the median bin measures the noise.
/// </summary>
internal static class PointNoise
{
    private const int MinOffsets = 12;
    private const int LongestBlock = 256;
    private const int MaxBlocks = 6;

    // An offset is x1 - (x0 + x2) / 2, which has 1.5 times the variance of a point.
    private const double OffsetVariance = 1.5;

    // For Gaussian noise, the median size of a fourth difference over the rms: 0.6745 sqrt(70).
    private const double MedianFourthDifference = 5.643;

    /// <summary>A quicker estimate from five or more even steps. It leaves out a smooth shape and a few sharp points, but no fast ripple.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static double FromFourthDifferences(double[] values)
    {
        double[] sizes = new double[values.Length - 4];
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = Math.Abs(values[i] - (4 * values[i + 1]) + (6 * values[i + 2]) - (4 * values[i + 3]) + values[i + 4]);
        }

        return sizes.Median() / MedianFourthDifference;
    }

    /// <summary>The rms noise of one point, or NaN if there are too few points to tell.</summary>
    /// <param name="weights">What to multiply each point's noise by, where it is known to vary along the sweep.</param>
    public static double Estimate(double[] sortedX, double[] values, IndexRange[] segments, double[]? weights = null)
    {
        List<double> offsets = OffsetsFromNeighbours(sortedX, values, segments, weights);
        if (offsets.Count < MinOffsets)
        {
            return double.NaN;
        }

        double[] window = HannWindow(Math.Min(offsets.Count, LongestBlock));
        int blocks = Math.Min(MaxBlocks, (offsets.Count + window.Length - 1) / window.Length);
        var powers = new List<double>();
        for (int block = 0; block < blocks; block++)
        {
            long start = (long)block * (offsets.Count - window.Length) / Math.Max(1, blocks - 1);
            AddPowers(offsets, (int)start, window, powers);
        }

        // A bin's power is exponentially distributed, with a median of ln 2 times its mean.
        return Math.Sqrt(powers.Median() / Math.Log(2));
    }

    // Each offset is scaled to have the variance of one point, even where the steps are uneven.
    [MethodImpl(HotLoop.Optimised)]
    private static List<double> OffsetsFromNeighbours(double[] sortedX, double[] values, IndexRange[] segments, double[]? weights)
    {
        var offsets = new List<double>(values.Length);
        foreach (IndexRange segment in segments)
        {
            for (int i = segment.Start + 1; i < segment.Last; i++)
            {
                double span = sortedX[i + 1] - sortedX[i - 1];
                double fraction = span > 0 ? (sortedX[i] - sortedX[i - 1]) / span : 0.5;
                double onLine = values[i - 1] + (fraction * (values[i + 1] - values[i - 1]));
                double variance = 1 + (fraction * fraction) + ((1 - fraction) * (1 - fraction));
                offsets.Add((values[i] - onLine) * (weights?[i] ?? 1) / Math.Sqrt(variance));
            }
        }

        return offsets;
    }

    private static double[] HannWindow(int length)
    {
        double[] window = new double[length];
        for (int i = 0; i < length; i++)
        {
            window[i] = 1 - Math.Cos(2 * Math.PI * (i + 0.5) / length);
        }

        return window;
    }

    // Adds each bin's estimate of the variance of a point. The lowest quarter of the bins is skipped, as some of the smooth shape
    // remains there.
    [MethodImpl(HotLoop.Optimised)]
    private static void AddPowers(List<double> offsets, int start, double[] window, List<double> powers)
    {
        var bins = new Complex[Samples.NextPowerOfTwo(window.Length)];
        for (int i = 0; i < window.Length; i++)
        {
            bins[i] = offsets[start + i] * window[i];
        }

        Fourier.Forward(bins, FourierOptions.NoScaling);
        double windowPower = window.Dot(window);
        for (int bin = bins.Length / 8; bin < bins.Length / 2; bin++)
        {
            double offsetGain = 1 - Math.Cos(2 * Math.PI * bin / bins.Length);
            powers.Add(bins[bin].Power() * OffsetVariance / (windowPower * offsetGain * offsetGain));
        }
    }
}
