using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.PowerShell.Binding;

/// <summary>Reads what Input.Sweep and Input.Band declare.</summary>
internal static class BandInputs
{
    private const double LowestPlausibleStartHz = 1e6;

    private static readonly Field[] s_sweepFields = [Fields.Start, Fields.Stop, Fields.Step, Fields.Points];

    /// <summary>Null where no part of a sweep is typed, and the row has neither a start nor a stop.</summary>
    public static FrequencySweep? OptionalSweep(this Inputs inputs)
    {
        bool isTyped = Array.Exists(s_sweepFields, field => inputs.Arguments.Has(field.Name));
        if (!isTyped && inputs.Optional(Fields.Start) is null && inputs.Optional(Fields.Stop) is null)
        {
            return null;
        }

        Quantity start = inputs.Required(Fields.Start);
        Quantity stop = inputs.Required(Fields.Stop);
        if (start.IsBare && start.Si < LowestPlausibleStartHz && !stop.IsBare)
        {
            Quantity.RefuseMixedList([start, stop], "start and stop");
        }

        (Quantity? step, Quantity? points) = inputs.OneOf(Fields.Step, Fields.Points);
        return step is null
            ? FrequencySweep.WithPoints(start.Si, stop.Si, points.GetValueOrDefault().Si)
            : FrequencySweep.WithStep(start.Si, stop.Si, step.Value.Si);
    }

    public static FrequencySweep Sweep(this Inputs inputs) => inputs.OptionalSweep() ?? throw inputs.Missing(Fields.Start);

    public static Band Band(this Inputs inputs)
    {
        Band typed = TypedBand(inputs);
        if (inputs.Row is null || OwnRows.DescribesItsBand(inputs.Row))
        {
            return typed;
        }

        return new Band(typed.StartHz ?? inputs.Optional(Fields.Start)?.Si, typed.StopHz ?? inputs.Optional(Fields.Stop)?.Si);
    }

    private static Band TypedBand(Inputs inputs)
    {
        object? start = inputs.Arguments[inputs.Spec[Fields.Start]];
        object? stop = inputs.Arguments[inputs.Spec[Fields.Stop]];
        object? either = start ?? stop;
        if (either is null)
        {
            return default;
        }

        return inputs.Arguments.Once(
            nameof(Band), either, _ => new Band(EdgeHz(inputs, Fields.Start, start), EdgeHz(inputs, Fields.Stop, stop)));
    }

    private static double? EdgeHz(Inputs inputs, Field field, object? argument)
    {
        if (argument is null)
        {
            return null;
        }

        Quantity edge = TypedValue.ToQuantity(argument, field, null);
        inputs.ForgottenUnits.CheckBandEdge(field, edge);
        return edge.Si;
    }
}
