using System.Runtime.CompilerServices;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>A lower limit, an upper limit or both, on a quantity within a band. Times are in seconds.</summary>
internal sealed record LimitLine(LimitQuantity Quantity, Band Band, double? Lower, double? Upper)
{
    /// <summary>How much the limits rise from the band's start, where they are Lower and Upper, to its stop. A sloping line always has a start and a stop.</summary>
    public double Rise { get; init; }

    /// <summary>Whether the user gave the limit with no unit, and so may have meant another quantity.</summary>
    public bool IsBare { get; init; }

    /// <summary>If this is set, the limit holds over any band of this width within <see cref="Band"/>.</summary>
    public double? WindowHz { get; init; }

    /// <summary>The lab's expanded uncertainty of the quantity under this limit. Null where none was stated.</summary>
    public double? Uncertainty { get; init; }

    /// <summary>Words that follow the limit, led by a space. Nothing where there is no window.</summary>
    public string WindowPhrase => WindowHz is { } widthHz ? $" in any {Words.Frequency(widthHz)}" : "";

    /// <summary>Half of the room between two limits, or the size of a single one.</summary>
    public double Size => (Upper - Lower) / 2 ?? Math.Abs(Upper ?? Lower ?? 0);

    /// <summary>The acceptance limit: with a guard band, each side moves inwards by the uncertainty.</summary>
    public LimitLine ForAcceptance(bool hasGuardBand)
    {
        double guard = hasGuardBand ? Uncertainty.GetValueOrDefault() : 0;
        return this with { Lower = Lower + guard, Upper = Upper - guard };
    }

    public static LimitLine Within(LimitQuantity quantity, double size) => new(quantity, default, -size, size);

    /// <summary>The one line that a single number stands for, by the quantity's <see cref="LimitSide"/>.</summary>
    public static LimitLine FromParameter(LimitQuantity quantity, Quantity limit)
    {
        if (quantity.Side == LimitSide.Both)
        {
            return Within(quantity, limit.Si);
        }

        LimitLine line = quantity.Side == LimitSide.Lower ? new(quantity, default, limit.Si, null) : new(quantity, default, null, limit.Si);
        return line with { IsBare = limit.IsBare };
    }

    /// <summary>How far a value is inside the nearer limit; negative outside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Margin(double value)
    {
        double aboveLower = Lower.HasValue ? value - Lower.GetValueOrDefault() : double.PositiveInfinity;
        double belowUpper = Upper.HasValue ? Upper.GetValueOrDefault() - value : double.PositiveInfinity;
        return Math.Min(aboveLower, belowUpper);
    }

    /// <summary>The limits of a sloping line at one frequency, as a level line.</summary>
    public LimitLine At(double frequencyHz)
    {
        if (Rise == 0)
        {
            return this;
        }

        double startHz = Band.StartHz.GetValueOrDefault();
        double spanHz = Band.StopHz.GetValueOrDefault() - startHz;
        double risen = spanHz > 0 ? Rise * (frequencyHz - startHz) / spanHz : 0;
        return this with { Lower = Lower + risen, Upper = Upper + risen, Rise = 0 };
    }

    public LimitCheck Check(PartData part)
    {
        if (WindowHz is { } widthHz)
        {
            return SlidingWindow.Check(this, widthHz, part);
        }

        Measurand measurand = Band.IsOpen || Quantity.IsCurve ? part.Measure(Quantity) : Quantity.Measure(part, Band);
        if (measurand.WhyMissing is { } why)
        {
            return Unmet(why);
        }

        return measurand.Curve is null ? Check(measurand.Value) : Check(measurand.Curve);
    }

    [MethodImpl(HotLoop.Optimised)]
    public LimitCheck Check(Series whole)
    {
        Series series = whole.IsContinuous ? whole.Across(Band) : whole;
        IndexRange range = Band.RangeIn(series.FrequenciesHz);
        if (range.Count == 0)
        {
            return Unmet("no point lies there");
        }

        int worst = range.Start;
        double leastMargin = double.PositiveInfinity;
        int outside = 0;
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        for (int i = range.Start; i < range.End; i++)
        {
            double margin = At(series.FrequenciesHz[i]).Margin(series.Values[i]);
            lowest = Math.Min(lowest, series.Values[i]);
            highest = Math.Max(highest, series.Values[i]);
            outside += margin >= 0 ? 0 : 1;
            if (margin < leastMargin)
            {
                worst = i;
                leastMargin = margin;
            }
        }

        double value = series.Values[worst];
        double atHz = series.FrequenciesHz[worst];
        var check = new LimitCheck(this, value, atHz, null) { Lowest = lowest, Highest = highest };
        if (outside == 0)
        {
            return check;
        }

        string failure = At(atHz).Describe(value, $" at {Words.Frequency(atHz, 6)}");
        string count = series.IsContinuous ? "" : $" ({Words.Count(outside)} of {Words.Count(range.Count, "point")} outside)";
        return check with { Failure = failure + count };
    }

    /// <summary>Checks a figure that is one number for the whole band.</summary>
    public LimitCheck Check(double value) => new(this, value, double.NaN, Margin(value) >= 0 ? null : Describe(value, Band.Phrase));

    /// <summary>The least margin of any point, if each may move by its allowance.</summary>
    [MethodImpl(HotLoop.Optimised)]
    public double LeastMargin(Series series, double[] allowances)
    {
        IndexRange range = Band.RangeIn(series.FrequenciesHz);
        double least = double.PositiveInfinity;
        for (int i = range.Start; i < range.End; i++)
        {
            least = Math.Min(least, At(series.FrequenciesHz[i]).Margin(series.Values[i]) + allowances[i]);
        }

        return least;
    }

    /// <summary>The margin of the mean value, which noise hardly moves.</summary>
    public double MarginOfMean(Series series)
    {
        IndexRange range = Band.RangeIn(series.FrequenciesHz);
        return At(series.FrequenciesHz.MeanOf(range)).Margin(series.Values.MeanOf(range));
    }

    public LimitCheck Unmet(string why) => new(this, double.NaN, double.NaN, $"{Quantity.Label}{Band.Phrase} has no data under its limit: {why}");

    /// <summary>A failure in words.</summary>
    /// <param name="where">Words that follow the value, led by a space.</param>
    public string Describe(double value, string where)
    {
        string excess = double.IsInfinity(value) ? "far" : Quantity.Show(-Margin(value), 3);
        string found = $"{Quantity.Label} is {Quantity.Show(value)}{where}, {excess}";
        return value > Upper
            ? $"{found} above the limit of {Quantity.Show(Upper.Value, 7)}"
            : $"{found} below the limit of {Quantity.Show(Lower ?? 0, 7)}";
    }
}
