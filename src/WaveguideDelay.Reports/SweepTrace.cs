using WaveguideDelay.Guides;

namespace WaveguideDelay.Reports;

/// <summary>The points of one length of one guide, by rising frequency.</summary>
internal sealed class SweepTrace(DispersionPoint[] points)
{
    // Nearer to cutoff than this, the curves run off the plot, or they would flatten all the rest.
    private const double ClearOfCutoff = 1.08;

    public DispersionPoint[] Points => points;

    public WaveguideRun Run => points[0].Run;

    public double LowHz => points[0].FrequencyHz;

    public double HighHz => points[points.Length - 1].FrequencyHz;

    public static SweepTrace Sorted(IEnumerable<DispersionPoint> points) => new([.. points.OrderBy(point => point.FrequencyHz)]);

    public static bool IsClearOfCutoff(DispersionPoint point) => point.FrequencyHz > ClearOfCutoff * point.Run.Limits.CutoffHz;

    /// <summary>Whether it starts near cutoff, and has enough points clear of it to scale a plot by.</summary>
    public bool IsClipped()
    {
        if (IsClearOfCutoff(points[0]))
        {
            return false;
        }

        return points.Count(IsClearOfCutoff) > Math.Max(1, points.Length / 4);
    }

    public IEnumerable<DispersionPoint> EndsAndMiddle()
    {
        int[] indices = [0, points.Length / 2, points.Length - 1];
        return indices.Distinct().Select(i => points[i]);
    }
}
