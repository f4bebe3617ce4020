using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Acceptance;

/// <summary>The limits on a channel's shape are of the part, however it is swept. Each true figure comes from the formula, on 2,001 points.</summary>
public class FittedShapeTests
{
    private const double StartHz = 9.982e9;
    private const double StopHz = 10.018e9;

    private static readonly Textbook s_book = Textbook.Wr90;
    private static readonly double s_periodHz = 1 / (2 * 40 * s_book.Delay(10e9));
    private static readonly SweepSelection s_channel = new(Band: new Band(StartHz, StopHz));

    private static readonly LimitQuantity[] s_variations =
        [LimitQuantities.Ripple, LimitQuantities.DelayVariation, LimitQuantities.PhaseDeviation, LimitQuantities.LossVariation];

    [Fact]
    public void AnEchoIsReadWholeAtAnyStepThatFollowsIt() => Seeded.Check(30, random =>
    {
        double stepHz = s_periodHz / random.LogBetween(2.2, 100);
        Complex Part(double f) => Run40(f) * Echo(f, 0.01);

        AssertTrueFigures(Part, Swept(random, Part, Around(random, stepHz), noise: 1e-4), tolerance: 0.03);
    });

    [Fact]
    public void AFilterIsReadToTheEdgesOfTheBand() => Seeded.Check(30, random =>
    {
        double[] grid = random.Pick(
            Around(random, 1e6),
            Grid(StartHz, StopHz, 201),
            [.. Grid(StartHz, 9.99e9, 21)[..^1], .. Grid(9.99e9, 10e9, 201)[..^1], .. Grid(10e9, StopHz, 41)]);
        Complex Part(double f) => Run40(f) * Filter(f);

        AssertTrueFigures(Part, Swept(random, Part, grid, noise: 1e-5), tolerance: 0.03);
    });

    [Fact]
    public void AnEchoIsFoundBehindAFilterThatItDoesNotPass() => Seeded.Check(10, random =>
    {
        Complex Part(double f) => Run40(f) * Filter(f) * Echo(f, 0.005);

        AssertTrueFigures(Part, Swept(random, Part, Around(random, s_periodHz / random.LogBetween(4, 100)), noise: 2e-5), tolerance: 0.03);
    });

    [Fact]
    public void ANarrowNotchIsNotSmoothedAway() => Seeded.Check(20, random =>
    {
        double notchHz = random.Between(9.99e9, 10.01e9);
        Complex Part(double f) => Run40(f) * (1 - (0.05 / new Complex(1, (f - notchHz) / 0.25e6)));

        AssertTrueFigures(Part, Swept(random, Part, Grid(StartHz, StopHz, 801), noise: 3e-5), tolerance: 0.05);
    });

    [Fact]
    public void ANotchOfAboutTwoStepsNeverPassesSilently() => Seeded.Check(300, random =>
    {
        (double notchHz, double halfWidthHz) = (random.Between(9.985e9, 10.015e9), 0.18e6 * random.Between(1.5, 2.5));
        Complex Part(double f) => Run40(f) * (1 - (0.15 / new Complex(1, (f - notchHz) / halfWidthHz)));
        LimitQuantity quantity = random.Pick(s_variations);
        Verdict verdict = Judge(Swept(random, Part, Grid(StartHz, StopHz, 101), noise: 5e-5), null, AtMost(quantity, TrueFigure(Part, quantity) / 1.07));

        Assert.NotEmpty(verdict.Failures.Concat(verdict.Warnings));
    });

    [Fact]
    public void AFitThatThePointsDoNotSettleRulesOutNoBreach()
    {
        double[] grid = Grid(StartHz, StopHz, 201);
        Verdict verdict = Judge(Measured(grid, f => Run40(f) * Lagging(f == grid[70] ? 0.01 : 0)), null, AtMost(LimitQuantities.Ripple, 1e-6));

        Assert.Equal((true, ShapeMethods.DefaultAperture), (verdict.Passed, verdict.ShapeMethod));
        Assert.Contains("only a point or two wide", Assert.Single(verdict.Warnings));
    }

    [Fact]
    public void AnEqualizersRippleCountsBetweenThePartsPoints()
    {
        Random random = Seeded.Source(1);
        static Complex Equalizer(double f) => Lagging(Math.Tau * f * 20e-9) / (1 - Lagging(Math.Tau * f / 4e6, 0.002));
        SweepSelection behind = s_channel with { Corrections = new() { Equalizer = Swept(random, Equalizer, Around(random, 0.25e6), 0) } };
        Verdict verdict = Judge(Swept(random, f => Lagging(s_book.Beta(f)), Grid(9.9e9, 10.1e9, 51), 1e-5), null, AtMost(LimitQuantities.Ripple, 0.3e-9), choice: behind);

        Close(TrueFigure(Equalizer, LimitQuantities.Ripple), verdict.FigureOf(LimitQuantities.Ripple), 0.02);
        Assert.False(verdict.Passed);
    }

    [Fact]
    public void AnEqualizerThatHasThePartsPointsButNotTheEdgesLeavesThePointsToBeJudged()
    {
        WaveguideMeasurement equalizer = Measured(Grid(StartHz + 0.2e6, StopHz, 101), f => Lagging(Math.Tau * f * 20e-9));
        SweepSelection behind = s_channel with { Corrections = new() { Equalizer = equalizer } };
        Verdict verdict = Judge(Measured(Grid(StartHz - 0.3e6, StopHz + 3e6, 61), Run40), null, AtMost(LimitQuantities.Ripple, 1e-9), choice: behind);

        Assert.Equal((true, ShapeMethods.DefaultAperture), (verdict.Passed, verdict.ShapeMethod));
        Assert.Contains("only at the points", Assert.Single(verdict.Warnings));
    }

    [Fact]
    public void NoiseAloneFailsNothingAndIsToldOnlyWhereItCouldHideABreach() => Seeded.Check(40, random =>
    {
        WaveguideMeasurement part = Swept(random, Run40, Grid(StartHz, StopHz, 201), noise: 4e-4);
        Verdict tight = Judge(part, null, AtMost(LimitQuantities.Ripple, 0.1e-9));
        Verdict loose = Judge(part, null, AtMost(LimitQuantities.Ripple, 1e-9));

        Assert.Empty(tight.Failures.Concat(loose.Failures).Concat(loose.Warnings));
        Assert.Contains("could hide", Assert.Single(tight.Warnings));
    });

    [Fact]
    public void AnEchoNearTheNoiseNeverPassesSilently() => Seeded.Check(150, random =>
    {
        double size = random.LogBetween(5e-5, 1e-3);
        Complex Part(double f) => Run40(f) * Echo(f, size);
        LimitQuantity quantity = random.Pick(s_variations);
        Verdict verdict = Judge(Swept(random, Part, Grid(StartHz, StopHz, 101), noise: 1e-3), null, AtMost(quantity, TrueFigure(Part, quantity) / 1.07));

        Assert.NotEmpty(verdict.Failures.Concat(verdict.Warnings));
    });

    [Fact]
    public void AChosenApertureStandsAndIsToldOfABreachOfTheGuardBand()
    {
        Complex Part(double f) => Run40(f) * Echo(f, 0.005);
        WaveguideMeasurement part = Swept(Seeded.Source(1), Part, Grid(StartHz, StopHz, 161), noise: 1e-5);
        double trueS = TrueFigure(Part, LimitQuantities.Ripple);
        LimitLine limit = AtMost(LimitQuantities.Ripple, 1.1 * trueS) with { Uncertainty = 0.2 * trueS };
        var plan = new TestPlan(null, default, Aperture.Parse("11"), [limit]);
        Verdict guarded = PartJudge.Judge(part, plan with { HasGuardBand = true }, Token);

        Assert.Equal((true, ShapeMethods.ChosenAperture), (guarded.Passed, guarded.ShapeMethod));
        Assert.InRange(guarded.FigureOf(LimitQuantities.Ripple), 0, 0.7 * trueS);
        Assert.Contains("within its guard band", Assert.Single(guarded.Warnings));
        Assert.Empty(PartJudge.Judge(part, plan, Token).Warnings);
    }

    [Fact]
    public void AGapIsJudgedFromBothSidesAndToldOf()
    {
        Complex Part(double f) => Run40(f) * Filter(f);
        WaveguideMeasurement part = Swept(Seeded.Source(1), Part, [.. Grid(StartHz, 9.99e9, 51), .. Grid(9.992e9, StopHz, 161)], noise: 1e-5);

        Assert.All(s_variations, quantity =>
        {
            Verdict verdict = Judge(part, null, AtMost(quantity, 90), choice: s_channel);
            Close(TrueFigure(Part, quantity), verdict.FigureOf(quantity), 0.02);
            Assert.Contains("has a gap from 9.99 GHz to 9.992 GHz", Assert.Single(verdict.Warnings));
        });
    }

    [Fact]
    public void WindowsWithinSeparateChannelsAskNothingOfTheGapAndDoNotWalkIt()
    {
        WaveguideMeasurement part = Measured([.. Grid(8.2e9, 8.2e9 + 4e3, 21), .. Grid(12.4e9, 12.4e9 + 4e3, 21)], f => Lagging(s_book.Beta(f)));
        Verdict verdict = Judge(part, null, AtMost(LimitQuantities.LossVariation, 1) with { WindowHz = 2e3 });

        Assert.Empty(verdict.Failures.Concat(verdict.Warnings));
    }

    [Fact]
    public void FewPointsKeepTheirOwnFigureAndAreToldOf()
    {
        double[] grid = Grid(StartHz, StopHz, 7);
        Verdict verdict = Judge(Measured(grid, Filter), null, AtMost(LimitQuantities.LossVariation, 9));

        Close(20 * Math.Log10(Filter(10e9).Magnitude / Filter(StartHz).Magnitude), verdict.FigureOf(LimitQuantities.LossVariation), 1e-9);
        Assert.Equal(ShapeMethods.DefaultAperture, verdict.ShapeMethod);
        Assert.Contains("too few points", Assert.Single(verdict.Warnings));
    }

    [Fact]
    public void ALonePointThatIsOffIsNotMadeIntoARipple()
    {
        double[] grid = Grid(StartHz, StopHz, 201);
        WaveguideMeasurement part = Measured(grid, f => Run40(f) * Lagging(f == grid[70] ? 0.01 : 0));
        LimitLine limit = AtMost(LimitQuantities.Ripple, 5e-9);
        Verdict verdict = Judge(part, null, limit);

        Assert.Equal(Judge(part, null, limit, "11").Checks[0].Value, verdict.Checks[0].Value);
        Assert.Contains("do not settle", Assert.Single(verdict.Warnings));
    }

    // A single step shows at least 2 / pi of any ripple that a sweep can follow, and the band's edges reach a step further.
    [Theory]
    [InlineData("wr90_165mm_e5071c.s2p")]
    [InlineData("wr90_fr4_at_82mm.s2p")]
    [InlineData("wr12_wr15shim_calibrated.s2p")]
    [InlineData("wr10_trl_mismatched_raw.s2p")]
    public void NoRippleIsInventedInMeasuredFiles(string name)
    {
        WaveguideMeasurement part = SharedData.Measurement($"measured/{name}");

        Seeded.Check(15, random =>
        {
            int points = (int)random.LogBetween(12, 400);
            int first = random.Next(part.Points - points);
            var band = new SweepSelection(Band: new Band(part.GridHz[first], part.GridHz[first + points - 1]));
            double RippleS(string? aperture) => Judge(part, null, AtMost(LimitQuantities.Ripple, 1), aperture, band).Checks[0].Value;

            Assert.InRange(RippleS(null), 0, Math.PI / 2 * RippleS("2"));
        });
    }

    private static Complex Run40(double f) => Lagging(s_book.Beta(f) * 40, 0.8);

    private static Complex Echo(double f, double size) => 1 / (1 - Lagging(2 * s_book.Beta(f) * 40, size));

    // A Butterworth filter of four poles, 44 MHz wide.
    private static Complex Filter(double f)
    {
        var s = new Complex(0, (f - 10e9) / 22e6);
        return 1 / (((s * s) + (0.7654 * s) + 1) * ((s * s) + (1.8478 * s) + 1));
    }

    private static double[] Around(Random random, double stepHz)
    {
        double firstHz = StartHz - (stepHz * random.Between(10, 30));
        return [.. Enumerable.Range(0, (int)((StopHz - firstHz) / stepHz) + 20).Select(i => firstHz + (i * stepHz))];
    }

    private static WaveguideMeasurement Swept(Random random, Func<double, Complex> part, double[] grid, double noise) =>
        Measured(grid, f => part(f) + random.Noise(noise), _ => random.Noise(1e-3));

    private static void AssertTrueFigures(Func<double, Complex> part, WaveguideMeasurement sweep, double tolerance)
    {
        Verdict verdict = PartJudge.Judge(sweep, new TestPlan(null, s_channel, Aperture.Default, [.. s_variations.Select(quantity => AtMost(quantity, 90))]), Token);

        Assert.Empty(verdict.Failures.Concat(verdict.Warnings));
        Assert.All(s_variations, quantity => Close(TrueFigure(part, quantity), verdict.FigureOf(quantity), tolerance));
    }

    // The Legendre polynomials are orthogonal across the band, so each one's share is taken out alone.
    private static double TrueFigure(Func<double, Complex> part, LimitQuantity quantity)
    {
        double[] grid = Grid(StartHz, StopHz, 2001);
        double[] places = Grid(-1, 1, 2001);
        double[] delaysS = [.. grid.Select(f => (part(f - 500) / part(f + 500)).Phase / (Math.Tau * 1000))];
        double[] Without(double[] values, Func<double, double> shape)
        {
            double mean = values.Average();
            double share = places.Zip(values, (u, value) => shape(u) * (value - mean)).Sum() / places.Sum(u => shape(u) * shape(u));
            return [.. places.Zip(values, (u, value) => value - mean - (share * shape(u)))];
        }

        double lagRad = 0;
        double[] lagsRad = [.. grid.Select((f, i) => lagRad += (part(grid[Math.Max(0, i - 1)]) / part(f)).Phase)];
        double[] varying = quantity.Name switch
        {
            "Ripple" => Without(Without(delaysS, u => u), u => (3 * u * u) - 1),
            "DelayVariation" => delaysS,
            "LossVariation" => [.. grid.Select(f => 20 * Math.Log10(part(f).Magnitude))],
            _ => [0, Without(lagsRad, u => u).Max(Math.Abs) / Degree],
        };
        return varying.Max() - varying.Min();
    }
}
