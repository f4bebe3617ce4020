namespace WaveguideDelay.Tests.Guides;

public class DispersionTests
{
    [Fact]
    public void GroupVelocityTimesPhaseVelocityIsTheSquaredSpeedOfLightInTheFilling() => Seeded.Check(500, random =>
    {
        var guide = new Waveguide(random.AnyGuide().Spec with { WallReactance = false });
        var point = new DispersionPoint(new WaveguideRun(guide, Metres(random.Pick(0, 2.5))), guide.CutoffGHz * 1e9 * (1 + random.LogBetween(1e-9, 100)));

        Close(Textbook.C * Textbook.C / guide.Permittivity, point.GroupVelocityMPerS * point.PhaseVelocityMPerS);
    });

    [Fact]
    public void DelaySlopeAndCurvatureAreTheDerivativesOfPhase() => Seeded.Check(500, random =>
    {
        Waveguide guide = random.AnyGuide();
        Waveguide? other = random.Toss() ? null : Guide($"Custom(Width={150 / guide.CutoffGHz * random.Between(0.5, 2)}mm{random.Pick("", "; WallReactance")})");
        var section = new RunSection(guide, Metres(3), other);
        double cutoffHz = section.Guides.Max(end => end.CutoffGHz) * 1e9;
        double f = cutoffHz * (1 + random.LogBetween(0.01, 3));
        double step = (f - cutoffHz) / 500;
        Response response = section.ResponseAt(f);

        Close(Textbook.Derivative(at => section.ResponseAt(at).PhaseRad, f, step) / Math.Tau, response.DelayS, 1e-7);
        Close(Textbook.Derivative(at => section.ResponseAt(at).DelayS, f, step), response.SlopeSPerHz, 1e-7);
        Close(Textbook.Derivative(at => section.ResponseAt(at).SlopeSPerHz, f, step), response.CurvatureSPerHz2, 1e-7);
    });

    [Fact]
    public void ARectangularGuideFollowsTheTextbook() => Seeded.Check(200, random =>
    {
        var book = new Textbook(random.LogBetween(1e-4, 0.5));
        double f = book.CutoffHz * random.Between(1.01, 3);
        Response response = Run($"Custom(Width={book.WidthM}m) 2m").ResponseAt(f);

        Close(new Response(book.Beta(f), book.Delay(f), book.Slope(f), book.Curvature(f), 0) * 2, response with { LossNp = 0 }, 1e-11);
    });

    [Fact]
    public void Wr90At10GHzHasItsPublishedValues()
    {
        var point = new DispersionPoint(Run("WR-90 1m"), 10e9);

        Within(6.557, Guide("WR-90").CutoffGHz, 0.0005);
        Within(158.24, point.Total.PhaseRad, 0.005);
        Within(39.71e-3, point.GuideWavelengthM, 0.005e-3);
        Within(499.0, point.ImpedanceOhm, 0.05);
        Within(0.108, point.Total.LossNp * 8.686, 0.001);
    }

    [Fact]
    public void BandTermsAreTakenAtTheBandsEdge()
    {
        var point = new DispersionPoint(Run("WR-15 17ft"), 60e9, 1e9);
        (Textbook book, double lengthM) = (Textbook.Wr15, 17 * Foot);

        Close(-0.05885e-9 * lengthM, point.DelayVariationS, 1e-4);
        Close(lengthM * (book.Delay(60.5e9) - book.Delay(59.5e9)), point.ExactDelayVariationS, 1e-10);
        Close(lengthM * (book.Beta(60.5e9) - book.Beta(59.5e9)) / 2 / Degree, point.LinearPhaseDeg, 1e-4);
        Close(lengthM * (((book.Beta(60.5e9) + book.Beta(59.5e9)) / 2) - book.Beta(60e9)) / Degree, point.ParabolicPhaseDeg, 1e-3);
        Assert.True(double.IsNaN(new DispersionPoint(Run("WR-15 17ft"), 40e9, 1e9).ExactDelayVariationS));
    }

    [Fact]
    public void WallAndDielectricLossFollowTheTextbook() => Seeded.Check(100, random =>
    {
        (double a, double er, double sigma, double tangent) = (random.LogBetween(1e-3, 0.1), random.Between(1, 4), random.LogBetween(1e6, 6e7), random.Pick(0, 4e-4));
        double b = a * random.Between(0.1, 0.5);
        double f = random.Between(1.05, 2) * Textbook.C / (2 * a * Math.Sqrt(er));
        double k = Textbook.K(f) * Math.Sqrt(er);
        double beta = Math.Sqrt((k * k) - Math.Pow(Math.PI / a, 2));
        double eta = Textbook.Mu0 * Textbook.C / Math.Sqrt(er);
        double wall = Math.Sqrt(Math.PI * f * Textbook.Mu0 / sigma) * ((2 * b * Math.PI * Math.PI) + (a * a * a * k * k)) / (a * a * a * b * beta * k * eta);
        Response With(string more) => Run($"Custom(Width={a}; Height={b}; Permittivity={er}; Conductivity={sigma}; LossTangent={tangent}; {more}) 1m").ResponseAt(f);
        double dielectric = k * k * tangent / (2 * beta);
        double skinDepthM = 1 / Math.Sqrt(Math.PI * f * Textbook.Mu0 * sigma);

        Close(wall + dielectric, With("").LossNp, 1e-8);
        Close((wall * (1 + Math.Exp(-Math.Pow(0.5, 1.6)))) + dielectric, With($"Roughness={skinDepthM}").LossNp, 1e-8);
        Close(wall, With("WallReactance").PhaseRad - beta, 1e-6);
    });

    [Theory]
    [InlineData("TE11", 1.841184, 1, 2.404826)]
    [InlineData("TM01", 2.404826, 0, 3.054237)]
    [InlineData("TE01", 3.831706, 0, 4.201189)]
    public void CircularModesFollowTheTextbook(string mode, double root, int order, double nextRoot)
    {
        const double RadiusM = 0.01;
        const double F = 25e9;
        Waveguide guide = Guide($"Custom(Diameter=20mm; Mode={mode})");
        var point = new DispersionPoint(new WaveguideRun(guide, Metres(1)), F);
        (double k, double kc, double eta) = (Textbook.K(F), root / RadiusM, Textbook.Mu0 * Textbook.C);
        double beta = Math.Sqrt((k * k) - (kc * kc));
        double shape = mode == "TM01" ? k * k : (kc * kc) + (k * k * order * order / ((root * root) - (order * order)));

        Close(kc * Textbook.C / Math.Tau / 1e9, guide.CutoffGHz, 1e-6);
        Close(nextRoot / root * guide.CutoffGHz, guide.NextCutoffGHz.Value, 1e-6);
        Close(beta, point.Total.PhaseRad, 1e-6);
        Close(mode == "TM01" ? eta * beta / k : eta * k / beta, point.ImpedanceOhm, 1e-6);
        Close(Math.Sqrt(Math.PI * F * Textbook.Mu0 / 5.8e7) * shape / (RadiusM * k * eta * beta), point.Total.LossNp, 1e-6);
    }

    [Fact]
    public void TheNextCutoffIsThatOfTheNextMode() => Seeded.Check(200, random =>
    {
        double heightM = 0.01 * random.LogBetween(0.1, 4);
        double[] cutoffsGHz = [.. from m in Enumerable.Range(0, 8)
                                  from n in Enumerable.Range(0, 8)
                                  where (m, n) is not ((0, 0) or (1, 0))
                                  select Textbook.C / 2e9 * double.Hypot(m / 0.01, n / heightM)];
        Waveguide guide = Guide($"Custom(Width=10mm; Height={heightM})");

        Close(cutoffsGHz.Min() * 1e9, guide.Limits.SecondModeHz);
        Close(cutoffsGHz.Where(cutoff => cutoff > guide.CutoffGHz).Min(), guide.NextCutoffGHz.Value);
    });

    [Fact]
    public void BelowCutoffThereIsAttenuationAndNoDelay()
    {
        Response response = Run("WR-90 2m").ResponseAt(5e9);

        Assert.True(double.IsNaN(response.DelayS) && double.IsNaN(response.PhaseRad) && double.IsNaN(response.SlopeSPerHz));
        Close(2 * Math.Sqrt(Math.Pow(Math.PI / (0.9 * Inch), 2) - Math.Pow(Textbook.K(5e9), 2)), response.LossNp);
    }

    [Fact]
    public void CoaxHasNoDispersionAndOnlyAStatedLoss()
    {
        Response response = Run("Custom(Cutoff=0; Permittivity=2.25) 10m").ResponseAt(1e9);

        Close(15 / Textbook.C, response.DelayS);
        Assert.True(response.SlopeSPerHz == 0 && response.CurvatureSPerHz2 == 0 && double.IsNaN(response.LossNp));
        Close(1.2 * Math.Log(10) / 20, Run("Custom(Cutoff=0; Loss=1.2dB/100ft) 100ft").ResponseAt(1e9).LossNp);
    }

    [Theory]
    [InlineData("WR-90 1m", 6.5, "BelowCutoff")]
    [InlineData("WR-90 1m", 8.19, "OutOfBand")]
    [InlineData("WR-90 1m", 8.2, "Ok")]
    [InlineData("WR-90 1m", 12.4, "Ok")]
    [InlineData("WR-90 1m", 13.1, "OutOfBand")]
    [InlineData("WR-90 1m", 13.2, "Overmoded")]
    [InlineData("WR-15 1m, WR-19 1m", 55, "Ok")]
    [InlineData("WR-15 1m, WR-19 1m", 62.8, "Overmoded")]
    [InlineData("WR-19 1m, WR-19 to WR-15 1in", 39, "BelowCutoff")]
    public void ARunHasTheWorstStatusOfItsSections(string run, double gigahertz, string status) =>
        Assert.Equal(status, new DispersionPoint(Run(run), Fields.Frequency.Parse($"{gigahertz}GHz").Si).Status.ToString());
}
