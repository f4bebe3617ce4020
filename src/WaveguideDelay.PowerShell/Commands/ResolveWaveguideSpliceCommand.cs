using System.Management.Automation;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;
using WaveguideDelay.Splicing;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Resolve, "WaveguideSplice")]
[OutputType(typeof(Splice))]
public sealed class ResolveWaveguideSpliceCommand : WaveguideCmdlet
{
    [Parameter(Position = 0), ArgumentCompleter(typeof(NameCompleter)), ValidateNotNull]
    public PSObject? Waveguide { get; set; }

    [Parameter(Position = 1), ValidateNotNull]
    public PSObject? Frequency { get; set; }

    [Parameter(Position = 2), ValidateNotNull]
    public PSObject? OriginalLength { get; set; }

    [Parameter(Position = 3), ValidateNotNullOrEmpty]
    public PSObject[]? NewLength { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public PSObject[]? SpliceWaveguide { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? TargetSlope { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Bandwidth { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Increment { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? TaperLength { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? TransitionVswr { get; set; }

    [Parameter]
    public SwitchParameter MatchCurvature { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    private protected override string? ParameterFor(string pipedText) => char.IsLetter(pipedText.Trim().FirstOrDefault()) ? nameof(Waveguide) : nameof(NewLength);

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        Waveguide[] named = inputs.Guides(nameof(SpliceWaveguide), SpliceWaveguide, nameof(SpliceWaveguide)) ?? [];
        Waveguide? second = SpliceWaveguide is null ? inputs.Row?.Guide(nameof(Splice.SecondSpliceWaveguide)) : null;
        SpliceRequest common = Request(inputs) with { MatchCurvature = inputs.Switch(nameof(MatchCurvature), MatchCurvature) ?? second is not null };
        named = second is null ? named : [.. named, second];
        Quantity[] newLengths = inputs.List(Fields.NewLength, NewLength)
            ?? (inputs.Row?.HasColumn(Fields.NewLength) == true ? null : inputs.List(Fields.Length, null))
            ?? throw inputs.Missing(Fields.NewLength);

        // A size that was refused must not turn the design into a search.
        Waveguide[][] choices =
            common.MatchCurvature ? named.Length < SpliceWaveguide?.Length ? [] : [named]
            : named.Length > 0 || SpliceWaveguide is not null ? [.. named.Select(size => new[] { size })]
            : [[]];
        for (int i = 0; i < newLengths.Length; i++)
        {
            Progress.Report(i, newLengths.Length, "lengths");
            Cancellation.ThrowIfCancellationRequested();
            SpliceRequest request = common with { NewLength = newLengths[i] };
            foreach (SpliceDesign design in choices.SelectMany(sizes => Attempt(inputs.Piped ?? $"{request.NewLength}", () => SpliceDesigner.Design(request, sizes)) ?? []))
            {
                yield return ToRow(design);
            }
        }
    }

    // All but the new length, which differs for each design.
    private SpliceRequest Request(Inputs inputs)
    {
        var request = new SpliceRequest(inputs.Guide(Waveguide), inputs.Required(Fields.Frequency, Frequency).Si, NewLength: new Quantity(0, Unit.Metre))
        {
            OriginalLengthM = OriginalLength is null && TargetSlope is not null ? null : inputs.Optional(Fields.OriginalLength, OriginalLength)?.Si,
            TargetSlopeSPerHz = TargetSlope is null && OriginalLength is not null ? null : inputs.Optional(Fields.TargetSlope, TargetSlope)?.Si,
            BandwidthHz = inputs.Optional(Fields.Bandwidth, Bandwidth)?.Si,
            IncrementM = inputs.Optional(Fields.Increment, Increment)?.Si,
            TaperLength = inputs.Optional(Fields.TaperLength, TaperLength),
            TransitionVswr = inputs.Optional(Fields.TransitionVswr, TransitionVswr)?.Si,
        };
        return (request.OriginalLengthM, request.TargetSlopeSPerHz) switch
        {
            (null, null) => throw inputs.Missing(Fields.OriginalLength),
            (not null, not null) => throw Inputs.Conflict("-OriginalLength", "-TargetSlope"),
            _ => request,
        };
    }

    private object ToRow(SpliceDesign design)
    {
        SpliceRequest request = design.Request;
        Statuses.Note(design.Run, request.FrequencyHz, request.BandwidthHz ?? 0);
        foreach ((string kind, string text) in design.Cautions())
        {
            WarnOnce(kind, text);
        }

        var row = new Splice(design);
        return request.TransitionVswr is not null ? Views.WithView(row, "Ripple")
            : (request.BandwidthHz ?? request.IncrementM) is not null ? Views.WithView(row, "Detail")
            : row;
    }
}
