using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The value nearest to a limit or furthest past it, and the failure in words if there is one.</summary>
internal sealed record LimitCheck(LimitLine Limit, double Value, double FrequencyHz, string? Failure)
{
    public bool HasData => !double.IsNaN(Value);

    /// <summary>The lowest value under the limit, at any point or in any window.</summary>
    public double Lowest { get; init; } = Value;

    /// <summary>The highest value under the limit, at any point or in any window.</summary>
    public double Highest { get; init; } = Value;

    /// <summary>Null unless the limit is on the reflections along the run, and they could be located.</summary>
    public CheckedReflections? Reflections { get; init; }

    /// <summary>Whether the failure says that noise may have caused it.</summary>
    public bool MayBeNoise { get; init; }

    /// <summary>The band that the value is from, where the limit has a window.</summary>
    public Band? WorstWindow { get; init; }

    /// <summary>The limit over the band that the value is from, with no window left to move.</summary>
    public LimitLine LimitInWorstWindow => WorstWindow is { } window ? Limit with { Band = window, WindowHz = null } : Limit;

    /// <summary>The limit as it stands where the value is.</summary>
    public LimitLine LimitThere => HasData ? Limit.At(FrequencyHz) : Limit;

    public double Margin => LimitThere.Margin(Value);

    /// <summary>The margin as a share of the limit. It ranks limits over different windows, whose sizes may differ greatly.</summary>
    public double MarginShare => Margin / Math.Abs(Limit.Margin(0));

    /// <summary>A limit that has no uncertainty gives only Pass or Fail.</summary>
    public Conformity Conformity
    {
        get
        {
            double uncertainty = Limit.Uncertainty ?? 0;
            if (Failure is null || FailsOnlyTheGuardBand)
            {
                return Margin < uncertainty ? Conformity.ConditionalPass : Conformity.Pass;
            }

            return Margin < 0 && -Margin <= uncertainty ? Conformity.ConditionalFail : Conformity.Fail;
        }
    }

    /// <summary>Whether the value is inside the limit, and fails only because it is within the guard band.</summary>
    public bool FailsOnlyTheGuardBand { get; private init; }

    /// <summary>The check of a quantity that failed by most, or passed by least. Null for a quantity with no limit.</summary>
    public static LimitCheck? Worst(IEnumerable<LimitCheck> checks, LimitQuantity quantity)
    {
        LimitCheck[] own = [.. checks.Where(check => check.Limit.Quantity == quantity)];
        bool hasWindows = own.Any(check => check.Limit.WindowHz is not null);
        return own
            .OrderBy(check => check.Failure is null)
            .ThenByDescending(check => check.Conformity)
            .ThenBy(check => hasWindows ? check.MarginShare : check.Margin)
            .FirstOrDefault();
    }

    /// <summary>The same check under a guard band, which fails a conditional pass.</summary>
    public LimitCheck WithGuardBand()
    {
        if (Conformity != Conformity.ConditionalPass)
        {
            return this;
        }

        LimitQuantity quantity = Limit.Quantity;
        string where = double.IsNaN(FrequencyHz) ? Reflections?.WorstPlace + LimitInWorstWindow.Band.Phrase : $" at {Words.Frequency(FrequencyHz, 6)}";
        bool isNearerUpper = LimitThere.Upper - Value <= Margin;
        double level = (isNearerUpper ? LimitThere.Upper : LimitThere.Lower).GetValueOrDefault();
        string failure = $"{quantity.Label} is {quantity.Show(Value)}{where}, only {quantity.Show(Margin, 3)} inside the limit of "
            + $"{quantity.Show(level, 7)}{Limit.WindowPhrase}, and so within the guard band of {quantity.Show(Limit.Uncertainty.GetValueOrDefault(), 7)}";
        return this with { Failure = failure, FailsOnlyTheGuardBand = true };
    }
}
