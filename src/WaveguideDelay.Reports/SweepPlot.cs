using WaveguideDelay.Guides;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>One quantity of a guide against frequency, with its cutoff and band marked.</summary>
internal sealed class SweepPlot(string title, string axisTitle, Func<Response, double> quantity)
{
    public static readonly SweepPlot[] All =
    [
        new("Group delay", "Delay (ns)", response => response.DelayS * 1e9),
        new("Delay slope", "Slope (ns/GHz)", response => response.SlopeSPerHz * 1e18),
        new("Loss", "Loss (dB)", response => response.LossNp * Physics.DecibelsPerNeper),
    ];

    public string AxisTitle => axisTitle;

    public double ValueAt(DispersionPoint point) => quantity(point.Total);

    public Markup Render(SweepTrace[] traces)
    {
        bool clips = traces.Any(trace => trace.IsClipped());
        double[] scaleValues = ValuesToScaleBy(traces, clips);
        if (scaleValues.Length == 0)
        {
            Markup note = Page.Note("No values: the guide is below cutoff, or its loss is not known.");
            return Html($"<figure><figcaption>{title}</figcaption>{note}</figure>");
        }

        double lowest = scaleValues.Min();
        double highest = scaleValues.Max();
        var chart = new Chart(title, "Frequency (GHz)", axisTitle, LeastSpan(lowest, highest), width: 315, height: 240);
        for (int i = 0; i < traces.Length; i++)
        {
            SweepTrace trace = traces[i];
            chart.Line(
                Words.Length(trace.Run.LengthM, trace.Run.LengthUnit),
                Array.ConvertAll(trace.Points, point => point.FrequencyHz / 1e9),
                Array.ConvertAll(trace.Points, ValueAt),
                Chart.Palette[i],
                isDashed: i % 2 == 1);
        }

        if (clips && lowest < highest)
        {
            double margin = 0.08 * (highest - lowest);
            chart.LimitY(lowest - margin, highest + margin);
        }

        ModeLimits limits = traces[0].Run.Limits;
        (double lowHz, double highHz) = FrequencyAxis(traces, limits.CutoffHz);
        chart.LimitX(lowHz / 1e9, highHz / 1e9);
        MarkLimits(chart, limits, lowHz, highHz);
        return chart.Render();
    }

    private static double LeastSpan(double lowest, double highest)
    {
        bool isFlat = lowest == highest;
        return isFlat ? Math.Max(0.1 * Math.Abs(highest), 1e-3) : 1e-6 * Math.Abs(highest);
    }

    // The axis reaches out to cutoff, unless that would squeeze a narrow sweep into a corner.
    private static (double LowHz, double HighHz) FrequencyAxis(SweepTrace[] traces, double cutoffHz)
    {
        double lowHz = traces.Min(trace => trace.LowHz);
        double highHz = traces.Max(trace => trace.HighHz);
        double spanHz = highHz > lowHz ? highHz - lowHz : highHz / 2;
        bool showsCutoff = cutoffHz > 0 && cutoffHz > lowHz - spanHz;
        if (showsCutoff)
        {
            lowHz = Math.Min(lowHz, cutoffHz - (0.1 * spanHz));
        }

        return (lowHz - (0.02 * spanHz), highHz + (0.04 * spanHz));
    }

    private static void MarkLimits(Chart chart, ModeLimits limits, double lowHz, double highHz)
    {
        double shadeFromHz = Math.Max(lowHz, limits.BandLowHz);
        double shadeToHz = Math.Min(highHz, limits.BandHighHz);
        if (limits.HasBand && shadeFromHz < shadeToHz)
        {
            chart.Shade(shadeFromHz / 1e9, shadeToHz / 1e9);
        }

        bool IsOnAxis(double hz) => hz > Math.Max(0, lowHz) && hz < highHz;
        if (IsOnAxis(limits.CutoffHz))
        {
            chart.Rule(limits.CutoffHz / 1e9, "cutoff");
        }

        if (IsOnAxis(limits.SecondModeHz))
        {
            chart.Rule(limits.SecondModeHz / 1e9, "second mode");
        }
    }

    private double[] ValuesToScaleBy(SweepTrace[] traces, bool clips)
    {
        IEnumerable<DispersionPoint> points = traces.SelectMany(trace => trace.Points);
        if (clips)
        {
            points = points.Where(SweepTrace.IsClearOfCutoff);
        }

        return [.. points.Select(ValueAt).Where(value => !double.IsNaN(value))];
    }
}
