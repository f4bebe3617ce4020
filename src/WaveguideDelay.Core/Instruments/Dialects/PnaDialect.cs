using WaveguideDelay.Instruments.Link;

namespace WaveguideDelay.Instruments.Dialects;

/// <summary>Keysight N52xxB, E5080 and Streamline, which know a measurement by its number. Nothing is selected.</summary>
internal class PnaDialect(AnalyzerChannel channel) : Dialect(channel)
{
    public override IReadOnlyList<ListedTrace> ListTraces()
    {
        string query = $"SYST:MEAS:CAT? {Channel}";
        IEnumerable<int> numbers = ScpiText.Items(Link.Ask(query))
            .Where(item => !item.Is("NO CATALOG"))
            .Select(item => Link.ToWhole(query, item, MostCount));
        return SParameters(numbers.Select(number => ($"{number}", Link.AskText($"CALC{Channel}:MEAS{number}:PAR?"))));
    }

    public override void Sweep(IReadOnlyList<ListedTrace> traces)
    {
        // Point averaging is complete after one sweep.
        int averages = ReadAveragingCount();
        bool averagesSweeps = averages > 1 && !Link.AskText($"SENS{Channel}:AVER:MODE?").Is("POIN");

        // Sending SING or GRO back would start another sweep. Both end in HOLD.
        string mode = $"SENS{Channel}:SWE:MODE";
        string modeBefore = Settings.ValueOf(mode);
        Settings.OnRestore(modeBefore.Is("SING") || modeBefore.Is("GRO") ? $"{mode} HOLD" : $"{mode} {modeBefore}");
        Link.Send($"{mode} HOLD");
        Settings.Change("TRIG:SOUR", "IMM");
        if (averagesSweeps)
        {
            Link.Send($"SENS{Channel}:AVER:CLE");
            Settings.Change($"SENS{Channel}:SWE:GRO:COUN", $"{averages}");
        }

        RefuseErrors();
        Link.Send(averagesSweeps ? $"{mode} GRO" : $"{mode} SING");

        // Unlike *OPC?, this leaves the analyzer free to take commands if the wait is given up.
        Link.AwaitCondition(() => Link.AskText($"{mode}?").Is("HOLD"));
    }

    public override ChannelData Read(IReadOnlyList<ListedTrace> traces)
    {
        Correction correction = ReadCorrectionSwitch();
        UseSwappedDoubles("FORM", "REAL,64");
        return new ChannelData([.. FirstOfEach(traces).Select(ReadMeasurement)], correction, []);
    }

    private TraceData ReadMeasurement(ListedTrace trace)
    {
        string measurement = $"CALC{Channel}:MEAS{trace.Key}";
        return ReadTrace(trace.Parameter, ReadFrequencies($"{measurement}:X?"), $"{measurement}:DATA:SDATA?");
    }
}
