using System.Numerics;
using MathNet.Numerics.Interpolation;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A thru between its points. Magnitude and unwrapped phase are smooth, where the real and imaginary parts spin.</summary>
internal sealed class ThruCurve
{
    private readonly PhasePoints _phases;
    private readonly double[] _lagRad;
    private readonly Piece[] _pieces;
    private readonly double[] _startsHz;

    private ThruCurve(PhasePoints phases, double[] lagRad, Piece[] pieces)
    {
        _phases = phases;
        _lagRad = lagRad;
        _pieces = pieces;
        _startsHz = Array.ConvertAll(pieces, piece => piece.StartHz);
    }

    public double StepHz => _phases.FrequenciesHz.MedianStep();

    public static ThruCurve Through(PhasePoints phases)
    {
        double[] lagRad = phases.Unwrap();
        return new ThruCurve(phases, lagRad, Array.ConvertAll(phases.Points.Segments, segment => PieceOf(phases, lagRad, segment)));
    }

    /// <summary>Zero outside the segments, where the thru has no signal.</summary>
    public Complex At(double frequencyHz)
    {
        int found = Array.BinarySearch(_startsHz, frequencyHz);
        int index = found >= 0 ? found : ~found - 1;
        if (index < 0 || frequencyHz > _pieces[index].StopHz)
        {
            return Complex.Zero;
        }

        Piece piece = _pieces[index];
        return Complex.FromPolarCoordinates(piece.Magnitude.Interpolate(frequencyHz), -piece.LagRad.Interpolate(frequencyHz));
    }

    /// <summary>NaN where there are too few points to tell.</summary>
    public double NoiseRad() => PointNoise.Of(_phases.FrequenciesHz, _lagRad, _phases.Points.Segments);

    /// <summary>A thru may alias to a delay that looks sound. The part's own sweep has the fixture's delay too, and may show that it does.</summary>
    public bool IsTooCoarseFor(PhasePoints part) =>
        PhaseDoubts.HasUnsureStep(_phases.Points, _lagRad)
        || PhaseDoubts.Falls(_phases.Points, _lagRad)
        || PhaseDoubts.MeanDelayS(part.Points, part.Unwrap()) * StepHz > 0.5;

    /// <summary>A segment's points, less those that repeat a frequency.</summary>
    public static int[] KnotsIn(double[] frequenciesHz, Stretch segment) =>
        [.. Enumerable.Range(segment.Start, segment.Count).Where(i => i == segment.Start || frequenciesHz[i] > frequenciesHz[i - 1])];

    private static Piece PieceOf(PhasePoints phases, double[] lagRad, Stretch segment)
    {
        double[] frequenciesHz = phases.FrequenciesHz;
        int[] knots = KnotsIn(frequenciesHz, segment);
        double[] knotsHz = frequenciesHz.Pick(knots);
        return new Piece(
            knotsHz[0],
            knotsHz[knotsHz.Length - 1],
            LinearSpline.InterpolateSorted(knotsHz, phases.Magnitudes.Pick(knots)),
            Spline(knotsHz, lagRad.Pick(knots)));
    }

    public static IInterpolation Spline(double[] knotsHz, double[] values)
    {
        const SplineBoundaryCondition Ends = SplineBoundaryCondition.ParabolicallyTerminated;
        if (knotsHz.Length < 3)
        {
            return LinearSpline.InterpolateSorted(knotsHz, values);
        }

        return CubicSpline.InterpolateBoundariesSorted(knotsHz, values, Ends, 0, Ends, 0);
    }

    private sealed record Piece(double StartHz, double StopHz, IInterpolation Magnitude, IInterpolation LagRad);
}
