using System.Text.RegularExpressions;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Tables.Layouts;

/// <summary>Under BEGIN CH1_DATA: Freq(Hz), then S21(DB) as data, or S21 Log Mag(dB) as it is displayed.</summary>
internal static class KeysightPnaLayout
{
    private static readonly Regex s_begin = new("^BEGIN CH[0-9]+_DATA", TableHead.AnyCase);
    private static readonly Regex s_header = new(@"^(?<parameter>S[0-9_]+)(?<format>[ (].*\))$", TableHead.AnyCase);

    public static Column[]? TryParse(TableHead head) => head.After(s_begin) is null ? null : head.ParseEach(Parse);

    private static Column? Parse(string header)
    {
        Match match = s_header.Match(header);
        PortPair? parameter = PortPair.TryParse(match.Groups["parameter"].Value);
        if (parameter is null)
        {
            return null;
        }

        return Spelling.Key(match.Groups["format"].Value) switch
        {
            "real" or "realu" => new Column(header, ColumnKind.Real, parameter),
            "imag" or "imagu" => new Column(header, ColumnKind.Imaginary, parameter),
            "db" or "logmagdb" => new Column(header, ColumnKind.Decibels, parameter),
            "mag" or "linmagu" => new Column(header, ColumnKind.Magnitude, parameter),
            "deg" or "phasedeg" => new Column(header, ColumnKind.Degrees, parameter),
            "delays" => new Column(header, ColumnKind.Delay, parameter) { Unit = Dimension.Time.BareUnit },
            _ => null,
        };
    }
}
