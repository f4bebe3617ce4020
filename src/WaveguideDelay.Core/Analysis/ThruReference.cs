using System.Numerics;
using MathNet.Numerics.Interpolation;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Analysis;

/// <summary>Divides a trace by a thru, which may be on another grid that covers the band.</summary>
internal static class ThruReference
{
    public static Trace Divide(Trace trace, double[] frequenciesHz, WaveguideMeasurement reference, PortPair parameter, List<string> warnings)
    {
        WaveguideException Refuse(string reason) => new(Fault.InvalidReference, $"The reference {reference.Name} {reason}");
        double[] gridHz = reference.GridHz;
        var band = new Band(frequenciesHz[0], frequenciesHz[frequenciesHz.Length - 1]);
        if (!reference.Covers(band))
        {
            throw Refuse($"runs from {reference.RangeText}, and does not cover the band{band.Phrase}. Narrow the band with -Start and -Stop.");
        }

        Trace thru = reference.TraceOf(parameter);
        if (thru.IsEmpty || (trace.HasPhase && !thru.HasPhase))
        {
            throw Refuse($"has no measured {(thru.IsEmpty ? "" : "phase of ")}{parameter}.");
        }

        Complex[] divisors = AtSameFrequencies(thru.Values, gridHz, frequenciesHz) ?? Interpolate();
        return new Trace(
            [.. trace.Values.Zip(divisors, (value, divisor) => divisor.Magnitude < 1e-100 ? Complex.Zero : value / divisor)],
            trace.HasMagnitude && thru.HasMagnitude,
            trace.HasPhase);

        // Magnitude and unwrapped phase are smooth, where the real and imaginary parts spin.
        Complex[] Interpolate()
        {
            var phases = new PhasePoints(gridHz, thru.Values, double.NegativeInfinity, double.PositiveInfinity);
            if (phases.DistinctCount < 2)
            {
                throw Refuse("has too few points to interpolate. Sweep it as the part is swept.");
            }

            double[] lagRad = phases.Unwrap();
            if (phases.LooksAliased(lagRad) || TurnsTooFastFor(trace, frequenciesHz, gridHz))
            {
                warnings.Add($"The reference {reference.Name} looks too coarse to interpolate, so delays may be aliased. Sweep it as the part is swept.");
            }

            int[] knots = [.. Enumerable.Range(0, lagRad.Length).Where(i => i == 0 || phases.FrequenciesHz[i] > phases.FrequenciesHz[i - 1])];
            double[] knotsHz = Array.ConvertAll(knots, i => phases.FrequenciesHz[i]);
            double[] knotLagsRad = Array.ConvertAll(knots, i => lagRad[i]);
            IInterpolation lag = knots.Length < 3
                ? LinearSpline.InterpolateSorted(knotsHz, knotLagsRad)
                : CubicSpline.InterpolateBoundariesSorted(
                    knotsHz, knotLagsRad, SplineBoundaryCondition.ParabolicallyTerminated, 0, SplineBoundaryCondition.ParabolicallyTerminated, 0);
            var magnitude = LinearSpline.InterpolateSorted(knotsHz, Array.ConvertAll(knots, i => thru.Values[phases.Indices[i]].Magnitude));
            return Array.ConvertAll(frequenciesHz, f => Complex.FromPolarCoordinates(magnitude.Interpolate(f), -lag.Interpolate(f)));
        }
    }

    // A thru may alias to a delay that looks sound. The part's own sweep has the fixture's delay too, and may show that it does.
    private static bool TurnsTooFastFor(Trace trace, double[] frequenciesHz, double[] gridHz)
    {
        double[] lagRad = new PhasePoints(frequenciesHz, trace.Values, double.NegativeInfinity, double.PositiveInfinity).Unwrap();
        int steps = new Band(frequenciesHz[0], frequenciesHz[frequenciesHz.Length - 1]).RangeIn(gridHz).Count + 1;
        return lagRad.Length > 0 && lagRad[lagRad.Length - 1] - lagRad[0] > Math.PI * steps;
    }

    // Null unless the thru has a point at every frequency.
    private static Complex[]? AtSameFrequencies(Complex[] values, double[] gridHz, double[] frequenciesHz)
    {
        var matched = new Complex[frequenciesHz.Length];
        for (int i = 0, at = 0; i < matched.Length; i++)
        {
            double toleranceHz = Band.SameFrequency * frequenciesHz[i];
            while (at + 1 < gridHz.Length && gridHz[at] < frequenciesHz[i] - toleranceHz)
            {
                at++;
            }

            if (Math.Abs(gridHz[at] - frequenciesHz[i]) > toleranceHz)
            {
                return null;
            }

            matched[i] = values[at];
        }

        return matched;
    }
}
