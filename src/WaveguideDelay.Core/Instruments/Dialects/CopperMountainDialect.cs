using WaveguideDelay.Instruments.Link;

namespace WaveguideDelay.Instruments.Dialects;

/// <summary>Copper Mountain, which takes the ENA's commands but for the format: its sockets are documented to carry only text.</summary>
internal sealed class CopperMountainDialect(AnalyzerChannel channel) : EnaDialect(channel)
{
    private BlockFormat? _blockFormat;

    protected override string EffectOfDelay => "shifts";

    public override ChannelData Read(IReadOnlyList<ListedTrace> traces)
    {
        ChannelData data = base.Read(traces);
        if (_blockFormat?.BytesPerNumber != sizeof(float))
        {
            return data;
        }

        const string Rounded = "the data came as 32-bit numbers, whose rounded frequencies make the delay noisy";
        return data with { Warnings = [.. data.Warnings, Rounded] };
    }

    protected override void ChooseFormat()
    {
        // Some servers never answer a query of the format, so it could not be put back.
    }

    // A block arrives only if another program has left the format binary.
    protected override BlockFormat ReadBlockFormat()
    {
        _blockFormat ??= new BlockFormat(
            BytesPerNumber: Link.AskText("FORM:DATA?").Contains("32") ? sizeof(float) : sizeof(double),
            IsLittleEndian: Link.AskText("FORM:BORD?").Is("SWAP"));
        return _blockFormat.Value;
    }
}
