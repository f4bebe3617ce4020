using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using WaveguideDelay.Formats.Text;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>
/// Y, Z, H or G to S. With M normalised, S = D (M + I)^-1 (M - I), where the diagonal D is
/// +1 for a port whose row of M gives a voltage, and -1 for one whose row gives a current.
/// </summary>
internal sealed class ScatteringConversion(char kind, double[] referencesOhm)
{
    /// <summary>S by rows, or null where M + I is singular.</summary>
    public Complex[]? ToScattering(Func<int, int, Complex> valueAt)
    {
        int ports = referencesOhm.Length;
        Matrix<Complex> normalised = Matrix<Complex>.Build.Dense(
            ports, ports, (row, column) => valueAt(row, column) * (Scale(row) * Scale(column)));
        Matrix<Complex> identity = Matrix<Complex>.Build.DenseIdentity(ports);
        Matrix<Complex> unsigned = (normalised + identity).LU().Solve(normalised - identity);
        Complex[] byRows = unsigned.MapIndexed((row, _, value) => value * Sign(row)).ToRowMajorArray();
        return byRows.All(value => value.Magnitude <= DecimalParser.LargestMagnitude) ? byRows : null;
    }

    private int Sign(int port)
    {
        bool givesVoltage = kind == 'Z' || (kind == 'H' && port == 0) || (kind == 'G' && port == 1);
        return givesVoltage ? 1 : -1;
    }

    private double Scale(int port) => Math.Pow(referencesOhm[port], -0.5 * Sign(port));
}
