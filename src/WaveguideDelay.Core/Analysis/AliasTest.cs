using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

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
        StepHz = frequenciesHz.MedianStep();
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
        LeansToAlias = count >= FewestPoints && nearest != 0 && modelLengthM + lag.Coefficients[0] + (nearest * AliasLengthM) > -0.01 * AliasLengthM;
        MissedTurns = LeansToAlias && Math.Abs(estimate) > 4 * error ? nearest : 0;
        ExcessLengthM = lag.Coefficients[0] + (MissedTurns * AliasLengthM);

        // A few points may by chance show far less noise than there is: this is about Student's t where the normal gives 3.
        double spread = 3 * (1 + (2.5 / (count - 3)) + (17.0 / (count - 3) / (count - 3)));
        double worstError = Math.Sqrt(((spread * spread * noise) + (9 * SystematicRad * SystematicRad * count)) / turns.SumOfSquares);
        IsCertain = count >= FewestPoints && Math.Abs(estimate - MissedTurns) + worstError < 0.5;
        Misfit = MissedTurns == 0 ? lag.SumOfSquares : lag.SumOfSquares + (MissedTurns * (MissedTurns - (2 * estimate)) * turns.SumOfSquares);
    }

    public double StepHz { get; }

    /// <summary>The length of guide whose delay is 1/step.</summary>
    public double AliasLengthM { get; }

    /// <summary>Whole turns a step that the unwrapping missed; zero unless the data clearly shows some.</summary>
    public double MissedTurns { get; }

    /// <summary>The length of guide that best fits the corrected lag.</summary>
    public double ExcessLengthM { get; }

    /// <summary>Whether an alias fits better than none, however slightly.</summary>
    public bool LeansToAlias { get; }

    /// <summary>Whether the data rules out every other number of turns.</summary>
    public bool IsCertain { get; }

    /// <summary>The sum of squares that is left after the correction.</summary>
    public double Misfit { get; }

    public double[] Correct(double[] lagRad) => MissedTurns == 0 ? lagRad : lagRad.Plus(MissedTurns, _turnsRad);
}
