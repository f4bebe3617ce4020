using WaveguideDelay.Guides;

namespace WaveguideDelay.Signals;

/// <summary>The signals to send. What is null is not measured.</summary>
internal readonly record struct TestSignals(double? SymbolRateHz = null, double RollOff = TestSignals.DefaultRollOff, double? ChirpBandwidthHz = null, double? PulseWidthS = null)
{
    public const double DefaultRollOff = 0.35;

    /// <summary>That of the widest signal.</summary>
    public double BandwidthHz => Math.Max(
        Math.Max(SymbolRateHz * (1 + RollOff) ?? 0, ChirpBandwidthHz ?? 0),
        PulseWidthS is { } widthS ? GaussianPulse.BandwidthHz(widthS) : 0);
}

/// <summary>What a run's phase does to the test signals, alone or behind an equalizer.</summary>
internal sealed class Distortion
{
    public Distortion(WaveguideRun run, WaveguideRun? equalizedFor, double carrierHz, TestSignals signals, CancellationToken cancellation)
    {
        (Run, EqualizedFor, CarrierHz, Signals) = (run, equalizedFor, carrierHz, signals);
        var channel = new Channel(run, equalizedFor, carrierHz, cancellation);
        if (signals.SymbolRateHz is { } rateHz)
        {
            Evm = Math.Sqrt(new MatchedLink(channel, rateHz, signals.RollOff).LeastInterference());
        }

        if (signals.ChirpBandwidthHz is { } chirpHz)
        {
            // A flat spectrum is a roll-off of zero. Its energy is fixed, so the peak loses what the interference gains.
            PeakLossDb = 10 * Math.Log10(1 + new MatchedLink(channel, chirpHz, rollOff: 0).LeastInterference());
            QuadraticPhaseDeg = Physics.ParabolicPhaseDeg(channel.At(0).SlopeSPerHz, chirpHz / 2);
        }

        if (signals.PulseWidthS is { } widthS)
        {
            OutputPulseWidthS = GaussianPulse.OutputWidthS(channel, widthS);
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
}
