using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>
/// An equalizer at the points of a part's sweep. It is kept apart from the part's trace, and added once that has been unwrapped, because
/// a model describes the part alone. Beside a reflection it counts twice, as the part does.
/// </summary>
internal sealed record SweptEqualizer(EqualizerResponse Whole, Resampled AtPoints, int Passes)
{
    /// <summary>Null where the equalizer's file has no magnitude.</summary>
    public double[]? MagnitudesDb => Whole.HasMagnitude ? Array.ConvertAll(AtPoints.Samples.MagnitudeDb, decibels => Passes * decibels) : null;

    public IEnumerable<string> Warnings => Whole.Warnings.Append(AtPoints.Warning).OfType<string>();

    public static SweptEqualizer AtPointsOf(MeasuredSweep part, WaveguideMeasurement equalizer, CancellationToken cancellation)
    {
        double[] frequenciesHz = part.FrequenciesHz;
        var resampler = new Resampler(EqualizerResponse.Role, equalizer);
        resampler.RefuseUnserved(frequenciesHz);

        // The band's edges may lie beyond the part's points, and the fitted response is read there too.
        Band reach = part.Covered!.Value.Within(Band.Spanning(equalizer.GridHz));
        var whole = EqualizerResponse.Around(reach, equalizer, cancellation);
        Resampled atPoints = resampler.Read(whole.Response, frequenciesHz);
        resampler.RefuseLost(frequenciesHz, atPoints.Samples.LagRad);
        return new SweptEqualizer(whole, atPoints, part.Passes);
    }

    /// <summary>The delay of the part and the equalizer together. A model's delay gains the equalizer's too, so the deviation stays.</summary>
    public DelayTrace AddTo(DelayTrace part)
    {
        double[] lagRad = AtPoints.Samples.LagRad.Pick(part.Points.Indices);
        double[] delaysS = part.IsAsSaved ? Whole.Response.At(part.FrequenciesHz).DelayS : part.Apertures.DelaysS(lagRad);
        return part with
        {
            Phase = part.Phase with { LagRad = part.Phase.LagRad.Plus(Passes, lagRad), ModelLagRad = part.Phase.ModelLagRad?.Plus(Passes, lagRad) },
            DelayS = part.DelayS.Plus(Passes, delaysS),
            ModelDelayS = part.ModelDelayS?.Plus(Passes, delaysS),
        };
    }
}
