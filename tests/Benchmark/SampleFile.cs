using System.Globalization;
using System.Numerics;

namespace WaveguideDelay.Benchmark;

/// <summary>Writes computed two-port files, with seeded noise, in 10-digit numbers. S22 is noise alone.</summary>
public static class SampleFile
{
    /// <summary>165 mm of WR-90 across its band.</summary>
    public static void Write(string path, int points, int seed) =>
        Write(path, points, seed, 8.2e9, 4.2e9, f => Complex.FromPolarCoordinates(0.997, -0.165 * Beta(f, 0.02286)));

    /// <summary>72 MHz of a link: 40 m of WR-137 with an echo between its ends, behind a filter of four poles.</summary>
    public static void WriteChannel(string path, int points, int seed) => Write(path, points, seed, 6139e6, 72e6, f =>
    {
        Complex line = Complex.FromPolarCoordinates(0.75, -40 * Beta(f, 0.0348488));
        var s = new Complex(0, (f - 6175e6) / 50e6);
        return line / (1 - (0.01 * line * line)) / (((s * s) + (0.765 * s) + 1) * ((s * s) + (1.848 * s) + 1));
    });

    private static double Beta(double frequencyHz, double widthM) =>
        Math.Sqrt(Math.Pow(2 * Math.PI * frequencyHz / 299_792_458, 2) - Math.Pow(Math.PI / widthM, 2));

    private static void Write(string path, int points, int seed, double startHz, double spanHz, Func<double, Complex> s21)
    {
        var random = new Random(seed);
        using var writer = new StreamWriter(path);
        writer.Write("! Computed for the benchmark\n# Hz S RI R 50\n");
        for (int i = 0; i < points; i++)
        {
            double frequencyHz = startHz + (spanHz * i / (points - 1));
            Complex through = s21(frequencyHz);
            (double re, double im) = (through.Real, through.Imaginary);
            double[] values = [0.01 * im, 0.01 * re, re, im, re, im, 0, 0];
            IEnumerable<string> words = values.Select(value => (value + (1e-4 * (random.NextDouble() - 0.5))).ToString("0.000000000e+00", CultureInfo.InvariantCulture));
            writer.Write($"{frequencyHz.ToString("F0", CultureInfo.InvariantCulture)} {string.Join(" ", words)}\n");
        }
    }
}
