using System.Numerics;
using MathNet.Numerics.LinearAlgebra.Complex;

namespace WaveguideDelay.Numerics;

/// <summary>A spline plus a few echoes, fitted to some points by least squares. <see cref="CurveSearch"/> chooses the knots and the echoes.</summary>
/// <param name="PartPath">Null where nothing is known of the part's own path.</param>
/// <param name="SmoothAtPoints">The spline at the points.</param>
internal sealed record FittedCurve(
    CurvePoints Points, SplineFitter Fitter, EchoPath PlainPath, EchoPath? PartPath,
    Spline Smooth, Complex[] SmoothAtPoints, Echo[] Echoes, Complex[] Residuals)
{
    /// <summary>Data with no noise is taken to have this much.</summary>
    public const double Rounding = 1e-11;

    // Detail is not sought below this size, or below this share of the largest echo. It would move no figure, and data with little
    // noise would take a knot at every point.
    private const double FinestDetail = 3e-6;
    private const double FinestShareOfEcho = 0.003;

    // It keeps the equations solvable where two echoes have run together.
    private const double Ridge = 1e-12;

    public double SumOfSquares { get; } = Points.SumOfSquares(Residuals);

    /// <summary>The number of points less the number of complex unknowns.</summary>
    public int DegreesOfFreedom => Points.Count - Fitter.Basis.Count - Echoes.Sum(echo => echo.Envelope.Length);

    /// <summary>The rms size of the smallest detail that is worth fitting.</summary>
    public double LeastDetail => Math.Max(FinestDetail, FinestShareOfEcho * Echoes.Select(echo => echo.Size).DefaultIfEmpty().Max());

    /// <summary>The Bayesian information criterion. A better fit has a lower one. A coefficient is two real unknowns, and an echo's tuning one.</summary>
    public double Criterion => CriterionWith(SumOfSquares, moreUnknowns: 0);

    /// <summary>The strongest peak in the spectrum of the residuals.</summary>
    public EchoCandidate? StrongestLeftover => field ??= EchoSearch.Strongest(this);

    /// <summary>The first fit, which has no echo.</summary>
    public static FittedCurve OfSpline(CurvePoints points, SplineFitter fitter) =>
        Solve(points, fitter, EchoPath.Plain(points.Places), partPath: null, []);

    public double CriterionWith(double sumOfSquares, int moreUnknowns)
    {
        int observations = 2 * Points.Count;
        int unknowns = observations - (2 * DegreesOfFreedom) + Echoes.Length + moreUnknowns;
        double variance = Math.Max(sumOfSquares / Math.Max(1, observations - unknowns), Rounding * Rounding);
        return (observations * Math.Log(variance)) + (unknowns * Math.Log(observations));
    }

    /// <summary>Another fit of the same points. It starts from this one's tuning of the echoes, and from its idea of the part's path.</summary>
    public FittedCurve Refit(SplineFitter fitter, IEnumerable<Echo> echoes)
    {
        Echo[] retuned = [.. echoes.Select(echo => echo.Size == 0 ? echo : echo.Retuned(PathOf(echo)))];
        return Solve(Points, fitter, PlainPath, retuned.Any(echo => echo.IsInPart) ? LatestPartPath() : null, retuned);
    }

    /// <summary>The part's path as this fit shows it. Null where nothing is known of it.</summary>
    public EchoPath? LatestPartPath()
    {
        if (Points.KnownPath is not { } known)
        {
            return Points.IsLogarithm ? EchoPath.Centred([Smooth], SmoothAtPoints) : null;
        }

        return Points.IsLogarithm
            ? EchoPath.Centred([known, Smooth], Points.KnownPathAtPoints.Plus(1, SmoothAtPoints))
            : EchoPath.Centred([known], Points.KnownPathAtPoints);
    }

    public EchoPath PathOf(Echo echo) => echo.IsInPart ? PartPath! : PlainPath;

    /// <summary>How long after the main signal an echo arrives, on average across the band.</summary>
    public double DelayOf(Echo echo) => PeriodsOf(echo, PathOf(echo)) / Points.Places.Span();

    /// <summary>How many periods of an echo's ripple the band holds. It is negative for one that comes early.</summary>
    public static double PeriodsOf(Echo echo, EchoPath path) =>
        echo.Passes * (path.AtPoints[0] - path.AtPoints[path.AtPoints.Length - 1]).Imaginary / (2 * Math.PI);

    public CurveSamples At(double[] places) => WithEchoes(Smooth.At(places), Echoes, places);

    /// <summary>Adds some of the echoes to samples of a curve, and returns those.</summary>
    public CurveSamples WithEchoes(CurveSamples curve, IEnumerable<Echo> echoes, double[] places)
    {
        foreach (IGrouping<bool, Echo> onOnePath in echoes.GroupBy(echo => echo.IsInPart))
        {
            CurveSamples path = PathOf(onOnePath.First()).At(places);
            foreach (Echo echo in onOnePath)
            {
                echo.AddTo(curve, path);
            }
        }

        return curve;
    }

    // The echoes are fitted by what the spline cannot follow of them, and then the spline to what they leave. That is the joint least-squares fit.
    private static FittedCurve Solve(CurvePoints points, SplineFitter fitter, EchoPath plainPath, EchoPath? partPath, Echo[] echoes)
    {
        Complex[][] columns = [.. echoes.SelectMany(echo => echo.Columns((echo.IsInPart ? partPath! : plainPath).AtPoints))];
        Complex[][] distinct = Array.ConvertAll(columns, fitter.MisfitOf);
        (Complex[] sizes, double[] ownPowers) = echoes.Length == 0 ? ([], []) : FitColumns(points, distinct, fitter.MisfitOf(points.Values));

        Complex[] withoutEchoes = [.. points.Values];
        for (int i = 0; i < columns.Length; i++)
        {
            withoutEchoes.Add(-sizes[i], columns[i]);
        }

        Echo[] fitted = [.. echoes.Select((echo, i) =>
        {
            var own = new IndexRange(echoes.Take(i).Sum(earlier => earlier.Envelope.Length), echo.Envelope.Length);
            return echo with { Envelope = sizes.Slice(own), DistinctShare = ownPowers[own.Start] / points.SumOfSquares(columns[own.Start]) };
        })];
        Spline smooth = fitter.Fit(withoutEchoes);
        Complex[] smoothAtPoints = fitter.AtPoints(smooth);
        return new FittedCurve(points, fitter, plainPath, partPath, smooth, smoothAtPoints, fitted, withoutEchoes.Plus(-1, smoothAtPoints));
    }

    // Beside each column's size is the part of its sum of squares that the other columns cannot follow.
    private static (Complex[] Sizes, double[] OwnPowers) FitColumns(CurvePoints points, Complex[][] columns, Complex[] values)
    {
        double[] norms = Array.ConvertAll(columns, column => Math.Sqrt(points.SumOfSquares(column)) + double.Epsilon);
        var correlations = DenseMatrix.CreateDiagonal(columns.Length, columns.Length, 1 + Ridge);
        for (int i = 0; i < columns.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                correlations[i, j] = points.InnerProduct(columns[i], columns[j]) / norms[i] / norms[j];
                correlations[j, i] = Complex.Conjugate(correlations[i, j]);
            }
        }

        var projections = DenseVector.Create(columns.Length, i => points.InnerProduct(columns[i], values) / norms[i]);
        var inverse = correlations.Inverse();
        return ([.. (inverse * projections).Select((scaled, i) => scaled / norms[i])], [.. norms.Select((norm, i) => norm * norm / inverse[i, i].Magnitude)]);
    }
}
