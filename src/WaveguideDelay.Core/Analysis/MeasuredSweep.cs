using System.Numerics;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>Which part of a measurement to use, and the thru to divide it by.</summary>
internal readonly record struct SweepChoice(PortPair? Parameter = null, Band Band = default, WaveguideMeasurement? Reference = null);

/// <summary>One parameter of a measurement within a band, over its reference if it has one.</summary>
internal sealed class MeasuredSweep
{
    // A return loss of 10 dB, over half of the band.
    private const double LargeReflection = 0.316;

    private readonly PortPair _stored;
    private readonly (int Start, int Count) _range;

    public MeasuredSweep(WaveguideMeasurement source, SweepChoice choice)
    {
        (Source, Choice) = (source, choice);
        Parameter = choice.Parameter ?? (source.PortPairs.Count == 1 ? source.PortPairs.First() : PortPair.S21);
        _stored = StoredAs(source, Parameter);
        Trace whole = source.TraceOf(_stored);
        if (whole.IsFiller && source.Points > 1)
        {
            throw new WaveguideException(
                Fault.ParameterNotMeasured, $"{source.Name}: {Parameter} is filled with {(whole.IsEmpty ? 0 : 1)}, so it was not measured. Choose another -Parameter.");
        }

        _range = choice.Band.RangeIn(source.GridHz);
        FrequenciesHz = source.GridHz.Slice(_range.Start, _range.Count);
        Trace = whole with { Values = whole.Values.Slice(_range.Start, _range.Count) };
        if (choice.Reference is { } reference && _range.Count > 0)
        {
            Trace = ThruReference.Divide(Trace, FrequenciesHz, reference, StoredAs(reference, Parameter), Warnings);
        }

        if (!Parameter.IsReflection && Reflections is { } reflections && 2 * reflections.Count(size => size > LargeReflection) > reflections.Length)
        {
            Warn($"the reflection is large over most of the band, so {Parameter} is not the guide's own phase. Is the file referenced to 50 ohm, and not to the guide?");
        }
    }

    public WaveguideMeasurement Source { get; }

    public SweepChoice Choice { get; }

    public PortPair Parameter { get; }

    /// <summary>A reflection is a round trip.</summary>
    public int Passes => Parameter.IsReflection ? 2 : 1;

    public double[] FrequenciesHz { get; }

    public Trace Trace { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>At each point, the larger reflection of the parameter's two ports. Null where neither was measured.</summary>
    public double[]? Reflections => field ??= FindReflections();

    public void Warn(string text) => Warnings.Add($"{Source.Name}: {text}");

    public WaveguideException Refuse(Fault fault, string text) => new(fault, $"{Source.Name}: {text}");

    /// <summary>For the cmdlets that answer for what there is, where a comparison fails the part.</summary>
    public void WarnIfBandUncovered()
    {
        if (!Source.Covers(Choice.Band))
        {
            Warn($"the data runs from {Source.RangeText}, and does not cover the band{Choice.Band.Phrase}.");
        }
    }

    /// <summary>The points in a range that have a phase: a value of zero has none.</summary>
    public PhasePoints PhasesBetween(double aboveHz, double upToHz = double.PositiveInfinity)
    {
        if (!Trace.HasPhase)
        {
            throw Refuse(Fault.ParameterNotMeasured, $"{Parameter} has magnitude only, and delay needs phase. Save the phase too.");
        }

        return new PhasePoints(FrequenciesHz, Trace.Values, aboveHz, upToHz);
    }

    // A one-port file can only call its trace S11. Asking it for S21 says that the trace is a transmission.
    private static PortPair StoredAs(WaveguideMeasurement measurement, PortPair parameter) =>
        measurement.HasOneUnnamedTrace && parameter is { To: <= 2, From: <= 2 } ? new PortPair(1, 1) : parameter;

    private double[]? FindReflections()
    {
        double[]? worst = null;
        bool isRenamedTransmission = _stored.IsReflection && !Parameter.IsReflection;
        foreach (int port in isRenamedTransmission ? [] : new[] { _stored.From, _stored.To }.Distinct())
        {
            var pair = new PortPair(port, port);
            if (Source.PortPairs.Contains(pair) && Source.TraceOf(pair) is { HasMagnitude: true, IsFiller: false } trace)
            {
                worst ??= new double[_range.Count];
                for (int i = 0; i < worst.Length; i++)
                {
                    Complex value = trace.Values[_range.Start + i];
                    worst[i] = Math.Max(worst[i], Math.Sqrt((value.Real * value.Real) + (value.Imaginary * value.Imaginary)));
                }
            }
        }

        return worst;
    }
}
