using System.Text;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>Rows that wait in a temporary file, since a table's header can be written only when all its columns are known.</summary>
internal sealed class RowSpool : IDisposable
{
    private readonly Dictionary<string, int> indexes = new(StringComparer.OrdinalIgnoreCase);
    private readonly FileStream file = new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
    private readonly BinaryWriter writer;

    public RowSpool() => writer = new BinaryWriter(file, new UTF8Encoding(false), leaveOpen: true);

    public List<string> Columns { get; } = [];

    public long Count { get; private set; }

    public void Dispose()
    {
        try
        {
            // The file must be closed, and so deleted, even if its last write fails.
            using (file)
            {
                writer.Dispose();
            }
        }
        catch (Exception error) when (AtomicFile.IsWriteFault(error))
        {
            // Rows that are being thrown away need not reach a full disk.
        }
    }

    /// <summary>Adds a row, whose values are null, <see cref="bool"/>, <see cref="double"/> or <see cref="string"/>.</summary>
    public void Add(IReadOnlyList<(string Name, object? Value)> cells)
    {
        writer.Write7BitEncodedInt(cells.Count);
        foreach ((string name, object? value) in cells)
        {
            if (!indexes.TryGetValue(name, out int index))
            {
                indexes[name] = index = Columns.Count;
                Columns.Add(name);
            }

            writer.Write7BitEncodedInt(index);
            writer.Write((byte)Convert.GetTypeCode(value));
            switch (value)
            {
                case bool flag:
                    writer.Write(flag);
                    break;
                case double number:
                    writer.Write(number);
                    break;
                case string text:
                    writer.Write(text);
                    break;
            }
        }

        Count++;
    }

    /// <summary>The rows from the start, each with a value for every column.</summary>
    public IEnumerable<object?[]> Rows(CancellationToken stopping)
    {
        file.Position = 0;
        using var reader = new BinaryReader(file, Encoding.UTF8, leaveOpen: true);
        for (long i = 0; i < Count; i++)
        {
            stopping.ThrowIfCancellationRequested();
            object?[] row = new object?[Columns.Count];
            for (int left = reader.Read7BitEncodedInt(); left > 0; left--)
            {
                row[reader.Read7BitEncodedInt()] = (TypeCode)reader.ReadByte() switch
                {
                    TypeCode.Boolean => reader.ReadBoolean(),
                    TypeCode.Double => reader.ReadDouble(),
                    TypeCode.String => reader.ReadString(),
                    _ => null,
                };
            }

            yield return row;
        }
    }
}
