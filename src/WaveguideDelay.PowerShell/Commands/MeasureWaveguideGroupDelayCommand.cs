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
    private static readonly string[] s_keyColumns = [.. s_nameColumns, "Parameter", "Path", "Definition"];

    private readonly TraceSorter _traces = new();
    private long _rows;

    [Parameter, ValidateNotNull]
    public PSObject? Start { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject? Stop { get; set; }

    private protected override IEnumerable<object> Process(Inputs inputs)
    {
        Progress.Report(_rows++, 0, "rows");
        switch (inputs.Piped)
        {
            case Dispersion row:
                _traces.Add(new TraceKey(row.Waveguide, row.LengthM, row.Definition), DelaySample.AtPoint(row.Point.FrequencyHz, row.Point.Total.DelayS));
                break;
            case MeasuredDelay row:
                _traces.Add(new TraceKey(row.Name, null, row.Parameter), row.Point.AsSample());
                break;
            case not null when inputs.Row is { } row:
                string Text(string column) => TypedValue.Text(row.Cell(column)).Trim();
                _traces.Add(
                    new TraceKey(s_nameColumns.Select(Text).FirstOrDefault(name => name.Length > 0), row.Quantity(Fields.Length, null)?.Si, string.Join("|", s_keyColumns.Select(Text))),
                    SampleIn(row, inputs));
                break;
        }

        return [];
    }

    private protected override IEnumerable<object> Finish()
    {
        Band band = Arguments.Band(Start, Stop);
        if (_rows == 0 || !MyInvocation.BoundParameters.ContainsKey(nameof(InputObject)))
        {
            throw new WaveguideException(Fault.MissingInput, "Pipe in rows that hold delay against frequency, as Get-WaveguideDispersion and Get-WaveguideGroupDelay give them.");
        }

        if (_traces.RowsWithoutDelay > 0)
        {
            WriteWarning($"Left out of the fit: {Words.Count(_traces.RowsWithoutDelay, "row")} with no delay, blank or below cutoff.");
        }

        foreach ((TraceKey key, List<DelaySample> points) in _traces.All)
        {
            string name = key.Name ?? "The trace";
            if (Attempt(name, () => DelayShape.Of(name, points, band)) is { } shape)
            {
                if (!shape.CoversBand)
                {
                    WarnOnce("band", $"{name} does not cover the band{band.Phrase}, so it is fitted from {Words.Band(shape.StartHz, shape.StopHz)}.");
                }

                yield return new GroupDelayFit(key.Name, key.LengthM, shape);
            }
        }
    }

    private DelaySample SampleIn(PipedRow row, Inputs inputs)
    {
        double frequencyHz = inputs.Required(Fields.TraceFrequency, null).Si;
        if (!row.HasColumn(Fields.GroupDelay))
        {
            throw NoDelayColumn(row);
        }

        double delayS = inputs.Optional(Fields.GroupDelay, null)?.Si ?? double.NaN;
        if (!row.HasColumn(Fields.ApertureCenter))
        {
            if (row.Cell(nameof(MeasuredDelay.ApertureMHz)) is not null)
            {
                WarnOnce(
                    nameof(MeasuredDelay.ApertureMHz),
                    "The rows have ApertureMHz but no ApertureCenterGHz. Where an aperture was cut short, at the end of a band, the terms come out "
                    + "too small: keep that column, or take the rows from Get-WaveguideGroupDelay again.");
            }

            return DelaySample.AtPoint(frequencyHz, delayS);
        }

        double centreHz = inputs.Optional(Fields.ApertureCenter, null)?.Si ?? frequencyHz;
        return new DelaySample(frequencyHz, delayS, centreHz, inputs.Optional(Fields.ApertureWidth, null)?.Si ?? 0);
    }

    private static WaveguideException NoDelayColumn(PipedRow row) =>
        new(Fault.MissingInput, $"The row has no group delay, such as GroupDelayNs or 'Delay (ps)'. {row.Shape.Describe()}");
}
