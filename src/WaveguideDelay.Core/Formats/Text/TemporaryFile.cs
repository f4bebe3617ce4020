namespace WaveguideDelay.Formats.Text;

/// <summary>A name that no file has. Whatever has it at the end is deleted.</summary>
internal sealed class TemporaryFile(string folder) : IDisposable
{
    private bool _isOnlyCopy;

    public string Path { get; } = System.IO.Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");

    /// <summary>Puts a backup back. If that fails too, the backup is kept, and the error says where.</summary>
    public void Restore(Action putBack)
    {
        try
        {
            putBack();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _isOnlyCopy = true;
            throw new IOException($"{error.Message} The old file is kept as {Path}.", error);
        }
    }

    public void Dispose()
    {
        if (_isOnlyCopy)
        {
            return;
        }

        try
        {
            File.Delete(Path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A file that is left behind is the lesser fault, and must not hide the write's own outcome.
        }
    }
}
