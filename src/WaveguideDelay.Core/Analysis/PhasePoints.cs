using System.Numerics;
using System.Runtime.CompilerServices;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>The points of a sweep whose phase tells a delay, and the one place where phase is unwrapped. Phase is a positive lag.</summary>
/// <param name="LostCount">The points in range that were left out because they hold no signal.</param>
/// <param name="LoneCount">Those left out because no other frequency shares their segment.</param>
internal sealed record PhasePoints(SweepPoints Points, double[] WrappedLagRad, double[] Magnitudes, int LostCount, int LoneCount)
{
    /// <summary>A step of phase this near to half a turn may have gone either way.</summary>
    public const double DoubtfulStepRad = 150 / Physics.DegreesPerRad;

    public double[] FrequenciesHz => Points.FrequenciesHz;

    /// <summary>A point with no signal breaks the phase as a gap does, so it parts its segment in two.</summary>
    /// <param name="gapNumbers">The number of each point's segment, going by the frequencies alone.</param>
    /// <param name="range">The points to choose from.</param>
    [MethodImpl(HotLoop.Optimised)]
    public static PhasePoints Of(double[] frequenciesHz, Complex[] values, int[] gapNumbers, Stretch range)
    {
        double[] magnitudes = values.Magnitudes();
        bool[] isLost = LostPoints.In(magnitudes);
        int[] segmentNumbers = new int[values.Length];
        var withSignal = new List<int>(range.Count);
        int lostCount = 0;
        for (int i = range.Start; i < range.End; i++)
        {
            if (isLost[i])
            {
                lostCount++;
                continue;
            }

            segmentNumbers[i] = gapNumbers[i] + lostCount;
            withSignal.Add(i);
        }

        int[] kept = WithoutLonePoints([.. withSignal], frequenciesHz, segmentNumbers);
        T[] Kept<T>(T[] all) => kept.Length == all.Length ? all : all.Pick(kept);
        var points = new SweepPoints(kept, Kept(frequenciesHz), Kept(segmentNumbers));
        double[] wrappedLagRad = Array.ConvertAll(kept, i => -values[i].Phase);
        return new PhasePoints(points, wrappedLagRad, Kept(magnitudes), lostCount, LoneCount: withSignal.Count - kept.Length);
    }

    public static PhasePoints Of(double[] frequenciesHz, Complex[] values) =>
        Of(frequenciesHz, values, Segments.Number(frequenciesHz), new Stretch(0, values.Length));

    /// <summary>
    /// The lag, unwrapped so that it departs from a guess by less than half a turn a step. Across a gap that choice is
    /// arbitrary, which is why every fit gives each segment an offset of its own, and no aperture leaves its segment.
    /// </summary>
    [MethodImpl(HotLoop.Optimised)]
    public double[] Unwrap(double[]? guessRad = null)
    {
        double[] lagRad = new double[WrappedLagRad.Length];
        double lastExcessRad = 0;
        for (int i = 0; i < lagRad.Length; i++)
        {
            double expectedRad = guessRad?[i] ?? 0;
            double turns = Math.Round((lastExcessRad + expectedRad - WrappedLagRad[i]) / Physics.TurnRad);
            lagRad[i] = WrappedLagRad[i] + (turns * Physics.TurnRad);
            lastExcessRad = lagRad[i] - expectedRad;
        }

        return lagRad;
    }

    /// <summary>The same data with the opposite sign of phase.</summary>
    public PhasePoints Conjugate() => this with { WrappedLagRad = WrappedLagRad.Negated() };

    private static int[] WithoutLonePoints(int[] indices, double[] frequenciesHz, int[] segmentNumbers)
    {
        var kept = new List<int>(indices.Length);
        foreach (Stretch segment in Stretch.OfEqual(segmentNumbers.Pick(indices)))
        {
            if (frequenciesHz[indices[segment.Last]] > frequenciesHz[indices[segment.Start]])
            {
                kept.AddRange(indices.Slice(segment));
            }
        }

        return [.. kept];
    }
}
