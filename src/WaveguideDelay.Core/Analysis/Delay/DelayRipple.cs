using System.Runtime.CompilerServices;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A parabola fitted to a delay or a delay error over some of a trace's points, and the ripple that it leaves.</summary>
internal sealed record DelayRipple(IndexRange Range, double CentreHz, double[] Weights, Parabola Fit)
{
    // A parabola passes through any three points, so it takes four to show a ripple.
    private const int FewestApertures = 4;

    public double[] ResidualsS => Fit.Residuals;

    /// <summary>Null where there are too few points, or the aperture is over half of the band and so would smooth all ripple away.</summary>
    /// <param name="valuesS">One for each point of the whole trace. Null gives null.</param>
    public static DelayRipple? FitIn(DelayTrace delay, double[]? valuesS, Band band)
    {
        IndexRange range = band.RangeIn(delay.FrequenciesHz);
        if (valuesS is null || range.Count < FewestApertures)
        {
            return null;
        }

        (double[] middlesHz, double[] widthsHz) = AperturesIn(delay.Apertures, range);
        double halfSpanHz = (delay.FrequenciesHz[range.Last] - delay.FrequenciesHz[range.Start]) / 2;
        if (middlesHz.CountDistinct() < FewestApertures || widthsHz[range.Count / 2] > 1.001 * halfSpanHz)
        {
            return null;
        }

        double centreHz = delay.FrequenciesHz[range.Start] + halfSpanHz;
        Series values = delay.AsSeries(valuesS).Slice(range);
        double[] weights = values.Weights();
        return new DelayRipple(range, centreHz, weights, ParabolaFitter.ToMeans(values.Values, middlesHz, widthsHz, weights, centreHz));
    }

    /// <summary>The least peak to peak that is left when each point may move by its allowance.</summary>
    /// <param name="allowancesS">One for each point of the whole trace.</param>
    public double LeastPeakToPeakS(double[] allowancesS) => ResidualsS.LeastPeakToPeak(allowancesS.Slice(Range));

    /// <summary>The standard errors of the linear and the parabolic term, if each point's phase has this noise.</summary>
    public (double Linear, double Parabolic) TermErrors(ApertureBounds apertures, double noiseRad)
    {
        (double[] middlesHz, double[] widthsHz) = AperturesIn(apertures, Range);
        (double[] linear, double[] parabolic) = ParabolaFitter.WeightsOfMeans(middlesHz, widthsHz, Weights, CentreHz);
        return (noiseRad * apertures.Sensitivity(Range, linear), noiseRad * apertures.Sensitivity(Range, parabolic));
    }

    [MethodImpl(HotLoop.Optimised)]
    private static (double[] MiddlesHz, double[] WidthsHz) AperturesIn(ApertureBounds apertures, IndexRange range)
    {
        double[] middlesHz = new double[range.Count];
        double[] widthsHz = new double[range.Count];
        for (int i = 0; i < range.Count; i++)
        {
            middlesHz[i] = apertures.MiddleHz(range.Start + i);
            widthsHz[i] = apertures.WidthHz(range.Start + i);
        }

        return (middlesHz, widthsHz);
    }
}
