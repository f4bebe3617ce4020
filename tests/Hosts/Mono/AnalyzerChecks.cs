using WaveguideDelay.Instruments;
using WaveguideDelay.Instruments.Link;
using WaveguideDelay.Simulator;
using static WaveguideDelay.Tests.Expect;
using static WaveguideDelay.Tests.Given;

namespace WaveguideDelay.Tests;

internal static class AnalyzerChecks
{
    // Each simulated analyzer listens on loopback, and has 165 mm of WR-90 on its ports.
    public static void EachAnalyzerIsReadAndLeftAsItWas()
    {
        foreach (string family in SimulatedAnalyzer.Families)
        {
            using var analyzer = SimulatedAnalyzer.Start(family);
            string before = analyzer.Instrument.State;
            var request = new AnalyzerRequest(new LinkOptions(AnalyzerAddress.Parse(analyzer.Address)), 1, true);
            WaveguideMeasurement part = AnalyzerReader.Read(request, CancellationToken.None).ToMeasurement("part");

            Close(0.165, FitWr90LengthM(part), 1e-6);
            Equal(before, analyzer.Instrument.State);
        }
    }
}
