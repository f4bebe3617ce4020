using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Acceptance;

public class GoldenTests
{
    private static readonly Textbook s_book = Textbook.Wr90;
    private static readonly double[] s_band = Grid(8.2e9, 12.4e9, 201);
    private static readonly LimitLine s_loose = LimitLine.Within(LimitQuantities.DelayError, 1e-6);

    [Fact]
    public void TheErrorsAreThoseOfTheDifferenceInLengthAlsoAcrossGapsAndOnCoarseSweeps() => Seeded.Check(60, random =>
    {
        double[] grid = random.Toss() ? s_band : random.GappedGrid();
        (double lengthM, double extraM) = (random.LogBetween(0.05, 40), random.Between(-0.01, 0.01));
        Verdict verdict = Against(Line(grid, lengthM), Line(grid, lengthM + extraM), s_loose);

        Assert.Empty(verdict.Failures.Concat(verdict.Warnings));
        Close(extraM * grid.Average(s_book.Delay), verdict.FigureOf(LimitQuantities.MeanDelayError), 2e-3);
        Close(extraM * s_book.Beta(grid[^1]) / Degree, verdict.FigureOf(LimitQuantities.PhaseError), 1e-6);
        if (!double.IsNaN(verdict.FigureOf(LimitQuantities.SlopeError)))
        {
            Close(100 * extraM / lengthM, verdict.FigureOf(LimitQuantities.SlopeError), 1e-5);
        }
    });

    [Fact]
    public void AnyGridGivesTheRightDelayOrSaysThatItCannot() => Seeded.Check(80, random =>
    {
        double lengthM = random.LogBetween(0.05, 20);
        double extraM = random.Toss() ? 0.002 : random.LogBetween(0.01, 30);
        double[] goldenGrid = random.Pick(s_band, Grid(8.1e9, 12.5e9, (int)random.LogBetween(5, 2000)), random.Cut(s_band));
        WaveguideMeasurement part = Line(s_band, lengthM + extraM);
        try
        {
            Verdict verdict = Against(Line(goldenGrid, lengthM), part, s_loose, random.Toss() ? $"WR-90 {lengthM}m" : null);
            if (verdict.Warnings.Count == 0)
            {
                double expectedS = extraM * s_book.Delay(8.25e9);
                Within(expectedS, verdict.FigureOf(LimitQuantities.DelayError), 0.5e-12 + (0.005 * expectedS));
            }
        }
        catch (WaveguideException refusal)
        {
            Assert.Equal(ErrorId.InvalidReference, refusal.Id);
        }
    });

    [Fact]
    public void ACleanPartIsQuietAgainstAGoldenPartOnAnotherGrid() => Seeded.Check(60, random =>
    {
        WaveguideMeasurement golden = Echoing(random, Grid(8e9, 12.5e9, random.Pick(101, 401, 1601)), f => s_book.Beta(f) * 0.2, 0.01, 1e-4);
        WaveguideMeasurement part = Echoing(random, s_band, f => s_book.Beta(f) * 0.201, 0.01, 1e-4);
        Verdict verdict = Against(golden, part, LimitLine.Within(LimitQuantities.DelayError, 10e-12), random.Toss() ? "WR-90 0.2m" : null);

        Assert.Empty(verdict.Failures.Concat(verdict.Warnings));
        Close(0.001 * s_band.Average(s_book.Delay), verdict.FigureOf(LimitQuantities.MeanDelayError), 0.02);
    });

    [Fact]
    public void ACoarseGoldenPartNeedsAModelForItsOwnSlope()
    {
        var limit = LimitLine.Within(LimitQuantities.SlopeError, 2);

        Assert.Contains("-Run", Assert.Single(Against(Line(s_band, 12), Line(s_band, 12.12), limit).Failures));
        Close(1, Against(Line(s_band, 12), Line(s_band, 12.12), limit, "WR-90 12.5m").FigureOf(LimitQuantities.SlopeError), 1e-6);
    }

    [Fact]
    public void TheNoiseIsThatOfBothParts() => Seeded.Check(20, random =>
    {
        double[] grid = Grid(9e9, 11e9, 1601);
        WaveguideMeasurement Noisy() => Measured(grid, f => Lagging(s_book.Beta(f) * 0.2) + random.Noise(1e-3));
        Verdict verdict = Against(Noisy(), Noisy(), LimitLine.Within(LimitQuantities.DelayError, 10e-12));

        Close(2 * 1e-3 / (Math.Tau * 12.5e6), verdict.DelayNoiseS, 0.2);
        Assert.Contains("may be noise", Assert.Single(verdict.Failures));
    });

    [Fact]
    public void ARippleThatTheApertureHidesIsFoundAgainstAGoldenPartToo()
    {
        double runS = 40 * s_book.Delay(10e9);
        double[] grid = Grid(10e9, 10e9 + (20 / (2 * runS)), 201);
        WaveguideMeasurement part = Echoing(Seeded.Source(1), grid, f => s_book.Beta(f) * 40, 0.05, 0);

        Close(4 * runS * 0.05 * 0.05, Against(Line(grid, 40), part, AtMost(LimitQuantities.Ripple, 1.2e-9)).FigureOf(LimitQuantities.Ripple), 0.05);
        Assert.Contains("ripple of an echo", Assert.Single(Against(Line(grid, 40), part, LimitLine.Within(LimitQuantities.DelayError, 0.6e-9)).Warnings));
    }

    [Fact]
    public void PhaseAgainstAModelIsAbsoluteInEverySegment() => Seeded.Check(50, random =>
    {
        double offsetDeg = random.Between(-170, 170);
        WaveguideMeasurement part = Measured(random.GappedGrid(), f => Lagging((s_book.Beta(f) * 0.3) + (offsetDeg * Degree)));
        Verdict verdict = Judge(part, "WR-90 0.3m", LimitLine.Within(LimitQuantities.PhaseError, 90));

        Within(offsetDeg, verdict.FigureOf(LimitQuantities.PhaseError), 1e-6);
        Assert.Equal(Math.Abs(offsetDeg) < 90, verdict.Passed);
        Assert.Empty(verdict.Warnings);
    });

    [Fact]
    public void APartThatIsAWholeTurnLongIsWarnedOf()
    {
        WaveguideMeasurement part = Line(Grid(10e9, 10.05e9, 101), 0.3 + (Math.Tau / s_book.Beta(10e9)));
        Verdict verdict = Judge(part, "WR-90 0.3m", LimitLine.Within(LimitQuantities.PhaseError, 5));

        Assert.True(verdict.Passed);
        Assert.Contains("whole turns", Assert.Single(verdict.Warnings));
    }

    [Fact]
    public void TheHalfTurnOfAShortIsNoPhaseError()
    {
        WaveguideMeasurement shorted = Measured(s_band, _ => 0, f => -Lagging(2 * s_book.Beta(f) * 0.3));

        Within(0, Judge(shorted, "WR-90 0.3m", s_loose, choice: new SweepSelection(new PortPair(1, 1))).FigureOf(LimitQuantities.PhaseError), 1e-6);
    }

    [Fact]
    public void TheTermsOfAnEqualizerComeBackAtAnyAperture() => Seeded.Check(30, random =>
    {
        (double linear, double parabolic) = (random.Between(-0.05, 0.05), random.Between(-0.002, 0.002));
        double ExtraRad(double offsetMHz) => Math.Tau * 1e-3 * ((linear * Math.Pow(offsetMHz, 2) / 2) + (parabolic * Math.Pow(offsetMHz, 3) / 3));
        WaveguideMeasurement part = Measured(Grid(9.964e9, 10.036e9, 201), f => Lagging((s_book.Beta(f) * 5) + ExtraRad((f - 10e9) / 1e6)));
        Verdict verdict = Judge(part, "WR-90 5m", LimitLine.Within(LimitQuantities.ParabolicError, 0.001), random.Pick("3", "11", "30%"));

        Close(linear * 1e-15, verdict.FigureOf(LimitQuantities.LinearError), 1e-6);
        Close(parabolic, verdict.FigureOf(LimitQuantities.ParabolicError), 1e-6);
        Assert.Equal(Math.Abs(parabolic) < 0.001, verdict.Passed);
    });

    [Fact]
    public void TheNoiseOfATermIsItsScatter()
    {
        Random random = Seeded.Source(3);
        var plan = new TestPlan(Run("WR-90 1m"), default, Aperture.Default, [s_loose]);
        PartData Noisy(int _)
        {
            WaveguideMeasurement part = Measured(Grid(10e9, 10.1e9, 201), f => Lagging(s_book.Beta(f)) + random.Noise(1e-3));
            return PartData.FromSweep(part, MeasuredSweep.Select(part, default, Token), plan, Token);
        }

        PartData[] parts = [.. Enumerable.Range(0, 200).Select(Noisy)];

        foreach (LimitQuantity term in new[] { LimitQuantities.LinearError, LimitQuantities.ParabolicError })
        {
            double scatter = Math.Sqrt(parts.Average(part => Math.Pow(part.Measure(term).Value, 2)));
            Close(scatter, parts.Average(part => term.StandardError(part, default)), 0.15);
        }
    }

    [Fact]
    public void ATrimHasItsSignAlsoOnACoarseSweep() => Seeded.Check(20, random =>
    {
        double trimM = random.Pick(-1, 1) * random.LogBetween(1e-5, 25);

        Within(trimM, FitLength(Line(s_band, 30 + trimM), thru: Line(s_band, 30)).LengthM, 1e-8);
    });

    [Fact]
    public void ATrimFromDataOfTheOppositeSignIsWarnedOf() =>
        Assert.Contains("wrong sign", Assert.Single(FitLength(Line(s_band, -0.21), thru: Line(s_band, -0.2)).Warnings));

    private static WaveguideMeasurement Line(double[] grid, double lengthM) =>
        Measured(grid, f => Lagging(s_book.Beta(f) * lengthM), f => Lagging(f * 1e-9, 0.002));

    private static Verdict Against(WaveguideMeasurement golden, WaveguideMeasurement part, LimitLine limit, string? model = null) =>
        PartJudge.Judge(part, new TestPlan(model is null ? null : Run(model), default, Aperture.Default, [limit]) { Golden = golden }, Token);
}
