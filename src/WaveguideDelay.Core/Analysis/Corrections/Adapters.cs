using System.Numerics;
using WaveguideDelay.Measurements;
using WaveguideDelay.Networks;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>The two-ports between the analyzer and the part. Each has its port 1 at the analyzer. A port with none is left as it is.</summary>
internal readonly record struct Adapters(WaveguideMeasurement? Port1 = null, WaveguideMeasurement? Port2 = null)
{
    public bool IsEmpty => Port1 is null && Port2 is null;

    /// <summary>
    /// De-embeds the adapters. The result keeps the measurement's name and frequencies. Outside the band, it is zero wherever an
    /// adapter has no data.
    /// </summary>
    /// <param name="parameter">The one that the user chose. It says which port a one-port file was measured on.</param>
    public WaveguideMeasurement RemoveFrom(WaveguideMeasurement measured, Band band, PortPair? parameter, CancellationToken cancellation)
    {
        if (IsEmpty)
        {
            return measured;
        }

        RefuseSecondRemoval(measured, 1, Port1);
        RefuseSecondRemoval(measured, 2, Port2);
        PortPair[] present = [.. measured.PortPairs.Where(pair => measured.MeasuredTraceOf(pair) is not null)];
        PortPair port = measured.HasOneUnnamedTrace ? parameter ?? PortPair.S11 : present.FirstOrDefault();
        bool isOnePort = present.Length == 1 && port.IsReflection && port.To <= 2;
        return isOnePort ? RemoveFromOnePort(measured, band, present[0], port, cancellation) : RemoveFromTwoPort(measured, band, cancellation);
    }

    /// <summary>The comments by which a saved file records that these adapters are off.</summary>
    public IEnumerable<string> RemovalComments() => new[] { Port1, Port2 }
        .Select((adapter, i) => adapter is null ? null : $"{RemovalLead(port: i + 1)} {adapter.NameAndHash}")
        .OfType<string>();

    private static string RemovalLead(int port) => $"Port {port} adapter taken off:";

    private static void RefuseSecondRemoval(WaveguideMeasurement measured, int port, WaveguideMeasurement? adapter)
    {
        if (adapter?.Sha256 is { } hash && measured.Comments.Any(comment => comment.Contains(RemovalLead(port)) && comment.Contains(hash)))
        {
            throw new WaveguideException(
                ErrorId.ConflictingInput,
                $"{measured.Name}: its comments say that {adapter.Name} has already been taken off port {port}. "
                + $"Leave out -Port{port}Adapter, or give the file as it was measured.");
        }
    }

    private static void RefuseMissing(WaveguideMeasurement measured, PortPair[] needed, string need)
    {
        string[] missing = TwoPortData.DescribeMissing(measured, needed);
        if (missing.Length > 0)
        {
            throw new WaveguideException(
                ErrorId.ParameterNotMeasured, $"{measured.Name}: taking off an adapter needs {need}, but {Words.List(missing)}.");
        }
    }

    // An adapter that transmits nothing, as below its cutoff, hides the part.
    private static SMatrix? Removed(SMatrix? measured, SMatrix? adapter) =>
        adapter is { } known && known.S12 * known.S21 != Complex.Zero ? measured?.WithoutPort1Adapter(known) : null;

    private WaveguideMeasurement RemoveFromOnePort(WaveguideMeasurement measured, Band band, PortPair stored, PortPair port, CancellationToken cancellation)
    {
        (WaveguideMeasurement? near, WaveguideMeasurement? far) = port == PortPair.S11 ? (Port1, Port2) : (Port2, Port1);
        if (near is null || far is not null)
        {
            int farPort = 3 - port.To;
            bool mayBeOfFarPort = measured.HasOneUnnamedTrace && near is null;
            string rename = mayBeOfFarPort ? $" If it was measured on port {farPort}, give -Parameter S{farPort}{farPort}." : "";
            throw new WaveguideException(
                ErrorId.ParameterNotMeasured,
                $"{measured.Name}: it has only {port}, so -Port{farPort}Adapter cannot be taken off. "
                + $"That needs S21, S12 and S{farPort}{farPort} too. Give -Port{port.To}Adapter alone.{rename}");
        }

        RefuseMissing(measured, [stored], "magnitude and phase");
        SMatrix?[] adapter = AdapterMatrices.OnPort(port.To, measured.GridHz, band, near, cancellation);
        Complex Corrected(Complex reflection, int point) => Removed(new SMatrix(reflection, 0, 0, 0), adapter[point])?.S11 ?? 0;
        var trace = new Trace([.. measured.TraceOf(stored).Values.Select(Corrected)]);
        return measured.WithTraces(new() { [stored] = trace.Copy });
    }

    private WaveguideMeasurement RemoveFromTwoPort(WaveguideMeasurement measured, Band band, CancellationToken cancellation)
    {
        if (measured.Ports > 2)
        {
            throw new WaveguideException(
                ErrorId.InvalidInput,
                $"{measured.Name}: it has {measured.Ports} ports, and adapters come off only a one-port or a two-port. "
                + "Save the part's two ports alone.");
        }

        RefuseMissing(measured, TwoPortData.Parameters, "all four S-parameters with their phase");
        SMatrix?[]? port1 = Port1 is null ? null : AdapterMatrices.OnPort(1, measured.GridHz, band, Port1, cancellation);
        SMatrix?[]? port2 = Port2 is null ? null : AdapterMatrices.OnPort(2, measured.GridHz, band, Port2, cancellation);
        SMatrix[] matrices = TwoPortData.Matrices(measured);
        for (int i = 0; i < matrices.Length; i++)
        {
            SMatrix? withoutPort1 = port1 is null ? matrices[i] : Removed(matrices[i], port1[i]);
            SMatrix? withoutBoth = port2 is null ? withoutPort1 : Removed(withoutPort1?.Flipped(), port2[i])?.Flipped();
            matrices[i] = withoutBoth ?? default;
        }

        return measured.WithTraces(TwoPortData.Traces(matrices));
    }
}
