using System.Text.RegularExpressions;
using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Analysis;

public class EqualizerFitTests
{
    private static readonly double s_slopeSPerHz = -40 * Textbook.Wr90.Slope(10e9);

    [Fact]
    public void AQuietSweepGivesItsSlopeWithNoWarning() => Seeded.Check(20, random =>
    {
        EqualizerFit fit = FitWithNoise(random, 2e-5);

        Close(s_slopeSPerHz, fit.Terms.LinearSPerHz, 0.003);
        Assert.Empty(fit.Warnings);
    });

    [Fact]
    public void ANoisySweepIsToldHowFarItsSlopeScatters()
    {
        EqualizerFit[] fits = [.. Enumerable.Range(0, 100).Select(seed => FitWithNoise(new Random(seed), 2e-3))];
        double scatterPercent = 100 * Math.Sqrt(fits.Average(fit => Math.Pow((fit.Terms.LinearSPerHz / s_slopeSPerHz) - 1, 2)));
        double toldPercent = fits.Average(fit => double.Parse(Regex.Match(Assert.Single(fit.Warnings), @"has (\S+) % rms").Groups[1].Value, CultureInfo.InvariantCulture));

        Close(scatterPercent, toldPercent, 0.25);
    }

    [Fact]
    public void NoiseInTheCurvatureIsToldOnlyWhereTheRunIsCutToIt()
    {
        Assert.Empty(FitWithNoise(new Random(1), 1e-4).Warnings);
        Assert.StartsWith("The curvature", Assert.Single(FitWithNoise(new Random(1), 1e-4, matchesCurvature: true).Warnings));
        Assert.Empty(FitWithNoise(new Random(1), 0, matchesCurvature: true).Warnings);
    }

    // A phase of a sin(2 pi f / period) ripples the delay by 2 a / period. An aperture of 11 points is one period, and would show none of it.
    [Fact]
    public void ARippleOfFewPointsIsNotAveragedAway() => Seeded.Check(10, random =>
    {
        const double PeriodHz = 5e6;
        const double SizeRad = 0.01;
        WaveguideMeasurement equalizer = Measured(
            Grid(9.95e9, 10.05e9, 201), f => Lagging(EqualizerLag(f) + (SizeRad * Math.Sin(Math.Tau * f / PeriodHz))) + random.Noise(1e-5));
        var fit = EqualizerFit.Across(equalizer, new ChannelBand(10e9, 72e6), matchesCurvature: false, Token);

        Close(2 * SizeRad / PeriodHz, fit.Terms.RippleS, 0.1);
    });

    // Noise of 1 mrad gives 45 ps rms through 11 points, and so about 250 ps peak to peak.
    [Fact]
    public void NoiseIsNoRipple() => Seeded.Check(20, random => Assert.InRange(FitWithNoise(random, 1e-3).Terms.RippleS, 0, 0.1e-9));

    // The points cannot tell this echo from one that is early, which would put another ripple between them.
    [Fact]
    public void AnEchoAtTwoPointsAPeriodIsTakenAsLate() => Seeded.Check(10, random =>
    {
        double turnRad = random.Between(0, Math.Tau);
        Complex Response(double f) => Lagging(EqualizerLag(f)) / (1 - Lagging((Math.Tau * f / 3.96e6) + turnRad, 6e-4));
        double SlopeFrom(int points) =>
            EqualizerFit.Across(Measured(Grid(9.9e9, 10.1e9, points), Response), new ChannelBand(10e9, 36e6), matchesCurvature: false, Token).Terms.LinearSPerHz;

        Close(SlopeFrom(points: 2001), SlopeFrom(points: 101), 0.005);
    });

    // The delay is A d + C d^3. Evenly across -h to h, its linear term is A + 0.6 C h^2, wherever the points are denser.
    [Fact]
    public void ASegmentThatIsSweptFinelyCountsNoMore()
    {
        const double Cubic = 2e-32;
        double[] grid = [.. Grid(9.964e9, 9.99e9, 40)[..^1], .. Grid(9.99e9, 10.01e9, 301)[..^1], .. Grid(10.01e9, 10.036e9, 40)];
        double Lag(double d) => Math.Tau * ((40e-9 * d) + (s_slopeSPerHz * d * d / 2) + (Cubic * Math.Pow(d, 4) / 4));
        var fit = EqualizerFit.Across(Measured(grid, f => Lagging(Lag(f - 10e9))), new ChannelBand(10e9, 72e6), matchesCurvature: false, Token);

        Close(s_slopeSPerHz + (0.6 * Cubic * 36e6 * 36e6), fit.Terms.LinearSPerHz, 1e-3);
        Close(0.8 * Cubic * Math.Pow(36e6, 3), fit.Terms.RippleS, 0.01);
    }

    // The equalizer of 40 m of WR-90.
    private static double EqualizerLag(double frequencyHz) => (Math.Tau * frequencyHz * 220e-9) - (Textbook.Wr90.Beta(frequencyHz) * 40);

    private static EqualizerFit FitWithNoise(Random random, double noiseRad, bool matchesCurvature = false)
    {
        WaveguideMeasurement equalizer = Measured(Grid(9.95e9, 10.05e9, 201), f => Lagging(EqualizerLag(f)) + random.Noise(noiseRad));
        return EqualizerFit.Across(equalizer, new ChannelBand(10e9, 72e6), matchesCurvature, Token);
    }
}
