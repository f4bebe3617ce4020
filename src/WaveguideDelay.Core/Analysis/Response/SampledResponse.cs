using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A fitted response, with any equalizer's, sampled from edge to edge of a band so finely that the samples stand for it.</summary>
/// <param name="equalizer">It counts once for each of the passes.</param>
/// <param name="narrowestHz">The width of the narrowest window that will be read.</param>
internal sealed class SampledResponse(FittedResponse part, EqualizerResponse? equalizer, int passes, Band band, double narrowestHz)
{
    // A parabola through this many samples has the terms and the ripple of the continuous one within 0.5 %.
    private const int SamplesInWindow = 64;

    // However narrow a window is, a step of the sweep is cut into at most this many parts for its sake.
    private const int MostPartsOfStep = 16;

    // Two splines through a lone point differ by 1.7 % of the variation and 2.2 % of the ripple that they give it.
    private const double MostUnsettledShare = 0.012;
    private const double MostUnsettledShareOfRipple = 0.018;

    // No specification notices less than these.
    private const double NegligibleNp = 1e-4;
    private const double NegligibleS = 1e-13;

    public Series DelayS => field ??= Grid with { Values = Samples.DelayS };

    public Series LagRad => field ??= JoinedAcrossNarrowGaps(Grid with { Values = Samples.LagRad });

    public Series MagnitudeDb => field ??= Grid with { Values = Samples.MagnitudeDb };

    /// <summary>The step that the finest feature needs.</summary>
    public double ResolutionHz => Segments.Min(segment => Math.Min(segment.EchoResolutionHz(), segment.SplineSamplesHz().Steps().Lowest()));

    public bool HasEnoughPoints => Responses.All(response => response.HasEnoughPointsIn(band));

    /// <summary>False where the equalizer has every point of the part's, but lacks some of the band between or beyond them.</summary>
    public bool IsServedByEqualizer => equalizer is null || !Array.Exists(Samples.LagRad, double.IsNaN);

    public bool HasEcho => Segments.Any(segment => segment.DelayCurve.Echoes.Length > 0);

    private IEnumerable<FittedResponse> Responses => equalizer is null ? [part] : [part, equalizer.Response];

    private IEnumerable<FittedSegment> Segments => Responses.SelectMany(response => response.SegmentsIn(band));

    private Parabola? WholeTerms => field ??= FitTerms(default);

    private Series Grid => field ??= MakeGrid();

    private ResponseSamples Samples => field ??= equalizer is null
        ? part.At(Grid.FrequenciesHz)
        : part.At(Grid.FrequenciesHz).Plus(passes, equalizer.Response.At(Grid.FrequenciesHz));

    /// <summary>
    /// Whether the points decide the response between them. Around a feature that is only a point or two wide they do not, and
    /// a spline would overshoot it.
    /// </summary>
    public bool IsSettled(bool inDelay)
    {
        if (!HasEnoughPoints)
        {
            return false;
        }

        (double DelayS, double MagnitudeNp)[] unsettled = [.. Segments.Select(segment => segment.UnsettledIn(band))];
        if (!inDelay)
        {
            double variationNp = MagnitudeDb.Values.PeakToPeak() / Physics.DecibelsPerNeper;
            return unsettled.All(most => most.MagnitudeNp <= Math.Max(NegligibleNp, MostUnsettledShare * variationNp));
        }

        double rippleS = TermsIn(default)?.Residuals.PeakToPeak() ?? 0;
        return unsettled.All(most => most.DelayS <= Math.Max(NegligibleS, MostUnsettledShareOfRipple * rippleS));
    }

    /// <summary>The parabola through the delay, evenly across a band. Null where no sample lies in it.</summary>
    public Parabola? TermsIn(Band within) => within.IsOpen ? WholeTerms : FitTerms(within);

    private Parabola? FitTerms(Band within)
    {
        // The samples beside a narrow gap stand for it too, so that the weights stay even across the band.
        Series delay = (DelayS with { Segments = LagRad.Segments }).Across(within);
        double[] frequenciesHz = delay.FrequenciesHz;
        return frequenciesHz.Length < 4
            ? null
            : ParabolaFitter.ToMeans(delay.Values, frequenciesHz, widthsHz: null, delay.Weights(), frequenciesHz[0] + (frequenciesHz.Span() / 2));
    }

    /// <summary>The standard errors that the part's noise gives the linear and the parabolic term across the band. Zero for a saved delay.</summary>
    public (double Linear, double Parabolic) StandardErrorsOfTerms()
    {
        double[] frequenciesHz = Grid.FrequenciesHz;
        double centreHz = frequenciesHz[0] + (frequenciesHz.Span() / 2);
        (double[] linear, double[] parabolic) = ParabolaFitter.WeightsOfMeans(frequenciesHz, widthsHz: null, Grid.Weights(), centreHz);
        double ErrorOf(double[] weights) => Math.Sqrt(part.SegmentsIn(band).Sum(segment =>
        {
            IndexRange range = segment.Band.RangeIn(frequenciesHz);
            return Math.Pow(segment.StandardErrorOfDelays(frequenciesHz.Slice(range), weights.Slice(range)), 2);
        }));

        return (ErrorOf(linear), ErrorOf(parabolic));
    }

    public ResponseError ErrorIn(Band within)
    {
        Band judged = within.Or(band);
        return part.ErrorIn(judged).Plus(passes, equalizer?.Response.ErrorIn(judged) ?? default);
    }

    public IEnumerable<UnseenEcho> UnseenEchoesIn(Band within) =>
        Responses.Select(response => response.UnseenEchoIn(within.Or(band))).OfType<UnseenEcho>();

    // Whole turns across a gap are not known, but its phase is. Where the gap is narrower than the segments beside it, they are
    // joined by the turns that their delay implies. Any other count would only take the phase further from a line.
    private static Series JoinedAcrossNarrowGaps(Series lag)
    {
        (double[] frequenciesHz, double[] lagRad, int[] numbers) = (lag.FrequenciesHz, [.. lag.Values], [.. lag.Segments]);
        foreach (IndexRange after in IndexRange.SplitByLabel(lag.Segments).Skip(1))
        {
            (double lowHz, double highHz) = (frequenciesHz[after.Start - 1], frequenciesHz[after.Start]);
            double riseBeforeRad = lag.Values[after.Start - 1] - lag.At(lowHz - (highHz - lowHz));
            double riseAfterRad = lag.At(highHz + (highHz - lowHz)) - lag.Values[after.Start];
            double missingRad = ((riseBeforeRad + riseAfterRad) / 2) - (lagRad[after.Start] - lagRad[after.Start - 1]);
            double turnsRad = Physics.TurnRad * Math.Round(missingRad / Physics.TurnRad);
            if (!(Math.Abs(missingRad - turnsRad) < Math.PI / 2 && Math.Abs(riseAfterRad - riseBeforeRad) < Physics.TurnRad))
            {
                continue;
            }

            for (int i = after.Start; i < after.End; i++)
            {
                (lagRad[i], numbers[i]) = (lagRad[i] + turnsRad, numbers[after.Start - 1]);
            }
        }

        return lag with { Values = lagRad, Segments = numbers };
    }

    // Each knot of a spline asks for samples around it, and the echoes and the narrowest window for samples everywhere.
    private Series MakeGrid()
    {
        FittedSegment[] segments = [.. part.SegmentsIn(band)];
        double meanStepHz = segments.Sum(segment => segment.FrequenciesHz.Span()) / part.Phase.Points.Count;
        double ofWindowHz = Math.Max(narrowestHz / SamplesInWindow, meanStepHz / MostPartsOfStep);
        double stepHz = Math.Min(ofWindowHz, Segments.Min(segment => segment.EchoResolutionHz()));
        double[] ofSplinesHz = [.. Segments.SelectMany(segment => segment.SplineSamplesHz().Concat(segment.FewPointsHz))];
        Array.Sort(ofSplinesHz);
        double[][] pieces = Array.ConvertAll(segments, segment =>
        {
            Band own = band.Within(segment.Band);
            (double startHz, double stopHz) = (own.StartHz!.Value, own.StopHz!.Value);
            double[] anchorsHz = [startHz, .. ofSplinesHz.Slice(own.RangeIn(ofSplinesHz)).Where(f => f > startHz && f < stopHz), stopHz];
            return anchorsHz.Subdivided(widthHz => (int)Math.Ceiling(widthHz / stepHz));
        });
        double[] frequenciesHz = [.. pieces.SelectMany(piece => piece)];
        int[] numbers = [.. pieces.SelectMany((piece, number) => Enumerable.Repeat(number, piece.Length))];
        return new Series(frequenciesHz, frequenciesHz, numbers) { IsContinuous = true };
    }
}
