using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>The option line and the version 2 keywords. Counts are only checked against the data: nothing is allocated from them.</summary>
internal sealed class TouchstoneHeader(TextFile file, List<string> warnings)
{
    private const double DefaultReferenceOhm = 50;

    private List<double>? _referencesOhm;
    private bool _inInformation;

    public TouchstoneOptions? Options { get; private set; }

    public bool IsVersion2 { get; private set; }

    public int? Ports { get; private set; }

    public (double Count, int Line)? Frequencies { get; private set; }

    /// <summary>Whether a two-port's second pair is S12. Null where the file does not say.</summary>
    public bool? TwoPortByRows { get; private set; }

    /// <summary>full, lower or upper.</summary>
    public string MatrixFormat { get; private set; } = "full";

    public bool HasEnded { get; private set; }

    public bool ExpectsData => Options is not null && !_inInformation && !AwaitsReferences;

    private bool AwaitsReferences => _referencesOhm?.Count < Ports;

    public double ReferenceOhm(int port) =>
        (_referencesOhm ?? Options?.ReferencesOhm) is { Count: > 0 } ohms ? ohms[Math.Min(port, ohms.Count - 1)] : DefaultReferenceOhm;

    /// <summary>Takes a line without its comment. False where it is no part of the header.</summary>
    public bool Take(string text, int line, bool afterData)
    {
        int close = text.IndexOf(']');
        string? keyword = text[0] == '[' && close > 0 ? Spelling.Key(text.Substring(1, close - 1)) : null;
        if (_inInformation)
        {
            _inInformation = keyword != "endinformation";
        }
        else if (keyword is not null)
        {
            TakeKeyword(keyword, text.Substring(close + 1).Trim(), text.Substring(0, close + 1), line, afterData);
        }
        else if (text[0] == '#')
        {
            TakeOptions(text, line);
        }
        else if (AwaitsReferences)
        {
            TakeReferences(text, line);
        }
        else
        {
            return false;
        }

        return true;
    }

    private void TakeOptions(string text, int line)
    {
        TouchstoneOptions options = TouchstoneOptions.Parse(text);
        if (Options is null)
        {
            Options = options.StrayWord is not { } word ? options : throw file.Refuse(
                line, $"the option line cannot have {Words.Quote(word)}. It takes one each of Hz, kHz, MHz or GHz; S, Y, Z, H or G; MA, DB or RI; and R with its ohms");
        }
        else if (!options.ReadsDataAs(Options))
        {
            warnings.Add($"line {line} is a second option line, and differs from the first. Only the first counts.");
        }
    }

    private void TakeKeyword(string keyword, string value, string shown, int line, bool afterData)
    {
        WaveguideException Refuse(string accepted) => file.Refuse(line, $"{Words.Quote(shown)} takes {accepted}, not {Words.Quote(value)}");
        double WholeNumber() => DecimalParser.TryParse(value, out double count) && Bounds.WholeFrom(1).Holds(count) ? count : throw Refuse("a whole number above zero");
        if (AwaitsReferences)
        {
            throw file.Refuse(line, $"[Reference] has too few values. It needs one for each of the {Ports} ports");
        }

        switch (keyword)
        {
            case "end" or "noisedata":
                HasEnded = true;
                break;
            case "begininformation":
                _inInformation = true;
                break;
            case "mixedmodeorder":
                throw file.Refuse(line, "[Mixed-Mode Order] is not supported. Save single-ended parameters");
            case var _ when afterData:
                throw file.Refuse(line, $"{Words.Quote(shown)} cannot follow the data. Only [Noise Data] and [End] can");
            case "version":
                IsVersion2 = DecimalParser.TryParse(value.Replace(',', '.'), out double version) && version is 2.0 or 2.1 ? true : throw Refuse("2.0 or 2.1");
                break;
            case var _ when !IsVersion2:
                throw file.Refuse(line, $"{Words.Quote(shown)} comes before [Version]. A file with keywords starts with [Version] 2.0 or 2.1");
            case "numberofports":
                Ports = WholeNumber() <= NetworkData.MostPorts
                    ? (int)WholeNumber()
                    : throw file.Refuse(line, $"the file has {Words.Quote(value)} ports, and the limit is {NetworkData.MostPorts}", Fault.LimitExceeded);
                break;
            case "numberoffrequencies":
                Frequencies = (WholeNumber(), line);
                break;
            case "twoportdataorder":
                TwoPortByRows = Spelling.Key(value) is ("1221" or "2112") and string order ? order == "1221" : throw Refuse("12_21 or 21_12");
                break;
            case "matrixformat":
                MatrixFormat = Spelling.Key(value) is ("full" or "lower" or "upper") and string format ? format : throw Refuse("Full, Lower or Upper");
                break;
            case "reference":
                _referencesOhm = Ports is not null ? [] : throw file.Refuse(line, "[Reference] must come after [Number of Ports]");
                TakeReferences(value, line);
                break;
            case "numberofnoisefrequencies":
            case "networkdata" when value.Length == 0:
                break;
            default:
                throw file.Refuse(line, $"{Words.Quote($"{shown} {value}".Trim())} is not a keyword line of Touchstone 2.0 or 2.1");
        }
    }

    private void TakeReferences(string text, int line)
    {
        var numbers = new FileNumbers(file);
        _referencesOhm?.AddRange(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => numbers.Parse(word, line)));
        if (_referencesOhm?.Count > Ports)
        {
            throw file.Refuse(line, $"[Reference] has more values than the {Ports} ports");
        }
    }
}
