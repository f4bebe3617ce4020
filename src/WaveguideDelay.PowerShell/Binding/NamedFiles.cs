namespace WaveguideDelay.PowerShell.Binding;

/// <summary>The files that one path or pattern names, or else why it names none. The error waits for its turn among the results.</summary>
internal sealed record NamedFiles(string Path, string[] FullPaths, WaveguideException? Error)
{
    public static NamedFiles Of(string path, Func<string, string[]> resolve)
    {
        try
        {
            return new NamedFiles(path, resolve(path), null);
        }
        catch (WaveguideException error)
        {
            return new NamedFiles(path, [], error);
        }
    }
}
