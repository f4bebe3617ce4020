using System.Management.Automation;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.PowerShell.Binding;

namespace WaveguideDelay.PowerShell.Commands;

/// <summary>
/// A cmdlet that writes one file once all of its input has arrived. Any fault stops it, and leaves an existing file as it
/// was.
/// </summary>
public abstract class WriterCmdlet : WaveguideCmdlet
{
    private protected WriterCmdlet()
    {
    }

    // Never a wildcard: dut[1].s2p must not overwrite dut1.s2p.
    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath", "PSPath"), FileArgument, ValidateNotNullOrEmpty]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected string FullPath { get; private set; } = "";

    private protected override bool IsFatal(WaveguideException error) => true;

    private protected override void Begin()
    {
        if (Path.IndexOfAny(['*', '?']) >= 0)
        {
            throw Refuse(Fault.InvalidInput, "a file's name cannot have * or ?.");
        }

        FullPath = PathResolver.Target(this, Path);
        try
        {
            _ = new FileInfo(FullPath);
        }
        catch (Exception error) when (SafeFile.IsPathFault(error))
        {
            throw Refuse(Fault.FileUnwritable, $"this cannot be a file's name. {error.Message}");
        }

        RefuseUnwritable();
    }

    /// <summary>What the existing file is, if it is something that a slip of the hand must not replace. Otherwise null.</summary>
    private protected abstract string? DescribePreciousFile();

    /// <summary>Returns the file for -PassThru.</summary>
    private protected IEnumerable<object> WriteFile(string action, Action<TextWriter> write, Action? afterWriting = null)
    {
        RefuseUnwritable();
        string? precious = Force ? null : DescribePreciousFile();
        if (precious is not null)
        {
            throw Refuse(Fault.FileExists, $"this is {precious}. Choose another name, or add -Force to replace it.");
        }

        if (!ShouldProcess(FullPath, action))
        {
            return [];
        }

        SafeFile.Write(FullPath, Force, write);
        afterWriting?.Invoke();
        return PassThru ? InvokeProvider.Item.Get([FullPath], force: true, literalPath: true) : [];
    }

    private void RefuseUnwritable()
    {
        if (Directory.Exists(FullPath) || System.IO.Path.GetFileName(FullPath).Length == 0)
        {
            throw Refuse(Fault.FileUnwritable, "this is a folder. Name a file in it.");
        }

        if (!Force && !Directory.Exists(System.IO.Path.GetDirectoryName(FullPath)))
        {
            throw Refuse(Fault.FileUnwritable, "its folder does not exist. Add -Force to make it.");
        }

        if (NoClobber && File.Exists(FullPath))
        {
            throw Refuse(Fault.FileExists, "the file exists, and -NoClobber keeps it.");
        }

        if (!Force && File.Exists(FullPath) && new FileInfo(FullPath).IsReadOnly)
        {
            throw Refuse(Fault.FileUnwritable, "the file is read-only. Add -Force to replace it.");
        }
    }

    private WaveguideException Refuse(Fault fault, string reason) => new(fault, $"{Path}: {reason}");
}
