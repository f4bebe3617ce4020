using WaveguideDelay.Units;

namespace WaveguideDelay.Tests.Support;

/// <summary>One number that changes with any bit of 360,000 unit conversions. The Mono driver compiles this file too.</summary>
internal static class UnitDigest
{
    /// <summary>From the conversions of version 1.0.0, on .NET 10.</summary>
    public const ulong Released = 7993121130870003245;

    private static readonly double[] s_sizesSi = [1e9, 1, 0.9144, 0.3048, 0.0254, 1e-3, 25.4e-6, 1e-6, 25.4e-9, 1e-9, 1e-12, 5.0 / 9];

    public static ulong Compute()
    {
        ulong digest = 0;
        foreach (double sizeSi in s_sizesSi)
        {
            var unit = new Unit("u", sizeSi);
            foreach (double value in Values())
            {
                digest = Mix(digest, unit.ToSi(value));
                digest = Mix(digest, unit.FromSi(value));
                digest = Mix(digest, unit.FromSi(unit.ToSi(value)));
            }
        }

        return digest;
    }

    // Numbers of 1 to 17 digits, with 0 to 21 decimals. Each step is exact or correctly rounded, so all runtimes make the same.
    private static IEnumerable<double> Values()
    {
        ulong state = 1;
        for (int i = 0; i < 10_000; i++)
        {
            state = (state * 6364136223846793005) + 1442695040888963407;
            long digits = 1 + ((long)(state >> 4) % (long)TenTo(1 + (i % 17)));
            int sign = i % 3 == 0 ? -1 : 1;
            yield return sign * digits / TenTo(i % 22);
        }
    }

    private static double TenTo(int power) => Enumerable.Repeat(10.0, power).Aggregate(1.0, (product, ten) => product * ten);

    private static ulong Mix(ulong digest, double value) => (digest * 1099511628211) + (ulong)BitConverter.DoubleToInt64Bits(value);
}
