using System.Management.Automation;
using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.PowerShell.Binding;
using WaveguideDelay.PowerShell.Output;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "WaveguideGroupDelay")]
[OutputType(typeof(GroupDelayFit))]
public sealed class MeasureWaveguideGroupDelayCommand : WaveguideCmdlet
{
    private static readonly string[] s_nameColumns = ["Name", "Trace", "Waveguide", "Part"];
    private static readonly string[] s_keyColumns = [.. s_nameColumns, "Parameter", "Path", OwnRows.DefinitionColumn];

    private static readonly InputSpec s_inputs = new(
        Input.Quantity(Fields.Start).OnlyTyped(),
        Input.Quantity(Fields.Stop).OnlyTyped(),
        Input.Quantity(Fields.TraceFrequency).Required().OnlyInRows(),
        Input.Quantity(Fields.GroupDelay).OnlyInRows(),
        Input.Quantity(Fields.ApertureCenter).OnlyInRows(),
        Input.Quantity(Fields.ApertureWidth).OnlyInRows(),
        Input.Quantity(Fields.Length).OnlyInRows(),
        Input.Value("Trace").InColumns(s_keyColumns).OnlyInRows());

    private readonly TraceSorter _traces = new();
    private long _rows;

    [Parameter, ValidateNotNull]
    public PSObject? Start { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Stop { get; set; }

    private protected override InputSpec Spec => s_inputs;

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        Progress.Report(_rows++, 0, "rows");
        switch (inputs.Piped)
        {
            case Dispersion row:
                var sample = DelaySample.AtPoint(row.Point.FrequencyHz, row.Point.Total.DelayS);
                _traces.Add(new TraceKey(row.Waveguide, row.LengthM, row.Definition), sample);
                break;
            case MeasuredDelay row:
                _traces.Add(new TraceKey(row.Name, null, row.Parameter), row.Point.AsSample());
                break;
            case not null when inputs.Row is not null:
                _traces.Add(KeyOf(inputs.Row), SampleIn(inputs.Row, inputs));
                break;
        }

        return [];
    }

    private protected override IEnumerable<object> Finish()
    {
        Band band = TypedInputs.Band();
        if (_rows == 0 || !MyInvocation.BoundParameters.ContainsKey(nameof(InputObject)))
        {
            throw new WaveguideException(
                Fault.MissingInput,
                "Pipe in rows that hold delay against frequency, as Get-WaveguideDispersion and Get-WaveguideGroupDelay give them.");
        }

        if (_traces.RowsWithoutDelay > 0)
        {
            WriteWarning($"Left out of the fit: {Words.Count(_traces.RowsWithoutDelay, "row")} with no delay, blank or below cutoff.");
        }

        foreach ((TraceKey key, List<DelaySample> points) in _traces.All)
        {
            string name = key.Name ?? "The trace";
            DelayShape? shape = Attempt(name, () => DelayShape.Of(name, points, band));
            if (shape is null)
            {
                continue;
            }

            if (!shape.CoversBand)
            {
                string fitted = Words.Band(shape.StartHz, shape.StopHz);
                WarnOnce("band", $"{name} does not cover the band{band.Phrase}, so it is fitted from {fitted}.");
            }

            yield return new GroupDelayFit(key.Name, key.LengthM, shape);
        }
    }

    private static TraceKey KeyOf(PipedRow row)
    {
        string Text(string column) => TypedValue.Text(row.Cell(column)).Trim();

        string? name = s_nameColumns.Select(Text).FirstOrDefault(text => text.Length > 0);
        return new TraceKey(name, row.Quantity(Fields.Length, null)?.Si, string.Join("|", s_keyColumns.Select(Text)));
    }

    private DelaySample SampleIn(PipedRow row, Inputs inputs)
    {
        Quantity? frequency = inputs.Optional(Fields.TraceFrequency);

        // A blank delay is only left out of the fit, so it is the column that is required.
        if (!row.HasColumn(Fields.GroupDelay))
        {
            throw NoDelayColumn(row);
        }

        double frequencyHz = frequency?.Si ?? throw inputs.Missing(Fields.TraceFrequency);
        double delayS = inputs.Optional(Fields.GroupDelay)?.Si ?? double.NaN;
        if (!row.HasColumn(Fields.ApertureCenter))
        {
            if (row.Cell(nameof(MeasuredDelay.ApertureMHz)) is not null)
            {
                WarnOnce(
                    nameof(MeasuredDelay.ApertureMHz),
                    "The rows have ApertureMHz but no ApertureCenterGHz. Where an aperture was cut short, at the end of a band, "
                    + "the terms come out too small: keep that column, or take the rows from Get-WaveguideGroupDelay again.");
            }

            return DelaySample.AtPoint(frequencyHz, delayS);
        }

        double centreHz = inputs.Optional(Fields.ApertureCenter)?.Si ?? frequencyHz;
        return new DelaySample(frequencyHz, delayS, centreHz, inputs.Optional(Fields.ApertureWidth)?.Si ?? 0);
    }

    private static WaveguideException NoDelayColumn(PipedRow row)
    {
        string lacking = row.HasColumn(Fields.TraceFrequency) ? "no group delay" : "no Frequency and no group delay";
        return new WaveguideException(
            Fault.MissingInput, $"The row has {lacking}, such as GroupDelayNs or 'Delay (ps)'. {row.Shape.Describe()}");
    }
}
