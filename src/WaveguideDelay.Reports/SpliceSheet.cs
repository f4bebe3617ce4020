using WaveguideDelay.Guides;
using WaveguideDelay.Splicing;
using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>One splice: what to cut and add, the drawing, the parts, the figures, and the delay left after the equalizer.</summary>
internal static class SpliceSheet
{
    // The plotted band where the design has no bandwidth, as a share of the frequency.
    private const double DefaultBandShare = 0.02;

    public static Markup Render(SpliceDesign design)
    {
        SpliceRequest request = design.Request;
        string from = request.OriginalLengthM is { } originalM
            ? $"from {request.Show(originalM)}"
            : $"with a slope of {Words.Number(request.TargetSlopeSPerHz * 1e18 ?? 0, 7)} ns/GHz";
        string cut = design.RemovedLengthM switch
        {
            > 0 and var lengthM => $"Take out {request.Show(lengthM)} of {request.Guide.Name}, which leaves {request.Show(design.KeptLengthM)}.",
            < 0 and var lengthM => $"Lengthen the {request.Guide.Name} by {request.Show(-lengthM)}, to {request.Show(design.KeptLengthM)}.",
            _ => $"Use {Kept(design)}.",
        };
        Markup parts = Page.Table(2, ["Item", "Part", "Length", "In millimetres"], design.Run.Sections.Select((section, i) => new[]
        {
            $"{i + 1}",
            section.TaperTo is null ? section.Waveguide.Name : $"Taper, {section.Waveguide.Name} to {section.TaperTo.Name}",
            Words.Length(section.LengthM, section.Length.Unit),
            Words.Length(section.LengthM, Unit.Millimetre),
        }));
        return Html($"""
            <section class="sheet"><h2>{request.Guide.Name} at {Words.Frequency(request.FrequencyHz)}: {request.Show(request.NewLength.Si)}, {from}</h2>
            <div class="banner">{cut} Add <b>{Added(design)}</b>.</div>
            {Page.Warnings([.. Warnings(design)])}{RunDrawing.Render(design.Run, request.Guide)}{parts}{Page.Facts(Figures(design))}
            <div class="plots">{Plots(design)}</div></section>
            """);
    }

    public static string Kept(SpliceDesign design) => $"{design.Request.Show(design.KeptLengthM)} of {design.Request.Guide.Name}";

    public static string Added(SpliceDesign design) => Words.List(
    [
        .. design.Sizes.Select((size, i) => $"{design.Request.Show(design.SplicedLengthM(i))} of {size.Name}"),
        .. design.Request.TaperLength is { Si: > 0 } taper ? new[] { $"{2 * design.Sizes.Length} tapers of {Words.Length(taper.Si, taper.Unit)}" } : [],
    ]);

    public static string Percent(double share) => Words.Number(Math.Round(100 * share, 6), 3) + " %";

    public static IEnumerable<string> Warnings(SpliceDesign design) => design.Run.Guides
        .Select(guide => StatusText.Describe([guide], design.Request.FrequencyHz, design.Request.BandwidthHz ?? 0))
        .OfType<string>()
        .Concat(design.Cautions().Select(caution => caution.Text));

    private static IEnumerable<(string Name, string Value)> Figures(SpliceDesign design)
    {
        static string IfAny(double value, Func<double, string> show) => Page.OrDash(value, show, dash: "");
        SpliceRequest request = design.Request;
        SpliceEquations reach = design.Equations;
        return
        [
            ("Status", design.Status.ToString()),
            ("Slope error", IfAny(design.SlopeError, Percent)),
            ("Delay left, peak to peak", IfAny(design.ResidualS, seconds =>
                $"{Words.Time(seconds, 3)} across {Words.Frequency(request.BandwidthHz ?? 0)}, against {Words.Time(design.UncompensatedResidualS, 3)} with no splice")),
            ("Mismatch ripple", IfAny(design.MismatchRippleS, seconds => $"{Words.Time(seconds, 3)} peak to peak, for a VSWR of {Words.Number(request.TransitionVswr ?? 1)}")),
            ("Change in delay", Words.Time(design.Change.DelayS)),
            ("Change in loss", IfAny(design.Change.LossNp, nepers => Words.Number(nepers * Physics.DecibelsPerNeper, 3) + " dB")),
            ("Margin to a second mode", IfAny(design.ModeMarginHz, hz => Words.Frequency(hz, 3))),
            ("Stock increment", IfAny(request.IncrementM ?? double.NaN, lengthM => request.Show(lengthM))),
            ("Lengths within reach", $"{request.Show(reach.MinNewLengthM)} {(double.IsInfinity(reach.MaxNewLengthM) ? "or more" : "to " + request.Show(reach.MaxNewLengthM))}"),
            ("Run", design.Run.ToString()),
        ];
    }

    private static IEnumerable<Markup> Plots(SpliceDesign design)
    {
        double centreHz = design.Request.FrequencyHz;
        double clearanceHz = centreHz - Math.Max(design.Run.Limits.CutoffHz, design.Request.Guide.Limits.CutoffHz);
        double[] bandHz = design.Band(design.Request.BandwidthHz ?? Math.Min(DefaultBandShare * centreHz, clearanceHz));
        double[] gigahertz = Chart.Scaled(bandHz, 1e-9);
        double[] LeftPs(WaveguideRun run)
        {
            double[] leftS = design.DelayLeftS(run, bandHz);
            return Array.ConvertAll(leftS, seconds => (seconds - leftS[leftS.Length / 2]) * 1e12);
        }

        Chart NewChart(string title) => new(title, "Frequency (GHz)", "Delay from centre (ps)", leastSpan: 1e-4, height: 220);
        Chart both = NewChart("Delay left after the equalizer");
        both.Line("with the splice", gigahertz, LeftPs(design.Run), Chart.Palette[0]);
        both.Line("without", gigahertz, LeftPs(design.UnsplicedRun), Chart.Alarm, isDashed: true);
        Chart magnified = NewChart("With the splice, magnified");
        magnified.Line(null, gigahertz, LeftPs(design.Run), Chart.Palette[0]);
        return [both.Render(), magnified.Render()];
    }
}
