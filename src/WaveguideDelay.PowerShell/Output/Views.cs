using System.Management.Automation;

namespace WaveguideDelay.PowerShell.Output;

internal static class Views
{
    /// <summary>Gives a row another default table, which shows the columns that the user asked for.</summary>
    public static PSObject WithView(object row, string view)
    {
        var wrapped = new PSObject(row);
        wrapped.TypeNames.Insert(0, $"{row.GetType().FullName}#{view}");
        return wrapped;
    }
}
