using System.Numerics;

namespace WaveguideDelay.Numerics;

/// <summary>
/// How far a <see cref="FittedCurve"/> can be trusted. It is held against a spline of higher degree with the same knots. Where the
/// points settle the curve, the two differ by no more than noise. The real and the imaginary part of each figure are those of the two axes.
/// </summary>
internal sealed class CurveErrors
{
    // It takes this many spare points to show a noise at all, and this many points to tell it from a shape that the fit lacks.
    private const int FewestToShowNoise = 4;
    private const int FewestToTellNoiseFromShape = 20;

    // A fit may be off by this many standard errors.
    private const double CoverageFactor = 3;

    // Two splines miss much the same of a feature that is only a few points wide. This many times their difference covers computed notches.
    private const double UnsettledFactor = 20;

    private const int PlacesPerKnot = 8;

    private readonly FittedCurve _fit;
    private readonly SplineFitter _rivalFitter;
    private readonly Spline _rival;

    public CurveErrors(FittedCurve fit)
    {
        CurvePoints points = fit.Points;
        int degree = fit.Fitter.Basis.Degree;
        int rivalDegree = points.Count > degree + 1 ? Math.Min(degree + 2, points.Count - 1) : Math.Max(1, degree - 1);
        int margin = SplineFitter.PointsAtEachEnd(rivalDegree);
        int[] knots = Array.FindAll(fit.Fitter.InnerKnots, knot => knot >= margin && knot < points.Count - margin);

        _fit = fit;
        _rivalFitter = new SplineFitter(points.Places, points.Weights, rivalDegree, knots);
        _rival = _rivalFitter.Fit(fit.SmoothAtPoints.Plus(1, fit.Residuals));

        double NoiseOf(Func<Complex, double> axis) =>
            Math.Sqrt(points.SumOfSquares(Array.ConvertAll(fit.Residuals, value => (Complex)axis(value))) / fit.DegreesOfFreedom);
        Noise = fit.DegreesOfFreedom < FewestToShowNoise ? Complex.Zero : new Complex(NoiseOf(value => value.Real), NoiseOf(value => value.Imaginary));
    }

    /// <summary>The rms noise of a point of mean weight. Zero where too few points are spare to show it.</summary>
    public Complex Noise { get; }

    /// <summary>How far noise may have moved the size of an echo.</summary>
    public double EchoError => CoverageFactor * Noise.Magnitude / Math.Sqrt(2 * _fit.Points.Count);

    /// <summary>Whether the spline has knots at neighbouring points, and so may lack some for want of points.</summary>
    public bool HasRunOutOfPoints
    {
        get
        {
            int[] knots = _fit.Fitter.InnerKnots;
            return _fit.DegreesOfFreedom < FewestToShowNoise || knots.Skip(1).Zip(knots, (next, last) => next - last).Contains(1);
        }
    }

    /// <summary>The size of the largest echo that the residuals may still hold: their strongest peak, which noise may have lowered.</summary>
    public double HiddenEcho() => Math.Sqrt((_fit.StrongestLeftover?.Gain ?? 0) / _fit.Points.Count) + EchoError;

    /// <summary>How far the curve and its slope may be wrong, by the noise and by what the points leave unsettled.</summary>
    public CurveSamples BoundsAt(double[] places)
    {
        // A notch traces a circle, so what is missed of it may lie along either axis, whichever shows the difference.
        bool mayMissNotch = HasRunOutOfPoints;
        Complex Missed(Complex unexplained) => mayMissNotch ? new Complex(1, 1).Times(UnsettledFactor * unexplained.Magnitude) : unexplained;

        return Compared(places, (difference, ofNoise) => difference + ofNoise + Missed(Unexplained(difference, ofNoise)));
    }

    /// <summary>How far the two splines differ in a range, beyond what noise explains.</summary>
    public CurveSamples UnsettledIn(Predicate<double> isInRange) => Compared(Array.FindAll(Places(), isInRange), Unexplained);

    /// <summary>The most of that in the curve's value, along either axis. Residuals count too, where they may be shape.</summary>
    public double MostUnsettledIn(Predicate<double> isInRange)
    {
        bool holdsEcho = _fit.StrongestLeftover?.Gain > _fit.SumOfSquares / 2;
        double ofResiduals = holdsEcho || _fit.Points.Count < FewestToTellNoiseFromShape ? 2 * Noise.Magnitude : 0;
        return UnsettledIn(isInRange).Values.Select(value => Math.Max(value.Real, value.Imaginary)).Append(ofResiduals).Max();
    }

    /// <summary>The ends, the knots, and enough places between each two to follow the errors.</summary>
    public double[] Places() => _fit.Fitter.Basis.Knots.Subdivided(_ => PlacesPerKnot);

    private static Complex Unexplained(Complex difference, Complex ofNoise) =>
        new(Math.Max(0, difference.Real - ofNoise.Real), Math.Max(0, difference.Imaginary - ofNoise.Imaginary));

    // At each place, the function gets the size of the two splines' difference, and the most of it that noise explains.
    private CurveSamples Compared(double[] places, Func<Complex, Complex, Complex> ofDifferenceAndNoise)
    {
        Complex OnBothAxes(Complex difference, double sensitivity) =>
            ofDifferenceAndNoise(new Complex(Math.Abs(difference.Real), Math.Abs(difference.Imaginary)), Noise.Times(CoverageFactor * sensitivity));

        (CurveSamples own, CurveSamples rival) = (_fit.Smooth.At(places), _rival.At(places));
        (double[] ofValues, double[] ofSlopes) = _rivalFitter.Sensitivities(places);
        return new CurveSamples(
            [.. rival.Values.Plus(-1, own.Values).Zip(ofValues, OnBothAxes)], [.. rival.Slopes.Plus(-1, own.Slopes).Zip(ofSlopes, OnBothAxes)]);
    }
}
