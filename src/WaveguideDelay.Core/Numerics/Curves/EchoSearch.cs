using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.IntegralTransforms;

namespace WaveguideDelay.Numerics;

/// <summary>An echo that a fit has left in its residuals, or the strongest peak of their noise.</summary>
/// <param name="Periods">How many periods of its ripple the band holds.</param>
/// <param name="Gain">About how much of the sum of squares it explains.</param>
/// <param name="IsSpread">Whether it shows across the band. A notch has a peak in the spectrum too, but all of that comes from one place.</param>
internal sealed record EchoCandidate(Echo Echo, double Periods, double Gain, bool IsSpread);

/// <summary>Finds the strongest peak in the spectrum of a fit's residuals.</summary>
internal static class EchoSearch
{
    // The echo between a part's ends passes through it twice more, and its own echo four times.
    private const double MostPasses = 4.5;

    // An echo with fewer periods than this in the band is left to the spline.
    private const double FewestPeriods = 1.5;

    // A quarter of the band gives an echo a quarter of its size. Noise makes that this much only once in thousands of times.
    private const double MostShareOfQuarter = 0.55;

    public static EchoCandidate? Strongest(FittedCurve fit)
    {
        CurvePoints points = fit.Points;
        EchoCandidate? plain = StrongestOn(fit.PlainPath, isInPart: false, fit, points.EchoDelays);
        if (fit.LatestPartPath() is not { } partPath)
        {
            return plain;
        }

        double partDelay = Array.ConvertAll(partPath.AtPoints, value => value.Imaginary).PeakToPeak() / (2 * Math.PI * points.Places.Span());
        double PassesTo(double delay) => Math.Max(-MostPasses, Math.Min(MostPasses, delay / partDelay));
        EchoCandidate? inPart = StrongestOn(partPath, isInPart: true, fit, (PassesTo(points.EchoDelays.Earliest), PassesTo(points.EchoDelays.Latest)));
        return inPart is null || plain?.Gain > inPart.Gain ? plain : inPart;
    }

    private static EchoCandidate? StrongestOn(EchoPath path, bool isInPart, FittedCurve fit, (double Least, double Most) passes)
    {
        double[] turns = Array.ConvertAll(path.AtPoints, value => -value.Imaginary / (2 * Math.PI));
        double fewestPasses = FewestPeriods / turns.PeakToPeak();
        double furthestPasses = Math.Max(-passes.Least, passes.Most);
        if (!(furthestPasses > fewestPasses))
        {
            return null;
        }

        // One bin is a quarter of the shortest period. On an even sweep the points themselves are the bins, which halves the work.
        bool areEven = !isInPart && (passes.Most - passes.Least) * fit.Points.Step < 1.001 && fit.Points.HasEvenSteps;
        double binTurns = areEven ? fit.Points.Step : 1 / (4 * furthestPasses);
        Complex[] spectrum = Binned(turns, fit, binTurns);
        Fourier.Inverse(spectrum, FourierOptions.NoScaling);
        double passesPerLine = 1 / (spectrum.Length * binTurns);
        if (PeakLine(spectrum, (int)(passes.Least / passesPerLine), (int)(passes.Most / passesPerLine), fewestPasses / passesPerLine) is not { } line)
        {
            return null;
        }

        var echo = new Echo(isInPart, line * passesPerLine);
        return Candidate(echo, path, fit);
    }

    [MethodImpl(HotLoop.Optimised)]
    private static EchoCandidate Candidate(Echo echo, EchoPath path, FittedCurve fit)
    {
        Complex[] column = echo.Along(path.AtPoints);
        double[] weights = fit.Points.Weights;
        double power = fit.Points.SumOfSquares(column);
        var ofEighths = new Complex[9];
        double powerSoFar = 0;
        for (int i = 0; i < column.Length; i++)
        {
            ofEighths[Math.Min(7, (int)(8 * powerSoFar / power))] += (Complex.Conjugate(column[i]) * fit.Residuals[i]).Times(weights[i]);
            powerSoFar += weights[i] * column[i].Power();
        }

        Complex whole = ofEighths.Aggregate(Complex.Add);
        double largestShare = Enumerable.Range(0, 8).Max(i => ((ofEighths[i] + ofEighths[i + 1]) / whole).Real);
        return new EchoCandidate(echo, FittedCurve.PeriodsOf(echo, path), whole.Power() / power, IsSpread: largestShare < MostShareOfQuarter);
    }

    // Each point is shared between its two nearest bins. Half of the bins stay empty, so that a peak spans several lines.
    [MethodImpl(HotLoop.Optimised)]
    private static Complex[] Binned(double[] turns, FittedCurve fit, double binTurns)
    {
        var bins = new Complex[Samples.NextPowerOfTwo(2 * ((turns.PeakToPeak() / binTurns) + 2))];
        double lowest = turns.Lowest();
        for (int i = 0; i < turns.Length; i++)
        {
            double place = (turns[i] - lowest) / binTurns;
            int below = (int)place;
            Complex weighted = fit.Residuals[i].Times(fit.Points.Weights[i]);
            bins[below] += weighted.Times(below + 1 - place);
            bins[below + 1] += weighted.Times(place - below);
        }

        return bins;
    }

    // The peak lies at the vertex of the parabola through the strongest line and its neighbours.
    [MethodImpl(HotLoop.Optimised)]
    private static double? PeakLine(Complex[] spectrum, int first, int last, double nearestToZero)
    {
        int mask = spectrum.Length - 1;
        (int peak, double peakPower) = (0, 0);
        for (int line = first; line <= last; line++)
        {
            double power = spectrum[line & mask].Power();
            if (power > peakPower && Math.Abs(line) >= nearestToZero)
            {
                (peak, peakPower) = (line, power);
            }
        }

        if (peakPower == 0)
        {
            return null;
        }

        (double before, double after) = (spectrum[(peak - 1) & mask].Magnitude, spectrum[(peak + 1) & mask].Magnitude);
        double top = Math.Sqrt(peakPower);
        return top > Math.Max(before, after) ? peak + ((after - before) / (2 * ((2 * top) - before - after))) : peak;
    }
}
