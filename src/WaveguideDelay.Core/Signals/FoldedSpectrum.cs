using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Signals;

/// <summary>
/// A raised-cosine spectrum after a channel, folded at the symbol rate. By Parseval's theorem, the main tap is its mean
/// and the interference is its variance; so no symbols are drawn.
/// </summary>
internal sealed class FoldedSpectrum
{
    private const int FewestBins = 4096;
    private const int MostBins = 1 << 18;

    // The spectrum at an offset of (i + 0.5) / bins symbol rates, and one symbol rate below that.
    private readonly Complex[] _upper;
    private readonly Complex[] _lower;
    private readonly CancellationToken _cancellation;

    private FoldedSpectrum(Complex[] upper, Complex[] lower, CancellationToken cancellation)
    {
        _upper = upper;
        _lower = lower;
        _cancellation = cancellation;
    }

    public static FoldedSpectrum Through(Channel channel, double symbolRateHz, double rollOff)
    {
        double bandwidthHz = symbolRateHz * (1 + rollOff);
        channel.RefuseCutoff(bandwidthHz);
        (double spreadS, Func<double, double> phaseRad) = channel.Across(bandwidthHz);

        Complex Spectrum(double offset)
        {
            double gain = RaisedCosine(offset, rollOff);
            return gain > 0 ? Complex.FromPolarCoordinates(gain, -phaseRad(offset * symbolRateHz)) : Complex.Zero;
        }

        int bins = BinsFor(spreadS, symbolRateHz);
        var upper = new Complex[bins];
        var lower = new Complex[bins];
        for (int i = 0; i < bins; i++)
        {
            double offset = (i + 0.5) / bins;
            upper[i] = Spectrum(offset);
            lower[i] = Spectrum(offset - 1);
        }

        return new FoldedSpectrum(upper, lower, channel.Cancellation);
    }

    /// <summary>The power of the intersymbol interference over that of the main tap.</summary>
    public double InterferenceAt(double instantSymbols)
    {
        _cancellation.ThrowIfCancellationRequested();
        int bins = _upper.Length;
        Complex lowerTurn = Complex.FromPolarCoordinates(1, -Physics.TurnRad * instantSymbols);

        // Welford's running variance keeps its digits where the interference is a millionth of the main tap.
        Complex mean = Complex.Zero;
        double scatter = 0;
        for (int i = 0; i < bins; i++)
        {
            Complex turn = Complex.FromPolarCoordinates(1, Physics.TurnRad * instantSymbols * (i + 0.5) / bins);
            Complex folded = (_upper[i] + (_lower[i] * lowerTurn)) * turn;
            Complex step = folded - mean;
            mean += step * (1.0 / (i + 1));
            scatter += step.Power() * i / (i + 1);
        }

        return scatter / bins / mean.Power();
    }

    /// <summary>The main tap's share of the energy, up to a common factor, at evenly spaced instants that wrap round.</summary>
    public double[] MainTapShares(int instantsPerSymbol)
    {
        int bins = _upper.Length;
        var taps = new Complex[bins * instantsPerSymbol];
        _upper.CopyTo(taps, 0);
        _lower.CopyTo(taps, taps.Length - bins);
        Fourier.Inverse(taps, FourierOptions.NoScaling);
        _cancellation.ThrowIfCancellationRequested();

        double[] energies = EnergiesWithinSymbol(instantsPerSymbol);
        double[] shares = new double[taps.Length];
        for (int i = 0; i < taps.Length; i++)
        {
            shares[i] = taps[i].Power() / energies[i % instantsPerSymbol];
        }

        return shares;
    }

    // The bins give a time window of as many symbols, which must hold the smeared pulse several times over.
    private static int BinsFor(double spreadS, double symbolRateHz)
    {
        double spreadSymbols = spreadS * symbolRateHz;
        bool fitsWindow = 4 * spreadSymbols <= MostBins;
        if (!fitsWindow)
        {
            throw Channel.TooSevere(spreadS);
        }

        double wantedBins = Math.Max(FewestBins, 32 * spreadSymbols);
        return Samples.NextPowerOfTwo(Math.Min(MostBins, wantedBins));
    }

    private static double RaisedCosine(double offset, double rollOff)
    {
        double intoSlope = Math.Abs(offset) - ((1 - rollOff) / 2);
        if (intoSlope <= 0)
        {
            return 1;
        }

        if (intoSlope >= rollOff)
        {
            return 0;
        }

        return (1 + Math.Cos(Math.PI * intoSlope / rollOff)) / 2;
    }

    // The two halves interfere where they overlap, so the energy of all the taps depends on the instant.
    private double[] EnergiesWithinSymbol(int instants)
    {
        double meanEnergy = _upper.Sum(Samples.Power) + _lower.Sum(Samples.Power);
        Complex overlap = Complex.Zero;
        for (int i = 0; i < _upper.Length; i++)
        {
            overlap += _upper[i] * Complex.Conjugate(_lower[i]);
        }

        double[] energies = new double[instants];
        for (int i = 0; i < instants; i++)
        {
            Complex turn = Complex.FromPolarCoordinates(1, Physics.TurnRad * i / instants);
            energies[i] = meanEnergy + (2 * (overlap * turn).Real);
        }

        return energies;
    }
}
