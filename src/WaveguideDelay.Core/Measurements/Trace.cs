using System.Numerics;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Measurements;

/// <summary>One parameter at every frequency. A magnitude that the file lacks is 1, and a phase that it lacks is 0.</summary>
internal sealed record Trace(Complex[] Values, bool HasMagnitude = true, bool HasPhase = true)
{
    // Keysight fill with -200 dB.
    private const double FillerMagnitude = 1e-9;

    /// <summary>A group delay that the file holds, one for each frequency. Null where it has none.</summary>
    public double[]? DelayS { get; init; }

    public bool HasOnlySavedDelay => DelayS is not null && !HasPhase;

    /// <summary>Whether an analyzer filled the trace with 0 or 1 in place of a measurement.</summary>
    public bool IsFiller => IsEmpty || (HasPhase && Array.TrueForAll(Values, value => value == Complex.One));

    public bool IsEmpty => Values[0].Magnitude < FillerMagnitude && Array.TrueForAll(Values, value => value == Values[0]);

    public Trace Copy() => this with { Values = [.. Values], DelayS = DelayS?.ToArray() };

    /// <summary>The trace at these of its points, in their order.</summary>
    public Trace At(int[] indexes) => this with { Values = Values.Pick(indexes), DelayS = DelayS?.Pick(indexes) };
}
