using System.Numerics;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>One segment of a <see cref="FittedResponse"/>. Nothing is fitted until it is asked for, and any thread may ask.</summary>
internal sealed class FittedSegment(PhaseTrace phase, IndexRange range, CancellationToken cancellation)
{
    // A saved delay is fitted in nanoseconds, as a fit leaves out detail below a fixed size.
    private const double NanosecondS = 1e-9;

    // At about two points to a period, the points cannot tell a late echo from an early one. Real echoes are late.
    private const double EarliestEchoTurns = -0.4;

    // With this many samples, the crest of a ripple is missed by under 1 %.
    private const int SamplesPerPeriod = 24;
    private const int SamplesPerKnot = 12;
    private const int FewestSamples = 256;

    public double[] FrequenciesHz { get; } = phase.Points.FrequenciesHz.Slice(range);

    public Band Band => Band.Spanning(FrequenciesHz);

    /// <summary>The time that an echo takes from one end of the part to the other and back, if the trace is one pass through it.</summary>
    public double RoundTripS => 2 * Math.Abs(phase.LagRad[range.Last] - phase.LagRad[range.Start]) / (Physics.TurnRad * FrequenciesHz.Span());

    /// <summary>The points of a sparse sweep, which are worth sampling exactly. A dense one gives none.</summary>
    public double[] FewPointsHz => range.Count < FewestSamples ? FrequenciesHz : [];

    /// <summary>The fit of ln S, less that of the model.</summary>
    public FittedCurve Logarithm => field ??= FitLogarithm();

    public CurveErrors LogarithmErrors => field ??= new CurveErrors(Logarithm);

    /// <summary>The curve that the delay is read from.</summary>
    public FittedCurve DelayCurve => field ??= phase.Saved is null ? Logarithm : FitSavedDelay(phase.Saved);

    public CurveErrors DelayErrors => field ??= phase.Saved is null ? LogarithmErrors : new CurveErrors(DelayCurve);

    private ErrorCurves Errors => field ??= FindErrors();

    public ResponseSamples At(double[] frequenciesHz)
    {
        CurveSamples logarithm = Logarithm.At(frequenciesHz);
        return new ResponseSamples(
            Array.ConvertAll(logarithm.Values, value => -value.Imaginary),
            DelaysOf(phase.Saved is null ? logarithm : DelayCurve.At(frequenciesHz)),
            Array.ConvertAll(logarithm.Values, value => value.Real * Physics.DecibelsPerNeper));
    }

    /// <summary>A step at which samples show every crest of the echoes. Each echo counts by its ripple, so a faint and fast one asks for little.</summary>
    public double EchoResolutionHz()
    {
        FittedCurve curve = DelayCurve;
        double Moment(int power) => curve.Echoes.Sum(echo => echo.Size * Math.Pow(Math.Abs(curve.DelayOf(echo)), power));
        return Math.Min(FrequenciesHz.Span() / FewestSamples, curve.Echoes.Length == 0 ? double.MaxValue : Math.Sqrt(Moment(1) / Moment(3)) / SamplesPerPeriod);
    }

    /// <summary>Frequencies at which samples show every crest of the spline.</summary>
    public double[] SplineSamplesHz() => DelayCurve.Smooth.Basis.Knots.Subdivided(_ => SamplesPerKnot);

    /// <summary>The most by which the response may be wrong in a band, with an echo of the run that the noise could hide.</summary>
    public ResponseError ErrorIn(Band band)
    {
        double Most(Series errors) => Math.Max(0, errors.Across(band).Highest);
        return new ResponseError(Most(Errors.LagRad), Most(Errors.DelayS), Most(Errors.MagnitudeNp));
    }

    /// <summary>The most by which another spline through the same points would differ in a band, for want of more points.</summary>
    public (double DelayS, double MagnitudeNp) UnsettledIn(Band band)
    {
        if (!DelayErrors.HasRunOutOfPoints && !LogarithmErrors.HasRunOutOfPoints)
        {
            return default;
        }

        CurveSamples ofLogarithm = LogarithmErrors.UnsettledIn(band.Holds);
        double[] delaysS = DelaysOf(phase.Saved is null ? ofLogarithm : DelayErrors.UnsettledIn(band.Holds));
        return (delaysS.Select(Math.Abs).Append(0).Max(), ofLogarithm.Values.Select(value => value.Real).Append(0).Max());
    }

    /// <summary>The standard error of a weighted sum of delays. Zero for a saved delay, which an unknown aperture has smoothed.</summary>
    public double StandardErrorOfDelays(double[] frequenciesHz, double[] weights) =>
        phase.Saved is null ? LogarithmErrors.Noise.Imaginary * Logarithm.Fitter.SensitivityOfSlopes(frequenciesHz, weights) / Physics.TurnRad : 0;

    private double[] DelaysOf(CurveSamples samples) => phase.Saved is null
        ? Array.ConvertAll(samples.Slopes, slope => -slope.Imaginary / Physics.TurnRad)
        : Array.ConvertAll(samples.Values, value => value.Real * NanosecondS);

    // A receiver's noise is constant, so the logarithm of a weaker point is noisier.
    private FittedCurve FitLogarithm()
    {
        double[] magnitudes = phase.Phases.Magnitudes.Slice(range);
        double[]? modelRad = phase.ModelLagRad?.Slice(range);
        double[] excessRad = modelRad is null ? phase.LagRad.Slice(range) : phase.LagRad.Slice(range).Plus(-1, modelRad);
        Complex[] values = [.. magnitudes.Zip(excessRad, (magnitude, lagRad) => new Complex(Math.Log(magnitude), -lagRad))];
        var points = CurvePoints.From(FrequenciesHz, values, Array.ConvertAll(magnitudes, magnitude => magnitude * magnitude), modelRad);
        bool hasPhase = phase.Saved is null && Array.Exists(excessRad, lagRad => lagRad != 0);
        return CurveSearch.Fit((hasPhase ? points.WithEchoesFrom(EarliestEchoTurns) : points) with { IsLogarithm = true }, cancellation);
    }

    private FittedCurve FitSavedDelay(SavedDelay saved)
    {
        double[] delayS = saved.DelayS.Slice(range);
        double[] excessS = phase.ModelLagRad is null ? delayS : delayS.Plus(-1, saved.ModelDelayS!.Slice(range));
        Complex[] values = Array.ConvertAll(excessS, excess => new Complex(excess / NanosecondS, 0));
        return CurveSearch.Fit(CurvePoints.From(FrequenciesHz, values, knownLagRad: phase.LagRad.Slice(range)), cancellation);
    }

    private ErrorCurves FindErrors()
    {
        Series Continuous(double[] places, double[] values, double more) =>
            new Series(places, Array.ConvertAll(values, value => Math.Abs(value) + more), new int[places.Length]) { IsContinuous = true };

        double[] places = LogarithmErrors.Places();
        CurveSamples ofLogarithm = LogarithmErrors.BoundsAt(places);
        double echoSize = LogarithmErrors.HiddenEcho();
        Series magnitudeNp = Continuous(places, Array.ConvertAll(ofLogarithm.Values, bound => bound.Real), echoSize);
        if (phase.Saved is null)
        {
            double echoDelayS = Math.Min(RoundTripS, Logarithm.Points.EchoDelays.Latest);
            double foundS = LogarithmErrors.EchoError * Logarithm.Echoes.Sum(echo => Math.Abs(Logarithm.DelayOf(echo)));
            Series lagRad = Continuous(places, Array.ConvertAll(ofLogarithm.Values, bound => bound.Imaginary), echoSize);
            return new ErrorCurves(lagRad, Continuous(places, DelaysOf(ofLogarithm), Math.Max(foundS, echoSize * echoDelayS)), magnitudeNp);
        }

        // A real ripple is a pair of echoes. The lag's error is the integral of the delay's, to which the run's echo adds little.
        double[] delayPlaces = DelayErrors.Places();
        double rippleS = 2 * DelayErrors.HiddenEcho() * NanosecondS;
        Series delayS = Continuous(delayPlaces, DelaysOf(DelayErrors.BoundsAt(delayPlaces)), rippleS);
        double spanHz = FrequenciesHz.Span();
        double ofRippleRad = rippleS * Math.Min(spanHz, 1 / RoundTripS);
        return new ErrorCurves(delayS.Map(errorS => ((errorS - rippleS) * spanHz) + ofRippleRad), delayS, magnitudeNp);
    }

    /// <summary>How far noise and the choice of spline may have moved the response, at each frequency.</summary>
    private sealed record ErrorCurves(Series LagRad, Series DelayS, Series MagnitudeNp);
}
