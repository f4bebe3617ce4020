using System.Management.Automation;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>
/// In Import-WaveguideMeasurement | Compare-WaveguideMeasurement, a broken file sends nothing down the pipeline, and the
/// lot would look as though all of it had passed. So the comparison listens here for the failures above it in its own pipeline.
/// </summary>
internal sealed class UnreadFiles : IDisposable
{
    private static readonly List<UnreadFiles> s_listeners = [];

    private readonly InvocationInfo _invocation;
    private readonly int _thread = Environment.CurrentManagedThreadId;
    private readonly Queue<(string Path, WaveguideException Error)> _failures = new();

    public UnreadFiles(InvocationInfo listener)
    {
        _invocation = listener;
        lock (s_listeners)
        {
            s_listeners.Add(this);
        }
    }

    public static void Report(InvocationInfo reader, string path, WaveguideException error)
    {
        lock (s_listeners)
        {
            s_listeners.FindLast(listener => listener.IsBelow(reader))?._failures.Enqueue((path, error));
        }
    }

    public IEnumerable<(string Path, WaveguideException Error)> Drain()
    {
        while (_failures.Count > 0)
        {
            yield return _failures.Dequeue();
        }
    }

    public void Dispose()
    {
        lock (s_listeners)
        {
            s_listeners.Remove(this);
        }
    }

    private bool IsBelow(InvocationInfo reader) =>
        _thread == Environment.CurrentManagedThreadId
        && (reader.HistoryId, reader.ScriptName, reader.PipelineLength) == (_invocation.HistoryId, _invocation.ScriptName, _invocation.PipelineLength)
        && reader.PipelinePosition < _invocation.PipelinePosition;
}
