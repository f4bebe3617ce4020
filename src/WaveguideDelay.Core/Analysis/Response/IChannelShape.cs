using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>
/// What a signal sees of a part and any equalizer, read either through an aperture or from a fit. A curve or a parabola is null where
/// the data does not give it.
/// </summary>
internal interface IChannelShape
{
    /// <summary>The delay as it was read, which through an aperture is a mean.</summary>
    Series? GroupDelayS { get; }

    /// <summary>The delay at each point's own frequency.</summary>
    Series? DelayS { get; }

    /// <summary>The part's delay less that of the model or the golden part.</summary>
    Series? DelayErrorS { get; }

    Series? LagRad { get; }

    Series? MagnitudeDb { get; }

    /// <summary>A window that moves by less than this shows nothing new, of the channel or else of its error.</summary>
    double ResolutionHzOf(bool isOfError);

    /// <summary>The parabola through the channel's delay, or else through the delay error.</summary>
    Parabola? TermsIn(Band band, bool isOfError);
}
