namespace WaveguideDelay.Instruments.Link;

/// <summary>How long to wait for an analyzer, and whom to tell of the talk with it.</summary>
internal sealed record LinkOptions(AnalyzerAddress Address)
{
    /// <summary>For the connection, and for each reply.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>For the sweep, with all of its averages.</summary>
    public TimeSpan SweepTimeout { get; init; } = TimeSpan.FromSeconds(120);

    /// <summary>Told of each command and each reply.</summary>
    public Action<string> OnExchange { get; init; } = _ => { };

    /// <summary>Told many times a second how long the sweep has taken.</summary>
    public Action<TimeSpan> OnSweeping { get; init; } = _ => { };
}
