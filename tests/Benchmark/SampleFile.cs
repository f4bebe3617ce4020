using System.Globalization;

namespace WaveguideDelay.Benchmark;

/// <summary>Writes a computed two-port file of 165 mm of WR-90, with seeded noise, in 10-digit numbers. S22 is noise alone.</summary>
public static class SampleFile
{
    public static void Write(string path, int points, int seed)
    {
        var random = new Random(seed);
        using var writer = new StreamWriter(path);
        writer.Write("! Computed for the benchmark\n# Hz S RI R 50\n");
        for (int i = 0; i < points; i++)
        {
            double frequencyHz = 8.2e9 + (4.2e9 * i / (points - 1));
            double lagRad = 0.165 * Math.Sqrt(Math.Pow(2 * Math.PI * frequencyHz / 299_792_458, 2) - Math.Pow(Math.PI / 0.02286, 2));
            (double re, double im) = (0.997 * Math.Cos(lagRad), -0.997 * Math.Sin(lagRad));
            double[] values = [0.01 * im, 0.01 * re, re, im, re, im, 0, 0];
            IEnumerable<string> words = values.Select(value => (value + (1e-4 * (random.NextDouble() - 0.5))).ToString("0.000000000e+00", CultureInfo.InvariantCulture));
            writer.Write($"{frequencyHz.ToString("F0", CultureInfo.InvariantCulture)} {string.Join(" ", words)}\n");
        }
    }
}
