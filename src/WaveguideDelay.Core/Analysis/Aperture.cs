using WaveguideDelay.Measurements;
using WaveguideDelay.Units;

namespace WaveguideDelay.Analysis;

/// <summary>The window across which a phase difference is taken: a count of points, a share of the span, or a width.</summary>
internal sealed class Aperture
{
    /// <summary>Keysight's default.</summary>
    public static readonly Aperture Default = new("11 points", points: 11);

    private const string Examples = "11 (points), 5% (of the span) or 500MHz";

    private readonly string _text;
    private readonly int _points;
    private readonly double _share;
    private readonly double _widthHz;

    private Aperture(string text, int points = 0, double share = 0, double widthHz = 0) => (_text, _points, _share, _widthHz) = (text, points, share, widthHz);

    public static Aperture Parse(string text)
    {
        double Read(string from, Dimension dimension, Bounds bounds) => new Field("Aperture", "aperture", dimension, bounds, Examples).Parse(from).Si;
        if (QuantityParser.HasUnitOf(text, Dimension.Percent))
        {
            double percent = Read(text, Dimension.Percent, new Bounds(double.Epsilon, 100, "above 0 % and at most 100 %"));
            return new Aperture($"{Words.Number(percent, 15)} % of the span", share: percent / 100);
        }

        if (QuantityParser.HasUnitOf(text, Dimension.Frequency))
        {
            double widthHz = Read(text, Dimension.Frequency, Bounds.Positive);
            return new Aperture(Words.Frequency(widthHz), widthHz: widthHz);
        }

        int points = (int)Read(text, Dimension.Number, new Bounds(2, 999_999, "a whole number of points from 2 to 999,999, or have a unit", isWhole: true));
        return new Aperture($"{points} points", points);
    }

    public override string ToString() => _text;

    /// <summary>
    /// The first and last point of each point's window, which is centred and is cut short at the ends of the sweep.
    /// It always spans a step. The grid is sorted and has two different frequencies at least.
    /// </summary>
    public (int[] First, int[] Last) Windows(double[] frequenciesHz)
    {
        int end = frequenciesHz.Length - 1;
        double halfHz = (_widthHz + (_share * (frequenciesHz[end] - frequenciesHz[0]))) / 2 * (1 + Band.SameFrequency);
        int[] firsts = new int[end + 1];
        int[] lasts = new int[end + 1];
        for (int i = 0, low = 0, high = 0, below = 0, above = 0; i <= end; i++)
        {
            // The nearest points at another frequency, where there are any.
            below = i > 0 && frequenciesHz[i - 1] < frequenciesHz[i] ? i - 1 : below;
            while (above < end && frequenciesHz[above] <= frequenciesHz[i])
            {
                above++;
            }

            if (_points > 0)
            {
                (low, high) = (Math.Max(0, i - ((_points - 1) / 2)), Math.Min(end, i + (_points / 2)));
            }
            else
            {
                while (frequenciesHz[i] - frequenciesHz[low] > halfHz)
                {
                    low++;
                }

                while (high < end && frequenciesHz[high + 1] - frequenciesHz[i] <= halfHz)
                {
                    high++;
                }
            }

            (firsts[i], lasts[i]) = frequenciesHz[high] > frequenciesHz[low] ? (low, high) : (below, above);
        }

        return (firsts, lasts);
    }
}
