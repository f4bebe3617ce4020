using WaveguideDelay.Analysis;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>A table of delays as equalizers are specified.</summary>
internal static class DelayTerms
{
    /// <summary>Nothing where there is no row.</summary>
    public static Markup Render(string nameHeader, IEnumerable<(string Name, DelayShape Shape)> traces)
    {
        string[][] rows = [.. traces.Select(trace => Row(trace.Name, trace.Shape))];
        if (rows.Length == 0)
        {
            return default;
        }

        string[] headers = [nameHeader, "Band", "Delay at the centre (ns)", "Linear (ns/MHz)", "Parabolic (ns/MHz\u00B2)", "Ripple (ps)"];
        Markup note = Page.Note(
            "With d the offset from the band's centre, the delay is that at the centre + linear \u00D7 d + parabolic \u00D7 d\u00B2. "
            + "The ripple is what that leaves, peak to peak.");
        return Html($"{Page.Table(2, headers, rows)}{note}");
    }

    /// <summary>Null where the data does not allow a fit.</summary>
    public static DelayShape? Try(Func<DelayShape> fit)
    {
        try
        {
            return fit();
        }
        catch (WaveguideException refusal) when (refusal.Fault is Fault.NotEnoughData or Fault.BelowCutoff)
        {
            return null;
        }
    }

    private static string[] Row(string name, DelayShape shape) =>
    [
        name,
        Words.Band(shape.StartHz, shape.StopHz),
        new Scale("ns", 1e-9, 4).Show(shape.Fit.Centre),
        Term(shape.Fit.Linear * 1e15),
        Term(shape.Fit.Parabolic * 1e21),
        new Scale("ps", 1e-12, 3).Show(shape.RippleS),
    ];

    private static string Term(double value) => Html($"{value + 0.0:0.000e+0}").ToString();
}
