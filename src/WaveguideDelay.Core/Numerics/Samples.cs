using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace WaveguideDelay.Numerics;

/// <summary>Small operations on arrays of samples.</summary>
internal static class Samples
{
    public static double PeakToPeak(this double[] values) => values.Highest() - values.Lowest();

    [MethodImpl(HotLoop.Optimised)]
    public static double Lowest(this double[] values)
    {
        double lowest = double.PositiveInfinity;
        foreach (double value in values)
        {
            lowest = value < lowest ? value : lowest;
        }

        return lowest;
    }

    [MethodImpl(HotLoop.Optimised)]
    public static double Highest(this double[] values)
    {
        double highest = double.NegativeInfinity;
        foreach (double value in values)
        {
            highest = value > highest ? value : highest;
        }

        return highest;
    }

    [MethodImpl(HotLoop.Optimised)]
    public static double Dot(this double[] first, double[] second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    /// <summary>first + factor * second, as a new array.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static double[] Plus(this double[] first, double factor, double[] second)
    {
        double[] sum = new double[first.Length];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = first[i] + (factor * second[i]);
        }

        return sum;
    }

    public static Complex[] Plus(this Complex[] first, Complex factor, Complex[] second) => ((Complex[])first.Clone()).Add(factor, second);

    /// <summary>Adds factor * second to the first array itself, and returns that.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static Complex[] Add(this Complex[] first, Complex factor, Complex[] second)
    {
        for (int i = 0; i < first.Length; i++)
        {
            first[i] += factor * second[i];
        }

        return first;
    }

    /// <summary>The product with a real factor. On netstandard2.0, the * operator makes the factor complex, and so does twice the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Times(this Complex value, double factor) => new(value.Real * factor, value.Imaginary * factor);

    [MethodImpl(HotLoop.Optimised)]
    public static double MeanOf(this double[] values, IndexRange range)
    {
        double sum = 0;
        for (int i = range.Start; i < range.End; i++)
        {
            sum += values[i];
        }

        return sum / range.Count;
    }

    [MethodImpl(HotLoop.Optimised)]
    public static double MeanBy(this double[] values, double[] weights)
    {
        (double sum, double total) = (0, 0);
        for (int i = 0; i < values.Length; i++)
        {
            sum += weights[i] * values[i];
            total += weights[i];
        }

        return sum / total;
    }

    /// <summary>
    /// The width that each of some sorted places stands for: halfway to each neighbour in its segment. Repeated places split theirs.
    /// </summary>
    /// <param name="endsAtEdges">Whether a segment ends at its outer places, and not half a step further, where even steps count alike.</param>
    [MethodImpl(HotLoop.Optimised)]
    public static double[] Shares(this double[] sorted, IndexRange[] segments, bool endsAtEdges)
    {
        double[] shares = new double[sorted.Length];
        foreach (IndexRange segment in segments)
        {
            int end;
            for (int first = segment.Start; first < segment.End; first = end)
            {
                end = first + 1;
                while (end < segment.End && sorted[end] == sorted[first])
                {
                    end++;
                }

                bool isOuter = first == segment.Start || end == segment.End;
                double between = sorted[Math.Min(end, segment.Last)] - sorted[Math.Max(first - 1, segment.Start)];
                double share = between == 0 ? sorted.MedianStep() : between * (isOuter && !endsAtEdges ? 1 : 0.5);
                for (int i = first; i < end; i++)
                {
                    shares[i] = share / (end - first);
                }
            }
        }

        return shares;
    }

    /// <summary>The values less the mean of their group, as a new array.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static double[] Centred(this double[] values, IndexRange[] groups, double[]? weights = null)
    {
        double[] centred = (double[])values.Clone();
        foreach (IndexRange group in groups)
        {
            double mean = weights is null ? values.MeanOf(group) : values.Slice(group).MeanBy(weights.Slice(group));
            for (int i = group.Start; i < group.End; i++)
            {
                centred[i] -= mean;
            }
        }

        return centred;
    }

    /// <summary>The upper of the two middle values, where there are two.</summary>
    public static double Median(this IEnumerable<double> values)
    {
        double[] copy = [.. values];
        return ArrayStatistics.OrderStatisticInplace(copy, (copy.Length / 2) + 1);
    }

    public static double[] Negated(this double[] values) => Array.ConvertAll(values, value => -value);

    public static double Span(this double[] sorted) => sorted[sorted.Length - 1] - sorted[0];

    /// <summary>The squared magnitude.</summary>
    public static double Power(this Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    [MethodImpl(HotLoop.Optimised)]
    public static double[] Magnitudes(this Complex[] values)
    {
        double[] magnitudes = new double[values.Length];
        for (int i = 0; i < magnitudes.Length; i++)
        {
            magnitudes[i] = Math.Sqrt(values[i].Power());
        }

        return magnitudes;
    }

    [MethodImpl(HotLoop.Optimised)]
    public static T[] Pick<T>(this T[] values, int[] indices)
    {
        var picked = new T[indices.Length];
        for (int i = 0; i < picked.Length; i++)
        {
            picked[i] = values[indices[i]];
        }

        return picked;
    }

    /// <summary>Copies a range of the array. If the range is the whole array, returns the array itself.</summary>
    public static T[] Slice<T>(this T[] values, IndexRange range)
    {
        if (range.Count == values.Length)
        {
            return values;
        }

        var slice = new T[range.Count];
        Array.Copy(values, range.Start, slice, 0, range.Count);
        return slice;
    }

    /// <summary>How many different values a sorted array holds.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static int CountDistinct(this double[] sorted)
    {
        int count = Math.Min(1, sorted.Length);
        for (int i = 1; i < sorted.Length; i++)
        {
            count += sorted[i] != sorted[i - 1] ? 1 : 0;
        }

        return count;
    }

    /// <summary>The difference between each value and the next.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static double[] Steps(this double[] values)
    {
        double[] steps = new double[values.Length - 1];
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = values[i + 1] - values[i];
        }

        return steps;
    }

    /// <summary>The same values, with each step cut into a number of equal parts that may depend on its size.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static double[] Subdivided(this double[] sorted, Func<double, int> partsOfStep)
    {
        var finer = new List<double>(sorted.Length);
        for (int i = 1; i < sorted.Length; i++)
        {
            double step = sorted[i] - sorted[i - 1];
            int parts = partsOfStep(step);
            for (int part = 0; part < parts; part++)
            {
                finer.Add(sorted[i - 1] + (step * part / parts));
            }
        }

        finer.Add(sorted[sorted.Length - 1]);
        return [.. finer];
    }

    /// <summary>The typical step of a sorted array, from a sample of its steps. Zero where all of its values are equal.</summary>
    public static double MedianStep(this double[] sorted)
    {
        int stride = Math.Max(1, sorted.Length / 64) | 1;
        var steps = new List<double>();
        int next = 1;
        while (next < sorted.Length)
        {
            double step = sorted[next] - sorted[next - 1];
            if (step > 0)
            {
                steps.Add(step);
            }

            next += step > 0 ? stride : 1;
        }

        steps.Sort();
        return steps.Count > 0 ? steps[steps.Count / 2] : 0;
    }

    /// <summary>
    /// Approximates the value of Student's t that is as unlikely as 3 sigma of a normal distribution. It is more than 3 because a few
    /// points may by chance show far less noise than there is.
    /// </summary>
    public static double ThreeSigmas(int degreesOfFreedom) => 3 * (1 + (2.5 / degreesOfFreedom) + (17.0 / degreesOfFreedom / degreesOfFreedom));

    /// <summary>The least peak to peak that is left when each value may move by its allowance.</summary>
    public static double LeastPeakToPeak(this double[] values, double[] allowances) =>
        Math.Max(0, values.Plus(-1, allowances).Highest() - values.Plus(1, allowances).Lowest());

    /// <summary>How many values at the start meet a condition that no later one meets. It is a binary search.</summary>
    public static int CountLeading(this double[] sorted, Func<double, bool> isLeading)
    {
        int low = 0;
        int high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = isLeading(sorted[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public static double InQuadrature(double first, double second) => Math.Sqrt((first * first) + (second * second));

    public static int NextPowerOfTwo(double atLeast) => 1 << (int)Math.Ceiling(Math.Log(Math.Max(atLeast, 1), 2));
}
