using System.Numerics;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Networks;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>An adapter's S-parameters at a part's frequencies.</summary>
internal static class AdapterMatrices
{
    // A reflection turns twice as fast as the transmission, so this leaves three points to each of its turns.
    private const double MostStepRad = 60 / Physics.DegreesPerRad;

    // An error of this size in an adapter's reflection, which is -54 dB, moves a return loss of 30 dB by half a decibel.
    private const double MostError = 2e-3;

    // Nothing returns before it is sent, so a reflection's echoes are sought from just before that to almost a turn a step later.
    private const double EarliestEchoTurns = -0.15;

    // Each port has its own, as a lot asks for both in turn.
    private static readonly LastResult<(WaveguideMeasurement, Band, GridKey), SMatrix?[]>[] s_lastByPort = [new(), new()];

    /// <summary>Null at a frequency that the adapter cannot serve. One of those within the band is refused.</summary>
    public static SMatrix?[] OnPort(int port, double[] frequenciesHz, Band band, WaveguideMeasurement adapter, CancellationToken cancellation) =>
        s_lastByPort[port - 1].For((adapter, band, new GridKey(frequenciesHz)), () => At(frequenciesHz, band, adapter, cancellation));

    private static SMatrix?[] At(double[] frequenciesHz, Band band, WaveguideMeasurement adapter, CancellationToken cancellation)
    {
        var resampler = new Resampler("adapter", adapter);
        RefuseIncomplete(resampler, adapter);
        IndexRange inBand = band.RangeIn(frequenciesHz);
        double[] neededHz = frequenciesHz.Slice(inBand);
        if (inBand.Count > 0)
        {
            resampler.RefuseUnserved(neededHz);
        }

        if (Resampler.HasEveryPoint(adapter.GridHz, neededHz))
        {
            SMatrix[] measured = TwoPortData.Matrices(adapter);
            return Array.ConvertAll(Resampler.PointsAt(adapter.GridHz, frequenciesHz), point => point < 0 ? null : (SMatrix?)measured[point]);
        }

        var needed = Band.Spanning(neededHz);
        FittedResponse forward = Transmission(resampler, adapter, PortPair.S21, needed, cancellation);
        FittedResponse backward = Transmission(resampler, adapter, PortPair.S12, needed, cancellation);
        var s21 = new Resampled(forward.At(frequenciesHz));
        var s12 = new Resampled(backward.At(frequenciesHz));
        resampler.RefuseLost(neededHz, s21.Samples.LagRad.Plus(1, s12.Samples.LagRad).Slice(inBand));

        Complex[] s11 = Reflection(resampler, adapter.TraceOf(PortPair.S11), forward.Phase, frequenciesHz, needed, cancellation);
        Complex[] s22 = Reflection(resampler, adapter.TraceOf(PortPair.S22), forward.Phase, frequenciesHz, needed, cancellation);
        return [.. frequenciesHz.Select((_, i) => (SMatrix?)new SMatrix(s11[i], s21.ValueAt(i), s12.ValueAt(i), s22[i]))];
    }

    private static void RefuseIncomplete(Resampler resampler, WaveguideMeasurement adapter)
    {
        string[] missing = TwoPortData.DescribeMissing(adapter, TwoPortData.Parameters, allowsIdeal: true);
        if (missing.Length > 0 || adapter.Ports > 2)
        {
            string reason = missing.Length > 0 ? Words.List(missing) : $"it has {adapter.Ports} ports";
            throw resampler.Refuse($"must be a two-port with all four S-parameters and their phase, but {reason}.");
        }
    }

    private static FittedResponse Transmission(
        Resampler resampler, WaveguideMeasurement adapter, PortPair parameter, Band needed, CancellationToken cancellation)
    {
        var phases = PhasePoints.FromTrace(adapter.GridHz, adapter.TraceOf(parameter).Values);
        double[] lagRad = phases.Unwrap();
        IndexRange around = resampler.Around(needed, sparePoints: 0).RangeIn(phases.FrequenciesHz);
        SweepPoints points = phases.Points.Slice(around);
        double stepRad = points.LargestStep(lagRad.Slice(around));
        if (stepRad > MostStepRad)
        {
            throw TooCoarse(resampler, $"its phase steps by up to {Words.Number(stepRad * Physics.DegreesPerRad, 3)} degrees");
        }

        if (points.StepCount > 0 && Resampler.MayBeAliased(points, lagRad.Slice(around)))
        {
            throw TooCoarse(resampler, "its delay is negative, or has the slope of a much longer guide, and so may be aliased");
        }

        var response = new FittedResponse(new PhaseTrace(phases, lagRad, ModelLagRad: null), reflectedPower: 0, passes: 1, cancellation);
        RefuseUnsettled(resampler, Resampler.ErrorBetweenPoints(response, needed));
        return response;
    }

    // A reflection may pass through zero, so it is fitted as it is, and not by its logarithm. Its echoes follow the transmission's lag.
    private static Complex[] Reflection(
        Resampler resampler, Trace reflection, PhaseTrace transmission, double[] frequenciesHz, Band needed, CancellationToken cancellation)
    {
        var values = new Complex[frequenciesHz.Length];
        foreach (IndexRange segment in transmission.Points.Segments)
        {
            SweepPoints own = transmission.Points.Slice(segment);
            IndexRange served = Band.Spanning(own.FrequenciesHz).RangeIn(frequenciesHz);
            if (served.Count == 0)
            {
                continue;
            }

            var points = CurvePoints.From(own.FrequenciesHz, reflection.Values.Pick(own.Indices), knownLagRad: transmission.LagRad.Slice(segment));
            FittedCurve curve = CurveSearch.Fit(points.WithEchoesFrom(EarliestEchoTurns), cancellation);
            RefuseUnsettled(resampler, new CurveErrors(curve).MostUnsettledIn(needed.Holds));
            curve.At(frequenciesHz.Slice(served)).Values.CopyTo(values, served.Start);
        }

        return values;
    }

    private static void RefuseUnsettled(Resampler resampler, double error)
    {
        if (error > MostError)
        {
            throw TooCoarse(resampler, $"it may be wrong by {Words.Number(error, 2)} between its points");
        }
    }

    private static WaveguideException TooCoarse(Resampler resampler, string reason) =>
        resampler.Refuse($"is too coarse to interpolate: {reason}. {Resampler.Advice}");
}
