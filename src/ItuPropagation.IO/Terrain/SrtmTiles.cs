using System.Buffers.Binary;
using System.IO.Compression;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Terrain;

/// <summary>
/// A folder of SRTM tiles. Each covers one degree square, is named after its south-west corner, and holds big-endian
/// heights in rows from north to south, with its edges repeated in its neighbours. One tile is in memory at a time.
/// </summary>
internal sealed class SrtmTiles(string folder)
{
    private const short Void = short.MinValue;
    private const int CoarseSide = 1201, FineSide = 3601;
    private const int CoarseBytes = 2 * CoarseSide * CoarseSide, FineBytes = 2 * FineSide * FineSide;

    /// <summary>A point this close to a tile's edge, about 0.1 mm, may be read from the tile beyond it.</summary>
    private const double EdgeDeg = 1e-9;

    private readonly TileFolder files = new(folder);
    private (TileFile? File, byte[] Bytes) loaded = (null, []);

    public string Folder => folder;

    /// <summary>A file of heights in a format that is not read, if the folder has one.</summary>
    public string? OtherFormat => files.OtherFormat;

    /// <summary>The name of the tile that a place needs, if the folder lacks it.</summary>
    public string? Missing(Position place) => Find(place) is null ? NameOf((int)Math.Floor(place.LatitudeDeg), (int)Math.Floor(place.LongitudeDeg)) + ".hgt" : null;

    /// <summary>The height between the four nearest samples, or null if one that counts is void or the tile is missing.</summary>
    public double? HeightM(Position place)
    {
        if (Find(place) is not var (file, south, west))
        {
            return null;
        }

        if (loaded.File != file)
        {
            loaded = (file, Load(file));
        }

        byte[] bytes = loaded.Bytes;
        int side = bytes.Length == FineBytes ? FineSide : CoarseSide;
        double row = Math.Clamp(south + 1 - place.LatitudeDeg, 0, 1) * (side - 1), column = Math.Clamp(place.LongitudeDeg - west, 0, 1) * (side - 1);
        int top = Math.Min((int)row, side - 2), left = Math.Min((int)column, side - 2);
        double heightM = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            (int down, int across) = Math.DivRem(corner, 2);
            double weight = (1 - Math.Abs(top + down - row)) * (1 - Math.Abs(left + across - column));
            short sample = BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(2 * (((top + down) * side) + left + across)));
            if (sample == Void && weight > 1e-6)
            {
                return null;
            }

            heightM += sample == Void ? 0 : weight * sample;
        }

        return heightM;
    }

    private static string NameOf(int south, int west)
    {
        west = (int)Numeric.Mod(west + 180, 360) - 180;
        return InvariantText.Of($"{(south < 0 ? 'S' : 'N')}{Math.Abs(south):00}{(west < 0 ? 'W' : 'E')}{Math.Abs(west):000}");
    }

    private static byte[] Load(TileFile tile)
    {
        string path = tile.Path;
        bool isZip = path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);
        using FileStream file = TextFile.OpenBytes(path, tile.Entry is null ? 2L * FineBytes : long.MaxValue);
        try
        {
            if (path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
            {
                return Unpack(path, file);
            }

            if (!isZip)
            {
                return ReadTile(path, file, file.Length);
            }

            using var zip = new ZipArchive(file);
            ZipArchiveEntry entry = zip.Entries.FirstOrDefault(
                entry => tile.Entry is null ? IsHeights(entry.Name) : entry.FullName == tile.Entry)
                ?? throw new PropagationException("InvalidTile", $"'{path}' holds no .hgt file.");
            using Stream packed = entry.Open();
            return ReadTile(path, packed, entry.Length);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or NotSupportedException)
        {
            throw new PropagationException("InvalidTile", $"'{path}' is damaged. Get the tile again. {error.Message}", error);
        }
    }

    private static bool IsHeights(string name) =>
        name.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase) && !name.StartsWith('.');

    /// <summary>
    /// A gzip file does not say its length beforehand, so no more than the largest tile is unpacked.
    /// </summary>
    private static byte[] Unpack(string path, Stream file)
    {
        using var packed = new GZipStream(file, CompressionMode.Decompress);
        byte[] bytes = new byte[FineBytes + 1];
        int length = packed.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return ReadTile(path, new MemoryStream(bytes), length);
    }

    private static byte[] ReadTile(string path, Stream stream, long length)
    {
        byte[] bytes = length is CoarseBytes or FineBytes ? new byte[length] : throw new PropagationException(
            "InvalidTile", $"'{path}' has {length:N0} bytes. An SRTM tile has {CoarseBytes:N0} (3 arc seconds) or {FineBytes:N0} (1 arc second). Is it cut short?");
        stream.ReadExactly(bytes);
        return bytes;
    }

    private (TileFile File, int South, int West)? Find(Position place)
    {
        foreach (double northDeg in (ReadOnlySpan<double>)[EdgeDeg, -EdgeDeg])
        {
            foreach (double eastDeg in (ReadOnlySpan<double>)[EdgeDeg, -EdgeDeg])
            {
                int south = (int)Math.Floor(place.LatitudeDeg + northDeg), west = (int)Math.Floor(place.LongitudeDeg + eastDeg);
                if (files.Find(NameOf(south, west)) is { } file)
                {
                    return (file, south, west);
                }
            }
        }

        return null;
    }
}
