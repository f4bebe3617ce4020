using WaveguideDelay.Units;

namespace WaveguideDelay.Splicing;

/// <summary>What the builder of a splice should know, apart from its status. Each kind is worth saying once.</summary>
internal static class SpliceCautions
{
    public static IEnumerable<(string Kind, string Text)> For(SpliceDesign design)
    {
        (string Kind, string? Text)[] cautions =
        [
            ("butt", ButtJoints(design)),
            ("taper", design.Tapers.WhyUnknown),
            ("ripple", RippleOutweighsSaving(design)),
            ("stock", StockRoundsToNothing(design)),
            ("label", LabelledSectionGoes(design)),
        ];
        foreach ((string kind, string? text) in cautions)
        {
            if (text is not null)
            {
                yield return (kind, text);
            }
        }
    }

    private static string ThisSplice(SpliceDesign design) =>
        $"With {Words.List(design.Sizes.Select(size => size.Name))} at {design.Request.Show(design.Request.NewLength.Si)}";

    private static string? ButtJoints(SpliceDesign design)
    {
        SpliceRequest request = design.Request;
        bool ignoresTransitions = request.BandwidthHz.HasValue && !request.HasTapers && request.TransitionVswr is null;
        if (!ignoresTransitions || design.Insert is null)
        {
            return null;
        }

        const string LeftOut = "The delay error leaves out the ripple from the changes of size";
        if (request.Guide.IsRectangular && design.Sizes.All(size => size.IsRectangular))
        {
            return $"{LeftOut}, and butt joints can add more than the splice saves. "
                + "Add tapers with -MinReturnLoss 40dB or -TaperLength, or give -TransitionVswr.";
        }

        return $"{LeftOut}, which can be more than the splice saves. Give the VSWR of the adapters or tapers as -TransitionVswr.";
    }

    private static string? RippleOutweighsSaving(SpliceDesign design)
    {
        double savedS = Math.Max(0, design.UncompensatedResidualS - design.ResidualS);
        if (design.RippleS > savedS)
        {
            return $"{ThisSplice(design)}, mismatch ripple of {Words.Time(design.RippleS, 3)} outweighs the "
                + $"{Words.Time(savedS, 3)} that the splice saves. Use better transitions, or do not splice.";
        }

        return null;
    }

    private static string? StockRoundsToNothing(SpliceDesign design)
    {
        SpliceRequest request = design.Request;
        bool lacksASize = Enumerable.Range(0, design.Sizes.Length).Any(size => design.SplicedLengthM(size) == 0);
        bool missesSlope = Math.Abs(design.SlopeError) > 1e-9;
        if (request.IncrementM.HasValue && lacksASize && missesSlope)
        {
            return $"{ThisSplice(design)}, stock of {request.ShowIncrement()} rounds a spliced length to zero, "
                + $"and leaves the slope {Words.Number(100 * design.SlopeError, 3)} % off. Use a smaller increment.";
        }

        return null;
    }

    // To shorten the longest section is what anyone would expect, whatever its label.
    private static string? LabelledSectionGoes(SpliceDesign design)
    {
        string[] labels = design.Cuts
            .Where((cut, order) => order > 0 || cut.KeptM == 0)
            .Select(cut => cut.Section.Label)
            .OfType<string>()
            .ToArray();
        if (labels.Length == 0)
        {
            return null;
        }

        return $"{ThisSplice(design)}, so much {design.Request.Guide.Name} comes out that {Words.List(labels.Select(Words.Quote))} "
            + "must be cut or removed. If that cannot be done, cut another size, or splice in one that differs more.";
    }
}
