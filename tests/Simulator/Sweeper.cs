using System.Diagnostics;
using System.Numerics;

namespace WaveguideDelay.Simulator;

/// <summary>A length of WR-90 on an analyzer. The data is the last part's until enough sweeps of this one have ended.</summary>
public sealed class Sweeper
{
    public const double LastPartM = 0.2;

    private const double SpeedOfLight = 299_792_458;
    private const double WidthM = 0.02286;

    private readonly Stopwatch _sweeping = new();
    private readonly List<double> _sweptLengthsM = [.. Enumerable.Repeat(LastPartM, 16)];
    private int _pendingSweeps;
    private bool _restartsAverage;

    public double PartM { get; set; } = 0.165;

    /// <summary>1 with averaging off.</summary>
    public int Averages { get; set; } = 1;

    /// <summary>For one trigger, with all of its sweeps.</summary>
    public int SweepMs { get; set; } = 15;

    /// <summary>The first is stored with a line feed among its bytes.</summary>
    public double[] FrequenciesHz { get; set; } = [WithLineFeed(9e9), .. Enumerable.Range(1, 40).Select(step => 9e9 + (step * 50e6))];

    /// <summary>What the third point of S21 reads, if it is missing.</summary>
    public double? MissingPoint { get; set; }

    public int Triggers { get; private set; }

    public bool IsSweeping => _pendingSweeps > 0;

    /// <summary>The TE10 mode. No two parameters are alike, so that a mix-up shows.</summary>
    public static Complex Truth(string parameter, double hz, double lengthM)
    {
        double beta = Math.Sqrt(Math.Pow(2 * Math.PI * hz / SpeedOfLight, 2) - Math.Pow(Math.PI / WidthM, 2));
        int to = parameter[1] - '0';
        int from = parameter[2] - '0';
        double magnitude = to == from ? 0.01 * to : 0.995 - (0.001 * from) - (0.0001 * to);
        return Complex.FromPolarCoordinates(magnitude, -beta * lengthM);
    }

    internal void ClearAverage() => _restartsAverage = true;

    internal void Trigger(int sweeps)
    {
        Triggers++;
        _pendingSweeps = sweeps;
        _sweeping.Restart();
    }

    internal void Abort() => _pendingSweeps = 0;

    internal void Advance()
    {
        if (!IsSweeping || _sweeping.ElapsedMilliseconds < SweepMs)
        {
            return;
        }

        if (_restartsAverage)
        {
            _sweptLengthsM.Clear();
            _restartsAverage = false;
        }

        _sweptLengthsM.InsertRange(0, Enumerable.Repeat(PartM, _pendingSweeps));
        _pendingSweeps = 0;
    }

    /// <summary>Real and imaginary parts by turns. An average that is not complete comes out too small.</summary>
    internal double[] Parts(string parameter, double delayS = 0)
    {
        var parts = new List<double>();
        foreach (double hz in FrequenciesHz)
        {
            Complex sum = _sweptLengthsM.Take(Averages).Aggregate(Complex.Zero, (total, lengthM) => total + Truth(parameter, hz, lengthM));
            Complex value = sum / Averages * Complex.FromPolarCoordinates(1, 2 * Math.PI * hz * delayS);
            parts.AddRange([value.Real, value.Imaginary]);
        }

        if (MissingPoint.HasValue && parameter == "S21")
        {
            parts[4] = MissingPoint.Value;
            parts[5] = MissingPoint.Value;
        }

        return [.. parts];
    }

    private static double WithLineFeed(double value) => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) | '\n');
}
