using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Splicing;

/// <summary>One splice that can be built, and what it does. NaN means "does not apply".</summary>
internal sealed class SpliceDesign
{
    // Odd, so that the centre is a sample: that is where a residual with no slope turns.
    private const int BandSamples = 401;

    private SpliceDesign(
        SpliceRequest request,
        Waveguide[] sizes,
        SpliceEquations equations,
        double[] lengthsM,
        WaveguideRun run,
        WaveguideRun equalizedRun,
        WaveguideRun unsplicedRun)
    {
        Request = request;
        Sizes = sizes;
        Equations = equations;
        LengthsM = lengthsM;
        Run = run;
        EqualizedRun = equalizedRun;
        UnsplicedRun = unsplicedRun;
    }

    public SpliceRequest Request { get; }

    public Waveguide[] Sizes { get; }

    public SpliceEquations Equations { get; }

    public WaveguideRun Run { get; }

    public WaveguideRun EqualizedRun { get; }

    /// <summary>Doing nothing: the new length in the old guide.</summary>
    public WaveguideRun UnsplicedRun { get; }

    public double KeptLengthM => LengthsM[0];

    /// <summary>Negative where more of the old guide is needed than there was.</summary>
    public double RemovedLengthM => Request.OriginalLengthM.HasValue ? Request.OriginalLengthM.Value - KeptLengthM : double.NaN;

    public GuideStatus Status => Run.Limits.StatusAt(Request.FrequencyHz, Request.BandwidthHz ?? 0);

    /// <summary>New slope over old, less one. An old slope of zero has no share to give.</summary>
    public double SlopeError => Before.SlopeSPerHz == 0 ? double.NaN : (After.SlopeSPerHz / Before.SlopeSPerHz) - 1;

    public Response Change => After - Before;

    public double ModeMarginHz => Run.Limits.SecondModeHz - Request.FrequencyHz;

    public double ResidualS { get; private init; }

    public double UncompensatedResidualS { get; private init; }

    public double MismatchRippleS { get; private init; }

    // The kept length, then that of each size.
    private double[] LengthsM { get; }

    private Response Before { get; init; }

    private Response After { get; init; }

    /// <summary>The design for a new length that the equations reach.</summary>
    public static SpliceDesign For(SpliceRequest request, Waveguide[] sizes, SpliceEquations equations)
    {
        double[] lengthsM = equations.LengthsM(request.NewLength.Si, request.IncrementM);
        WaveguideRun equalizedRun = request.EqualizedRun();
        var unsplicedRun = new WaveguideRun(request.Guide, request.NewLength);
        var run = new WaveguideRun(Sections(request, sizes, lengthsM).Where(section => section.LengthM > 0));
        return new SpliceDesign(request, sizes, equations, lengthsM, run, equalizedRun, unsplicedRun)
        {
            Before = equalizedRun.ResponseAt(request.FrequencyHz),
            After = run.ResponseAt(request.FrequencyHz),
            ResidualS = ResidualOf(run, equalizedRun, request),
            UncompensatedResidualS = ResidualOf(unsplicedRun, equalizedRun, request),
            MismatchRippleS = RippleOf(run, request),
        };
    }

    public double SplicedLengthM(int size) => size < Sizes.Length ? LengthsM[size + 1] : double.NaN;

    public double[] Band(double bandwidthHz) => BandAbout(Request.FrequencyHz, bandwidthHz);

    /// <summary>The delay of a run behind the old equalizer.</summary>
    public double[] DelayLeftS(WaveguideRun run, double[] frequenciesHz) => DelayDifferencesS(run, EqualizedRun, frequenciesHz);

    /// <summary>What a builder should know, apart from the status.</summary>
    public IEnumerable<(string Kind, string Text)> Cautions()
    {
        string names = Words.List(Sizes.Select(size => size.Name));
        string thisSplice = $"With {names} at {Request.Show(Request.NewLength.Si)}";
        double savedS = Math.Max(0, UncompensatedResidualS - ResidualS);
        if (MismatchRippleS > savedS)
        {
            yield return (
                "ripple",
                $"{thisSplice}, mismatch ripple of {Words.Time(MismatchRippleS, 3)} outweighs the "
                + $"{Words.Time(savedS, 3)} that the splice saves. Use better transitions, or do not splice.");
        }

        bool lacksASize = LengthsM.Skip(1).Contains(0);
        bool missesSlope = Math.Abs(SlopeError) > 1e-9;
        if (Request.IncrementM.HasValue && lacksASize && missesSlope)
        {
            yield return (
                "stock",
                $"{thisSplice}, stock of {Request.Show(Request.IncrementM.Value)} rounds a spliced length to zero, "
                + $"and leaves the slope {Words.Number(100 * SlopeError, 3)} % off. Use a smaller increment.");
        }
    }

    private static IEnumerable<RunSection> Sections(SpliceRequest request, Waveguide[] sizes, double[] lengthsM)
    {
        Unit typedUnit = request.NewLength.Unit;
        Quantity taperLength = request.TaperLength.GetValueOrDefault() with { IsBare = false };
        yield return new RunSection(request.Guide, new Quantity(lengthsM[0], typedUnit));
        for (int i = 0; i < sizes.Length; i++)
        {
            if (request.HasTapers)
            {
                yield return new RunSection(request.Guide, taperLength, taperTo: sizes[i]);
            }

            yield return new RunSection(sizes[i], new Quantity(lengthsM[i + 1], typedUnit));
            if (request.HasTapers)
            {
                yield return new RunSection(sizes[i], taperLength, taperTo: request.Guide);
            }
        }
    }

    private static double ResidualOf(WaveguideRun run, WaveguideRun equalizedRun, SpliceRequest request)
    {
        if (request.BandwidthHz is null)
        {
            return double.NaN;
        }

        double[] bandHz = BandAbout(request.FrequencyHz, request.BandwidthHz.Value);
        return DelayDifferencesS(run, equalizedRun, bandHz).PeakToPeak();
    }

    private static double RippleOf(WaveguideRun run, SpliceRequest request)
    {
        if (request.TransitionVswr is null)
        {
            return double.NaN;
        }

        return MismatchRipple.PeakToPeakS(run, request.Guide, request.FrequencyHz, request.TransitionVswr.Value);
    }

    private static double[] BandAbout(double centreHz, double bandwidthHz)
    {
        double[] bandHz = new double[BandSamples];
        for (int i = 0; i < BandSamples; i++)
        {
            double share = (double)i / (BandSamples - 1);
            bandHz[i] = centreHz + (bandwidthHz * (share - 0.5));
        }

        return bandHz;
    }

    private static double[] DelayDifferencesS(WaveguideRun run, WaveguideRun equalizedRun, double[] frequenciesHz) =>
        Array.ConvertAll(frequenciesHz, f => run.ResponseAt(f).DelayS - equalizedRun.ResponseAt(f).DelayS);
}
