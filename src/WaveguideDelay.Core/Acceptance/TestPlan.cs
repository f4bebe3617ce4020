using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>What a part is judged by.</summary>
/// <param name="Model">Only the limits on errors need one. Beside a golden part, it only guides the unwrapping.</param>
/// <param name="LimitSource">The limit file's name and hash, for the report.</param>
internal sealed record TestPlan(WaveguideRun? Model, SweepSelection Selection, Aperture Aperture, IReadOnlyList<LimitLine> Limits, string? LimitSource = null)
{
    /// <summary>A measured part that replaces the model for delay and phase.</summary>
    public WaveguideMeasurement? Golden { get; init; }

    /// <summary>Whether a part must be inside each limit by that limit's uncertainty to pass.</summary>
    public bool HasGuardBand { get; init; }

    /// <summary>An earlier sweep of the same run. Null unless a limit is on the growth of its reflections.</summary>
    public WaveguideMeasurement? Baseline { get; private init; }

    /// <summary>Whether there is a model or a golden part to compare the delay with.</summary>
    public bool HasStandard => Model is not null || Golden is not null;

    /// <summary>A golden part bears only on the limits that compare with it.</summary>
    public bool HasUnusedGolden => Golden is not null && !Quantities.Any(quantity => quantity.UsesStandard(this));

    /// <summary>Whether the ripple is that of the delay error. Behind an equalizer, or with nothing to compare with, it is the channel's.</summary>
    public bool HasErrorRipple => HasStandard && Selection.Corrections.Equalizer is null;

    public IEnumerable<LimitQuantity> Quantities => Limits.Select(limit => limit.Quantity).Distinct();

    public bool LimitsOnlyMatch => Quantities.All(IsOfMatch);

    /// <summary>The measurements that are used beside the part's own.</summary>
    public IEnumerable<WaveguideMeasurement> OtherFiles =>
        Selection.Corrections.Files.Append(Golden ?? Baseline).OfType<WaveguideMeasurement>();

    /// <summary>Whether a quantity is read from reflections alone, at the ports or along the run.</summary>
    public static bool IsOfMatch(LimitQuantity quantity) => quantity.Needs == DataNeeded.Match || quantity.Has(DataNeeded.Reflections);

    public bool Needs(DataNeeded need) => Limits.Any(limit => limit.Quantity.Has(need));

    /// <summary>The same plan with a measurement as its golden part, its baseline or both, as its limits need.</summary>
    public TestPlan ComparedWith(WaveguideMeasurement? other)
    {
        TestPlan plan = this with { Golden = other };
        return Needs(DataNeeded.Baseline) ? plan with { Baseline = other, Golden = plan.HasUnusedGolden ? null : other } : plan;
    }

    /// <param name="advice">How the caller's user can give one.</param>
    public static void RefuseNoLimit(IReadOnlyList<LimitLine> limits, string advice = "Give at least one.")
    {
        if (limits.Count == 0)
        {
            throw new WaveguideException(ErrorId.NoLimit, $"There is no limit, so there can be no verdict. {advice}");
        }
    }

    /// <summary>What to take from a file, and a warning where that is not what the user might expect.</summary>
    public (SweepSelection Selection, string? Warning) SelectionFor(WaveguideMeasurement measurement)
    {
        SweepSelection selection = Selection with { Parameter = Selection.Parameter ?? ReflectionInPlaceOfTransmission(measurement), Model = Model };
        if (StartClearOfCutoffHz(measurement) is not { } startHz)
        {
            return (selection, null);
        }

        double firstHz = Array.Find(measurement.GridHz, new Band(startHz, null).Holds);
        string warning = $"the sweep starts below cutoff, so it is judged from {Words.Frequency(firstHz)} up. Give -Start to choose another band.";
        return (selection with { Band = new Band(startHz, Selection.Band.StopHz) }, warning);
    }

    /// <summary>Unwraps a sweep against the golden part or the model. Null where no point has a phase.</summary>
    public PhaseTrace? Unwrap(MeasuredSweep sweep, PhasePoints phases, CancellationToken cancellation)
    {
        if (phases.Points.Count == 0)
        {
            return null;
        }

        return Golden is null ? PhaseTrace.Unwrap(sweep, phases, Model, cancellation) : GoldenPart.UnwrapAgainst(sweep, phases, Golden, cancellation);
    }

    /// <summary>The band to judge, where the user left an end open and a gate cannot serve the sweep to that end. Otherwise null.</summary>
    public Band? BandWithinGate(MeasuredSweep sweep)
    {
        Band asked = Selection.Band;
        bool hasOpenEnd = asked.StartHz is null || asked.StopHz is null;
        return hasOpenEnd && sweep.UnservedByGate is not null && !LimitsOnlyMatch
            ? new Band(asked.StartHz ?? sweep.FrequenciesHz[0], asked.StopHz ?? sweep.FrequenciesHz.Last())
            : null;
    }

    // A run into its antenna is often saved as a two-port that has only S11. Its match can be judged all the same.
    private PortPair? ReflectionInPlaceOfTransmission(WaveguideMeasurement measurement)
    {
        if (!LimitsOnlyMatch)
        {
            return null;
        }

        PortPair[] measured = [.. measurement.PortPairs.Where(pair => pair.IsReflection && measurement.MeasuredTraceOf(pair) is not null)];

        // Reflections are located from one port, so that is the parameter that is judged.
        if (!Needs(DataNeeded.Match) && measured.Length > 0)
        {
            return measured.OrderBy(pair => pair.From).First();
        }

        bool hasTransmission = measurement.MeasuredTraceOf(MeasuredSweep.DefaultParameter(measurement)) is not null;
        return !hasTransmission && measured.Length == 1 ? measured[0] : null;
    }

    // Unless the user gave a start, a sweep from below cutoff is judged from the guide's band up.
    private double? StartClearOfCutoffHz(WaveguideMeasurement measurement)
    {
        if (Model is null || Selection.Band.StartHz is not null || measurement.StartHz > Model.Limits.CutoffHz)
        {
            return null;
        }

        double cutoffHz = Model.Limits.CutoffHz;
        double clearHz = Model.Limits.ClearOfCutoffHz;
        double firstHz = Array.Find(measurement.GridHz, f => f >= clearHz * (1 - Band.SameFrequency) && f > cutoffHz);
        if (firstHz == 0 || firstHz > Selection.Band.StopHz)
        {
            return null;
        }

        // Coax is clear of its cutoff at any frequency above 0 Hz.
        return Math.Max(clearHz, Math.Min(firstHz, cutoffHz + 1));
    }
}
