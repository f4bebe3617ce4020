using WaveguideDelay.Acceptance;

namespace WaveguideDelay.PowerShell.Output;

/// <summary>Whether one part met its limits. Scripts must test Passed, as the row itself is always truthy.</summary>
public sealed class PartVerdict
{
    internal PartVerdict(Verdict verdict) => Verdict = verdict;

    public string Name => Verdict.Name;

    public bool Passed => Verdict.Passed;

    public string? Failures => Passed ? null : string.Join(". ", Verdict.Failures) + ".";

    public double? DelayErrorNs => Figure(LimitQuantities.DelayError);

    public double? SlopeErrorPercent => Figure(LimitQuantities.SlopeError);

    public double? RippleNs => Figure(LimitQuantities.Ripple);

    public double? InsertionLossDb => Figure(LimitQuantities.InsertionLoss);

    public double? ReturnLossDb => Figure(LimitQuantities.ReturnLoss);

    public string? Parameter => Verdict.Parameter?.ToString();

    public double? StartGHz => Verdict.StartHz.GHz();

    public double? StopGHz => Verdict.StopHz.GHz();

    public string? Aperture => Verdict.Aperture;

    public WaveguideRun? Run => Verdict.Plan?.Model;

    public string? Path => Verdict.Path;

    public string? Sha256 => Verdict.Sha256;

    public double? Vswr => Figure(LimitQuantities.Vswr);

    public double? DelayNoiseNs => Verdict.DelayNoiseS.Ns();

    public string? Warnings => Verdict.Warnings.Count == 0 ? null : string.Join(" ", Verdict.Warnings);

    public string? Serial => Verdict.Serial;

    public double? MeanDelayErrorNs => Figure(LimitQuantities.MeanDelayError);

    public double? PhaseErrorDeg => Figure(LimitQuantities.PhaseError);

    public double? LinearErrorNsPerMHz => Figure(LimitQuantities.LinearError);

    public double? ParabolicErrorNsPerMHz2 => Figure(LimitQuantities.ParabolicError);

    public double? GroupDelayNs => Figure(LimitQuantities.GroupDelay);

    public double? MagnitudeDb => Figure(LimitQuantities.Magnitude);

    public string? Golden => (Verdict.Plan?.Golden ?? Verdict.Plan?.Baseline)?.ToString();

    public string? Limits => Verdict.Checks.Count == 0 ? null : LotLimit.ToText(LotLimit.FromVerdict(Verdict));

    public bool DelayInDoubt => Verdict.DelayInDoubt;

    public string? Reference => Applied.Reference?.ToString();

    public string? Port1Adapter => Applied.Adapters.Port1?.ToString();

    public string? Port2Adapter => Applied.Adapters.Port2?.ToString();

    public double? GateM => Applied.GateM;

    public string? Corrections => Applied == default ? null : string.Join("; ", Applied.Descriptions.Select(one => $"{one.Name}: {one.Value}"));

    public string? Equalizer => Applied.Equalizer?.ToString();

    public double? LinearDelayNsPerMHz => Figure(LimitQuantities.LinearDelay);

    public double? ParabolicDelayNsPerMHz2 => Figure(LimitQuantities.ParabolicDelay);

    public double? DelayVariationNs => Figure(LimitQuantities.DelayVariation);

    public double? PhaseDeviationDeg => Figure(LimitQuantities.PhaseDeviation);

    public double? LossVariationDb => Figure(LimitQuantities.LossVariation);

    public double? RelativeDelayNs => Figure(LimitQuantities.RelativeDelay);

    public string? MeasuredAt => Verdict.Provenance.Time?.ToString();

    public string? Instrument => Verdict.Provenance.Instrument;

    public string? Conformity => Verdict.Conformity?.ToString();

    public string? Uncertainty => Verdict.Rule.UncertaintyText;

    public bool GuardBand => Verdict.Rule.HasGuardBand;

    public string? Extremes => NullIfEmpty(Acceptance.Extremes.ToText(Acceptance.Extremes.FromVerdict(Verdict)));

    public string? Mask => NullIfEmpty(LotLimit.MaskText(Verdict));

    public double? FaultReturnLossDb => Figure(LimitQuantities.FaultReturnLoss);

    public double? EndReturnLossDb => Figure(LimitQuantities.EndReturnLoss);

    public double? FaultGrowthDb => Figure(LimitQuantities.FaultGrowth);

    /// <summary>How the ripple and the other figures of the channel's shape were taken.</summary>
    public string? ShapeMethod => Verdict.ShapeMethod;

    internal Verdict Verdict { get; }

    private Analysis.Corrections Applied => Verdict.Plan?.Selection.Corrections ?? default;

    private static string? NullIfEmpty(string text) => text.Length == 0 ? null : text;

    private double? Figure(LimitQuantity quantity) => (Verdict.FigureOf(quantity) / quantity.RowUnit.SizeSi).OrNull();
}
