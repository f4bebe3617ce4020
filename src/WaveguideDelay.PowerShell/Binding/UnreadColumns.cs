using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>A table may have any columns beside ours. These are the ones that were surely meant to count, and did not.</summary>
internal static class UnreadColumns
{
    private const int ShortestStem = 4;
    private const int LongestUnit = 6;

    private static readonly string[] s_guideOptions = ["Material", "Permittivity", "Conductivity", "Roughness", "LossTangent"];

    private static readonly string[] s_limitWords = ["max", "maximum", "min", "minimum", "limit", "limits", "loss", "il", "rl", "vswr", "ripple"];

    // Each is the start of a parameter's name, or nearly that name, and is a column in its own right.
    private static readonly string[] s_wordsOfTheirOwn = ["length", "width", "band", "loss", "point", "parameters"];

    public static IEnumerable<string> Warnings(RowShape shape, Func<string, bool> isParameter)
    {
        foreach (ColumnHeader header in shape.Unread)
        {
            string start = $"The column {Words.Quote(header.Text)} is not read.";
            if (shape.Lacking.FirstOrDefault(sought => isParameter(sought.Name) && IsMeantFor(header, sought.Name, sought.Dimension)).Name is { } meant)
            {
                yield return $"{start} If it is meant for -{meant}, call it {meant}, with any unit in brackets.";
            }
            else if (header.IsOneOf(["Number", "Amount", "Times", "Anzahl"]) && shape.Lacking.Any(sought => sought.Name == Fields.Count.Name))
            {
                yield return $"{start} If it counts the pieces, call it Quantity.";
            }
            else if (header.IsOneOf(Fields.Count.ColumnNames) && isParameter(Fields.Length.Name))
            {
                yield return $"{start} Each row is taken once; to add up a parts list, pipe it to New-WaveguideRun.";
            }
            else if (header.Key.StartsWith("stock", StringComparison.Ordinal) && isParameter(Fields.Increment.Name))
            {
                yield return $"{start} If it is the stock length, call it Increment.";
            }
            else if (header.IsOneOf(["TaperTo"]))
            {
                yield return $"{start} A taper takes its guide and its length from its own row.";
            }
            else if (header.IsOneOf(s_guideOptions.Where(option => !isParameter(option))) && !shape.Headers.Contains("Definition"))
            {
                yield return $"{start} Put it in the guide's cell, as in WR-15(Material=Silver), or make the guide with New-Waveguide.";
            }
        }
    }

    /// <summary>Call once every limit has been asked for. In our own verdicts and splices, such columns are results.</summary>
    public static void RefuseUnreadLimit(PipedRow row)
    {
        if (!row.HasColumn("Passed", "KeptLengthM") && row.Shape.Unread.FirstOrDefault(header => header.Key != "limitpath" && Spelling.Words(header.Text).Intersect(s_limitWords).Any()) is { } limit)
        {
            throw new WaveguideException(
                Fault.InvalidInput,
                $"The column {Words.Quote(limit.Text)} looks like a limit, but is not read as one. "
                + "The limits are MaxDelayError, MaxSlopeError, MaxRipple, MaxInsertionLoss, MinReturnLoss, MaxVswr and LimitPath.");
        }
    }

    /// <summary>Whether the header is the name misspelt, cut short, or with a unit that is not known.</summary>
    public static bool IsMeantFor(ColumnHeader header, string name, Dimension? dimension)
    {
        (string key, string wanted) = (header.Key, Spelling.Key(name));
        string[] stems = [.. Enumerable.Range(ShortestStem, Math.Max(0, Math.Min(key.Length, wanted.Length + 2) - ShortestStem + 1))
            .Where(length => length == key.Length || dimension?.FindUnit(key.Substring(length)) is not null)
            .Select(length => key.Substring(0, length))];
        bool IsNear(string stem) =>
            wanted.StartsWith(stem, StringComparison.Ordinal) || (stem[0] == wanted[0] && Spelling.Distance(stem, wanted) <= Math.Min(2, (wanted.Length - 3) / 2));
        return !stems.Intersect(s_wordsOfTheirOwn).Any()
            && (stems.Any(IsNear) || (wanted.Length > LongestUnit && key.StartsWith(wanted, StringComparison.Ordinal) && key.Length <= wanted.Length + LongestUnit));
    }
}
