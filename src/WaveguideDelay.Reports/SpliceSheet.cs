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
        return Html($"""
            <section class="sheet"><h2>{Title(request)}</h2>
            <div class="banner">{WhatToCut(design)} Add <b>{Added(design)}</b>.</div>
            {Page.Warnings(Warnings(design))}{RunDrawing.Render(design.Run, request.Guide)}{Parts(design)}{Figures(design)}
            <div class="plots">{Plots(design)}</div></section>
            """);
    }

    public static string Kept(SpliceDesign design) => $"{design.Request.Show(design.KeptLengthM)} of {design.Request.Guide.Name}";

    public static string Added(SpliceDesign design)
    {
        SpliceRequest request = design.Request;
        var items = new List<string>();
        for (int i = 0; i < design.Sizes.Length; i++)
        {
            items.Add($"{request.Show(design.SplicedLengthM(i))} of {design.Sizes[i].Name}");
        }

        if (request.HasTapers)
        {
            Quantity taper = request.TaperLength.GetValueOrDefault();
            items.Add($"{2 * design.Sizes.Length} tapers of {Words.Length(taper.Si, taper.Unit)}");
        }

        return Words.List(items);
    }

    public static string Percent(double share) => Words.Number(Math.Round(100 * share, 6), 3) + " %";

    public static IEnumerable<string> Warnings(SpliceDesign design) => design.Run.Guides
        .Select(guide => StatusText.Describe([guide], design.Request.FrequencyHz, design.Request.BandwidthHz ?? 0))
        .OfType<string>()
        .Concat(design.Cautions().Select(caution => caution.Text));

    private static string Title(SpliceRequest request)
    {
        string newRun = $"{request.Guide.Name} at {Words.Frequency(request.FrequencyHz)}: {request.Show(request.NewLength.Si)}";
        if (request.OriginalLengthM.HasValue)
        {
            return $"{newRun}, from {request.Show(request.OriginalLengthM.Value)}";
        }

        double slopeNsPerGHz = request.TargetSlopeSPerHz.GetValueOrDefault() * 1e18;
        return $"{newRun}, with a slope of {Words.Number(slopeNsPerGHz, 7)} ns/GHz";
    }

    private static string WhatToCut(SpliceDesign design)
    {
        SpliceRequest request = design.Request;
        double removedM = design.RemovedLengthM;
        string keptLength = request.Show(design.KeptLengthM);
        if (removedM > 0)
        {
            return $"Take out {request.Show(removedM)} of {request.Guide.Name}, which leaves {keptLength}.";
        }

        if (removedM < 0)
        {
            return $"Lengthen the {request.Guide.Name} by {request.Show(-removedM)}, to {keptLength}.";
        }

        return $"Use {Kept(design)}.";
    }

    private static Markup Parts(SpliceDesign design) =>
        Page.Table(textColumns: 2, ["Item", "Part", "Length", "In millimetres"], design.Run.Sections.Select(PartRow));

    private static string[] PartRow(RunSection section, int index) =>
    [
        $"{index + 1}",
        section.TaperTo is null ? section.Waveguide.Name : $"Taper, {section.Waveguide.Name} to {section.TaperTo.Name}",
        Words.Length(section.LengthM, section.Length.Unit),
        Words.Length(section.LengthM, Unit.Millimetre),
    ];

    private static Markup Figures(SpliceDesign design)
    {
        SpliceRequest request = design.Request;
        string DelayLeft(double seconds) =>
            $"{Words.Time(seconds, 3)} across {Words.Frequency(request.BandwidthHz ?? 0)}, "
            + $"against {Words.Time(design.UncompensatedResidualS, 3)} with no splice";
        string Ripple(double seconds) =>
            $"{Words.Time(seconds, 3)} peak to peak, for a VSWR of {Words.Number(request.TransitionVswr ?? 1)}";

        return Page.Facts(
        [
            ("Status", design.Status.ToString()),
            ("Slope error", IfAny(design.SlopeError, Percent)),
            ("Delay left, peak to peak", IfAny(design.ResidualS, DelayLeft)),
            ("Mismatch ripple", IfAny(design.MismatchRippleS, Ripple)),
            ("Change in delay", Words.Time(design.Change.DelayS)),
            ("Change in loss", IfAny(design.Change.LossNp, Decibels)),
            ("Margin to a second mode", IfAny(design.ModeMarginHz, hz => Words.Frequency(hz, 3))),
            ("Stock increment", request.IncrementM.HasValue ? request.Show(request.IncrementM.Value) : ""),
            ("Lengths within reach", Reach(design)),
            ("Run", design.Run.ToString()),
        ]);
    }

    private static string IfAny(double value, Func<double, string> show) => Page.OrDash(value, show, dash: "");

    private static string Decibels(double nepers) => Words.Number(nepers * Physics.DecibelsPerNeper, 3) + " dB";

    private static string Reach(SpliceDesign design)
    {
        string shortest = design.Request.Show(design.Equations.MinNewLengthM);
        double longestM = design.Equations.MaxNewLengthM;
        return double.IsInfinity(longestM) ? $"{shortest} or more" : $"{shortest} to {design.Request.Show(longestM)}";
    }

    private static IEnumerable<Markup> Plots(SpliceDesign design)
    {
        double centreHz = design.Request.FrequencyHz;
        double clearanceHz = centreHz - Math.Max(design.Run.Limits.CutoffHz, design.Request.Guide.Limits.CutoffHz);
        double bandwidthHz = design.Request.BandwidthHz ?? Math.Min(DefaultBandShare * centreHz, clearanceHz);
        double[] bandHz = design.Band(bandwidthHz);
        double[] gigahertz = Chart.Scaled(bandHz, 1e-9);
        double[] splicedPs = PicosecondsFromCentre(design.DelayLeftS(design.Run, bandHz));
        double[] unsplicedPs = PicosecondsFromCentre(design.DelayLeftS(design.UnsplicedRun, bandHz));

        Chart both = NewChart("Delay left after the equalizer");
        both.Line("with the splice", gigahertz, splicedPs, Chart.Palette[0]);
        both.Line("without", gigahertz, unsplicedPs, Chart.Alarm, isDashed: true);
        Chart magnified = NewChart("With the splice, magnified");
        magnified.Line(null, gigahertz, splicedPs, Chart.Palette[0]);
        return [both.Render(), magnified.Render()];
    }

    private static double[] PicosecondsFromCentre(double[] delaysS)
    {
        double centreS = delaysS[delaysS.Length / 2];
        return Array.ConvertAll(delaysS, seconds => (seconds - centreS) * 1e12);
    }

    private static Chart NewChart(string title) =>
        new(title, "Frequency (GHz)", "Delay from centre (ps)", leastSpan: 1e-4, height: 220);
}
