using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables;

/// <summary>Some rows of a table, and then their UTF-8. A batch is used again, so that its buffer is made once.</summary>
internal sealed class RowBatch(TableSyntax syntax)
{
    /// <summary>Few enough for values to die young in the garbage collector.</summary>
    private const int MostCells = 2048;

    /// <summary>Cells that are not yet read cost the collector little, and there must be enough for a thread to be worth its hand-over.</summary>
    private const int MostUnreadCells = 32_768;

    private const int LettersPerCell = 32, CellsPerRow = 8;

    /// <summary>Each row's values, or else an object and its reader.</summary>
    private readonly List<Entry> rows = [];
    private byte[] buffer = new byte[1 << 12];
    private int length;
    private long weight;
    private int unreadCells;

    public bool IsFull => weight >= MostCells || unreadCells >= MostUnreadCells;

    /// <summary>Whether the batch is enough work to hand to another thread.</summary>
    public bool IsWorthAThread => unreadCells >= MostUnreadCells / 2;

    /// <summary>The number of columns that the rows were formatted with.</summary>
    public int Width { get; private set; }

    /// <summary>The formatted rows, each after <see cref="TableSyntax.BetweenRows"/>.</summary>
    public ReadOnlySpan<byte> Bytes => buffer.AsSpan(0, length);

    /// <summary>Adds a row whose values are in the order of the columns. It may lack the last ones.</summary>
    [MethodImpl(Compile.Hot)]
    public void Add(object?[] row)
    {
        rows.Add(new Entry(row, Reader: null));
        weight += CellsPerRow + row.Length;
        foreach (object? value in row)
        {
            if (value is string text)
            {
                weight += text.Length / LettersPerCell;
            }
        }
    }

    /// <summary>Adds an object whose cells are in the order of the columns.</summary>
    [MethodImpl(Compile.Inline)]
    public void Add(object source, ICellReader reader)
    {
        rows.Add(new Entry(source, reader));
        unreadCells += CellsPerRow + reader.ColumnCount;
    }

    /// <summary>Turns the rows into <see cref="Bytes"/>, and forgets them.</summary>
    /// <param name="labels">What stands before the value in each column.</param>
    [MethodImpl(Compile.Hot)]
    public RowBatch Format(byte[][] labels)
    {
        Width = labels.Length;
        length = 0;
        int[] starts = new int[Width + 1];
        int[] startsAbove = new int[Width + 1];
        object?[]? above = null;
        object?[]? spare = null;
        Entry entryAbove = default;
        foreach (Entry entry in CollectionsMarshal.AsSpan(rows))
        {
            object?[] row = entry.Reader is null ? (object?[])entry.Source : Read(entry, entryAbove, above, spare);
            Append(syntax.BetweenRows);
            Append(syntax.RowStart);
            AppendCells(labels, row, starts, above, startsAbove);
            if (length == starts[0])
            {
                Append(syntax.EmptyRow);
            }

            Append(syntax.RowEnd);
            spare = entryAbove.Reader is null ? null : above;
            (entryAbove, above, startsAbove, starts) = (entry, row, starts, startsAbove);
        }

        rows.Clear();
        weight = 0;
        unreadCells = 0;
        return this;
    }

    /// <summary>Reads an object's cells, into the array of the last row but one if that fits.</summary>
    [MethodImpl(Compile.Inline)]
    private static object?[] Read(Entry entry, Entry entryAbove, object?[]? above, object?[]? spare)
    {
        ICellReader reader = entry.Reader!;
        object?[] cells = spare?.Length == reader.ColumnCount ? spare : new object?[reader.ColumnCount];
        reader.Read(entry.Source, entryAbove.Reader == reader ? entryAbove.Source : null, above, cells);
        return cells;
    }

    [MethodImpl(Compile.Inline)]
    private static object? At(object?[] row, int column) => column < row.Length ? row[column] : null;

    /// <summary>Numbers are compared by their bits, since 0 and -0 are written differently.</summary>
    [MethodImpl(Compile.Inline)]
    private static bool IsSame(object? value, object? other) => value == other || (value, other) switch
    {
        (double first, double second) => BitConverter.DoubleToInt64Bits(first) == BitConverter.DoubleToInt64Bits(second),
        (string first, string second) => first == second,
        _ => false,
    };

    /// <summary>Most cells repeat the one above, so each stretch of those is copied and not formatted.</summary>
    [MethodImpl(Compile.Hot)]
    private void AppendCells(byte[][] labels, object?[] row, int[] starts, object?[]? above, int[] startsAbove)
    {
        int column = 0;
        while (column < labels.Length)
        {
            int first = column;
            while (above is not null && column < labels.Length && IsSame(At(row, column), At(above, column)))
            {
                starts[column] = length + startsAbove[column] - startsAbove[first];
                column++;
            }

            if (column > first)
            {
                Append(buffer.AsSpan(startsAbove[first]..startsAbove[column]));
            }

            if (column < labels.Length)
            {
                starts[column] = length;
                Append(labels[column]);
                AppendValue(At(row, column));
                column++;
            }
        }

        starts[column] = length;
    }

    [MethodImpl(Compile.Hot)]
    private void AppendValue(object? value)
    {
        switch (value)
        {
            case double number:
                int written = NumberText.Write(number, Room(NumberText.LongestText));
                length += written;
                break;
            case string text when syntax.IsVerbatim(text):
                Append(syntax.Quote);
                Ascii.FromUtf16(text, Room(text.Length), out int letterCount);
                length += letterCount;
                Append(syntax.Quote);
                break;
            case string text:
                Append(syntax.Text(text));
                break;
            case bool flag:
                Append(syntax.Flag(flag));
                break;
            default:
                Append(syntax.Null);
                break;
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        length += bytes.Length;
    }

    [MethodImpl(Compile.Inline)]
    private Span<byte> Room(int count)
    {
        if (buffer.Length - length < count)
        {
            Array.Resize(ref buffer, (int)Math.Min(2L * (length + count), Array.MaxLength));
        }

        return buffer.AsSpan(length);
    }

    private readonly record struct Entry(object Source, ICellReader? Reader);
}
