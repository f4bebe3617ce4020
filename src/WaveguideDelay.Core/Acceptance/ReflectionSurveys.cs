using WaveguideDelay.Analysis;
using WaveguideDelay.Analysis.Faults;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Acceptance;

/// <summary>Locates a part's reflections for the limits on them. Limits that have the same band share one survey.</summary>
internal sealed class ReflectionSurveys(MeasuredSweep sweep, TestPlan plan, CancellationToken cancellation)
{
    private readonly Dictionary<(Band, WaveguideMeasurement?), FaultDiagnosis> _surveys = [];

    /// <param name="limitBand">An open end is that of the band which is judged.</param>
    public FaultDiagnosis In(Band limitBand, bool needsBaseline)
    {
        Band band = limitBand.Or(sweep.Selection.Band);
        if (plan.Baseline is not { } baseline)
        {
            return needsBaseline ? new FaultDiagnosis(null, "it takes a baseline.") : Survey(band, baseline: null);
        }

        FaultDiagnosis compared = baseline.Covers(band)
            ? Survey(band, baseline)
            : new FaultDiagnosis(null, $"the baseline {baseline.Name} runs from {baseline.RangeText}, and does not cover the band{band.Phrase}.");

        // A limit on return loss holds over the part's own band, however narrow or poor the baseline is.
        Band ownBand = band.Or(Band.Spanning(sweep.Source.GridHz));
        return needsBaseline || (compared.Survey is not null && baseline.Covers(ownBand)) ? compared : Survey(band, baseline: null);
    }

    private FaultDiagnosis Survey(Band band, WaveguideMeasurement? baseline)
    {
        if (!_surveys.TryGetValue((band, baseline), out FaultDiagnosis? survey))
        {
            survey = FaultDiagnosis.Locate(sweep, plan, layout => Request(layout, band, baseline), cancellation);
            _surveys.Add((band, baseline), survey);
        }

        return survey;
    }

    private FaultRequest Request(RunLayout layout, Band band, WaveguideMeasurement? baseline)
    {
        var port = new PortPair(sweep.Parameter.From, sweep.Parameter.From);
        double thresholdDb = plan.Limits
            .Where(limit => limit.Quantity is ReflectionSizeQuantity)
            .Select(limit => limit.Lower.GetValueOrDefault() + limit.Uncertainty.GetValueOrDefault())
            .Append(FaultRequest.DefaultThresholdDb)
            .Max();

        // The part's adapters are already off, so the baseline's are taken off here and not by the request.
        WaveguideMeasurement? corrected = baseline is null
            ? null
            : plan.Selection.Corrections.Adapters.RemoveFrom(baseline, BaselineComparison.SharedBand(sweep.Source, baseline, band), port, cancellation);
        return new FaultRequest(layout, port, band, thresholdDb) { Baseline = corrected, WarnsOfNoise = false };
    }
}
