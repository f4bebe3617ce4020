using WaveguideDelay.Measurements;

namespace WaveguideDelay.Analysis;

/// <summary>A measured equalizer's transmission around a band. A sweep that is too coarse to follow its phase is refused.</summary>
/// <param name="HasKnownDelay">False where its delay may be off by a whole 1/step. Its slope and its ripple hold all the same.</param>
internal sealed record EqualizerResponse(FittedResponse Response, bool HasMagnitude, bool HasKnownDelay, IReadOnlyList<string> Warnings)
{
    public const string Role = "equalizer";

    private static readonly LastResult<(WaveguideMeasurement, Band, CancellationToken), EqualizerResponse> s_last = new();

    /// <param name="band">One that the file covers.</param>
    public static EqualizerResponse Around(Band band, WaveguideMeasurement equalizer, CancellationToken cancellation) =>
        s_last.For((equalizer, band, cancellation), () => Read(band, equalizer, cancellation));

    private static EqualizerResponse Read(Band band, WaveguideMeasurement equalizer, CancellationToken cancellation)
    {
        var resampler = new Resampler(Role, equalizer);

        // A one-port file can only call its trace S11, so it is read as the transmission.
        PortPair usual = MeasuredSweep.DefaultParameter(equalizer);
        var sweep = MeasuredSweep.Select(equalizer, new SweepSelection(usual.IsReflection ? PortPair.S21 : usual, resampler.Around(band)), cancellation);
        PhasePoints phases = sweep.PhasesAbove(double.NegativeInfinity);
        if (phases.Points.Count == 0)
        {
            throw resampler.Refuse($"has too few points with a signal{band.Phrase}.");
        }

        var phase = PhaseTrace.Unwrap(sweep, phases, model: null, cancellation);
        if (phase.Status != UnwrapStatus.Reliable)
        {
            throw resampler.Refuse("is swept too coarsely to follow its phase. Sweep it with more points.");
        }

        string? doubt = DescribeDelayInDoubt(phase);
        var response = new FittedResponse(phase, sweep.Reflections.MeanPower, passes: 1, cancellation);
        string[] warnings = doubt is null ? [.. sweep.Warnings] : [.. sweep.Warnings, $"The {Role} {equalizer.Name} {doubt}"];
        return new EqualizerResponse(response, sweep.Trace.HasMagnitude, HasKnownDelay: doubt is null, warnings);
    }

    private static string? DescribeDelayInDoubt(PhaseTrace phase)
    {
        if (UnwrapChecks.HasNegativeDelay(phase.Points, phase.LagRad))
        {
            return "has a negative delay. A coarse sweep or a delay offset on the analyzer gives that, and leaves its slope and ripple as they are. "
                + "If its phase was written with the opposite sign, its slope is reversed.";
        }

        return phase.Saved is null && Resampler.MayBeAliased(phase.Points, phase.LagRad)
            ? "has the slope of a much longer guide, so its delay may be aliased. That leaves its slope as it is. Sweep it with more points."
            : null;
    }
}
