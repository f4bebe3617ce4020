using WaveguideDelay.Guides;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>From the core's SI to the units in the property names. What does not apply becomes null.</summary>
internal static class RowUnits
{
    // Adding zero turns -0 into 0, which would otherwise export as "-0".
    public static double? OrNull(this double value) => double.IsNaN(value) || double.IsInfinity(value) ? null : value + 0.0;

    public static double? Ns(this double seconds) => (seconds * 1e9).OrNull();

    public static double? NsPerGHz(this double secondsPerHz) => (secondsPerHz * 1e18).OrNull();

    public static double? GHz(this double hz) => (hz / 1e9).OrNull();

    public static double? MHz(this double hz) => (hz / 1e6).OrNull();

    public static double? Mm(this double metres) => Unit.Millimetre.FromSi(metres).OrNull();

    public static double? Ft(this double metres) => Unit.Foot.FromSi(metres).OrNull();

    public static double? Deg(this double radians) => (radians * Physics.DegreesPerRad).OrNull();

    public static double? Db(this double nepers) => (nepers * Physics.DecibelsPerNeper).OrNull();
}
