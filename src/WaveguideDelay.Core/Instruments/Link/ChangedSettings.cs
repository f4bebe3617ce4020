using System.Text.RegularExpressions;

namespace WaveguideDelay.Instruments.Link;

/// <summary>The commands that put an analyzer back. Each is recorded before the change that it undoes is sent.</summary>
internal sealed class ChangedSettings(ScpiLink link)
{
    private readonly List<string> _undo = [];

    /// <summary>The last change comes first, so that sweeping resumes only when all else is as it was.</summary>
    public IReadOnlyList<string> UndoCommands => _undo;

    public void Change(string setting, string value)
    {
        OnRestore($"{setting} {ValueOf(setting)}");
        link.Send($"{setting} {value}");
    }

    public void OnRestore(params string[] commands) => _undo.InsertRange(0, commands);

    /// <summary>It will be sent back, so it may hold only keywords and numbers.</summary>
    public string ValueOf(string setting)
    {
        string value = link.AskText(setting + "?");
        if (!Regex.IsMatch(value, @"^[A-Za-z0-9+][A-Za-z0-9+., ]{0,39}$"))
        {
            throw link.BadReply(setting + "?", $"is {ScpiText.Quote(value)}, which is no setting that could be put back");
        }

        return value;
    }
}
