using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Splicing;

/// <summary>One splice that can be built, and what it does. NaN means "does not apply".</summary>
internal sealed class SpliceDesign
{
    // Odd, so that the centre is a sample: that is where a residual with no slope turns.
    private const int BandSamples = 401;

    private readonly double[] _lengthsM;
    private readonly Response _before;
    private readonly Response _after;

    public SpliceDesign(SpliceRequest request, Waveguide[] sizes, SpliceEquations equations)
    {
        Request = request;
        Sizes = sizes;
        Equations = equations;
        _lengthsM = equations.LengthsM(request.NewLength.Si, request.IncrementM);
        EqualizedRun = request.EqualizedRun();
        UnsplicedRun = new WaveguideRun(request.Guide, request.NewLength);
        Run = new WaveguideRun(Sections().Where(section => section.LengthM > 0));
        _before = EqualizedRun.ResponseAt(request.FrequencyHz);
        _after = Run.ResponseAt(request.FrequencyHz);
        ResidualS = request.BandwidthHz is { } bandHz ? DelayLeftS(Run, Band(bandHz)).PeakToPeak() : double.NaN;
        UncompensatedResidualS = request.BandwidthHz is { } sameHz ? DelayLeftS(UnsplicedRun, Band(sameHz)).PeakToPeak() : double.NaN;
        MismatchRippleS = request.TransitionVswr is { } vswr ? MismatchRipple.PeakToPeakS(Run, request.Guide, request.FrequencyHz, vswr) : double.NaN;
    }

    public SpliceRequest Request { get; }

    public Waveguide[] Sizes { get; }

    public SpliceEquations Equations { get; }

    public WaveguideRun Run { get; }

    public WaveguideRun EqualizedRun { get; }

    /// <summary>Doing nothing: the new length in the old guide.</summary>
    public WaveguideRun UnsplicedRun { get; }

    public double KeptLengthM => _lengthsM[0];

    /// <summary>Negative where more of the old guide is needed than there was.</summary>
    public double RemovedLengthM => Request.OriginalLengthM - KeptLengthM ?? double.NaN;

    public GuideStatus Status => Run.Limits.StatusAt(Request.FrequencyHz, Request.BandwidthHz ?? 0);

    /// <summary>New slope over old, less one. An old slope of zero has no share to give.</summary>
    public double SlopeError => _before.SlopeSPerHz == 0 ? double.NaN : (_after.SlopeSPerHz / _before.SlopeSPerHz) - 1;

    public Response Change => _after - _before;

    public double ModeMarginHz => Run.Limits.SecondModeHz - Request.FrequencyHz;

    public double ResidualS { get; }

    public double UncompensatedResidualS { get; }

    public double MismatchRippleS { get; }

    public double SplicedLengthM(int size) => size < Sizes.Length ? _lengthsM[size + 1] : double.NaN;

    public double[] Band(double bandwidthHz) =>
        [.. Enumerable.Range(0, BandSamples).Select(i => Request.FrequencyHz + (bandwidthHz * (((double)i / (BandSamples - 1)) - 0.5)))];

    /// <summary>The delay of a run behind the old equalizer.</summary>
    public double[] DelayLeftS(WaveguideRun run, double[] frequenciesHz) =>
        Array.ConvertAll(frequenciesHz, f => run.ResponseAt(f).DelayS - EqualizedRun.ResponseAt(f).DelayS);

    /// <summary>What a builder should know, apart from the status.</summary>
    public IEnumerable<(string Kind, string Text)> Cautions()
    {
        string name = Words.List(Sizes.Select(size => size.Name));
        double savedS = UncompensatedResidualS - ResidualS;
        if (MismatchRippleS > Math.Max(0, savedS))
        {
            yield return ("ripple", $"With {name} at {Request.Show(Request.NewLength.Si)}, mismatch ripple of {Words.Time(MismatchRippleS, 3)} outweighs the "
                + $"{Words.Time(Math.Max(0, savedS), 3)} that the splice saves. Use better transitions, or do not splice.");
        }

        if (Request.IncrementM is { } stockM && _lengthsM.Skip(1).Contains(0) && Math.Abs(SlopeError) > 1e-9)
        {
            yield return ("stock", $"With {name} at {Request.Show(Request.NewLength.Si)}, stock of {Request.Show(stockM)} rounds a spliced length to zero, "
                + $"and leaves the slope {Words.Number(100 * SlopeError, 3)} % off. Use a smaller increment.");
        }
    }

    private IEnumerable<RunSection> Sections()
    {
        Quantity InTypedUnit(double lengthM) => new(lengthM, Request.NewLength.Unit);
        yield return new RunSection(Request.Guide, InTypedUnit(KeptLengthM));
        for (int i = 0; i < Sizes.Length; i++)
        {
            var straight = new RunSection(Sizes[i], InTypedUnit(SplicedLengthM(i)));
            RunSection[] parts = Request.TaperLength is { Si: > 0 } taper
                ? [new(Request.Guide, taper with { IsBare = false }, Sizes[i]), straight, new(Sizes[i], taper with { IsBare = false }, Request.Guide)]
                : [straight];
            foreach (RunSection part in parts)
            {
                yield return part;
            }
        }
    }
}
