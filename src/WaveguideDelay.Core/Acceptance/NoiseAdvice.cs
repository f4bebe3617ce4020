using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>Says where noise, and not the part, may have decided a limit. It never changes the verdict.</summary>
internal static class NoiseAdvice
{
    // Noise may move a figure that is one number by this many standard errors.
    private const double CoverageFactor = 3.5;

    // The advised aperture has this many times less noise than the limit allows: four for the peak, times two at the band's ends.
    private const double QuietFactor = 8;

    private const string Averaging = "use more averaging";

    public static LimitCheck AddTo(LimitCheck check, PartData part)
    {
        // A phase that did not unwrap looks like noise, and has a failure of its own.
        LimitQuantity quantity = check.Limit.Quantity;
        bool isNoiseKnown = !quantity.Has(DataNeeded.Delay) || part.ReadsFitFor(quantity)
            || (part.Noise is not null && part.Delay?.Phase.Status != UnwrapStatus.Failed);
        if (check.Failure is null || !check.HasData || !isNoiseKnown)
        {
            return check;
        }

        LimitCheck failed = check with { Limit = check.LimitInWorstWindow };
        string? advice = part.ReadsFitFor(quantity) ? OfFittedResponse(failed, part) : quantity.DescribeNoise(failed, part);
        return advice is null ? check : check with { Failure = $"{check.Failure}. This may be noise, {advice}", MayBeNoise = true };
    }

    /// <summary>A fitted figure whose noise is more than its limit passes or fails by chance.</summary>
    public static string? DescribeChancePass(IEnumerable<LimitCheck> checks, PartData part)
    {
        foreach (LimitLine limit in checks.Select(check => check.Limit).Where(limit => !limit.Quantity.IsChannelShape))
        {
            double noise = limit.Quantity.StandardError(part, limit.Band);
            if (noise > Math.Abs(limit.Margin(0)))
            {
                return $"the {limit.Quantity.LabelInSentence} has {limit.Quantity.Show(noise, 2)} rms of noise, "
                    + $"which is more than its limit, so it passes by chance. Sweep a wider band, or {Averaging}.";
            }
        }

        return null;
    }

    /// <summary>The margin to a limit, with the delay at each point moved towards passing by as much as noise could have moved it.</summary>
    public static double MarginGivenNoise(ApertureDelayQuantity quantity, LimitLine limit, PartData part) =>
        quantity.MarginWithin(AllowancesS(part), limit, part);

    /// <summary>How far noise could have moved the delay at each point.</summary>
    public static double[] AllowancesS(PartData part) => part.Noise!.AllowancesS(part.Delay!.Apertures);

    /// <summary>For a quantity that is read from the delay. It names an aperture that would be wide enough.</summary>
    public static string? OfAperture(ApertureDelayQuantity quantity, LimitLine limit, PartData part)
    {
        double roomS = quantity.RoomForNoiseS(limit, part);
        if (roomS <= 0 || MarginGivenNoise(quantity, limit, part) < 0)
        {
            return null;
        }

        DelayTrace delay = part.Delay!;
        double noiseS = part.Noise!.TypicalDelayS(delay);
        double quietHz = delay.Apertures.TypicalWidthHz(delay.All) * Math.Max(2, QuietFactor * noiseS / roomS);

        // A ripple is fitted within the limit's own band or window, and takes an aperture of half of that at most.
        double[] judgedHz = quantity.TakesWindow ? delay.FrequenciesHz.Slice(limit.Band.RangeIn(delay.FrequenciesHz)) : delay.FrequenciesHz;
        bool fitsTheBand = quietHz <= judgedHz.Span() / 2;
        string widen = fitsTheBand ? $"try -Aperture {Words.Frequency(quietHz, 2).Replace(" ", "")}, or " : "";
        return $"which is {Words.Time(noiseS, 2)} rms at this aperture: {widen}{Averaging}";
    }

    /// <summary>For a quantity that is one number with a standard error.</summary>
    public static string? OfFit(LimitCheck failed, PartData part)
    {
        LimitQuantity quantity = failed.Limit.Quantity;
        double noise = quantity.StandardError(part, failed.Limit.Band);
        bool isWithinNoise = -failed.Margin < CoverageFactor * noise;
        return isWithinNoise ? $"which is {quantity.Show(noise, 2)} rms: sweep a wider band, or {Averaging}" : null;
    }

    /// <summary>For a figure that is set by one or two extreme points of a curve, each of which has this rms noise.</summary>
    public static string? OfExtreme(LimitCheck failed, double noise, int extremes) =>
        -failed.Margin < extremes * PhaseNoise.PeakFactor * noise ? $"which is {failed.Limit.Quantity.Show(noise, 2)} rms: {Averaging}" : null;

    public static double PointNoiseOf(Series curve) => PointNoise.Estimate(curve.FrequenciesHz, curve.Values, IndexRange.SplitByLabel(curve.Segments));

    /// <summary>For a curve whose noise is independent from point to point.</summary>
    public static string? OfPoints(LimitLine limit, Series curve)
    {
        double noise = PointNoiseOf(curve);
        double[] allowances = Array.ConvertAll(curve.Values, _ => PhaseNoise.PeakFactor * noise);
        bool isWithinNoise = limit.MarginOfMean(curve) > 0 && limit.LeastMargin(curve, allowances) >= 0;
        return isWithinNoise ? $"which is {limit.Quantity.Show(noise, 2)} rms: {Averaging}" : null;
    }

    private static string? OfFittedResponse(LimitCheck failed, PartData part)
    {
        double mostChange = ShapeDoubts.NoiseIn(failed.Limit, part);
        return -failed.Margin < mostChange ? $"which can move the figure by {failed.Limit.Quantity.Show(mostChange, 2)}: {Averaging}, or more points" : null;
    }
}
