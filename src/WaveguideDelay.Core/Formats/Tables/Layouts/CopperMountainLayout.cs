using System.Text.RegularExpressions;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Tables.Layouts;

/// <summary>The header is the last comment: Stimulus(Hz), then S21(Real) or the unit alone, so that S21(s) is a delay.</summary>
internal static class CopperMountainLayout
{
    private static readonly Regex s_header = new(@"^(?<parameter>S[0-9]{2})\((?<format>[^()]+)\)$", TableHead.AnyCase);

    public static Column[]? TryParse(TableHead head) => Spelling.Key(head.Cells[0]) == "stimulushz" ? head.ParseEach(Parse) : null;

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
            "real" => new Column(header, ColumnKind.Real, parameter),
            "imag" => new Column(header, ColumnKind.Imaginary, parameter),
            "db" => new Column(header, ColumnKind.Decibels, parameter),
            "deg" => new Column(header, ColumnKind.Degrees, parameter),
            "s" => new Column(header, ColumnKind.Delay, parameter) { Unit = Dimension.Time.BareUnit },
            _ => null,
        };
    }
}
