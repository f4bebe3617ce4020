using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>A reflection tells a run's delay and loss only where it comes from a short at the far end, and not from a load or an antenna.</summary>
internal static class FarEnd
{
    // Real walls lose more than the model's, and flanges and adapters add to that.
    private const double LossAllowance = 2;
    private const double FixtureAllowanceDb = 10;

    /// <summary>Null for a transmission, and for a reflection that is strong enough to be a short's.</summary>
    public static string? DescribeIfNoShort(MeasuredSweep sweep, WaveguideRun? model)
    {
        if (!sweep.Parameter.IsReflection || !sweep.Trace.HasMagnitude || sweep.FrequenciesHz.Length == 0)
        {
            return null;
        }

        double middleHz = sweep.FrequenciesHz[sweep.FrequenciesHz.Length / 2];
        double roundTripDb = 2 * (model?.ResponseAt(middleHz).KnownLossNp ?? 0) * Physics.DecibelsPerNeper;
        double returnLossDb = -Physics.Decibels(sweep.Trace.Values.Magnitudes().Median());
        if (returnLossDb <= (LossAllowance * roundTripDb) + FixtureAllowanceDb)
        {
            return null;
        }

        // With no model, a short beyond a lossy run looks the same.
        string finding = model is null ? "may not be a short, and then this is not" : "is not a short, and this is not";
        return $"{sweep.Parameter} is about {Words.Number(returnLossDb, 2)} dB down, so the far end {finding} "
            + "the run's delay or loss. Short the far end, or measure S21.";
    }
}
