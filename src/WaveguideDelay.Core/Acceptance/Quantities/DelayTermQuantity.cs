using WaveguideDelay.Analysis;
using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>
/// The linear or the parabolic term of the parabola that is fitted to a delay. That is the channel's own, as equipment data sheets
/// limit it, or else the delay error.
/// </summary>
internal sealed class DelayTermQuantity(string name, string label, Dimension dimension, string example, bool isOfError)
    : LimitQuantity(name, label, dimension, example)
{
    public override string? Parameter => "Max" + Name;

    public override DataNeeded Needs => isOfError ? DataNeeded.Delay | DataNeeded.Standard : DataNeeded.Delay;

    public override LimitSide Side => LimitSide.Both;

    public override bool TakesWindow => !isOfError;

    public override bool IsChannelShape => true;

    public override LimitQuantity PlottedAs => isOfError ? LimitQuantities.DelayError : LimitQuantities.RelativeDelay;

    public override TableFormat TableFormat => new(RowUnit, Decimals: null, Width: 9);

    protected override bool HasFigureOnlyIfLimited => !isOfError;

    public override Measurand Measure(PartData part, Band band)
    {
        Parabola? fit = part.Shape.TermsIn(band, isOfError);
        return Measurand.FromValue(fit is { } terms ? ChosenTerm(terms.Linear, terms.Parabolic) : null, isOfError ? PartData.NoErrorFit : part.WhyNoFit);
    }

    public override double StandardError(PartData part, Band band)
    {
        (double linear, double parabolic) = part.StandardErrorsOf(part.Points.FitIn(band, isOfError));
        return ChosenTerm(linear, parabolic);
    }

    // Across a width w, an error e in the delay moves the terms by 3 e / w and 11.6 e / w^2 at most. A ripple of many periods moves them far
    // less. Integrating by parts bounds that by the error p in the lag, in turns, as 12 p / w^2 and 60 p / w^3.
    public override double MostChangeBy(ResponseError error, double widthHz)
    {
        double lagS = error.LagRad / (Physics.TurnRad * widthHz);
        return ChosenTerm(Math.Min(3 * error.DelayS, 12 * lagS) / widthHz, Math.Min(11.6 * error.DelayS, 60 * lagS) / (widthHz * widthHz));
    }

    private double ChosenTerm(double linearSPerHz, double parabolicSPerHz2) =>
        Dimension == Dimension.Slope ? linearSPerHz : parabolicSPerHz2 * Dimension.ParabolicPerSi;
}
