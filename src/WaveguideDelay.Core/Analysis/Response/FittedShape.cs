using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A channel as its fitted response has it, which does not depend on how the part was swept.</summary>
/// <param name="Channel">The part with any equalizer. With no phase to use, it is fitted to the magnitude alone.</param>
/// <param name="Error">The part less its model or golden part. Null where there is neither.</param>
/// <param name="Points">The same channel at the sweep's points, which says what the data has.</param>
internal sealed record FittedShape(SampledResponse Channel, SampledResponse? Error, ApertureShape Points) : IChannelShape
{
    public Series? GroupDelayS => DelayS;

    public Series? DelayS => Points.Trace is null ? null : Channel.DelayS;

    public Series? DelayErrorS => Error?.DelayS;

    public Series? LagRad => Points.LagRad is null ? null : Channel.LagRad;

    public Series? MagnitudeDb => Points.MagnitudeDb is null ? null : Channel.MagnitudeDb;

    /// <summary>Null where some points have no signal, or the phase could not be unwrapped.</summary>
    /// <param name="wider">The part's sweep, with any spare points beyond the band.</param>
    /// <param name="phase">Its phase. Null where it has none that can be used.</param>
    public static FittedShape? Fit(
        MeasuredSweep wider, PhaseTrace? phase, ApertureShape points, EqualizerResponse? equalizer,
        Band band, double narrowestHz, CancellationToken cancellation)
    {
        SampledResponse Sampled(PhaseTrace trace, EqualizerResponse? behind) =>
            new(new FittedResponse(trace, wider.Reflections.MeanPower, wider.Passes, cancellation), behind, wider.Passes, band, narrowestHz);

        PhaseTrace own = phase ?? PhaseTrace.OfMagnitudes(wider);
        if (band.RangeIn(own.Points.FrequenciesHz).Count != band.RangeIn(wider.FrequenciesHz).Count || own.Points.Count == 0)
        {
            return null;
        }

        SampledResponse? error = points.DelayErrorS is null ? null : Sampled(own, behind: null);
        return new FittedShape(Sampled(own with { ModelLagRad = null }, equalizer), error, points);
    }

    public double ResolutionHzOf(bool isOfError) => (isOfError ? Error ?? Channel : Channel).ResolutionHz;

    public Parabola? TermsIn(Band band, bool isOfError)
    {
        if (isOfError)
        {
            return Error?.TermsIn(band);
        }

        return DelayS is null ? null : Channel.TermsIn(band);
    }
}
