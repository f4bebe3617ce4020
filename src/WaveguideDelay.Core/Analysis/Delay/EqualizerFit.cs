using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Splicing;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>The terms of a measured equalizer's fitted response across a channel, for the design of a splice.</summary>
internal sealed record EqualizerFit(EqualizerTerms Terms, IReadOnlyList<string> Warnings)
{
    // A parabola needs four delays to leave a ripple.
    private const int FewestPoints = 5;

    // A splice corrects only a part of the slope, so an error of this share of the whole moves its length by several percent.
    private const double NotableNoiseShare = 0.005;

    private const string AdviceAtIf = "If it works at IF, pipe Get-WaveguideGroupDelay of its file to Measure-WaveguideGroupDelay, "
        + "and give its linear term as -TargetSlope, with a minus sign: 0.04 ns/MHz becomes '-0.04ns/MHz'.";

    /// <param name="matchesCurvature">Whether the run is cut to the parabolic term too, so that its noise matters.</param>
    public static EqualizerFit Across(WaveguideMeasurement equalizer, ChannelBand channel, bool matchesCurvature, CancellationToken cancellation)
    {
        var band = new Band(channel.LowHz, channel.HighHz);
        var resampler = new Resampler(EqualizerResponse.Role, equalizer);
        RefuseUncovered(resampler, equalizer, band);

        var own = EqualizerResponse.Around(band, equalizer, cancellation);
        var sampled = new SampledResponse(own.Response, equalizer: null, passes: 1, band, channel.WidthHz);
        Parabola fit = sampled.TermsIn(band) ?? throw resampler.Refuse($"has too few points with a signal{band.Phrase}.");

        // A point with no signal at an edge leaves the samples short of it, and so off the channel's centre.
        double[] sampledHz = sampled.DelayS.FrequenciesHz;
        double linearSPerHz = fit.Linear + (fit.Parabolic * ((2 * channel.CentreHz) - sampledHz[0] - sampledHz[sampledHz.Length - 1]));
        RefuseWrongSign(resampler, linearSPerHz, own.Warnings);

        var terms = new EqualizerTerms(
            equalizer.Name, equalizer.ToString(), equalizer.NameAndHash, channel, linearSPerHz, fit.Parabolic, fit.Residuals.PeakToPeak());
        (double linearError, double parabolicError) = sampled.StandardErrorsOfTerms();
        string?[] warnings =
        [
            DescribeDoubt(sampled, band, equalizer.Name),
            DescribeNoise("slope", linearError / linearSPerHz, equalizer.Name),
            matchesCurvature ? DescribeNoise("curvature", parabolicError / Math.Abs(fit.Parabolic), equalizer.Name) : null,
        ];
        return new EqualizerFit(terms, [.. own.Warnings, .. warnings.OfType<string>()]);
    }

    private static string? DescribeDoubt(SampledResponse sampled, Band band, string equalizerName)
    {
        Series delay = sampled.DelayS;
        bool isWhole = delay.Segments.Distinct().Count() == 1 && band.IsCoveredBy(delay.FrequenciesHz[0], delay.FrequenciesHz.Last());
        if (!isWhole)
        {
            return $"The equalizer {equalizerName} has a gap, an outlier or no signal in a part of the channel, which its terms and its ripple leave out.";
        }

        return sampled.IsSettled(inDelay: true)
            ? null
            : $"The equalizer {equalizerName} has too few points to settle its response between them, so its ripple may be more. Sweep it with more points.";
    }

    private static string? DescribeNoise(string term, double share, string equalizerName) => share > NotableNoiseShare
        ? $"The {term} of the equalizer {equalizerName} has {Words.Number(100 * share, 2)} % rms of noise, and so has that of a run which is "
            + "cut to it. Sweep the equalizer with more averaging."
        : null;

    // The terms are means across the channel, so a small gap does not spoil them.
    private static void RefuseUncovered(Resampler resampler, WaveguideMeasurement equalizer, Band band)
    {
        Band? hole = band.HoleIn(equalizer.GridHz);
        if (!equalizer.Covers(band) || hole is not null)
        {
            string data = equalizer.Covers(band) ? $"has no point{hole?.Phrase}" : $"runs from {equalizer.RangeText}";
            throw resampler.Refuse($"{data}, and does not cover the channel{band.Phrase}. {AdviceAtIf}");
        }

        int points = band.RangeIn(equalizer.GridHz).Count;
        if (points < FewestPoints)
        {
            throw resampler.Refuse($"has {Words.Count(points, "point")}{band.Phrase}. Sweep it with {FewestPoints} or more there.");
        }
    }

    private static void RefuseWrongSign(Resampler resampler, double linearSPerHz, IReadOnlyList<string> warnings)
    {
        if (linearSPerHz > 0)
        {
            return;
        }

        throw resampler.Refuse(
            $"has a slope of {Words.Number(linearSPerHz * 1e15, 3)} ns/MHz, which is the wrong sign: the delay of every guide falls with "
            + $"frequency, so an equalizer's must rise. {string.Join(" ", warnings.Prepend("Check that the file is the equalizer's, and not a run's."))}");
    }
}
