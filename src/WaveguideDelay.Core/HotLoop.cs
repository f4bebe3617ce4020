using System.Runtime.CompilerServices;

namespace WaveguideDelay;

internal static class HotLoop
{
    /// <summary>
    /// For a method that goes through every point of every file. .NET would run it unoptimised for much of a first lot, and a bench
    /// script has only a first. This is AggressiveOptimization, which netstandard2.0 has no name for and .NET Framework ignores.
    /// </summary>
    public const MethodImplOptions Optimised = (MethodImplOptions)512;
}
