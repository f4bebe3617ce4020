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

    [Parameter, ValidateNotNullOrEmpty]
    public string? LimitPath { get; set; }

    // Typed limits are read first, so that a fault in them stops the lot before any file is judged. Piped rows may bring their own.
    private protected override void Begin()
    {
        _unreadAbove = new UnreadFiles();
        (LimitLine[] limits, _) = Limits(new Inputs(Arguments, null, () => null));
        if (!MyInvocation.ExpectingInput && InputObject is null)
        {
            TestPlan.RefuseNoLimit(limits);
        }
    }

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        (_hasInput, _unreadAbove!.IsWaiting) = (true, false);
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
        (LimitLine[] limits, string? source) = Limits(inputs);
        _hasRows |= inputs.IsTableRow;
        TestPlan.RefuseNoLimit(limits);
        WaveguideRun? model = TestPlan.NeedsModel(limits) ? inputs.Model(Run, Waveguide, Length) : inputs.OptionalModel(Run, Waveguide, Length);
        var plan = new TestPlan(model, Choice(inputs), ChosenAperture(inputs), limits, source);
        Verdict verdict = PartJudge.Judge(measurement, plan, Cancellation);

        // Those of reading the file were written when it was read.
        WriteWarnings(verdict.Warnings.Except(measurement.Warnings));
        return [new PartVerdict(verdict)];
    }

    private protected override object StandIn(string path, WaveguideException error) => new PartVerdict(Verdict.NotJudged(path, error));

    // A lot with no verdict has no failure in it either.
    private protected override IEnumerable<object> Finish()
    {
        _unreadAbove!.IsWaiting = false;
        object[] unread = Unread();
        return _hasInput || unread.Length > 0 ? unread : throw new WaveguideException(Fault.MissingInput, "No file was piped in, so no part was judged. Check the folder and the pattern.");
    }

    private protected override bool IsFatal(WaveguideException error) => (error.Fault == Fault.NoLimit && !_hasRows) || base.IsFatal(error);

    private protected override void Release() => _unreadAbove?.Dispose();

    private object[] Unread() => [.. _unreadAbove!.Drain().Select(file => StandIn(file.Path, file.Error))];

    private (LimitLine[] Lines, string? Source) Limits(Inputs inputs)
    {
        IEnumerable<LimitLine> Given(Field field, PSObject? argument, Judged judged) => inputs.Limit(field, argument) is { } value ? [LimitLine.Of(judged, value)] : [];
        Tuple<List<LimitLine>, string>? file = inputs.Value(nameof(LimitPath), LimitPath, path =>
        {
            var text = TextFile.At(PathResolver.One(this, path));
            return Tuple.Create(LimitFile.Read(text), $"{System.IO.Path.GetFileName(text.Path)} (SHA-256 {text.Sha256})");
        });
        LimitLine[] lines =
        [
            .. Given(Fields.MaxDelayError, MaxDelayError, Judged.DelayError),
            .. Given(Fields.MaxSlopeError, MaxSlopeError, Judged.SlopeError),
            .. Given(Fields.MaxRipple, MaxRipple, Judged.Ripple),
            .. Given(Fields.MaxInsertionLoss, MaxInsertionLoss, Judged.InsertionLoss),
            .. Given(Fields.MinReturnLoss, MinReturnLoss, Judged.ReturnLoss),
            .. Given(Fields.MaxVswr, MaxVswr, Judged.Vswr),
            .. file?.Item1 ?? [],
        ];
        if (inputs.IsTableRow && inputs.Row is { } row)
        {
            UnreadColumns.RefuseUnreadLimit(row);
        }

        return (lines, file?.Item2);
    }
}
