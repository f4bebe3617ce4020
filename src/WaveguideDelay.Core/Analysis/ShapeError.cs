using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>
/// The slope error compares parabolas fitted to the measured and the model phase: a slope from neighbouring points is noise.
/// Ripple is what a parabola leaves of the deviation, peak to peak; an aperture of over half the band would smooth it all away.
/// A figure that the data cannot give is NaN.
/// </summary>
internal readonly record struct ShapeError(double SlopePercent, double RippleS)
{
    // Below this bend across the band, the model has no slope to be a share of.
    private const double LeastBendRad = 1e-7;

    private static readonly ShapeError s_none = new(double.NaN, double.NaN);

    public static ShapeError Of(DelayTrace? delay, Band band)
    {
        if (delay is not { ModelLagRad: { } modelLagRad, DeviationS: { } deviationS })
        {
            return s_none;
        }

        (int start, int count) = band.RangeIn(delay.FrequenciesHz);
        double[] gridHz = delay.FrequenciesHz.Slice(start, count);
        int distinct = gridHz.CountDistinct();
        if (distinct < 3)
        {
            return s_none;
        }

        double halfSpanHz = (gridHz[count - 1] - gridHz[0]) / 2;
        var fitter = new ParabolaFitter(gridHz, gridHz[0] + halfSpanHz);
        double modelBend = fitter.Fit(modelLagRad.Slice(start, count)).Parabolic;
        double measuredBend = fitter.Fit(delay.LagRad.Slice(start, count)).Parabolic;
        bool showsRipple = distinct > 3 && delay.ApertureHz(start + (count / 2)) <= 1.001 * halfSpanHz;
        return new ShapeError(
            Math.Abs(modelBend) * halfSpanHz * halfSpanHz > LeastBendRad ? 100 * ((measuredBend / modelBend) - 1) : double.NaN,
            showsRipple ? fitter.Fit(deviationS.Slice(start, count)).Residuals.PeakToPeak() : double.NaN);
    }
}
