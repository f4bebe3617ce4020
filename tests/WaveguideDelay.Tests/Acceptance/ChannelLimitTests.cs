using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Acceptance;

public class ChannelLimitTests
{
    private const double CentreHz = 10e9;
    private const double HalfBandHz = 36e6;

    private static readonly Textbook s_book = Textbook.Wr90;
    private static readonly double[] s_channelHz = Grid(CentreHz - HalfBandHz, CentreHz + HalfBandHz, 721);

    [Fact]
    public void TheTermsAreThoseOfTheWorstWindow() => Seeded.Check(30, random =>
    {
        (double linear, double parabolic, double widthHz) = (random.Between(-1e-16, 1e-16), random.Between(-1e-23, 1e-23), random.Next(10, 72) * 1e6);
        WaveguideMeasurement part = Measured(s_channelHz, f => Lagging(PolynomialLag(f, linear, parabolic)));
        double furthestCentreHz = HalfBandHz - (widthHz / 2);

        Close(Math.Abs(linear) + (2 * Math.Abs(parabolic) * furthestCentreHz), Math.Abs(Figure(part, LimitQuantities.LinearDelay, widthHz)), 1e-4);
        Close(parabolic * 1e21, Figure(part, LimitQuantities.ParabolicDelay, widthHz), 1e-4);
        Within(0, Figure(part, LimitQuantities.Ripple, widthHz), 1e-4 * Math.Abs(parabolic) * widthHz * widthHz);
        Within(0, Judge(part, null, AtMost(LimitQuantities.Ripple, 1) with { WindowHz = widthHz }, "11").Checks[0].Value, 1e-15);
    });

    // A slope A gives a lag of pi A d^2, whose line lies a third of the way up it.
    [Theory]
    [InlineData(72e6)]
    [InlineData(36e6)]
    [InlineData(20.05e6)]
    public void ASlopeGivesItsVariationAndPhaseDeviationInAnyWindow(double widthHz)
    {
        const double Slope = 5e-17;
        WaveguideMeasurement part = Measured(s_channelHz, f => Lagging(PolynomialLag(f, Slope, 0)));

        Close(Slope * widthHz, Figure(part, LimitQuantities.DelayVariation, widthHz), 1e-6);
        Close(2.0 / 3 * Math.PI * Slope * widthHz * widthHz / 4 / Degree, Figure(part, LimitQuantities.PhaseDeviation, widthHz), 0.01);
    }

    [Fact]
    public void AWindowFindsADipWhereverItLies() => Seeded.Check(30, random =>
    {
        double dipHz = s_channelHz[random.Next(s_channelHz.Length)];
        WaveguideMeasurement part = Measured(s_channelHz, f => Lagging(PolynomialLag(f, 0, 0), f == dipHz ? 0.5 : 1));
        LimitLine limit = AtMost(LimitQuantities.LossVariation, 1) with { WindowHz = random.Between(1e6, 70e6) };
        LimitCheck check = Assert.Single(Judge(part, null, limit).Checks);

        Close(20 * Math.Log10(2), check.Value, 1e-9);
        Assert.True(check.WorstWindow!.Value.Holds(dipHz));
    });

    [Theory]
    [InlineData(73e6, "wider than the band")]
    [InlineData(0.3e6, "takes 5 points")]
    [InlineData(0.3e6, "the limit holds in any 300 kHz")]
    public void AWindowThatTheDataCannotFillFails(double widthHz, string reason)
    {
        LimitLine limit = AtMost(LimitQuantities.PhaseDeviation, 90) with { WindowHz = widthHz };

        Assert.Contains(reason, Assert.Single(Judge(Guided(s_channelHz, 40), null, limit).Failures));
    }

    [Fact]
    public void EachSegmentIsJudgedAndOneThatIsNarrowerThanTheWindowFails()
    {
        WaveguideMeasurement part = Guided([.. Grid(9e9, 9.04e9, 201), .. s_channelHz], 40);
        LimitLine tooWide = AtMost(LimitQuantities.DelayVariation, 1) with { WindowHz = 50e6 };

        Close(40 * (s_book.Delay(9e9) - s_book.Delay(9.036e9)), Figure(part, LimitQuantities.DelayVariation, 36e6), 1e-3);
        Assert.Contains("narrower than the window", Assert.Single(Judge(part, null, tooWide).Failures));
    }

    [Fact]
    public void OfSeveralWindowsTheFigureIsTheOneThatTakesMostOfItsLimit()
    {
        LimitQuantity quantity = LimitQuantities.DelayVariation;
        LimitLine[] limits = [AtMost(quantity, 1e-9) with { WindowHz = 2e6 }, AtMost(quantity, 4e-9) with { WindowHz = 36e6 }];
        WaveguideMeasurement part = Measured(s_channelHz, f => Lagging(PolynomialLag(f, 5e-17, 0)));

        Close(1.8e-9, PartJudge.Judge(part, new TestPlan(null, default, Aperture.Default, limits), Token).Figures[quantity], 1e-6);
    }

    [Fact]
    public void ACoarseSweepOfAGuideIsDoubtedButNotThatOfAnEqualizer()
    {
        // Steps of 5 MHz alias the guide's 221 ns, and follow the equalizer's 43 ns.
        double[] coarseHz = Grid(9.9e9, 10.1e9, 41);
        LimitLine limit = AtMost(LimitQuantities.PhaseDeviation, 1000);

        Assert.Contains("aliased", Assert.Single(Judge(Guided(coarseHz, 50), null, limit).Warnings));
        Assert.Empty(Judge(EqualizerFor(40, coarseHz), null, limit).Warnings);
    }

    [Fact]
    public void EachStepOfAMaskIsRelativeToTheCentreOfTheWholeBand()
    {
        var step = new LimitLine(LimitQuantities.RelativeDelay, new Band(CentreHz + 10e6, CentreHz + 20e6), -0.1e-9, 0.1e-9);
        LimitCheck check = Assert.Single(Judge(Guided(s_channelHz, 40), null, step).Checks);

        Close(40 * (s_book.Delay(CentreHz + 20e6) - s_book.Delay(CentreHz)), check.Value, 1e-4);
        Assert.NotNull(check.Failure);
    }

    [Fact]
    public void TheGroupDelayNeedsNoModel()
    {
        Verdict verdict = Judge(Guided(s_channelHz, 40), null, AtMost(LimitQuantities.GroupDelay, 1e-6));

        Close(40 * s_book.Delay(s_channelHz[0]), Assert.Single(verdict.Checks).Value, 1e-4);
        Assert.Empty(verdict.Warnings);
    }

    [Fact]
    public void AnEqualizerOnOtherPointsChangesTheChannelButNotTheErrors() => Seeded.Check(10, random =>
    {
        WaveguideMeasurement equalizer = EqualizerFor(40, Grid(9.95e9, 10.05e9, random.Next(60, 900)));
        var behind = new SweepSelection(Corrections: new Corrections { Equalizer = equalizer });
        double Value(LimitQuantity quantity) => Assert.Single(Judge(Guided(s_channelHz, 41), "WR-90 40m", LimitLine.Within(quantity, 1), choice: behind).Checks).Value;

        Close(s_book.Slope(CentreHz), Value(LimitQuantities.LinearDelay), 1e-3);
        Close(s_book.Delay(s_channelHz[0]), Value(LimitQuantities.DelayError), 1e-4);
    });

    [Fact]
    public void AnEqualizerThatDoesNotCoverTheBandIsRefused()
    {
        var behind = new SweepSelection(Corrections: new Corrections { Equalizer = EqualizerFor(40, Grid(9.97e9, 10.05e9, 201)) });

        Assert.Contains("does not cover", Refused(ErrorId.InvalidReference, () => DelayOf(Guided(s_channelHz, 40), choice: behind)));
    }

    // Steps of 4 MHz turn the equalizer's 221 ns into -29 ns.
    [Fact]
    public void AnEqualizerWithANegativeDelayKeepsItsSlopeAndIsNotAdvisedAModel()
    {
        WaveguideMeasurement equalizer = Measured(Grid(9.96e9, 10.04e9, 21), f => Lagging(PolynomialLag(f, 5e-17, 0) + (Math.Tau * f * 21e-9)));
        var behind = new SweepSelection(Corrections: new Corrections { Equalizer = equalizer });
        Verdict verdict = Judge(Guided(s_channelHz, 40), null, LimitLine.Within(LimitQuantities.LinearDelay, 1), choice: behind);

        Close(5e-17 + (40 * s_book.Slope(CentreHz)), verdict.Checks[0].Value, 1e-3);
        Assert.StartsWith("The equalizer part.s2p has a negative delay", Assert.Single(verdict.Warnings));
    }

    [Fact]
    public void AFailureThatIsOnlyNoiseSaysSo() => Seeded.Check(40, random =>
    {
        WaveguideMeasurement part = Measured(s_channelHz, f => Lagging(PolynomialLag(f, 0, 0)) + random.Noise(3e-3));
        LimitLine limit = random.Pick(
            AtMost(LimitQuantities.DelayVariation, 1e-9),
            AtMost(LimitQuantities.Ripple, 1e-9),
            AtMost(LimitQuantities.PhaseDeviation, 0.1),
            AtMost(LimitQuantities.LossVariation, 0.02));
        Verdict verdict = Judge(part, null, limit with { WindowHz = random.Toss() ? 36e6 : null }, "11");

        Assert.Contains("may be noise", Assert.Single(verdict.Failures));
        Assert.Empty(verdict.Warnings);
    });

    // The ends ripple the delay by 7 ns with a period of 2.8 MHz, which an aperture of 29 points averages away.
    [Fact]
    public void AnApertureThatHidesAnEchoIsTold() => Seeded.Check(10, random =>
    {
        WaveguideMeasurement part = Echoing(random, s_channelHz, f => s_book.Beta(f) * 40, reflection: 0.1, noise: 1e-5);
        LimitLine limit = random.Pick(
            AtMost(LimitQuantities.DelayVariation, 3e-9) with { WindowHz = 36e6 },
            AtMost(LimitQuantities.Ripple, 3e-9),
            LimitLine.Within(LimitQuantities.RelativeDelay, 3e-9));
        Verdict verdict = Judge(part, null, limit, aperture: "29");

        Assert.Empty(verdict.Failures);
        Assert.Contains("the aperture of 29 points is too coarse to see the ripple of an echo", Assert.Single(verdict.Warnings));
    });

    // The delay ripples by 2 ns peak to peak in 4 MHz. An aperture of 11 points is one period of that, and the window is about two.
    [Fact]
    public void AnApertureThatHidesATermInAWindowIsTold() => Seeded.Check(10, random =>
    {
        double[] coarseHz = Grid(CentreHz - HalfBandHz, CentreHz + HalfBandHz, 181);
        double Ripple(double f) => 0.004 * Math.Sin(Math.Tau * f / 4e6);
        WaveguideMeasurement part = Measured(coarseHz, f => Lagging(PolynomialLag(f, 0, 0) + Ripple(f)) + random.Noise(1e-6));
        LimitLine limit = LimitLine.Within(LimitQuantities.LinearDelay, 4e-17) with { WindowHz = 8.8e6 };
        Verdict verdict = Judge(part, null, limit, "11");

        Assert.Empty(verdict.Failures);
        Assert.Contains("the linear delay is", Assert.Single(verdict.Warnings));
        Assert.False(Judge(part, null, limit).Passed);
    });

    [Fact]
    public void NoiseIsNotTakenForAHiddenTerm() => Seeded.Check(30, random =>
    {
        WaveguideMeasurement part = Measured(s_channelHz, f => Lagging(PolynomialLag(f, 0, 0)) + random.Noise(1e-3));
        double shown = Math.Abs(Judge(part, null, LimitLine.Within(LimitQuantities.LinearDelay, 1e-13) with { WindowHz = 9e6 }, "11").Checks[0].Value);

        Verdict verdict = Judge(part, null, LimitLine.Within(LimitQuantities.LinearDelay, 1.01 * shown) with { WindowHz = 9e6 }, "11");

        Assert.DoesNotContain("aperture", string.Concat(verdict.Warnings));
    });

    [Theory]
    [InlineData(72e6, true)]
    [InlineData(5e6, false)]
    public void AnAdvisedApertureFitsTheWindow(double widthHz, bool isAdvised)
    {
        var random = new Random(1);
        WaveguideMeasurement part = Measured(s_channelHz, f => Lagging(PolynomialLag(f, 0, 0)) + random.Noise(1e-3));
        string failure = Assert.Single(Judge(part, null, AtMost(LimitQuantities.Ripple, 0.5e-9) with { WindowHz = widthHz }, "11").Failures);

        Assert.Contains("may be noise", failure);
        Assert.Equal(isAdvised, failure.Contains("try -Aperture"));
    }

    // The equalizer has a point every 3.6 MHz, and none beyond the band. Its phase ripple of a sin(2 pi f / period) is 2 a / period of delay.
    [Theory]
    [InlineData(0)]
    [InlineData(0.02)]
    public void ASavedDelayGetsTheWholeSlopeAndRippleOfACoarseEqualizer(double rippleRad)
    {
        const double PeriodHz = 36e6;
        double Ripple(double f) => rippleRad * Math.Sin(Math.Tau * (f - CentreHz) / PeriodHz);
        WaveguideMeasurement equalizer = Measured(
            Grid(CentreHz - HalfBandHz, CentreHz + HalfBandHz, 21), f => Lagging((Math.Tau * f * 220e-9) - (s_book.Beta(f) * 40) + Ripple(f)));
        IEnumerable<string> rows = s_channelHz.Select(f => $"{f},{40e9 * s_book.Delay(f)}");
        WaveguideMeasurement part = Read("saved.csv", string.Join("\n", rows.Prepend("Frequency (Hz),S21 Group delay (ns)")));
        var behind = new SweepSelection(Corrections: new Corrections { Equalizer = equalizer });
        double variationS = Judge(part, null, AtMost(LimitQuantities.DelayVariation, 1), choice: behind).Checks[0].Value;

        Within(2 * rippleRad / PeriodHz, variationS, 1e-12 + (0.03 * rippleRad / PeriodHz));
    }

    // The integral of a delay of 200 ns + A d + P d^2.
    private static double PolynomialLag(double frequencyHz, double linear, double parabolic)
    {
        double d = frequencyHz - CentreHz;
        return Math.Tau * d * (200e-9 + (linear * d / 2) + (parabolic * d * d / 3));
    }

    private static WaveguideMeasurement Guided(double[] frequenciesHz, double lengthM) => Measured(frequenciesHz, f => Lagging(s_book.Beta(f) * lengthM));

    private static WaveguideMeasurement EqualizerFor(double lengthM, double[] frequenciesHz) =>
        Measured(frequenciesHz, f => Lagging((Math.Tau * f * 220e-9) - (s_book.Beta(f) * lengthM)));

    private static double Figure(WaveguideMeasurement part, LimitQuantity quantity, double widthHz) =>
        Judge(part, null, LimitLine.FromParameter(quantity, new Quantity(100 * quantity.RowUnit.SizeSi, quantity.RowUnit)) with { WindowHz = widthHz }).Figures[quantity];
}
