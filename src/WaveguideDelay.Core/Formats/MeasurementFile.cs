using WaveguideDelay.Formats.Tables;
using WaveguideDelay.Formats.Text;
using WaveguideDelay.Formats.Touchstone;
using WaveguideDelay.Measurements;

namespace WaveguideDelay.Formats;

/// <summary>Chooses the reader for a file.</summary>
internal static class MeasurementFile
{
    public static WaveguideMeasurement Read(string fullPath, CancellationToken cancellation) => Read(TextFile.At(fullPath), cancellation);

    public static WaveguideMeasurement Read(TextFile file, CancellationToken cancellation)
    {
        NetworkData data = TouchstoneReader.Recognises(file) ? TouchstoneReader.Read(file, cancellation) : new AnalyzerCsvReader(file).Read(cancellation);
        return new WaveguideMeasurement(file.Path, file.Sha256, data);
    }
}
