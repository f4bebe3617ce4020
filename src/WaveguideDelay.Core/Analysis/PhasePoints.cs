using System.Numerics;
using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>The points of a sweep that have a phase, and the unwrapping of it. Phase is a positive lag.</summary>
internal sealed class PhasePoints
{
    private const double NearHalfTurnRad = 150 / Physics.DegreesPerRad;

    // 30 dB below the strongest point, the phase may be noise.
    private const double WeakAmplitude = 0.03;

    private readonly Complex[] _values;

    public PhasePoints(double[] frequenciesHz, Complex[] values, double aboveHz, double upToHz)
    {
        _values = values;
        int[] indices = new int[values.Length];
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            if (frequenciesHz[i] > aboveHz && frequenciesHz[i] <= upToHz && values[i] != Complex.Zero)
            {
                indices[count++] = i;
            }
        }

        Indices = indices.Slice(0, count);
        FrequenciesHz = count == values.Length ? frequenciesHz : Array.ConvertAll(Indices, i => frequenciesHz[i]);
        WrappedLagRad = Array.ConvertAll(Indices, i => -values[i].Phase);
        DistinctCount = FrequenciesHz.CountDistinct();
    }

    /// <summary>Each point's place in the sweep.</summary>
    public int[] Indices { get; }

    public double[] FrequenciesHz { get; }

    public double[] WrappedLagRad { get; }

    public int DistinctCount { get; }

    /// <summary>The lag, unwrapped so that it departs from the model by less than half a turn a step.</summary>
    public double[] Unwrap(double[]? modelLagRad = null)
    {
        double[] lagRad = new double[WrappedLagRad.Length];
        double lastResidualRad = 0;
        for (int i = 0; i < lagRad.Length; i++)
        {
            double modelRad = modelLagRad?[i] ?? 0;
            double turns = Math.Round((lastResidualRad + modelRad - WrappedLagRad[i]) / Physics.TurnRad);
            lagRad[i] = WrappedLagRad[i] + (turns * Physics.TurnRad);
            lastResidualRad = lagRad[i] - modelRad;
        }

        return lagRad;
    }

    /// <summary>Whether a step between strong points is so near half a turn that it may have gone either way.</summary>
    public bool HasDoubtfulStep(double[] unwrappedRad)
    {
        double weak = double.NaN;
        for (int i = 1; i < unwrappedRad.Length; i++)
        {
            if (Math.Abs(unwrappedRad[i] - unwrappedRad[i - 1]) > NearHalfTurnRad)
            {
                weak = double.IsNaN(weak) ? WeakAmplitude * _values.Max(value => value.Magnitude) : weak;
                if (Math.Min(_values[Indices[i]].Magnitude, _values[Indices[i - 1]].Magnitude) > weak)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The signs of a sweep too coarse to unwrap alone: a step near half a turn, or a delay that is negative overall.</summary>
    public bool LooksAliased(double[] plainlyUnwrappedRad) =>
        HasDoubtfulStep(plainlyUnwrappedRad) || plainlyUnwrappedRad[plainlyUnwrappedRad.Length - 1] < plainlyUnwrappedRad[0] - 0.1;
}
