using System.Text;

namespace WaveguideDelay.Formats.Text;

/// <summary>Writes beside the target and renames at the end, so that an existing file survives a failure.</summary>
internal static class SafeFile
{
    /// <summary>.NET Framework refuses a name with a colon or a quote by the last two.</summary>
    public static bool IsPathFault(Exception error) => error is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException;

    public static void Write(string fullPath, bool replaceReadOnly, Action<TextWriter> write)
    {
        string folder = Path.GetDirectoryName(fullPath) ?? "";
        string temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        try
        {
            Directory.CreateDirectory(folder);
            using (var writer = new StreamWriter(temporary, append: false, new UTF8Encoding(false), bufferSize: 1 << 16))
            {
                write(writer);
            }

            var target = new FileInfo(fullPath);
            if (!target.Exists)
            {
                File.Move(temporary, fullPath);
                return;
            }

            if (replaceReadOnly && target.IsReadOnly)
            {
                target.IsReadOnly = false;
            }

            File.Replace(temporary, fullPath, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new WaveguideException(Fault.FileUnwritable, $"{fullPath}: the file could not be written. {error.Message}", error);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }
}
