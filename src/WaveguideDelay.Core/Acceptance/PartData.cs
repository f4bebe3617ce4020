using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Acceptance;

/// <summary>What the <see cref="LimitQuantities"/> of one part are measured from. What the data or the plan does not give is null.</summary>
/// <param name="Measurement">As it was measured, with no correction.</param>
internal sealed record PartData(TestPlan Plan, WaveguideMeasurement Measurement, MeasuredSweep Sweep)
{
    public const string NoErrorFit = "it takes four frequencies, and an aperture of half the band at most";

    /// <summary>The points that have a phase, even where they are too few for a delay.</summary>
    public PhasePoints? Phases { get; private init; }

    public DelayTrace? Delay { get; private init; }

    /// <summary>The channel at the sweep's points, through the plan's aperture.</summary>
    public ApertureShape Points { get; private init; } = new(Sweep, null);

    /// <summary>What the limits on the delay and on its error read. They keep the aperture.</summary>
    public IChannelShape Pointwise { get => field ?? Points; private init; }

    /// <summary>What the limits on the channel's shape read: the fit, unless an aperture was chosen or the points do not settle it.</summary>
    public IChannelShape Shape { get => field ?? Points; private init; }

    public bool IsShapeFitted => Shape is FittedShape;

    public PhaseNoise? Noise { get; private init; }

    /// <summary>A warning that a reflection is too weak to be that of a short at the far end.</summary>
    public string? NoShort { get; private init; }

    /// <summary>Whether a loss that is taken from a reflection is the run's.</summary>
    public FarEnd FarEnd { get; private init; } = new();

    /// <summary>Whether the magnitude is to be taken as the run's loss.</summary>
    public bool HasLoss { get; private init; }

    /// <summary>Null unless a limit is on the reflections along the run, as locating them takes time.</summary>
    public ReflectionSurveys? Reflections { get; private init; }

    public CancellationToken Cancellation { get; private init; }

    /// <summary>The same part with every delay read from the fit, settled or not. Null where there is no fit.</summary>
    public PartData? AsFitted => Cache.AsFitted ??= Fitted is { } fitted ? WithShapes(fitted, fitted) : null;

    /// <summary>The same part with all the ripple that its single steps could stand for.</summary>
    public PartData WithRippleOfSingleSteps => Cache.BySteps ??= WithShapes(new ApertureShape(Sweep, Delay!.WithRippleOfSingleSteps(Noise)), Shape);

    /// <summary>The gaps in the whole sweep.</summary>
    public Band[] Gaps => Cache.Gaps ??= Segments.Gaps(Measurement.GridHz);

    /// <summary>Null unless only the difference from a golden part is known, and not the part's own delay.</summary>
    public Measurand? WithoutOwnDelay => Delay is { Phase.HasKnownDelay: false }
        ? Measurand.Missing($"the sweep is too coarse to tell the golden part's own delay. {GoldenPart.CoarseAdvice}")
        : null;

    /// <summary>Why a parabola could not be fitted to the channel's delay.</summary>
    public string WhyNoFit => WithoutOwnDelay?.WhyMissing ?? NoErrorFit;

    public string WhyNoMagnitude => Sweep.Trace.HasMagnitude && Sweep.Equalizer is { MagnitudesDb: null }
        ? "the equalizer's file has no magnitude"
        : "the file has no magnitude";

    private FittedShape? Fitted => (Cache.Fitted ??= new(() => ChannelFit.Of(this))).Value;

    private Lazy<SlopeError?>? SlopeFit { get; init; }

    private SharedCache Cache { get; init; } = new();

    private Dictionary<LimitQuantity, Measurand> Measured { get; init; } = [];

    /// <summary>A delay or a loss that no limit asks for is left out where it would mean nothing.</summary>
    public static PartData FromSweep(WaveguideMeasurement measurement, MeasuredSweep sweep, TestPlan plan, CancellationToken cancellation)
    {
        bool limitsDelay = plan.Needs(DataNeeded.Delay);
        bool limitsLoss = plan.Needs(DataNeeded.Loss);
        string? noShort = plan.Model is null && !limitsLoss ? null : FarEnd.DescribeIfNoShort(sweep, plan.Model);

        // With no model, nothing tells a short beyond a lossy run from a poor load.
        bool crossesTheRun = !sweep.Parameter.IsReflection || (plan.Model is not null && noShort is null);
        bool showsLoss = limitsLoss || crossesTheRun;
        bool hasUsablePhase = sweep.HasDelay && !sweep.HasUnusableReferencePhase;
        bool usesPhase = limitsDelay || (plan.HasStandard && showsLoss && hasUsablePhase);
        PhasePoints? phases = usesPhase ? sweep.PhasesAbove(plan.Model?.Limits.CutoffHz ?? double.NegativeInfinity) : null;
        PhaseTrace? phase = phases is null ? null : plan.Unwrap(sweep, phases, cancellation);
        FarEnd farEnd = showsLoss ? FarEnd.Check(sweep, plan.Model, phase, cancellation) : new FarEnd();
        var part = new PartData(plan, measurement, sweep)
        {
            Cancellation = cancellation,
            Phases = phases,
            NoShort = noShort,
            FarEnd = farEnd,
            HasLoss = showsLoss && farEnd.WhyNot is null,
            Reflections = plan.Needs(DataNeeded.Reflections) ? new ReflectionSurveys(sweep, plan, cancellation) : null,
        };

        bool showsDelay = limitsDelay || (crossesTheRun && phase?.Status == UnwrapStatus.Reliable);
        return (phase is null || !showsDelay ? part : part.WithDelay(phase)).WithFitIfNeeded();
    }

    /// <summary>A limit's band, with the data's edge in place of an open end. Some point must lie in the sweep's band.</summary>
    public Band BandJudgedBy(LimitLine limit) => limit.Band.Or(Sweep.Covered!.Value);

    public bool ReadsFitFor(LimitQuantity quantity) => IsShapeFitted && quantity.IsChannelShape;

    /// <summary>The fit that a quantity reads, or would read with no aperture. Null where there is none.</summary>
    public SampledResponse? FittedFor(LimitQuantity quantity) => quantity.IsOfError(Plan) ? Fitted?.Error : Fitted?.Channel;

    public bool IsFitSettledFor(LimitQuantity quantity) => FittedFor(quantity)?.IsSettled(inDelay: quantity.Has(DataNeeded.Delay)) == true;

    /// <summary>A quantity over the whole band. It is measured once, however many limits, figures and plots use it.</summary>
    public Measurand Measure(LimitQuantity quantity)
    {
        if (!Measured.TryGetValue(quantity, out Measurand? measurand))
        {
            measurand = quantity.Measure(this, default);
            Measured[quantity] = measurand;
        }

        return measurand;
    }

    public SlopeError? SlopeFitIn(Band band) => band.IsOpen || Delay is null ? SlopeFit?.Value : SlopeError.Fit(Delay.Phase, band);

    /// <summary>The standard errors of a fit's terms, in SI. They are NaN where the noise is not known.</summary>
    public (double Linear, double Parabolic) StandardErrorsOf(DelayRipple? fit) =>
        fit is null || Noise is null || Delay is null ? (double.NaN, double.NaN) : fit.TermErrors(Delay.Apertures, Noise.InFitRad);

    private PartData WithDelay(PhaseTrace phase)
    {
        var delay = DelayTrace.FromPhase(phase, Plan.Aperture);
        return this with
        {
            Delay = delay,
            Points = new ApertureShape(Sweep, delay),
            SlopeFit = new(() => SlopeError.Fit(phase, default)),

            // A gate smooths the noise, so that the differences between points no longer show it.
            Noise = Sweep.Gate is null ? PhaseNoise.Estimate(phase, [Sweep.ResampledThru?.Noise, Sweep.Equalizer?.AtPoints.Noise]) : null,
        };
    }

    // A fit takes time, so a part that has no limit on its shape gets none.
    private PartData WithFitIfNeeded()
    {
        LimitQuantity[] onShape = [.. Plan.Quantities.Where(quantity => quantity.IsChannelShape)];
        bool readsFit = Plan.Aperture == Aperture.Default && onShape.Length > 0 && onShape.All(IsFitSettledFor);
        return readsFit ? WithShapes(Points, Fitted!) : this;
    }

    private PartData WithShapes(IChannelShape pointwise, IChannelShape shape) => this with { Pointwise = pointwise, Shape = shape, Measured = [] };

    /// <summary>What is worked out once for a part, and shared by the copies that read its shape in other ways.</summary>
    private sealed class SharedCache
    {
        public Lazy<FittedShape?>? Fitted { get; set; }

        public PartData? AsFitted { get; set; }

        public PartData? BySteps { get; set; }

        public Band[]? Gaps { get; set; }
    }
}
