using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>Fits a length of one guide to a sweep, and warns where it fits badly. docs/unwrapping.md gives the steps.</summary>
internal static class LengthFitter
{
    /// <summary>A fit whose rms residual is above this does not describe the part.</summary>
    public const double PoorFitRad = 10 / Physics.DegreesPerRad;

    private const double WrongWidthShare = 0.02;

    // For a guide with no recommended band: nearer to cutoff, the walls bend the phase.
    private const double ClearOfCutoff = 1.1;

    /// <summary>The sweep to fit. All that is known of the part beforehand is its guide.</summary>
    public static MeasuredSweep SweepFor(WaveguideMeasurement part, SweepSelection choice, Waveguide guide, CancellationToken cancellation) =>
        MeasuredSweep.Select(part, choice with { Model = new WaveguideRun(guide, new Quantity(0, Unit.Metre)) }, cancellation);

    public static LengthFit Fit(MeasuredSweep sweep, Waveguide guide, bool fitWidth, CancellationToken cancellation)
    {
        if (fitWidth && guide.SpanM is null)
        {
            throw new WaveguideException(
                ErrorId.InvalidWaveguide, $"{guide.Name} has no width to fit. Leave out -FitWidth, or give a rectangular or circular guide.");
        }

        (PhasePoints phases, string? bandWarning) = ChoosePoints(sweep, guide, fewest: fitWidth ? 4 : 3);
        (double[] values, AliasTest? alias) = ValuesToFit(sweep, phases, guide, cancellation);
        var data = new LengthFitData(guide, sweep.Passes, phases.Points, values, sweep.HasOnlySavedDelay, sweep.ResampledThru?.Noise);

        LengthFit nominal = WithNominalWidth(data);
        WidthFit? free = guide.SpanM is null ? null : FitWidth(data, phases, nominal, cancellation);
        LengthFit fit = fitWidth ? WithFreeWidth(sweep, data, free) : nominal;
        RefuseNegative(sweep, fit);

        string? poorFit = DescribePoorFit(data, fit);
        if (poorFit is not null && sweep.ReferenceUnwrap?.Guide is not null)
        {
            // The reference was unwrapped as a length of this guide, and the poor fit speaks against that.
            throw new WaveguideException(ErrorId.InvalidReference, sweep.ReferenceUnwrap.DescribeDoubt(sweep.Selection.Corrections.Reference!.Name));
        }

        string? fitWarning = DescribeAnotherSize(sweep, nominal, free) ?? poorFit ?? DescribeAliases(alias);
        string? outliers = phases.OutliersText is { } text ? $"{text}, so it is left out of the fit." : null;
        string?[] warnings = [sweep.UncoveredBandWarning, bandWarning, outliers, fitWarning, TrimUnwrap.DescribeOppositeSign(sweep, guide)];
        double lengthM = sweep.HasReference ? fit.LengthM : Math.Max(0, fit.LengthM);
        return fit with { LengthM = lengthM, Warnings = [.. sweep.PhaseWarnings, .. sweep.WarningsWith(warnings)] };
    }

    // Uses the guide's band, with any end that the user chose in its place. If that has too few points, uses all above cutoff.
    private static (PhasePoints Phases, string? Warning) ChoosePoints(MeasuredSweep sweep, Waveguide guide, int fewest)
    {
        ModeLimits limits = guide.Limits;
        Band asked = sweep.Selection.Band;
        double lowHz = limits.HasBand ? limits.BandLowHz * (1 - Band.SameFrequency) : ClearOfCutoff * limits.CutoffHz;
        double highHz = limits.HasBand ? limits.BandHighHz * (1 + Band.SameFrequency) : limits.SecondModeHz;
        PhasePoints inBand = sweep.PhasesAbove(
            asked.StartHz is null ? lowHz : limits.CutoffHz,
            asked.StopHz is null ? highHz : double.PositiveInfinity);
        if (inBand.Points.StepCount >= fewest - 1)
        {
            return (inBand, null);
        }

        PhasePoints propagating = sweep.PhasesAbove(limits.CutoffHz);
        string data = $"the data runs from {sweep.Source.RangeText}";
        if (propagating.Points.StepCount >= fewest - 1)
        {
            return (propagating, $"{data}, outside the band of {guide.Name}. Is it the right guide?");
        }

        throw sweep.Refuse(
            ErrorId.NotEnoughData,
            $"the fit needs {fewest} frequencies{asked.Phrase} above the cutoff of {guide.Name}, {Words.Frequency(limits.CutoffHz, 5)}, "
            + $"with no gap between them, and {data} with {propagating.Points.Count + propagating.LoneCount} there.");
    }

    // The unwrapped lag, or else a saved delay, which has no aliases.
    private static (double[] Values, AliasTest? Alias) ValuesToFit(
        MeasuredSweep sweep, PhasePoints phases, Waveguide guide, CancellationToken cancellation)
    {
        if (sweep.HasOnlySavedDelay)
        {
            return (sweep.Trace.DelayS!.Pick(phases.Points.Indices), null);
        }

        var expected = ExpectedPhase.OfGuideAlone(guide, guide.BetasRadPerM(phases.FrequenciesHz, sweep.Passes));
        var unwrapped = GuidedUnwrap.Best(phases, expected, cancellation);
        if (sweep.HasReference)
        {
            return TrimUnwrap.Unwrap(phases, unwrapped, cancellation);
        }

        RefuseOppositeSign(sweep, phases, unwrapped, cancellation);
        return (unwrapped.LagRad, unwrapped.Alias);
    }

    private static void RefuseOppositeSign(MeasuredSweep sweep, PhasePoints phases, GuidedUnwrap asMeasured, CancellationToken cancellation)
    {
        bool fitsWell = asMeasured.TotalLengthM >= 0 && asMeasured.ResidualRad < PoorFitRad && asMeasured.Alias.IsCertain;
        if (fitsWell)
        {
            return;
        }

        var conjugated = GuidedUnwrap.Best(phases.Conjugate(), asMeasured.Expected, cancellation);
        bool isAGuide = conjugated.Alias.IsCertain && conjugated.ResidualRad < PoorFitRad && UnwrapChecks.HasNegativeDelay(phases.Points, conjugated.LagRad.Negated());
        if (isAGuide && (asMeasured.TotalLengthM < 0 || conjugated.ResidualRad < asMeasured.ResidualRad / 3))
        {
            throw sweep.Refuse(
                ErrorId.FitFailed,
                $"the phase gives a negative length, {Words.Length(-conjugated.TotalLengthM, Unit.Millimetre)} of {asMeasured.Expected.Guide.Name}; "
                + UnwrapChecks.DescribeOppositeSign(hasReference: false));
        }
    }

    private static void RefuseNegative(MeasuredSweep sweep, LengthFit fit)
    {
        if (!sweep.HasReference && fit.LengthM < -(3 * fit.LengthErrorM) - 1e-9)
        {
            throw sweep.Refuse(
                ErrorId.FitFailed,
                $"the phase gives a negative length, {Words.Length(fit.LengthM, Unit.Millimetre)} of {fit.Guide.Name}. "
                + "Check the calibration, the guide and the sign of the phase, or sweep with more points.");
        }
    }

    // The width is fitted even if the user did not ask for it, to warn of a part of another size.
    private static WidthFit? FitWidth(LengthFitData data, PhasePoints phases, LengthFit nominal, CancellationToken cancellation)
    {
        WidthFit? near = WidthFit.Try(data, nominal.LengthM, startFactor: 1, cancellation);
        if (data.IsDelay || nominal.ResidualRad < PoorFitRad || near?.ResidualRad < PoorFitRad)
        {
            return near;
        }

        WidthFit? other = WidthSearch.AmongStandardSizes(data, phases, cancellation);
        return other?.ResidualRad < PoorFitRad ? other : near;
    }

    private static LengthFit WithNominalWidth(LengthFitData data)
    {
        LeastSquares.Solution fit = data.FitTo(data.PerMetre());
        double widthM = data.Guide.SpanM ?? double.NaN;
        return new LengthFit(data.Guide, data.Points, fit.Coefficients[0], data.StandardError(fit, 0), widthM, double.NaN, data.ResidualRad(fit));
    }

    private static LengthFit WithFreeWidth(MeasuredSweep sweep, LengthFitData data, WidthFit? fit)
    {
        const string Advice = "A width needs a longer part or a wider band; leave out -FitWidth for the length alone.";
        if (fit is null)
        {
            throw sweep.Refuse(ErrorId.FitFailed, $"no width near that of {data.Guide.Name} fits the phase. {Advice}");
        }

        if (!fit.HasBoundedErrors)
        {
            throw sweep.Refuse(ErrorId.FitFailed, $"the phase bends too little across the band, beside its noise, to tell the width. {Advice}");
        }

        double spanM = data.Guide.SpanM.GetValueOrDefault();
        return new LengthFit(data.Guide, data.Points, fit.LengthM, fit.LengthErrorM, spanM * fit.WidthFactor, spanM * fit.WidthFactorError, fit.ResidualRad);
    }

    // Warn of another size only if the fitted width is clearly off, and fitting it removes most of the residual.
    private static string? DescribeAnotherSize(MeasuredSweep sweep, LengthFit nominal, WidthFit? free)
    {
        if (free is null || !free.HasBoundedErrors)
        {
            return null;
        }

        bool isClearlyOff = Math.Abs(free.WidthFactor - 1) > WrongWidthShare + (5 * free.WidthFactorError);
        bool explainsTheData = free.ResidualRad < Math.Min(PoorFitRad, nominal.ResidualRad / 2);
        if (!isClearlyOff || !explainsTheData)
        {
            return null;
        }

        string advice = sweep.HasReference ? "" : " Uncalibrated data needs -Reference.";
        return $"the data does not look like {nominal.Guide.Name}: it fits a guide {Words.Length(nominal.WidthM * free.WidthFactor, Unit.Millimetre, 1)} wide, "
            + $"not {Words.Length(nominal.WidthM, Unit.Millimetre, 1)}, and {Words.Length(free.LengthM, Unit.Metre)} long.{advice}";
    }

    private static string? DescribePoorFit(LengthFitData data, LengthFit fit)
    {
        if (fit.ResidualRad <= PoorFitRad || IsLossyCoax(data))
        {
            return null;
        }

        string degrees = Words.Number(fit.ResidualRad * Physics.DegreesPerRad, 3);
        return $"the data does not look like {fit.Guide.Name}: the phase is {degrees} degrees rms off the best length.";
    }

    // Skin effect lags a cable's phase by as many radians as it loses nepers, in proportion to sqrt(f).
    private static bool IsLossyCoax(LengthFitData data)
    {
        const double MostLossNp = 100 / Physics.DecibelsPerNeper;
        if (!data.Guide.IsCoaxial || data.IsDelay)
        {
            return false;
        }

        double[] rootFrequencies = Array.ConvertAll(data.Points.FrequenciesHz, Math.Sqrt);
        LeastSquares.Solution withSkin = data.FitTo(data.PerMetre(), rootFrequencies);
        return withSkin.Rms <= PoorFitRad && Math.Abs(withSkin.Coefficients[1]) * rootFrequencies.Max() < MostLossNp;
    }

    private static string? DescribeAliases(AliasTest? alias)
    {
        if (alias is null || alias.IsCertain)
        {
            return null;
        }

        return $"the sweep cannot tell this length from its aliases, {Words.Length(alias.AliasLengthM, Unit.Metre)} apart. "
            + "If the part may be that much longer, use more points or a wider band.";
    }
}
