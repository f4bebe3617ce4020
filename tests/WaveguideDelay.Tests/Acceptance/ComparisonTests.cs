namespace WaveguideDelay.Tests.Acceptance;

public class ComparisonTests
{
    private static readonly Textbook s_book = Textbook.Wr90;
    private static readonly double[] s_band = Grid(8.2e9, 12.4e9, 201);
    private static readonly LimitLine s_delayLimit = LimitLine.Within(LimitQuantities.DelayError, 10e-12);

    [Fact]
    public void MeasuresWhatIsWrongWithAPart()
    {
        Verdict part = Compare(Measured(s_band, f => Lagging(s_book.Beta(f) * 1.02, f == 10.3e9 ? 0.5 : 0.9), f => f == 12.4e9 ? 0.1 : 0.01), "WR-90 1m", s_delayLimit);

        Close(0.02 * (s_book.Beta(s_band[5]) - s_book.Beta(s_band[0])) / (Math.Tau * (s_band[5] - s_band[0])), part.FigureOf(LimitQuantities.DelayError), 1e-9);
        Close(2, part.FigureOf(LimitQuantities.SlopeError), 1e-9);
        Close(20 * Math.Log10(2), part.FigureOf(LimitQuantities.InsertionLoss));
        Close(20, part.FigureOf(LimitQuantities.ReturnLoss));
        Assert.Matches(@"^Delay error is 1\d\d\.\d ps at 8\.2 GHz, .* above the limit of 10 ps", Assert.Single(part.Failures));
    }

    // A phase ripple of a T sin(2 pi f / T) is a delay ripple of 2 a peak to peak.
    [Fact]
    public void RippleIsPeakToPeak()
    {
        const double PeriodHz = 100e6;
        WaveguideMeasurement part = Measured(Grid(9e9, 12e9, 3001), f => Lagging(s_book.Beta(f) + (10e-12 * PeriodHz * Math.Sin(Math.Tau * f / PeriodHz))));

        Close(20e-12, PartJudge.Judge(part, new TestPlan(Run("WR-90 1m"), default, Aperture.Parse("3"), [s_delayLimit]), Token).FigureOf(LimitQuantities.Ripple), 0.01);
    }

    [Theory]
    [InlineData("DelayError,,,-10ps,10ps", false)]
    [InlineData("DelayError,,,-12ps,", true)]
    [InlineData("DelayError,11GHz,12GHz,-10ps,10ps", true)]
    [InlineData("GroupDelay,10GHz,10.1GHz,4.3ns,4.5ns", true)]
    [InlineData("GroupDelay,,,4.3ns,4.5ns", false)]
    [InlineData("SlopeError,,,-0.21%,0.21%", true)]
    [InlineData("SlopeError,9GHz,10GHz,-0.19%,0.19%", false)]
    [InlineData("Ripple,,,,1ps", true)]
    [InlineData("Ripple,,,,0.01ps", false)]
    [InlineData("InsertionLoss,,,,0.92dB", true)]
    [InlineData("InsertionLoss,,,,0.91dB", false)]
    [InlineData("ReturnLoss,,,26dB,", true)]
    [InlineData("ReturnLoss,,,26.1dB,", false)]
    [InlineData("InsertionLoss,12GHz,13GHz,,9dB", false)]
    [InlineData("InsertionLoss,8.2,12.4,,9dB", false)]
    [InlineData("InsertionLoss,8.201GHz,8.202GHz,,9dB", false)]
    [InlineData("SlopeError,8.2GHz,8.23GHz,-99%,99%", false)]
    [InlineData("Ripple,8.2GHz,8.25GHz,,1ns", true)]
    public void ALimitPassesOnlyWhereDataMeetsIt(string row, bool passes)
    {
        WaveguideMeasurement part = Measured(s_band, f => Lagging(s_book.Beta(f) * 0.998, 0.9), _ => 0.05);

        Assert.Equal(passes, Compare(part, "WR-90 1m", [.. LimitFile.Read(FileOf("limits.csv", "Quantity,Start,Stop,Lower,Upper\n" + row))]).Passed);
    }

    [Theory]
    [InlineData(8.2, 12.4, true)]
    [InlineData(8.1, 12.4, false)]
    [InlineData(12, 12.41, false)]
    [InlineData(13, 14, false)]
    [InlineData(10.001, 10.002, false)]
    public void ABandThatTheDataDoesNotCoverFails(double startGHz, double stopGHz, bool passes)
    {
        var plan = new TestPlan(Run("WR-90 1m"), new SweepSelection(Band: new Band(startGHz * 1e9, stopGHz * 1e9)), Aperture.Default, [s_delayLimit]);

        Assert.Equal(passes, PartJudge.Judge(Measured(s_band, f => Lagging(s_book.Beta(f))), plan, Token).Passed);
    }

    [Fact]
    public void APartNeverPassesByDefault()
    {
        WaveguideMeasurement right = Measured(s_band, f => Lagging(s_book.Beta(f)));

        Refused(ErrorId.NoLimit, () => Compare(right, "WR-90 1m"));
        Assert.False(Compare(right, "WR-90 1m", new LimitLine(LimitQuantities.ReturnLoss, default, 20, null)).Passed);
        Assert.False(Compare(right, "WR-15 1m", new LimitLine(LimitQuantities.InsertionLoss, default, null, 1)).Passed);
        Assert.False(Compare(Measured(s_band, f => f == 10.3e9 ? 0 : Lagging(s_book.Beta(f))), "WR-90 1m", s_delayLimit).Passed);
        Assert.False(Compare(Read("a.csv", "Freq (GHz),S21 (deg)\n10,1\n11,2"), "WR-90 1m", new LimitLine(LimitQuantities.InsertionLoss, default, null, 1)).Passed);
        Assert.False(Verdict.NotJudged("a.s2p", new WaveguideException(ErrorId.InvalidFile, "Broken.")).Passed);
    }

    [Fact]
    public void AWorseReflectionAtTheSecondPortCounts() =>
        Close(20, Compare(Read("a.s2p", "# GHz RI\n10 .01 0 .9 0 .9 0 .1 0\n11 .01 0 0 .9 0 .9 .1 0"), "WR-90 1mm", s_delayLimit).FigureOf(LimitQuantities.ReturnLoss));

    [Fact]
    public void ARightPartPassesOnACoarseSweep() => Seeded.Check(200, random =>
    {
        (double firstM, double secondM) = (random.LogBetween(1, 100), random.Pick(0, random.LogBetween(1, 30)));
        var real = new Textbook(s_book.WidthM * random.Between(0.9999, 1.0001));
        double[] f = Grid(8.2e9, random.Between(8.7e9, 10e9), random.Pick(51, 201));
        WaveguideMeasurement part = Measured(f, at => Lagging(1 + (real.Beta(at) * firstM) + (Textbook.Wr112.Beta(at) * secondM) + (0.1 * Degree * random.Normal())));

        Assert.Empty(Compare(part, $"WR-90 {firstM}m{(secondM > 0 ? $", WR-112 {secondM}m" : "")}", LimitLine.Within(LimitQuantities.DelayError, 0.5e-9)).Failures);
    });

    [Theory]
    [InlineData("WR-90 {0}m", 0.9, 0.6, 5)]
    [InlineData("WR-90 {0}m", 0.9, 0.1, 0.6)]
    [InlineData("WR-90 {0}m, WR-112 {0}m", 0.9, 0.3, 5)]
    [InlineData("WR-90 {0}m, WR-112 {0}m", 1.122, 0.3, 5)]
    [InlineData("WR-90 {0}m, Custom(Cutoff=0) 1mm", 0.9, 0.6, 5)]
    public void APartThatIsOffByAWholeReciprocalOfTheStepFails(string model, double widthIn, double fewestTurnsAStep, double mostTurnsAStep) => Seeded.Check(300, random =>
    {
        (double spanHz, int points, double noiseRad) = (random.LogBetween(2e7, 2e9), random.Pick(3, 5, 11, 51, 201), random.Pick(0, 0.1, 1) * Degree);
        var extra = new Textbook(widthIn * Inch);
        double aliasM = (points - 1) / spanHz / extra.Delay(9.5e9);
        double modelM = aliasM * random.LogBetween(fewestTurnsAStep, mostTurnsAStep);
        double extraM = aliasM * random.Pick(1, 2, modelM > aliasM ? -1 : 1);
        WaveguideRun run = Run(string.Format(CultureInfo.InvariantCulture, model, modelM));
        WaveguideMeasurement part = Measured(
            Grid(9.5e9 - (spanHz / 2), 9.5e9 + (spanHz / 2), points), f => Lagging(run.ResponseAt(f).PhaseRad + (extra.Beta(f) * extraM) + (noiseRad * random.Normal())));

        // Half of the true error, which is wide enough for what is left after a wrong unwrapping.
        Verdict verdict = Compare(part, run.ToString(), LimitLine.Within(LimitQuantities.DelayError, 0.5 * (points - 1) / spanHz));

        // A sweep that unwraps alone may be too sparse or noisy to show the alias at all. Then the user must be told.
        bool isWarnedOf = modelM < 0.5 * aliasM && (points < 5 || noiseRad > 0) && verdict.Warnings.Any(warning => warning.Contains("1/step", StringComparison.Ordinal));
        Assert.False(verdict.Passed && !isWarnedOf, $"{run} passes with {extraM} m more, at {points} points over {spanHz} Hz and {noiseRad / Degree} degrees of noise.");
    });

    // Coax has no bend at all. On a few grids not even rounding gives it one, and its share of the test is 0 / 0.
    [Fact]
    public void AnAliasIsFoundInAShortRunWithCoax() => Seeded.Check(2000, random =>
    {
        double[] f = Grid(random.Between(9.7e9, 9.85e9), random.Between(10.15e9, 10.3e9), random.Pick(5, 5, 5, 9, 21));
        double extraM = 1 / (f[1] - f[0]) / s_book.Delay(10e9);
        WaveguideMeasurement part = Measured(f, at => Lagging((s_book.Beta(at) * (0.01 + extraM)) + (Textbook.K(at) * 0.01)));

        Assert.False(Compare(part, "WR-90 10mm, Custom(Cutoff=0) 10mm", LimitLine.Within(LimitQuantities.DelayError, 0.5 / (f[1] - f[0]))).Passed);
    });

    [Fact]
    public void ARightPartPassesOnANarrowFineSweep() => Seeded.Check(100, random =>
    {
        double[] f = Grid(10e9, 10e9 + random.LogBetween(1e7, 1e8), random.Pick(11, 51, 201));

        Assert.Empty(Compare(Measured(f, at => Lagging((s_book.Beta(at) * 0.165) + (0.1 * Degree * random.Normal()))), "WR-90 165mm", LimitLine.Within(LimitQuantities.DelayError, 10e-9)).Failures);
    });

    [Fact]
    public void CoaxPassesOnAnOrdinarySweep() =>
        Assert.Empty(Compare(Measured(Grid(1e9, 18e9, 201), f => Lagging(Textbook.K(f))), "Custom(Cutoff=0) 1m", s_delayLimit).Failures);

    [Fact]
    public void AHoleBetweenSegmentsFailsTheBandsThatSpanIt()
    {
        WaveguideMeasurement part = Measured([.. Grid(8.2e9, 9e9, 101), .. Grid(11e9, 12.4e9, 101)], f => Lagging(s_book.Beta(f) * 0.165, 0.99));
        Verdict Judge(Band asked, Band limited) =>
            PartJudge.Judge(part, new TestPlan(Run("WR-90 165mm"), new SweepSelection(Band: asked), Aperture.Default, [s_delayLimit with { Band = limited }]), Token);

        Assert.Empty(Judge(default, default).Failures);
        Assert.Empty(Judge(default, new Band(11e9, 12e9)).Failures);
        Assert.Contains("no point from 9 GHz to 11 GHz", Assert.Single(Judge(new Band(8.2e9, 12.4e9), default).Failures), StringComparison.Ordinal);
        Assert.Contains("no point from 9 GHz to 11 GHz", Assert.Single(Judge(default, new Band(8.5e9, 10e9)).Failures), StringComparison.Ordinal);
    }

    [Fact]
    public void AnApertureThatSmoothsAllRippleAwayDoesNotPassItsLimit() => Assert.False(PartJudge.Judge(
        Measured(s_band, f => Lagging(s_book.Beta(f) + Math.Sin(f / 1e8))),
        new TestPlan(Run("WR-90 1m"), default, Aperture.Parse("401"), [new LimitLine(LimitQuantities.Ripple, default, null, 1e-12)]),
        Token).Passed);

    [Fact]
    public void AReflectionThatItsHeaderNamesIsNotTakenForATransmission() => Refused(
        ErrorId.ParameterNotMeasured, () => MeasuredSweep.Select(Read("a.csv", "Freq (GHz),S11 (dB),S11 (deg)\n10,-0.1,5\n11,-0.1,6"), new SweepSelection(PortPair.S21), Token));

    [Fact]
    public void GainFailsALossLimit()
    {
        Verdict part = Compare(Measured(s_band, f => Lagging(s_book.Beta(f), 2)), "WR-90 1m", new LimitLine(LimitQuantities.InsertionLoss, default, null, 1));

        Assert.Contains("gain of 6.02 dB", Assert.Single(part.Failures), StringComparison.Ordinal);
    }

    // Across a whole band, such a part's error passes through several multiples of 1/step.
    [Fact]
    public void APartOfAQuiteDifferentLengthShowsItsTrueSlopeError() => Seeded.Check(25, random =>
    {
        (double realM, double modelM) = (random.LogBetween(0.1, 200), random.LogBetween(5, 200));

        Verdict part = Compare(Measured(s_band, f => Lagging((s_book.Beta(f) * realM) + (0.1 * Degree * random.Normal()))), $"WR-90 {modelM}m", s_delayLimit);

        Within(100 * ((realM / modelM) - 1), part.FigureOf(LimitQuantities.SlopeError), 0.01);
    });

    [Fact]
    public void APhaseThatCannotBeUnwrappedFailsTheLoosestLimit() => Seeded.Check(10, random => Assert.Contains(
        Compare(Measured(s_band, _ => Lagging(random.Between(0, Math.Tau))), "WR-90 30m", LimitLine.Within(LimitQuantities.SlopeError, 1e6)).Failures,
        failure => failure.Contains("aliased", StringComparison.Ordinal)));

    private static Verdict Compare(WaveguideMeasurement part, string model, params LimitLine[] limits) =>
        PartJudge.Judge(part, new TestPlan(Run(model), default, Aperture.Default, limits), Token);
}
