using System.Numerics;
using WaveguideDelay.Guides;
using WaveguideDelay.Units;
using static WaveguideDelay.Formats.Touchstone.TouchstoneText;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>Writes a matched run as a two-port: version 2.0 for a .ts path, and version 1 for any other.</summary>
internal sealed class TouchstoneWriter
{
    // At up to 130 bytes a line, more would pass the size that the reader takes.
    private const int MostPoints = 4_000_000;
    private const string OptionLine = "# Hz S RI R 50";

    private readonly WaveguideRun _run;
    private readonly FrequencySweep _sweep;
    private readonly bool _isVersion2;

    public TouchstoneWriter(WaveguideRun run, FrequencySweep sweep, string path)
    {
        RefuseMisleadingName(path);
        if (sweep.Count > MostPoints)
        {
            throw new WaveguideException(
                Fault.LimitExceeded,
                $"The file would have {Words.Count(sweep.Count)} points, and the limit is {Words.Count(MostPoints)}. "
                + "Use fewer points or a larger step.");
        }

        _run = run;
        _sweep = sweep;
        _isVersion2 = path.EndsWith(".ts", StringComparison.OrdinalIgnoreCase);
    }

    /// <param name="onPoint">Told of each frequency before it is written.</param>
    public void Write(TextWriter writer, Action<int, double> onPoint)
    {
        writer.WriteLine("! Computed by WaveguideDelay, with matched ports. R 50 is nominal.");
        writer.WriteLine("! Run: " + Ascii(_run.ToString()));
        WriteHeader(writer);
        for (int i = 0; i < _sweep.Count; i++)
        {
            onPoint(i, _sweep[i]);
            Complex through = ThroughAt(_sweep[i]);
            string pair = $"{Exact(through.Real)} {Exact(through.Imaginary)}";
            writer.WriteLine($"{Exact(_sweep[i])} 0 0 {pair} {pair} 0 0");
        }

        if (_isVersion2)
        {
            writer.WriteLine("[End]");
        }
    }

    private static void RefuseMisleadingName(string path)
    {
        int ports = TouchstoneRecords.PortsInExtension(path) ?? 2;
        if (ports != 2)
        {
            throw new WaveguideException(
                Fault.InvalidInput, $"{path}: the name says {Words.Count(ports, "port")}, but a run has two. End it in .s2p or .ts.");
        }

        if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            throw new WaveguideException(
                Fault.InvalidInput,
                $"{path}: Touchstone is not CSV. End the name in .s2p or .ts, or pipe Get-WaveguideDispersion to Export-Csv.");
        }
    }

    private void WriteHeader(TextWriter writer)
    {
        if (!_isVersion2)
        {
            writer.WriteLine(OptionLine);
            return;
        }

        writer.WriteLine("[Version] 2.0");
        writer.WriteLine(OptionLine);
        writer.WriteLine("[Number of Ports] 2");
        writer.WriteLine("[Two-Port Data Order] 21_12");
        writer.WriteLine($"[Number of Frequencies] {_sweep.Count}");
        writer.WriteLine("[Network Data]");
    }

    // Below cutoff there is no phase.
    private Complex ThroughAt(double frequencyHz)
    {
        Response response = _run.ResponseAt(frequencyHz);
        double angleRad = double.IsNaN(response.PhaseRad) ? 0 : -response.PhaseRad;
        return Complex.FromPolarCoordinates(Math.Exp(-response.KnownLossNp), angleRad);
    }
}
