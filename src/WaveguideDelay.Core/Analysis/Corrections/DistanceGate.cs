using System.Numerics;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>The points of a sweep that a gate has served, with their gated values.</summary>
/// <param name="Indices">Their places in that sweep.</param>
internal sealed record GatedPoints(int[] Indices, Complex[] Values, string? Warning);

/// <summary>
/// Keeps what arrives from near a run's far end. A gate in time would fail, as dispersion spreads the pulse. So the model's phase
/// is taken out, which leaves the far end's signal nearly constant, the <see cref="GateKernel"/> smooths that, and the phase is put back.
/// </summary>
internal sealed class DistanceGate(double lengthM, WaveguideRun model)
{
    // The kernel is flat for a reflection this many gate lengths off, and removes one from this many on.
    private const double FlatGates = 0.8;
    private const double StopGates = 2.2;

    // If the gate keeps less than this share of the power, what is left may be only its leakage or noise.
    private const double MinPowerShare = 1e-4;

    // A step that changes by less than this share from one point to the next lets little through.
    private const double NotableChangeOfStep = 0.02;

    private readonly GateKernel _kernel = new(lengthM);

    /// <summary>Distances are lengths of the run's main guide.</summary>
    private readonly GuideMedium _medium = model.Sections.OrderByDescending(section => section.LengthM).First().Waveguide.Medium;

    public GatedPoints Apply(MeasuredSweep sweep, CancellationToken cancellation)
    {
        if (!sweep.Trace.HasPhase || !sweep.Trace.HasMagnitude)
        {
            throw sweep.Refuse(
                ErrorId.ParameterNotMeasured,
                $"a gate needs both the magnitude and the phase of {sweep.Parameter}. Save both, or leave out -Gate.");
        }

        int belowCutoff = sweep.FrequenciesHz.Count(f => f <= model.Limits.CutoffHz);
        var propagating = new IndexRange(belowCutoff, sweep.FrequenciesHz.Length - belowCutoff);
        GatedPoints[] segments = [.. IndexRange.SplitByLabel(sweep.SegmentNumbers.Slice(propagating))
            .Select(segment => ApplyToSegment(sweep, segment with { Start = segment.Start + belowCutoff }, cancellation))];
        return new GatedPoints(
            [.. segments.SelectMany(segment => segment.Indices)],
            [.. segments.SelectMany(segment => segment.Values)],
            segments.Select(segment => segment.Warning).FirstOrDefault(warning => warning is not null));
    }

    /// <summary>Says what to sweep so that the gate serves all of a band.</summary>
    public string AdviceToServe(double startHz, double stopHz)
    {
        // The half width is rounded up a little, so that the advice holds as it is shown.
        double marginRadPerM = 1.01 * _kernel.HalfWidthRadPerM;
        double lowestBeta = _medium.IdealBetaRadPerMAt(startHz) - marginRadPerM;
        double lowestHz = _medium.FrequencyHzAt(lowestBeta);
        if (!(lowestBeta > 0 && lowestHz > model.Limits.CutoffHz))
        {
            return "Use a longer gate, or a band that starts further above cutoff";
        }

        double highestHz = _medium.FrequencyHzAt(_medium.IdealBetaRadPerMAt(stopHz) + marginRadPerM);
        return $"Sweep from {Words.Band(lowestHz, highestHz)} with no gap, which is {Words.Frequency(startHz - lowestHz, 3)} below that band and "
            + $"{Words.Frequency(highestHz - stopHz, 3)} above it, or use a longer gate";
    }

    private GatedPoints ApplyToSegment(MeasuredSweep sweep, IndexRange segment, CancellationToken cancellation)
    {
        double[] frequenciesHz = sweep.FrequenciesHz.Slice(segment);
        double[] betasRadPerM = Array.ConvertAll(frequenciesHz, _medium.IdealBetaRadPerMAt);
        int first = Array.FindIndex(betasRadPerM, beta => beta >= betasRadPerM[0] + _kernel.HalfWidthRadPerM);
        int last = Array.FindLastIndex(betasRadPerM, beta => beta <= betasRadPerM[segment.Count - 1] - _kernel.HalfWidthRadPerM);
        if (first < 0 || last <= first)
        {
            return new GatedPoints([], [], null);
        }

        string? warning = CheckStep(sweep, betasRadPerM, frequenciesHz);
        var served = new IndexRange(first, last - first + 1);
        Complex[] advance = Array.ConvertAll(frequenciesHz, f => Complex.FromPolarCoordinates(1, sweep.Passes * model.ResponseAt(f).PhaseRad));
        Complex[] aligned = [.. sweep.Trace.Values.Slice(segment).Zip(advance, Complex.Multiply)];
        Complex[] toSmooth = ChangesItsStep(frequenciesHz) ? WithoutFittedEchoes(betasRadPerM, aligned, cancellation) : aligned;
        Complex[] smooth = _kernel.Smooth(betasRadPerM, toSmooth, served, cancellation);
        RefuseOffCentre(sweep, betasRadPerM.Slice(served), smooth, aligned.Slice(served));
        Complex[] values = [.. smooth.Zip(advance.Slice(served), (value, turn) => value * Complex.Conjugate(turn))];
        return new GatedPoints([.. Enumerable.Range(segment.Start + first, served.Count)], values, warning);
    }

    private static bool ChangesItsStep(double[] frequenciesHz)
    {
        double[] stepsHz = Array.FindAll(frequenciesHz.Steps(), stepHz => stepHz > 0);
        return stepsHz.Skip(1).Zip(stepsHz, (next, last) => Math.Abs(next - last) / last).Any(change => change > NotableChangeOfStep);
    }

    // The kernel cancels a distant reflection only across even steps. So where the step changes, the strongest of those that it
    // should remove are fitted and taken out first. Against beta / 2 pi, an echo's delay is its extra path in metres.
    private Complex[] WithoutFittedEchoes(double[] betasRadPerM, Complex[] aligned, CancellationToken cancellation)
    {
        double[] turnsPerM = Array.ConvertAll(betasRadPerM, beta => beta / Physics.TurnRad);
        double furthestM = 2 * (model.LengthM + (StopGates * lengthM));
        FittedCurve fit = CurveSearch.Fit(CurvePoints.From(turnsPerM, aligned) with { EchoDelays = (-furthestM, furthestM) }, cancellation);
        IEnumerable<Echo> distant = fit.Echoes.Where(echo => Math.Abs(echo.Passes) > 2 * StopGates * lengthM);
        var none = new CurveSamples(new Complex[aligned.Length], new Complex[aligned.Length]);
        return aligned.Plus(-1, fit.WithEchoes(none, distant, turnsPerM).Values);
    }

    // Reflections that are a whole alias-free range apart look alike, and that range is pi over the step in beta.
    private string? CheckStep(MeasuredSweep sweep, double[] betasRadPerM, double[] frequenciesHz)
    {
        int widest = Enumerable.Range(1, betasRadPerM.Length - 1).OrderByDescending(i => betasRadPerM[i] - betasRadPerM[i - 1]).First();
        double rangeM = Math.PI / (betasRadPerM[widest] - betasRadPerM[widest - 1]);
        double neededM = Math.Max(model.LengthM, StopGates * lengthM) + (StopGates * lengthM);
        if (rangeM >= neededM)
        {
            return null;
        }

        double stepHz = 0.99 * (frequenciesHz[widest] - frequenciesHz[widest - 1]) * rangeM / neededM;
        string advice = $"Sweep with a step of {Words.Frequency(stepHz, 3)} or less";
        if (rangeM < 2 * StopGates * lengthM)
        {
            throw sweep.Refuse(
                ErrorId.NotEnoughData,
                $"the sweep is too coarse for a gate of {Show(lengthM)}, which would remove little or nothing. {advice}, or use a shorter gate.");
        }

        return $"the sweep is so coarse that the gate also lets through a reflection from {Show(rangeM)} in front of the far end, "
            + $"or a multiple of that. {advice}.";
    }

    // Outside its flat part, the gate would cut into the signal that it is meant to keep.
    private void RefuseOffCentre(MeasuredSweep sweep, double[] betasRadPerM, Complex[] smooth, Complex[] ungated)
    {
        const string Advice = "Check the model's length, which Resolve-WaveguideLength or Find-WaveguideFault can measure, or use a longer gate.";
        if (smooth.Sum(Samples.Power) <= MinPowerShare * ungated.Sum(Samples.Power))
        {
            throw sweep.Refuse(
                ErrorId.NotEnoughData,
                $"almost nothing of {sweep.Parameter} arrives within the gate of {Show(lengthM)} about the model's far end. {Advice}");
        }

        double[] lagRad = PhasePoints.Unwrap(Array.ConvertAll(smooth, value => -value.Phase), guessRad: null);
        double extraPathM = (lagRad[lagRad.Length - 1] - lagRad[0]) / betasRadPerM.Span();
        if (Math.Abs(extraPathM) > 2 * FlatGates * lengthM)
        {
            throw sweep.Refuse(
                ErrorId.NotEnoughData,
                $"the run is about {Show(Math.Abs(extraPathM) / sweep.Passes)} {(extraPathM > 0 ? "longer" : "shorter")} than the model, "
                + $"so a gate of {Show(lengthM)} would cut into its signal. {Advice}");
        }
    }

    private string Show(double metres) => $"{Words.Number(model.LengthUnit.FromSi(metres), 3)} {model.LengthUnit.Symbol}";
}
