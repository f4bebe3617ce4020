namespace WaveguideDelay.Formats.Tables.Layouts;

/// <summary>"Frequency, Formatted Data, Formatted Data" says neither the parameter nor the format, so the user must.</summary>
internal static class KeysightEnaLayout
{
    public static bool IsFormattedData(string header) => Spelling.Key(header) == "formatteddata";
}
