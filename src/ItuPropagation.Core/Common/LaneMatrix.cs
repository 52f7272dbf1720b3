using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation;

/// <summary>A table of coefficients, laid out so that a weighted sum of its rows runs on vector instructions.</summary>
internal sealed class LaneMatrix
{
    /// <summary>This many sums keep the processor busy, since each addition has to wait for the one before it.</summary>
    private const int SumsAtOnce = 8;

    private const int CacheLineBytes = 64;

    /// <summary>The rows from <see cref="start"/> on, and room to read past the last.</summary>
    private readonly double[] numbers;
    private readonly int start, vectorsPerRow;

    /// <summary>A table of zeros.</summary>
    public LaneMatrix(int rows, int columns)
    {
        vectorsPerRow = (columns + V.Count - 1) / V.Count;

        // A vector that straddles two lines of the processor's cache takes twice as long to read.
        numbers = GC.AllocateArray<double>((rows * vectorsPerRow + SumsAtOnce) * V.Count + CacheLineBytes / sizeof(double), pinned: true);
        long address = Marshal.UnsafeAddrOfPinnedArrayElement(numbers, 0);
        start = (int)(-address & (CacheLineBytes - 1)) / sizeof(double);
    }

    /// <summary>The number of columns, rounded up to whole vectors.</summary>
    public int Width => vectorsPerRow * V.Count;

    /// <summary>The cells of a row, for filling the table.</summary>
    public Span<double> Row(int row) => numbers.AsSpan(start + row * Width, Width);

    /// <summary>Fills <paramref name="sums"/>, of length <see cref="Width"/>, with the sum of the first rows, each times its weight.</summary>
    [MethodImpl(Compile.Hot)]
    public void SumRows(ReadOnlySpan<double> weights, Span<double> sums)
    {
        Span<V> result = MemoryMarshal.Cast<double, V>(sums)[..vectorsPerRow];
        ReadOnlySpan<V> cells = MemoryMarshal.Cast<double, V>(numbers.AsSpan(start));
        for (int column = 0; column < result.Length; column += SumsAtOnce)
        {
            V s0 = V.Zero, s1 = V.Zero, s2 = V.Zero, s3 = V.Zero, s4 = V.Zero, s5 = V.Zero, s6 = V.Zero, s7 = V.Zero;
            for (int row = 0, at = column; row < weights.Length; row++, at += result.Length)
            {
                V weight = Lanes.All(weights[row]);
                ReadOnlySpan<V> part = cells.Slice(at, SumsAtOnce);
                (s0, s1) = (Lanes.MulAdd(weight, part[0], s0), Lanes.MulAdd(weight, part[1], s1));
                (s2, s3) = (Lanes.MulAdd(weight, part[2], s2), Lanes.MulAdd(weight, part[3], s3));
                (s4, s5) = (Lanes.MulAdd(weight, part[4], s4), Lanes.MulAdd(weight, part[5], s5));
                (s6, s7) = (Lanes.MulAdd(weight, part[6], s6), Lanes.MulAdd(weight, part[7], s7));
            }

            // Sums beyond the row's end are of no use.
            ReadOnlySpan<V> found = [s0, s1, s2, s3, s4, s5, s6, s7];
            for (int i = 0; i < found.Length && column + i < result.Length; i++)
            {
                result[column + i] = found[i];
            }
        }
    }
}
