namespace WaveguideDelay.Analysis.Faults;

/// <summary>A reflection in the focused sweep, before it is told what kind it is.</summary>
/// <param name="Level">As it arrives at the port.</param>
/// <param name="RoundTrip">What the guide's loss leaves of a reflection there.</param>
/// <param name="IsBroad">Whether it is much wider than a reflection at one point would be.</param>
internal sealed record Peak(double DistanceM, double Level, double RoundTrip, double CellM, bool IsBroad)
{
    // A Kaiser window of 6 has sidelobes of -43.7 dB, which fall off with distance from the fourth cell on.
    private const double Sidelobe = 0.0065;
    private const double FlatCells = 4;
    private const double SkirtMargin = 2;

    /// <summary>The reflection itself, with the guide's loss taken out.</summary>
    public double Size => Level / RoundTrip;

    /// <summary>The level that a peak must pass, not to be taken for a sidelobe of these.</summary>
    public static double SkirtsAt(double distanceM, IEnumerable<Peak> peaks) =>
        SkirtMargin * peaks.Sum(peak => peak.SkirtAt(distanceM));

    private double SkirtAt(double distanceM) => Sidelobe * Level * Math.Min(1, FlatCells * CellM / Math.Abs(distanceM - DistanceM));
}

/// <param name="Peaks">The strongest first.</param>
/// <param name="NoiseLevel">The level that noise alone does not reach.</param>
/// <param name="FoldsSharply">Whether a reflection from beyond the range looks like one within it, as in coax.</param>
/// <param name="Mirrored">A reflection that comes to a focus only with the sign of the phase reversed. Mostly null.</param>
/// <param name="Smeared">A reflection that is spread too thinly to be among the peaks. Mostly null.</param>
internal sealed record FoundPeaks(IReadOnlyList<Peak> Peaks, double NoiseLevel, bool FoldsSharply, Peak? Mirrored, Peak? Smeared);
