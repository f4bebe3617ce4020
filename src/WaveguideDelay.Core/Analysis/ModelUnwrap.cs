using WaveguideDelay.Guides;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>Unwraps a sweep against a model, and says how far the result can be trusted.</summary>
internal static class ModelUnwrap
{
    // The alias test is linear in the points for each guide; a run of more sizes than this is judged by its first.
    private const int MostGuidesTested = 8;

    // Where the model turns less than this a step, an alias would be a part of more than twenty times its delay.
    private const double PlausibleAliasTurns = 0.05;

    // Data that is turned round is the model's if its length is within this share of the model's.
    private const double SameLengthShare = 0.2;

    // And if it is this near, rms. A part of another size may fit better turned round than not, but it fits neither way.
    private const double GuideLikeRad = 0.5;

    public static PhaseTrace Against(WaveguideRun model, MeasuredSweep sweep, PhasePoints phases, CancellationToken cancellation)
    {
        double[] modelLagRad = Array.ConvertAll(phases.FrequenciesHz, f =>
        {
            cancellation.ThrowIfCancellationRequested();
            return sweep.Passes * model.ResponseAt(f).PhaseRad;
        });
        Expectation Expect(Waveguide guide) => new(modelLagRad, model.LengthM, guide, guide.BetasRadPerM(phases.FrequenciesHz, sweep.Passes));

        GuidedUnwrap[] tries = [.. model.Guides.Take(MostGuidesTested).Select(guide => GuidedUnwrap.Best(phases, Expect(guide), cancellation))];
        GuidedUnwrap best = tries.OrderBy(attempt => attempt.ResidualRad).First();
        if (LagIfSignIsOpposite(phases, best) is { } leadingRad)
        {
            return new PhaseTrace(phases, leadingRad, modelLagRad, PhaseDoubts.OppositeSign(sweep.HasReference));
        }

        var trace = new PhaseTrace(phases, best.LagRad, modelLagRad);
        if (best.HasDoubtfulStep || (best.ResidualRad > Math.PI && MostStepsTurn(trace, PlausibleAliasTurns)))
        {
            const string TooFar = "the phase is too far from the model's to unwrap, so the delay may be aliased; check the model, or sweep with more points.";
            return trace with { Remark = TooFar, Trust = Trust.NotUnwrapped };
        }

        if (best.IsOffModel)
        {
            return trace with { Remark = DescribeExtraLength(model, best) };
        }

        if (!tries.All(attempt => attempt.Alias.IsCertain) && MostStepsTurn(trace, PlausibleAliasTurns))
        {
            return WithAliasInDoubt(trace, tries);
        }

        bool leads = PhaseDoubts.Falls(phases.Points, best.LagRad) && best.TotalLengthM < 0;
        return leads ? trace with { Remark = PhaseDoubts.OppositeSign(sweep.HasReference) } : trace;
    }

    // Null unless the data, turned round, is the model, and as it stands is no guide at all.
    private static double[]? LagIfSignIsOpposite(PhasePoints phases, GuidedUnwrap asItStands)
    {
        bool isNegative = asItStands.TotalLengthM < 0;
        bool isSettled = asItStands.Alias.IsCertain && !asItStands.IsOffModel && !asItStands.HasDoubtfulStep;
        if (!isNegative && (isSettled || asItStands.ResidualRad < AliasTest.SystematicRad))
        {
            return null;
        }

        var turned = GuidedUnwrap.Near(phases.Conjugate(), asItStands.Expected, guessM: 0);
        bool isTheModel = !turned.IsOffModel && Math.Abs(turned.ExtraLengthM) < SameLengthShare * asItStands.Expected.ModelLengthM;
        double residualToBeatRad = isNegative ? (1.1 * asItStands.ResidualRad) + AliasTest.SystematicRad : asItStands.ResidualRad / 2;
        return isTheModel && turned.ResidualRad < Math.Min(residualToBeatRad, GuideLikeRad) ? turned.LagRad.Negated() : null;
    }

    private static string DescribeExtraLength(WaveguideRun model, GuidedUnwrap best)
    {
        string extra = $"{Words.Length(Math.Abs(best.ExtraLengthM), model.LengthUnit)} {(best.ExtraLengthM > 0 ? "more" : "less")}";
        return $"the part is too far from the model to unwrap against it at this step (1/step is {Words.Time(1 / best.Alias.StepHz)}). "
            + $"Its dispersion fits {extra} of {best.Expected.Guide.Name} than the model's {Words.Length(model.LengthM, model.LengthUnit)}.";
    }

    private static PhaseTrace WithAliasInDoubt(PhaseTrace trace, GuidedUnwrap[] tries)
    {
        double[] modelLagRad = tries[0].Expected.ModelLagRad;
        double longestDelayS = trace.Points.StepEnds().Max(i => (modelLagRad[i] - modelLagRad[i - 1]) / (Physics.TurnRad * trace.Points.StepHz(i)));
        string remark = $"the sweep is too coarse to rule out a delay that is off by a whole 1/step ({Words.Time(1 / tries[0].Alias.StepHz)}); "
            + $"use a step below {Words.Frequency(PlausibleAliasTurns / longestDelayS, 3)}.";

        // A sweep that unwraps alone, and shows no sign of an alias, is an ordinary one: failing it would fail all coax.
        bool showsAlias = tries.Any(attempt => attempt.Alias.LeansToAlias && !attempt.Expected.Guide.IsCoaxial);
        return trace with { Remark = remark, Trust = showsAlias || MostStepsTurn(trace, 0.5) ? Trust.TooCoarse : Trust.Sound };
    }

    private static bool MostStepsTurn(PhaseTrace trace, double turns)
    {
        double[] modelLagRad = trace.ModelLagRad!;
        int turning = trace.Points.StepEnds().Count(i => modelLagRad[i] - modelLagRad[i - 1] > Physics.TurnRad * turns);
        return 2 * turning >= trace.Points.StepCount;
    }
}
