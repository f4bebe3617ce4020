namespace WaveguideDelay.Tests.Support;

/// <summary>Other people's files, which lie beside the project and may not be copied into it.</summary>
internal static class SharedData
{
    /// <summary>Skips the test where the folder is absent.</summary>
    public static string PathOf(string relativePath)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (root is not null && !File.Exists(Path.Combine(root.FullName, "WaveguideDelay.PS.sln")))
        {
            root = root.Parent;
        }

        string? data = root?.Parent is { } parent ? Path.Combine(parent.FullName, "shared", "data") : null;
        Assert.SkipUnless(Directory.Exists(data), "There is no ../shared/data beside the project. Its files belong to others, and are not shipped.");
        return Path.Combine(data, relativePath);
    }

    public static WaveguideMeasurement Measurement(string relativePath) => MeasurementFile.Read(PathOf(relativePath), Token);
}
