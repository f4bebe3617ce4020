namespace WaveguideDelay.Tests.Analysis;

public class DelayShapeTests
{
    [Fact]
    public void RecoversAParabolaAboutTheBandsCentreFromPointsInAnyOrder() => Seeded.Check(100, random =>
    {
        (double centreS, double linear, double parabolic) = (random.Between(1e-9, 1e-6), random.Between(-1e-18, -1e-19), random.Between(1e-28, 1e-27));
        DelaySample[] points = [.. Enumerable.Range(0, 40).Select(_ => random.Between(-2e9, 2e9)).Concat([-2e9, 2e9])
            .Select(d => DelaySample.AtPoint(60e9 + d, Math.Abs(d) > 1e9 ? 1 : centreS + (linear * d) + (parabolic * d * d)))];
        var shape = DelayShape.FromSamples("trace", points, new Band(59e9, 61e9));

        Close(centreS, shape.Fit.Centre, 1e-9);
        Close(linear, shape.Fit.Linear, 1e-9);
        Close(parabolic, shape.Fit.Parabolic, 1e-8);
        Within(0, shape.RippleS, 1e-18);
    });

    // A parabola leaves u^3 - 0.6 u of a cubic on -1 to 1, which is 0.8 peak to peak.
    [Fact]
    public void RippleIsWhatTheParabolaLeaves()
    {
        var shape = DelayShape.FromSamples("trace", [.. Grid(-1, 1, 20_001).Select(u => DelaySample.AtPoint(60e9 + (1e9 * u), 1e-9 * u * u * u))], default);

        Close(0.8e-9, shape.RippleS, 1e-3);
        Close(2e-9, shape.PeakToPeakS);
    }

    // Evenly across -1 to 1, the linear term of u^3 is 0.6.
    [Fact]
    public void RowsCountByTheirShareOfTheBand()
    {
        double[] places = [.. Grid(-1, -0.2, 201), .. Grid(-0.2, 0.2, 2001), .. Grid(0.2, 1, 201)];
        var shape = DelayShape.FromSamples("trace", [.. places.Reverse().Select(u => DelaySample.AtPoint(60e9 + (1e9 * u), 1e-9 * u * u * u))], default);

        Close(0.6e-18, shape.Fit.Linear, 0.01);
    }

    [Fact]
    public void NeedsThreeFrequencies() => Refused(ErrorId.NotEnoughData, () => DelayShape.FromSamples("trace", [DelaySample.AtPoint(1, 1), DelaySample.AtPoint(2, 1), DelaySample.AtPoint(2, 2)], default));

    [Fact]
    public void RowsSortIntoTracesByKeyAndByRestart()
    {
        var sorter = new TraceSorter();
        foreach ((string name, double f, double delayS) in new[] { ("a", 1, double.NaN), ("b", 1, 1), ("a", 2, 2), ("b", 2, 3), ("a", 1, 4), ("a", 2, 5) })
        {
            sorter.Add(new TraceKey(name, null, null), DelaySample.AtPoint(f, delayS));
        }

        Assert.Equal(["a 2", "b 1 3", "a 4 5"], sorter.All.Select(trace => $"{trace.Key.Name} {string.Join(" ", trace.Points.Select(point => point.DelayS))}"));
        Assert.Equal(1, sorter.RowsWithoutDelay);
    }
}
