using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Analysis;

/// <summary>De-embedding and TRL. The measurements are cascaded here, from the signal flow of two networks.</summary>
public class AdapterTests
{
    private static readonly double[] s_band = Grid(8.2e9, 12.4e9, 61);
    private static readonly Func<double, SMatrix> s_flush = _ => new(0, 1, 1, 0);

    [Fact]
    public void RandomAdaptersComeOffToRoundingError() => Seeded.Check(100, random =>
    {
        (var first, var part, var second) = (AnyTwoPort(random, 0.3), AnyTwoPort(random, 0.9), AnyTwoPort(random, 0.3));
        WaveguideMeasurement measured = Sweep(Between(first, part, second));

        AssertIs(part, new Adapters(Sweep(first), Sweep(second)).RemoveFrom(measured, default), 1e-12);
        AssertIs(Between(s_flush, part, second), new Adapters(Port1: Sweep(first)).RemoveFrom(measured, default), 1e-12);
        AssertIs(Between(first, part, s_flush), new Adapters(Port2: Sweep(second)).RemoveFrom(measured, default), 1e-12);
    });

    [Fact]
    public void AdaptersOnAnotherGridAreInterpolated() => Seeded.Check(30, random =>
    {
        (var first, var part, var second) = (AnyTwoPort(random, 0.1), AnyTwoPort(random, 0.5), AnyTwoPort(random, 0.1));
        var adapters = new Adapters(Sweep(first, Grid(8e9, 12.5e9, random.Next(150, 400))), Sweep(second, Grid(8.2e9, 12.4e9, 173)));

        AssertIs(part, adapters.RemoveFrom(Sweep(Between(first, part, second)), default), 1e-3);
    });

    // The transmission turns by 45 degrees between the adapter's points, and its reflection by 90.
    [Fact]
    public void AReflectionBehindACableIsInterpolatedUpToTheEndsOfTheSweep()
    {
        static SMatrix Adapter(double f)
        {
            Complex cable = Lagging(Math.Tau * f * 2.5e-9);
            return Then(new(0, cable, cable, 0), new(0.1, 0.99, 0.99, -0.1));
        }

        var adapters = new Adapters(Sweep(Adapter, Grid(8.19e9, 12.44e9, 86)));

        AssertIs(Line(0.3), adapters.RemoveFrom(Sweep(Between(Adapter, Line(0.3), s_flush)), default), 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void AOnePortTakesTheAdapterOfItsPort(int port)
    {
        Func<double, SMatrix> adapter = AnyTwoPort(Seeded.Source(port), 0.2);
        string rows = string.Concat(s_band.Select(f => (f, Then(adapter(f), new(0.4, 0, 0, 0)).S11)).Select(row => $"{row.f} {row.S11.Real} {row.S11.Imaginary}\n"));
        WaveguideMeasurement measured = Read("load.s1p", "# Hz RI\n" + rows);
        Adapters own = port == 1 ? new(Port1: Sweep(adapter)) : new(Port2: Sweep(adapter));

        Assert.All(own.RemoveFrom(measured, default, new PortPair(port, port)).GetParameter("S11"), value => Within(0.4, value, 1e-12));
        Assert.Contains("cannot be taken off", Refused(ErrorId.ParameterNotMeasured, () => own.RemoveFrom(measured, default, new PortPair(3 - port, 3 - port))));
    }

    [Fact]
    public void AMissingParameterIsNamed()
    {
        WaveguideMeasurement whole = Sweep(AnyTwoPort(Seeded.Source(1), 0.1));
        WaveguideMeasurement forward = TwoPort(s_band, _ => 0.1, f => Lagging(f * 1e-9), _ => 0, _ => 0);

        Assert.Contains("S12 was not measured and S22 was not measured", Refused(ErrorId.ParameterNotMeasured, () => new Adapters(whole).RemoveFrom(forward, default)));
        Assert.Contains("S12 was not measured", Refused(ErrorId.InvalidReference, () => new Adapters(forward).RemoveFrom(whole, default)));
    }

    [Fact]
    public void AnAdapterServesOnlyWhereItsDataDecides()
    {
        Func<double, SMatrix> adapter = AnyTwoPort(Seeded.Source(1), 0.1);
        string RefusalOf(WaveguideMeasurement file) => Refused(ErrorId.InvalidReference, () => new Adapters(file).RemoveFrom(Sweep(adapter), default));
        WaveguideMeasurement narrow = Sweep(adapter, Grid(9e9, 12.4e9, 300));

        Assert.Contains("does not cover the band from 8.2 GHz", RefusalOf(narrow));
        Assert.Contains("no point from 9 GHz to 11 GHz", RefusalOf(Sweep(adapter, [.. Grid(8e9, 9e9, 90), .. Grid(11e9, 13e9, 90)])));
        Assert.Contains("too coarse", RefusalOf(Sweep(f => new(0.1, Lagging(Math.Tau * f * 5e-9), Lagging(Math.Tau * f * 5e-9), 0.1), Grid(8e9, 13e9, 100))));
        Within(1, new Adapters(narrow).RemoveFrom(Sweep(adapter), new Band(9e9, null)).GetParameter("S21")[30], 1e-4);
    }

    [Fact]
    public void TrlFindsRandomAdapters() => Seeded.Check(100, random =>
    {
        (var first, var second) = (AnyTwoPort(random, random.Pick(0, 0.05, 0.3), isReciprocal: true), AnyTwoPort(random, random.Pick(0, 0.3)));
        Func<double, SMatrix> part = AnyTwoPort(random, 0.5);
        double lineM = random.Between(0.005, 0.012);
        var calibration = Solve(Standards(first, second, (lineM, lineM * random.Between(0.85, 1.2))));

        Assert.Null(calibration.Disagreement);
        AssertIs(part, AdaptersOf(calibration).RemoveFrom(Sweep(Between(first, part, second)), default), 1e-9);
        Assert.All(calibration.Solutions, (solution, i) => Within(first(s_band[i]).S21 * Math.Sign((solution.Port1.S21 / first(s_band[i]).S21).Real), solution.Port1.S21, 1e-9));
        Assert.Single(calibration.Solutions.Select((solution, i) => Math.Sign((solution.Port1.S21 / first(s_band[i]).S21).Real)).Distinct());
    });

    [Fact]
    public void ALineOfHalfAWaveIsRefusedAloneAndServesBesideAnother()
    {
        (var first, var second) = (AnyTwoPort(Seeded.Source(1), 0.1), AnyTwoPort(Seeded.Source(2), 0.1));

        // The two ends of the band have a beta of 103.2 and 220.6 rad/m, and pi over their sum is 9.70 mm.
        Assert.Contains("about 9.7 mm", Refused(ErrorId.InvalidReference, () => Solve(Standards(first, second, (0.02, 0.02)))));
        AssertIs(s_flush, AdaptersOf(Solve(Standards(first, second, (0.02, 0.02), (0.003, 0.003)))).RemoveFrom(Sweep(Between(first, s_flush, second)), default), 1e-9);
    }

    [Fact]
    public void SwappedStandardsAreWarnedOf() => Seeded.Check(20, random =>
    {
        TrlStandards right = Standards(AnyTwoPort(random, 0.1), AnyTwoPort(random, 0.1), (0.0096, 0.0096));

        Assert.Contains("swapped", Solve(right with { Thru = right.Lines[0].File, Lines = [(right.Thru, 0.0096)] }).Disagreement);
        Assert.Contains("not a flush short", Solve(right with { Reflects = [right.Thru] }).Disagreement);
        Assert.Contains("does not look like", Solve(right with { Lines = [(right.Lines[0].File, 0.005)] }).Disagreement);
    });

    [Fact]
    public void SwappedShortsAreWarnedOfUnlessTheAdaptersAreAlike() => Seeded.Check(20, random =>
    {
        (var first, var second) = (AnyTwoPort(random, 0.05), AnyTwoPort(random, 0.05));
        TrlStandards swapped = Standards(first, second, (0.0096, 0.0096)) with { Reflects = Standards(second, first).Reflects };

        Assert.Contains("shorts of port 1 and port 2 seem to be swapped", Solve(swapped).Disagreement);
        Assert.Null(Solve(Standards(first, first, (0.0096, 0.0096))).Disagreement);
    });

    [Fact]
    public void TheThruGivenAsTheLineIsBlamedOnTheFiles()
    {
        TrlStandards right = Standards(AnyTwoPort(Seeded.Source(1), 0.1), AnyTwoPort(Seeded.Source(2), 0.1));

        Assert.StartsWith("The standards disagree", Refused(ErrorId.InvalidReference, () => Solve(right with { Lines = [(right.Thru, 0.0096)] })));
    }

    // The expected values are those of scikit-rf 2.0.0's TRL, with no switch terms.
    [Fact]
    public void TrlAgreesWithScikitRfOnMeasuredStandards()
    {
        static WaveguideMeasurement Raw(string name) => SharedData.Measurement($"measured/wr10_trl_{name}_raw.s2p");
        var calibration = TrlCalibration.Solve(new TrlStandards(Raw("thru"), [Raw("reflect")], [(Raw("line"), 0.0009)]), Guide("WR-10"), default, Token);
        SMatrix[] part = TwoPortData.Matrices(AdaptersOf(calibration).RemoveFrom(Raw("mismatched"), default));

        Assert.Null(calibration.Disagreement);
        Within(new Complex(0.4498, 0.2591), part[0].S11, 0.005);
        Within(new Complex(0.9969, 0.0016), part[323].S21, 0.012);
        Within(new Complex(-0.2170, -0.7908), part[^1].S12, 0.001);
        Within(new Complex(0.5595, -0.1527), part[^1].S22, 0.006);
    }

    [Theory]
    [InlineData(0.07, true)]
    [InlineData(0.001, false)]
    public void AThruPointsToTheAdaptersWhereTheirReflectionsMatter(double reflection, bool warns)
    {
        SMatrix Adapter(double f) => new(reflection, Lagging(f * 1e-9, 0.99), Lagging(f * 1e-9, 0.99), reflection);
        var overThru = new SweepSelection(Corrections: new(Sweep(Between(Adapter, s_flush, Adapter))));
        WaveguideMeasurement part = Sweep(Between(Adapter, Line(0.3), Adapter));

        foreach (LimitLine limit in new[] { LimitLine.Within(LimitQuantities.DelayError, 5e-12), new(LimitQuantities.ReturnLoss, default, 30, null) })
        {
            Assert.Equal(warns, Judge(part, "WR-90 0.3m", limit, choice: overThru).Warnings.Any(warning => warning.Contains("-Port1Adapter", StringComparison.Ordinal)));
        }
    }

    private static TrlCalibration Solve(TrlStandards standards) => TrlCalibration.Solve(standards, Guide("WR-90"), default, Token);

    private static Adapters AdaptersOf(TrlCalibration calibration) =>
        new(new WaveguideMeasurement("a.s2p", "", calibration.AdapterOn(1, [])), new WaveguideMeasurement("b.s2p", "", calibration.AdapterOn(2, [])));

    private static TrlStandards Standards(Func<double, SMatrix> first, Func<double, SMatrix> second, params (double TrueM, double StatedM)[] lines) => new(
        Sweep(Between(first, s_flush, second)),
        [Sweep(Between(first, _ => new(-1, 0, 0, -1), second))],
        [.. lines.Select(line => (Sweep(Between(first, Line(line.TrueM), second)), line.StatedM))]);

    private static Func<double, SMatrix> Line(double lengthM) => f => new(0, Lagging(Textbook.Wr90.Beta(f) * lengthM), Lagging(Textbook.Wr90.Beta(f) * lengthM), 0);

    private static Func<double, SMatrix> AnyTwoPort(Random random, double reflection, bool isReciprocal = false)
    {
        Func<double, Complex> Term(double size)
        {
            (double magnitude, double phaseRad, double delayS) = (size * random.Between(0.6, 1), random.Between(0, Math.Tau), random.Between(0, 1e-9));
            return f => Lagging(phaseRad + (Math.Tau * f * delayS), magnitude);
        }

        (var s11, var s21, var s12, var s22) = (Term(reflection), Term(1), Term(1), Term(reflection));
        return f => new(s11(f), s21(f), isReciprocal ? s21(f) : s12(f), s22(f));
    }

    private static SMatrix Then(SMatrix a, SMatrix b)
    {
        Complex loop = 1 - (a.S22 * b.S11);
        return new(a.S11 + (a.S21 * b.S11 * a.S12 / loop), a.S21 * b.S21 / loop, b.S12 * a.S12 / loop, b.S22 + (b.S12 * a.S22 * b.S21 / loop));
    }

    private static Func<double, SMatrix> Between(Func<double, SMatrix> first, Func<double, SMatrix> part, Func<double, SMatrix> second) =>
        f => Then(Then(first(f), part(f)), new(second(f).S22, second(f).S12, second(f).S21, second(f).S11));

    private static WaveguideMeasurement Sweep(Func<double, SMatrix> network, double[]? grid = null) =>
        TwoPort(grid ?? s_band, f => network(f).S11, f => network(f).S21, f => network(f).S12, f => network(f).S22);

    private static void AssertIs(Func<double, SMatrix> expected, WaveguideMeasurement actual, double tolerance) => Assert.All(TwoPortData.Matrices(actual), (found, i) =>
    {
        SMatrix right = expected(s_band[i]);
        Assert.All(new[] { found.S11 - right.S11, found.S21 - right.S21, found.S12 - right.S12, found.S22 - right.S22 }, error => Within(Complex.Zero, error, tolerance));
    });
}
