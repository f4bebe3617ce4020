using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.Splicing;

/// <summary>Each is plus or minus. Width and length apply to every section on its own, and temperature to the whole run.</summary>
internal readonly record struct Tolerances(double WidthM, double LengthM, double TemperatureK);

/// <summary>The spread of a run's phase, delay and slope. Each is monotonic in width and in length, so the worst case is at a corner.</summary>
internal sealed class ToleranceAnalysis
{
    private static readonly int[] s_signs = [-1, 1];

    // Near 1.41 times cutoff, growth in length and in width cancel, and both heat and cold raise the delay.
    private static readonly int[] s_heatSigns = [-1, 0, 1];

    public ToleranceAnalysis(WaveguideRun run, double frequencyHz, Tolerances tolerances)
    {
        StatusText.RefuseCutoff([.. run.Guides], frequencyHz);
        (Run, FrequencyHz, Tolerances) = (run, frequencyHz, tolerances);
        Nominal = run.ResponseAt(frequencyHz);
        Minimum = Worst(Math.Min);
        Maximum = Worst(Math.Max);

        // Each cause alone contributes half of the change from one of its ends to the other.
        Response[] swings =
        [
            .. run.Sections.Select(section => At(section, 1, 0, 0) - At(section, -1, 0, 0)),
            .. run.Sections.Select(section => At(section, 0, 1, 0) - At(section, 0, -1, 0)),
            Sum(section => At(section, 0, 0, 1) - At(section, 0, 0, -1)),
        ];
        RootSumSquare = swings.Aggregate(default(Response), (sum, swing) => Each(sum, swing * 0.5, (a, b) => Math.Sqrt((a * a) + (b * b))));
    }

    public WaveguideRun Run { get; }

    public double FrequencyHz { get; }

    public Tolerances Tolerances { get; }

    public Response Nominal { get; }

    public Response Minimum { get; }

    public Response Maximum { get; }

    public Response RootSumSquare { get; }

    /// <summary>The guides to which the width tolerance cannot be applied.</summary>
    public IEnumerable<Waveguide> GuidesWithoutWidth => Run.Guides.Where(guide => Tolerances.WidthM > 0 && guide.SpanM is null && !guide.IsCoaxial);

    private static Response Each(Response a, Response b, Func<double, double, double> combine) => new(
        combine(a.PhaseRad, b.PhaseRad), combine(a.DelayS, b.DelayS), combine(a.SlopeSPerHz, b.SlopeSPerHz), double.NaN, double.NaN);

    private Response Worst(Func<double, double, double> pick)
    {
        Response Extreme(IEnumerable<Response> corners) => corners.Aggregate((a, b) => Each(a, b, pick));
        return Extreme(s_heatSigns.Select(heat => Sum(section =>
            Extreme(s_signs.SelectMany(width => s_signs.Select(length => At(section, width, length, heat)))))));
    }

    private Response Sum(Func<RunSection, Response> part) => Run.Sections.Aggregate(default(Response), (sum, section) => sum + part(section));

    private Response At(RunSection section, int widthSign, int lengthSign, int heatSign)
    {
        double Growth(Waveguide guide) => 1 + (guide.ExpansionPerK * heatSign * Tolerances.TemperatureK);
        GuideMedium Changed(Waveguide guide)
        {
            double factor = (1 + (widthSign * Tolerances.WidthM / guide.SpanM ?? 0)) * Growth(guide);
            return factor > 0 && guide.Medium.CutoffHz / factor < FrequencyHz ? guide.Medium.Widened(factor) : throw new WaveguideException(
                Fault.BelowCutoff,
                $"At its narrowest, {guide.Name} is below cutoff at {Words.Frequency(FrequencyHz)}. Use a higher frequency or a smaller tolerance; "
                + $"the width tolerance was read as {Words.Length(Tolerances.WidthM, Unit.Millimetre)}.");
        }

        double lengthM = Math.Max(0, section.LengthM + (lengthSign * Tolerances.LengthM)) * section.Guides.Average(Growth);
        GuideMedium from = Changed(section.Waveguide);
        return (section.TaperTo is null ? from.PerMetreAt(FrequencyHz) : Taper.MeanPerMetreAt(from, Changed(section.TaperTo), FrequencyHz)) * lengthM;
    }
}
