using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>
/// What a fitted parabola leaves of the delay, peak to peak. With a model or a golden part, and no equalizer, it is what one leaves of the
/// delay error.
/// </summary>
internal sealed class RippleQuantity() : ApertureDelayQuantity("Ripple", "Ripple", "5ps")
{
    public override string? Parameter => "MaxRipple";

    public override DataNeeded Needs => DataNeeded.Delay;

    public override LimitSide Side => LimitSide.Upper;

    public override bool IsVariation => true;

    public override bool TakesWindow => true;

    public override bool TakesPlusMinus => true;

    public override Bounds Bounds => Bounds.NotNegative;

    public override bool UsesStandard(TestPlan plan) => plan.HasErrorRipple;

    public override LimitQuantity PlottedIn(TestPlan plan) => plan.HasErrorRipple ? LimitQuantities.DelayError : LimitQuantities.RelativeDelay;

    public override bool IsOfError(TestPlan plan) => plan.HasErrorRipple;

    public override Measurand Measure(PartData part, Band band)
    {
        Parabola? fit = part.Shape.TermsIn(band, IsOfError(part.Plan));
        return Measurand.FromValue(fit?.Residuals.PeakToPeak(), part.WhyNoFit);
    }

    public override double MarginWithin(double[] allowancesS, LimitLine limit, PartData part)
    {
        DelayRipple? fit = part.Points.FitIn(limit.Band, IsOfError(part.Plan));
        return fit is null ? double.PositiveInfinity : limit.Margin(fit.LeastPeakToPeakS(allowancesS));
    }

    public override bool IsSpoiltByReflections(PortPair parameter) => true;
}
