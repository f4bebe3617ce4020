namespace WaveguideDelay.Guides;

/// <summary>From best to worst. The names are the text of the Status property.</summary>
internal enum GuideStatus
{
    Ok,
    OutOfBand,
    Overmoded,
    BelowCutoff,
}

/// <summary>Where a guide or a run works. An unknown second mode or band is infinitely far away.</summary>
internal readonly record struct ModeLimits(double CutoffHz, double SecondModeHz, double BandLowHz, double BandHighHz)
{
    public bool HasBand => !double.IsPositiveInfinity(BandHighHz);

    public bool RecommendedBandHolds(double frequencyHz) => HasBand && frequencyHz >= BandLowHz && frequencyHz <= BandHighHz;

    public static ModeLimits Tightest(ModeLimits a, ModeLimits b) => new(
        Math.Max(a.CutoffHz, b.CutoffHz),
        Math.Min(a.SecondModeHz, b.SecondModeHz),
        Math.Max(a.BandLowHz, b.BandLowHz),
        Math.Min(a.BandHighHz, b.BandHighHz));

    /// <summary>Cutoff and the second mode are judged at a signal's edges. The recommended band is only advice, and is judged at its centre.</summary>
    public GuideStatus StatusAt(double frequencyHz, double bandwidthHz = 0)
    {
        if (frequencyHz - (bandwidthHz / 2) <= CutoffHz)
        {
            return GuideStatus.BelowCutoff;
        }

        if (frequencyHz + (bandwidthHz / 2) >= SecondModeHz)
        {
            return GuideStatus.Overmoded;
        }

        if (frequencyHz < BandLowHz || frequencyHz > BandHighHz)
        {
            return GuideStatus.OutOfBand;
        }

        return GuideStatus.Ok;
    }
}
