using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace WaveguideDelay.Numerics;

/// <summary>Fits values as a free offset plus a sum of columns. One instance serves any number of fits to the same columns.</summary>
internal sealed class LeastSquares
{
    private readonly double[][] _columns;
    private readonly Matrix<double> _inverse;

    public LeastSquares(params double[][] columns)
    {
        // The normal equations need one pass over the data. Centring and scaling keep them well conditioned.
        _columns = Array.ConvertAll(columns, Samples.Centred);
        double[] norms = Array.ConvertAll(_columns, column => Math.Sqrt(column.Dot(column)));
        int size = columns.Length;
        Matrix<double> scaled = DenseMatrix.Create(size, size, (i, j) => i == j ? 1 : _columns[i].Dot(_columns[j]) / (norms[i] * norms[j])).Inverse();
        _inverse = DenseMatrix.Create(size, size, (i, j) => scaled[i, j] / (norms[i] * norms[j]));
    }

    public Solution Fit(double[] values)
    {
        double[] residuals = values.Centred();
        double[] projections = Array.ConvertAll(_columns, column => column.Dot(residuals));
        double[] coefficients = new double[_columns.Length];
        for (int i = 0; i < coefficients.Length; i++)
        {
            for (int j = 0; j < coefficients.Length; j++)
            {
                coefficients[i] += _inverse[i, j] * projections[j];
            }

            double[] column = _columns[i];
            double coefficient = coefficients[i];
            for (int k = 0; k < residuals.Length; k++)
            {
                residuals[k] -= coefficient * column[k];
            }
        }

        return new Solution(coefficients, residuals, _inverse);
    }

    internal sealed class Solution(double[] coefficients, double[] residuals, Matrix<double> inverse)
    {
        public double[] Coefficients => coefficients;

        public double[] Residuals => residuals;

        public double SumOfSquares { get; } = residuals.Dot(residuals);

        public double Rms => Math.Sqrt(SumOfSquares / residuals.Length);

        /// <summary>Assumes independent noise. NaN where there are no more points than unknowns.</summary>
        public double StandardError(int column)
        {
            int freedom = residuals.Length - coefficients.Length - 1;
            return freedom > 0 ? Math.Sqrt(SumOfSquares / freedom * inverse[column, column]) : double.NaN;
        }
    }
}
