using System.Management.Automation;

namespace WaveguideDelay.Benchmark;

/// <summary>The floor for a sweep: what the pipeline alone costs a row.</summary>
[Cmdlet(VerbsCommon.Get, "EmptyRow")]
public sealed class GetEmptyRowCommand : PSCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public int Count { get; set; }

    protected override void ProcessRecord()
    {
        for (int i = 0; i < Count; i++)
        {
            WriteObject(new EmptyRow());
        }
    }

    private sealed class EmptyRow;
}
