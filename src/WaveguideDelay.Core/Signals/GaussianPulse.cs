using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Signals;

/// <summary>A Gaussian pulse through a channel. Widths are full widths at half power.</summary>
internal static class GaussianPulse
{
    // The spectrum has no edge. It counts down to -40 dB, and is carried down to -120 dB where cutoff allows.
    private const double CountedAmplitude = 1e-2;
    private const double CarriedAmplitude = 1e-6;
    private const int FewestSamples = 1 << 15;
    private const int MostSamples = 1 << 21;

    public static double BandwidthHz(double widthS) => 2 * OffsetHzAt(CountedAmplitude, widthS);

    public static double OutputWidthS(Channel channel, double widthS)
    {
        channel.RefuseCutoff(BandwidthHz(widthS));
        (double spreadS, Func<double, double> phaseRad) = channel.Across(BandwidthHz(widthS));
        double windowS = (4 * spreadS) + (16 * widthS);
        double halfBins = Math.Ceiling(OffsetHzAt(CarriedAmplitude, widthS) * windowS);
        var samples = new Complex[4 * halfBins <= MostSamples ? Samples.NextPowerOfTwo(Math.Max(FewestSamples, 4 * halfBins)) : throw Channel.TooSevere(spreadS)];
        for (int bin = -(int)halfBins; bin <= halfBins; bin++)
        {
            double offsetHz = bin / windowS;
            if (channel.CarrierHz + offsetHz > channel.CutoffHz)
            {
                // Half a turn a bin puts the pulse in the middle of the window.
                double amplitude = Math.Pow(CountedAmplitude, Math.Pow(offsetHz / OffsetHzAt(CountedAmplitude, widthS), 2));
                samples[bin & (samples.Length - 1)] = Complex.FromPolarCoordinates(amplitude, (Math.PI * bin) - phaseRad(offsetHz));
            }
        }

        Fourier.Inverse(samples, FourierOptions.NoScaling);
        return HalfPowerSpan(Array.ConvertAll(samples, sample => sample.Magnitude)) * windowS / samples.Length;
    }

    // The spectrum's amplitude is exp(-(pi w d)^2 / (2 ln 2)).
    private static double OffsetHzAt(double amplitude, double widthS) => Math.Sqrt(-2 * Math.Log(2) * Math.Log(amplitude)) / (Math.PI * widthS);

    // Between the outermost crossings, so that a pulse which has broken up is not called short.
    private static double HalfPowerSpan(double[] amplitudes)
    {
        double level = amplitudes.Max() / Math.Sqrt(2);
        int first = Array.FindIndex(amplitudes, amplitude => amplitude >= level);
        int last = Array.FindLastIndex(amplitudes, amplitude => amplitude >= level);
        double Beyond(int inside, int outside) => (amplitudes[inside] - level) / (amplitudes[inside] - amplitudes[outside & (amplitudes.Length - 1)]);
        return last - first + Beyond(first, first - 1) + Beyond(last, last + 1);
    }
}
