using System.Runtime.CompilerServices;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Measurements;

/// <summary>Finds the gaps in a sweep. Whole turns of phase across a gap are unknown.</summary>
internal static class Segments
{
    // A gap is a step more than this many times the steps on both sides of it.
    private const double GapSteps = 5;

    /// <summary>For each point, the number of its segment. Repeated frequencies are no step, and the only step of a sweep is no gap.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public static int[] Number(double[] sortedHz)
    {
        int[] numbers = new int[sortedHz.Length];
        double stepBeforeHz = 0;
        for (int i = 1; i < sortedHz.Length; i++)
        {
            numbers[i] = numbers[i - 1];
            double stepHz = sortedHz[i] - sortedHz[i - 1];
            if (stepHz <= Band.SameFrequency * sortedHz[i])
            {
                continue;
            }

            double widerNeighbourHz = Math.Max(stepBeforeHz, StepAfter(sortedHz, i));
            if (widerNeighbourHz > 0 && stepHz > GapSteps * widerNeighbourHz * (1 + Band.SameFrequency))
            {
                numbers[i]++;
            }

            stepBeforeHz = stepHz;
        }

        return numbers;
    }

    /// <summary>The band from the last point of each segment to the first of the next.</summary>
    public static Band[] Gaps(double[] sortedHz) =>
        [.. IndexRange.SplitByLabel(Number(sortedHz)).Skip(1).Select(segment => new Band(sortedHz[segment.Start - 1], sortedHz[segment.Start]))];

    [MethodImpl(HotLoop.Optimised)]
    private static double StepAfter(double[] sortedHz, int point)
    {
        for (int i = point + 1; i < sortedHz.Length; i++)
        {
            double stepHz = sortedHz[i] - sortedHz[i - 1];
            if (stepHz > Band.SameFrequency * sortedHz[i])
            {
                return stepHz;
            }
        }

        return 0;
    }
}
