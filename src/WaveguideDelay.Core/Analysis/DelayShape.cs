using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>A delay trace as equalizers are specified: tg = t0 + A d + P d^2 + ripple, about the band's centre.</summary>
internal sealed class DelayShape
{
    public DelayShape(string name, IReadOnlyCollection<(double FrequencyHz, double DelayS)> trace, Band band)
    {
        (double FrequencyHz, double DelayS)[] points = [.. trace.Where(point => band.Holds(point.FrequencyHz))];
        double[] frequenciesHz = Array.ConvertAll(points, point => point.FrequencyHz);
        double[] delaysS = Array.ConvertAll(points, point => point.DelayS);
        if (frequenciesHz.Distinct().Take(3).Count() < 3)
        {
            throw new WaveguideException(
                Fault.NotEnoughData,
                $"{name} has {Words.Count(points.Length, "point")} with a delay{band.Phrase}. A parabola needs three different frequencies: pipe in a sweep.");
        }

        (double lowestHz, double highestHz) = (trace.Min(point => point.FrequencyHz), trace.Max(point => point.FrequencyHz));
        CoversBand = band.IsCoveredBy(lowestHz, highestHz);
        StartHz = Math.Max(band.StartHz ?? lowestHz, lowestHz);
        StopHz = Math.Min(band.StopHz ?? highestHz, highestHz);
        Points = points.Length;
        Fit = new ParabolaFitter(frequenciesHz, CentreHz).Fit(delaysS);
        PeakToPeakS = delaysS.PeakToPeak();
    }

    public bool CoversBand { get; }

    public double StartHz { get; }

    public double StopHz { get; }

    public double CentreHz => (StartHz + StopHz) / 2;

    public int Points { get; }

    public Parabola Fit { get; }

    public double RippleS => Fit.Residuals.PeakToPeak();

    public double PeakToPeakS { get; }
}
