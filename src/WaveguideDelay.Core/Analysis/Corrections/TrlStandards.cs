using System.Numerics;
using WaveguideDelay.Measurements;
using WaveguideDelay.Networks;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>The measurements of a TRL calibration. All have the same frequencies.</summary>
/// <param name="Reflects">One two-port, or a one-port for each port.</param>
/// <param name="Lines">Each with its rough length, beyond that of the thru.</param>
internal sealed record TrlStandards(WaveguideMeasurement Thru, WaveguideMeasurement[] Reflects, (WaveguideMeasurement File, double LengthM)[] Lines)
{
    public IEnumerable<(string Role, WaveguideMeasurement File)> Files =>
        [("Thru", Thru), .. Reflects.Select(file => ("Reflect", file)), .. Lines.Select(line => ("Line", line.File))];

    public void RefuseIncomplete()
    {
        foreach ((string role, WaveguideMeasurement file) in Files)
        {
            RefuseMissing(role, file);
            if (file.Points != Thru.Points || !file.GridHz.Zip(Thru.GridHz, Resampler.IsSame).All(isSame => isSame))
            {
                throw new WaveguideException(
                    ErrorId.InvalidReference,
                    $"{file.Name} has {Words.Count(file.Points, "point")} from {file.RangeText}, at other frequencies than the thru {Thru.Name}, "
                    + $"which has {Words.Count(Thru.Points)} from {Thru.RangeText}. Sweep every standard alike.");
            }
        }
    }

    /// <summary>The short's reflections at both ports, as S11 and S22.</summary>
    public SMatrix[] ReflectMatrices()
    {
        Complex[] AtPort(WaveguideMeasurement file, int port) => file.TraceOf(ReflectionIn(file, port)).Values;
        return [.. AtPort(Reflects[0], 1).Zip(AtPort(Reflects.Last(), 2), (s11, s22) => new SMatrix(s11, 0, 0, s22))];
    }

    // A one-port file may call its trace S11 on either port.
    private PortPair ReflectionIn(WaveguideMeasurement file, int port) =>
        Reflects.Length > 1 && file.PortPairs.Count == 1 && file.PortPairs.First().IsReflection ? file.PortPairs.First() : new PortPair(port, port);

    private void RefuseMissing(string role, WaveguideMeasurement file)
    {
        bool isReflect = role == "Reflect";
        int[] ports = Reflects.Length == 1 ? [1, 2] : [Array.IndexOf(Reflects, file) + 1];
        PortPair[] needed = isReflect ? [.. ports.Select(port => ReflectionIn(file, port))] : TwoPortData.Parameters;
        string[] missing = TwoPortData.DescribeMissing(file, needed, allowsIdeal: !isReflect);
        if (missing.Length == 0)
        {
            return;
        }

        string advice = isReflect
            ? "Give one two-port file with a short on both ports, or two one-port files, port 1's first."
            : "It needs all four S-parameters with their phase. Check too that it is not the short's file.";
        throw new WaveguideException(
            ErrorId.ParameterNotMeasured, $"The {role.ToLowerInvariant()} {file.Name} cannot be used: {Words.List(missing)}. {advice}");
    }
}
