using WaveguideDelay.Guides;

namespace WaveguideDelay.Splicing;

/// <summary>Designs a splice with named sizes, or searches the catalog, and says why when none can be built.</summary>
internal static class SpliceDesigner
{
    /// <summary>One design, or the ranked results of a search where fewer sizes are named than the design needs.</summary>
    public static SpliceDesign[] Design(SpliceRequest request, Waveguide[] named)
    {
        StatusText.RefuseCutoff([request.Guide, .. named], request.FrequencyHz, request.BandwidthHz ?? 0);
        int needed = request.MatchCurvature ? 2 : 1;
        if (named.Length > needed)
        {
            throw SpliceRefusals.TooManySizes(named.Length);
        }

        int tapers = 2 * needed;
        if (tapers * request.TaperLengthM > request.NewLength.Si)
        {
            throw SpliceRefusals.TapersTooLong(request, tapers);
        }

        if (named.Length == needed)
        {
            return [DesignWith(request, named)];
        }

        SpliceDesign[] found = SpliceSearch.Ranked(request, named);
        if (found.Length == 0)
        {
            throw SpliceRefusals.NothingFound(request, named);
        }

        return found;
    }

    private static SpliceDesign DesignWith(SpliceRequest request, Waveguide[] sizes)
    {
        SpliceEquations? equations = SpliceEquations.For(request, sizes);
        if (equations is null)
        {
            throw SpliceRefusals.TooAlike(request, sizes);
        }

        if (!equations.Reaches(request.NewLength.Si))
        {
            throw SpliceRefusals.OutOfReach(request, sizes, equations);
        }

        return SpliceDesign.For(request, sizes, equations);
    }
}
