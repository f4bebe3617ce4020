using System.Text.RegularExpressions;
using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Acceptance;

public class NoiseAndRippleTests
{
    private static readonly Textbook s_book = Textbook.Wr90;
    private static readonly double s_runS = 40 * s_book.Delay(10e9);
    private static readonly double s_periodHz = 1 / (2 * s_runS);

    [Fact]
    public void TheNoiseOfTheDelayIsMeasuredAlsoUnderARipple() => Seeded.Check(100, random =>
    {
        (double noiseRad, double stepHz, int steps) = (random.LogBetween(1e-5, 2e-2), s_periodHz / random.Between(2.2, 30), random.Pick(2, 10, 40));
        WaveguideMeasurement part = FortyMetres(random, stepHz, random.Pick(0, 0.05), noiseRad, points: 801);

        Close(Math.Sqrt(2) * noiseRad / (Math.Tau * steps * stepHz), Judge(part, "WR-90 40m", AtMost(LimitQuantities.Ripple, 1), $"{steps + 1}").DelayNoiseS, 0.25);
    });

    [Fact]
    public void APerfectPartPassesQuietlyOrIsToldOfNoiseAndOfAnApertureThatWillDo() => Seeded.Check(300, random =>
    {
        WaveguideMeasurement part = Echoing(random, Grid(9e9, 11e9, random.Pick(101, 401, 1601)), f => s_book.Beta(f) * 0.2, 0.002, random.LogBetween(1e-4, 1e-2));
        LimitLine limit = random.Pick(LimitLine.Within(LimitQuantities.DelayError, 10e-12), AtMost(LimitQuantities.Ripple, 10e-12));
        Verdict verdict = Judge(part, "WR-90 0.2m", limit, "11");

        Assert.All(verdict.Warnings, warning => Assert.Matches("noise .* could hide .* of ripple", warning));
        Assert.All(verdict.Failures, failure => Assert.Contains("may be noise", failure));
        if (Regex.Match(string.Concat(verdict.Failures), @"-Aperture (\S+),") is { Success: true } advice)
        {
            Assert.Empty(Judge(part, "WR-90 0.2m", limit, advice.Groups[1].Value).Failures);
        }
    });

    [Fact]
    public void AFaultThatTheNoiseCannotExplainIsNotCalledNoise() => Seeded.Check(60, random =>
    {
        WaveguideMeasurement part = Measured(Grid(9e9, 11e9, 401), f => Lagging(s_book.Beta(f) * 0.21, 0.9) + random.Noise(random.Pick(1e-4, 1e-3)));
        LimitLine limit = random.Pick(LimitLine.Within(LimitQuantities.DelayError, 10e-12), LimitLine.Within(LimitQuantities.SlopeError, 1), AtMost(LimitQuantities.InsertionLoss, 0.5));

        Assert.DoesNotContain("noise", Assert.Single(Judge(part, "WR-90 0.2m", limit).Failures));
    });

    [Fact]
    public void ASlopeThatIsMostlyNoiseSaysSoWhetherItPassesOrFails() => Seeded.Check(100, random =>
    {
        WaveguideMeasurement part = Measured(Grid(10e9, 10.2e9, 201), f => Lagging(s_book.Beta(f) * 0.2) + random.Noise(1e-3));
        Verdict verdict = Judge(part, "WR-90 0.2m", LimitLine.Within(LimitQuantities.SlopeError, 3));

        Assert.Contains("noise", Assert.Single(verdict.Failures.Concat(verdict.Warnings)));
    });

    // An aperture of 11 points is 10 steps, so it hides a ripple whose period is a whole part of that.
    [Fact]
    public void ARippleThatTheApertureHidesIsToldWithItsSize() => Seeded.Check(100, random =>
    {
        double trueS = 4 * s_runS * 0.05 * 0.05;
        WaveguideMeasurement part = FortyMetres(random, s_periodHz / random.Between(3.1, 11), 0.05, random.Pick(0, 1e-5, 5e-5));
        (LimitLine limit, double ownS) = random.Pick(
            (AtMost(LimitQuantities.Ripple, trueS / 2), trueS), (LimitLine.Within(LimitQuantities.DelayError, trueS / 4), trueS / 2));
        Verdict verdict = Judge(part, "WR-90 40m", limit, "11");

        if (verdict.Passed)
        {
            string told = Regex.Match(Assert.Single(verdict.Warnings), @"the aperture of 11 points .* is -?(.*), and breaks its limit").Groups[1].Value;
            Close(ownS, Fields.GroupDelay.Parse(told).Si, 0.05);
        }
    });

    // Through single steps, the noise is from a tenth of the echo's ripple to as much as all of it.
    [Fact]
    public void ADelayErrorThatTheApertureHidesIsToldInNoiseToo() => Seeded.Check(100, random =>
    {
        double trueS = 2 * s_runS * 0.05 * 0.05;
        double stepHz = s_periodHz / random.Between(3.1, 11);
        double noiseRad = random.LogBetween(0.1, 1) * trueS * Math.Tau * stepHz / Math.Sqrt(2);
        Verdict verdict = Judge(FortyMetres(random, stepHz, 0.05, noiseRad), "WR-90 40m", LimitLine.Within(LimitQuantities.DelayError, 0.85 * trueS));

        Assert.NotEmpty(verdict.Failures.Concat(verdict.Warnings));
    });

    [Fact]
    public void AStepTooCoarseForTheRunsEchoIsToldWithAStepThatShowsIt()
    {
        Random random = Seeded.Source(0);
        LimitLine limit = AtMost(LimitQuantities.Ripple, 4 * s_runS * 0.05 * 0.05 / 2);
        Verdict coarse = Judge(FortyMetres(random, 2.03 * s_periodHz, 0.05, 1e-5), "WR-90 40m", limit);
        string step = Regex.Match(Assert.Single(coarse.Warnings), @"Use a step of (.*) or less").Groups[1].Value;

        Assert.True(coarse.Passed);
        Assert.False(Judge(FortyMetres(random, Fields.Step.Parse(step).Si, 0.05, 1e-5), "WR-90 40m", limit).Passed);
    }

    [Fact]
    public void AWellMatchedRunGetsNoWarningAtAnyStep() => Seeded.Check(100, random =>
    {
        Verdict verdict = Judge(FortyMetres(random, s_periodHz * random.LogBetween(0.05, 2), 0.003, 1e-4), "WR-90 40m", AtMost(LimitQuantities.Ripple, 1e-9));

        Assert.Empty(verdict.Failures.Concat(verdict.Warnings));
    });

    private static WaveguideMeasurement FortyMetres(Random random, double stepHz, double reflection, double noise, int points = 401) =>
        Echoing(random, Grid(10e9, 10e9 + (stepHz * (points - 1)), points), f => s_book.Beta(f) * 40, reflection, noise);
}
