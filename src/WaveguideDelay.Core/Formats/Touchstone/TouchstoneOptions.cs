using WaveguideDelay.Formats.Text;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>The option line, such as # GHz S MA R 50. Any field may be left out or moved.</summary>
internal sealed class TouchstoneOptions
{
    private enum Part
    {
        None,
        Unit,
        Kind,
        Format,
        Reference,
        Ohms,
    }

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
        var seen = new HashSet<Part>();
        foreach (string word in line.TrimStart('#').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            Part part = options.Take(word.ToUpperInvariant(), afterReference: seen.Contains(Part.Reference));

            // R may list a value for each port.
            bool isRepeat = !seen.Add(part) && part != Part.Ohms;
            if (part == Part.None || isRepeat)
            {
                options.StrayWord ??= word;
            }
        }

        return options;
    }

    public bool ReadsDataAs(TouchstoneOptions other) =>
        FrequencyUnit.SizeSi == other.FrequencyUnit.SizeSi && Kind == other.Kind && Format == other.Format;

    // Returns the part that the word sets.
    private Part Take(string word, bool afterReference)
    {
        switch (word)
        {
            case "S" or "Y" or "Z" or "H" or "G":
                Kind = word[0];
                return Part.Kind;
            case "MA":
                Format = PairFormat.MagnitudeAngle;
                return Part.Format;
            case "DB":
                Format = PairFormat.DecibelAngle;
                return Part.Format;
            case "RI":
                Format = PairFormat.RealImaginary;
                return Part.Format;
            case "R":
                return Part.Reference;
        }

        if (Dimension.Frequency.FindUnit(word) is { } unit)
        {
            FrequencyUnit = unit;
            return Part.Unit;
        }

        // Some writers leave out the space in R 50.
        if (word[0] == 'R' && TakeOhms(word.Substring(1)))
        {
            return Part.Reference;
        }

        return afterReference && TakeOhms(word) ? Part.Ohms : Part.None;
    }

    private bool TakeOhms(string word)
    {
        if (!DecimalParser.TryParse(word.Replace(',', '.'), out double ohms))
        {
            return false;
        }

        ReferencesOhm.Add(ohms);
        return true;
    }
}
