namespace WaveguideDelay.Numerics;

/// <summary>value = Centre + Linear d + Parabolic d^2 + residual, where d is the offset from the centre in hertz.</summary>
internal readonly record struct Parabola(double Centre, double Linear, double Parabolic, double[] Residuals);

/// <summary>Fits parabolas by least squares on one grid of three or more different frequencies.</summary>
internal sealed class ParabolaFitter
{
    private readonly LeastSquares _leastSquares;
    private readonly double _firstOffsetHz;

    public ParabolaFitter(double[] frequenciesHz, double centreHz)
    {
        double[] offsetsHz = Array.ConvertAll(frequenciesHz, f => f - centreHz);
        _firstOffsetHz = offsetsHz[0];
        _leastSquares = new LeastSquares(offsetsHz, Array.ConvertAll(offsetsHz, d => d * d));
    }

    public Parabola Fit(double[] values)
    {
        LeastSquares.Solution fit = _leastSquares.Fit(values);
        (double linear, double parabolic) = (fit.Coefficients[0], fit.Coefficients[1]);
        double centre = values[0] - fit.Residuals[0] - (_firstOffsetHz * (linear + (parabolic * _firstOffsetHz)));
        return new Parabola(centre, linear, parabolic, fit.Residuals);
    }
}
