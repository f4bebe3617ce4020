using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveguideDelay.Numerics;

/// <summary>The points that a <see cref="FittedCurve"/> is fitted to, and what is known of their echoes.</summary>
/// <param name="Places">Sorted and distinct, with no gap. They are usually frequencies, and an echo's delay is in their reciprocal unit.</param>
/// <param name="Weights">The reciprocal of each point's variance, scaled to a mean of 1.</param>
internal sealed record CurvePoints(double[] Places, Complex[] Values, double[] Weights)
{
    // Places closer than this share of the mean step are one point.
    private const double SamePlaceShare = 1e-4;

    // A lag is smooth, so this many knots follow it however many points it has.
    private const int KnotsOfLag = 12;

    private const int FewPoints = 100;

    public int Count => Places.Length;

    /// <summary>Whether each unknown of a fit takes a notable share of the points.</summary>
    public bool AreFew => Count <= FewPoints;

    /// <summary>The step in which a place most likely lies. On an uneven sweep that is one of the coarser steps.</summary>
    public double Step { get; private init; }

    public bool HasEvenSteps => Step * (Count - 1) < Places.Span() * (1 + 1e-6);

    /// <summary>The delays at which a plain echo is sought. By default they are those that the step can tell apart.</summary>
    public (double Earliest, double Latest) EchoDelays { get; init; }

    /// <summary>Whether the values are ln S, so that their smooth part belongs to the path that the part's own echoes take.</summary>
    public bool IsLogarithm { get; init; }

    /// <summary>As ln S, the part of that path which is not in the values.</summary>
    public Spline? KnownPath { get; private init; }

    public Complex[] KnownPathAtPoints => field ??= KnownPath!.At(Places).Values;

    /// <summary>Repeated places are averaged.</summary>
    /// <param name="knownLagRad">The lag of the <see cref="KnownPath"/> at each place.</param>
    public static CurvePoints From(double[] sortedPlaces, Complex[] values, double[]? weights = null, double[]? knownLagRad = null)
    {
        IndexRange[] groups = GroupsOfSamePlace(sortedPlaces);
        double[] places = groups.Length == sortedPlaces.Length ? sortedPlaces : Array.ConvertAll(groups, group => sortedPlaces.MeanOf(group));
        double[] groupWeights = Array.ConvertAll(groups, group => group.Count * (weights?.MeanOf(group) ?? 1));
        double meanWeight = groupWeights.Average();
        double[] steps = places.Steps();
        double step = steps.Dot(steps) / places.Span();

        var points = new CurvePoints(places, MeansOf(values, groups), Array.ConvertAll(groupWeights, weight => weight / meanWeight));
        return points with
        {
            Step = step,
            EchoDelays = (-0.5 / step, 0.5 / step),
            KnownPath = knownLagRad is null ? null : points.SmoothThrough(MeansOf(Array.ConvertAll(knownLagRad, lag => new Complex(0, -lag)), groups)),
        };
    }

    /// <summary>The same points, with echoes sought from some share of a turn a step before the signal to one turn after that.</summary>
    public CurvePoints WithEchoesFrom(double earliestTurns) => this with { EchoDelays = (earliestTurns / Step, (1 + earliestTurns) / Step) };

    /// <summary>The means of each few neighbouring points. Echoes are sought only as far as the coarser step can tell them apart.</summary>
    public CurvePoints Averaged(int pointsEach)
    {
        IndexRange[] groups = [.. Enumerable.Range(0, Count / pointsEach).Select(i => new IndexRange(i * pointsEach, pointsEach))];
        CurvePoints means = From(
            Array.ConvertAll(groups, group => Places.MeanOf(group)), MeansOf(Values, groups), Array.ConvertAll(groups, group => Weights.MeanOf(group)));
        return means with { IsLogarithm = IsLogarithm, KnownPath = KnownPath };
    }

    /// <summary>The weighted sum of conj(first) second.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public Complex InnerProduct(Complex[] first, Complex[] second)
    {
        (double real, double imaginary) = (0, 0);
        for (int i = 0; i < first.Length; i++)
        {
            real += Weights[i] * ((first[i].Real * second[i].Real) + (first[i].Imaginary * second[i].Imaginary));
            imaginary += Weights[i] * ((first[i].Real * second[i].Imaginary) - (first[i].Imaginary * second[i].Real));
        }

        return new Complex(real, imaginary);
    }

    public double SumOfSquares(Complex[] values) => InnerProduct(values, values).Real;

    [MethodImpl(HotLoop.Optimised)]
    private static Complex[] MeansOf(Complex[] values, IndexRange[] groups)
    {
        var means = new Complex[groups.Length];
        for (int group = 0; group < means.Length; group++)
        {
            for (int i = groups[group].Start; i < groups[group].End; i++)
            {
                means[group] += values[i].Times(1.0 / groups[group].Count);
            }
        }

        return means;
    }

    private static IndexRange[] GroupsOfSamePlace(double[] sorted)
    {
        double sameWithin = SamePlaceShare * sorted.Span() / sorted.Length;
        int[] labels = new int[sorted.Length];
        for (int i = 1; i < sorted.Length; i++)
        {
            labels[i] = sorted[i] - sorted[labels[i - 1]] > sameWithin ? i : labels[i - 1];
        }

        return IndexRange.SplitByLabel(labels);
    }

    private Spline SmoothThrough(Complex[] values)
    {
        int degree = Math.Min(CurveSearch.HighestDegree, Count - 1);
        int stride = Math.Max(degree + 1, Count / KnotsOfLag);
        int[] knots = [.. Enumerable.Range(1, Math.Max(0, (Count / stride) - 1)).Select(i => i * stride)];
        return new SplineFitter(Places, Weights, degree, knots).Fit(values);
    }
}
