using WaveguideDelay.Numerics;

namespace WaveguideDelay.Measurements;

/// <summary>Values on a sorted grid.</summary>
/// <param name="Segments">The number of each point's segment. Nothing is known between two segments.</param>
internal sealed record Series(double[] FrequenciesHz, double[] Values, int[] Segments)
{
    /// <summary>Whether these are samples of a fitted curve, which holds between them too, and not measured points.</summary>
    public bool IsContinuous { get; init; }

    public double Highest => Values.Highest();

    public double Lowest => Values.Lowest();

    public double Mean => Values.MeanOf(new IndexRange(0, Values.Length));

    /// <summary>The value of the largest size, with its sign.</summary>
    public double Largest => Highest >= -Lowest ? Highest : Lowest;

    public Series Map(Converter<double, double> change) => this with { Values = Array.ConvertAll(Values, change) };

    public Series Slice(IndexRange range) =>
        this with { FrequenciesHz = FrequenciesHz.Slice(range), Values = Values.Slice(range), Segments = Segments.Slice(range) };

    /// <summary>
    /// The weight of each value in a fit. A sample of a curve counts by the width that it stands for. Measured points count alike, as a
    /// figure through an aperture is defined on them.
    /// </summary>
    public double[] Weights() =>
        IsContinuous ? FrequenciesHz.Shares(IndexRange.SplitByLabel(Segments), endsAtEdges: true) : Array.ConvertAll(Values, _ => 1.0);

    /// <summary>A series for each segment.</summary>
    public IEnumerable<Series> Split() => IndexRange.SplitByLabel(Segments).Select(Slice);

    /// <summary>Interpolates linearly. NaN in a gap, and beyond the ends.</summary>
    public double At(double frequencyHz)
    {
        IndexRange onGrid = new Band(frequencyHz, frequencyHz).RangeIn(FrequenciesHz);
        if (onGrid.Count > 0)
        {
            return Values[onGrid.Start];
        }

        int above = FrequenciesHz.CountLeading(f => f < frequencyHz);
        if (above == 0 || above == Values.Length || Segments[above] != Segments[above - 1])
        {
            return double.NaN;
        }

        double share = (frequencyHz - FrequenciesHz[above - 1]) / (FrequenciesHz[above] - FrequenciesHz[above - 1]);
        return Values[above - 1] + (share * (Values[above] - Values[above - 1]));
    }

    /// <summary>The points in a band, and an interpolated one at each edge that falls between two, so that the band is covered in full.</summary>
    public Series Across(Band band)
    {
        IndexRange range = band.RangeIn(FrequenciesHz);
        if (range.Count == 0 && !IsContinuous)
        {
            return Slice(range);
        }

        bool IsBetweenPoints(double? edgeHz) => edgeHz is { } f && new Band(f, f).RangeIn(FrequenciesHz).Count == 0 && !double.IsNaN(At(f));
        (bool addsStart, bool addsStop) = (IsBetweenPoints(band.StartHz), IsBetweenPoints(band.StopHz));
        int first = range.Count > 0 ? range.Start : FrequenciesHz.CountLeading(f => f < band.StartHz);
        int more = (addsStart ? 1 : 0) + (addsStop ? 1 : 0);
        if (more == 0)
        {
            return Slice(range);
        }

        // The points just outside the band lend their places and their segments to its edges.
        Series across = Slice(new IndexRange(addsStart ? first - 1 : first, range.Count + more));
        across = across.Values == Values ? across with { FrequenciesHz = [.. FrequenciesHz], Values = [.. Values] } : across;
        void Place(int point, double edgeHz) => (across.FrequenciesHz[point], across.Values[point]) = (edgeHz, At(edgeHz));
        if (addsStart)
        {
            Place(0, band.StartHz!.Value);
        }

        if (addsStop)
        {
            Place(across.Values.Length - 1, band.StopHz!.Value);
        }

        return across;
    }
}
