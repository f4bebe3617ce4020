namespace WaveguideDelay.Numerics;

/// <summary>Small operations on arrays of samples.</summary>
internal static class Samples
{
    public static double PeakToPeak(this double[] values)
    {
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        foreach (double value in values)
        {
            lowest = value < lowest ? value : lowest;
            highest = value > highest ? value : highest;
        }

        return highest - lowest;
    }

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
    public static double[] Plus(this double[] first, double factor, double[] second)
    {
        double[] sum = new double[first.Length];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = first[i] + (factor * second[i]);
        }

        return sum;
    }

    /// <summary>The values less their mean, as a new array.</summary>
    public static double[] Centred(this double[] values)
    {
        double mean = 0;
        foreach (double value in values)
        {
            mean += value;
        }

        mean /= values.Length;
        double[] centred = new double[values.Length];
        for (int i = 0; i < centred.Length; i++)
        {
            centred[i] = values[i] - mean;
        }

        return centred;
    }

    /// <summary>A part of the array. The whole is not copied.</summary>
    public static T[] Slice<T>(this T[] values, int start, int count)
    {
        if (count == values.Length)
        {
            return values;
        }

        var slice = new T[count];
        Array.Copy(values, start, slice, 0, count);
        return slice;
    }

    /// <summary>How many different values a sorted array holds.</summary>
    public static int CountDistinct(this double[] sorted)
    {
        int count = Math.Min(1, sorted.Length);
        for (int i = 1; i < sorted.Length; i++)
        {
            count += sorted[i] != sorted[i - 1] ? 1 : 0;
        }

        return count;
    }

    /// <summary>The typical step of a sorted array, from a sample of its steps. Zero where all of its values are equal.</summary>
    public static double MedianStep(this double[] sorted)
    {
        int stride = Math.Max(1, sorted.Length / 64) | 1;
        var steps = new List<double>();
        for (int i = 1; i < sorted.Length; i += sorted[i] > sorted[i - 1] ? stride : 1)
        {
            if (sorted[i] > sorted[i - 1])
            {
                steps.Add(sorted[i] - sorted[i - 1]);
            }
        }

        steps.Sort();
        return steps.Count > 0 ? steps[steps.Count / 2] : 0;
    }

    public static int NextPowerOfTwo(double atLeast) => 1 << (int)Math.Ceiling(Math.Log(Math.Max(atLeast, 1), 2));
}
