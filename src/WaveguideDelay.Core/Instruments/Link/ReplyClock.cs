using System.Diagnostics;

namespace WaveguideDelay.Instruments.Link;

/// <summary>Times one reply. It may take longer than the limit, so long as it keeps coming at more than a trickle.</summary>
/// <param name="onWait">Called many times a second. It ends the wait by throwing.</param>
internal sealed class ReplyClock(TimeSpan limit, Action onWait)
{
    private const double SlowestBytesPerSecond = 100;

    private static readonly TimeSpan s_grace = TimeSpan.FromMilliseconds(50);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _lastHeard;
    private long _bytes;

    public void NoteSilence()
    {
        onWait();
        if (_clock.Elapsed - _lastHeard > limit)
        {
            throw new TimeoutException();
        }
    }

    public void NoteBytes(int count)
    {
        TimeSpan now = _clock.Elapsed;
        bool isTrickle = _bytes > 0 && (now - limit).TotalSeconds > (_bytes + count) / SlowestBytesPerSecond;
        if (isTrickle)
        {
            throw new TimeoutException();
        }

        _bytes += count;
        _lastHeard = now;

        // A prompt reply is read to its end even after Ctrl+C, which keeps the connection fit for putting settings back.
        if (now > s_grace)
        {
            onWait();
        }
    }
}
