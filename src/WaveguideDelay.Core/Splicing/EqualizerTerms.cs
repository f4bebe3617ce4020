using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Splicing;

/// <summary>A measured equalizer's delay across a channel, fitted as t0 + A d + P d^2 + ripple, where d is the offset from the centre.</summary>
/// <param name="Path">The file's path, or the name of a sweep that was not saved.</param>
/// <param name="NameAndHash">The file as a report names it.</param>
/// <param name="RippleS">What the two terms leave, peak to peak. No splice changes it.</param>
internal sealed record EqualizerTerms(
    string Name, string Path, string NameAndHash, ChannelBand Band, double LinearSPerHz, double ParabolicSPerHz2, double RippleS)
{
    private const int FitPoints = 101;

    /// <summary>The slope and the curvature of the run that this equalizer cancels.</summary>
    public Response Cancelled => default(Response) with { SlopeSPerHz = -LinearSPerHz, CurvatureSPerHz2 = -2 * ParabolicSPerHz2 };

    /// <summary>The fitted delay, less that at the centre.</summary>
    public double RelativeDelayS(double frequencyHz)
    {
        double offsetHz = frequencyHz - Band.CentreHz;
        return offsetHz * (LinearSPerHz + (ParabolicSPerHz2 * offsetHz));
    }

    /// <summary>
    /// A response at the centre, with its slope and curvature fitted across the channel as the equalizer's were. In a wide channel the
    /// cubic term of the delay moves the fitted slope, so the slope at the centre would not cancel it.
    /// </summary>
    public Response FitAlike(Func<double, Response> responseAt)
    {
        double[] frequenciesHz = Band.FrequenciesHz(FitPoints);
        double[] delaysS = Array.ConvertAll(frequenciesHz, f => responseAt(f).DelayS);
        double[] shares = frequenciesHz.Shares([new IndexRange(0, FitPoints)], endsAtEdges: true);
        Parabola fit = ParabolaFitter.ToMeans(delaysS, frequenciesHz, widthsHz: null, shares, Band.CentreHz);
        return responseAt(Band.CentreHz) with { SlopeSPerHz = fit.Linear, CurvatureSPerHz2 = 2 * fit.Parabolic };
    }
}
