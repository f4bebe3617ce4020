using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveguideDelay.Numerics;

/// <summary>A curve's values at some places, and its derivatives there.</summary>
internal sealed record CurveSamples(Complex[] Values, Complex[] Slopes);

/// <summary>The B-splines of one degree on a set of knots. Beyond the outer knots, the first and the last polynomial go on.</summary>
/// <param name="knots">Sorted, with both ends.</param>
internal sealed class SplineBasis(int degree, double[] knots)
{
    // The recurrence needs each end repeated.
    private readonly double[] _padded = [.. Enumerable.Repeat(knots[0], degree), .. knots, .. Enumerable.Repeat(knots[knots.Length - 1], degree)];

    public int Degree => degree;

    public double[] Knots => knots;

    /// <summary>The number of B-splines, and so of a spline's coefficients.</summary>
    public int Count => knots.Length - 1 + degree;

    /// <summary>Fills in the degree + 1 B-splines that are not zero at a place, by the Cox-de Boor recurrence, and returns the index of the first.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public int Evaluate(double x, double[] values, double[] slopes)
    {
        int first = IntervalOf(x);
        int next = first + degree + 1;
        (values[0], slopes[0]) = (1, 0);
        for (int order = 1; order <= degree; order++)
        {
            double carried = 0;
            double lastScaled = 0;
            for (int i = 0; i < order; i++)
            {
                double low = _padded[next + i - order];
                double high = _padded[next + i];
                double scaled = values[i] / (high - low);
                values[i] = carried + ((high - x) * scaled);
                slopes[i] = order * (lastScaled - scaled);
                carried = (x - low) * scaled;
                lastScaled = scaled;
            }

            values[order] = carried;
            slopes[order] = order * lastScaled;
        }

        return first;
    }

    [MethodImpl(HotLoop.Optimised)]
    public CurveSamples Sample(Complex[] coefficients, double[] places)
    {
        var samples = new CurveSamples(new Complex[places.Length], new Complex[places.Length]);
        double[] values = new double[degree + 1];
        double[] slopes = new double[degree + 1];
        for (int i = 0; i < places.Length; i++)
        {
            int first = Evaluate(places[i], values, slopes);
            for (int j = 0; j <= degree; j++)
            {
                samples.Values[i] += coefficients[first + j].Times(values[j]);
                samples.Slopes[i] += coefficients[first + j].Times(slopes[j]);
            }
        }

        return samples;
    }

    [MethodImpl(HotLoop.Optimised)]
    private int IntervalOf(double x)
    {
        int low = 0;
        int high = knots.Length - 2;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = knots[middle] <= x ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}

internal sealed record Spline(SplineBasis Basis, Complex[] Coefficients)
{
    public CurveSamples At(double[] places) => Basis.Sample(Coefficients, places);
}
