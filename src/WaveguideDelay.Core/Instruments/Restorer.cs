using WaveguideDelay.Instruments.Dialects;
using WaveguideDelay.Instruments.Link;

namespace WaveguideDelay.Instruments;

/// <summary>How putting the settings back went.</summary>
/// <param name="Errors">What was in the error queue afterwards.</param>
/// <param name="Exchanges">Kept to be shown later: showing one can throw after Ctrl+C, and nothing may stop the restoring.</param>
internal sealed record Restoration(bool WasAnswered, IReadOnlyList<string> Errors, IReadOnlyList<string> Exchanges);

/// <summary>Puts settings back, on a new connection if the old one is spoilt. It cannot be cancelled, and does not throw.</summary>
internal sealed class Restorer(Dialect dialect, IReadOnlyList<string> commands, LinkOptions options)
{
    // A server that takes one client may need a moment to see that the last has gone.
    private const int MostConnections = 3;

    private static readonly TimeSpan s_pause = TimeSpan.FromMilliseconds(150);

    private readonly List<string> _exchanges = [];

    public Restoration Restore(Connection used)
    {
        IReadOnlyList<string>? errors = null;
        bool isSilent = false;
        for (int attempt = used.IsInStep ? 0 : 1; attempt <= MostConnections && errors is null && !isSilent; attempt++)
        {
            try
            {
                errors = attempt == 0 ? RestoreOn(used) : Reconnect(used, attempt);
            }
            catch (WaveguideException error)
            {
                _exchanges.Add(error.Message);
                isSilent = attempt > 0 && Connector.IsTimeout(error);
            }
        }

        return new Restoration(WasAnswered: errors is not null, errors ?? [], _exchanges);
    }

    private IReadOnlyList<string> Reconnect(Connection used, int attempt)
    {
        used.Dispose();
        Thread.Sleep(attempt > 1 ? s_pause : TimeSpan.Zero);
        _exchanges.Add($"Connecting again to {options.Address}");
        using var connection = new Connection(Connector.Connect(options.Address, options.Timeout, CancellationToken.None));
        return RestoreOn(connection);
    }

    // The commands go before any query: an analyzer that is still busy will take them when it is free.
    private IReadOnlyList<string> RestoreOn(Connection connection)
    {
        var link = new ScpiLink(connection, options with { OnExchange = _exchanges.Add }, CancellationToken.None);
        foreach (string command in commands)
        {
            link.Send(command);
        }

        return dialect.ReadErrors(link);
    }
}
