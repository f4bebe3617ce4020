using System.Globalization;

namespace WaveguideDelay.Benchmark;

/// <summary>Writes computed files in 10-digit numbers.</summary>
public static class SampleFile
{
    /// <summary>165 mm of WR-90 as a two-port, with seeded noise. S22 is noise alone.</summary>
    public static void Write(string path, int points, int seed)
    {
        var random = new Random(seed);
        using var writer = new StreamWriter(path);
        writer.Write("! Computed for the benchmark\n# Hz S RI R 50\n");
        for (int i = 0; i < points; i++)
        {
            double frequencyHz = 8.2e9 + (4.2e9 * i / (points - 1));
            double lagRad = 0.165 * BetaRadPerM(frequencyHz);
            (double re, double im) = (0.997 * Math.Cos(lagRad), -0.997 * Math.Sin(lagRad));
            double[] values = [0.01 * im, 0.01 * re, re, im, re, im, 0, 0];
            IEnumerable<string> words = values.Select(value => (value + (1e-4 * (random.NextDouble() - 0.5))).ToString("0.000000000e+00", CultureInfo.InvariantCulture));
            writer.Write($"{frequencyHz.ToString("F0", CultureInfo.InvariantCulture)} {string.Join(" ", words)}\n");
        }
    }

    /// <summary>The reflection of WR-90 with a fault a third of the way along, from 10 to 10.8 GHz. It is 30 dB down with the guide's loss in.</summary>
    public static void WriteFeeder(string path, int points, double lengthM)
    {
        using var writer = new StreamWriter(path);
        writer.Write("! Computed for the benchmark\n# Hz S RI R 50\n");
        for (int i = 0; i < points; i++)
        {
            double frequencyHz = 10e9 + (0.8e9 * i / (points - 1));
            double lagRad = 2 * lengthM / 3 * BetaRadPerM(frequencyHz);
            writer.Write(FormattableString.Invariant($"{frequencyHz:F0} {0.03 * Math.Cos(lagRad):E9} {-0.03 * Math.Sin(lagRad):E9}\n"));
        }
    }

    private static double BetaRadPerM(double frequencyHz) =>
        Math.Sqrt(Math.Pow(2 * Math.PI * frequencyHz / 299_792_458, 2) - Math.Pow(Math.PI / 0.02286, 2));
}
