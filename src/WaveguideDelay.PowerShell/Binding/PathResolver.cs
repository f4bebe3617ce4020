using System.Management.Automation;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>Turns PowerShell paths into full ones. PowerShell's location is not the process's folder.</summary>
internal static class PathResolver
{
    public static string Literal(PSCmdlet cmdlet, string path) => Guard(path, () =>
    {
        string full = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
        if (provider.Name != "FileSystem")
        {
            throw new WaveguideException(Fault.FileNotFound, $"{path}: this is a {provider.Name} path, and a file is needed.");
        }

        return full;
    });

    /// <summary>The files that a pattern matches. A file whose very name is the pattern, as dut[1].s2p, is taken as that.</summary>
    public static string[] Expand(PSCmdlet cmdlet, string pattern)
    {
        string literal = Literal(cmdlet, pattern);
        if (!WildcardPattern.ContainsWildcardCharacters(pattern) || File.Exists(literal))
        {
            return [literal];
        }

        string[] files = Guard(pattern, () => cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists).ToArray());
        if (files.Length == 0)
        {
            throw new WaveguideException(Fault.FileNotFound, $"{pattern}: no file matches.");
        }

        return files;
    }

    /// <summary>The one file that an argument names.</summary>
    public static string One(PSCmdlet cmdlet, object? argument)
    {
        object? value = TypedValue.Unwrap(TypedValue.Single(argument, "path"));
        string[] files = value is FileInfo file ? [file.FullName] : Expand(cmdlet, TypedValue.Text(value));
        if (files.Length != 1)
        {
            throw new WaveguideException(Fault.InvalidInput, $"{value}: {files.Length} files match, and one is needed.");
        }

        return files[0];
    }

    private static bool IsPathFault(Exception error) =>
        error is (RuntimeException or ArgumentException or NotSupportedException or IOException) and not PipelineStoppedException;

    private static T Guard<T>(string path, Func<T> resolve)
    {
        try
        {
            return resolve();
        }
        catch (Exception error) when (IsPathFault(error))
        {
            throw new WaveguideException(Fault.FileNotFound, $"{path}: {error.Message}", error);
        }
    }
}
