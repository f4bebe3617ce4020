using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>What a part is judged by.</summary>
/// <param name="LimitSource">The limit file's name and hash, for the report.</param>
internal sealed record TestPlan(WaveguideRun Model, SweepChoice Choice, Aperture Aperture, IReadOnlyList<LimitLine> Limits, string? LimitSource = null)
{
    // For a guide with no recommended band.
    private const double ClearOfCutoff = 1.25;

    /// <summary>
    /// The band to judge in a file. A sweep that starts below cutoff is judged from the guide's band up, unless the user gave a start:
    /// near cutoff, delay and loss rise without bound.
    /// </summary>
    public Band BandFor(WaveguideMeasurement measurement, out string? note)
    {
        Band asked = Choice.Band;
        double cutoffHz = Model.Limits.CutoffHz;
        double clearHz = Model.Limits.HasBand ? Model.Limits.BandLowHz : ClearOfCutoff * cutoffHz;
        double startHz = Array.Find(measurement.GridHz, f => f >= clearHz * (1 - Band.SameFrequency) && f > cutoffHz);
        bool isMoved = asked.StartHz is null && measurement.StartHz <= cutoffHz && startHz > 0 && !(startHz > asked.StopHz);
        note = isMoved ? $"the sweep starts below cutoff, so it is judged from {Words.Frequency(startHz)} up. Give -Start to choose another band." : null;
        return isMoved ? new Band(Math.Max(clearHz, Math.Min(startHz, cutoffHz + 1)), asked.StopHz) : asked;
    }
}
