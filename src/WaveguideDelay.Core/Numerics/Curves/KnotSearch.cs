using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveguideDelay.Numerics;

/// <summary>
/// Says where a spline needs more knots. That is wherever the residuals of some run of points, however short or long, add up to more than
/// noise would. So a narrow notch gets knots of its own, and the noise elsewhere gets none.
/// </summary>
internal static class KnotSearch
{
    // A poor fit in one place disturbs its neighbours, so only the intervals with this share of the worst misfit are halved at a time.
    private const double WorstShare = 0.25;

    // Where no misfit is certain, the few that come near the worst are still worth a try.
    private const double NearlyWorstShare = 0.8;

    // An analyzer is noisier in some of its bands than in others, so noise is also measured over this many points at a time.
    private const int PointsOfLocalNoise = 64;

    // The worst run of a misfit is about this many times its rms.
    private const double CrestFactor = 3;

    /// <summary>The middles of the intervals that fit worst, the worst first, and whether noise cannot explain them.</summary>
    public static (int[] Middles, bool IsMisfit) Worst(FittedCurve fit)
    {
        CurvePoints points = fit.Points;
        Func<Complex, double>[] axes = [value => value.Real, value => value.Imaginary];
        double[][] residuals = Array.ConvertAll(axes, axis => Array.ConvertAll(fit.Residuals, value => axis(value)));
        double[][] noises = Array.ConvertAll(residuals, ofAxis => NoiseAtEachPoint(ofAxis, fit));
        double leastDetail = CrestFactor * fit.LeastDetail;
        double MisfitIn(IndexRange interval) => Math.Max(
            LargestRun(residuals[0], noises[0], points.Weights, interval, leastDetail),
            LargestRun(residuals[1], noises[1], points.Weights, interval, leastDetail));

        (int Middle, double Misfit)[] misfits = [.. Halvable(fit).Select(interval => (interval.Middle, MisfitIn(interval.Range)))];
        double worst = misfits.Select(interval => interval.Misfit).DefaultIfEmpty().Max();
        bool isMisfit = worst > Significant(points.Count);
        double least = isMisfit ? Math.Max(Significant(points.Count), WorstShare * worst) : NearlyWorstShare * worst;
        int[] middles = [.. misfits.Where(one => one.Misfit > least).OrderByDescending(one => one.Misfit).Select(one => one.Middle)];
        return (middles, isMisfit);
    }

    /// <summary>The middles of all intervals that have room for another knot.</summary>
    public static int[] Everywhere(FittedCurve fit) => [.. Halvable(fit).Select(interval => interval.Middle)];

    // The largest of n normal values is near sqrt(2 ln n). The rest allows for chance, and for the error of a noise that few points show.
    private static double Significant(int points) => (Math.Sqrt(2 * Math.Log(points)) + 2) * (1 + (3 / Math.Sqrt(points)));

    private static IEnumerable<(IndexRange Range, int Middle)> Halvable(FittedCurve fit)
    {
        int count = fit.Points.Count;
        int[] knots = [0, .. fit.Fitter.InnerKnots, count - 1];
        int margin = SplineFitter.PointsAtEachEnd(CurveSearch.HighestDegree);
        for (int i = 1; i < knots.Length; i++)
        {
            int middle = Math.Max(margin, Math.Min(count - 1 - margin, (knots[i - 1] + knots[i]) / 2));
            if (middle > knots[i - 1] && middle < knots[i] && middle < count - margin)
            {
                yield return (new IndexRange(knots[i - 1], knots[i] - knots[i - 1] + 1), middle);
            }
        }
    }

    // Fourth differences leave out what the fit still lacks of a smooth shape, and their median leaves out a few sharp points.
    [MethodImpl(HotLoop.Optimised)]
    private static double[] NoiseAtEachPoint(double[] residuals, FittedCurve fit)
    {
        double[] scaled = new double[residuals.Length];
        for (int i = 0; i < scaled.Length; i++)
        {
            scaled[i] = residuals[i] * Math.Sqrt(fit.Points.Weights[i]);
        }

        double overall = Math.Max(FittedCurve.Rounding, PointNoise.FromFourthDifferences(scaled));
        int stretches = Math.Max(1, scaled.Length / PointsOfLocalNoise);
        double[] noises = new double[scaled.Length];
        for (long stretch = 0; stretch < stretches; stretch++)
        {
            (int start, int end) = ((int)(stretch * scaled.Length / stretches), (int)((stretch + 1) * scaled.Length / stretches));
            double noise = Math.Max(overall, PointNoise.FromFourthDifferences(scaled.Slice(new IndexRange(start, end - start))));
            for (int i = start; i < end; i++)
            {
                noises[i] = noise;
            }
        }

        return noises;
    }

    // The largest weighted sum of 1, 2, 4 or more neighbouring residuals, in standard errors. A run whose mean is under the least does not count.
    [MethodImpl(HotLoop.Optimised)]
    private static double LargestRun(double[] residuals, double[] noises, double[] weights, IndexRange range, double leastMean)
    {
        (double[] sums, double[] variances, double[] totals) = (new double[range.Count + 1], new double[range.Count + 1], new double[range.Count + 1]);
        for (int i = 0; i < range.Count; i++)
        {
            int point = range.Start + i;
            sums[i + 1] = sums[i] + (weights[point] * residuals[point]);
            variances[i + 1] = variances[i] + (weights[point] * noises[point] * noises[point]);
            totals[i + 1] = totals[i] + weights[point];
        }

        double largest = 0;
        for (int length = 1; length <= range.Count; length *= 2)
        {
            for (int start = 0; start + length <= range.Count; start += Math.Max(1, length / 2))
            {
                double sum = sums[start + length] - sums[start];
                double square = sum * sum / (variances[start + length] - variances[start]);
                largest = square > largest && Math.Abs(sum) > leastMean * (totals[start + length] - totals[start]) ? square : largest;
            }
        }

        return Math.Sqrt(largest);
    }
}
