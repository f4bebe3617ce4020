using System.Text;

namespace WaveguideDelay.Formats.Text;

/// <summary>Whole lines of a file, in bytes in which ASCII is itself. The last line has its line end too, which stops any scan.</summary>
internal readonly record struct TextBlock(byte[] Bytes, int Start, int End)
{
    private static readonly Encoding s_strictUtf8 = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding s_latin1 = Encoding.GetEncoding(28591);

    /// <summary>The text from a position to the end of its line. Moves the position to the next line.</summary>
    public string ReadLine(ref int position)
    {
        int start = position;
        bool isAscii = true;
        for (; Bytes[position] is not ((byte)'\n' or (byte)'\r'); position++)
        {
            isAscii &= Bytes[position] < 0x80;
        }

        // Control-Z ends files from old instruments.
        string line = (isAscii ? Encoding.ASCII.GetString(Bytes, start, position - start) : Decode(start, position - start)).TrimEnd('\u001A');
        position = AfterLineEnd(position);
        return line;
    }

    public int AfterLineEnd(int position) => position + (position + 1 < End && Bytes[position] == '\r' && Bytes[position + 1] == '\n' ? 2 : 1);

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
