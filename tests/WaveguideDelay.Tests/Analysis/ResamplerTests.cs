using static WaveguideDelay.Tests.Support.Bench;

namespace WaveguideDelay.Tests.Analysis;

/// <summary>Each role of a file that has other frequencies than the part, against each defect of its sweep.</summary>
public class ResamplerTests
{
    private static readonly Textbook s_book = Textbook.Wr90;
    private static readonly double[] s_partHz = Grid(9.5e9, 10.5e9, 801);

    public static TheoryData<string> PhaseRoles => ["reference", "golden part", "equalizer", "adapter"];

    public static TheoryData<string> AllRoles => ["reference", "golden part", "equalizer", "adapter", "saved reference", "saved golden part", "saved equalizer"];

    // The echo has under five of the file's points to a period, and the part's points lie in the file's first and last steps.
    [Theory]
    [MemberData(nameof(AllRoles))]
    public void ItIsRightBetweenItsPointsUpToItsEnds(string role)
    {
        static Complex File(double f) => Line(f, 0.3) / (1 - Lagging(Math.Tau * f * 21e-9, 0.01));
        Verdict verdict = JudgeWith(role, File, Grid(9.497e9, 10.503e9, 101));

        // The echo alone ripples the delay by 210 ps each way.
        Assert.Empty(verdict.Failures.Concat(verdict.Warnings));
        Within(20e-9, verdict.Checks[0].Lowest, 3e-12);
        Within(20e-9, verdict.Checks[0].Highest, 3e-12);
    }

    [Theory]
    [MemberData(nameof(AllRoles))]
    public void ItMustCoverTheBand(string role) => Assert.Contains(
        "runs from 9.6 GHz to 10.6 GHz, and does not cover", Refused(ErrorId.InvalidReference, () => JudgeWith(role, f => Line(f, 0.3), Grid(9.6e9, 10.6e9, 101))));

    [Theory]
    [MemberData(nameof(AllRoles))]
    public void NothingIsCarriedAcrossItsGap(string role) => Assert.Contains(
        "has no point from 9.9 GHz to 10 GHz",
        Refused(ErrorId.InvalidReference, () => JudgeWith(role, f => Line(f, 0.3), [.. Grid(9.4e9, 9.9e9, 51), .. Grid(10e9, 10.6e9, 61)])));

    // Steps of 83 MHz turn the 13 ns of 3 m into 1 ns. A saved delay cannot be aliased by the resampling.
    [Theory]
    [MemberData(nameof(PhaseRoles))]
    public void AnAliasIsNotTakenForItsDelay(string role) =>
        Assert.Matches("aliased|too coarse", WhatIsSaid(() => JudgeWith(role, f => Line(f, 3), Grid(9.5e9, 10.5e9, 13))));

    // The notch is about one of the file's steps wide.
    [Theory]
    [MemberData(nameof(AllRoles))]
    public void AFeatureThatItsStepCannotFollowIsToldOf(string role)
    {
        static Complex File(double f) => Line(f, 0.3) * (1 - (0.3 / new Complex(1, (f - 10.003e9) / 6e6)));

        Assert.Matches("too coarse to (follow|interpolate)", WhatIsSaid(() => JudgeWith(role, File, Grid(9.4e9, 10.6e9, 121))));
    }

    // Each port has a connector and, 2 ns behind it, a probe. Their echoes have five points to a period, and the part's match is 40 dB.
    [Fact]
    public void AnAdaptersReflectionsAreRightInItsEndSteps()
    {
        static Complex Cable(double f) => Lagging(Math.Tau * f * 2e-9);
        static Complex Loop(double f) => 1 + (0.05 * 0.12 * Cable(f) * Cable(f));
        static Complex Through(double f) => 0.99 * Cable(f) / Loop(f);
        static Complex Outer(double f) => 0.05 + (0.12 * Cable(f) * Cable(f) / Loop(f));
        static Complex Inner(double f) => -0.12 - (0.05 * Cable(f) * Cable(f) / Loop(f));
        var adapters = new Adapters(TwoPort(Grid(9.5e9, 10.5e9, 21), Outer, Through, Through, Inner));
        WaveguideMeasurement measured = Measured(s_partHz, _ => 0, f => Outer(f) + (Through(f) * Through(f) * 0.01 / (1 - (Inner(f) * 0.01))));
        WaveguideMeasurement onePort = Read("part.s1p", "# Hz RI\n" + string.Concat(s_partHz.Zip(measured.GetParameter("S11"), (f, s) => $"{f} {s.Real} {s.Imaginary}\n")));

        Assert.All(adapters.RemoveFrom(onePort, default).GetParameter("S11"), reflection => Within(0.01, reflection, 2e-4));
    }

    private static Complex Line(double f, double lengthM) => Lagging(s_book.Beta(f) * lengthM, 0.95);

    private static string WhatIsSaid(Func<Verdict> judge)
    {
        try
        {
            Verdict verdict = judge();
            return string.Join(" ", verdict.Failures.Concat(verdict.Warnings));
        }
        catch (WaveguideException refusal) when (refusal.Id == ErrorId.InvalidReference)
        {
            return refusal.Message;
        }
    }

    // The part is made so that a delay of 20 ns remains once the file has been used.
    private static Verdict JudgeWith(string role, Func<double, Complex> file, double[] fileHz)
    {
        Func<double[], Func<double, Complex>, WaveguideMeasurement> sweep = role.StartsWith("saved", StringComparison.Ordinal) ? Saved : Swept;
        bool isAdded = role.EndsWith("equalizer", StringComparison.Ordinal);
        WaveguideMeasurement part = sweep(s_partHz, f => Lagging(Math.Tau * f * 20e-9) * (isAdded ? 0.5 / file(f) : file(f)));
        WaveguideMeasurement other = sweep(fileHz, file);
        bool isGolden = role.EndsWith("golden part", StringComparison.Ordinal);
        Corrections corrections = role.Split(' ')[^1] switch
        {
            "reference" => new(Reference: other),
            "adapter" => new(Adapters: new(other)),
            "equalizer" => new() { Equalizer = other },
            _ => default,
        };
        var limit = LimitLine.Within(isGolden ? LimitQuantities.DelayError : LimitQuantities.GroupDelay, 1e-6);
        return PartJudge.Judge(part, new TestPlan(null, new SweepSelection(Corrections: corrections), Aperture.Default, [limit]) { Golden = isGolden ? other : null }, Token);
    }

    private static WaveguideMeasurement Swept(double[] grid, Func<double, Complex> s21) => Measured(grid, s21, _ => 1e-6);

    private static WaveguideMeasurement Saved(double[] grid, Func<double, Complex> s21)
    {
        IEnumerable<string> rows = grid.Select(f => $"{f},{1e9 * (s21(f - 500) / s21(f + 500)).Phase / (Math.Tau * 1000)}");
        return Read("part.csv", string.Join("\n", rows.Prepend("Frequency (Hz),S21 Group delay (ns)")));
    }
}
