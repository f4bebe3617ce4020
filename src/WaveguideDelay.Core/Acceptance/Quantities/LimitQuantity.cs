using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>What a limit on a quantity asks of a part's data. The data is checked only for what its limits need.</summary>
[Flags]
internal enum DataNeeded
{
    /// <summary>The unwrapped phase, or a saved delay.</summary>
    Delay = 1,

    /// <summary>A model or a golden part to compare the delay with.</summary>
    Standard = 2,

    /// <summary>The magnitude of the parameter that is judged.</summary>
    Magnitude = 4,

    /// <summary>That magnitude as the loss of one pass, so a reflection must come from the far end.</summary>
    Loss = 8 | Magnitude,

    /// <summary>The reflections at the ports.</summary>
    Match = 16,

    /// <summary>The reflections along the run, which takes a model.</summary>
    Reflections = 32,

    /// <summary>Those reflections in an earlier sweep too.</summary>
    Baseline = 64 | Reflections,
}

/// <summary>The side on which a bad part lies, and so what a limit of one number means.</summary>
internal enum LimitSide
{
    Upper,
    Lower,

    /// <summary>A signed figure whose size is limited.</summary>
    Both,

    /// <summary>The quantity has no ideal value, so only its limits tell which value is the worst.</summary>
    Either,
}

/// <summary>
/// A quantity that a limit can apply to. The judge, limit files, statistics and reports know quantities only through this class
/// and <see cref="LimitQuantities"/>. Values are in the first unit of the <see cref="Dimension"/>.
/// </summary>
/// <param name="name">As a limit file has it. A verdict's property is this name followed by the <see cref="RowUnit"/>.</param>
/// <param name="example">A limit as it would be typed.</param>
internal abstract class LimitQuantity(string name, string label, Dimension dimension, string example, params string[] otherNames)
{
    public string Name => name;

    public string Label => label;

    public Dimension Dimension => dimension;

    public string Example => example;

    /// <summary>The parameter of Compare-WaveguideMeasurement that limits it. Null if only a limit file can.</summary>
    public abstract string? Parameter { get; }

    public abstract DataNeeded Needs { get; }

    public abstract LimitSide Side { get; }

    /// <summary>The values that a limit file may give.</summary>
    public virtual Bounds Bounds => Bounds.Any;

    /// <summary>The quantity whose curve shows this one in a report.</summary>
    public virtual LimitQuantity PlottedAs => this;

    /// <summary>Whether it is a variation across the band, to which the run's own echoes add.</summary>
    public virtual bool IsVariation => false;

    /// <summary>Whether a limit on it can be made to hold over any band of a given width.</summary>
    public virtual bool TakesWindow => false;

    /// <summary>Whether it describes the channel's shape alone, whatever its gain and its mean delay. It is then read from the fitted response.</summary>
    public virtual bool IsChannelShape => TakesWindow || IsVariation;

    /// <summary>Whether it is a curve that is worth measuring only once, for all the lines of a mask.</summary>
    public virtual bool IsCurve => false;

    /// <summary>Every plot of a return loss has the smallest at the top, as an analyzer shows it, so that a large reflection is a high peak.</summary>
    public bool IsReturnLoss => dimension == Dimension.Decibels && Side == LimitSide.Lower;

    /// <summary>Whether a limit file may give one limit with a plus-or-minus sign.</summary>
    public virtual bool TakesPlusMinus => Side == LimitSide.Both;

    /// <summary>How the console's table shows a figure.</summary>
    public virtual TableFormat TableFormat => new(RowUnit, Decimals: 2, Width: 6);

    /// <summary>The unit of a verdict's property.</summary>
    public Unit RowUnit => field ??= dimension.FindUnit("ns") ?? dimension.FindUnit("ns/MHz") ?? dimension.BareUnit;

    /// <summary>Reads the name in a limit file, and a value of this quantity.</summary>
    public Field AsField => new(name, label, dimension, Bounds, example, otherNames);

    /// <summary>Reads the argument or the column of <see cref="Parameter"/>.</summary>
    public Field ParameterField => field ??= new(
        Parameter!, $"{LabelInSentence} limit", dimension, dimension == Dimension.Ratio ? Bounds.OneOrMore : Bounds.NotNegative, example);

    public string LabelInSentence => label.Any(char.IsLower) ? label.ToLowerInvariant() : label;

    /// <summary>Whether the figure is the value nearest to a limit, or furthest past it. A part with no such limit then spends no time on it.</summary>
    protected virtual bool HasFigureOnlyIfLimited => Side == LimitSide.Either;

    /// <summary>A curve may reach beyond the band. One number is that of the band alone.</summary>
    public abstract Measurand Measure(PartData part, Band band);

    /// <summary>Checks one limit on this quantity.</summary>
    public virtual LimitCheck Check(LimitLine limit, PartData part) => limit.Check(part);

    /// <summary>Whether the plan's model or golden part bears on the figure, and does not only guide the unwrapping.</summary>
    public virtual bool UsesStandard(TestPlan plan) => Has(DataNeeded.Standard);

    /// <summary>Whether it is read from the part less its model or golden part, and not from the channel.</summary>
    public virtual bool IsOfError(TestPlan plan) => Has(DataNeeded.Standard);

    /// <summary>The most that an error in the response can change a figure of its shape, across a band of some width.</summary>
    public virtual double MostChangeBy(ResponseError error, double widthHz) => 2 * error.DelayS;

    /// <summary><see cref="PlottedAs"/>, unless that depends on the plan.</summary>
    public virtual LimitQuantity PlottedIn(TestPlan plan) => PlottedAs;

    /// <summary>The curve that a report shows for the quantities that are plotted as this one.</summary>
    public virtual Series? CurveToPlot(PartData part, LimitCheck? worstCheck) => part.Measure(this).Curve;

    /// <summary>The figure in a verdict's row: the worst value in the whole band. NaN where there is none.</summary>
    /// <param name="worstCheck">Null where the quantity has no limit.</param>
    public virtual double Figure(PartData part, LimitCheck? worstCheck) =>
        HasFigureOnlyIfLimited || worstCheck?.Limit.WindowHz is not null ? worstCheck?.Value ?? double.NaN : part.Measure(this).Worst(Side);

    /// <summary>The rms noise of a quantity that is one number. NaN where it is not known.</summary>
    public virtual double StandardError(PartData part, Band band) => double.NaN;

    /// <summary>The end of the sentence "This may be noise, ...". Null unless noise could have caused the failure.</summary>
    public virtual string? DescribeNoise(LimitCheck failed, PartData part) =>
        part.Measure(this).Curve is { } curve ? NoiseAdvice.OfPoints(failed.Limit, curve) : NoiseAdvice.OfFit(failed, part);

    /// <summary>A warning on what a limit on this quantity may miss in this part. Null where there is none.</summary>
    public virtual string? DescribeDoubt(PartData part) => null;

    /// <summary>Whether a failure may be due to reflections along the run, which are then located.</summary>
    public virtual bool IsSpoiltByReflections(PortPair parameter) => false;

    /// <summary>The <see cref="TableFormat"/>, but in nanoseconds where a figure is too large for picoseconds.</summary>
    public TableFormat TableFormatFor(double value) =>
        TableFormat.Unit != RowUnit && Math.Abs(value) >= RowUnit.SizeSi ? TableFormat with { Unit = RowUnit, Decimals = 3 } : TableFormat;

    public bool Has(DataNeeded need) => (Needs & need) == need;

    public string Show(double value, int digits = 4)
    {
        if (dimension == Dimension.Time)
        {
            return Words.Time(value, digits);
        }

        return double.IsInfinity(value) ? "infinite" : $"{Words.Number(value / RowUnit.SizeSi, digits)} {RowUnit.Symbol}".TrimEnd();
    }
}

/// <param name="Decimals">Null for three significant digits, in a quantity whose size varies too much for a fixed count.</param>
/// <param name="Width">The number is padded to this, so that the figures of a lot stand in columns.</param>
internal readonly record struct TableFormat(Unit Unit, int? Decimals, int Width = 0);
