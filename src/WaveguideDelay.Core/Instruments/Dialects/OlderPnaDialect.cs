using WaveguideDelay.Instruments.Link;
using WaveguideDelay.Units;

namespace WaveguideDelay.Instruments.Dialects;

/// <summary>The PNA before the B models. It sweeps as they do, but a measurement must be selected by name to be read.</summary>
internal sealed class OlderPnaDialect(AnalyzerChannel channel) : PnaDialect(channel)
{
    private readonly AnalyzerChannel _channel = channel;

    public override IReadOnlyList<ListedTrace> ListTraces() => SParameters(_channel.AskCatalog($"CALC{Channel}:PAR:CAT:EXT?"));

    public override ChannelData Read(IReadOnlyList<ListedTrace> traces)
    {
        Correction correction = ReadCorrectionSwitch();
        _channel.SaveSelection();
        UseSwappedDoubles("FORM", "REAL,64");
        var data = new List<TraceData>();
        var indicators = new List<(string Parameter, string State)>();
        foreach (ListedTrace trace in FirstOfEach(traces))
        {
            _channel.Select(trace.Key);
            indicators.Add(($"{trace.Parameter}", Link.AskText($"CALC{Channel}:CORR:IND?")));

            // The short form SDAT is rejected by some firmware.
            data.Add(ReadTrace(trace.Parameter, ReadFrequencies($"CALC{Channel}:X?"), $"CALC{Channel}:DATA? SDATA"));
        }

        return new ChannelData(data, correction == Correction.Off ? correction : WorstOf(indicators), []);
    }

    // A calibration may cover only some of a channel's measurements.
    private static Correction WorstOf(List<(string Parameter, string State)> indicators)
    {
        string[] uncorrected = [.. indicators.Where(trace => trace.State.Is("NONE")).Select(trace => trace.Parameter)];
        if (uncorrected.Length > 0)
        {
            return Correction.OffFor(Words.List(uncorrected));
        }

        if (indicators.Any(trace => trace.State.Is("DELT")))
        {
            return Correction.Doubtful;
        }

        return indicators.Any(trace => trace.State.Is("INT")) ? Correction.Interpolated : Correction.On;
    }
}
