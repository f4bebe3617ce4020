using System.Globalization;
using System.Text.RegularExpressions;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats;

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

    // In order of precedence: "Log Mag" is decibels, and "Phase (rad)" radians.
    private static readonly (ColumnKind Kind, string[] Words)[] s_vocabulary =
    [
        (ColumnKind.Other, ["delay", "gdelay", "gd", "swr", "vswr", "ohm", "ohms", "loss", "limit", "error", "deviation"]),
        (ColumnKind.Radians, ["rad", "radians"]),
        (ColumnKind.Degrees, ["phase", "pha", "ang", "angle", "cang", "arg", "deg", "degrees", "uphase", "phasedeg"]),
        (ColumnKind.Decibels, ["db", "log", "logmag", "logm", "mlog", "magdb", "magnitudedb"]),
        (ColumnKind.Real, ["re", "real"]),
        (ColumnKind.Imaginary, ["im", "imag", "imaginary"]),
        (ColumnKind.Magnitude, ["mag", "magnitude", "lin", "linear", "linmag", "linm", "mlin", "abs", "amplitude"]),
    ];

    private static readonly Regex s_parameter = new(@"S(?:[0-9]{2}(?![0-9])|[(\[]?[0-9]{1,2}[,_][0-9]{1,2})", Options);
    private static readonly Regex s_frequency = new(@"^(?:frequency|frequenz|freq|stimulus|f)[0-9]*(?<unit>.*)$", Options);
    private static readonly Regex s_numbered = new(@"^[a-z]+([0-9]{1,2})(?:\.[a-z]+)?$", Options);

    public bool IsValue => Kind > ColumnKind.Frequency;

    public static TraceColumn Classify(string header)
    {
        if (s_frequency.Match(Spelling.Key(header)) is { Success: true } frequency
            && new ColumnHeader("f" + frequency.Groups["unit"].Value).Matches(Fields.TraceFrequency, out Unit? unit))
        {
            return new TraceColumn(header, ColumnKind.Frequency, FrequencyUnit: unit);
        }

        Match named = s_parameter.Match(header);
        string rest = named.Success ? header.Remove(named.Index, named.Length).Insert(named.Index, " ") : header;
        string[] words = Regex.Split(rest.Replace("\u00B0", " deg ").ToLowerInvariant(), "[^a-z]+");
        ColumnKind kind = s_vocabulary.FirstOrDefault(entry => entry.Words.Intersect(words).Any()).Kind;
        Match numbered = s_numbered.Match(header);
        return new TraceColumn(
            header,
            kind,
            PortPair.TryParse(named.Value),
            TraceNumber: numbered.Success && !named.Success ? int.Parse(numbered.Groups[1].Value, CultureInfo.InvariantCulture) : null);
    }

    /// <summary>Whether a word of a header that is parted by spaces starts a column, and does not go on with the last, as "(dB)" does.</summary>
    public static bool StartsColumn(string word) => s_parameter.IsMatch(word) || Classify(word).Kind == ColumnKind.Frequency;
}
