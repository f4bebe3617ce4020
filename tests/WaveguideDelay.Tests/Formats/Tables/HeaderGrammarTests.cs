namespace WaveguideDelay.Tests.Formats.Tables;

public class HeaderGrammarTests
{
    // Each column holds 0.5. These are the magnitudes and angles that it stands for.
    private const double HalfDecibel = 1.0592537251772889;
    private const double OneDecibel = 1.1220184543019633;
    private const double HalfRadianDeg = 28.64788975654116;

    [Theory]
    [InlineData("S21dB", "S21", HalfDecibel)]
    [InlineData("|S21| (dB)", "S21", HalfDecibel)]
    [InlineData("20*log10(abs(S21))", "S21", HalfDecibel)]
    [InlineData("Measured S-parameter S_11 / dB", "S11", HalfDecibel)]
    [InlineData("S21_2 (dB)", "S21", HalfDecibel)]
    [InlineData("S10_2 Lin Mag (U)", "S10,2", 0.5)]
    [InlineData("dB10(S(2,1)) []", "S21", OneDecibel)]
    [InlineData("mag(S(Port1,Port1)) [] - pad='3dB'", "S11", 0.5)]
    [InlineData("dB(St(Port2_T1,Port1_T1)) []", "S21", HalfDecibel)]
    [InlineData("S1(1),2(1) (7) [Magnitude]", "S12", 0.5)]
    [InlineData("mag:Delay_S1002", "S10,2", 0.5)]
    public void AMagnitudeIsReadByItsWholeHeader(string header, string parameter, double magnitude)
    {
        WaveguideMeasurement read = Table(header);

        Close(magnitude, read.GetParameter(parameter)[0].Magnitude);
        Assert.EndsWith("has magnitude but no phase.", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("ang_deg(S(2,1)) [deg] - bend_rad='20mm'", 0.5)]
    [InlineData("ang_deg(S(2,1)) [rad]", HalfRadianDeg)]
    [InlineData("cang_rad(S(2,1)) [] - twist='90deg'", HalfRadianDeg)]
    [InlineData("S21 Phase (deg) bend_rad=20", 0.5)]
    [InlineData("90deg twist S21 Phase (rad)", HalfRadianDeg)]
    [InlineData("S21 Unwrapped Phase (\u00C2\u00B0)", 0.5)]
    public void AnAngleIsReadByItsWholeHeader(string header, double degrees) => Close(degrees, Table(header).GetParameter("S21")[0].Phase / Degree);

    [Theory]
    [InlineData("cang_deg(S(2,1))-cang_deg(S(3,1)) [deg]")]
    [InlineData("dB(S(2:2,1:1)) []")]
    [InlineData("dB(S(out,in)) []")]
    [InlineData("dB(Z(2,1)) []")]
    [InlineData("S2(2),1(1) [Magnitude / dB]")]
    [InlineData("S21-S12 (dB)")]
    [InlineData("10*log10(S21)")]
    [InlineData("S21 Ripple (dB)")]
    [InlineData("S21 (dB/m)")]
    [InlineData("S21 Phase bend_rad")]
    [InlineData("S21 Phase (cycles)")]
    [InlineData("S21 Phase Delay (ns)")]
    [InlineData("S21 Delay")]
    [InlineData("S21 Delay (?s)")]
    [InlineData("Sdd21 (dB)")]
    [InlineData("Reflection (dB)")]
    [InlineData("A/R1 (dB)")]
    public void AHeaderThatDoesNotParseIsNamedAndNeverRead(string header)
    {
        string message = Refused(Fault.InvalidFile, () => Table(header));
        WaveguideMeasurement read = Table("S11 Re", "S11 Im", header);

        Assert.Contains($"'{header}'", message);
        Assert.Contains("Import-WaveguideMeasurement part.csv -Header 'Frequency (Hz)'", message);
        Assert.Equal("S11", read.Parameters);
        Assert.Contains($"'{header}'", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("Return Loss(dB)")]
    [InlineData("Sxy (dB)")]
    [InlineData("S11")]
    public void ThePhaseOfAnotherParameterIsNotTakenAsS21(string first) => Refused(Fault.InvalidFile, () => Table(first, "Phase(deg)"));

    [Fact]
    public void ALabelThatIsNotKnownIsReadWithAWarningAndGivesWayToAPlainHeader()
    {
        Assert.Contains("'Cable A S21 (dB)' (S21, dB)", Assert.Single(Table("Cable A S21 (dB)", "S21 (deg)").Warnings));

        WaveguideMeasurement read = Read("a.csv", "Freq (GHz),S21 Wobble (dB),S21 (dB),S21 (deg)\n10,-1,-20,5");
        Close(0.1, read.GetParameter("S21")[0].Magnitude);
        Assert.Contains("'S21 Wobble (dB)'", Assert.Single(read.Warnings));
    }

    [Fact]
    public void OneWarningNamesEveryUnreadColumnOfEveryBlock()
    {
        string warning = Assert.Single(Read("a.csv", """
            BEGIN CH1_DATA
            Freq(Hz),S21(DB),S21(DEG),S11 SWR(U),,Note
            1e10,-1,5,1.1,7,ok
            END
            BEGIN CH2_DATA
            Freq(Hz),R1(DB)
            1e10,-3
            END
            """).Warnings);

        Assert.Contains("'S11 SWR(U)', 'column 5', 'Note' and 'R1(DB)'", warning);
    }

    [Theory]
    [InlineData("S21_Magnitude,S21_Phase,", "0.5", HalfDecibel, 0)]
    [InlineData("S21_Magnitude (linear),S21_Phase,", "0.5", 0.5, 0)]
    [InlineData("S21_Magnitude,S21_Phase", "-20", 0.1, 0)]
    [InlineData("S21_Magnitude,S21_Phase", "0.5", 0.5, 1)]
    public void LibreVnasMagnitudeIsInDecibelsAndOneInDoubtGivesAWarning(string headers, string cell, double magnitude, int warnings)
    {
        WaveguideMeasurement read = Read("a.csv", $"Frequency,{headers}\n1e10,{cell},5");

        Close(magnitude, read.GetParameter("S21")[0].Magnitude);
        Assert.Equal(warnings, read.Warnings.Length);
    }

    private static WaveguideMeasurement Table(params string[] headers) =>
        Read("a.csv", $"Freq [GHz],\"{string.Join("\",\"", headers)}\"\n10{string.Concat(headers.Select(_ => ",0.5"))}");

    [Fact]
    public void AFormatMayStandBetweenTheSAndItsPorts()
    {
        WaveguideMeasurement read = Read("frame.csv", "Freq (GHz),s_db 11,s_deg 11,s_mag 21,s_deg 21\n10,-20,180,0.5,90\n");

        Assert.Empty(read.Warnings);
        Within(new Complex(-0.1, 0), read.GetParameter("S11")[0], 1e-12);
        Within(new Complex(0, 0.5), read.GetParameter("S21")[0], 1e-12);
    }
}
