using System.Numerics;
using System.Runtime.CompilerServices;

namespace WaveguideDelay.Numerics;

/// <summary>The logarithm g of a transmission that echoes pass through. It is the sum of some splines, less a constant.</summary>
/// <param name="AtPoints">At the points of the fit.</param>
internal sealed record EchoPath(Spline[] Parts, Complex Offset, Complex[] AtPoints)
{
    /// <summary>The path of a unit delay with no loss or dispersion, as in a cable.</summary>
    public static EchoPath Plain(double[] places)
    {
        var edge = new Complex(0, Math.PI * places.Span());
        var line = new Spline(new SplineBasis(1, [places[0], places[places.Length - 1]]), [edge, -edge]);
        return new EchoPath([line], Complex.Zero, line.At(places).Values);
    }

    /// <summary>The offset is the middle point's value, which keeps exp(k g) near 1.</summary>
    public static EchoPath Centred(Spline[] parts, Complex[] atPoints)
    {
        Complex offset = atPoints[atPoints.Length / 2];
        return new EchoPath(parts, offset, Array.ConvertAll(atPoints, value => value - offset));
    }

    public CurveSamples At(double[] places)
    {
        CurveSamples[] parts = Array.ConvertAll(Parts, part => part.At(places));
        Complex[] Sum(Func<CurveSamples, Complex[]> of) => parts.Select(of).Aggregate((sum, part) => sum.Plus(1, part));
        return new CurveSamples(Array.ConvertAll(Sum(part => part.Values), value => value - Offset), Sum(part => part.Slopes));
    }
}

/// <summary>A term p(g) exp(Passes g) of a <see cref="FittedCurve"/>, where g is an <see cref="EchoPath"/> and p is a polynomial.</summary>
/// <param name="IsInPart">Whether the path is the part's own, whose dispersion the echo then has. Otherwise it is the plain one.</param>
/// <param name="Passes">2 for the echo between the part's ends. On the plain path it is the echo's delay.</param>
internal sealed record Echo(bool IsInPart, double Passes)
{
    /// <summary>
    /// The coefficients of p, from the constant up. The second takes up what is wrong in <see cref="Passes"/>. Any more follow an echo
    /// that takes neither path exactly, as one between a cable and the far end of a guide.
    /// </summary>
    public Complex[] Envelope { get; init; } = new Complex[2];

    /// <summary>At the middle of the band.</summary>
    public double Size => Envelope[0].Magnitude;

    /// <summary>The share of its power that the spline and the other echoes cannot follow.</summary>
    public double DistinctShare { get; init; }

    /// <summary>One Gauss-Newton step, as the derivative of exp(k g) by k is g exp(k g). It turns the echo by a radian at most.</summary>
    public Echo Retuned(EchoPath path)
    {
        double most = 1 / Math.Max(path.AtPoints[0].Magnitude, path.AtPoints[path.AtPoints.Length - 1].Magnitude);
        return this with { Passes = Passes + Math.Max(-most, Math.Min(most, (Envelope[1] / Envelope[0]).Real)) };
    }

    /// <summary>exp(Passes g) at each point of a path.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public Complex[] Along(Complex[] path)
    {
        var turns = new Complex[path.Length];
        for (int i = 0; i < path.Length; i++)
        {
            turns[i] = Complex.Exp(path[i].Times(Passes));
        }

        return turns;
    }

    /// <summary>The terms that the coefficients of the envelope multiply.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public Complex[][] Columns(Complex[] path)
    {
        var columns = new Complex[Envelope.Length][];
        columns[0] = Along(path);
        for (int power = 1; power < columns.Length; power++)
        {
            columns[power] = new Complex[path.Length];
            for (int i = 0; i < path.Length; i++)
            {
                columns[power][i] = columns[power - 1][i] * path[i];
            }
        }

        return columns;
    }

    [MethodImpl(HotLoop.Optimised)]
    public void AddTo(CurveSamples curve, CurveSamples path)
    {
        Complex[] turns = Along(path.Values);
        for (int i = 0; i < turns.Length; i++)
        {
            (Complex size, Complex sizeSlope) = (Complex.Zero, Complex.Zero);
            for (int power = Envelope.Length - 1; power >= 0; power--)
            {
                sizeSlope = (sizeSlope * path.Values[i]) + size;
                size = (size * path.Values[i]) + Envelope[power];
            }

            curve.Values[i] += size * turns[i];
            curve.Slopes[i] += (sizeSlope + size.Times(Passes)) * turns[i] * path.Slopes[i];
        }
    }
}
