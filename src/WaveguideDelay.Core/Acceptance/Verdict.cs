using WaveguideDelay.Measurements;

namespace WaveguideDelay.Acceptance;

/// <summary>
/// The verdict on one part. It passes only if every limit was checked against data and met. NaN means "does not apply".
/// It holds no measurement, so that a lot's data can be freed.
/// </summary>
/// <param name="Path">Null for a live sweep that was not saved.</param>
internal sealed record Verdict(string? Path, IReadOnlyList<string> Failures)
{
    public string Name { get; init; } = Path?.Split('/', System.IO.Path.DirectorySeparatorChar).Last() ?? "";

    public bool Passed => Failures.Count == 0;

    public string? Serial { get; init; }

    public string? Sha256 { get; init; }

    public IReadOnlyList<string> Comments { get; init; } = [];

    public Provenance Provenance { get; init; } = Provenance.Unknown;

    /// <summary>Null for a part that could not be judged.</summary>
    public TestPlan? Plan { get; init; }

    public DecisionRule Rule { get; init; }

    /// <summary>The worst of its checks, or Fail if the data itself is at fault. Null where no limit has an uncertainty.</summary>
    public Conformity? Conformity
    {
        get
        {
            if (!Rule.StatesUncertainty)
            {
                return null;
            }

            bool failsOnData = Failures.Count > Checks.Count(check => check.Failure is not null);
            return failsOnData ? Acceptance.Conformity.Fail : Checks.Max(check => check.Conformity);
        }
    }

    public PortPair? Parameter { get; init; }

    /// <summary>As text that -Aperture accepts.</summary>
    public string? Aperture { get; init; }

    /// <summary>One of the <see cref="ShapeMethods"/>. Null for a part that could not be judged.</summary>
    public string? ShapeMethod { get; init; }

    /// <summary>The worst value of each quantity in the whole band. Empty for a part that could not be judged.</summary>
    public IReadOnlyDictionary<LimitQuantity, double> Figures { get; init; } = new Dictionary<LimitQuantity, double>();

    /// <summary>The curves that show the limited quantities.</summary>
    public IReadOnlyDictionary<LimitQuantity, Series> Curves { get; init; } = new Dictionary<LimitQuantity, Series>();

    /// <summary>The delay of the model or the golden part, to plot beside the part's.</summary>
    public Series? ModelDelay { get; init; }

    public IReadOnlyList<LimitCheck> Checks { get; init; } = [];

    /// <summary>Null unless the part failed on match or ripple, and no limit of its <see cref="Checks"/> has located its reflections.</summary>
    public FaultDiagnosis? Faults { get; init; }

    /// <summary>They include the warnings from reading the files.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether the phase could not be unwrapped for sure, so that the figures which come from it may be far off.</summary>
    public bool DelayInDoubt { get; init; }

    public double StartHz { get; init; } = double.NaN;

    public double StopHz { get; init; } = double.NaN;

    /// <summary>The rms noise of the delay, at the aperture that was used.</summary>
    public double DelayNoiseS { get; init; } = double.NaN;

    /// <summary>For a report that is sent out: the file is named without its folders.</summary>
    public IEnumerable<string> FailuresByName => Failures.Select(failure => string.IsNullOrEmpty(Path) ? failure : failure.Replace(Path, Name));

    /// <summary>A part that could not be judged fails, so that its lot does not look as though all of it passed.</summary>
    public static Verdict NotJudged(string? path, WaveguideException error) => new(path, ["Not judged: " + error.Message.TrimEnd('.')]);

    public static Verdict NotJudged(WaveguideMeasurement part, WaveguideException error) =>
        NotJudged(part.Path, error) with { Name = part.Name, Comments = part.Comments, Provenance = part.Provenance, Warnings = part.Warnings };

    /// <summary>Whether a limit's band takes in all of the band that was judged.</summary>
    public bool IsSpannedBy(Band band) => band.IsOpen || (band.Holds(StartHz) && band.Holds(StopHz));

    public double FigureOf(LimitQuantity quantity) => Figures.TryGetValue(quantity, out double figure) ? figure : double.NaN;

    public Series? CurveOf(LimitQuantity quantity) => Curves.TryGetValue(quantity, out Series? curve) ? curve : null;

    public LimitCheck? WorstCheckOf(LimitQuantity quantity) => LimitCheck.Worst(Checks, quantity);
}
