using System.Numerics;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>Reads Touchstone 1.x, 2.0 and 2.1 as S-parameters.</summary>
internal sealed class TouchstoneReader
{
    private readonly TextFile _file;
    private readonly TouchstoneScanner _scan;
    private readonly TouchstoneOptions _options;
    private readonly TouchstoneRecords _records;

    private TouchstoneReader(TextFile file, CancellationToken cancellation)
    {
        _file = file;
        _scan = new TouchstoneScanner(file, cancellation);
        _options = _scan.Header.Options ?? throw file.Refuse(_scan.LastLine, "the file ends with no option line, such as '# GHz S MA R 50'");
        _records = _scan.Lines.Count > 0 ? new TouchstoneRecords(file, _scan) : throw file.Refuse(_scan.LastLine, "the file ends with no data");
    }

    private int Ports => _records.Ports;

    private int Points => _records.FirstLines.Count;

    /// <summary>Goes by the extension, or else by the first line that is no comment.</summary>
    public static bool Recognises(TextFile file)
    {
        if (TouchstoneRecords.PortsInExtension(file.Path) is not null || file.Path.EndsWith(".ts", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        // Rohde & Schwarz start a CSV file with # comments, one of them bare.
        string[] first = [.. file.Lines().Select(line => line.Text.Split('!')[0].Trim()).Where(text => text.Length > 0).Take(2)];
        return first.Length == 2 && (first[0].StartsWith("[Version]", StringComparison.OrdinalIgnoreCase)
            || (first[0][0] == '#' && first[1][0] != '#' && !char.IsLetter(first[1][0]) && TouchstoneOptions.Parse(first[0]).StrayWord is null));
    }

    public static NetworkData Read(TextFile file, CancellationToken cancellation) => new TouchstoneReader(file, cancellation).Read(cancellation);

    // Static, so that a measurement keeps the numbers alive but not the rest of the scan.
    private static Func<Trace> TraceAt(NumberList numbers, int offset, int stride, int points, TouchstoneOptions options) => () =>
    {
        var values = new Complex[points];
        for (int i = 0, at = offset; i < points; i++, at += stride)
        {
            values[i] = options.ToComplex(numbers[at], numbers[at + 1]);
        }

        return new Trace(values);
    };

    private NetworkData Read(CancellationToken cancellation)
    {
        if (_scan.Header is { IsVersion2: true, Ports: 2, TwoPortByRows: null, MatrixFormat: "full" })
        {
            _scan.Warnings.Add("there is no [Two-Port Data Order], so the order is taken as 21_12.");
        }

        double[] frequenciesHz = ReadFrequencies();
        RefuseImpossibleMagnitudes();
        var traces = new Dictionary<PortPair, Func<Trace>>();
        Complex[][]? converted = _options.Kind == 'S' ? null : ConvertToScattering(cancellation);
        for (int row = 0; row < Ports; row++)
        {
            for (int column = 0; column < Ports; column++)
            {
                traces[new PortPair(row + 1, column + 1)] = converted is null
                    ? TraceAt(_scan.Numbers, OffsetOf(row, column), _records.Stride, Points, _options)
                    : new Trace(converted[(row * Ports) + column]).Copy;
            }
        }

        return new NetworkData(Ports, frequenciesHz, traces, _scan.Comments, _scan.Warnings);
    }

    private double[] ReadFrequencies()
    {
        double[] frequenciesHz = new double[Points];
        for (int i = 0; i < frequenciesHz.Length; i++)
        {
            double written = _scan.Numbers[i * _records.Stride];
            frequenciesHz[i] = written >= 0
                ? _options.FrequencyUnit.ToSi(written)
                : throw _file.Refuse(_records.FirstLines[i], $"the frequency {Words.Number(written, 10)} is negative");
        }

        return frequenciesHz;
    }

    // A negative magnitude is the sign of dB or RI data under an option line that leaves the format at its default.
    private void RefuseImpossibleMagnitudes()
    {
        (double lowest, double highest) = _options.Format == PairFormat.DecibelAngle ? (double.MinValue, NetworkData.MostDecibels) : (0, double.MaxValue);
        NumberList numbers = _scan.Numbers;
        int stride = _records.Stride;
        for (int i = 0; i < Points && _options.Format != PairFormat.RealImaginary; i++)
        {
            for (int at = (i * stride) + 1; at < (i + 1) * stride; at += 2)
            {
                if (numbers[at] < lowest || numbers[at] > highest)
                {
                    throw _file.Refuse(
                        _records.FirstLines[i], $"{Words.Number(numbers[at], 10)} cannot be a magnitude. Check that the option line has the data's format: MA, DB or RI");
                }
            }
        }
    }

    // Where a parameter's pair starts in a record. A triangle serves both of its halves.
    private int OffsetOf(int row, int column)
    {
        (int low, int high) = (Math.Min(row, column), Math.Max(row, column));
        int pair = _scan.Header.MatrixFormat switch
        {
            "lower" => (high * (high + 1) / 2) + low,
            "upper" => (low * Ports) - (low * (low - 1) / 2) + (high - low),
            _ when Ports == 2 && _scan.Header.TwoPortByRows != true => (column * Ports) + row,
            _ => (row * Ports) + column,
        };
        return 1 + (2 * pair);
    }

    private Complex[][] ConvertToScattering(CancellationToken cancellation)
    {
        int firstLine = _records.FirstLines[0];
        if (_options.Kind is 'H' or 'G' && Ports != 2)
        {
            throw _file.Refuse(firstLine, $"{_options.Kind} parameters need two ports, not {Ports}");
        }

        // Version 1 stores values that are already normalised.
        double[] referencesOhm = [.. Enumerable.Range(0, Ports).Select(port => _scan.Header.IsVersion2 ? _scan.Header.ReferenceOhm(port) : 1)];
        if (referencesOhm.Any(ohms => ohms <= 0))
        {
            throw _file.Refuse(firstLine, $"{_options.Kind} parameters need reference resistances above zero");
        }

        var conversion = new ScatteringConversion(_options.Kind, referencesOhm);
        Complex[][] traces = [.. Enumerable.Range(0, Ports * Ports).Select(_ => new Complex[Points])];
        for (int i = 0; i < Points; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            int start = i * _records.Stride;
            Complex[] byRows = conversion.ToScattering((row, column) =>
                _options.ToComplex(_scan.Numbers[start + OffsetOf(row, column)], _scan.Numbers[start + OffsetOf(row, column) + 1]))
                ?? throw _file.Refuse(_records.FirstLines[i], $"these {_options.Kind} parameters have no S-parameters: their matrix is singular");
            for (int k = 0; k < byRows.Length; k++)
            {
                traces[k][i] = byRows[k];
            }
        }

        return traces;
    }
}
