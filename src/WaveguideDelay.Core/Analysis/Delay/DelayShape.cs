using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>A delay at a frequency. A measured one is the mean over its aperture, whose centre is off that frequency at the end of a band.</summary>
internal readonly record struct DelaySample(double FrequencyHz, double DelayS, double ApertureCentreHz, double ApertureHz)
{
    public static DelaySample AtPoint(double frequencyHz, double delayS) => new(frequencyHz, delayS, frequencyHz, 0);
}

/// <summary>A delay trace as equalizers are specified: tg = t0 + A d + P d^2 + ripple, about the band's centre.</summary>
internal sealed record DelayShape(double StartHz, double StopHz, bool CoversBand, Parabola Fit, double PeakToPeakS)
{
    public double CentreHz => (StartHz + StopHz) / 2;

    public int Points => Fit.Residuals.Length;

    public double RippleS => Fit.Residuals.PeakToPeak();

    public static DelayShape FromSamples(string name, IReadOnlyCollection<DelaySample> trace, Band band)
    {
        DelaySample[] samples = [.. trace.Where(sample => band.Holds(sample.FrequencyHz)).OrderBy(sample => sample.FrequencyHz)];
        RefuseTooFew(name, samples, band);

        double lowestHz = trace.Min(sample => sample.FrequencyHz);
        double highestHz = trace.Max(sample => sample.FrequencyHz);
        double startHz = Math.Max(band.StartHz ?? lowestHz, lowestHz);
        double stopHz = Math.Min(band.StopHz ?? highestHz, highestHz);
        double centreHz = (startHz + stopHz) / 2;
        double[] frequenciesHz = Array.ConvertAll(samples, sample => sample.FrequencyHz);
        Parabola fit = ParabolaFitter.ToMeans(
            Array.ConvertAll(samples, sample => sample.DelayS),
            Array.ConvertAll(samples, sample => sample.ApertureCentreHz),
            Array.ConvertAll(samples, sample => sample.ApertureHz),
            frequenciesHz.Shares(IndexRange.SplitByLabel(Segments.Number(frequenciesHz)), endsAtEdges: false),
            centreHz);

        // Apertures that are cut short do not reach the band's edges, so each delay is taken back to its own frequency.
        double[] atFrequencyS = [.. samples.Select((sample, i) => fit.At(sample.FrequencyHz - centreHz) + fit.Residuals[i])];
        return new DelayShape(startHz, stopHz, band.IsCoveredBy(lowestHz, highestHz), fit, atFrequencyS.PeakToPeak());
    }

    /// <summary>Fits the terms to a model's delay across a channel.</summary>
    public static DelayShape OfRun(WaveguideRun run, ChannelBand channel)
    {
        StatusText.RefuseCutoff([.. run.Guides], channel.CentreHz, channel.WidthHz);
        double[] frequenciesHz = channel.FrequenciesHz(FrequencySweep.DefaultPoints);
        return FromSamples("The channel", Array.ConvertAll(frequenciesHz, f => DelaySample.AtPoint(f, run.ResponseAt(f).DelayS)), band: default);
    }

    private static void RefuseTooFew(string name, DelaySample[] samples, Band band)
    {
        bool HasThree(Func<DelaySample, double> value) => samples.Select(value).Distinct().Skip(2).Any();
        string found = $"{name} has {Words.Count(samples.Length, "point")} with a delay{band.Phrase}";
        if (!HasThree(sample => sample.FrequencyHz))
        {
            throw new WaveguideException(ErrorId.NotEnoughData, $"{found}. A parabola needs three different frequencies: pipe in a sweep.");
        }

        if (!HasThree(sample => sample.ApertureCentreHz))
        {
            throw new WaveguideException(
                ErrorId.NotEnoughData,
                $"{found}, but their apertures span the whole sweep. A parabola needs three different ones: "
                + "use Get-WaveguideGroupDelay -Aperture 3, or more points.");
        }
    }
}
