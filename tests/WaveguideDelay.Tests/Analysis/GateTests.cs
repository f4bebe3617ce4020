using System.Text.RegularExpressions;
using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Analysis;

public class GateTests
{
    private static readonly Textbook s_book = Textbook.Wr90;
    private static readonly double[] s_band = Grid(9e9, 10e9, 1601);
    private static readonly LimitLine s_delayLimit = LimitLine.Within(LimitQuantities.DelayError, 1e-9);

    [Fact]
    public void ACleanRunIsUnchanged() => Seeded.Check(40, random =>
    {
        (double lengthM, double gateM, int passes) = (random.LogBetween(1, 40), random.LogBetween(0.7, 5), random.Pick(1, 2));
        double offM = random.Pick(0, random.Between(-0.75, 0.75) * gateM);
        double[] grid = random.Pick(s_band, Grid(9e9, 10e9, 20001), [.. s_band.Select((_, i) => 9e9 * Math.Pow(10 / 9.0, i / 1600.0))]);
        Complex Signal(double f) => Lagging(passes * s_book.Beta(f) * (lengthM + offM), 0.7);
        MeasuredSweep gated = MeasuredSweep.Select(Measured(grid, Signal, Signal), Gate(gateM, $"WR-90 {lengthM}m", passes), Token);

        Assert.All(gated.Trace.Values, (value, i) => Within(Signal(gated.FrequenciesHz[i]), value, offM == 0 ? 1e-9 : 3e-4));
        Within(s_book.Beta(9e9) + (6 / gateM), s_book.Beta(gated.FrequenciesHz[0]), 0.03);
        Within(s_book.Beta(10e9) - (6 / gateM), s_book.Beta(gated.FrequenciesHz[^1]), 0.03);
    });

    [Fact]
    public void AReflectionBeyondTheGateIsRemoved() => Seeded.Check(30, random =>
    {
        double gateM = random.Between(1, 4);
        WaveguideMeasurement feeder = Feeder(s_band, 30, flangeM: random.Between(0, 30 - (2.2 * gateM)));
        Verdict verdict = Judge(feeder, "WR-90 30m", s_delayLimit, choice: Gate(gateM));

        Assert.Empty(verdict.Failures.Concat(verdict.Warnings));
        Within(0, verdict.FigureOf(LimitQuantities.DelayError), 5e-12);
        Within(-10 * Math.Log10(0.5), verdict.FigureOf(LimitQuantities.InsertionLoss), 1e-3);
        Within(-20 * Math.Log10(0.55), verdict.FigureOf(LimitQuantities.ReturnLoss), 0.01);
        Assert.False(Judge(feeder, "WR-90 30m", s_delayLimit, choice: Gate(null)).Passed);
    });

    [Fact]
    public void AChangeOfStepLetsNothingThrough() => Seeded.Check(10, random =>
    {
        double changeHz = random.Between(9.3e9, 9.7e9);
        double[] grid = [.. Grid(9e9, changeHz, (int)((changeHz - 9e9) / 2.2e6))[..^1], .. Grid(changeHz, 10e9, random.Next(700, 1500))];
        Verdict verdict = Judge(Feeder(grid, 30, flangeM: random.Between(0, 20)), "WR-90 30m", s_delayLimit, choice: Gate(3));

        Within(0, verdict.FigureOf(LimitQuantities.DelayError), 5e-12);
    });

    [Fact]
    public void ABandThatNeedsTheEndsFailsWithASweepThatWouldDo()
    {
        SweepSelection wholeBand = Gate(3) with { Band = new Band(9e9, 10e9) };
        Match advice = Regex.Match(Assert.Single(Judge(Feeder(s_band, 30, 0), "WR-90 30m", s_delayLimit, choice: wholeBand).Failures), "Sweep from (.+?) GHz to (.+?) GHz");
        double EdgeHz(int group) => 1e9 * double.Parse(advice.Groups[group].Value, CultureInfo.InvariantCulture);

        Assert.Empty(Judge(Feeder(Grid(EdgeHz(1), EdgeHz(2), 1601), 30, 0), "WR-90 30m", s_delayLimit, choice: wholeBand).Failures);
        Assert.InRange(EdgeHz(2) - EdgeHz(1), 1.1e9, 1.15e9);
    }

    [Fact]
    public void PointsNearAnEndOrAGapHaveNoValue()
    {
        double[] grid = [.. Grid(9e9, 9.4e9, 641), .. Grid(9.6e9, 10e9, 641)];
        DelayPoint[] points = [.. DelayOf(Feeder(grid, 30, 0), "WR-90 30m", choice: Gate(3, "WR-90 30m")).Points()];
        double[] edgesHz = [9e9, 9.4e9, 9.6e9, 10e9];
        bool IsServed(double f) => edgesHz.All(edgeHz => Math.Abs(s_book.Beta(f) - s_book.Beta(edgeHz)) >= 2);

        Assert.Equal(grid, points.Select(point => point.FrequencyHz));
        Assert.All(points, point => Assert.Equal((IsServed(point.FrequencyHz), IsServed(point.FrequencyHz)), (!double.IsNaN(point.DelayS), !double.IsNaN(point.MagnitudeDb))));
    }

    [Theory]
    [InlineData(33, 1601, "3 m longer")]
    [InlineData(20, 1601, "almost nothing")]
    [InlineData(30, 101, "too coarse")]
    public void AGateThatWouldGiveAWrongValueIsRefused(double realM, int points, string reason) => Assert.Contains(
        reason, Refused(ErrorId.NotEnoughData, () => Judge(Feeder(Grid(9e9, 10e9, points), realM, 0), "WR-90 30m", s_delayLimit, choice: Gate(3))));

    [Fact]
    public void WhatTheGateHidesOrLetsThroughIsWarnedOf()
    {
        Assert.Contains("hides the run's own echoes", Assert.Single(Judge(Feeder(s_band, 30, 0), "WR-90 30m", AtMost(LimitQuantities.Ripple, 1e-9), choice: Gate(3)).Warnings));
        Assert.Contains("also lets through", Judge(Feeder(Grid(9e9, 10e9, 201), 30, 0), "WR-90 30m", s_delayLimit, choice: Gate(3)).Warnings[0]);
    }

    private static SweepSelection Gate(double? gateM, string? model = null, int passes = 2) =>
        new(passes == 2 ? PortPair.S11 : PortPair.S21, Corrections: new(GateM: gateM), Model: model is null ? null : Run(model));

    private static WaveguideMeasurement Feeder(double[] grid, double lengthM, double flangeM) =>
        Measured(grid, _ => 0, f => Lagging(2 * s_book.Beta(f) * flangeM, 0.05) - Lagging(2 * s_book.Beta(f) * lengthM, 0.5));
}
