using System.Security.Cryptography;
using System.Text;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Text;

/// <summary>A file's text, in any encoding that analyzers and editors save. It is streamed: fresh memory costs more than parsing does.</summary>
internal sealed class TextFile
{
    public const long MostBytes = 512L * 1024 * 1024;

    // Below the size that goes to the large object heap.
    private const int BlockBytes = 1 << 16;
    private const int SniffedBytes = 512;

    private readonly Func<Stream> _open;
    private string? _sha256;

    public TextFile(string path, Func<Stream> open) => (Path, _open) = (path, open);

    public string Path { get; }

    /// <summary>Of the very bytes that were read, in the first pass that reached the end.</summary>
    public string Sha256 => _sha256 ?? throw new InvalidOperationException("The file has not been read to its end.");

    // An analyzer or a spreadsheet may still hold the file open.
    public static TextFile At(string path) =>
        new(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1));

    public WaveguideException Refuse(string reason, Fault fault = Fault.InvalidFile) => new(fault, $"{Path}: {reason.TrimEnd('.')}.");

    public WaveguideException Refuse(int line, string reason, Fault fault = Fault.InvalidFile) => new(fault, $"{Path}, line {line}: {reason.TrimEnd('.')}.");

    public IEnumerable<(int Number, string Text)> Lines()
    {
        int number = 0;
        foreach (TextBlock block in Blocks())
        {
            for (int position = block.Start; position < block.End;)
            {
                yield return (++number, block.ReadLine(ref position));
            }
        }
    }

    /// <summary>Each block is overwritten by the next.</summary>
    public IEnumerable<TextBlock> Blocks()
    {
        using Stream stream = Guard(_open);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        long unread = Guard(() => stream.Length) is <= MostBytes and long length ? length : throw Refuse($"the file has {Words.Count(stream.Length)} bytes, and the limit is 512 MB", Fault.LimitExceeded);
        byte[] buffer = new byte[Math.Min(BlockBytes, unread + 1)];
        int filled = 0;

        // One byte stays free, for the line end that the last line may lack.
        void Fill()
        {
            while (unread > 0 && filled < buffer.Length - 1)
            {
                int count = Guard(() => stream.Read(buffer, filled, (int)Math.Min(unread, buffer.Length - 1 - filled)));
                hash.AppendData(buffer, filled, count);
                (filled, unread) = (filled + count, count > 0 ? unread - count : throw Refuse("the file shrank while it was being read", Fault.FileUnreadable));
            }
        }

        Fill();
        if (filled >= 4 && WideEncodingOf(buffer) is { } wide)
        {
            Array.Resize(ref buffer, filled + (int)unread + 1);
            Fill();
            buffer = Encoding.Convert(wide, Encoding.UTF8, buffer, 0, filled);
            filled = buffer.Length;
            Array.Resize(ref buffer, filled + 1);
        }

        if (Array.IndexOf(buffer, (byte)0, 0, Math.Min(filled, SniffedBytes)) >= 0)
        {
            throw Refuse("it is not a text file. Save it as Touchstone or CSV");
        }

        int start = filled >= 3 && (buffer[0], buffer[1], buffer[2]) == (0xEF, 0xBB, 0xBF) ? 3 : 0;
        for (; unread > 0; Fill())
        {
            // Not at the last byte, where a CR may have its LF still to come.
            int end = 1 + Array.FindLastIndex(buffer, filled - (buffer[filled - 1] == '\r' ? 2 : 1), letter => letter is (byte)'\n' or (byte)'\r');
            if (end == 0)
            {
                Array.Resize(ref buffer, (int)Math.Min(2L * buffer.Length, filled + unread + 1));
                continue;
            }

            yield return new TextBlock(buffer, start, end);
            Array.Copy(buffer, end, buffer, 0, filled -= end);
            start = 0;
        }

        _sha256 ??= BitConverter.ToString(hash.GetHashAndReset()).Replace("-", "");
        if (filled > start && buffer[filled - 1] is not ((byte)'\n' or (byte)'\r'))
        {
            buffer[filled++] = (byte)'\n';
        }

        yield return new TextBlock(buffer, start, filled);
    }

    // UTF-16 and UTF-32 show by their mark, or by the zero bytes beside the first letters.
    private static Encoding? WideEncodingOf(byte[] bytes) => (bytes[0], bytes[1], bytes[2], bytes[3]) switch
    {
        (0xFF, 0xFE, 0, 0) => Encoding.UTF32,
        (0, 0, 0xFE, 0xFF) => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        (0xFF, 0xFE, _, _) or (not 0, 0, not 0, 0) => Encoding.Unicode,
        (0xFE, 0xFF, _, _) or (0, not 0, 0, not 0) => Encoding.BigEndianUnicode,
        _ => null,
    };

    private T Guard<T>(Func<T> access)
    {
        try
        {
            return access();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Refuse("there is no such file", Fault.FileNotFound);
        }
        catch (Exception error) when (SafeFile.IsPathFault(error))
        {
            throw Refuse(Directory.Exists(Path) ? "this is a folder. Name its files, as in lot/*.s2p" : error.Message, Fault.FileUnreadable);
        }
    }
}
