using WaveguideDelay.Analysis;
using WaveguideDelay.Measurements;
using WaveguideDelay.Numerics;
using WaveguideDelay.Units;

namespace WaveguideDelay.Formats.Touchstone;

/// <summary>The contents of the files that come of de-embedding. Their comments name every file that they were made from.</summary>
internal static class AdapterFiles
{
    /// <summary>An adapter that TRL found. A warning on the standards is saved with it, and given again whenever it is read.</summary>
    public static NetworkData Solved(TrlCalibration calibration, TrlStandards standards, int port)
    {
        string[] warnings = calibration.Disagreement is null ? [] : [SavedWarnings.ToComment(calibration.Disagreement)];
        return calibration.AdapterOn(
            port,
            [
                $"The adapter on port {port}, found by TRL in WaveguideDelay. "
                    + "Its port 1 faces the analyzer, and its port 2 the part. R 50 is nominal.",
                .. standards.Files.Select(standard => $"{standard.Role}: {standard.File.NameAndHash}"),
                .. warnings,
            ]);
    }

    /// <summary>A measurement within a band, with any adapters taken off.</summary>
    public static NetworkData Deembedded(WaveguideMeasurement measured, Adapters adapters, Band band, CancellationToken cancellation)
    {
        WaveguideMeasurement part = adapters.RemoveFrom(measured, band, parameter: null, cancellation);
        string[] missing = TwoPortData.DescribeMissing(part, part.PortPairs.Where(pair => part.MeasuredTraceOf(pair) is not null));
        if (missing.Length > 0)
        {
            throw new WaveguideException(
                ErrorId.ParameterNotMeasured, $"{part.Name}: Touchstone holds magnitude and phase, but {Words.List(missing)}.");
        }

        IndexRange range = band.RangeIn(part.GridHz);
        if (range.Count == 0 || !part.Covers(band))
        {
            throw new WaveguideException(
                ErrorId.NotEnoughData, $"{part.Name}: the data runs from {part.RangeText}, and does not cover the band{band.Phrase}.");
        }

        var corrections = new Corrections(Adapters: adapters);
        List<string> comments =
        [
            .. measured.Comments,
            $"Saved by WaveguideDelay from {measured.NameAndHash}. R 50 is nominal.",
            .. adapters.RemovalComments(),
            .. corrections.Files.SelectMany(adapter => adapter.Warnings).Select(SavedWarnings.ToComment),
        ];
        Func<Trace> WithinBand(PortPair parameter) => () => new Trace(part.TraceOf(parameter).Values.Slice(range));
        return new NetworkData(part.Ports, part.GridHz.Slice(range), part.PortPairs.ToDictionary(pair => pair, WithinBand), comments, []);
    }
}
