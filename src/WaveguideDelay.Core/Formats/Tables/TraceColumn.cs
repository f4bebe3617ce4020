using System.Globalization;
using System.Text.RegularExpressions;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Tables;

internal enum ColumnKind
{
    Other,
    Frequency,
    Real,
    Imaginary,
    Decibels,
    Magnitude,
    Degrees,
    Radians,
}

/// <summary>What a column of an analyzer's CSV file holds, going by the words in its header.</summary>
/// <param name="TraceNumber">Anritsu's headers number their traces, as in LOGMAG2.</param>
internal sealed record TraceColumn(string Header, ColumnKind Kind, PortPair? Parameter = null, Unit? FrequencyUnit = null, int? TraceNumber = null)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly string[] s_lossWords = ["loss", "il", "rl", "att", "atten", "attenuation"];

    // In order of precedence: "Log Mag" is decibels, and "Phase (rad)" radians.
    private static readonly (ColumnKind Kind, string[] Words)[] s_vocabulary =
    [
        (ColumnKind.Other, ["delay", "gdelay", "gd", "swr", "vswr", "ohm", "ohms", .. s_lossWords, "limit", "error", "deviation", "temp", "temperature", "mrad"]),
        (ColumnKind.Radians, ["rad", "radians"]),
        (ColumnKind.Degrees, ["phase", "pha", "ang", "angle", "cang", "arg", "deg", "degrees", "uphase", "phasedeg"]),
        (ColumnKind.Decibels, ["db", "dbm", "log", "logmag", "logm", "mlog", "magdb", "magnitudedb"]),
        (ColumnKind.Real, ["re", "real"]),
        (ColumnKind.Imaginary, ["im", "imag", "imaginary"]),
        (ColumnKind.Magnitude, ["mag", "magnitude", "lin", "linear", "linmag", "linm", "mlin", "abs", "amplitude"]),
    ];

    // Beside the measurement, these are not it.
    private static readonly string[] s_standbyWords = ["mem", "memory", "spec", "min", "max", "std", "fit", "model", "ref", "reference"];

    private static readonly Regex s_otherParameter = new(@"(?<![a-z])(?:S[cds]{2}|[YZ])[(\[]?[0-9],?[0-9]|<-", Options);

    // Rohde & Schwarz put the format before the trace's name, which the user chooses and so may be any word.
    private static readonly Regex s_format = new("^(?:re|im|db|mag|ang)(?=:|Trc|Mem)", Options);
    private static readonly Regex s_parameter = new(@"S(?:[0-9]{2}(?![0-9])|[(\[]?[0-9]{1,2}[,_][0-9]{1,2})", Options);
    private static readonly Regex s_frequency = new(@"^(?:data|measured|rf)?(?:frequency|frequenz|fr[e\u00E9]quence|freq|stimulus|f)[0-9]*(?<unit>.*)$", Options);
    private static readonly Regex s_numbered = new(@"^[a-z]+([0-9]{1,2})(?:\.[a-z]+)?$", Options);

    public bool IsValue => Kind > ColumnKind.Frequency;

    public bool IsLoss => Kind == ColumnKind.Other && Spelling.Words(Header).Intersect(s_lossWords).Any();

    /// <summary>A memory trace or a derived figure, which counts only where the file has no other values of its parameter.</summary>
    public bool IsStandby => Spelling.Words(Header).Intersect(s_standbyWords).Any();

    /// <summary>Whether the header gives a format and nothing else, as "Phase (deg)" does.</summary>
    public bool IsFormatAlone => Spelling.Words(Header).All(word => s_vocabulary.Any(entry => entry.Words.Contains(word)));

    public static TraceColumn Classify(string header)
    {
        if (s_frequency.Match(Spelling.Key(header)) is { Success: true } frequency
            && new ColumnHeader("f" + frequency.Groups["unit"].Value).Matches(Fields.TraceFrequency, out Unit? unit))
        {
            return new TraceColumn(header, ColumnKind.Frequency, FrequencyUnit: unit);
        }

        Match named = s_parameter.Match(header);
        string rest = named.Success ? header.Remove(named.Index, named.Length).Insert(named.Index, " ") : header;
        string[] words = s_format.Match(header) is { Success: true } format && !Regex.IsMatch(header, @"\brad", Options) ? Spelling.Words(format.Value) : Spelling.Words(rest);
        ColumnKind kind = s_otherParameter.IsMatch(header) ? ColumnKind.Other : s_vocabulary.FirstOrDefault(entry => entry.Words.Intersect(words).Any()).Kind;
        Match numbered = s_numbered.Match(header);
        return new TraceColumn(
            header,
            kind,
            PortPair.TryParse(named.Value),
            TraceNumber: numbered.Success && !named.Success ? int.Parse(numbered.Groups[1].Value, CultureInfo.InvariantCulture) : null);
    }

    /// <summary>Whether a word of a header that is parted by spaces starts a column, and does not go on with the last, as "(dB)" does.</summary>
    public static bool StartsColumn(string word) => s_parameter.IsMatch(word) || Classify(word).Kind == ColumnKind.Frequency;

    public static bool IsUnit(string cell) => Dimension.Frequency.FindUnit(cell) is not null || Spelling.Key(cell) is "db" or "deg" or "degrees" or "rad" or "radians";

    /// <summary>The column with the unit that a second header row gives it.</summary>
    public TraceColumn WithUnit(string cell) =>
        !IsUnit(cell) ? this
        : Kind == ColumnKind.Frequency ? this with { FrequencyUnit = FrequencyUnit ?? Dimension.Frequency.FindUnit(cell) }
        : Classify($"{Header} {cell}") with { TraceNumber = TraceNumber };
}
