using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>What a parabola leaves of the deviation from the model, over some of a trace's points.</summary>
internal sealed record DelayRipple(Stretch Range, double[] ResidualsS)
{
    // A parabola fits any three.
    private const int FewestWindows = 4;

    public double PeakToPeakS => ResidualsS.PeakToPeak();

    /// <summary>Null where there are too few points, or the aperture is over half of the band and so would smooth all ripple away.</summary>
    public static DelayRipple? Of(DelayTrace delay, Band band)
    {
        Stretch range = band.RangeIn(delay.FrequenciesHz);
        if (delay.DeviationS is null || range.Count < FewestWindows)
        {
            return null;
        }

        double[] middlesHz = new double[range.Count];
        double[] widthsHz = new double[range.Count];
        for (int i = 0; i < range.Count; i++)
        {
            middlesHz[i] = delay.Windows.MiddleHz(range.Start + i);
            widthsHz[i] = delay.Windows.WidthHz(range.Start + i);
        }

        double halfSpanHz = (delay.FrequenciesHz[range.Last] - delay.FrequenciesHz[range.Start]) / 2;
        if (middlesHz.CountDistinct() < FewestWindows || widthsHz[range.Count / 2] > 1.001 * halfSpanHz)
        {
            return null;
        }

        double centreHz = delay.FrequenciesHz[range.Start] + halfSpanHz;
        return new DelayRipple(range, ParabolaFitter.ToMeans(delay.DeviationS.Slice(range), middlesHz, widthsHz, centreHz).Residuals);
    }

    /// <summary>The least peak to peak that is left when each point may move by its allowance.</summary>
    /// <param name="allowancesS">One for each point of the whole trace.</param>
    public double LeastPeakToPeakS(double[] allowancesS)
    {
        double[] withinS = allowancesS.Slice(Range);
        return Math.Max(0, ResidualsS.Plus(-1, withinS).Max() - ResidualsS.Plus(1, withinS).Min());
    }
}
