using WaveguideDelay.Numerics;

namespace WaveguideDelay.Tests;

public class CancellationTests
{
    private static readonly WaveguideMeasurement s_part = Measured(CsvSample.FrequenciesHz, CsvSample.S21);

    [Fact]
    public void ReadingStops()
    {
        string rows = string.Concat(Enumerable.Range(1, 20_000).Select(i => $"{i} 0.5 0\n"));

        Stops(() => TouchstoneReader.Read(FileOf("a.s1p", "# MHz\n" + rows), Cancelled));
        Stops(() => TableReader.Read(FileOf("a.csv", "freq[Hz] re:S21 im:S21\n" + rows), null, Cancelled));
    }

    [Fact]
    public void MeasuringStops()
    {
        Stops(() => SweepDelay.Measure(MeasuredSweep.Select(s_part, default, Token), Aperture.Default, Run("WR-90 1m"), Cancelled));
        Stops(() => LengthFitter.Fit(MeasuredSweep.Select(s_part, default, Token), Guide("WR-90"), fitWidth: true, Cancelled));
        Stops(() => PartJudge.Judge(s_part, new TestPlan(Run("WR-90 1m"), default, Aperture.Default, [LimitLine.Within(LimitQuantities.DelayError, 1)]), Cancelled));
    }

    [Fact]
    public void DistortionStops()
    {
        Stops(() => Distortion.Measure(Run("WR-15 1m"), null, 60e9, new TestSignals(1e9), Cancelled));
        Stops(() => Distortion.Measure(Run("WR-15 1m"), null, 60e9, new TestSignals(PulseWidthS: 1e-9), Cancelled));
    }

    [Theory]
    [InlineData("a.s1p", "# MHz")]
    [InlineData("a.csv", "freq[Hz] re:S21 im:S21")]
    public void ReadingStopsPartWayThroughAFile(string name, string header)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(header + string.Concat(Enumerable.Range(1, 200_000).Select(i => $"\n{i} 0.5 0")));
        using var source = new CancellationTokenSource();
        long furthest = 0;
        void OnRead(long position)
        {
            furthest = Math.Max(furthest, position);
            if (position > bytes.Length / 4)
            {
                source.Cancel();
            }
        }

        Stops(() => MeasurementFile.Read(new TextFile(name, () => new WatchedStream(bytes, OnRead)), source.Token));
        Assert.InRange(furthest, bytes.Length / 4, bytes.Length / 2);
    }

    [Fact]
    public void AMismatchSweepStopsAtTheNextFrequency()
    {
        using var source = new CancellationTokenSource();
        int frequencies = 0;
        TwoPort CancelAtTheTenth(double frequencyHz)
        {
            if (++frequencies == 10)
            {
                source.Cancel();
            }

            return TwoPort.Through;
        }

        WaveguideRun run = Run("WR-15 to WR-19 6in");
        RunNetwork network = RunNetwork.From(run, Transition.Along(run.Sections), _ => CancelAtTheTenth);

        Stops(() => MismatchSweep.Compute(network, Grid(55e9, 60e9, 100), source.Token));
        Assert.Equal(10, frequencies);
    }

    [Fact]
    public void EachStageOfDistortionStopsOnceItHasBegun()
    {
        using var source = new CancellationTokenSource();
        var channel = new Channel(Run("WR-15 1m"), null, 60e9, source.Token);
        Func<double, double> phaseRad = channel.DispersionAcross(1e9).PhaseRad;
        FoldedSpectrum spectrum = RaisedCosine.Through(channel, 1e9, 0.35);

        source.Cancel();

        Stops(() => phaseRad(1e6));
        Stops(() => spectrum.MainTapFractions(8));
        Stops(() => spectrum.IsiRatioAt(0));
    }

    [Fact]
    public void AWindowStopsSliding()
    {
        using var source = new CancellationTokenSource();
        var limit = LimitLine.Within(LimitQuantities.LossVariation, 1);
        var plan = new TestPlan(null, default, Aperture.Default, [limit]);
        var part = PartData.FromSweep(s_part, MeasuredSweep.Select(s_part, default, Token), plan, source.Token);

        source.Cancel();

        Stops(() => SlidingWindow.Check(limit, (s_part.StopHz - s_part.StartHz) / 2, part));
    }

    [Fact]
    public void AFitStops() => Stops(() => CurveSearch.Fit(CurvePoints.From(s_part.GridHz, s_part.GetParameter("S21")), Cancelled));

    [Fact]
    public void AMaskStopsBetweenItsLines()
    {
        var plan = new TestPlan(null, default, Aperture.Default, [new LimitLine(LimitQuantities.InsertionLoss, default, null, 1)]);

        Stops(() => PartJudge.Judge(s_part, plan, Cancelled));
    }

    private static void Stops(Func<object> work) => Assert.ThrowsAny<OperationCanceledException>(work);

    private sealed class WatchedStream(byte[] bytes, Action<long> onRead) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            onRead(Position);
            return base.Read(buffer, offset, count);
        }
    }
}
