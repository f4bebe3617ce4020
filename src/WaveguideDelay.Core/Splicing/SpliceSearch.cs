using WaveguideDelay.Guides;

namespace WaveguideDelay.Splicing;

/// <summary>Fills up the named splice sizes from the catalog, and ranks the designs.</summary>
internal static class SpliceSearch
{
    /// <summary>Every design that reaches the new length, the best first.</summary>
    public static SpliceDesign[] Ranked(SpliceRequest request, Waveguide[] named)
    {
        IEnumerable<SpliceDesign> designs = Candidates(request, named)
            .Where(candidate => candidate.Equations.Reaches(request.NewLength.Si))
            .Select(candidate => SpliceDesign.For(request, candidate.Sizes, candidate.Equations));

        // The most guide kept is the shortest splice.
        return designs
            .OrderBy(WorstStatus)
            .ThenBy(MainError)
            .ThenBy(CurvatureError)
            .ThenByDescending(design => design.KeptLengthM)
            .ToArray();
    }

    /// <summary>The choices of sizes that have a solution, whatever lengths it reaches.</summary>
    public static IEnumerable<(Waveguide[] Sizes, SpliceEquations Equations)> Candidates(SpliceRequest request, Waveguide[] named)
    {
        foreach (Waveguide[] sizes in Choices(request, named))
        {
            SpliceEquations? equations = SpliceEquations.For(request, sizes);
            if (equations is not null)
            {
                yield return (sizes, equations);
            }
        }
    }

    private static IEnumerable<Waveguide[]> Choices(SpliceRequest request, Waveguide[] named)
    {
        Waveguide[] largestFirst = Catalog.All
            .Where(size => IsSingleMode(size, request))
            .OrderBy(size => size.Limits.CutoffHz)
            .ToArray();
        if (request.MatchCurvature && named.Length == 0)
        {
            return Pairs(largestFirst);
        }

        return largestFirst.Select(size => named.Append(size).ToArray());
    }

    private static bool IsSingleMode(Waveguide size, SpliceRequest request) =>
        size.Limits.StatusAt(request.FrequencyHz, request.BandwidthHz ?? 0) is GuideStatus.Ok or GuideStatus.OutOfBand;

    private static IEnumerable<Waveguide[]> Pairs(Waveguide[] sizes)
    {
        for (int first = 0; first < sizes.Length; first++)
        {
            for (int second = first + 1; second < sizes.Length; second++)
            {
                yield return [sizes[first], sizes[second]];
            }
        }
    }

    // Puts sizes within their recommended band first.
    private static GuideStatus WorstStatus(SpliceDesign design) =>
        design.Sizes.Max(size => size.Limits.StatusAt(design.Request.FrequencyHz));

    // The delay left across the band, or with no band the slope error, rounded so that exact designs tie.
    private static double MainError(SpliceDesign design) =>
        design.Request.BandwidthHz is null ? Math.Round(Math.Abs(design.SlopeError), 9) : design.ResidualS;

    private static double CurvatureError(SpliceDesign design) =>
        design.Request.MatchCurvature ? 0 : Math.Abs(design.Change.CurvatureSPerHz2);
}
