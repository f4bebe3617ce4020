using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Measurements;

/// <summary>
/// Unwrapping cannot see a delay of a whole 1/step, which adds one turn at each step. But the length of guide that has
/// this delay also bends the phase, as beta is curved. So the bend left in the lag tells how many turns a step were missed.
/// </summary>
internal sealed class AliasTest
{
    // A bend of less than this, rms, may be the calibration's, however little noise there is.
    private const double SystematicRad = 0.05 / Physics.DegreesPerRad;
    private const int FewestPoints = 5;

    private readonly double[] _turnsRad;

    /// <param name="excessLagRad">The unwrapped lag, less that of any model.</param>
    /// <param name="modelLengthM">The length that the model accounts for. No alias may bring the total below zero.</param>
    public AliasTest(double[] frequenciesHz, double[] excessLagRad, double[] betaRadPerM, double modelLengthM)
    {
        int count = frequenciesHz.Length;
        StepHz = MedianStepHz(frequenciesHz);
        _turnsRad = new double[count];
        for (int i = 1; i < count; i++)
        {
            _turnsRad[i] = _turnsRad[i - 1] + (Physics.TurnRad * Math.Round((frequenciesHz[i] - frequenciesHz[i - 1]) / StepHz));
        }

        var fitter = new LeastSquares(betaRadPerM);
        LeastSquares.Solution lag = fitter.Fit(excessLagRad);
        LeastSquares.Solution turns = fitter.Fit(_turnsRad);
        AliasLengthM = turns.Coefficients[0];

        double estimate = -lag.Residuals.Dot(turns.Residuals) / turns.SumOfSquares;
        double noise = Math.Max(0, lag.SumOfSquares - (estimate * estimate * turns.SumOfSquares)) / (count - 3);
        double error = Math.Sqrt((noise + (SystematicRad * SystematicRad * count)) / turns.SumOfSquares);
        double nearest = Math.Round(estimate);
        if (count >= FewestPoints && Math.Abs(estimate) > 4 * error && modelLengthM + lag.Coefficients[0] + (nearest * AliasLengthM) > -0.01 * AliasLengthM)
        {
            MissedTurns = nearest;
        }

        IsCertain = count >= FewestPoints && Math.Abs(estimate - MissedTurns) + (3 * error) < 0.5;
        Misfit = lag.SumOfSquares + (MissedTurns * (MissedTurns - (2 * estimate)) * turns.SumOfSquares);
    }

    public double StepHz { get; }

    /// <summary>The length of guide whose delay is 1/step.</summary>
    public double AliasLengthM { get; }

    /// <summary>Whole turns a step that the unwrapping missed; zero unless the data clearly shows some.</summary>
    public double MissedTurns { get; }

    /// <summary>Whether the data rules out every other number of turns.</summary>
    public bool IsCertain { get; }

    /// <summary>The sum of squares that is left after the correction.</summary>
    public double Misfit { get; }

    public double[] Correct(double[] lagRad) => MissedTurns == 0 ? lagRad : lagRad.Plus(MissedTurns, _turnsRad);

    private static double MedianStepHz(double[] frequenciesHz)
    {
        // A sample of the steps will do, and keeps this linear.
        int stride = Math.Max(1, frequenciesHz.Length / 64) | 1;
        var stepsHz = new List<double>();
        for (int i = 1; i < frequenciesHz.Length; i += frequenciesHz[i] > frequenciesHz[i - 1] ? stride : 1)
        {
            if (frequenciesHz[i] > frequenciesHz[i - 1])
            {
                stepsHz.Add(frequenciesHz[i] - frequenciesHz[i - 1]);
            }
        }

        stepsHz.Sort();
        return stepsHz[stepsHz.Count / 2];
    }
}
