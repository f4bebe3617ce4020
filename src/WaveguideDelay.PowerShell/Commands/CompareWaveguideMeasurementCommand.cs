using System.Management.Automation;
using WaveguideDelay.Formats;
using WaveguideDelay.Measurements;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsData.Compare, "WaveguideMeasurement")]
[OutputType(typeof(PartVerdict))]
public sealed class CompareWaveguideMeasurementCommand : ModelCmdlet
{
    private LimitLine[] _limits = [];
    private string? _limitSource;
    private UnreadFiles? _unreadAbove;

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

    [Parameter, ValidateNotNullOrEmpty]
    public string? LimitPath { get; set; }

    // The limits are read first, so that a fault in them stops the lot before any file is judged.
    private protected override void Begin() => _limits = Arguments.Once("Limits", LimitPath, () =>
    {
        _unreadAbove = new UnreadFiles(MyInvocation);
        var inputs = new Inputs(Arguments, null, () => null);
        IEnumerable<LimitLine> Typed(Field field, PSObject? argument, Func<double, LimitLine> toLine) => inputs.Optional(field, argument) is { } value ? [toLine(value.Si)] : [];
        TextFile? file = LimitPath is null ? null : TextFile.At(PathResolver.One(this, LimitPath));
        LimitLine[] limits =
        [
            .. Typed(Fields.MaxDelayError, MaxDelayError, most => LimitLine.Within(Judged.DelayError, most)),
            .. Typed(Fields.MaxSlopeError, MaxSlopeError, most => LimitLine.Within(Judged.SlopeError, most)),
            .. Typed(Fields.MaxRipple, MaxRipple, most => new LimitLine(Judged.Ripple, default, null, most)),
            .. Typed(Fields.MaxInsertionLoss, MaxInsertionLoss, most => new LimitLine(Judged.InsertionLoss, default, null, most)),
            .. Typed(Fields.MinReturnLoss, MinReturnLoss, least => new LimitLine(Judged.ReturnLoss, default, least, null)),
            .. file is null ? [] : LimitFile.Read(file),
        ];
        _limitSource = file is null ? null : $"{System.IO.Path.GetFileName(file.Path)} (SHA-256 {file.Sha256})";
        PartComparison.RefuseNoLimit(limits);
        return limits;
    });

    private protected override IEnumerable<object> Process(Inputs inputs) => Finish().Concat(base.Process(inputs));

    private protected override IEnumerable<object> Process(WaveguideMeasurement measurement, Inputs inputs)
    {
        var plan = new TestPlan(inputs.Model(Run, Waveguide, Length), Choice, ChosenAperture, _limits, _limitSource);
        var comparison = new PartComparison(measurement, plan, Cancellation);
        WriteWarnings(comparison.Warnings);
        return [new PartVerdict(comparison)];
    }

    private protected override object StandIn(string path, WaveguideException error) => new PartVerdict(new PartComparison(path, error));

    private protected override IEnumerable<object> Finish() => _unreadAbove?.Drain().Select(file => StandIn(file.Path, file.Error)) ?? [];

    private protected override void Release() => _unreadAbove?.Dispose();
}
