using System.Runtime.CompilerServices;

namespace WaveguideDelay.Formats.Text;

/// <summary>A list that grows in pieces: it never copies, and stays off the large object heap, which is slow to collect.</summary>
internal sealed class NumberList
{
    private const int PieceBits = 12;
    private const int PieceMask = (1 << PieceBits) - 1;

    private readonly List<double[]> _pieces = [];

    /// <summary>Lowering it drops the latest numbers.</summary>
    public int Count { get; set; }

    public double this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _pieces[index >> PieceBits][index & PieceMask];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        int index = Count;
        Count = index + 1;
        if (index >> PieceBits == _pieces.Count)
        {
            _pieces.Add(new double[PieceMask + 1]);
        }

        _pieces[index >> PieceBits][index & PieceMask] = value;
    }
}
