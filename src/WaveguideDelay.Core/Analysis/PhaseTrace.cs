namespace WaveguideDelay.Analysis;

/// <summary>How far an unwrapped phase can be trusted.</summary>
internal enum Trust
{
    /// <summary>Nothing speaks against it strongly enough to fail a part.</summary>
    Sound,

    /// <summary>It may be off by a whole 1/step.</summary>
    TooCoarse,

    /// <summary>No unwrapping fits.</summary>
    NotUnwrapped,
}

/// <summary>A sweep's unwrapped lag, beside its model's if it has one.</summary>
/// <param name="Remark">What the user should know of the unwrapping, as a sentence.</param>
internal sealed record PhaseTrace(PhasePoints Phases, double[] LagRad, double[]? ModelLagRad, string? Remark = null, Trust Trust = Trust.Sound)
{
    public SweepPoints Points => Phases.Points;

    /// <summary>The delay that the lag is the integral of, where the file has that and no phase.</summary>
    public SavedDelay? Saved { get; init; }

    public static PhaseTrace Of(MeasuredSweep sweep, PhasePoints phases, WaveguideRun? model, CancellationToken cancellation)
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
        return new PhaseTrace(phases, lagRad, null, PhaseDoubts.Describe(phases.Points, lagRad, sweep.HasReference));
    }
}
