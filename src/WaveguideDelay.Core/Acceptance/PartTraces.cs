using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Acceptance;

/// <summary>The series of a part that are judged and plotted, without the measurement behind them. One that the file cannot give is null.</summary>
internal sealed record PartTraces
{
    public Series? Delay { get; init; }

    public Series? ModelDelay { get; init; }

    public Series? Deviation { get; init; }

    /// <summary>In degrees. It is kept only where it has a limit.</summary>
    public Series? PhaseError { get; init; }

    /// <summary>For one pass, also where the parameter is a reflection.</summary>
    public Series? InsertionLoss { get; init; }

    public Series? ReturnLoss { get; init; }

    /// <summary>In dB, as an analyzer shows it. It is kept only where it has a limit.</summary>
    public Series? Magnitude { get; init; }

    public Series? Vswr => ReturnLoss?.Map(Physics.VswrOfReturnLoss);

    public static PartTraces OfDelay(DelayTrace? delay)
    {
        if (delay?.ModelDelayS is null || delay.DeviationS is null)
        {
            return new PartTraces();
        }

        return new PartTraces
        {
            Delay = delay.Phase.HasKnownDelay ? delay.AsSeries(delay.DelayS) : null,
            ModelDelay = delay.Phase.HasKnownDelay ? delay.AsSeries(delay.ModelDelayS) : null,
            Deviation = delay.AsSeries(delay.DeviationS),
        };
    }

    public static Series? InsertionLossOf(MeasuredSweep sweep) => MagnitudeOf(sweep)?.Map(decibels => -decibels / sweep.Passes);

    public static Series? MagnitudeOf(MeasuredSweep sweep)
    {
        if (sweep.FrequenciesHz.Length == 0 || !sweep.Trace.HasMagnitude)
        {
            return null;
        }

        return sweep.AsSeries(Array.ConvertAll(sweep.Trace.Values.Magnitudes(), Physics.Decibels));
    }

    public static Series? ReturnLossOf(MeasuredSweep sweep) =>
        sweep.Reflections.Worst is { Length: > 0 } sizes ? sweep.AsSeries(Array.ConvertAll(sizes, size => -Physics.Decibels(size))) : null;

    /// <summary>Null also for a quantity that is one number for the whole band.</summary>
    public Series? SeriesOf(Judged judged) => judged.Name switch
    {
        nameof(Judged.DelayError) => Deviation,
        nameof(Judged.GroupDelay) => Delay,
        nameof(Judged.PhaseError) => PhaseError,
        nameof(Judged.InsertionLoss) => InsertionLoss,
        nameof(Judged.ReturnLoss) => ReturnLoss,
        nameof(Judged.Vswr) => Vswr,
        nameof(Judged.Magnitude) => Magnitude,
        _ => null,
    };
}
