namespace WaveguideDelay.Instruments;

/// <summary>The state of a channel's error correction, in words for a comment and, if it would spoil the result, for a warning.</summary>
internal sealed record Correction(string State, string? Warning = null)
{
    public static readonly Correction On = new("on");

    public static readonly Correction Interpolated = new("on, interpolated");

    public static readonly Correction Off = new("off", $"correction was off, {Consequence}");

    public static readonly Correction Doubtful =
        new("doubtful", "correction is doubtful, as settings have changed since the calibration");

    private const string Consequence = "so the data is uncalibrated and includes the test cables and adapters";

    public static Correction OffFor(string parameters) =>
        new($"off for {parameters}", $"correction was off for {parameters}, {Consequence}");
}
