using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;

namespace WaveguideDelay.Acceptance;

/// <summary>The series of a part that are judged and plotted, without the measurement behind them. One that the file cannot give is null.</summary>
internal sealed class PartTraces
{
    public PartTraces(MeasuredSweep sweep, DelayTrace? delay)
    {
        if (delay is { ModelDelayS: { } modelDelayS, DeviationS: { } deviationS })
        {
            Delay = new Series(delay.FrequenciesHz, delay.DelayS);
            ModelDelay = new Series(delay.FrequenciesHz, modelDelayS);
            Deviation = new Series(delay.FrequenciesHz, deviationS);
        }

        if (sweep.FrequenciesHz.Length > 0 && sweep.Trace.HasMagnitude)
        {
            InsertionLoss = new Series(sweep.FrequenciesHz, Array.ConvertAll(sweep.Trace.Values, value => -Physics.Decibels(value.Magnitude) / sweep.Passes));
        }

        if (sweep.Reflections is { Length: > 0 } reflections)
        {
            ReturnLoss = new Series(sweep.FrequenciesHz, Array.ConvertAll(reflections, size => -Physics.Decibels(size)));
        }
    }

    public Series? Delay { get; }

    public Series? ModelDelay { get; }

    public Series? Deviation { get; }

    /// <summary>For one pass, also where the parameter is a reflection.</summary>
    public Series? InsertionLoss { get; }

    public Series? ReturnLoss { get; }
}
