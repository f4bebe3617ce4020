using System.Globalization;

namespace WaveguideDelay.Simulator;

internal sealed class LibreVna : Instrument
{
    private const string Single = "VNA:ACQ:SINGLE";
    private const string Running = "VNA:ACQ:RUN";

    private static readonly string[] s_rows = ["S11", "S12", "S21", "S22"];

    private bool _isFinished = true;

    public LibreVna()
        : base("LibreVNA,LibreVNA-GUI,SIMULATED,1.6.5", channel: 1)
    {
        Settings[Single] = "FALSE";
        Settings[Running] = "TRUE";
        Facts["DEV:CONN?"] = "SIMULATED";
        Facts["DEV:MODE?"] = "VNA";
        Facts["VNA:SWEEP?"] = "FREQUENCY";
        Facts["VNA:CAL:ACTIVE?"] = "SOLT_12";
    }

    protected override string? Special(string header, string argument) => header switch
    {
        "*ESR?" => ReadStatus(),
        "VNA:ACQ:STOP" => Stop(),
        Running => Run(),
        Single => SetSingle(argument),
        "VNA:ACQ:FIN?" => _isFinished && !Sweeper.IsSweeping ? "TRUE" : "FALSE",
        "VNA:TRAC:LIST?" => string.Join(",", Traces.Select(trace => trace.Name)),
        "VNA:TRAC:TOUCHSTONE?" => Touchstone([.. argument.Split(' ').Select(Find)]),
        _ => OnTrace(header, Find(argument)),
    };

    private SimulatedTrace? Find(string key) =>
        int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            ? Traces.ElementAtOrDefault(index)
            : Named(key.Split(' ')[0]);

    private string ReadStatus()
    {
        string status = Errors.Count > 0 ? "32" : "0";
        Errors.Clear();
        return status;
    }

    private string Stop()
    {
        _isFinished &= !Sweeper.IsSweeping;
        Sweeper.Abort();
        Settings[Running] = "FALSE";
        return Done;
    }

    private string Run()
    {
        Settings[Running] = "TRUE";
        return Done;
    }

    // It still runs for a while after a single sweep, and ignores a trigger until it has stopped.
    private string SetSingle(string value)
    {
        bool starts = value == "TRUE" && (Settings[Single] == "FALSE" || Settings[Running] == "FALSE");
        Settings[Single] = value;
        if (!starts)
        {
            return Done;
        }

        _isFinished = true;
        Sweeper.ClearAverage();
        Sweeper.Trigger(Sweeper.Averages);
        return Run();
    }

    private string? OnTrace(string header, SimulatedTrace? trace) => header switch
    {
        _ when trace is null => null,
        "VNA:TRAC:PARAM?" => trace.IsFromFile ? "S11" : trace.Parameter,
        "VNA:TRAC:PAUSED?" => trace.IsPaused ? "TRUE" : "FALSE",
        "VNA:TRAC:TYPE?" => "Overwrite",
        "VNA:TRAC:DATA?" => Points(Sweeper.Parts(trace.Parameter, trace.IsFromFile ? 1e-10 : 0)),
        _ => null,
    };

    private string Points(double[] parts) =>
        string.Join(",", Sweeper.FrequenciesHz.Select((hz, i) => $"[{Text([hz], "F0")},{Text(parts.Skip(2 * i).Take(2), "G6")}]"));

    // The traces are given by rows, and written by columns.
    private string? Touchstone(SimulatedTrace?[] traces)
    {
        if (!traces.Select(trace => trace?.Parameter).SequenceEqual(s_rows) || traces.Any(trace => trace.IsFromFile))
        {
            return null;
        }

        double[][] columns = [Sweeper.Parts("S11"), Sweeper.Parts("S21"), Sweeper.Parts("S12"), Sweeper.Parts("S22")];
        IEnumerable<string> lines = Sweeper.FrequenciesHz.Select((hz, i) =>
            Text([hz / 1e9, .. columns.SelectMany(parts => parts.Skip(2 * i).Take(2))], "F12").Replace(',', ' ') + "\n");
        return "# GHZ S RI R 50.000000000000\n" + string.Concat(lines);
    }
}
