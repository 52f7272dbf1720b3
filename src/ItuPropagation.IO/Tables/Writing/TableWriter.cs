using System.Runtime.CompilerServices;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// Writes rows as CSV or JSON, with every column of any of them. Batches of unread objects are formatted on several threads, and
/// all are written in order, straight into the draft of the file. The draft is copied only if a late row brings a new column.
/// </summary>
internal sealed class TableWriter(string path, TableSyntax syntax, bool replace = true) : IRowWriter
{
    /// <summary>One thread gathers the rows, and cannot keep more than these busy.</summary>
    private const int MostThreads = 4;

    private readonly Dictionary<string, int> indexes = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> columns = [];
    private readonly Queue<Task<RowBatch>> pending = new();
    private readonly Stack<RowBatch> spare = new();

    /// <summary>Where in the draft each run of rows with one number of columns starts.</summary>
    private readonly List<(long Start, int Width)> runs = [];

    private AtomicFile file = new(path, replace);
    private RowBatch batch = new(syntax);
    private byte[][] labels = [];
    private string[] lastNames = [];
    private int[] lastPlaces = [];
    private bool lastIsInOrder = true;

    /// <summary>
    /// One core gathers the rows. With only one more, it formats them too, since the command before needs the other: a
    /// hand-over then costs a tenth more CPU time, and ends no sooner.
    /// </summary>
    public int Threads { get; init; } = Math.Clamp(Environment.ProcessorCount - 1, 1, MostThreads);

    public long Count { get; private set; }

    public static PropagationException TooLarge(string path, InvariantText limit) =>
        new("TableTooLarge", $"'{path}' was not written, and any old file is unchanged. {limit.ToString()}");

    public static void CheckWidth(string path, int columnCount)
    {
        if (columnCount > TableLimits.Columns)
        {
            throw TooLarge(path, $"A table may have {TableLimits.Columns:N0} columns.");
        }
    }

    public void Dispose() => file.Dispose();

    public void Add(IReadOnlyList<(string Name, object? Value)> cells) =>
        Add([.. cells.Select(cell => cell.Name)], [.. cells.Select(cell => cell.Value)]);

    public void Add(string[] names, object?[] values)
    {
        StartRow(names);
        batch.Add(lastIsInOrder ? values : InOrder(values));
    }

    [MethodImpl(Compile.Hot)]
    public void Add(string[] names, object source, ICellReader reader)
    {
        StartRow(names);
        if (lastIsInOrder)
        {
            batch.Add(source, reader);
        }
        else
        {
            batch.Add(InOrder(reader.Read(source)));
        }
    }

    public void Commit(CancellationToken stopping)
    {
        while (pending.Count > 0)
        {
            WriteOldest();
        }

        Write(batch.Format(Labels()));
        if (runs.Count > 1)
        {
            Widen(stopping);
        }

        file.Append(stream => stream.Write(syntax.Closing));
        stopping.ThrowIfCancellationRequested();
        file.Commit();
    }

    [MethodImpl(Compile.Inline)]
    private void StartRow(string[] names)
    {
        if (names != lastNames)
        {
            Place(names);
        }

        if (batch.IsFull)
        {
            Dispatch();
        }

        Count++;
    }

    /// <summary>Finds the column of each name, and adds those that are new.</summary>
    private void Place(string[] names)
    {
        lastNames = names;
        lastPlaces = new int[names.Length];
        lastIsInOrder = true;
        for (int i = 0; i < names.Length; i++)
        {
            if (indexes.TryAdd(names[i], columns.Count))
            {
                columns.Add(names[i]);
            }

            lastPlaces[i] = indexes[names[i]];
            lastIsInOrder &= lastPlaces[i] == i;
        }

        CheckWidth(path, columns.Count);
    }

    private object?[] InOrder(object?[] values)
    {
        object?[] row = new object?[columns.Count];
        for (int i = 0; i < values.Length; i++)
        {
            row[lastPlaces[i]] = values[i];
        }

        return row;
    }

    private byte[][] Labels()
    {
        if (labels.Length < columns.Count)
        {
            labels = [.. labels, .. columns.Skip(labels.Length).Select((name, i) => syntax.Label(name, labels.Length + i))];
        }

        return labels;
    }

    private void Dispatch()
    {
        RowBatch full = batch;
        byte[][] known = Labels();
        bool handsOver = Threads > 1 && full.IsWorthAThread;
        pending.Enqueue(handsOver ? Task.Run(() => full.Format(known)) : Task.FromResult(full.Format(known)));
        while (pending.Count > Threads || (pending.TryPeek(out Task<RowBatch>? oldest) && oldest.IsCompleted))
        {
            WriteOldest();
        }

        batch = spare.Count > 0 ? spare.Pop() : new RowBatch(syntax);
    }

    private void WriteOldest()
    {
        RowBatch formatted = pending.Dequeue().GetAwaiter().GetResult();
        Write(formatted);
        spare.Push(formatted);
    }

    private void Write(RowBatch formatted) => file.Append(stream =>
    {
        ReadOnlySpan<byte> bytes = formatted.Bytes;
        if (runs.Count == 0)
        {
            stream.Write(syntax.Opening(columns[..formatted.Width]));
            bytes = bytes.IsEmpty ? bytes : bytes[syntax.BetweenRows.Length..];
        }

        if (runs.Count == 0 || runs[^1].Width != formatted.Width)
        {
            runs.Add((stream.Position, formatted.Width));
        }

        stream.Write(bytes);
    });

    /// <summary>Copies the draft under the full header, and gives the earlier rows the empty cells that they lack.</summary>
    private void Widen(CancellationToken stopping)
    {
        using AtomicFile narrow = file;
        file = new AtomicFile(path, replace);
        file.Append(target =>
        {
            target.Write(syntax.Opening(columns));
            Stream source = narrow.Stream;
            source.Position = runs[0].Start;
            for (int i = 0; i < runs.Count; i++)
            {
                long end = i + 1 < runs.Count ? runs[i + 1].Start : source.Length;
                byte[] padding = [.. labels[runs[i].Width..].SelectMany(label => (byte[])[.. label, .. syntax.Null])];
                CopyPadded(source, end, target, padding, stopping);
            }
        });
    }

    /// <summary>In both formats a quote within a text is doubled or escaped, so counting quotes tells where texts end.</summary>
    private void CopyPadded(Stream source, long end, Stream target, byte[] padding, CancellationToken stopping)
    {
        byte[] buffer = new byte[1 << 16];
        byte rowEnd = syntax.RowEnd[0];
        bool isInText = false;
        while (source.Position < end)
        {
            stopping.ThrowIfCancellationRequested();
            Span<byte> rest = buffer.AsSpan(0, (int)Math.Min(buffer.Length, end - source.Position));
            source.ReadExactly(rest);
            while (rest.IndexOf(rowEnd) is >= 0 and var at)
            {
                isInText ^= int.IsOddInteger(rest[..at].Count((byte)'"'));
                target.Write(rest[..at]);
                target.Write(isInText ? [] : padding);
                target.WriteByte(rowEnd);
                rest = rest[(at + 1)..];
            }

            isInText ^= int.IsOddInteger(rest.Count((byte)'"'));
            target.Write(rest);
        }
    }
}
