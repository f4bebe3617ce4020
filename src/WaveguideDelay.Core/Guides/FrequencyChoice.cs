namespace WaveguideDelay.Guides;

/// <summary>The frequencies that were asked for: the same for every run, or so many points across each run's own band.</summary>
internal sealed class FrequencyChoice
{
    private readonly FrequencySweep? _stated;

    private FrequencyChoice(FrequencySweep? stated, double points)
    {
        _stated = stated;
        Points = points;
    }

    public double Points { get; }

    public static FrequencyChoice Stated(FrequencySweep sweep) => new(sweep, sweep.Count);

    public static FrequencyChoice AcrossOwnBand(double points) => new(null, points);

    public FrequencySweep For(WaveguideRun run) => _stated ?? FrequencySweep.AcrossBandOf(run, Points);
}
