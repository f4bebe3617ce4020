using System.Numerics;
using MathNet.Numerics.Interpolation;

namespace WaveguideDelay.Numerics;

/// <summary>Cubic splines through a smooth function that is costly to compute at every point.</summary>
internal static class Splines
{
    /// <param name="knots">Sorted, and three or more.</param>
    public static Func<double, Complex> Through(double[] knots, Complex[] values)
    {
        const SplineBoundaryCondition Ends = SplineBoundaryCondition.ParabolicallyTerminated;
        var real = CubicSpline.InterpolateBoundariesSorted(knots, Array.ConvertAll(values, value => value.Real), Ends, 0, Ends, 0);
        var imaginary = CubicSpline.InterpolateBoundariesSorted(knots, Array.ConvertAll(values, value => value.Imaginary), Ends, 0, Ends, 0);
        return x => new Complex(real.Interpolate(x), imaginary.Interpolate(x));
    }
}
