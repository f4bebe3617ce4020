using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>The bend of a parabola fitted to the measured phase, over that of the model's, less one. A slope from neighbouring points is noise.</summary>
/// <param name="PercentPerRad">Its standard error for each radian of noise at a point.</param>
internal sealed record SlopeError(double Percent, double PercentPerRad)
{
    // Below this bend across the band, the model has no slope to be a share of.
    private const double LeastBendRad = 1e-7;

    /// <summary>Null where the band has fewer than two steps, or the model no slope.</summary>
    public static SlopeError? Of(PhaseTrace phase, Band band)
    {
        Stretch range = band.RangeIn(phase.Points.FrequenciesHz);
        SweepPoints points = phase.Points.Slice(range);
        if (phase.ModelLagRad is null || !points.StepEnds().Skip(1).Any())
        {
            return null;
        }

        LeastSquares fitter = ParabolaFitter.InSegments(points.FrequenciesHz, points.Segments);
        double modelBendRad = fitter.Fit(phase.ModelLagRad.Slice(range)).Coefficients[1];
        if (Math.Abs(modelBendRad) <= LeastBendRad)
        {
            return null;
        }

        LeastSquares.Solution measured = fitter.Fit(phase.LagRad.Slice(range));
        return new SlopeError(100 * ((measured.Coefficients[1] / modelBendRad) - 1), 100 * measured.Sensitivity(1) / Math.Abs(modelBendRad));
    }
}
