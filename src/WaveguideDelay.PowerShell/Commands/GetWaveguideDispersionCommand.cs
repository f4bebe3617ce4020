using System.Management.Automation;
using WaveguideDelay.Guides;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "WaveguideDispersion")]
[OutputType(typeof(Dispersion))]
public sealed class GetWaveguideDispersionCommand : WaveguideCmdlet
{
    [Parameter(Position = 0), ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public PSObject[]? Waveguide { get; set; }

    [Parameter(Position = 1), ValidateNotNullOrEmpty]
    public PSObject[]? Frequency { get; set; }

    [Parameter(Position = 2), ValidateNotNullOrEmpty]
    public PSObject[]? Length { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public PSObject[]? Run { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Start { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Stop { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Step { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Points { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Bandwidth { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter)), ValidateNotNullOrEmpty]
    public string? LengthUnit { get; set; }

    private protected override string? ParameterFor(string pipedText) =>
        QuantityParser.HasUnitOf(pipedText, Dimension.Frequency) ? nameof(Frequency)
        : pipedText.Trim().Any(char.IsWhiteSpace) && RunText.HasLength(pipedText) ? nameof(Run)
        : char.IsLetter(pipedText.Trim().FirstOrDefault()) ? nameof(Waveguide)
        : Frequency is null && Start is null && !QuantityParser.HasUnitOf(pipedText, Dimension.Length) ? nameof(Frequency)
        : nameof(Length);

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        (IEnumerable<WaveguideRun> runs, long runCount) = Runs(inputs);
        FrequencySweep sweep = Frequencies(inputs);
        double? bandwidthHz = inputs.Optional(Fields.Bandwidth, Bandwidth)?.Si;
        FrequencySweep.RefuseTooMany((double)runCount * sweep.Count);
        long done = 0;
        foreach (WaveguideRun run in runs)
        {
            for (int i = 0; i < sweep.Count; i++)
            {
                Progress.Report(done++, runCount * sweep.Count, "rows");
                Statuses.Note(run, sweep[i], bandwidthHz ?? 0);
                var row = new Dispersion(new DispersionPoint(run, sweep[i], bandwidthHz ?? double.NaN));
                yield return Bandwidth is null ? row : Views.WithView(row, "Band");
            }
        }
    }

    private (IEnumerable<WaveguideRun> Runs, long Count) Runs(Inputs inputs)
    {
        bool isByGuide = (Waveguide ?? Length) is not null;
        if (isByGuide && (Run is not null || inputs.Piped is WaveguideRun))
        {
            throw new ArgumentFault(Inputs.Conflict("a run", "-Waveguide and -Length"), Run);
        }

        if ((Run is not null ? inputs.OptionalRun(nameof(Run), Run) : isByGuide ? null : inputs.WholeRunInRow()) is { } run)
        {
            return ([run], 1);
        }

        Waveguide[] guides = inputs.Guides(nameof(Waveguide), Waveguide, GuideInputs.GuideColumns) ?? throw inputs.MissingGuide();
        Quantity[] lengths = inputs.List(Fields.Length, Length) ?? [DefaultLength(inputs)];
        return (guides.SelectMany(guide => lengths.Select(length => new WaveguideRun(guide, length))), (long)guides.Length * lengths.Length);
    }

    // A blank cell or a misspelt header must not pass for one metre.
    private static Quantity DefaultLength(Inputs inputs) =>
        inputs.Row?.HasColumn(Fields.Length) == true ? throw inputs.Missing(Fields.Length)
        : inputs.Row?.Shape.NearMiss(Fields.Length) is { } header ? throw new WaveguideException(
            Fault.MissingInput, $"The column {Words.Quote(header)} is not read as the length. Call it Length or 'Length (ft)', or give -Length.")
        : new Quantity(1, inputs.Arguments.LengthUnit ?? Unit.Metre);

    private FrequencySweep Frequencies(Inputs inputs)
    {
        bool isSwept = (Start ?? Stop ?? Step ?? Points) is not null;
        if (isSwept && Frequency is not null)
        {
            throw new ArgumentFault(Inputs.Conflict("-Frequency", "-Start and -Stop"), Frequency);
        }

        if (!isSwept && Frequency is null && inputs.Row is { } row && (row.HasColumn(Fields.Points) || row.HasColumn(Fields.Step))
            && row.Quantity(Fields.Frequency, null) is not null && row.Quantity(Fields.Start, null) is not null)
        {
            throw Inputs.Conflict("the row's Frequency", "its Start and Stop");
        }

        return !isSwept && inputs.List(Fields.Frequency, Frequency) is { } list
            ? new FrequencySweep(Array.ConvertAll(list, frequency => frequency.Si))
            : inputs.Sweep(Start, Stop, Step, Points) ?? throw inputs.Missing(Fields.Frequency);
    }
}
