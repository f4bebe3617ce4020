using WaveguideDelay.Guides;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>The length, and the width if asked, for which lag = offset + beta L best fits a sweep. NaN means "does not apply".</summary>
internal sealed class LengthFit
{
    private const double PoorFitRad = 10 / Physics.DegreesPerRad;
    private const double WrongWidthShare = 0.02;

    // For a guide with no recommended band: nearer to cutoff, the walls bend the phase.
    private const double ClearOfCutoff = 1.1;

    private readonly MeasuredSweep _sweep;

    public LengthFit(MeasuredSweep sweep, Waveguide guide, bool fitWidth, CancellationToken cancellation)
    {
        (_sweep, Guide) = (sweep, guide);
        if (fitWidth && guide.SpanM is null)
        {
            throw new WaveguideException(Fault.InvalidWaveguide, $"{guide.Name} has no width to fit. Leave out -FitWidth, or give a rectangular or circular guide.");
        }

        sweep.WarnIfBandUncovered();
        Phases = ChoosePoints(fewest: fitWidth ? 4 : 3);
        var best = GuidedUnwrap.Best(Phases, new double[Phases.Indices.Length], modelLengthM: 0, guide, sweep.Passes, cancellation);
        WidthFit? free = guide.SpanM is null ? null : WidthFit.Try(guide, Phases.FrequenciesHz, best.LagRad, sweep.Passes, best.ExtraLengthM, cancellation);
        if (fitWidth)
        {
            WidthFit fit = free ?? throw sweep.Refuse(Fault.FitFailed, $"no width near that of {guide.Name} fits the phase. A width needs a longer part or a wider band.");
            (LengthM, LengthErrorM, ResidualRad) = (fit.LengthM, fit.LengthErrorM, fit.ResidualRad);
            (WidthM, WidthErrorM) = (guide.SpanM * fit.WidthFactor ?? double.NaN, guide.SpanM * fit.WidthFactorError ?? double.NaN);
        }
        else
        {
            LeastSquares.Solution fit = new LeastSquares(guide.BetasRadPerM(Phases.FrequenciesHz, sweep.Passes)).Fit(best.LagRad);
            (LengthM, LengthErrorM, ResidualRad) = (fit.Coefficients[0], fit.StandardError(0), fit.Rms);
            (WidthM, WidthErrorM) = (guide.SpanM ?? double.NaN, double.NaN);
        }

        if (LengthM < -(3 * LengthErrorM) - 1e-9)
        {
            throw sweep.Refuse(
                Fault.FitFailed,
                $"the phase gives a negative length, {Words.Length(LengthM, Unit.Millimetre)} of {guide.Name}. "
                + $"{(sweep.Choice.Reference is null ? "Check the calibration and the guide" : "The reference may be the longer of the two")}, or sweep with more points.");
        }

        LengthM = Math.Max(0, LengthM);
        WarnOfDoubts(best, free);
    }

    public Waveguide Guide { get; }

    public PhasePoints Phases { get; }

    public double LengthM { get; }

    public double LengthErrorM { get; }

    /// <summary>The fitted width, or else the nominal one.</summary>
    public double WidthM { get; }

    public double WidthErrorM { get; }

    public double ResidualRad { get; }

    // The guide's band, less any end that the user has chosen.
    private PhasePoints ChoosePoints(int fewest)
    {
        ModeLimits limits = Guide.Limits;
        Band asked = _sweep.Choice.Band;
        PhasePoints inBand = _sweep.PhasesBetween(
            asked.StartHz is not null ? limits.CutoffHz : limits.HasBand ? limits.BandLowHz * (1 - Band.SameFrequency) : ClearOfCutoff * limits.CutoffHz,
            asked.StopHz is not null ? double.PositiveInfinity : limits.HasBand ? limits.BandHighHz * (1 + Band.SameFrequency) : limits.SecondModeHz);
        if (inBand.DistinctCount >= fewest)
        {
            return inBand;
        }

        PhasePoints propagating = _sweep.PhasesBetween(limits.CutoffHz);
        string data = $"the data runs from {_sweep.Source.RangeText}";
        _sweep.Warn($"{data}, outside the band of {Guide.Name}. Is it the right guide?");
        return propagating.DistinctCount >= fewest ? propagating : throw _sweep.Refuse(
            Fault.NotEnoughData,
            $"the fit needs {fewest} frequencies{asked.Phrase} above the cutoff of {Guide.Name}, {Words.Frequency(limits.CutoffHz, 5)}, and {data} with {propagating.DistinctCount} there.");
    }

    private void WarnOfDoubts(GuidedUnwrap best, WidthFit? free)
    {
        // A width that is clearly off, and that explains most of the misfit, marks another size.
        if (free is not null && Math.Abs(free.WidthFactor - 1) > WrongWidthShare + (5 * free.WidthFactorError) && free.ResidualRad < best.ResidualRad / 2)
        {
            _sweep.Warn($"the data does not look like {Guide.Name}: it fits a guide {Words.Length(Guide.SpanM * free.WidthFactor ?? 0, Unit.Millimetre, 1)} wide, "
                + $"not {Words.Length(Guide.SpanM ?? 0, Unit.Millimetre, 1)}.{(_sweep.Choice.Reference is null ? " Uncalibrated data needs -Reference." : "")}");
        }
        else if (ResidualRad > PoorFitRad)
        {
            _sweep.Warn($"the data does not look like {Guide.Name}: the phase is {Words.Number(ResidualRad * Physics.DegreesPerRad, 3)} degrees rms off the best length.");
        }
        else if (!best.Alias.IsCertain)
        {
            _sweep.Warn($"the sweep cannot tell this length from its aliases, {Words.Length(best.Alias.AliasLengthM, Unit.Metre)} apart. If the part may be that much longer, use more points or a wider band.");
        }
    }
}
