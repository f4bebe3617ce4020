using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>A Gauss-Newton fit of length and width together. The width is a factor on the nominal one.</summary>
internal sealed record WidthFit(double LengthM, double LengthErrorM, double WidthFactor, double WidthFactorError, double ResidualRad)
{
    private const int MostIterations = 40;
    private const double LargestStep = 0.1;
    private const double Nudge = 1e-5;
    private const double Settled = 1e-8;

    /// <summary>Null where the fit does not settle on a width that propagates every point.</summary>
    public static WidthFit? Try(Waveguide guide, double[] frequenciesHz, double[] lagRad, int passes, double lengthM, CancellationToken cancellation)
    {
        double narrowest = guide.Limits.CutoffHz / frequenciesHz[0];
        double factor = 1;
        for (int i = 0; i < MostIterations; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] betas = guide.BetasRadPerM(frequenciesHz, passes, factor);
            double[] change = guide.BetasRadPerM(frequenciesHz, passes, factor + Nudge).Plus(-1, betas);

            // lag = offset + L beta + (L step / nudge) change
            LeastSquares.Solution fit = new LeastSquares(betas, change).Fit(lagRad);
            double step = fit.Coefficients[1] * Nudge / lengthM;
            double stepError = fit.StandardError(1) * Nudge / Math.Abs(lengthM);
            if (double.IsNaN(step) || double.IsInfinity(step))
            {
                return null;
            }

            if (Math.Abs(step) < Settled + (1e-3 * stepError))
            {
                return new WidthFit(fit.Coefficients[0], fit.StandardError(0), factor + step, stepError, fit.Rms);
            }

            factor = Math.Max(factor + Math.Max(-LargestStep, Math.Min(LargestStep, step)), (factor + narrowest) / 2);
            lengthM = Math.Abs(step) < LargestStep ? fit.Coefficients[0] : lengthM;
        }

        return null;
    }
}
