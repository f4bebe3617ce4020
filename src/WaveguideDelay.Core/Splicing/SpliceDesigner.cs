using WaveguideDelay.Guides;
using WaveguideDelay.Units;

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
            throw new WaveguideException(Fault.InvalidSplice, $"Matching the curvature takes two splice sizes, one larger and one smaller, not {named.Length}.");
        }

        double tapersM = 2 * needed * request.TaperLengthM;
        if (tapersM > request.NewLength.Si)
        {
            throw new WaveguideException(
                Fault.InvalidSplice,
                $"The {2 * needed} tapers take {request.Show(tapersM)}, more than the new length of {request.Show(request.NewLength.Si)}. Use a shorter taper length.");
        }

        if (named.Length < needed)
        {
            return Search(request, named) is { Length: > 0 } found ? found : throw NothingFound(request, named);
        }

        SpliceEquations equations = SpliceEquations.For(request, named) ?? throw new WaveguideException(
            Fault.InvalidSplice,
            $"{Names([request.Guide, .. named])} do not all differ in slope at {Words.Frequency(request.FrequencyHz)}, so one cannot make up for another. {Alternatives(request)}");
        return equations.Reaches(request.NewLength.Si) ? [new SpliceDesign(request, named, equations)] : throw new WaveguideException(
            Fault.SpliceOutOfReach,
            $"A new length of {request.Show(request.NewLength.Si, Decimals(request, equations))} is out of reach: {Reach(request, named, equations)}. {Alternatives(request)}");
    }

    // Sizes within their recommended band first; then the least delay left across the band, or with no band
    // the least slope error and the least curvature error; then the shortest splice.
    private static SpliceDesign[] Search(SpliceRequest request, Waveguide[] named) =>
    [
        .. Candidates(request, named)
            .Where(candidate => candidate.Equations.Reaches(request.NewLength.Si))
            .Select(candidate => new SpliceDesign(request, candidate.Sizes, candidate.Equations))
            .OrderBy(design => design.Sizes.Max(size => size.Limits.StatusAt(request.FrequencyHz)))
            .ThenBy(design => request.BandwidthHz is null ? Math.Round(Math.Abs(design.SlopeError), 9) : design.ResidualS)
            .ThenBy(design => request.MatchCurvature ? 0 : Math.Abs(design.Change.CurvatureSPerHz2))
            .ThenByDescending(design => design.KeptLengthM),
    ];

    private static IEnumerable<(Waveguide[] Sizes, SpliceEquations Equations)> Candidates(SpliceRequest request, Waveguide[] named)
    {
        Waveguide[] usable = [.. Catalog.All
            .Where(size => size.Limits.StatusAt(request.FrequencyHz, request.BandwidthHz ?? 0) <= GuideStatus.OutOfBand)
            .OrderBy(size => size.Limits.CutoffHz)];
        IEnumerable<Waveguide[]> choices = request.MatchCurvature && named.Length == 0
            ? usable.SelectMany((larger, i) => usable.Skip(i + 1).Select(smaller => new[] { larger, smaller }))
            : usable.Select(size => named.Append(size).ToArray());
        foreach (Waveguide[] sizes in choices)
        {
            if (SpliceEquations.For(request, sizes) is { } equations)
            {
                yield return (sizes, equations);
            }
        }
    }

    private static WaveguideException NothingFound(SpliceRequest request, Waveguide[] named)
    {
        string[] reaches = [.. Candidates(request, named)
            .Where(candidate => candidate.Equations.MaxNewLengthM > candidate.Equations.MinNewLengthM)
            .Select(candidate => Reach(request, candidate.Sizes, candidate.Equations))];
        return new WaveguideException(
            Fault.SpliceOutOfReach,
            $"A new length of {request.Show(request.NewLength.Si)} is out of reach of every catalog size that is single-mode across the band"
            + $"{(reaches.Length > 0 ? ": " : "")}{string.Join("; ", reaches)}.{CoaxAdvice(request)}");
    }

    private static string Reach(SpliceRequest request, Waveguide[] sizes, SpliceEquations equations)
    {
        string Show(double lengthM) => request.Show(lengthM, Decimals(request, equations));
        string reach =
            equations.MaxNewLengthM < equations.MinNewLengthM ? "reaches no length; " + (request.TaperLengthM > 0 ? "try shorter tapers" : "try one larger and one smaller size")
            : double.IsInfinity(equations.MaxNewLengthM) ? $"reaches {Show(equations.MinNewLengthM)} or more"
            : $"reaches {Show(equations.MinNewLengthM)} to {Show(equations.MaxNewLengthM)}";
        return $"a splice of {Names(sizes)} {reach}";
    }

    // More decimals where rounding would show the refused length as the end of the range.
    private static int Decimals(SpliceRequest request, SpliceEquations equations)
    {
        double missM = Math.Min(Math.Abs(request.NewLength.Si - equations.MinNewLengthM), Math.Abs(request.NewLength.Si - equations.MaxNewLengthM));
        return missM is > 0 and < 0.003 ? Math.Min(6, (int)Math.Ceiling(Math.Log10(0.003 / missM))) : 0;
    }

    private static string Alternatives(SpliceRequest request) => Search(request, []) is { Length: > 0 } found
        ? $"These would do: {string.Join("; ", found.Select(design => Names(design.Sizes)))}."
        : $"No catalog size that is single-mode across the band would do.{CoaxAdvice(request)}";

    private static string CoaxAdvice(SpliceRequest request) => request.NewLength.Si > request.EqualizedRun().LengthM && !request.MatchCurvature
        ? " Coax (New-Waveguide -Cutoff 0) reaches any longer length."
        : "";

    private static string Names(IEnumerable<Waveguide> guides) => Words.List(guides.Select(guide => guide.Name));
}
