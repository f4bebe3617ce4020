using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A channel at the points of its sweep, with its delay taken through an aperture. Nothing is computed until it is asked for.</summary>
/// <param name="part">Null where the part has no delay.</param>
internal sealed class ApertureShape(MeasuredSweep sweep, DelayTrace? part) : IChannelShape
{
    /// <summary>The part's delay with any equalizer's. Null also where only its difference from a golden part is known.</summary>
    public DelayTrace? Trace => field ??= part is { Phase.HasKnownDelay: true } ? sweep.Equalizer?.AddTo(part) ?? part : null;

    public Series? GroupDelayS => Trace?.AsSeries(Trace.DelayS);

    // An aperture that is cut short does not reach the band's edge, so its delay is moved there along the fitted parabola.
    public Series? DelayS => field ??= WholeFit is { } whole
        ? Trace!.AsSeries([.. Trace.FrequenciesHz.Select((f, i) => whole.Fit.At(f - whole.CentreHz) + whole.ResidualsS[i])])
        : null;

    public Series? DelayErrorS => part?.DeviationS is { } errorsS ? part.AsSeries(errorsS) : null;

    public Series? LagRad => sweep.HasOnlySavedDelay ? null : Trace?.AsSeries(Trace.Phase.LagRad);

    public Series? MagnitudeDb => field ??= sweep.MagnitudesDb() is { Length: > 0 } magnitudesDb ? sweep.AsSeries(magnitudesDb) : null;

    private DelayRipple? WholeFit => field ??= Trace is null ? null : DelayRipple.FitIn(Trace, Trace.DelayS, default);

    private DelayRipple? WholeErrorFit => field ??= part is null ? null : DelayRipple.FitIn(part, part.DeviationS, default);

    public double ResolutionHzOf(bool isOfError) => sweep.FrequenciesHz.MedianStep();

    public DelayRipple? FitIn(Band band, bool isOfError)
    {
        if (isOfError)
        {
            return band.IsOpen || part is null ? WholeErrorFit : DelayRipple.FitIn(part, part.DeviationS, band);
        }

        return band.IsOpen || Trace is null ? WholeFit : DelayRipple.FitIn(Trace, Trace.DelayS, band);
    }

    public Parabola? TermsIn(Band band, bool isOfError) => FitIn(band, isOfError)?.Fit;
}
