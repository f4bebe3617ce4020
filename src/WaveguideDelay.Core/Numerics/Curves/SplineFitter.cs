using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveguideDelay.Numerics;

/// <summary>Fits splines with one set of knots to any values at the same points, by weighted least squares.</summary>
internal sealed class SplineFitter
{
    private readonly double[] _weights;
    private readonly int _width;

    // For each point, the first B-spline that is not zero there, and the values of it and the following ones.
    private readonly int[] _firsts;
    private readonly double[] _rows;
    private readonly BandedMatrix _normal;

    /// <param name="places">Sorted and distinct.</param>
    /// <param name="innerKnots">The sorted indices of the points that are knots, without the two ends.</param>
    [MethodImpl(HotLoop.Optimised)]
    public SplineFitter(double[] places, double[] weights, int degree, int[] innerKnots)
    {
        InnerKnots = innerKnots;
        Basis = new SplineBasis(degree, [places[0], .. places.Pick(innerKnots), places[places.Length - 1]]);
        (_weights, _width) = (weights, degree + 1);
        _firsts = new int[places.Length];
        _rows = new double[places.Length * _width];

        double[,] band = new double[Basis.Count, _width];
        double[] values = new double[_width];
        double[] slopes = new double[_width];
        for (int i = 0; i < places.Length; i++)
        {
            int first = _firsts[i] = Basis.Evaluate(places[i], values, slopes);
            for (int j = 0; j < _width; j++)
            {
                _rows[(i * _width) + j] = values[j];
                double weighted = weights[i] * values[j];
                for (int k = j; k < _width; k++)
                {
                    band[first + j, k - j] += weighted * values[k];
                }
            }
        }

        _normal = new BandedMatrix(band);
    }

    public SplineBasis Basis { get; }

    public int[] InnerKnots { get; }

    /// <summary>The points at each end that cannot be knots, as the first and the last polynomial would be left too few.</summary>
    public static int PointsAtEachEnd(int degree) => (degree / 2) + 1;

    [MethodImpl(HotLoop.Optimised)]
    public Spline Fit(Complex[] values)
    {
        var projections = new Complex[Basis.Count];
        for (int i = 0; i < values.Length; i++)
        {
            Complex weighted = values[i].Times(_weights[i]);
            for (int j = 0; j < _width; j++)
            {
                projections[_firsts[i] + j] += weighted.Times(_rows[(i * _width) + j]);
            }
        }

        return new Spline(Basis, _normal.Solve(projections));
    }

    /// <summary>The values of one of this fitter's splines at the points.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public Complex[] AtPoints(Spline spline)
    {
        var values = new Complex[_firsts.Length];
        for (int i = 0; i < values.Length; i++)
        {
            Complex sum = Complex.Zero;
            for (int j = 0; j < _width; j++)
            {
                sum += spline.Coefficients[_firsts[i] + j].Times(_rows[(i * _width) + j]);
            }

            values[i] = sum;
        }

        return values;
    }

    /// <summary>The spline that best fits some values, less those values.</summary>
    public Complex[] MisfitOf(Complex[] values) => AtPoints(Fit(values)).Add(-1, values);

    /// <summary>The standard errors of a fitted spline and of its slope at some places, if a point of weight 1 had noise of 1.</summary>
    public (double[] OfValues, double[] OfSlopes) Sensitivities(double[] places)
    {
        double[,] inverse = _normal.InverseWithinBand();
        (double[] ofValues, double[] ofSlopes) = (new double[places.Length], new double[places.Length]);
        (double[] values, double[] slopes) = (new double[_width], new double[_width]);
        for (int i = 0; i < places.Length; i++)
        {
            int first = Basis.Evaluate(places[i], values, slopes);
            ofValues[i] = Sensitivity(inverse, first, values);
            ofSlopes[i] = Sensitivity(inverse, first, slopes);
        }

        return (ofValues, ofSlopes);
    }

    /// <summary>The same for a weighted sum of the slopes at some places.</summary>
    public double SensitivityOfSlopes(double[] places, double[] factors)
    {
        var sum = new Complex[Basis.Count];
        (double[] values, double[] slopes) = (new double[_width], new double[_width]);
        for (int i = 0; i < places.Length; i++)
        {
            int first = Basis.Evaluate(places[i], values, slopes);
            for (int j = 0; j < _width; j++)
            {
                sum[first + j] += factors[i] * slopes[j];
            }
        }

        return Math.Sqrt(_normal.Solve([.. sum]).Zip(sum, (solved, given) => solved.Real * given.Real).Sum());
    }

    [MethodImpl(HotLoop.Optimised)]
    private static double Sensitivity(double[,] inverse, int first, double[] row)
    {
        double variance = 0;
        for (int j = 0; j < row.Length; j++)
        {
            for (int k = 0; k < row.Length; k++)
            {
                variance += row[j] * row[k] * inverse[first + Math.Min(j, k), Math.Abs(j - k)];
            }
        }

        return Math.Sqrt(Math.Abs(variance));
    }
}
