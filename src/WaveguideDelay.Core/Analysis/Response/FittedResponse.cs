using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A response at some frequencies.</summary>
internal sealed record ResponseSamples(double[] LagRad, double[] DelayS, double[] MagnitudeDb)
{
    public ResponseSamples Plus(int times, ResponseSamples other) =>
        new(LagRad.Plus(times, other.LagRad), DelayS.Plus(times, other.DelayS), MagnitudeDb.Plus(times, other.MagnitudeDb));
}

/// <summary>The most by which a response may be wrong at any frequency, either way.</summary>
internal readonly record struct ResponseError(double LagRad, double DelayS, double MagnitudeNp)
{
    /// <summary>An echo of size r that is t late moves the phase and the magnitude by r, and the delay by r t.</summary>
    public static ResponseError OfEcho(double size, double delayS) => new(size, size * delayS, size);

    public static ResponseError Largest(ResponseError first, ResponseError second) =>
        new(Math.Max(first.LagRad, second.LagRad), Math.Max(first.DelayS, second.DelayS), Math.Max(first.MagnitudeNp, second.MagnitudeNp));

    public ResponseError Plus(int times, ResponseError other) =>
        new(LagRad + (times * other.LagRad), DelayS + (times * other.DelayS), MagnitudeNp + (times * other.MagnitudeNp));
}

/// <summary>
/// A measured trace as a function of frequency: in each segment, ln S is a spline plus a few echoes. Where the trace has a model, it is
/// what the trace has beyond that. docs/physics.md has the method.
/// </summary>
/// <param name="reflectedPower">The mean of |G|^2 at the part's ports, which bounds the echo between them. Infinite where it is not known.</param>
/// <param name="passes">2 for a reflection, whose lag is already that of a round trip.</param>
internal sealed class FittedResponse(PhaseTrace phase, double reflectedPower, int passes, CancellationToken cancellation)
{
    // With fewer points than this, a segment cannot show whether a fit follows it.
    private const int FewestPoints = 10;

    public PhaseTrace Phase => phase;

    public FittedSegment[] Segments { get; } = Array.ConvertAll(phase.Points.Segments, range => new FittedSegment(phase, range, cancellation));

    /// <summary>NaN at a frequency that no segment holds.</summary>
    public ResponseSamples At(double[] sortedHz)
    {
        double[] Unknown() => Array.ConvertAll(sortedHz, _ => double.NaN);
        var all = new ResponseSamples(Unknown(), Unknown(), Unknown());
        foreach (FittedSegment segment in Segments)
        {
            IndexRange served = segment.Band.RangeIn(sortedHz);
            if (served.Count > 0)
            {
                ResponseSamples samples = segment.At(sortedHz.Slice(served));
                samples.LagRad.CopyTo(all.LagRad, served.Start);
                samples.DelayS.CopyTo(all.DelayS, served.Start);
                samples.MagnitudeDb.CopyTo(all.MagnitudeDb, served.Start);
            }
        }

        return all;
    }

    public IEnumerable<FittedSegment> SegmentsIn(Band band) =>
        Segments.Where(segment => !(segment.Band.StopHz < band.StartHz || segment.Band.StartHz > band.StopHz));

    public bool HasEnoughPointsIn(Band band) => SegmentsIn(band).All(segment => segment.FrequenciesHz.CountDistinct() >= FewestPoints);

    public ResponseError ErrorIn(Band band) =>
        SegmentsIn(band).Select(segment => segment.ErrorIn(band)).Aggregate(default(ResponseError), ResponseError.Largest);

    /// <summary>Null unless the step is too coarse to follow the echo between the part's ends.</summary>
    public UnseenEcho? UnseenEchoIn(Band band) => SegmentsIn(band)
        .Select(segment => new UnseenEcho(segment.Logarithm.Points.Step, segment.RoundTripS / passes, reflectedPower))
        .FirstOrDefault(echo => echo.StepHz * echo.DelayS > 0.5);
}

/// <summary>The echo between a part's ends, where a sweep has under two points to each period of its ripple.</summary>
/// <param name="MostSize">Infinite where no reflection was measured.</param>
internal sealed record UnseenEcho(double StepHz, double DelayS, double MostSize);
