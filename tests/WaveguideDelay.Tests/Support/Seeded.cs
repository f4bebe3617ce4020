using Xunit.Sdk;

namespace WaveguideDelay.Tests.Support;

/// <summary>Property tests. A seed gives the same draws in every run, so a failure can be repeated.</summary>
internal static class Seeded
{
    public static void Check(int seeds, Action<Random> property)
    {
        for (int seed = 0; seed < seeds; seed++)
        {
            try
            {
                property(Source(seed));
            }
            catch (Exception error)
            {
                throw new XunitException($"Seed {seed} failed.", error);
            }
        }
    }

    // Random's first draws are nearly linear in its seed, so the seed is scrambled.
    public static Random Source(int seed) => new((int)BitOperations.Crc32C(0, (ulong)seed * 0x9E3779B97F4A7C15));

    public static double Between(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    public static double LogBetween(this Random random, double low, double high) => low * Math.Pow(high / low, random.NextDouble());

    public static bool Toss(this Random random) => random.Next(2) == 0;

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static double Normal(this Random random) => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    public static string AnyCase(this Random random, string text) => random.Pick(text, text.ToUpperInvariant(), text.ToLowerInvariant());
}
