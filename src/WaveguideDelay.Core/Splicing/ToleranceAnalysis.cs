using WaveguideDelay.Guides;

namespace WaveguideDelay.Splicing;

/// <summary>Each is plus or minus. Width and length apply to every section on its own, and temperature to the whole run.</summary>
internal readonly record struct Tolerances(double WidthM, double LengthM, double TemperatureK);

/// <summary>The spread of a run's phase, delay and slope.</summary>
internal sealed class ToleranceAnalysis
{
    public ToleranceAnalysis(WaveguideRun run, double frequencyHz, Tolerances tolerances)
    {
        StatusText.RefuseCutoff([.. run.Guides], frequencyHz);
        Run = run;
        FrequencyHz = frequencyHz;
        Tolerances = tolerances;
        Nominal = run.ResponseAt(frequencyHz);

        var corners = new ToleranceCorners(run, frequencyHz, tolerances);
        Minimum = corners.Extreme(Math.Min);
        Maximum = corners.Extreme(Math.Max);
        RootSumSquare = corners.RootSumSquare();
    }

    public WaveguideRun Run { get; }

    public double FrequencyHz { get; }

    public Tolerances Tolerances { get; }

    public Response Nominal { get; }

    public Response Minimum { get; }

    public Response Maximum { get; }

    public Response RootSumSquare { get; }

    /// <summary>The guides to which the width tolerance cannot be applied.</summary>
    public IEnumerable<Waveguide> GuidesWithoutWidth => Tolerances.WidthM > 0 ? Run.Guides.Where(LacksWidth) : [];

    private static bool LacksWidth(Waveguide guide) => guide.SpanM is null && !guide.IsCoaxial;
}
