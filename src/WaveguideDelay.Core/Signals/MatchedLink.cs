using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Signals;

/// <summary>
/// A channel between matched root-raised-cosine filters. By Parseval's theorem, the main tap is the mean of the
/// spectrum folded at the symbol rate, and the interference is its variance; so no symbols are drawn.
/// </summary>
internal sealed class MatchedLink
{
    private const int FewestBins = 4096;
    private const int MostBins = 1 << 18;
    private const int InstantsPerSymbol = 8;
    private const int InstantsRefined = 6;
    private const int GoldenSteps = 48;

    // The spectrum at an offset of (i + 0.5) / bins symbol rates, and one symbol rate below that.
    private readonly Complex[] _upper;
    private readonly Complex[] _lower;
    private readonly CancellationToken _cancellation;

    public MatchedLink(Channel channel, double symbolRateHz, double rollOff)
    {
        double bandwidthHz = symbolRateHz * (1 + rollOff);
        channel.RefuseCutoff(bandwidthHz);
        (double spreadS, Func<double, double> phaseRad) = channel.Across(bandwidthHz);

        // The bins give a time window of as many symbols, which must hold the smeared pulse several times over.
        double spreadSymbols = spreadS * symbolRateHz;
        int bins = 4 * spreadSymbols <= MostBins
            ? Samples.NextPowerOfTwo(Math.Min(MostBins, Math.Max(FewestBins, 32 * spreadSymbols)))
            : throw Channel.TooSevere(spreadS);

        Complex Spectrum(double offset) =>
            RaisedCosine(offset, rollOff) is > 0 and double gain ? Complex.FromPolarCoordinates(gain, -phaseRad(offset * symbolRateHz)) : Complex.Zero;
        _upper = [.. Enumerable.Range(0, bins).Select(i => Spectrum((i + 0.5) / bins))];
        _lower = [.. Enumerable.Range(0, bins).Select(i => Spectrum(((i + 0.5) / bins) - 1))];
        _cancellation = channel.Cancellation;
    }

    /// <summary>The power of the intersymbol interference over that of the main tap, at the best sampling instant.</summary>
    public double LeastInterference() => PromisingInstants().Min(Refine);

    private static double RaisedCosine(double offset, double rollOff)
    {
        double intoSlope = Math.Abs(offset) - ((1 - rollOff) / 2);
        return intoSlope <= 0 ? 1 : intoSlope >= rollOff ? 0 : (1 + Math.Cos(Math.PI * intoSlope / rollOff)) / 2;
    }

    private static double Power(Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    // Severe dispersion gives many local optima, so one transform surveys every instant first.
    private IEnumerable<double> PromisingInstants()
    {
        int bins = _upper.Length;
        var taps = new Complex[bins * InstantsPerSymbol];
        _upper.CopyTo(taps, 0);
        _lower.CopyTo(taps, taps.Length - bins);
        Fourier.Inverse(taps, FourierOptions.NoScaling);

        double energy = _upper.Sum(Power) + _lower.Sum(Power);
        Complex overlap = _upper.Zip(_lower, (upper, lower) => upper * Complex.Conjugate(lower)).Aggregate(Complex.Add);
        double[] energies = [.. Enumerable.Range(0, InstantsPerSymbol)
            .Select(i => energy + (2 * (overlap * Complex.FromPolarCoordinates(1, Physics.TurnRad * i / InstantsPerSymbol)).Real))];
        double Share(int i) => Power(taps[i & (taps.Length - 1)]) / energies[i & (InstantsPerSymbol - 1)];

        _cancellation.ThrowIfCancellationRequested();
        (int Index, double Share)[] peaks = [.. Enumerable.Range(-taps.Length / 2, taps.Length)
            .Where(i => Share(i) >= Share(i - 1) && Share(i) >= Share(i + 1))
            .Select(i => (i, Share(i)))];
        double best = peaks.Max(peak => peak.Share);
        return peaks.Where(peak => peak.Share > 0.8 * best).OrderByDescending(peak => peak.Share).Take(InstantsRefined)
            .Select(peak => (double)peak.Index / InstantsPerSymbol);
    }

    // A golden-section search with a fixed count of steps: the optimum may be exactly zero, where a relative tolerance is never met.
    private double Refine(double instantSymbols)
    {
        double golden = (Math.Sqrt(5) - 1) / 2;
        double near = instantSymbols - (1.0 / InstantsPerSymbol);
        double far = instantSymbols + (1.0 / InstantsPerSymbol);
        double best = near + (golden * (far - near));
        double least = InterferenceAt(best);
        for (int step = 0; step < GoldenSteps; step++)
        {
            double probe = near + (golden * (best - near));
            double interference = InterferenceAt(probe);
            if (interference < least)
            {
                (far, best, least) = (best, probe, interference);
            }
            else
            {
                (near, far) = (far, probe);
            }
        }

        return Math.Min(least, InterferenceAt(instantSymbols));
    }

    private double InterferenceAt(double instantSymbols)
    {
        _cancellation.ThrowIfCancellationRequested();
        int bins = _upper.Length;
        Complex lowerTurn = Complex.FromPolarCoordinates(1, -Physics.TurnRad * instantSymbols);

        // Welford's running variance keeps its digits where the interference is a millionth of the main tap.
        Complex mean = Complex.Zero;
        double scatter = 0;
        for (int i = 0; i < bins; i++)
        {
            Complex folded = (_upper[i] + (_lower[i] * lowerTurn)) * Complex.FromPolarCoordinates(1, Physics.TurnRad * instantSymbols * (i + 0.5) / bins);
            Complex step = folded - mean;
            mean += step * (1.0 / (i + 1));
            scatter += Power(step) * i / (i + 1);
        }

        return scatter / bins / Power(mean);
    }
}
