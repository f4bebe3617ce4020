using WaveguideDelay.Numerics;

namespace WaveguideDelay.Analysis;

/// <summary>The unwrapping of a sweep that best fits a model plus some length of one guide. With no model, that length is the part's.</summary>
internal sealed class GuidedUnwrap
{
    private const double CloseFitRad = 0.1;
    private const double RoundingRad = 1e-6;

    // How far to search with no model, and at least how far with one: a lot of wrong parts should not be slow.
    private const double LongestM = 2000;
    private const double LongestBesideModelM = 250;

    // The search must do clearly better to displace the plain unwrapping.
    private const double ClearGain = 0.7;

    private GuidedUnwrap(PhasePoints phases, double[] modelLagRad, double modelLengthM, double[] betasRadPerM, double guessM)
    {
        double[] guessRad = modelLagRad.Plus(guessM, betasRadPerM);
        double[] lagRad = phases.Unwrap(guessRad);
        double[] excessRad = lagRad.Plus(-1, guessRad);
        Alias = new AliasTest(phases.FrequenciesHz, excessRad, betasRadPerM, modelLengthM + guessM);
        LagRad = Alias.Correct(lagRad);
        ExtraLengthM = guessM + Alias.ExcessLengthM;
        IsOffModel = guessM != 0 || Alias.MissedTurns != 0;
        HasDoubtfulStep = phases.HasDoubtfulStep(excessRad);
        for (int i = 1; i < excessRad.Length; i++)
        {
            HasLargeStep |= Math.Abs(excessRad[i] - excessRad[i - 1]) > Math.PI / 2;
        }
    }

    public double[] LagRad { get; }

    public AliasTest Alias { get; }

    public double ExtraLengthM { get; }

    /// <summary>Whether the part is so far from the model that unwrapping against the model alone would have gone wrong.</summary>
    public bool IsOffModel { get; }

    public bool HasDoubtfulStep { get; }

    private bool HasLargeStep { get; }

    public double ResidualRad => Math.Sqrt(Math.Max(0, Alias.Misfit) / LagRad.Length);

    public static GuidedUnwrap Best(PhasePoints phases, double[] modelLagRad, double modelLengthM, Waveguide guide, int passes, CancellationToken cancellation)
    {
        double[] betas = guide.BetasRadPerM(phases.FrequenciesHz, passes);
        var plain = new GuidedUnwrap(phases, modelLagRad, modelLengthM, betas, guessM: 0);

        // Coax has a straight beta, so every alias of its length fits alike. Where no step is large, only whole turns can have been missed.
        if (guide.IsCoaxial || !plain.HasLargeStep || plain.ResidualRad < (modelLengthM + plain.ExtraLengthM >= 0 ? CloseFitRad : RoundingRad))
        {
            return plain;
        }

        // The search is over lengths from zero up, so the model's own length is put back first.
        cancellation.ThrowIfCancellationRequested();
        double longestM = modelLengthM > 0 ? Math.Max(LongestBesideModelM, 2 * modelLengthM) : LongestM;
        double peakM = LengthSearch.CoherentPeakM(phases.WrappedLagRad.Plus(-1, modelLagRad).Plus(modelLengthM, betas), betas, longestM);
        cancellation.ThrowIfCancellationRequested();
        var searched = new GuidedUnwrap(phases, modelLagRad, modelLengthM, betas, peakM - modelLengthM);
        return searched.ResidualRad < ClearGain * plain.ResidualRad ? searched : plain;
    }
}
