using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>Which part of a measurement to use, and how to correct it.</summary>
/// <param name="Model">What the part is said to be. Its guide helps to interpolate a long reference.</param>
internal readonly record struct SweepSelection(
    PortPair? Parameter = null, Band Band = default, Corrections Corrections = default, WaveguideRun? Model = null)
{
    public SweepSelection WithoutEqualizer => this with { Corrections = Corrections with { Equalizer = null } };
}

/// <summary>One parameter of a measurement within a band, after its <see cref="Corrections"/>.</summary>
/// <param name="Source">The measurement, with any adapters taken off.</param>
/// <param name="SegmentNumbers">The number of each point's segment.</param>
internal sealed record MeasuredSweep(
    WaveguideMeasurement Source, SweepSelection Selection, PortPair Parameter, double[] FrequenciesHz, int[] SegmentNumbers, Trace Trace, PortReflections Reflections)
{
    /// <summary>The reference, with any adapters taken off.</summary>
    public WaveguideMeasurement? Thru { get; private init; }

    public DistanceGate? Gate { get; private init; }

    /// <summary>The equalizer at these points. <see cref="Trace"/> does not include it.</summary>
    public SweptEqualizer? Equalizer { get; private init; }

    /// <summary>This sweep before the gate, which has every point of the band. Reflections and the reverse direction are read from it.</summary>
    public MeasuredSweep Ungated => BeforeGate ?? this;

    /// <summary>Null unless the reference has other frequencies.</summary>
    public Resampled? ResampledThru { get; private init; }

    /// <summary>Null unless the reference was interpolated.</summary>
    public ReferenceUnwrap? ReferenceUnwrap { get; private init; }

    /// <summary>Whether the reference is too coarse to interpolate, even with its guide known. Its magnitude still serves.</summary>
    public bool HasUnusableReferencePhase => ReferenceUnwrap is { IsInDoubt: true, Guide: not null };

    /// <summary>Those that matter only where the phase is used.</summary>
    public string[] PhaseWarnings => ReferenceUnwrap is { IsInDoubt: true } doubted ? [doubted.DescribeDoubt(Selection.Corrections.Reference!.Name)] : [];

    /// <summary>Those of the thru's errors between its points, which a fit across the band averages out.</summary>
    public string[] ResamplingWarnings => ResampledThru?.Warning is { } warning && PhaseWarnings.Length == 0 ? [warning] : [];

    /// <summary>Each starts with the file's name.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>The part of the band that the data covers. Null where no point lies in it.</summary>
    public Band? Covered => FrequenciesHz.Length == 0 ? null : Selection.Band.Within(Band.Spanning(Source.GridHz));

    /// <summary>A reflection is a round trip.</summary>
    public int Passes => Parameter.IsReflection ? 2 : 1;

    public bool HasDelay => Trace.HasPhase || Trace.DelayS is not null;

    /// <summary>A phase tells more than a saved delay, so it is used wherever there is one.</summary>
    public bool HasOnlySavedDelay => Trace.HasOnlySavedDelay;

    public bool HasReference => Selection.Corrections.Reference is not null;

    /// <summary>The rest of a sentence that starts "The gate". Null unless it left out points of the band.</summary>
    public string? UnservedByGate
    {
        get
        {
            double[] allHz = Ungated.FrequenciesHz;
            return allHz.Length == FrequenciesHz.Length
                ? null
                : $"needs data on both sides of each point, so it leaves {Words.Count(allHz.Length - FrequenciesHz.Length, "point")} of the band "
                    + $"from {Words.Band(allHz[0], allHz[allHz.Length - 1])} with no value. {Gate!.AdviceToServe(allHz[0], allHz[allHz.Length - 1])}";
        }
    }

    /// <summary>For the cmdlets that answer for what there is, where a comparison fails the part.</summary>
    public string? UncoveredBandWarning =>
        Source.Covers(Selection.Band) ? null : $"the data runs from {Source.RangeText}, and does not cover the band{Selection.Band.Phrase}.";

    private MeasuredSweep? BeforeGate { get; init; }

    /// <summary>Applies the <see cref="Corrections"/> in their order.</summary>
    public static MeasuredSweep Select(WaveguideMeasurement source, SweepSelection selection, CancellationToken cancellation)
    {
        MeasuredSweep part = PartAlone(source, selection.WithoutEqualizer, cancellation);
        if (selection.Corrections.Equalizer is not { } file || part.FrequenciesHz.Length == 0)
        {
            return part;
        }

        var equalizer = SweptEqualizer.AtPointsOf(part, file, cancellation);
        return part with { Selection = selection, Equalizer = equalizer, Warnings = [.. part.Warnings, .. equalizer.Warnings] };
    }

    /// <summary>The magnitude in dB, with the equalizer's. Null where either file has none.</summary>
    public double[]? MagnitudesDb()
    {
        if (!Trace.HasMagnitude || Equalizer is { MagnitudesDb: null })
        {
            return null;
        }

        double[] ownDb = Array.ConvertAll(Trace.Values.Magnitudes(), Physics.Decibels);
        return Equalizer?.MagnitudesDb is { } equalizerDb ? ownDb.Plus(1, equalizerDb) : ownDb;
    }

    private static MeasuredSweep PartAlone(WaveguideMeasurement source, SweepSelection selection, CancellationToken cancellation)
    {
        Corrections corrections = selection.Corrections;
        Band needed = corrections.GateM is null ? selection.Band : corrections.WidestAround(selection.Band);
        WaveguideMeasurement part = corrections.Adapters.RemoveFrom(source, needed, selection.Parameter, cancellation);
        MeasuredSweep sweep = OverThru(part, selection, cancellation);
        if (corrections.GateM is not { } gateM)
        {
            return sweep;
        }

        WaveguideRun model = selection.Model ?? throw new WaveguideException(
            ErrorId.MissingInput, "A gate is placed at the far end of a model. Give -Run, or -Waveguide and -Length.");
        return sweep.Gated(new DistanceGate(gateM, model), OverThru(part, selection with { Band = needed }, cancellation), cancellation);
    }

    /// <summary>A gated sweep in a narrower band that still holds all of its gated points.</summary>
    public MeasuredSweep NarrowedTo(Band band, CancellationToken cancellation)
    {
        MeasuredSweep ungated = OverThru(Source, Selection with { Band = band }, cancellation);
        return this with { Selection = ungated.Selection, Reflections = ungated.Reflections, BeforeGate = ungated };
    }

    public static PortPair DefaultParameter(WaveguideMeasurement source) => source.PortPairs.Count == 1 ? source.PortPairs.First() : PortPair.S21;

    /// <summary>The sweep's own warnings, and then each remark that is not null.</summary>
    public string[] WarningsWith(IEnumerable<string?> warnings) => [.. Warnings, .. warnings.OfType<string>().Select(warning => $"{Source.Name}: {warning}")];

    public WaveguideException Refuse(ErrorId id, string text) => new(id, $"{Source.Name}: {text}");

    public Series AsSeries(double[] values) => new(FrequenciesHz, values, SegmentNumbers);

    /// <summary>Another parameter at the points of <see cref="Ungated"/>, over the same thru. Null where the part or the thru lacks it.</summary>
    public Trace? TraceAlongside(PortPair other)
    {
        if (BeforeGate is not null)
        {
            return BeforeGate.TraceAlongside(other);
        }

        Trace? whole = Source.MeasuredTraceOf(other);
        if (whole is null || FrequenciesHz.Length == 0)
        {
            return null;
        }

        Trace trace = Slice(whole, Selection.Band.RangeIn(Source.GridHz));
        if (Thru is null)
        {
            return trace;
        }

        Trace? thru = Thru.MeasuredTraceOf(other);
        return thru is { HasPhase: true } ? ThruNormalization.Divide(trace, this, Thru, other, CancellationToken.None).Trace : null;
    }

    public PhasePoints PhasesAbove(double aboveHz, double upToHz = double.PositiveInfinity)
    {
        if (!HasDelay)
        {
            throw Refuse(ErrorId.ParameterNotMeasured, $"{Parameter} has magnitude only, and delay needs phase. Save the phase too.");
        }

        if (HasUnusableReferencePhase)
        {
            throw new WaveguideException(ErrorId.InvalidReference, PhaseWarnings[0]);
        }

        int first = FrequenciesHz.Count(f => f <= aboveHz);
        int count = FrequenciesHz.Count(f => f > aboveHz && f <= upToHz);
        return PhasePoints.FromTrace(FrequenciesHz, Trace.Values, SegmentNumbers, new IndexRange(first, count));
    }

    private static MeasuredSweep OverThru(WaveguideMeasurement source, SweepSelection selection, CancellationToken cancellation)
    {
        PortPair parameter = selection.Parameter ?? DefaultParameter(source);
        PortPair stored = StoredAs(source, parameter);
        Trace whole = source.TraceOf(stored);
        if (whole.IsFiller && source.Points > 1)
        {
            throw new WaveguideException(
                ErrorId.ParameterNotMeasured,
                $"{source.Name}: {parameter} is filled with {(whole.IsEmpty ? 0 : 1)}, so it was not measured. Choose another -Parameter.");
        }

        IndexRange range = selection.Band.RangeIn(source.GridHz);
        bool isRenamedTransmission = stored.IsReflection && !parameter.IsReflection;
        var sweep = new MeasuredSweep(
            source,
            selection,
            parameter,
            source.GridHz.Slice(range),
            Segments.Number(source.GridHz).Slice(range),
            Slice(whole, range),
            isRenamedTransmission ? PortReflections.None : PortReflections.FromMeasurement(source, stored, range));
        if (selection.Corrections.Reference is { } reference && range.Count > 0)
        {
            var measured = new Band(source.GridHz[range.Start], source.GridHz[range.Last]);
            sweep = sweep.Over(selection.Corrections.Adapters.RemoveFrom(reference, measured, parameter, cancellation), cancellation);
        }

        return sweep with { Warnings = sweep.WarningsWith([sweep.DescribeLargeReflection()]) };
    }

    // A one-port file can only call its trace S11. Asking it for S21 says that the trace is a transmission.
    private static PortPair StoredAs(WaveguideMeasurement measurement, PortPair parameter) =>
        measurement.HasOneUnnamedTrace && parameter is { To: <= 2, From: <= 2 } ? new PortPair(1, 1) : parameter;

    private static Trace Slice(Trace whole, IndexRange range) => whole with { Values = whole.Values.Slice(range), DelayS = whole.DelayS?.Slice(range) };

    private MeasuredSweep Over(WaveguideMeasurement reference, CancellationToken cancellation)
    {
        PortPair stored = StoredAs(reference, Parameter);
        NormalizedTrace quotient = ThruNormalization.Divide(Trace, this, reference, stored, cancellation);
        return this with { Thru = reference, Trace = quotient.Trace, ResampledThru = quotient.Thru, ReferenceUnwrap = quotient.Unwrap };
    }

    // Points that the gate cannot serve are left out.
    private MeasuredSweep Gated(DistanceGate gate, MeasuredSweep widest, CancellationToken cancellation)
    {
        GatedPoints gated = gate.Apply(widest, cancellation);
        double[] servedHz = widest.FrequenciesHz.Pick(gated.Indices);
        IndexRange inBand = Selection.Band.RangeIn(servedHz);
        if (inBand.Count == 0 && FrequenciesHz.Length > 0)
        {
            string advice = gate.AdviceToServe(FrequenciesHz[0], FrequenciesHz[FrequenciesHz.Length - 1]);
            throw Refuse(ErrorId.NotEnoughData, $"the gate needs data on both sides of each point, and can serve none{Selection.Band.Phrase}. {advice}.");
        }

        return this with
        {
            BeforeGate = this,
            Gate = gate,
            FrequenciesHz = servedHz.Slice(inBand),
            SegmentNumbers = widest.SegmentNumbers.Pick(gated.Indices).Slice(inBand),
            Trace = new Trace(gated.Values.Slice(inBand)),
            Warnings = WarningsWith([gated.Warning]),
        };
    }

    private string? DescribeLargeReflection() => !Parameter.IsReflection && Reflections.AreMostlyLarge
        ? $"the reflection is large over most of the band, so {Parameter} is not the guide's own phase. Is the file referenced to 50 ohm, and not to the guide?"
        : null;
}
