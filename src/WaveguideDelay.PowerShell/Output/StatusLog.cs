using WaveguideDelay.Guides;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>Gathers the rows that are not Ok into one warning for the whole call.</summary>
internal sealed class StatusLog
{
    private readonly long[] _counts = new long[(int)GuideStatus.BelowCutoff + 1];
    private readonly string?[] _firsts = new string?[(int)GuideStatus.BelowCutoff + 1];

    public void Note(WaveguideRun run, double frequencyHz, double bandwidthHz = 0)
    {
        GuideStatus status = run.Limits.StatusAt(frequencyHz, bandwidthHz);
        if (_counts[(int)status]++ == 0 && status != GuideStatus.Ok)
        {
            _firsts[(int)status] = StatusText.Describe(run.Guides, frequencyHz, bandwidthHz);
        }
    }

    public string? Summary()
    {
        string Sentence(int status) => StatusText.FirstOf(_firsts[status] ?? "", _counts[status]);
        string[] sentences = [.. Enumerable.Range(0, _firsts.Length).Reverse().Where(status => _firsts[status] is not null).Select(Sentence)];
        return sentences.Length > 0 ? string.Join(" ", sentences) : null;
    }
}
