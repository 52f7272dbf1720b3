using System.IO.Compression;

namespace ItuPropagation.IO.Charts;

/// <summary>What the base map holds. Land and lakes are closed rings, and the others are lines.</summary>
internal enum OutlineKind
{
    Land,
    Lake,
    River,
    Border,
    StateBorder,
}

/// <summary>Natural Earth's coasts, lakes, rivers and borders, as longitudes and latitudes.</summary>
internal static class Outlines
{
    private const double StepsPerDegree = 200;

    private static readonly Lazy<Xy[][][]> Loaded = new(Load);

    /// <summary>The lines of one kind. One that crosses the date line runs on past 180°.</summary>
    public static IReadOnlyList<Xy[]> Of(OutlineKind kind) => Loaded.Value[(int)kind];

    /// <summary>Writes the resource: for each kind its lines, each as a count and the steps between its points.</summary>
    public static void Save(Func<OutlineKind, IReadOnlyList<IReadOnlyList<Xy>>> linesOf, Stream destination)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        (int X, int Y) last = default;
        foreach (IReadOnlyList<IReadOnlyList<Xy>> lines in Enum.GetValues<OutlineKind>().Select(linesOf))
        {
            writer.Write7BitEncodedInt(lines.Count);
            foreach (IReadOnlyList<Xy> line in lines)
            {
                writer.Write7BitEncodedInt(line.Count);
                foreach (Xy point in line)
                {
                    (int X, int Y) next = (ToSteps(point.X), ToSteps(point.Y));
                    WriteStep(writer, next.X - last.X);
                    WriteStep(writer, next.Y - last.Y);
                    last = next;
                }
            }
        }

        using var packed = new BrotliStream(destination, CompressionLevel.SmallestSize);
        plain.WriteTo(packed);
    }

    private static Xy[][][] Load()
    {
        using Stream resource = typeof(Outlines).Assembly.GetManifestResourceStream("Outlines.bin")!;
        using var unpacked = new BufferedStream(new BrotliStream(resource, CompressionMode.Decompress));
        using var reader = new BinaryReader(unpacked);
        int x = 0, y = 0;
        Xy ReadPoint()
        {
            x += ReadStep(reader);
            y += ReadStep(reader);
            return new Xy(x / StepsPerDegree, y / StepsPerDegree);
        }

        Xy[] ReadLine() => ReadList(reader, ReadPoint);
        return [.. Enum.GetValues<OutlineKind>().Select(_ => ReadList(reader, ReadLine))];
    }

    private static T[] ReadList<T>(BinaryReader reader, Func<T> readItem)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = readItem();
        }

        return items;
    }

    private static int ToSteps(double degrees) => (int)Math.Round(degrees * StepsPerDegree);

    /// <summary>The sign goes into the lowest bit, so that a small step either way takes one byte.</summary>
    private static void WriteStep(BinaryWriter writer, int step) =>
        writer.Write7BitEncodedInt((step << 1) ^ (step >> 31));

    private static int ReadStep(BinaryReader reader)
    {
        int coded = reader.Read7BitEncodedInt();
        return (coded >> 1) ^ -(coded & 1);
    }
}
