using MathNet.Numerics.LinearAlgebra;

namespace WaveguideDelay.Tests.Support;

/// <summary>A random network, written as Touchstone in a random variant of the format.</summary>
internal sealed class TouchstoneSample
{
    private readonly Random _random;
    private readonly bool _isVersion2;
    private readonly char _kind;
    private readonly string _format;
    private readonly string _matrix;
    private readonly bool _byRows;
    private readonly bool _decimalCommas;
    private readonly double[] _ohms;
    private readonly (string Symbol, double Hz) _unit;

    public TouchstoneSample(Random random)
    {
        _random = random;
        Ports = random.Pick(1, 2, 2, 2, 2, 3, 4, 5, 11);
        _isVersion2 = random.Toss();
        _kind = random.Toss() ? 'S' : Ports == 2 ? random.Pick('Y', 'Z', 'H', 'G') : random.Pick('Y', 'Z');
        _format = random.Pick("RI", "MA", "DB");
        _matrix = _isVersion2 && _kind is not ('H' or 'G') ? random.Pick("Full", "Full", "Lower", "Upper") : "Full";
        _byRows = Ports != 2 || (_isVersion2 && random.Toss());
        _decimalCommas = random.Next(4) == 0;
        _unit = random.Pick(("Hz", 1), ("kHz", 1e3), ("MHz", 1e6), ("GHz", 1e9));
        double ohms = random.Pick(50, 75, 1);
        bool ohmsDiffer = _isVersion2 && random.Toss();
        _ohms = [.. Enumerable.Range(0, Ports).Select(_ => ohmsDiffer ? random.Next(10, 200) : ohms)];
        FrequenciesHz = [.. Enumerable.Range(0, random.Next(1, Ports > 4 ? 3 : 12)).Select(i => 8.2e9 + (i * 3e8) + random.Next(1_000_000))];
        Scattering = [.. FrequenciesHz.Select(_ => AnyMatrix())];
        Name = _isVersion2 ? random.Pick("a.ts", $"a.s{Ports}p", "a.txt") : random.Pick($"a.s{Ports}p", $"A.S{Ports}P", "a.txt");
        Text = string.Join(random.Pick("\n", "\r\n", "\r"), Lines().Select(Decorated)) + random.Pick("", "\n", "\r\n\r\n");
        Encoding encoding = random.Pick(Encoding.UTF8, Encoding.Latin1, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32);
        Bytes = [.. random.Toss() || encoding is UTF32Encoding ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)];
    }

    public int Ports { get; }

    public double[] FrequenciesHz { get; }

    public Matrix<Complex>[] Scattering { get; }

    public string Name { get; }

    public string Text { get; }

    public byte[] Bytes { get; }

    // Small enough that I + S and I - S have inverses.
    private Matrix<Complex> AnyMatrix()
    {
        Matrix<Complex> any = Matrix<Complex>.Build.Dense(Ports, Ports, (_, _) => Lagging(_random.Between(0, Math.Tau), _random.Between(0.01, 0.9) / Ports));
        return _matrix == "Full" ? any : (any + any.Transpose()) / 2;
    }

    private IEnumerable<string> Lines()
    {
        yield return "! 23 \u00B0C, Gamma 1 2 3 # MHz [End]";
        if (_isVersion2)
        {
            yield return $"[Version] {_random.Pick("2.0", "2.1")}";
        }

        bool listsOhms = _isVersion2 && (_ohms.Distinct().Count() > 1 || _random.Toss());
        string[] options = [_unit.Symbol, $"{_kind}", _format, $"R {(listsOhms ? 50 : _ohms[0])}"];
        _random.Shuffle(options);
        yield return _random.Pick("#", "# ", "  # ") + string.Join(" ", options.Where(option => option is not ("GHz" or "S" or "MA" or "R 50") || _random.Toss()));
        string[] keywords =
        [
            $"[Number of Ports] {Ports}",
            Ports == 2 ? $"[Two-Port Data Order] {(_byRows ? "12_21" : "21_12")}" : "",
            $"[Number of Frequencies] {FrequenciesHz.Length}",
            .. !listsOhms ? [] : _random.Toss() ? [$"[Reference] {string.Join(" ", _ohms)}"] : _ohms.Select(Number).Prepend("[Reference]"),
            $"[Matrix Format] {_matrix}",
            .. _random.Toss() ? ["[Begin Information]", "1 2 3", "[Maker] Us", "[End Information]"] : Array.Empty<string>(),
            "[Network Data]",
        ];
        bool hasNoise = Ports == 2 && _random.Toss();
        string[] noise = hasNoise ? [_isVersion2 ? "[Noise Data]" : "", $"{Number(FrequenciesHz[0] / _unit.Hz)} 1 0 69 1", $"{Number(13e9 / _unit.Hz)} 2 0 70 1"] : [];
        int pairsPerLine = _random.Pick(1, 2, 3, 4, 4, 1000);
        foreach (string line in (_isVersion2 ? keywords : []).Concat(FrequenciesHz.SelectMany((f, i) => Record(f, Scattering[i], pairsPerLine))).Concat(noise))
        {
            yield return line;
        }

        yield return _isVersion2 ? "[End]" : "";
    }

    private IEnumerable<string> Record(double frequencyHz, Matrix<Complex> scattering, int pairsPerLine)
    {
        Matrix<Complex> values = _kind == 'S' ? scattering : Converted(scattering);
        IEnumerable<string> pairs =
            from row in Enumerable.Range(0, Ports)
            from column in Enumerable.Range(0, Ports)
            where _matrix == "Full" || (_matrix == "Lower" ? column <= row : column >= row)
            select Pair(_byRows ? values[row, column] : values[column, row]);
        return pairs.Chunk(pairsPerLine).Select((chunk, i) => $"{(i == 0 ? Number(frequencyHz / _unit.Hz) : "")} {string.Join(_random.Pick(" ", "\t", "   "), chunk)}");
    }

    // From the definitions: V = sqrt(R) (a + b), I = (a - b) / sqrt(R), and outputs = M inputs. Version 1 is normalised, so R is 1.
    private Matrix<Complex> Converted(Matrix<Complex> s)
    {
        Complex Wave(int port, int driven, bool isVoltage) =>
            ((port == driven ? 1 : 0) + (isVoltage ? s[port, driven] : -s[port, driven])) * Math.Pow(_isVersion2 ? _ohms[port] : 1, isVoltage ? 0.5 : -0.5);
        bool GivesVoltage(int port) => _kind switch { 'Z' => true, 'Y' => false, 'H' => port == 0, _ => port == 1 };
        return Matrix<Complex>.Build.Dense(Ports, Ports, (port, driven) => Wave(port, driven, GivesVoltage(port)))
            * Matrix<Complex>.Build.Dense(Ports, Ports, (port, driven) => Wave(port, driven, !GivesVoltage(port))).Inverse();
    }

    private string Pair(Complex value) => _format switch
    {
        "RI" => $"{Number(value.Real)} {Number(value.Imaginary)}",
        "MA" => $"{Number(value.Magnitude)} {Number(value.Phase / Degree)}",
        _ => $"{Number(20 * Math.Log10(value.Magnitude))} {Number(value.Phase / Degree)}",
    };

    private string Number(double value) =>
        value.ToString(_random.Pick("R", "E16", "+0.00000000000000e0;-0.00000000000000e0"), CultureInfo.InvariantCulture).Replace('.', _decimalCommas ? ',' : '.');

    private string Decorated(string line) => _random.AnyCase(line) + _random.Pick("", "", "", " ", "\t! 1.5 2,5", "\n", "\n!");
}
