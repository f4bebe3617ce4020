using WaveguideDelay.Guides;

namespace WaveguideDelay.Splicing;

/// <summary>
/// The lengths that keep the slope with one splice size, or the slope and the curvature with two.
/// Each is linear in the new length, which gives the reachable range too.
/// </summary>
internal sealed class SpliceEquations
{
    // Below this relative difference in slope, rounding would decide the lengths.
    private const double LeastContrast = 1e-9;
    private const double RoundingShare = 1e-11;

    // Index 0 is the kept guide. A length is offset + rate * (the new length less the tapers).
    private readonly double[] _offsetsM;
    private readonly double[] _rates;

    private SpliceEquations(double[] offsetsM, double[] rates, double tapersM)
    {
        _offsetsM = [-offsetsM.Sum(), .. offsetsM];
        _rates = [1 - rates.Sum(), .. rates];
        TapersM = tapersM;
        double shortestM = 0;
        double longestM = double.PositiveInfinity;
        for (int i = 0; i < _rates.Length; i++)
        {
            if (Math.Abs(_rates[i]) < RoundingShare)
            {
                longestM = _offsetsM[i] < 0 ? double.NegativeInfinity : longestM;
            }
            else if (_rates[i] > 0)
            {
                shortestM = Math.Max(shortestM, -_offsetsM[i] / _rates[i]);
            }
            else
            {
                longestM = Math.Min(longestM, -_offsetsM[i] / _rates[i]);
            }
        }

        MinNewLengthM = shortestM + tapersM;
        MaxNewLengthM = longestM + tapersM;
    }

    public double TapersM { get; }

    public double MinNewLengthM { get; }

    /// <summary>Infinite for coax, and below the minimum where no length can be reached.</summary>
    public double MaxNewLengthM { get; }

    /// <summary>Null where the sizes are too alike to trade one for another.</summary>
    public static SpliceEquations? For(SpliceRequest request, Waveguide[] sizes)
    {
        double f = request.FrequencyHz;
        Response kept = request.Guide.Medium.PerMetreAt(f);
        Response wanted = request.EqualizedRun().ResponseAt(f);
        if (request.TaperLength is { Si: > 0 } taper)
        {
            wanted = sizes.Aggregate(wanted, (rest, size) => rest - (new RunSection(request.Guide, taper, size).ResponseAt(f) * 2));
        }

        Response[] gains = [.. sizes.Select(size => size.Medium.PerMetreAt(f) - kept)];
        if (gains.Any(gain => Math.Abs(gain.SlopeSPerHz) <= LeastContrast * Math.Abs(kept.SlopeSPerHz)))
        {
            return null;
        }

        return Solve(gains, wanted) is { } offsetsM && Solve(gains, kept * -1) is { } rates
            ? new SpliceEquations(offsetsM, rates, 2 * sizes.Length * request.TaperLengthM)
            : null;
    }

    public bool Reaches(double newLengthM) =>
        newLengthM >= MinNewLengthM * (1 - RoundingShare) && newLengthM <= MaxNewLengthM * (1 + RoundingShare);

    /// <summary>The kept length, then each spliced length, for a new length within reach. Rounding to stock holds the total.</summary>
    public double[] LengthsM(double newLengthM, double? incrementM)
    {
        double straightM = Math.Max(0, newLengthM - TapersM);
        double Snapped(double lengthM) => lengthM < RoundingShare * newLengthM ? 0 : lengthM;
        double[] lengthsM = new double[_rates.Length];
        double leftM = straightM;
        for (int i = 1; i < lengthsM.Length; i++)
        {
            double lengthM = Snapped(_offsetsM[i] + (_rates[i] * straightM));
            if (incrementM is { } stockM)
            {
                double piecesThatFit = Math.Floor((leftM / stockM) + RoundingShare);
                lengthM = stockM * Math.Min(Math.Round(lengthM / stockM, MidpointRounding.AwayFromZero), piecesThatFit);
            }

            lengthsM[i] = Math.Min(lengthM, leftM);
            leftM -= lengthsM[i];
        }

        lengthsM[0] = Snapped(leftM);
        return lengthsM;
    }

    // The lengths whose gains add up to the wanted slope, and with two gains to the wanted curvature as well.
    private static double[]? Solve(Response[] gains, Response wanted)
    {
        if (gains.Length == 1)
        {
            return [wanted.SlopeSPerHz / gains[0].SlopeSPerHz];
        }

        static double Cross(Response a, Response b) => (a.SlopeSPerHz * b.CurvatureSPerHz2) - (b.SlopeSPerHz * a.CurvatureSPerHz2);
        double determinant = Cross(gains[0], gains[1]);
        return Math.Abs(determinant) <= LeastContrast * Math.Abs(gains[0].SlopeSPerHz * gains[1].CurvatureSPerHz2)
            ? null
            : [Cross(wanted, gains[1]) / determinant, Cross(gains[0], wanted) / determinant];
    }
}
