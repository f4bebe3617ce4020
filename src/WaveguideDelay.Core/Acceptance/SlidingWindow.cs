using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>Checks a limit that must hold over any band of a given width.</summary>
internal sealed class SlidingWindow
{
    // The window moves by this share of its width, so each point is visited about a hundred times, however many points there are.
    private const double SlideShare = 0.01;

    // A fitted ripple may be faster than that slide, so the few worst windows are then moved in parts of a slide each way.
    private const int WindowsRefined = 6;
    private const int MostPartsOfSlide = 8;

    private const int FewestPoints = 5;

    private readonly LimitLine _limit;
    private readonly PartData _part;
    private readonly Series _grid;
    private readonly double _widthHz;
    private readonly double _firstHz;
    private readonly double _lastHz;

    private SlidingWindow(LimitLine limit, PartData part, Band judged, double widthHz)
    {
        (_limit, _part, _widthHz) = (limit, part, widthHz);
        _grid = part.Sweep.AsSeries(part.Sweep.FrequenciesHz);
        _firstHz = judged.StartHz.GetValueOrDefault();
        _lastHz = Math.Max(_firstHz, judged.StopHz.GetValueOrDefault() - widthHz);
    }

    /// <summary>The check of the worst window.</summary>
    /// <param name="limit">The data covers its band.</param>
    public static LimitCheck Check(LimitLine limit, double widthHz, PartData part)
    {
        Band judged = part.BandJudgedBy(limit);
        return judged.Holds(judged.StartHz.GetValueOrDefault() + widthHz)
            ? new SlidingWindow(limit, part, judged, widthHz).Worst()
            : limit.Unmet($"the window of {Words.Frequency(widthHz)} is wider than the band{judged.Phrase}");
    }

    private LimitCheck Worst()
    {
        double resolutionHz = _part.Shape.ResolutionHzOf(_limit.Quantity.IsOfError(_part.Plan));
        double slideHz = Math.Max(SlideShare * _widthHz, resolutionHz);
        Band[] segments = [.. _grid.Slice(_limit.Band.RangeIn(_grid.FrequenciesHz)).Split().Select(segment => Band.Spanning(segment.FrequenciesHz))];
        var checks = new List<LimitCheck>();
        if (AddChecks(Starts(segments, slideHz), checks) is { } lackingData)
        {
            return lackingData;
        }

        if (UnjudgedOf(segments, checks) is { } unjudged)
        {
            return _limit.Unmet($"the sweep's segment{unjudged.Phrase} is narrower than the window of {Words.Frequency(_widthHz)}");
        }

        int parts = _part.IsShapeFitted ? (int)Math.Min(MostPartsOfSlide, slideHz / resolutionHz) : 1;
        double[] shiftsHz = [.. Enumerable.Range(1 - parts, (2 * parts) - 1).Where(i => i != 0).Select(i => slideHz * i / parts)];
        IEnumerable<double> worstStartsHz = checks.OrderBy(check => check.Margin).Take(WindowsRefined).Select(StartOf);
        double[] nearbyHz = [.. worstStartsHz.SelectMany(startHz => shiftsHz.Select(shiftHz => startHz + shiftHz))];
        return AddChecks(nearbyHz.Where(IsValidStart), checks) ?? WorstOf(checks);
    }

    private static double StartOf(LimitCheck check) => check.Limit.Band.StartHz.GetValueOrDefault();

    // The first window that has no data ends the search, and its check is returned.
    private LimitCheck? AddChecks(IEnumerable<double> startsHz, List<LimitCheck> checks)
    {
        foreach (double startHz in startsHz)
        {
            _part.Cancellation.ThrowIfCancellationRequested();
            LimitCheck check = CheckOne(_limit with { Band = new Band(startHz, startHz + _widthHz), WindowHz = null });
            if (!check.HasData)
            {
                return check with { Limit = _limit, Failure = $"{check.Failure} (the limit holds{_limit.WindowPhrase})" };
            }

            checks.Add(check);
        }

        return null;
    }

    private LimitCheck WorstOf(List<LimitCheck> checks)
    {
        if (checks.OrderBy(check => check.Margin).FirstOrDefault() is not { } worst)
        {
            return _limit.Unmet("no point lies there");
        }

        return worst with
        {
            Limit = _limit,
            WorstWindow = worst.Limit.Band,
            Failure = worst.Failure is null ? null : worst.Failure + _limit.WindowPhrase,
            Lowest = checks.Min(check => check.Lowest),
            Highest = checks.Max(check => check.Highest),
        };
    }

    private LimitCheck CheckOne(LimitLine inWindow)
    {
        int points = inWindow.Band.RangeIn(_grid.FrequenciesHz).Count;
        return points < FewestPoints
            ? inWindow.Unmet($"a window takes {FewestPoints} points, and this has {points}. Sweep with more points")
            : inWindow.Check(_part);
    }

    // Evenly spaced starts, and those that put the window against either end of a segment. No time is spent within a gap.
    private IEnumerable<double> Starts(Band[] segments, double slideHz)
    {
        double slides = Math.Max(1, Math.Ceiling((_lastHz - _firstHz) / slideHz));
        double evenSlideHz = Math.Max((_lastHz - _firstHz) / slides, double.Epsilon);
        IEnumerable<double> EvenlyIn(Band segment, int number)
        {
            double first = number == 0 ? 0 : Math.Ceiling((segment.StartHz!.Value - _firstHz) / evenSlideHz);
            double last = Math.Min(slides, (segment.StopHz!.Value - _firstHz) / evenSlideHz);
            for (double slide = first; slide <= last; slide++)
            {
                yield return slide == slides ? _lastHz : _firstHz + (slide * evenSlideHz);
            }
        }

        IEnumerable<double> atEnds = segments.SelectMany(segment => new[] { segment.StartHz!.Value, segment.StopHz!.Value - _widthHz });
        return segments.SelectMany(EvenlyIn).Concat(atEnds.Where(startHz => startHz > _firstHz && startHz < _lastHz)).Where(IsValidStart);
    }

    private Band? UnjudgedOf(Band[] segments, List<LimitCheck> checks)
    {
        double[] startsHz = [.. checks.Select(StartOf).OrderBy(startHz => startHz)];
        bool IsReached(Band segment)
        {
            int before = startsHz.CountLeading(startHz => startHz < segment.StopHz);
            return before > 0 && startsHz[before - 1] + _widthHz > segment.StartHz;
        }

        return segments.Where(segment => !IsReached(segment)).Select(segment => (Band?)segment).FirstOrDefault();
    }

    private bool IsValidStart(double startHz) => startHz >= _firstHz && startHz <= _lastHz && !IsInGap(startHz) && !IsInGap(startHz + _widthHz);

    private bool IsInGap(double edgeHz) =>
        edgeHz > _grid.FrequenciesHz[0] && edgeHz < _grid.FrequenciesHz[_grid.FrequenciesHz.Length - 1] && double.IsNaN(_grid.At(edgeHz));
}
