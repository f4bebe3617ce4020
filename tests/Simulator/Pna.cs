using System.Globalization;
using System.Text.RegularExpressions;

namespace WaveguideDelay.Simulator;

/// <summary>A PNA that takes the older commands for reading or the newer ones, but never both.</summary>
internal sealed class Pna : Instrument
{
    // Measurements are numbered across all channels.
    private const int FirstNumber = 3;

    private readonly bool _isOlder;

    public Pna(bool isOlder, int channel)
        : base(isOlder ? "Agilent Technologies,N5224A,SIMULATED,A.09.90.19" : "Keysight Technologies,N5222B,SIMULATED,A.13.95.09", channel)
    {
        _isOlder = isOlder;
        Settings["TRIG:SOUR"] = "MAN";
        Settings[Mode] = "CONT";
        Settings[Groups] = "+2";
        Settings["FORM"] = "ASC,+0";
        Settings["FORM:BORD"] = "NORM";
        Settings["selected"] = "Trc3";
        Facts[$"SENS{channel}:SWE:TYPE?"] = "LIN";
        Facts[$"SENS{channel}:CORR:STAT?"] = "1";
        Facts[$"SENS{channel}:AVER:MODE?"] = "SWE";
        if (isOlder)
        {
            Facts[$"CALC{channel}:CORR:IND?"] = "MAST";
        }
    }

    private string Mode => $"SENS{Channel}:SWE:MODE";

    private string Groups => $"SENS{Channel}:SWE:GRO:COUN";

    internal override void Advance()
    {
        bool wasSweeping = Sweeper.IsSweeping;
        Sweeper.Advance();
        if (wasSweeping && !Sweeper.IsSweeping)
        {
            Settings[Mode] = "HOLD";
        }
    }

    protected override string? Special(string header, string argument)
    {
        if (header == Mode)
        {
            SetMode(argument);
            return Done;
        }

        return Averaging(header) ?? (_isOlder ? ByName(header, argument) : ByNumber(header, argument));
    }

    private void SetMode(string mode)
    {
        Settings[Mode] = mode;
        Sweeper.Abort();
        if (mode is "SING" or "GRO" && Settings["TRIG:SOUR"] == "IMM")
        {
            int sweepsInOne = Facts[$"SENS{Channel}:AVER:MODE?"] == "POIN" ? Sweeper.Averages : 1;
            Sweeper.Trigger(sweepsInOne * (mode == "GRO" ? Whole(Groups) : 1));
        }
    }

    private string? ByName(string header, string argument) => header.Replace($"CALC{Channel}:", "") switch
    {
        "PAR:CAT:EXT?" when Traces.Count == 0 => "\"NO CATALOG\"",
        "PAR:CAT:EXT?" => $"\"{string.Join(",", Traces.Select(trace => $"{trace.Name},{trace.Parameter}"))}\"",
        "PAR:SEL?" => $"\"{Settings["selected"]}\"",
        "PAR:SEL" => Select(argument),
        "X?" => Numbers(Sweeper.FrequenciesHz, Settings["FORM"]),
        "DATA?" when argument == "SDATA" => Numbers(Sweeper.Parts(Named(Settings["selected"]).Parameter), Settings["FORM"]),
        _ => null,
    };

    private string? ByNumber(string header, string argument)
    {
        if (header == "SYST:MEAS:CAT?" && argument == $"{Channel}")
        {
            return $"\"{string.Join(",", Enumerable.Range(FirstNumber, Traces.Count))}\"";
        }

        Match match = Regex.Match(header, $@"^CALC{Channel}:MEAS(\d+):(.*)$");
        int index = match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) - FirstNumber : -1;
        SimulatedTrace? trace = Traces.ElementAtOrDefault(index);
        return match.Groups[2].Value switch
        {
            _ when trace is null => null,
            "PAR?" => $"\"{trace.Parameter}\"",
            "X?" => Numbers(Sweeper.FrequenciesHz, Settings["FORM"]),
            "DATA:SDATA?" => Numbers(Sweeper.Parts(trace.Parameter), Settings["FORM"]),
            _ => null,
        };
    }
}
