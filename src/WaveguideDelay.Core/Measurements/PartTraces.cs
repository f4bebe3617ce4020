using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Measurements;

/// <summary>The quantities of a part that limits apply to. A series that the file cannot give is null, and such a figure is NaN.</summary>
internal sealed class PartTraces
{
    // Below this bend across the band, the model has no slope to be a share of.
    private const double LeastBendRad = 1e-7;

    private readonly DelayTrace? _delay;
    private readonly double[] _lagRad = [];
    private readonly double[] _modelLagRad = [];

    public PartTraces(MeasuredSweep sweep, DelayTrace? delay)
    {
        if (delay is { ModelLagRad: { } modelLagRad, ModelDelayS: { } modelDelayS })
        {
            (_delay, _lagRad, _modelLagRad) = (delay, delay.LagRad, modelLagRad);
            Delay = new Series(delay.FrequenciesHz, delay.DelayS);
            ModelDelay = new Series(delay.FrequenciesHz, modelDelayS);
            Deviation = new Series(delay.FrequenciesHz, delay.DelayS.Plus(-1, modelDelayS));
        }

        if (sweep.FrequenciesHz.Length > 0 && sweep.Trace.HasMagnitude)
        {
            InsertionLoss = new Series(sweep.FrequenciesHz, Array.ConvertAll(sweep.Trace.Values, value => -Physics.Decibels(value.Magnitude) / sweep.Passes));
        }

        if (sweep.Reflections is { Length: > 0 } reflections)
        {
            ReturnLoss = new Series(sweep.FrequenciesHz, Array.ConvertAll(reflections, size => -Physics.Decibels(size)));
        }
    }

    public Series? Delay { get; }

    public Series? ModelDelay { get; }

    public Series? Deviation { get; }

    /// <summary>For one pass, also where the parameter is a reflection.</summary>
    public Series? InsertionLoss { get; }

    public Series? ReturnLoss { get; }

    /// <summary>
    /// The slope error compares parabolas fitted to the measured and the model phase: a slope from neighbouring points is noise.
    /// Ripple is what a parabola leaves of the deviation, peak to peak; an aperture of over half the band would smooth it all away.
    /// </summary>
    public (double SlopeErrorPercent, double RippleS) ShapeIn(Band band)
    {
        (int start, int count) = band.RangeIn(Deviation?.FrequenciesHz ?? []);
        if (Deviation?.FrequenciesHz.Slice(start, count) is not { } gridHz || gridHz.CountDistinct() < 3)
        {
            return (double.NaN, double.NaN);
        }

        double halfSpanHz = (gridHz[count - 1] - gridHz[0]) / 2;
        var fitter = new ParabolaFitter(gridHz, gridHz[0] + halfSpanHz);
        double modelBend = fitter.Fit(_modelLagRad.Slice(start, count)).Parabolic;
        double measuredBend = fitter.Fit(_lagRad.Slice(start, count)).Parabolic;
        return (
            Math.Abs(modelBend) * halfSpanHz * halfSpanHz > LeastBendRad ? 100 * ((measuredBend / modelBend) - 1) : double.NaN,
            gridHz.CountDistinct() > 3 && _delay?.ApertureHz(start + (count / 2)) <= 1.001 * halfSpanHz
                ? fitter.Fit(Deviation.Values.Slice(start, count)).Residuals.PeakToPeak()
                : double.NaN);
    }
}
