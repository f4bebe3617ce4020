using System.Numerics;

namespace WaveguideDelay.Numerics;

/// <summary>
/// Chooses the knots and the echoes of a <see cref="FittedCurve"/>. It starts from a cubic, and at each step adds more knots or one
/// more echo, whichever the Bayesian information criterion prefers, until the residuals look like noise.
/// </summary>
internal static class CurveSearch
{
    public const int HighestDegree = 5;

    // A cubic phase is a parabolic delay, so noise alone gives no ripple.
    private const int LowestDegree = 3;
    private const int MostEchoes = 8;
    private const int MostSteps = 60;
    private const int TuningSteps = 3;

    // A sweep with more points than this is first searched with each few averaged, which leaves only a step or two to take on all.
    private const int ManyPoints = 1000;
    private const int PointsAveraged = 4;

    // An echo that the other terms can all but follow is not settled by the points, and they would cancel only where there are points.
    // A new one must have more to spare, or it would bar the knots that would do its work better.
    private const double LeastDistinctShare = 0.05;
    private const double LeastDistinctShareOfNew = 0.3;

    // A peak within this many periods across the band of an echo is what that echo's envelope still lacks.
    private const double PeriodsBeside = 2;
    private const int LongestEnvelope = 8;

    // The spectrum understates an echo that is not yet tuned, by at most about this factor.
    private const double GainAllowance = 2;

    // These are a size, a tilt and a tuning.
    private const int UnknownsOfEcho = 5;

    public static FittedCurve Fit(CurvePoints points, CancellationToken cancellation)
    {
        FittedCurve fit = Start(points, cancellation);
        for (int step = 0; step < MostSteps && Improved(fit, cancellation) is { } better; step++)
        {
            fit = better;
        }

        return WithoutNeedlessEchoes(fit, cancellation);
    }

    private static FittedCurve Start(CurvePoints points, CancellationToken cancellation)
    {
        FittedCurve? fromMeans = points.Count > ManyPoints ? FromMeans(points, cancellation) : null;
        return fromMeans is not null && !LacksFastEcho(fromMeans)
            ? fromMeans
            : FittedCurve.OfSpline(points, new SplineFitter(points.Places, points.Weights, Math.Min(LowestDegree, points.Count - 1), []));
    }

    // The means show such an echo as a slow one, so what was fitted to them is no start.
    private static bool LacksFastEcho(FittedCurve fit) =>
        NextEcho(fit) is { } next
        && Math.Abs(next.Periods) * fit.Points.Step * PointsAveraged > fit.Points.Places.Span() / 2
        && fit.CriterionWith(fit.SumOfSquares - next.Gain, UnknownsOfEcho) < fit.Criterion;

    private static FittedCurve FromMeans(CurvePoints points, CancellationToken cancellation)
    {
        FittedCurve rough = Fit(points.Averaged(PointsAveraged), cancellation);
        int[] knots = Array.ConvertAll(rough.Fitter.InnerKnots, knot => (knot * PointsAveraged) + (PointsAveraged / 2));
        var fit = FittedCurve.OfSpline(points, new SplineFitter(points.Places, points.Weights, rough.Fitter.Basis.Degree, knots));
        if (rough.Echoes.Length == 0)
        {
            return fit;
        }

        // The spline alone has followed some of the echoes, so the part's path is taken from the rough fit.
        FittedCurve guided = fit with { Smooth = rough.Smooth, SmoothAtPoints = rough.Smooth.At(points.Places).Values };
        return WithoutIndistinctEchoes(guided.Refit(fit.Fitter, rough.Echoes.Select(echo => echo with { Envelope = new Complex[echo.Envelope.Length] })));
    }

    // Null if nothing more is needed.
    private static FittedCurve? Improved(FittedCurve fit, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (fit.DegreesOfFreedom < 2)
        {
            return null;
        }

        (int[] worst, bool isMisfit) = KnotSearch.Worst(fit);
        FittedCurve? finer = WithFinerSpline(fit, worst);
        if (!isMisfit && !Improves(finer, fit) && worst.Length < fit.Fitter.InnerKnots.Length + 1)
        {
            finer = WithFinerSpline(fit, KnotSearch.Everywhere(fit));
        }

        // Knots that explain over half of the residuals spare the search for an echo. Among few points they would use up its room.
        if (isMisfit && !fit.Points.AreFew && finer?.SumOfSquares < fit.SumOfSquares / 2)
        {
            return finer;
        }

        double toBeat = Math.Min(fit.Criterion, finer?.Criterion ?? double.PositiveInfinity);
        if (WithEchoThatBeats(toBeat, fit, cancellation) is { } echoing)
        {
            return echoing;
        }

        // The first knots near a narrow feature gain little, so a misfit gets them whatever the criterion says.
        return isMisfit || Improves(finer, fit) ? finer : WithSeveralEchoes(fit, cancellation);
    }

    private static bool Improves(FittedCurve? other, FittedCurve fit) =>
        other?.Criterion < fit.Criterion && (other.Fitter.InnerKnots.Length == 0 || IsWorthFitting(fit.SumOfSquares - other.SumOfSquares, fit));

    private static bool IsWorthFitting(double sumOfSquares, FittedCurve fit) => sumOfSquares > fit.Points.Count * fit.LeastDetail * fit.LeastDetail;

    // The degree is raised before the first knot is added. One degree of freedom always stays, to show the noise.
    private static FittedCurve? WithFinerSpline(FittedCurve fit, int[] newKnots)
    {
        int room = fit.DegreesOfFreedom - 1;
        int degree = Math.Min(HighestDegree, fit.Fitter.Basis.Degree + room);
        bool raisesDegree = degree > fit.Fitter.Basis.Degree;
        if (!raisesDegree && newKnots.Length == 0)
        {
            return null;
        }

        int[] knots = raisesDegree ? [] : [.. fit.Fitter.InnerKnots, .. newKnots.Take(room)];
        Array.Sort(knots);
        return WithoutIndistinctEchoes(fit.Refit(new SplineFitter(fit.Points.Places, fit.Points.Weights, degree, knots), fit.Echoes));
    }

    private static FittedCurve? WithEchoThatBeats(double criterion, FittedCurve fit, CancellationToken cancellation)
    {
        if (NextEcho(fit) is not { } next || fit.CriterionWith(fit.SumOfSquares - (GainAllowance * next.Gain), UnknownsOfEcho) >= criterion)
        {
            return null;
        }

        bool IsBeside(Echo echo) => Math.Abs(FittedCurve.PeriodsOf(echo, fit.PathOf(echo)) - next.Periods) < PeriodsBeside;
        if (Array.Find(fit.Echoes, IsBeside) is { Envelope.Length: < LongestEnvelope } beside)
        {
            Echo longer = beside with { Envelope = [.. beside.Envelope, Complex.Zero, Complex.Zero] };
            FittedCurve shaped = fit.Refit(fit.Fitter, fit.Echoes.Select(echo => echo == beside ? longer : echo));
            if (shaped.Criterion < criterion && shaped.Echoes.All(IsDistinct))
            {
                return shaped;
            }
        }

        FittedCurve? echoing = next.IsSpread ? With(next.Echo, fit, cancellation) : null;
        return echoing?.Criterion < criterion ? echoing : null;
    }

    // Among few points, each of several echoes may explain too little to be kept, although together they explain nearly all.
    private static FittedCurve? WithSeveralEchoes(FittedCurve fit, CancellationToken cancellation)
    {
        FittedCurve? echoing = fit.Points.AreFew ? fit : null;
        while (echoing is not null && echoing.Criterion >= fit.Criterion)
        {
            echoing = NextEcho(echoing) is { } next ? With(next.Echo, echoing, cancellation) : null;
            echoing = echoing?.DegreesOfFreedom > fit.Points.Count / 3 ? echoing : null;
        }

        return echoing;
    }

    private static EchoCandidate? NextEcho(FittedCurve fit) =>
        fit.DegreesOfFreedom >= 4 && fit.StrongestLeftover is { } next && IsWorthFitting(next.Gain, fit) ? next : null;

    // Null if there is no room for the echo, or it is not distinct.
    private static FittedCurve? With(Echo echo, FittedCurve fit, CancellationToken cancellation)
    {
        if (fit.Echoes.Length == MostEchoes)
        {
            return null;
        }

        FittedCurve echoing = fit.Refit(fit.Fitter, fit.Echoes.Append(echo));
        for (int step = 0; step < TuningSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            FittedCurve tuned = echoing.Refit(echoing.Fitter, echoing.Echoes);
            if (!(tuned.SumOfSquares < echoing.SumOfSquares * (1 - (1.0 / fit.Points.Count)) && tuned.Echoes.All(IsDistinct)))
            {
                break;
            }

            echoing = tuned;
        }

        return echoing.Echoes.All(IsDistinct) && echoing.Echoes.Last().DistinctShare > LeastDistinctShareOfNew ? echoing : null;
    }

    private static FittedCurve WithoutIndistinctEchoes(FittedCurve fit)
    {
        while (!fit.Echoes.All(IsDistinct))
        {
            fit = fit.Refit(fit.Fitter, fit.Echoes.OrderBy(echo => echo.DistinctShare).Skip(1));
        }

        return fit;
    }

    // An early echo may only have stood in for knots that came later. One that explains more than all the residuals is surely needed.
    private static FittedCurve WithoutNeedlessEchoes(FittedCurve fit, CancellationToken cancellation)
    {
        for (int i = fit.Echoes.Length - 1; i >= 0; i--)
        {
            cancellation.ThrowIfCancellationRequested();
            if (fit.Echoes[i].DistinctShare * Math.Pow(fit.Echoes[i].Size, 2) * fit.Points.Count > fit.SumOfSquares)
            {
                continue;
            }

            FittedCurve without = fit.Refit(fit.Fitter, fit.Echoes.Where((_, other) => other != i));
            fit = without.Criterion < fit.Criterion && without.Echoes.All(IsDistinct) ? without : fit;
        }

        return fit;
    }

    private static bool IsDistinct(Echo echo) => echo.DistinctShare > LeastDistinctShare;
}
