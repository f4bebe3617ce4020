namespace WaveguideDelay.Measurements;

internal static class MeasuredTraces
{
    /// <summary>Null where the file lacks the parameter, or has filled it with 0 or 1.</summary>
    public static Trace? MeasuredTraceOf(this WaveguideMeasurement measurement, PortPair parameter)
    {
        if (!measurement.PortPairs.Contains(parameter))
        {
            return null;
        }

        Trace trace = measurement.TraceOf(parameter);
        return trace.IsFiller ? null : trace;
    }
}
