using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>
/// The unwrapped lag of a reference that is to be interpolated. A wrong count of turns a step would put every delay out by a
/// whole 1/step of the reference, so the count is checked against the part, which holds the reference's delay and the model's.
/// </summary>
/// <param name="Guide">Where the reference is too coarse to unwrap alone, the guide whose dispersion unwrapped it.</param>
/// <param name="GuideLengthM">The length of that guide which fits it.</param>
/// <param name="IsInDoubt">Whether the data leaves the count of turns open.</param>
internal sealed record ReferenceUnwrap(PhasePoints Phases, double[] LagRad, bool IsInDoubt, Waveguide? Guide = null, double GuideLengthM = 0)
{
    // Nearer to cutoff, the walls bend the phase.
    private const double ClearOfCutoff = 1.05;

    private const int FewestSteps = 4;

    /// <param name="part">Before it is divided by the reference.</param>
    /// <param name="model">What the part has beyond the reference. For a trim, it is a guide of no length.</param>
    public static ReferenceUnwrap Find(PhasePoints reference, PhasePoints part, WaveguideRun? model, int passes, CancellationToken cancellation)
    {
        double[] plainLagRad = reference.Unwrap();
        double stepHz = reference.FrequenciesHz.MedianStep();
        PhasePoints? referenceInGuide = Propagating(reference, model);
        PhasePoints? partInGuide = Propagating(part, model);
        if (model is null || referenceInGuide is null || partInGuide is null)
        {
            bool partIsTooLong = UnwrapChecks.MeanDelayS(part.Points, part.Unwrap()) * stepHz > 0.5;
            return new ReferenceUnwrap(reference, plainLagRad, IsInDoubt: partIsTooLong || Resampler.MayBeAliased(reference.Points, plainLagRad));
        }

        Waveguide guide = model.Guides.FirstOrDefault(candidate => !candidate.IsCoaxial) ?? model.Guides[0];
        var guideAlone = ExpectedPhase.OfGuideAlone(guide, guide.BetasRadPerM(referenceInGuide.FrequenciesHz, passes));
        var ofReference = GuidedUnwrap.Best(referenceInGuide, guideAlone, cancellation);
        var ofPart = GuidedUnwrap.Best(partInGuide, ExpectedPhase.OfModel(model, guide, partInGuide.FrequenciesHz, passes), cancellation);
        double[] partLessModelRad = ofPart.LagRad.Plus(-1, ofPart.Expected.ModelLagRad);

        double[] delaysS = [UnwrapChecks.MeanDelayS(referenceInGuide.Points, ofReference.LagRad), UnwrapChecks.MeanDelayS(partInGuide.Points, partLessModelRad)];
        bool hasAmbiguousStep = UnwrapChecks.HasAmbiguousStep(reference.Points, plainLagRad);
        if (!hasAmbiguousStep && delaysS[0] * stepHz > Resampler.LeastTurnsEachStep && delaysS.Max() * stepHz < 0.5)
        {
            return new ReferenceUnwrap(reference, plainLagRad, IsInDoubt: false);
        }

        var inReference = CableDelay.Fit(referenceInGuide.Points, ofReference.LagRad, guideAlone.BetasRadPerM);
        var inPart = CableDelay.Fit(partInGuide.Points, partLessModelRad, ofPart.Expected.BetasRadPerM);
        double mostDifferenceS = Math.Abs(inPart.DelayS - inReference.DelayS) + inPart.UncertaintyS + inReference.UncertaintyS;
        bool isDecided = !guide.IsCoaxial && delaysS[0] > 0 && ofPart.Alias.IsCertain && mostDifferenceS * stepHz < 0.5;
        return new ReferenceUnwrap(referenceInGuide, ofReference.LagRad, IsInDoubt: !isDecided, guide, passes * ofReference.ExtraLengthM);
    }

    /// <summary>The lag, with that of any <see cref="Guide"/> as its model.</summary>
    public PhaseTrace AsPhase() => new(Phases, LagRad, Guide is null ? null : Array.ConvertAll(Phases.FrequenciesHz, GuideLagRad));

    /// <summary>Says why the reference cannot be interpolated.</summary>
    public string DescribeDoubt(string referenceName)
    {
        string step = Words.Frequency(Phases.FrequenciesHz.MedianStep(), 3);
        return Guide is null
            ? $"The reference {referenceName} looks too coarse to interpolate, so delays may be aliased. {Resampler.Advice}"
            : $"The reference {referenceName} has other frequencies than the part, and its step of {step} is too coarse to tell its delay from an alias. "
                + Resampler.Advice;
    }

    /// <summary>The lag of the guide that unwrapped the reference, which needs no interpolating.</summary>
    public double GuideLagRad(double frequencyHz) => Guide is null ? 0 : GuideLengthM * Guide.Medium.PerMetreAt(frequencyHz).PhaseRad;

    // Null where there is no model, or too little of the sweep is above its cutoff.
    private static PhasePoints? Propagating(PhasePoints phases, WaveguideRun? model)
    {
        PhasePoints? above = model is null ? null : phases.Above(ClearOfCutoff * model.Limits.CutoffHz);
        return above?.Points.StepCount >= FewestSteps ? above : null;
    }

    /// <summary>The part of a delay that has no dispersion, as in test cables. The part and its reference must have the same.</summary>
    /// <param name="UncertaintyS">Three standard errors, and what a calibration's own curvature could add.</param>
    private readonly record struct CableDelay(double DelayS, double UncertaintyS)
    {
        // The fit is lag = offset + 2 pi f delay + beta L.
        public static CableDelay Fit(SweepPoints points, double[] lagRad, double[] betasRadPerM)
        {
            double[] radPerS = Array.ConvertAll(points.FrequenciesHz, f => Physics.TurnRad * f);
            LeastSquares.Solution beyondGuide = LeastSquares.WithOffsets(points.Segments, betasRadPerM).Fit(radPerS);
            LeastSquares.Solution fit = LeastSquares.WithOffsets(points.Segments, betasRadPerM, beyondGuide.Residuals).Fit(lagRad);
            double systematicS = AliasTest.SystematicRad / beyondGuide.Rms;
            return new CableDelay(fit.Coefficients[1], (Samples.ThreeSigmas(fit.DegreesOfFreedom) * fit.StandardError(1)) + systematicS);
        }
    }
}
