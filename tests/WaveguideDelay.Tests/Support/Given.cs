using System.Runtime.CompilerServices;

namespace WaveguideDelay.Tests.Support;

/// <summary>Short ways to make the inputs of a test.</summary>
internal static class Given
{
    public const double Foot = 0.3048;
    public const double Inch = 0.0254;
    public const double Degree = Math.PI / 180;

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static CancellationToken Cancelled => new(canceled: true);

    public static Waveguide Guide(string text) => GuideText.Parse(text);

    public static WaveguideRun Run(string text) => RunText.Parse(text);

    public static Quantity Metres(double lengthM) => new(lengthM, Unit.Metre);

    public static double[] Grid(double start, double stop, int points) => [.. Enumerable.Range(0, points).Select(i => start + ((stop - start) * i / (points - 1)))];

    public static TextFile FileOf(string name, string text) => FileOf(name, Encoding.UTF8.GetBytes(text));

    public static TextFile FileOf(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes));

    public static WaveguideMeasurement Read(string name, string text) => MeasurementFile.Read(FileOf(name, text), Token);

    public static WaveguideMeasurement Read(string name, byte[] bytes) => MeasurementFile.Read(FileOf(name, bytes), Token);

    /// <summary>A reciprocal, symmetric two-port that comes from no file.</summary>
    public static WaveguideMeasurement Measured(double[] frequenciesHz, Func<double, Complex> s21, Func<double, Complex>? s11 = null)
    {
        var through = new Trace([.. frequenciesHz.Select(s21)]);
        var reflected = new Trace([.. frequenciesHz.Select(s11 ?? (_ => Complex.Zero))]);
        Dictionary<PortPair, Func<Trace>> traces = new() { [new(1, 1)] = reflected.Copy, [new(2, 1)] = through.Copy, [new(1, 2)] = through.Copy, [new(2, 2)] = reflected.Copy };
        return new WaveguideMeasurement("part.s2p", "", new NetworkData(2, frequenciesHz, traces, [], []));
    }

    public static Complex Lagging(double lagRad, double magnitude = 1) => Complex.FromPolarCoordinates(magnitude, -lagRad);

    /// <summary>Any shape, filling and wall, with a cutoff from 1 to 200 GHz or so.</summary>
    public static Waveguide AnyGuide(this Random random)
    {
        double spanMm = random.LogBetween(1, 100);
        string options = $"Permittivity={random.Pick(1, 1.00065, 2.08)}; Material={random.Pick("Copper", "Brass", "StainlessSteel")}"
            + random.Pick("", "; WallReactance") + random.Pick("", "; Roughness=300nm") + random.Pick("", "; LossTangent=4e-4");
        return Guide(random.Pick(
            $"{random.Pick(Catalog.All).Name}({options})",
            $"Custom(Width={spanMm}mm; Height={spanMm * random.Between(0.1, 0.9)}mm; {options})",
            $"Custom(Diameter={spanMm}mm; Mode={random.Pick("TE11", "TM01", "TE01")}; {options})",
            $"Custom(Cutoff={150 / spanMm}GHz; Loss=1.2dB/100ft; Expansion=1.2ppm/K)"));
    }

    // The tests write numbers into text, and must do so alike on every machine.
    [ModuleInitializer]
    internal static void UseInvariantCulture() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
}
