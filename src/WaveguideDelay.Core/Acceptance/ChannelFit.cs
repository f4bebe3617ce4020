using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Acceptance;

/// <summary>Chooses the points to which a part's response is fitted.</summary>
internal static class ChannelFit
{
    /// <summary>Null where the part or its equalizer has no signal in some of the band, or the delay is in doubt.</summary>
    public static FittedShape? Of(PartData part)
    {
        MeasuredSweep sweep = part.Sweep;
        if (sweep.Covered is not { StartHz: double startHz, StopHz: double stopHz } band || part.Delay is { Phase.Status: not UnwrapStatus.Reliable })
        {
            return null;
        }

        PhaseTrace? phase = part.Delay?.Phase ?? PhaseForLoss(sweep, part);
        (MeasuredSweep wider, PhaseTrace? widerPhase) = WithSparePoints(part, phase) ?? (sweep, phase);
        double narrowestHz = part.Plan.Limits
            .Where(limit => limit.Quantity.TakesWindow)
            .Select(limit => limit.WindowHz ?? (limit.Band.StopHz ?? stopHz) - (limit.Band.StartHz ?? startHz))
            .Append(stopHz - startHz)
            .Min();
        var shape = FittedShape.Fit(wider, widerPhase, part.Points, sweep.Equalizer?.Whole, band, narrowestHz, part.Cancellation);
        return shape?.Channel.IsServedByEqualizer == true ? shape : null;
    }

    // The loss alone needs no phase, but an echo stands out better in the two together.
    private static PhaseTrace? PhaseForLoss(MeasuredSweep sweep, PartData part)
    {
        if (!sweep.Trace.HasPhase || sweep.HasUnusableReferencePhase)
        {
            return null;
        }

        PhasePoints phases = sweep.PhasesAbove(double.NegativeInfinity);
        PhaseTrace? phase = phases.Points.Count == sweep.FrequenciesHz.Length ? PhaseTrace.Unwrap(sweep, phases, model: null, part.Cancellation) : null;
        return phase?.Status == UnwrapStatus.Reliable ? phase : null;
    }

    // Null where there are no spare points, or they cannot be corrected and unwrapped as the band's own were.
    private static (MeasuredSweep, PhaseTrace?)? WithSparePoints(PartData part, PhaseTrace? phase)
    {
        MeasuredSweep sweep = part.Sweep;
        SweepSelection selection = sweep.Selection.WithoutEqualizer;
        double[] gridHz = part.Measurement.GridHz;
        Band around = sweep.Covered!.Value.WidenedToPoints(gridHz, Resampler.SparePoints);
        foreach (WaveguideMeasurement file in selection.Corrections.Files.Append(part.Plan.Golden).OfType<WaveguideMeasurement>())
        {
            around = around.Within(Band.Spanning(file.GridHz));
        }

        if (around.RangeIn(gridHz).Count <= sweep.FrequenciesHz.Length)
        {
            return null;
        }

        try
        {
            var wider = MeasuredSweep.Select(part.Measurement, selection with { Band = around, Parameter = sweep.Parameter }, part.Cancellation);
            if (phase is null)
            {
                return (wider, null);
            }

            double cutoffHz = part.Plan.Model?.Limits.CutoffHz ?? double.NegativeInfinity;
            PhaseTrace? widerPhase = part.Delay is null ? PhaseForLoss(wider, part) : part.Plan.Unwrap(wider, wider.PhasesAbove(cutoffHz), part.Cancellation);
            return widerPhase?.Status == UnwrapStatus.Reliable && HasSameTurns(phase, widerPhase) ? (wider, widerPhase) : null;
        }
        catch (WaveguideException)
        {
            return null;
        }
    }

    private static bool HasSameTurns(PhaseTrace phase, PhaseTrace wider)
    {
        IndexRange same = Band.Spanning(phase.Points.FrequenciesHz).RangeIn(wider.Points.FrequenciesHz);
        return same.Count == phase.Points.Count && phase.Points.LargestStep(wider.LagRad.Slice(same).Plus(-1, phase.LagRad)) < Math.PI;
    }
}
