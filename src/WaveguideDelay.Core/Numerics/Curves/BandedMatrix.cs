using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveguideDelay.Numerics;

/// <summary>
/// A positive definite band matrix, factored as L D L'. The normal equations of a spline are one. A dense solver would take the cube of
/// the number of knots, where this takes time in proportion to it.
/// </summary>
internal sealed class BandedMatrix
{
    // A pivot that rounding has all but cancelled is held at this share of its diagonal element.
    private const double LeastPivotShare = 1e-14;

    private readonly double[,] _factors;
    private readonly int _size;
    private readonly int _width;

    /// <param name="band">Element [i, k] is that of row i + k and column i. It is overwritten.</param>
    [MethodImpl(HotLoop.Optimised)]
    public BandedMatrix(double[,] band)
    {
        (_factors, _size, _width) = (band, band.GetLength(0), band.GetLength(1));
        double[] diagonal = [.. Enumerable.Range(0, _size).Select(i => band[i, 0])];
        for (int i = 0; i < _size; i++)
        {
            double pivot = band[i, 0] = Math.Max(band[i, 0], LeastPivotShare * diagonal[i]);
            for (int k = 1; k < WidthAt(i); k++)
            {
                double factor = band[i, k] / pivot;
                for (int m = k; m < WidthAt(i); m++)
                {
                    band[i + k, m - k] -= factor * band[i, m];
                }

                band[i, k] = factor;
            }
        }
    }

    /// <summary>Overwrites the right-hand side with the solution, and returns it.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public Complex[] Solve(Complex[] vector)
    {
        for (int i = 0; i < _size; i++)
        {
            for (int k = 1; k < WidthAt(i); k++)
            {
                vector[i + k] -= vector[i].Times(_factors[i, k]);
            }
        }

        for (int i = _size - 1; i >= 0; i--)
        {
            vector[i] = vector[i].Times(1 / _factors[i, 0]);
            for (int k = 1; k < WidthAt(i); k++)
            {
                vector[i] -= vector[i + k].Times(_factors[i, k]);
            }
        }

        return vector;
    }

    /// <summary>The elements of the inverse that lie within the band, by Takahashi's recurrence, laid out as the matrix was.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public double[,] InverseWithinBand()
    {
        double[,] inverse = new double[_size, _width];
        for (int i = _size - 1; i >= 0; i--)
        {
            for (int k = WidthAt(i) - 1; k >= 0; k--)
            {
                double element = k == 0 ? 1 / _factors[i, 0] : 0;
                for (int m = 1; m < WidthAt(i); m++)
                {
                    element -= _factors[i, m] * inverse[i + Math.Min(k, m), Math.Abs(k - m)];
                }

                inverse[i, k] = element;
            }
        }

        return inverse;
    }

    private int WidthAt(int row) => Math.Min(_width, _size - row);
}
