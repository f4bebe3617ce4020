namespace WaveguideDelay.Analysis;

/// <summary>What tells one trace's rows from another's.</summary>
internal readonly record struct TraceKey(string? Name, double? LengthM, string? Rest);

/// <summary>Sorts rows into traces, in order of first appearance. A trace that comes back to its first frequency starts anew.</summary>
internal sealed class TraceSorter
{
    private readonly Dictionary<TraceKey, OpenTrace> _open = [];

    public List<(TraceKey Key, List<(double FrequencyHz, double DelayS)> Points)> All { get; } = [];

    public long RowsWithoutDelay { get; private set; }

    /// <param name="delayS">NaN for a row that has none.</param>
    public void Add(TraceKey key, double frequencyHz, double delayS)
    {
        if (!_open.TryGetValue(key, out OpenTrace? trace) || (trace.HasMoved && frequencyHz == trace.FirstHz))
        {
            _open[key] = trace = new OpenTrace(frequencyHz);
            All.Add((key, trace.Points));
        }

        trace.HasMoved |= frequencyHz != trace.FirstHz;
        if (double.IsNaN(delayS))
        {
            RowsWithoutDelay++;
        }
        else
        {
            trace.Points.Add((frequencyHz, delayS));
        }
    }

    private sealed class OpenTrace(double firstHz)
    {
        public double FirstHz => firstHz;

        public bool HasMoved { get; set; }

        public List<(double FrequencyHz, double DelayS)> Points { get; } = [];
    }
}
