using System.Net.Sockets;

namespace WaveguideDelay.Instruments.Link;

/// <summary>One socket to an analyzer, and the bytes that have arrived but are not yet read.</summary>
internal sealed class Connection(Socket socket) : IDisposable
{
    private const int PollMicroseconds = 50_000;

    private readonly byte[] _buffer = new byte[1 << 16];
    private int _next;
    private int _end;

    /// <summary>False while a reply is owed or partly read. A socket has no device clear, so only a new one mends that.</summary>
    public bool IsInStep { get; set; } = true;

    /// <summary>The line feed that ends a block may come late or never, so it is skipped before the next reply.</summary>
    public bool IsAfterBlock { get; set; }

    public void Write(byte[] bytes) => socket.Send(bytes);

    public byte Peek(ReplyClock clock)
    {
        while (_next == _end)
        {
            Receive(clock);
        }

        return _buffer[_next];
    }

    public byte Read(ReplyClock clock)
    {
        byte value = Peek(clock);
        _next++;
        return value;
    }

    public void Dispose() => socket.Dispose();

    private void Receive(ReplyClock clock)
    {
        if (!socket.Poll(PollMicroseconds, SelectMode.SelectRead))
        {
            clock.NoteSilence();
            return;
        }

        _end = socket.Receive(_buffer);
        _next = 0;
        if (_end == 0)
        {
            throw new SocketException((int)SocketError.ConnectionReset);
        }

        clock.NoteBytes(_end);
    }
}
