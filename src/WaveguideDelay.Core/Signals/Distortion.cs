using WaveguideDelay.Guides;

namespace WaveguideDelay.Signals;

/// <summary>What a run's phase does to the test signals, alone or behind an equalizer.</summary>
internal sealed class Distortion
{
    public Distortion(
        WaveguideRun run, WaveguideRun? equalizedFor, double carrierHz, TestSignals signals, CancellationToken cancellation)
    {
        Run = run;
        EqualizedFor = equalizedFor;
        CarrierHz = carrierHz;
        Signals = signals;

        var channel = new Channel(run, equalizedFor, carrierHz, cancellation);
        if (signals.SymbolRateHz.HasValue)
        {
            Evm = EvmOf(channel, signals.SymbolRateHz.Value, signals.RollOff);
        }

        if (signals.ChirpBandwidthHz.HasValue)
        {
            double chirpHz = signals.ChirpBandwidthHz.Value;
            PeakLossDb = ChirpPeakLossDb(channel, chirpHz);
            QuadraticPhaseDeg = Physics.ParabolicPhaseDeg(channel.At(0).SlopeSPerHz, chirpHz / 2);
        }

        if (signals.PulseWidthS.HasValue)
        {
            OutputPulseWidthS = GaussianPulse.OutputWidthS(channel, signals.PulseWidthS.Value);
        }
    }

    public WaveguideRun Run { get; }

    public WaveguideRun? EqualizedFor { get; }

    public double CarrierHz { get; }

    public TestSignals Signals { get; }

    public GuideStatus Status => Run.Limits.StatusAt(CarrierHz, Signals.BandwidthHz);

    public double? Evm { get; }

    public double? PeakLossDb { get; }

    public double? QuadraticPhaseDeg { get; }

    public double? OutputPulseWidthS { get; }

    private static double EvmOf(Channel channel, double symbolRateHz, double rollOff) =>
        Math.Sqrt(MatchedLink.LeastInterference(channel, symbolRateHz, rollOff));

    // A flat spectrum is a roll-off of zero. Its energy is fixed, so the peak loses what the interference gains.
    private static double ChirpPeakLossDb(Channel channel, double bandwidthHz) =>
        10 * Math.Log10(1 + MatchedLink.LeastInterference(channel, bandwidthHz, rollOff: 0));
}
