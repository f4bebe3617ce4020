using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>The data that a length L is fitted to: an unwrapped lag, offset + beta L in each segment, or else a saved delay, tau L.</summary>
internal sealed record LengthFitData(Waveguide Guide, int Passes, SweepPoints Points, double[] Values, bool IsDelay, ResampledNoise? Thru)
{
    /// <summary>What a metre of the guide adds at each point, if its width is the nominal one times a factor.</summary>
    public double[] PerMetre(double widthFactor = 1)
    {
        if (!IsDelay)
        {
            return Guide.BetasRadPerM(Points.FrequenciesHz, Passes, widthFactor);
        }

        GuideMedium medium = Guide.Medium.Widened(widthFactor);
        return Array.ConvertAll(Points.FrequenciesHz, f => Passes * medium.PerMetreAt(f).DelayS);
    }

    public LeastSquares.Solution FitTo(params double[][] columns) => LeastSquares.WithOffsets(IsDelay ? [] : Points.Segments, columns).Fit(Values);

    /// <summary>The rms phase that a fit leaves.</summary>
    public double ResidualRad(LeastSquares.Solution fit)
    {
        if (!IsDelay)
        {
            return fit.Rms;
        }

        double[] residualsRad = SavedDelay.LagRad(Points, fit.Residuals).Centred(Points.Segments);
        return Math.Sqrt(residualsRad.Dot(residualsRad) / residualsRad.Length);
    }

    /// <summary>A resampled thru's noise is smooth, so it moves the fit without showing in the scatter.</summary>
    public double StandardError(LeastSquares.Solution fit, int column)
    {
        if (Thru is null)
        {
            return fit.StandardError(column);
        }

        // A thru that is too short to show its noise is taken to be as noisy as the part.
        ResampledNoise known = double.IsNaN(Thru.Rad) ? Thru with { Rad = fit.Scatter } : Thru;
        return Math.Sqrt((fit.Scatter * fit.Scatter) + known.VarianceInFit) * fit.Sensitivity(column);
    }
}
