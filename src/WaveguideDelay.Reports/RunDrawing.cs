using WaveguideDelay.Units;
using static WaveguideDelay.Reports.Markup;

namespace WaveguideDelay.Reports;

/// <summary>A run from above. Lengths are to one scale, and widths to another, as a run is a thousand times longer than it is wide.</summary>
internal static class RunDrawing
{
    private const double Left = 14;
    private const double Span = 932;
    private const double AxisY = 62;
    private const double WidestHalf = 24;
    private const double CoaxHalf = 5;
    private const double LetterWidth = 7.5;
    private const double NumberWidth = 16;

    public static Markup Render(WaveguideRun run, Waveguide kept)
    {
        double lowestCutoffHz = run.Guides.Where(guide => !guide.IsCoaxial).Select(guide => guide.Limits.CutoffHz).DefaultIfEmpty(1).Min();
        double Half(Waveguide guide) => guide.IsCoaxial ? CoaxHalf : WidestHalf * lowestCutoffHz / guide.Limits.CutoffHz;
        var shapes = new List<Markup>();
        double x = Left;
        double numberX = double.NegativeInfinity;
        foreach ((RunSection section, int number) in run.Sections.Select((section, i) => (section, i + 1)))
        {
            double end = x + (Span * section.LengthM / run.LengthM);
            double middle = (x + end) / 2;
            (double near, double far) = (Half(section.Waveguide), Half(section.TaperTo ?? section.Waveguide));
            string fill = section.TaperTo is not null ? "#D5DAE0" : section.Waveguide.IsSameAs(kept) ? "#BFE0F4" : "#F8D98F";
            string label = $"{section.Waveguide.Name}, {Words.Length(section.LengthM, section.Length.Unit)}";

            // Short neighbours push their numbers aside, and a leader joins each to its part.
            numberX = Math.Max(numberX + NumberWidth, Math.Min(middle, Left + Span - (NumberWidth * (run.Sections.Count - number))));
            shapes.Add(Html($"""
                <polygon points="{x:F1},{AxisY - near:F1} {end:F1},{AxisY - far:F1} {end:F1},{AxisY + far:F1} {x:F1},{AxisY + near:F1}" fill="{fill}" stroke="{Chart.Ink}"/>
                <path d="M{numberX:F1} 20L{middle:F1} {AxisY - ((near + far) / 2):F1}" stroke="#8A949E"/><text x="{numberX:F1}" y="15" font-weight="bold">{number}</text>
                """));
            if (section.TaperTo is null && label.Length * LetterWidth < end - x)
            {
                shapes.Add(Html($"<text x=\"{middle:F1}\" y=\"{(near > 9 ? AxisY + 5 : AxisY + 22):F1}\">{label}</text>"));
            }

            x = end;
        }

        return Html($"""
            <figure><figcaption>The new run <span class="key">lengths to scale, widths enlarged</span></figcaption>
            <svg viewBox="0 0 960 126" role="img" aria-label="The new run, to scale" text-anchor="middle" style="font-size:13px">{shapes}
            <path d="M{Left} 94v14m0-7h{Span}m0-7v14" stroke="#566270" fill="none"/><text x="480" y="119">{Words.Length(run.LengthM, run.LengthUnit)} overall</text></svg></figure>
            """);
    }
}
