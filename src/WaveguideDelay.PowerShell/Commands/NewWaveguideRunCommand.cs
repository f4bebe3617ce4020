using System.Management.Automation;
using WaveguideDelay.Guides;
using WaveguideDelay.PowerShell.Binding;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsCommon.New, "WaveguideRun")]
[OutputType(typeof(WaveguideRun))]
public sealed class NewWaveguideRunCommand : WaveguideCmdlet
{
    private readonly List<RunSection> _sections = [];
    private int _badSections;
    private int _designs;

    [Parameter(Position = 0), ValidateNotNullOrEmpty]
    public PSObject[]? Section { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        if (Section is not null && inputs.Piped is not null)
        {
            throw new ArgumentFault(Inputs.Conflict("-Section", "piped sections"), Section);
        }

        foreach (object? item in Section ?? (object?[])[inputs.Piped ?? throw inputs.Missing("-Section", "'WR-15 14ft', 'WR-19 7ft'", "Section")])
        {
            RunSection[]? sections = Attempt(item, () => SectionsOf(item, inputs).Take(WaveguideRun.MostSections + 1).ToArray());
            _badSections += sections is null ? 1 : 0;
            _sections.AddRange(sections ?? []);
            WaveguideRun.RefuseTooMany(_sections.Count);
        }

        return [];
    }

    // A run that lacks a section would give wrong numbers, so every bad row is reported and no run is made.
    private protected override IEnumerable<object> Finish() => _badSections == 0
        ? [RunText.Join(_sections)]
        : throw new WaveguideException(Fault.InvalidRun, $"No run was made, as {Units.Words.Count(_badSections, "section")} could not be read.");

    private protected override bool IsFatal(WaveguideException error) => error.Fault == Fault.LimitExceeded || base.IsFatal(error);

    private IEnumerable<RunSection> SectionsOf(object? item, Inputs inputs)
    {
        PipedRow? row = inputs.IsTableRow || inputs.Piped is FileSystemInfo or WaveguideMeasurement ? inputs.Row : null;
        bool isDesign = TypedValue.Unwrap(item) is Output.Splice || row?.HasColumn(nameof(Output.Splice.KeptLengthM)) == true;
        return isDesign && ++_designs > 1
            ? throw new WaveguideException(Fault.InvalidRun, "Splice designs are alternatives, and not sections of one run. Choose one, as in $designs[0].")
            : row?.Sections(Arguments.LengthUnit) ?? GuideInputs.SectionsOf(item, Arguments.LengthUnit);
    }
}
