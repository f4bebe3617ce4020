using System.Numerics;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>How far an unwrapped phase can be trusted.</summary>
internal enum UnwrapStatus
{
    /// <summary>Nothing speaks against it strongly enough to fail a part.</summary>
    Reliable,

    /// <summary>It may be off by a whole 1/step.</summary>
    PossiblyAliased,

    /// <summary>No unwrapping fits.</summary>
    Failed,
}

/// <summary>A sweep's unwrapped lag, beside its model's if it has one. A golden part's lag stands in for the model's.</summary>
/// <param name="Warning">A warning about the unwrapping, as a sentence, or null.</param>
internal sealed record PhaseTrace(PhasePoints Phases, double[] LagRad, double[]? ModelLagRad, string? Warning = null, UnwrapStatus Status = UnwrapStatus.Reliable)
{
    public SweepPoints Points => Phases.Points;

    /// <summary>Whether the warning only asks for a finer step, and says nothing of the part.</summary>
    public bool AsksForFinerStep { get; init; }

    /// <summary>The delay that the lag is the integral of, where the file has that and no phase.</summary>
    public SavedDelay? Saved { get; init; }

    /// <summary>Null unless the model is a golden part.</summary>
    public GoldenPartInfo? Golden { get; init; }

    /// <summary>False where only the difference from a golden part is known.</summary>
    public bool HasKnownDelay => Golden?.HasKnownDelay ?? true;

    /// <summary>The lag less the model's, as a new array.</summary>
    public double[] ExcessRad() => ModelLagRad is null ? [.. LagRad] : LagRad.Plus(-1, ModelLagRad);

    /// <summary>A sweep's magnitudes with no lag, for one whose phase cannot be used.</summary>
    public static PhaseTrace OfMagnitudes(MeasuredSweep sweep)
    {
        Complex[] values = Array.ConvertAll(sweep.Trace.Values, value => (Complex)value.Magnitude);
        var phases = PhasePoints.FromTrace(sweep.FrequenciesHz, values, sweep.SegmentNumbers, new IndexRange(0, values.Length));
        return new PhaseTrace(phases, new double[phases.Points.Count], ModelLagRad: null);
    }

    public static PhaseTrace Unwrap(MeasuredSweep sweep, PhasePoints phases, WaveguideRun? model, CancellationToken cancellation)
    {
        if (sweep.HasOnlySavedDelay)
        {
            return SavedDelay.AsPhase(sweep, phases, model, cancellation);
        }

        if (model is not null)
        {
            return ModelUnwrap.Against(model, sweep, phases, cancellation);
        }

        double[] lagRad = phases.Unwrap();
        string? warning = UnwrapChecks.Describe(phases.Points, lagRad, sweep.HasReference);
        bool isAmbiguous = warning is not null && UnwrapChecks.HasAmbiguousStep(phases.Points, lagRad);
        return new PhaseTrace(phases, lagRad, null, warning, isAmbiguous ? UnwrapStatus.PossiblyAliased : UnwrapStatus.Reliable);
    }
}
