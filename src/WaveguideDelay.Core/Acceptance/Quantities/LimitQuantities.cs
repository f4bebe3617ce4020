using WaveguideDelay.Units;

namespace WaveguideDelay.Acceptance;

/// <summary>The list of quantities. Tables and reports keep its order.</summary>
internal static class LimitQuantities
{
    public static readonly LimitQuantity DelayError = new DelayErrorQuantity();
    public static readonly LimitQuantity GroupDelay = new GroupDelayQuantity();
    public static readonly LimitQuantity SlopeError = new SlopeErrorQuantity();
    public static readonly LimitQuantity Ripple = new RippleQuantity();
    public static readonly LimitQuantity PhaseError = new PhaseErrorQuantity();
    public static readonly LimitQuantity LinearError = new DelayTermQuantity("LinearError", "Linear error", Dimension.Slope, "0.01ns/MHz", isOfError: true);
    public static readonly LimitQuantity ParabolicError =
        new DelayTermQuantity("ParabolicError", "Parabolic error", Dimension.Parabolic, "0.001ns/MHz2", isOfError: true);
    public static readonly LimitQuantity InsertionLoss = new InsertionLossQuantity();
    public static readonly LimitQuantity ReturnLoss = new ReturnLossQuantity();
    public static readonly LimitQuantity Vswr = new VswrQuantity();
    public static readonly LimitQuantity LinearDelay = new DelayTermQuantity("LinearDelay", "Linear delay", Dimension.Slope, "0.05ns/MHz", isOfError: false);
    public static readonly LimitQuantity ParabolicDelay =
        new DelayTermQuantity("ParabolicDelay", "Parabolic delay", Dimension.Parabolic, "0.01ns/MHz2", isOfError: false);
    public static readonly LimitQuantity DelayVariation = new DelayVariationQuantity();
    public static readonly LimitQuantity PhaseDeviation = new PhaseDeviationQuantity();
    public static readonly LimitQuantity LossVariation = new LossVariationQuantity();
    public static readonly LimitQuantity RelativeDelay = new RelativeDelayQuantity();
    public static readonly LimitQuantity FaultReturnLoss = new FaultReturnLossQuantity();
    public static readonly LimitQuantity EndReturnLoss = new EndReturnLossQuantity();
    public static readonly LimitQuantity FaultGrowth = new FaultGrowthQuantity();
    public static readonly LimitQuantity Magnitude = new MagnitudeQuantity();
    public static readonly LimitQuantity MeanDelayError = new MeanDelayErrorQuantity();

    /// <summary>Those that our limit files can name.</summary>
    public static readonly LimitQuantity[] InLimitFiles =
    [
        DelayError, GroupDelay, SlopeError, Ripple, PhaseError, LinearError, ParabolicError,
        InsertionLoss, ReturnLoss, Vswr,
        LinearDelay, ParabolicDelay, DelayVariation, PhaseDeviation, LossVariation, RelativeDelay,
        FaultReturnLoss, EndReturnLoss, FaultGrowth,
    ];

    /// <summary>All that a verdict can have a figure for.</summary>
    public static readonly LimitQuantity[] All = [.. InLimitFiles, Magnitude, MeanDelayError];

    public static readonly LimitQuantity[] WithParameter = Array.FindAll(All, quantity => quantity.Parameter is not null);

    /// <summary>The names of those that take a window, as a list for a message.</summary>
    public static string NamesTakingWindow => Words.List(InLimitFiles.Where(quantity => quantity.TakesWindow).Select(quantity => quantity.Name), "or");

    /// <summary>Reads a name, which may carry the unit of the limits: DelayError, Delay error (ps), InsertionLossDb.</summary>
    public static (LimitQuantity Quantity, Unit? Unit) Find(string text) => TryFind(text) ?? throw new WaveguideException(
        ErrorId.InvalidInput,
        $"the quantity {Words.Quote(text)} is not known. Use {Words.List(InLimitFiles.Select(quantity => quantity.Name), "or")}.");

    /// <summary>The quantity with exactly this name, as our own rows write it. Null if there is none.</summary>
    public static LimitQuantity? Named(string name) => Array.Find(All, quantity => quantity.Name == name);

    /// <param name="among">The default is those that a limit file may name.</param>
    public static (LimitQuantity Quantity, Unit? Unit)? TryFind(string text, LimitQuantity[]? among = null)
    {
        var header = new ColumnHeader(text);
        foreach (LimitQuantity quantity in among ?? InLimitFiles)
        {
            if (header.Matches(quantity.AsField, out Unit? unit))
            {
                return (quantity, unit);
            }
        }

        return null;
    }
}
