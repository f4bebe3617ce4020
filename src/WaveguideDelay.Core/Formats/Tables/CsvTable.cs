using System.Numerics;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Tables;

/// <summary>The rows under one header of an analyzer's CSV file, and the traces that they make.</summary>
internal sealed class CsvTable
{
    private readonly TextFile _file;
    private readonly CsvLayout _layout;
    private readonly FileNumbers _numbers;
    private readonly List<string> _warnings;
    private readonly Dictionary<(PortPair Parameter, ColumnKind Kind), (int Index, List<double> Values)> _series = [];
    private readonly List<(int Index, int FirstIndex)> _repeats = [];

    public CsvTable(TextFile file, CsvLayout layout, int headerLine, FileNumbers numbers, List<string> warnings)
    {
        (_file, _layout, HeaderLine, _numbers, _warnings) = (file, layout, headerLine, numbers, warnings);
        bool namesParameters = layout.Columns.Any(column => column.IsValue && column.Parameter is not null);
        if (!namesParameters)
        {
            warnings.Add($"the header on line {headerLine} names no S-parameter, so the values are taken as S21.");
        }

        for (int i = 0; i < layout.Columns.Length; i++)
        {
            TraceColumn column = layout.Columns[i];
            if (column.IsLoss)
            {
                warnings.Add($"the column {Words.Quote(column.Header)} is left out, as the sign of a loss is not sure. Give S21 (dB) or S11 (dB), negative for a loss.");
            }

            if (!column.IsValue || (namesParameters ? column.Parameter : PortPair.S21) is not { } parameter)
            {
                continue;
            }

            if (column.IsStandby && layout.Columns.Any(other => other.IsValue && other.Parameter == column.Parameter && !other.IsStandby))
            {
                warnings.Add($"the column {Words.Quote(column.Header)} is not taken as the measured {parameter}, and is left out.");
            }
            else if (!_series.ContainsKey((parameter, column.Kind)))
            {
                _series[(parameter, column.Kind)] = (i, []);
            }
            else if (namesParameters)
            {
                _repeats.Add((i, _series[(parameter, column.Kind)].Index));
            }
            else
            {
                throw file.Refuse(headerLine, $"the header has several traces, such as {Words.Quote(column.Header)}, and names no S-parameter. Put one, such as S21, in each header");
            }
        }
    }

    public int HeaderLine { get; }

    public List<double> FrequenciesHz { get; } = [];

    public void AddRow(string row, int line)
    {
        List<string> cells = CsvLine.Split(row, _layout.Separator);
        TraceColumn[] columns = _layout.Columns;
        if (cells.Count > columns.Length || (_layout.Separator == ' ' && cells.Count < columns.Length))
        {
            throw _file.Refuse(line, $"the row has {Words.Count(cells.Count, "cell")}, but the header on line {HeaderLine} has {columns.Length}");
        }

        string Cell(int index) => index < cells.Count && cells[index].Length > 0
            ? cells[index]
            : throw _file.Refuse(line, $"the value under {Words.Quote(columns[index].Header)} is missing");

        double frequencyHz = double.NaN;
        for (int i = 0; i < columns.Length; i++)
        {
            if (columns[i].Kind == ColumnKind.Frequency)
            {
                double hz = ParseFrequency(Cell(i), columns[i].FrequencyUnit, line);
                frequencyHz = Math.Abs(hz - frequencyHz) > Band.SameFrequency * hz
                    ? throw _file.Refuse(line, "the traces have different frequencies. Save one channel a file")
                    : hz;
            }
        }

        // One parameter may be shown in two traces. If they differ, as a thru and a part do, there is no telling which is meant.
        foreach ((int index, int firstIndex) in _repeats)
        {
            if (Cell(index) != Cell(firstIndex))
            {
                throw _file.Refuse(line, $"{Words.Quote(columns[firstIndex].Header)} and {Words.Quote(columns[index].Header)} name one parameter, but differ. Keep only the part's column");
            }
        }

        FrequenciesHz.Add(frequencyHz);
        foreach (var series in _series)
        {
            string cell = Cell(series.Value.Index);
            double value = _numbers.Parse(WithoutUnit(cell, series.Key.Kind), line);
            series.Value.Values.Add((series.Key.Kind, value) is (ColumnKind.Magnitude, < 0) or (ColumnKind.Decibels, > NetworkData.MostDecibels)
                ? throw _file.Refuse(line, $"{Words.Quote(cell)} cannot be a magnitude under {Words.Quote(columns[series.Value.Index].Header)}. A header over decibels must say dB")
                : value);
        }
    }

    public Dictionary<PortPair, Trace> Traces()
    {
        if (FrequenciesHz.Max() < 1e5 && _layout.Columns.All(column => column.FrequencyUnit is null))
        {
            _warnings.Add("the frequency column has no unit, so it is taken as hertz. Put the unit in the header, as in 'Frequency (GHz)'.");
        }

        return _series.Keys.Select(key => key.Parameter).Distinct().ToDictionary(parameter => parameter, TraceOf);
    }

    // A spreadsheet's number format may put the unit in every cell.
    private static string WithoutUnit(string cell, ColumnKind kind)
    {
        string[] units = kind switch { ColumnKind.Decibels => ["dB"], ColumnKind.Degrees => ["deg", "\u00B0"], _ => [] };
        return Array.Find(units, unit => cell.EndsWith(unit, StringComparison.OrdinalIgnoreCase)) is { } found ? cell.Substring(0, cell.Length - found.Length) : cell;
    }

    private double ParseFrequency(string cell, Unit? headerUnit, int line)
    {
        int end = cell.Length;
        while (end > 0 && char.IsLetter(cell[end - 1]))
        {
            end--;
        }

        Unit? cellUnit = end < cell.Length ? Dimension.Frequency.FindUnit(cell.Substring(end)) : null;
        double number = _numbers.Parse(cellUnit is null ? cell : cell.Substring(0, end), line);
        return number >= 0 ? (cellUnit ?? headerUnit)?.ToSi(number) ?? number : throw _file.Refuse(line, $"the frequency {Words.Quote(cell)} is negative");
    }

    private Trace TraceOf(PortPair parameter)
    {
        IEnumerable<double>? Series(ColumnKind kind) => _series.TryGetValue((parameter, kind), out var series) ? series.Values : null;
        if (Series(ColumnKind.Real) is { } real && Series(ColumnKind.Imaginary) is { } imaginary)
        {
            return new Trace([.. real.Zip(imaginary, (re, im) => new Complex(re, im))]);
        }

        IEnumerable<double>? magnitudes = Series(ColumnKind.Decibels)?.Select(Physics.Amplitude) ?? Series(ColumnKind.Magnitude);
        IEnumerable<double>? phasesRad = Series(ColumnKind.Degrees)?.Select(degrees => degrees / Physics.DegreesPerRad) ?? Series(ColumnKind.Radians);
        if (magnitudes is null && phasesRad is null)
        {
            throw _file.Refuse(HeaderLine, $"{parameter} has only one of its real and imaginary parts. Save both, or its magnitude and phase");
        }

        if (magnitudes is null || phasesRad is null)
        {
            _warnings.Add($"{parameter} has {(phasesRad is null ? "magnitude but no phase" : "phase but no magnitude")}.");
        }

        return new Trace(
            [.. (magnitudes ?? FrequenciesHz.Select(_ => 1.0)).Zip(phasesRad ?? FrequenciesHz.Select(_ => 0.0), Complex.FromPolarCoordinates)],
            HasMagnitude: magnitudes is not null,
            HasPhase: phasesRad is not null);
    }
}
