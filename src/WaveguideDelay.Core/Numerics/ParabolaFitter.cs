using System.Runtime.CompilerServices;

namespace WaveguideDelay.Numerics;

/// <summary>value = Centre + Linear d + Parabolic d^2 + residual, where d is the offset from the centre in hertz.</summary>
internal readonly record struct Parabola(double Centre, double Linear, double Parabolic, double[] Residuals)
{
    public double At(double offsetHz) => Centre + (offsetHz * (Linear + (Parabolic * offsetHz)));
}

/// <summary>Fits parabolas by least squares.</summary>
internal static class ParabolaFitter
{
    /// <summary>
    /// Fits values that are each the mean over a window, such as delays over an aperture. The mean of t0 + A d + P d^2 over a width w
    /// about an offset m is t0 + A m + P (m^2 + w^2 / 12). At least three windows must have different middles.
    /// </summary>
    /// <param name="widthsHz">Null where every value is at a single point.</param>
    /// <param name="shares">The weight of each value, which is the share of the band that it stands for.</param>
    [MethodImpl(HotLoop.Optimised)]
    public static Parabola ToMeans(double[] means, double[] middlesHz, double[]? widthsHz, double[] shares, double centreHz)
    {
        (double[] offsets, double[] squares) = ColumnsOfMeans(middlesHz, widthsHz, centreHz);
        (double[] ofLinear, double[] ofParabolic) = WeightsOfColumns(offsets, squares, shares);
        double[] relative = Array.ConvertAll(means, mean => mean - means[0]);
        (double linear, double parabolic) = (ofLinear.Dot(relative), ofParabolic.Dot(relative));
        double[] residuals = relative.Plus(-linear, offsets).Plus(-parabolic, squares);
        double level = residuals.MeanBy(shares);
        for (int i = 0; i < residuals.Length; i++)
        {
            residuals[i] -= level;
        }

        return new Parabola(means[0] + level, linear, parabolic, residuals);
    }

    /// <summary>The weight of each mean in the linear term and in the parabolic term that <see cref="ToMeans"/> fits.</summary>
    public static (double[] Linear, double[] Parabolic) WeightsOfMeans(double[] middlesHz, double[]? widthsHz, double[] shares, double centreHz)
    {
        (double[] offsets, double[] squares) = ColumnsOfMeans(middlesHz, widthsHz, centreHz);
        return WeightsOfColumns(offsets, squares, shares);
    }

    /// <summary>What a line leaves of values that have an unknown offset in each segment.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static double[] ResidualsOfLine(double[] values, double[] frequenciesHz, double[] shares, IndexRange[] segments)
    {
        (double[] centred, double[] offsetsHz) = (values.Centred(segments, shares), frequenciesHz.Centred(segments, shares));
        (double covariance, double variance) = (0, 0);
        for (int i = 0; i < shares.Length; i++)
        {
            covariance += shares[i] * offsetsHz[i] * centred[i];
            variance += shares[i] * offsetsHz[i] * offsetsHz[i];
        }

        return centred.Plus(-covariance / variance, offsetsHz);
    }

    /// <summary>
    /// Prepares a fit to values that have an unknown offset in each segment. The coefficients are those of u and u^2, where u runs from
    /// -1 to 1 across the band.
    /// </summary>
    public static LeastSquares InSegments(double[] sortedHz, IndexRange[] segments)
    {
        double halfSpanHz = sortedHz.Span() / 2;
        double[] places = Array.ConvertAll(sortedHz, f => ((f - sortedHz[0]) / halfSpanHz) - 1);
        return LeastSquares.WithOffsets(segments, places, Array.ConvertAll(places, u => u * u));
    }

    // With both columns centred, the normal equations have two unknowns, which Cramer's rule gives.
    [MethodImpl(HotLoop.Optimised)]
    private static (double[] First, double[] Second) WeightsOfColumns(double[] first, double[] second, double[] shares)
    {
        (double firstMean, double secondMean) = (first.MeanBy(shares), second.MeanBy(shares));
        (double firstSquared, double product, double secondSquared) = (0, 0, 0);
        for (int i = 0; i < shares.Length; i++)
        {
            firstSquared += shares[i] * (first[i] - firstMean) * (first[i] - firstMean);
            product += shares[i] * (first[i] - firstMean) * (second[i] - secondMean);
            secondSquared += shares[i] * (second[i] - secondMean) * (second[i] - secondMean);
        }

        double perDeterminant = 1 / ((firstSquared * secondSquared) - (product * product));
        (double[] ofFirst, double[] ofSecond) = (new double[shares.Length], new double[shares.Length]);
        for (int i = 0; i < shares.Length; i++)
        {
            ofFirst[i] = shares[i] * ((secondSquared * (first[i] - firstMean)) - (product * (second[i] - secondMean))) * perDeterminant;
            ofSecond[i] = shares[i] * ((firstSquared * (second[i] - secondMean)) - (product * (first[i] - firstMean))) * perDeterminant;
        }

        return (ofFirst, ofSecond);
    }

    [MethodImpl(HotLoop.Optimised)]
    private static (double[] Offsets, double[] Squares) ColumnsOfMeans(double[] middlesHz, double[]? widthsHz, double centreHz)
    {
        double[] offsets = new double[middlesHz.Length];
        double[] squares = new double[middlesHz.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            offsets[i] = middlesHz[i] - centreHz;
            squares[i] = (offsets[i] * offsets[i]) + (widthsHz is null ? 0 : widthsHz[i] * widthsHz[i] / 12);
        }

        return (offsets, squares);
    }
}
