namespace WaveguideDelay.Reports;

internal static class Thinning
{
    /// <summary>
    /// The indices to draw: the ends, and the lowest and highest point of each slice of the x axis, so that no peak is lost.
    /// A slice with no value keeps one of its NaN points, which breaks the line there.
    /// </summary>
    public static IEnumerable<int> Indices(double[] sortedX, double[] y, int slices)
    {
        if (y.Length <= 2 * slices)
        {
            return Enumerable.Range(0, y.Length);
        }

        var kept = new SortedSet<int> { 0, y.Length - 1 };
        double width = (sortedX[y.Length - 1] - sortedX[0]) / slices;
        for (int i = 0; i < y.Length;)
        {
            (int lowest, int highest) = (i, i);
            for (double end = sortedX[i] + width; i < y.Length && sortedX[i] <= end; i++)
            {
                lowest = y[i] < y[lowest] || double.IsNaN(y[lowest]) ? i : lowest;
                highest = y[i] > y[highest] || double.IsNaN(y[highest]) ? i : highest;
            }

            kept.Add(lowest);
            kept.Add(highest);
        }

        return kept;
    }
}
