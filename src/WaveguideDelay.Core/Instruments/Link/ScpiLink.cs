using System.Diagnostics;
using System.Net.Sockets;
using WaveguideDelay.Units;

namespace WaveguideDelay.Instruments.Link;

/// <summary>Commands and their replies, one a line. Every failure names the address and the command.</summary>
internal sealed class ScpiLink(Connection connection, LinkOptions options, CancellationToken cancellation)
{
    private const int LongestShownReply = 200;

    private static readonly TimeSpan s_pollInterval = TimeSpan.FromMilliseconds(25);

    public void Send(string command)
    {
        cancellation.ThrowIfCancellationRequested();
        options.OnExchange("> " + ScpiText.Printable(command));
        try
        {
            connection.Write([.. command.Select(letter => (byte)letter), (byte)'\n']);
        }
        catch (SocketException error)
        {
            connection.IsInStep = false;
            throw Dropped(command, error);
        }
    }

    public string Ask(string query) => Exchange(query, reader => reader.ReadLine()).Text;

    public string AskParagraph(string query) => Exchange(query, reader => reader.ReadParagraph()).Text;

    public Reply AskData(string query, int mostBlockBytes) => Exchange(query, reader => reader.ReadLineOrBlock(mostBlockBytes));

    /// <summary>Waits for the reply to *OPC?, which comes when the sweep has ended.</summary>
    public void AwaitOperation()
    {
        const string Query = "*OPC?";
        var sweeping = Stopwatch.StartNew();

        // The sweep's own limit applies, and not that of a reply.
        var clock = new ReplyClock(TimeSpan.MaxValue, () => NoteSweeping(sweeping.Elapsed));
        string reply = Exchange(Query, reader => reader.ReadLine(), clock).Text;
        if (ScpiText.Number(reply) != 1)
        {
            throw BadReply(Query, $"is {ScpiText.Quote(reply)}, and not 1");
        }
    }

    /// <summary>Asks again and again whether the sweep has ended.</summary>
    public void AwaitCondition(Func<bool> hasEnded)
    {
        var sweeping = Stopwatch.StartNew();
        while (!hasEnded())
        {
            NoteSweeping(sweeping.Elapsed);
            Thread.Sleep(s_pollInterval);
        }
    }

    public WaveguideException Refuse(Fault fault, string reason, Exception? cause = null) =>
        new(fault, $"{options.Address}: {reason}", cause);

    /// <summary>Also gives up the connection, as more of such a reply may follow.</summary>
    public WaveguideException BadReply(string query, string whatItDoes)
    {
        connection.IsInStep = false;
        return Refuse(Fault.AnalyzerFailed, $"the reply to {ScpiText.Printable(query)} {whatItDoes}.");
    }

    private static string Describe(Reply reply)
    {
        if (reply.Block is not null)
        {
            return $"(a block of {Words.Count(reply.Block.Length, "byte")})";
        }

        string start = reply.Text.Substring(0, Math.Min(reply.Text.Length, LongestShownReply)).Replace('\n', ' ');
        string rest = reply.Text.Length > LongestShownReply ? $"... ({Words.Count(reply.Text.Length, "byte")})" : "";
        return ScpiText.Printable(start) + rest;
    }

    private void NoteSweeping(TimeSpan elapsed)
    {
        cancellation.ThrowIfCancellationRequested();
        if (elapsed > options.SweepTimeout)
        {
            throw Refuse(
                Fault.AnalyzerFailed,
                $"the sweep did not end within {options.SweepTimeout.InWords()}. If it is a slow one, raise -SweepTimeout. "
                + "Otherwise the analyzer may be waiting for a manual or external trigger.");
        }

        options.OnSweeping(elapsed);
    }

    private Reply Exchange(string query, Func<ReplyReader, Reply> read, ReplyClock? clock = null)
    {
        Send(query);
        connection.IsInStep = false;
        clock ??= new ReplyClock(options.Timeout, cancellation.ThrowIfCancellationRequested);
        Reply reply = Receive(query, () => read(new ReplyReader(connection, clock)));
        connection.IsInStep = true;
        options.OnExchange("< " + Describe(reply));
        return reply;
    }

    private Reply Receive(string query, Func<Reply> read)
    {
        try
        {
            return read();
        }
        catch (TimeoutException error)
        {
            string reason = $"no complete reply to {ScpiText.Printable(query)} came within {options.Timeout.InWords()} (-Timeout).";
            throw Refuse(Fault.AnalyzerUnreachable, reason, error);
        }
        catch (SocketException error)
        {
            throw Dropped(query, error);
        }
        catch (InvalidDataException error)
        {
            throw BadReply(query, error.Message);
        }
    }

    private WaveguideException Dropped(string command, SocketException error) => Refuse(
        Fault.AnalyzerUnreachable,
        $"the analyzer closed the connection at {ScpiText.Printable(command)}. Some do so when another program connects.",
        error);
}
