namespace WaveguideDelay.Measurements;

/// <summary>What every reader returns, in the file's order. A trace is computed when it is asked for.</summary>
internal sealed record NetworkData(
    int Ports, double[] FrequenciesHz, Dictionary<PortPair, Func<Trace>> Traces, List<string> Comments, List<string> Warnings)
{
    public const int MostPorts = 99;

    /// <summary>A CSV header says what a trace is. One-port Touchstone can only call it S11.</summary>
    public bool NamesItsTraces { get; init; }

    /// <summary>Above this, a value in decibels is a fault in the file, and its amplitude may overflow.</summary>
    public const double MostDecibels = 1000;

    /// <summary>For a source that names each trace and states no count of ports. The highest port that is named gives it.</summary>
    public static NetworkData OfNamedTraces(
        double[] frequenciesHz, Dictionary<PortPair, Func<Trace>> traces, List<string> comments, List<string> warnings)
    {
        int ports = traces.Keys.Max(pair => Math.Max(pair.To, pair.From));
        return new NetworkData(ports, frequenciesHz, traces, comments, warnings) { NamesItsTraces = true };
    }
}
