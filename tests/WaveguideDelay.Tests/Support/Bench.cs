namespace WaveguideDelay.Tests.Support;

/// <summary>Sweeps as benches make them, computed from the textbook formulas.</summary>
internal static class Bench
{
    /// <summary>Two to four parts of the band, each with a step of its own or all with one, and nothing between them.</summary>
    public static double[] GappedGrid(this Random random, double lowHz = 8.2e9, double highHz = 12.4e9)
    {
        int segments = random.Next(2, 5);
        double slotHz = (highHz - lowHz) / segments;
        double? sharedShare = random.Toss() ? random.LogBetween(0.05, 0.7) : null;
        int points = random.Pick(21, 51, 101);
        return [.. Enumerable.Range(0, segments).SelectMany(k =>
        {
            double startHz = lowHz + (k * slotHz) + random.Between(0, 0.05 * slotHz);
            return Grid(startHz, startHz + (slotHz * (sharedShare ?? random.LogBetween(0.05, 0.7))), points);
        })];
    }

    /// <summary>The grid less a band, or less points here and there.</summary>
    public static double[] Cut(this Random random, double[] grid)
    {
        int start = random.Next(2, grid.Length / 2);
        int count = random.Next(1, grid.Length / 2 - 2);
        double share = random.Between(0.05, 0.6);
        return random.Toss() ? [.. grid.Where((_, i) => i < start || i >= start + count)] : [.. grid.Where(_ => random.NextDouble() > share)];
    }

    public static Complex Noise(this Random random, double rmsEachAxis) => rmsEachAxis * new Complex(random.Normal(), random.Normal());

    /// <summary>A lossless line with a reflection at each end.</summary>
    public static WaveguideMeasurement Echoing(Random random, double[] frequenciesHz, Func<double, double> lagRad, double reflection, double noise)
    {
        Complex Loop(double f) => 1 - (reflection * reflection * Lagging(2 * lagRad(f)));
        return Measured(
            frequenciesHz,
            f => ((1 - (reflection * reflection)) * Lagging(lagRad(f)) / Loop(f)) + random.Noise(noise),
            f => (reflection * (1 - Lagging(2 * lagRad(f))) / Loop(f)) + random.Noise(noise));
    }

    public static WaveguideMeasurement TwoPort(double[] frequenciesHz, Func<double, Complex> s11, Func<double, Complex> s21, Func<double, Complex> s12, Func<double, Complex> s22)
    {
        Func<Trace> Of(Func<double, Complex> value) => new Trace([.. frequenciesHz.Select(value)]).Copy;
        Dictionary<PortPair, Func<Trace>> traces = new() { [new(1, 1)] = Of(s11), [new(2, 1)] = Of(s21), [new(1, 2)] = Of(s12), [new(2, 2)] = Of(s22) };
        return new WaveguideMeasurement("part.s2p", "", new NetworkData(2, frequenciesHz, traces, [], []));
    }

    public static Verdict Judge(WaveguideMeasurement part, string? model, LimitLine limit, string? aperture = null, SweepSelection choice = default) =>
        PartJudge.Judge(part, new TestPlan(model is null ? null : Run(model), choice, aperture is null ? Aperture.Default : Aperture.Parse(aperture), [limit]), Token);

    public static WaveguideMeasurement RemoveFrom(this Adapters adapters, WaveguideMeasurement measured, Band band, PortPair? parameter = null) =>
        adapters.RemoveFrom(measured, band, parameter, Token);

    public static LimitLine AtMost(LimitQuantity quantity, double most) => new(quantity, default, null, most);

    public static LengthFit FitLength(WaveguideMeasurement part, bool fitWidth = false, WaveguideMeasurement? thru = null, string guide = "WR-90") =>
        LengthFitter.Fit(LengthFitter.SweepFor(part, new SweepSelection(Corrections: new(thru)), Guide(guide), Token), Guide(guide), fitWidth, Token);

    public static SweepDelay DelayOf(WaveguideMeasurement part, string? model = null, string? aperture = null, SweepSelection choice = default) =>
        SweepDelay.Measure(MeasuredSweep.Select(part, choice, Token), aperture is null ? Aperture.Default : Aperture.Parse(aperture), model is null ? null : Run(model), Token);
}
