using System.Numerics;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>The phase noise of a file that was resampled. It is smooth between the part's points, so their scatter does not show it.</summary>
/// <param name="Rad">At each of that file's points. NaN where it has too few to tell.</param>
/// <param name="PointsPerStep">How many of the part's points there are to one of that file's.</param>
internal sealed record ResampledNoise(double Rad, double PointsPerStep)
{
    /// <summary>The variance that independent noise at the part's points would need, to move a fit across the band as much.</summary>
    public double VarianceInFit => double.IsNaN(Rad) ? 0 : Rad * Rad * PointsPerStep;
}

/// <summary>A file's trace at a part's frequencies. Its samples are NaN where the file has no signal.</summary>
/// <param name="Noise">Null where the file has those frequencies, and its own points were taken.</param>
/// <param name="Warning">Null unless the file's step is too coarse to be sure of it between its points.</param>
internal sealed record Resampled(ResponseSamples Samples, ResampledNoise? Noise = null, string? Warning = null)
{
    public Complex ValueAt(int point) => double.IsNaN(Samples.LagRad[point])
        ? Complex.Zero
        : Complex.FromPolarCoordinates(Physics.Amplitude(Samples.MagnitudeDb[point]), -Samples.LagRad[point]);
}

/// <summary>
/// Reads a thru, a golden part, an equalizer or an adapter at a part's frequencies, from its <see cref="FittedResponse"/>. It has the one
/// test each of coverage, gaps, aliasing and the error between points. Nothing is extrapolated, or carried across a gap.
/// </summary>
/// <param name="role">What messages call the file, such as "reference".</param>
internal sealed class Resampler(string role, WaveguideMeasurement file)
{
    /// <summary>A fit is least sure at its ends, so it gets this many points beyond each edge of a band where there are some.</summary>
    public const int SparePoints = 8;

    /// <summary>A thru's phase may lead by this much from point to point, where the calibration planes overlap.</summary>
    public const double LeastTurnsEachStep = -0.05;

    public const string Advice = "Sweep it as the part is swept.";

    private const string AdviceOrNarrow = "Sweep it as the part is swept, or narrow the band with -Start and -Stop.";

    // An error between points of less than this, in radians or nepers, is below what a calibration leaves.
    private const double NegligibleError = 0.02 / Physics.DegreesPerRad;

    public static bool IsSame(double firstHz, double secondHz) => Math.Abs(firstHz - secondHz) <= Band.SameFrequency * secondHz;

    /// <summary>The point of a grid at each of some frequencies, or -1 where it has none.</summary>
    public static int[] PointsAt(double[] gridHz, double[] sortedHz)
    {
        int[] points = new int[sortedHz.Length];
        int point = 0;
        for (int i = 0; i < points.Length; i++)
        {
            while (point + 1 < gridHz.Length && gridHz[point] < sortedHz[i] && !IsSame(gridHz[point], sortedHz[i]))
            {
                point++;
            }

            points[i] = IsSame(gridHz[point], sortedHz[i]) ? point : -1;
        }

        return points;
    }

    public static bool HasEveryPoint(double[] gridHz, double[] sortedHz) => !PointsAt(gridHz, sortedHz).Contains(-1);

    /// <summary>Whether a lag that was unwrapped with no model may lack whole turns between its points.</summary>
    public static bool MayBeAliased(SweepPoints points, double[] lagRad) =>
        UnwrapChecks.HasAmbiguousStep(points, lagRad)
        || UnwrapChecks.MeanDelayS(points, lagRad) * points.FrequenciesHz.MedianStep() < LeastTurnsEachStep
        || UnwrapChecks.HasSlopeOfLongerGuide(points, lagRad);

    /// <summary>The most by which a fit may be wrong between its points in a band, beyond its noise.</summary>
    public static double ErrorBetweenPoints(FittedResponse response, Band band) =>
        response.SegmentsIn(band).Select(segment => segment.LogarithmErrors.MostUnsettledIn(band.Holds)).DefaultIfEmpty().Max();

    public WaveguideException Refuse(string reason) => new(ErrorId.InvalidReference, $"The {role} {file.Name} {reason}");

    /// <summary>Refuses frequencies that lie beyond the file's sweep, or in a gap of it.</summary>
    public void RefuseUnserved(double[] sortedHz)
    {
        var band = Band.Spanning(sortedHz);
        if (!file.Covers(band))
        {
            throw Refuse($"runs from {file.RangeText}, and does not cover the band{band.Phrase}. {AdviceOrNarrow}");
        }

        foreach (Band gap in Segments.Gaps(file.GridHz))
        {
            if (!HasEveryPoint([gap.StartHz!.Value, gap.StopHz!.Value], sortedHz.Slice(gap.RangeIn(sortedHz))))
            {
                throw Refuse($"has no point{gap.Phrase}, and does not cover the band{band.Phrase}. {AdviceOrNarrow}");
            }
        }
    }

    /// <summary>Refuses frequencies at which the file's lag, as it was read, is NaN.</summary>
    public void RefuseLost(double[] sortedHz, double[] lagRad)
    {
        int lost = Array.FindIndex(lagRad, double.IsNaN);
        if (lost >= 0)
        {
            throw Refuse($"has an outlier or no signal at {Words.Frequency(sortedHz[lost])}, where the part has a point. {AdviceOrNarrow}");
        }
    }

    /// <summary>The file's points in and around a band that it covers.</summary>
    public Band Around(Band band, int sparePoints = SparePoints) => band.WidenedToPoints(file.GridHz, sparePoints);

    /// <summary>Where the file has every one of the frequencies, its own points are taken. A delay is then known only if it was saved.</summary>
    public Resampled Read(FittedResponse response, double[] sortedHz)
    {
        PhaseTrace phase = response.Phase;
        if (HasEveryPoint(file.GridHz, sortedHz))
        {
            int[] points = PointsAt(phase.Points.FrequenciesHz, sortedHz);
            double[] At(double[]? values) => Array.ConvertAll(points, point => point < 0 || values is null ? double.NaN : values[point]);
            double[] magnitudesDb = Array.ConvertAll(phase.Phases.Magnitudes, Physics.Decibels);
            return new Resampled(new ResponseSamples(At(phase.ExcessRad()), At(phase.Saved?.DelayS), At(magnitudesDb)));
        }

        var band = Band.Spanning(sortedHz);
        return new Resampled(response.At(sortedHz), NoiseOf(response, sortedHz), DescribeCoarseStep(response, band));
    }

    private static ResampledNoise NoiseOf(FittedResponse response, double[] sortedHz)
    {
        var band = Band.Spanning(sortedHz);
        double noiseRad = response.SegmentsIn(band).Select(segment => segment.LogarithmErrors.Noise.Imaginary).DefaultIfEmpty().Max();
        int ownPoints = Math.Max(1, band.RangeIn(response.Phase.Points.FrequenciesHz).Count);
        return new ResampledNoise(noiseRad > 0 ? noiseRad : double.NaN, (double)sortedHz.Length / ownPoints);
    }

    private string? DescribeCoarseStep(FittedResponse response, Band band)
    {
        double unseenEcho = response.UnseenEchoIn(band)?.MostSize ?? 0;
        if (Math.Max(ErrorBetweenPoints(response, band), unseenEcho) <= NegligibleError)
        {
            return null;
        }

        return $"The {role} {file.Name}: its step of {Words.Frequency(response.Phase.Points.FrequenciesHz.MedianStep(), 3)} is too coarse to follow it "
            + $"between its points, so the results have interpolation errors. {Advice}";
    }
}
