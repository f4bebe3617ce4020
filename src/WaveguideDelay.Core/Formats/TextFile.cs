using System.Text;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats;

/// <summary>A file's text in any encoding that analyzers and editors save, as bytes in which ASCII is itself.</summary>
internal sealed class TextFile
{
    public const long MostBytes = 512L * 1024 * 1024;

    private const int SniffedBytes = 512;

    private static readonly Encoding s_strictUtf8 = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding s_latin1 = Encoding.GetEncoding(28591);

    public TextFile(string path, byte[] stored)
    {
        Path = path;
        Stored = stored;
        Bytes = WideEncodingOf(stored) is { } wide ? Encoding.Convert(wide, Encoding.UTF8, stored) : stored;
        Start = Bytes.Length >= 3 && Bytes[0] == 0xEF && Bytes[1] == 0xBB && Bytes[2] == 0xBF ? 3 : 0;
        if (Array.IndexOf(Bytes, (byte)0, 0, Math.Min(Bytes.Length, SniffedBytes)) >= 0)
        {
            throw Refuse("it is not a text file. Save it as Touchstone or CSV");
        }
    }

    public string Path { get; }

    /// <summary>The bytes as they were on disk.</summary>
    public byte[] Stored { get; }

    public byte[] Bytes { get; }

    /// <summary>The first byte after any byte-order mark.</summary>
    public int Start { get; }

    public static TextFile Load(string path)
    {
        try
        {
            // An analyzer or a spreadsheet may still hold the file open.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
            if (stream.Length > MostBytes)
            {
                throw new WaveguideException(Fault.LimitExceeded, $"{path}: the file has {Words.Count(stream.Length)} bytes, and the limit is 512 MB.");
            }

            using var reader = new BinaryReader(stream);
            return new TextFile(path, reader.ReadBytes((int)stream.Length));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new WaveguideException(Fault.FileNotFound, $"{path}: there is no such file.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException)
        {
            string reason = Directory.Exists(path) ? "this is a folder. Name its files, as in lot/*.s2p." : error.Message;
            throw new WaveguideException(Fault.FileUnreadable, $"{path}: {reason}", error);
        }
    }

    public WaveguideException Refuse(string reason, Fault fault = Fault.InvalidFile) => new(fault, $"{Path}: {reason.TrimEnd('.')}.");

    public WaveguideException Refuse(int line, string reason, Fault fault = Fault.InvalidFile) => new(fault, $"{Path}, line {line}: {reason.TrimEnd('.')}.");

    /// <summary>The text from a position to the end of its line. Moves the position to the next line.</summary>
    public string ReadLine(ref int position)
    {
        int start = position;
        bool isAscii = true;
        for (; position < Bytes.Length && Bytes[position] is not ((byte)'\n' or (byte)'\r'); position++)
        {
            isAscii &= Bytes[position] < 0x80;
        }

        // Control-Z ends files from old instruments.
        string line = (isAscii ? Encoding.ASCII.GetString(Bytes, start, position - start) : Decode(start, position - start)).TrimEnd('\u001A');
        position = AfterLineEnd(position);
        return line;
    }

    public int AfterLineEnd(int position) =>
        position + (position + 1 < Bytes.Length && Bytes[position] == '\r' && Bytes[position + 1] == '\n' ? 2 : 1);

    public IEnumerable<(int Number, string Text)> Lines()
    {
        for (int position = Start, number = 1; position < Bytes.Length; number++)
        {
            yield return (number, ReadLine(ref position));
        }
    }

    // UTF-16 and UTF-32 show by their mark, or by the zero bytes beside the first letters.
    private static Encoding? WideEncodingOf(byte[] bytes) => bytes.Length < 4 ? null : (bytes[0], bytes[1], bytes[2], bytes[3]) switch
    {
        (0xFF, 0xFE, 0, 0) => Encoding.UTF32,
        (0, 0, 0xFE, 0xFF) => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        (0xFF, 0xFE, _, _) or (not 0, 0, not 0, 0) => Encoding.Unicode,
        (0xFE, 0xFF, _, _) or (0, not 0, 0, not 0) => Encoding.BigEndianUnicode,
        _ => null,
    };

    private string Decode(int start, int count)
    {
        try
        {
            return s_strictUtf8.GetString(Bytes, start, count);
        }
        catch (DecoderFallbackException)
        {
            return s_latin1.GetString(Bytes, start, count);
        }
    }
}
