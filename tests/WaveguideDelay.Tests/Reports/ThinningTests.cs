using WaveguideDelay.Reports;

namespace WaveguideDelay.Tests.Reports;

public class ThinningTests
{
    [Fact]
    public void KeepsTheEndsAndEveryLonePeak()
    {
        double[] x = [.. Enumerable.Range(0, 100_001).Select(i => (double)i)];
        double[] y = new double[x.Length];
        int[] peaks = [1234, 20_000, 55_555, 99_998];
        foreach (int peak in peaks)
        {
            y[peak] = peak % 2 == 0 ? 5 : -5;
        }

        int[] kept = [.. Thinning.Indices(x, y, slices: 100)];

        Assert.Superset(new HashSet<int>([0, 100_000, .. peaks]), kept.ToHashSet());
        Assert.InRange(kept.Length, 100, 204);
        Assert.Equal(kept.Order(), kept);
    }

    [Fact]
    public void LeavesAShortTraceWhole() => Assert.Equal([0, 1, 2], Thinning.Indices([1, 2, 3], [4, 4, 4], slices: 100));
}
