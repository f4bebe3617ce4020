using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Measurements;

/// <summary>A range of frequencies. An end that is null is open.</summary>
internal readonly record struct Band
{
    // Files round their frequencies; two that differ by no more than this share are the same.
    public const double SameFrequency = 1e-9;

    // A hole is more than this many typical steps, and more than this share of the band.
    private const double HoleSteps = 10;
    private const double HoleShare = 0.1;

    public Band(double? startHz, double? stopHz)
    {
        if (startHz > stopHz)
        {
            throw new WaveguideException(
                ErrorId.InvalidSweep, $"The band cannot run from {Words.Band(startHz.Value, stopHz.Value)}. Give a start below the stop.");
        }

        (StartHz, StopHz) = (startHz, stopHz);
    }

    public double? StartHz { get; }

    public double? StopHz { get; }

    /// <summary>Words to end a sentence with, led by a space. Nothing where both ends are open.</summary>
    public string Phrase => (StartHz, StopHz) switch
    {
        ({ } start, { } stop) => $" from {Words.Band(start, stop)}",
        ({ } start, null) => $" from {Words.Frequency(start)} up",
        (null, { } stop) => $" up to {Words.Frequency(stop)}",
        _ => "",
    };

    public bool IsOpen => StartHz is null && StopHz is null;

    private double LowestHz => (StartHz ?? double.NegativeInfinity) * (1 - SameFrequency);

    private double? LowestStopHz => StopHz * (1 - SameFrequency);

    private double HighestHz => (StopHz ?? double.PositiveInfinity) * (1 + SameFrequency);

    public static Band Spanning(double[] sortedHz) => new(sortedHz[0], sortedHz[sortedHz.Length - 1]);

    /// <summary>This band, with the other's end in place of each open one.</summary>
    public Band Or(Band other) => new(StartHz ?? other.StartHz, StopHz ?? other.StopHz);

    /// <summary>The part of this band that lies in another, which it must reach.</summary>
    public Band Within(Band other)
    {
        double? stopHz = StopHz is null || other.StopHz < StopHz ? other.StopHz : StopHz;
        double? startHz = StartHz is null || other.StartHz > StartHz ? other.StartHz : StartHz;
        return new Band(startHz > stopHz ? stopHz : startHz, stopHz);
    }

    /// <summary>Whether two bands share more than an edge.</summary>
    public bool Overlaps(Band other) => !(StartHz >= other.LowestStopHz || other.StartHz >= LowestStopHz);

    public bool Holds(double frequencyHz) => frequencyHz >= LowestHz && frequencyHz <= HighestHz;

    public bool IsCoveredBy(double lowestHz, double highestHz)
    {
        var data = new Band(lowestHz, highestHz);
        return data.Holds(StartHz ?? lowestHz) && data.Holds(StopHz ?? highestHz);
    }

    /// <summary>A step of a sweep that leaves much of this band unmeasured. An open band asks for no coverage.</summary>
    public Band? HoleIn(double[] sortedHz)
    {
        if (IsOpen)
        {
            return null;
        }

        double lowHz = StartHz ?? sortedHz[0];
        double highHz = StopHz ?? sortedHz[sortedHz.Length - 1];
        double leastHz = Math.Max(HoleSteps * sortedHz.MedianStep(), HoleShare * (highHz - lowHz));
        for (int i = Math.Max(1, sortedHz.CountLeading(f => f < lowHz)); i < sortedHz.Length && sortedHz[i - 1] < highHz; i++)
        {
            if (Math.Min(sortedHz[i], highHz) - Math.Max(sortedHz[i - 1], lowHz) > leastHz)
            {
                return new Band(sortedHz[i - 1], sortedHz[i]);
            }
        }

        return null;
    }

    /// <summary>The part of a sorted grid that lies in the band.</summary>
    public IndexRange RangeIn(double[] sortedHz)
    {
        double lowestHz = LowestHz;
        double highestHz = HighestHz;
        int first = sortedHz.CountLeading(f => f < lowestHz);
        int end = sortedHz.CountLeading(f => f <= highestHz);
        return end <= first ? default : new IndexRange(first, end - first);
    }

    /// <summary>The fewest points that reach both edges of the band, and any spare ones beyond each edge that the grid has.</summary>
    /// <param name="sortedHz">A grid that covers the band.</param>
    public IndexRange RangeAround(double[] sortedHz, int sparePoints = 0)
    {
        int first = Math.Max(0, Array.FindLastIndex(sortedHz, new Band(null, StartHz).Holds) - sparePoints);
        int last = Math.Min(sortedHz.Length - 1, Array.FindIndex(sortedHz, new Band(StopHz, null).Holds) + sparePoints);
        return new IndexRange(first, last - first + 1);
    }

    /// <summary>The band that the points of <see cref="RangeAround"/> span.</summary>
    public Band WidenedToPoints(double[] sortedHz, int sparePoints) => Spanning(sortedHz.Slice(RangeAround(sortedHz, sparePoints)));
}
