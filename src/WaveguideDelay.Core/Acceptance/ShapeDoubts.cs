using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>Says where a limit is met by the figure that was read, but the part's own response breaks it or could.</summary>
internal static class ShapeDoubts
{
    // A doubt of less than this share of a limit is left to the lab's uncertainty.
    private const double NotableShare = 0.05;

    // A part that has failed is told of a hidden ripple only if it is this share of the limit, as a remedy is sized by the figure.
    private const double NotableShareOfFailure = 0.25;

    // The step that is advised has this many points to each period of an echo's ripple.
    private const double StepsToAPeriod = 4;

    /// <summary>The first doubt of each quantity.</summary>
    public static IEnumerable<string?> Describe(PartData part, LimitCheck[] checks, bool hasPassed) => checks
        .Where(check => check.HasData && (check.Limit.Quantity.IsChannelShape || (hasPassed && check.Limit.Quantity is ApertureDelayQuantity)))
        .GroupBy(check => check.Limit.Quantity)
        .Select(ofQuantity => ofQuantity.Select(check => Describe(part, check, hasPassed)).FirstOrDefault(doubt => doubt is not null))
        .Distinct();

    /// <summary>How far the noise may have moved a figure that was read from the fit.</summary>
    public static double NoiseIn(LimitLine limit, PartData part) =>
        MostChangeBy(part.FittedFor(limit.Quantity)!.ErrorIn(limit.Band), limit, part);

    private static string? Describe(PartData part, LimitCheck check, bool hasPassed)
    {
        part.Cancellation.ThrowIfCancellationRequested();
        LimitLine limit = check.Limit;
        if (!limit.Quantity.IsChannelShape)
        {
            return IsMetBetweenTheApertures(limit, part) ? null : DescribeHidden(part, check, CheckOfFit(part, check), hasPassed);
        }

        LimitCheck? ofFit = CheckOfFit(part, check);
        string? hidden = DescribeHidden(part, check, ofFit, hasPassed);
        if (hidden is not null || !hasPassed)
        {
            // An echo that is aliased to a slow ripple can also fail a good part.
            return hidden ?? (ofFit is { Margin: < 0 } ? DescribeCoarseStep(ofFit, part) : DescribeFailureOfAperture(part, check, ofFit));
        }

        return DescribeGap(limit, part) ?? DescribeUnsettled(limit, part, ofFit) ?? DescribeCoarseStep(ofFit!, part) ?? DescribeNoise(ofFit!, part);
    }

    // Null where there is no fit.
    private static LimitCheck? CheckOfFit(PartData part, LimitCheck check)
    {
        if (part.ReadsFitFor(check.Limit.Quantity))
        {
            return check;
        }

        return part.AsFitted is { } fitted && check.Limit.Check(fitted) is { HasData: true } ofFit ? ofFit : null;
    }

    // This quick test spares most parts the fit.
    private static bool IsMetBetweenTheApertures(LimitLine limit, PartData part) =>
        MarginToAccept(limit.Check(part.WithRippleOfSingleSteps), part) >= 0;

    private static double MarginToAccept(LimitCheck check, PartData part) =>
        check.Margin - (part.Plan.HasGuardBand ? check.Limit.Uncertainty.GetValueOrDefault() : 0);

    private static string? DescribeHidden(PartData part, LimitCheck check, LimitCheck? ofFit, bool hasPassed)
    {
        LimitQuantity quantity = check.Limit.Quantity;
        if (ofFit is null || MarginToAccept(ofFit, part) >= 0)
        {
            return null;
        }

        if (check.Failure is not null && check.Margin - ofFit.Margin <= NotableShareOfFailure * check.Limit.Size)
        {
            return null;
        }

        string reading = ReadingOf(part, quantity);
        if (!part.IsFitSettledFor(quantity))
        {
            return $"the points do not settle the response between them, and {reading} may hide some of it. A curve through them has a "
                + $"{quantity.LabelInSentence} of {quantity.Show(ofFit.Value, 3)}, so the part may be worse than its figure. Sweep with more points.";
        }

        string lead = hasPassed ? "the part passes only because " : "";
        string cause = part.FittedFor(quantity)!.HasEcho ? "is too coarse to see the ripple of an echo" : "hides some of its response";
        string broken = ofFit.Margin < 0 ? "breaks its limit" : "is within its guard band";
        return $"{lead}{reading} {cause}. In its fitted response, the {quantity.LabelInSentence} is {quantity.Show(ofFit.Value, 3)}, "
            + $"and {broken}{check.Limit.WindowPhrase}.";
    }

    // A few apertures can fold a fast ripple into the terms.
    private static string? DescribeFailureOfAperture(PartData part, LimitCheck check, LimitCheck? ofFit)
    {
        LimitQuantity quantity = check.Limit.Quantity;
        return ofFit is not null && check is { Margin: < 0, MayBeNoise: false } && part.IsFitSettledFor(quantity)
            ? $"the {quantity.LabelInSentence} fails only as it is read through {ReadingOf(part, quantity)}. "
                + $"In the fitted response it is {quantity.Show(ofFit.Value, 3)}."
            : null;
    }

    private static string ReadingOf(PartData part, LimitQuantity quantity) =>
        part.Delay is { IsAsSaved: false } && quantity.Has(DataNeeded.Delay) ? $"the aperture of {part.Plan.Aperture}" : "the step";

    // Windows that lie within separate channels, with no band given, ask nothing of the gap between those.
    private static string? DescribeGap(LimitLine limit, PartData part)
    {
        Band judged = part.BandJudgedBy(limit);
        bool asksForAll = !limit.Band.IsOpen || !part.Plan.Selection.Band.IsOpen;
        foreach (Band gap in part.Gaps)
        {
            bool isJudged = asksForAll || !(limit.WindowHz < gap.StopHz - gap.StartHz);
            if (isJudged && gap.Overlaps(judged))
            {
                return $"the sweep has a gap{gap.Phrase}, where nothing rules out a breach of the limits on the channel's shape.";
            }
        }

        return null;
    }

    private static string? DescribeUnsettled(LimitLine limit, PartData part, LimitCheck? ofFit)
    {
        if (part.WithoutOwnDelay is not null && limit.Quantity.Has(DataNeeded.Delay))
        {
            return $"the step is too coarse to tell the run's delay, or to see the ripple of an echo between its ends. {GoldenPart.CoarseAdvice}.";
        }

        if (ofFit is null || !part.FittedFor(limit.Quantity)!.HasEnoughPoints)
        {
            return "the sweep, or a file that is used with it, has too few points with a signal to settle the response between them. "
                + "So the limits on the channel's shape are judged only at the points. Sweep with more points.";
        }

        return part.IsFitSettledFor(limit.Quantity)
            ? null
            : "the response has a feature that is only a point or two wide, so the points do not settle it, and the part may be worse than "
                + "its figures. Sweep with more points.";
    }

    private static string? DescribeCoarseStep(LimitCheck ofFit, PartData part)
    {
        LimitLine limit = ofFit.Limit;
        UnseenEcho? echo = part.FittedFor(limit.Quantity)!.UnseenEchoesIn(limit.Band)
            .FirstOrDefault(unseen => CouldDecide(ofFit, MostChangeBy(ResponseError.OfEcho(unseen.MostSize, unseen.DelayS), limit, part), part));
        return echo is null
            ? null
            : $"the step of {Words.Frequency(echo.StepHz, 3)} is too coarse to see the ripple of an echo between the run's ends, whose period is "
                + $"{Words.Frequency(1 / echo.DelayS, 3)}. Use a step of {Words.Frequency(1 / echo.DelayS / StepsToAPeriod, 2)} or less.";
    }

    private static string? DescribeNoise(LimitCheck ofFit, PartData part)
    {
        LimitQuantity quantity = ofFit.Limit.Quantity;
        double mostChange = NoiseIn(ofFit.Limit, part);
        return CouldDecide(ofFit, mostChange, part)
            ? $"the noise and the step could hide {quantity.Show(mostChange, 2)} of {quantity.LabelInSentence}, which is enough to break its limit. "
                + "Use more averaging, or more points."
            : null;
    }

    private static bool CouldDecide(LimitCheck ofFit, double mostChange, PartData part) =>
        mostChange > Math.Abs(MarginToAccept(ofFit, part)) && mostChange > NotableShare * ofFit.Limit.Size;

    private static double MostChangeBy(ResponseError error, LimitLine limit, PartData part)
    {
        Band band = part.BandJudgedBy(limit);
        double mostChange = limit.Quantity.MostChangeBy(error, limit.WindowHz ?? (band.StopHz - band.StartHz).GetValueOrDefault());
        return limit.Quantity.Has(DataNeeded.Loss) ? mostChange / part.Sweep.Passes : mostChange;
    }
}
