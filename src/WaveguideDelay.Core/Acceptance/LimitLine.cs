using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>A lower limit, an upper limit or both, on a quantity within a band. Times are in seconds.</summary>
internal sealed record LimitLine(Judged Judged, Band Band, double? Lower, double? Upper)
{
    /// <summary>How much the limits rise from the band's start, where they are Lower and Upper, to its stop. A line that slopes has both ends.</summary>
    public double Rise { get; init; }

    /// <summary>Whether the user gave the limit with no unit, and so may have meant another quantity.</summary>
    public bool IsBare { get; init; }

    public static LimitLine Within(Judged judged, double size) => new(judged, default, -size, size);

    /// <summary>How far a value is inside the nearer limit; negative outside.</summary>
    public double Margin(double value) => Math.Min(value - Lower ?? double.PositiveInfinity, Upper - value ?? double.PositiveInfinity);

    public LimitCheck Check(Series series)
    {
        (int start, int count) = Band.RangeIn(series.FrequenciesHz);
        if (count == 0)
        {
            return Unmet("no point lies there");
        }

        int worst = start;
        double leastMargin = double.PositiveInfinity;
        int outside = 0;
        for (int i = start; i < start + count; i++)
        {
            double margin = Margin(series.Values[i]);
            outside += margin >= 0 ? 0 : 1;
            (worst, leastMargin) = margin < leastMargin ? (i, margin) : (worst, leastMargin);
        }

        double value = series.Values[worst];
        double atHz = series.FrequenciesHz[worst];
        return new LimitCheck(this, value, atHz, outside == 0 ? null : Describe(value, $" at {Words.Frequency(atHz, 6)}") + $" ({outside} of {Words.Count(count, "point")} outside)");
    }

    /// <summary>Checks a figure that is one number for the whole band.</summary>
    public LimitCheck Check(double value, string whyNone) =>
        double.IsNaN(value) ? Unmet(whyNone) : new LimitCheck(this, value, double.NaN, Margin(value) >= 0 ? null : Describe(value, Band.Phrase));

    public LimitCheck Unmet(string why) => new(this, double.NaN, double.NaN, $"{Judged.Label}{Band.Phrase} has no data under its limit: {why}");

    private string Describe(double value, string where) => value > Upper
        ? $"{Judged.Label} is {Judged.Show(value)}{where}, {Judged.Show(-Margin(value), 3)} above the limit of {Judged.Show(Upper.Value, 7)}"
        : $"{Judged.Label} is {Judged.Show(value)}{where}, {Judged.Show(-Margin(value), 3)} below the limit of {Judged.Show(Lower ?? 0, 7)}";
}

/// <summary>The value nearest to a limit or furthest past it, and the failure in words if there is one.</summary>
internal sealed record LimitCheck(LimitLine Limit, double Value, double FrequencyHz, string? Failure);

/// <summary>Values on a sorted grid.</summary>
internal sealed record Series(double[] FrequenciesHz, double[] Values);
