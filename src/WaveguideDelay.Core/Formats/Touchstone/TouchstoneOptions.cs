using System.Numerics;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Touchstone;

internal enum PairFormat
{
    MagnitudeAngle,
    DecibelAngle,
    RealImaginary,
}

/// <summary>The option line, such as # GHz S MA R 50. Any field may be left out or moved.</summary>
internal sealed class TouchstoneOptions
{
    public Unit FrequencyUnit { get; private set; } = new("GHz", 1e9);

    /// <summary>S, Y, Z, H or G.</summary>
    public char Kind { get; private set; } = 'S';

    public PairFormat Format { get; private set; }

    public List<double> ReferencesOhm { get; } = [];

    /// <summary>The first word that is no option, or that contradicts an earlier one. Null for a sound line.</summary>
    public string? StrayWord { get; private set; }

    public static TouchstoneOptions Parse(string line)
    {
        var options = new TouchstoneOptions();
        var seen = new HashSet<string>();
        foreach (string word in line.TrimStart('#').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            string? field = options.Take(word.ToUpperInvariant(), afterReference: seen.Contains("reference"));
            if (field is null || (!seen.Add(field) && field != "ohms"))
            {
                options.StrayWord ??= word;
            }
        }

        return options;
    }

    public bool ReadsDataAs(TouchstoneOptions other) => (FrequencyUnit.SizeSi, Kind, Format) == (other.FrequencyUnit.SizeSi, other.Kind, other.Format);

    public Complex ToComplex(double first, double second) => Format == PairFormat.RealImaginary
        ? new Complex(first, second)
        : Complex.FromPolarCoordinates(Format == PairFormat.DecibelAngle ? Physics.Amplitude(first) : first, second / Physics.DegreesPerRad);

    // Returns the field that the word sets.
    private string? Take(string word, bool afterReference)
    {
        switch (word)
        {
            case "S" or "Y" or "Z" or "H" or "G":
                Kind = word[0];
                return "kind";
            case "MA" or "DB" or "RI":
                Format = word == "MA" ? PairFormat.MagnitudeAngle : word == "DB" ? PairFormat.DecibelAngle : PairFormat.RealImaginary;
                return "format";
            case "R":
                return "reference";
        }

        if (Dimension.Frequency.FindUnit(word) is { } unit)
        {
            FrequencyUnit = unit;
            return "unit";
        }

        // Some writers leave out the space in R 50.
        bool isJoined = word[0] == 'R';
        if ((afterReference || isJoined) && DecimalParser.TryParse(word.Substring(isJoined ? 1 : 0).Replace(',', '.'), out double ohms))
        {
            ReferencesOhm.Add(ohms);
            return isJoined ? "reference" : "ohms";
        }

        return null;
    }
}
