using System.Security.Cryptography;

namespace WaveguideDelay.Formats;

/// <summary>Chooses the reader for a file.</summary>
internal static class MeasurementFile
{
    public static WaveguideMeasurement Read(string fullPath, CancellationToken cancellation) => Read(TextFile.Load(fullPath), cancellation);

    public static WaveguideMeasurement Read(TextFile file, CancellationToken cancellation)
    {
        // The hash is of the very bytes that are judged, and is taken beside the parsing.
        Task<string> sha256 = Task.Run(() => Sha256(file.Stored), cancellation);
        NetworkData data = TouchstoneReader.Recognises(file) ? TouchstoneReader.Read(file, cancellation) : new AnalyzerCsvReader(file).Read(cancellation);
        return new WaveguideMeasurement(file.Path, sha256.GetAwaiter().GetResult(), data);
    }

    public static string Sha256(byte[] bytes)
    {
        using SHA256 hash = SHA256.Create();
        return BitConverter.ToString(hash.ComputeHash(bytes)).Replace("-", "");
    }
}
