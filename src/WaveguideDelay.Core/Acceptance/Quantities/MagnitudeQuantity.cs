using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The judged parameter in dB as an analyzer shows it, negative for a loss. Only an analyzer's own limit file limits it.</summary>
internal sealed class MagnitudeQuantity() : LimitQuantity("Magnitude", "Magnitude", Dimension.Decibels, "-0.2dB")
{
    public override string? Parameter => null;

    public override DataNeeded Needs => DataNeeded.Magnitude;

    public override LimitSide Side => LimitSide.Either;

    public override Measurand Measure(PartData part, Band band) => Measurand.FromCurve(part.Points.MagnitudeDb, part.WhyNoMagnitude);

    public override bool IsSpoiltByReflections(PortPair parameter) => parameter.IsReflection;
}
