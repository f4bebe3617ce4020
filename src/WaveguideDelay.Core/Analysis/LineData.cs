using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>The unwrapped lag of a length of one guide: lag = an offset for each segment + beta L.</summary>
internal sealed record LineData(Waveguide Guide, int Passes, SweepPoints Points, double[] LagRad, ThruNoise? Thru)
{
    /// <summary>What a metre of the guide adds at each point, if its width is the nominal one times a factor.</summary>
    public double[] PerMetre(double widthFactor = 1) => Guide.BetasRadPerM(Points.FrequenciesHz, Passes, widthFactor);

    public LeastSquares.Solution FitTo(params double[][] columns) => LeastSquares.WithOffsets(Points.Segments, columns).Fit(LagRad);

    /// <summary>An interpolated thru's noise is shared by the points within each of its steps, and so counts that many times over.</summary>
    public double StandardError(LeastSquares.Solution fit, int column)
    {
        if (Thru is null)
        {
            return fit.StandardError(column);
        }

        // The scatter holds the thru's noise once already. A thru too short to show its noise may have caused all of it.
        double thruRad = Thru.Rad < fit.Scatter ? Thru.Rad : fit.Scatter;
        double variance = (fit.Scatter * fit.Scatter) + ((Thru.PointsPerStep - 1) * thruRad * thruRad);
        return Math.Sqrt(variance) * fit.Sensitivity(column);
    }
}
