using System.Numerics;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Formats.Text;

/// <summary>How two numbers stand for a complex one. Angles are in degrees.</summary>
internal enum PairFormat
{
    MagnitudeAngle,
    DecibelAngle,
    RealImaginary,
}

internal static class PairFormats
{
    public static Complex ToComplex(this PairFormat format, double first, double second)
    {
        if (format == PairFormat.RealImaginary)
        {
            return new Complex(first, second);
        }

        double magnitude = format == PairFormat.DecibelAngle ? Physics.Amplitude(first) : first;
        return Complex.FromPolarCoordinates(magnitude, second / Physics.DegreesPerRad);
    }

    /// <summary>The values that the first number can have. A negative magnitude is the sign of data in another format.</summary>
    public static (double Lowest, double Highest) RangeOfFirst(this PairFormat format) => format switch
    {
        PairFormat.MagnitudeAngle => (0, double.MaxValue),
        PairFormat.DecibelAngle => (double.MinValue, NetworkData.MostDecibels),
        _ => (double.MinValue, double.MaxValue),
    };
}
