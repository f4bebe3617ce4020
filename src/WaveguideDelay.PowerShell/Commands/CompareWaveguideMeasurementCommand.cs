using System.Management.Automation;
using WaveguideDelay.Acceptance;
using WaveguideDelay.Formats.Limits;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsData.Compare, "WaveguideMeasurement")]
[OutputType(typeof(PartVerdict))]
public sealed class CompareWaveguideMeasurementCommand : ModelCmdlet
{
    private static readonly (Field Field, Judged Judged)[] s_limits =
    [
        (Fields.MaxDelayError, Judged.DelayError),
        (Fields.MaxSlopeError, Judged.SlopeError),
        (Fields.MaxRipple, Judged.Ripple),
        (Fields.MaxInsertionLoss, Judged.InsertionLoss),
        (Fields.MinReturnLoss, Judged.ReturnLoss),
        (Fields.MaxVswr, Judged.Vswr),
    ];

    private static readonly Input s_limitInputs =
        Input.AnyOf([.. s_limits.Select(limit => Input.Quantity(limit.Field)), Input.Value(nameof(LimitPath))]).Required();

    private static readonly InputSpec s_inputs = new(
        Input.Files(),
        ModelInput().RequiredWith(s_limits.Where(limit => limit.Judged.NeedsPhase).Select(limit => limit.Field.Name)),
        s_limitInputs,
        Input.Band(),
        Input.Value(nameof(Parameter)),
        Input.Value(nameof(Reference)),
        Input.Value(nameof(Aperture)),
        Input.LengthUnit());

    private UnreadFiles? _unreadAbove;
    private bool _hasInput;
    private bool _hasRows;

    [Parameter, ValidateNotNull]
    public PSObject? MaxDelayError { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? MaxSlopeError { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? MaxRipple { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? MaxInsertionLoss { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? MinReturnLoss { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? MaxVswr { get; set; }

    [Parameter, FileArgument(IsPattern = true), ValidateNotNullOrEmpty]
    public string? LimitPath { get; set; }

    private protected override InputSpec Spec => s_inputs;

    private static string NoLimitAdvice => $"Give {Words.List(s_limitInputs.Parts.Select(limit => $"-{limit.Name}"), "or")}.";

    // Typed limits are read first, so that a fault in them stops the lot before any file is judged. Piped rows may bring their own.
    private protected override void Begin()
    {
        _unreadAbove = UnreadFiles.Listen();
        Limits typed = ReadLimits(TypedInputs);
        if (!HasPipeline)
        {
            TestPlan.RefuseNoLimit(typed.Lines, NoLimitAdvice);
        }
    }

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        _hasInput = true;
        _unreadAbove!.IsWaiting = false;
        try
        {
            foreach (object verdict in Unread().Concat(base.Process(inputs)))
            {
                yield return verdict;
            }
        }
        finally
        {
            _unreadAbove.IsWaiting = true;
        }
    }

    private protected override IEnumerable<object> Process(WaveguideMeasurement measurement, Inputs inputs)
    {
        Limits limits = ReadLimits(inputs);
        _hasRows |= inputs.IsTableRow;
        TestPlan.RefuseNoLimit(limits.Lines, NoLimitAdvice);
        WaveguideRun? model = TestPlan.NeedsModel(limits.Lines) ? inputs.Model() : inputs.OptionalModel();
        var plan = new TestPlan(model, Choice(inputs), ChosenAperture(inputs), limits.Lines, limits.Source);
        Verdict verdict = PartJudge.Judge(measurement, plan, Cancellation);

        // Those of reading the part and its reference were written when they were read.
        WriteWarnings(verdict.Warnings.Except(measurement.Warnings).Except(plan.Choice.Reference?.Warnings ?? []));
        return [new PartVerdict(verdict)];
    }

    private protected override object StandIn(Verdict notJudged) => new PartVerdict(notJudged);

    // A lot with no verdict has no failure in it either.
    private protected override IEnumerable<object> Finish()
    {
        _unreadAbove!.IsWaiting = false;
        object[] unread = Unread();
        if (!_hasInput && unread.Length == 0)
        {
            throw new WaveguideException(
                Fault.MissingInput, "No file was piped in, so no part was judged. Check the folder and the pattern.");
        }

        return unread;
    }

    private protected override bool IsFatal(WaveguideException error) =>
        (error.Fault == Fault.NoLimit && !_hasRows) || base.IsFatal(error);

    private protected override void Release() => _unreadAbove?.Dispose();

    private object[] Unread() => [.. _unreadAbove!.Drain().Select(StandIn)];

    private Limits ReadLimits(Inputs inputs)
    {
        Limits? file = inputs.Value(nameof(LimitPath), ReadLimitFile);
        var lines = new List<LimitLine>();
        foreach ((Field field, Judged judged) in s_limits)
        {
            Quantity? limit = inputs.Limit(field);
            if (limit is not null)
            {
                lines.Add(LimitLine.Of(judged, limit.Value));
            }
        }

        PipedRow? row = inputs.Row;
        if (inputs.IsTableRow && row is not null && !OwnRows.HasResultsLikeLimits(row))
        {
            new UnreadColumns(Spec, inputs.Arguments, row.Shape).RefuseUnknownLimit(s_limitInputs);
        }

        return new Limits([.. lines, .. file?.Lines ?? []], file?.Source);
    }

    private Limits ReadLimitFile(object path)
    {
        var text = TextFile.At(PathResolver.One(this, path));
        return new Limits([.. LimitFile.Read(text)], $"{System.IO.Path.GetFileName(text.Path)} (SHA-256 {text.Sha256})");
    }

    /// <param name="Source">The limit file's name and hash, if there is one.</param>
    private sealed record Limits(LimitLine[] Lines, string? Source);
}
