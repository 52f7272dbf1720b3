using System.IO.Compression;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Terrain;

/// <summary>Where a tile is: a file, and its name inside that if the file is a ZIP of several.</summary>
internal sealed record TileFile(string Path, string? Entry, long Length);

/// <summary>
/// Finds the tiles of a folder as they are downloaded: N50E010.hgt, N50E010.hgt.gz, N50E010.SRTMGL1.hgt.zip,
/// NASADEM_HGT_n50e010.zip, and ZIPs of many tiles under any name.
/// </summary>
internal sealed partial class TileFolder
{
    private readonly Dictionary<string, TileFile> tiles = new(StringComparer.OrdinalIgnoreCase);

    public TileFolder(string folder)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 };
        try
        {
            FileInfo[] files =
            [
                .. new DirectoryInfo(folder).EnumerateFiles("*", options).OrderBy(file => file.FullName, StringComparer.Ordinal),
            ];
            OtherFormat = Array.Find(files, file => OtherEnding().IsMatch(file.Name))?.FullName;

            // Of two files for one tile, the larger is the finer or the unpacked one.
            foreach (TileFile tile in files.SelectMany(TilesIn).OrderByDescending(tile => tile.Length))
            {
                tiles.TryAdd(Corner().Match(Path.GetFileName(tile.Entry ?? tile.Path)).Value, tile);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new PropagationException("FileUnreadable", $"The folder '{folder}' cannot be read. {error.Message}", error);
        }
    }

    /// <summary>A file of heights in a format that is not read, if the folder has one.</summary>
    public string? OtherFormat { get; }

    public static bool IsTile(string path) => TileEnding().IsMatch(Path.GetFileName(path));

    /// <summary>A tile by a name such as N50E010.</summary>
    public TileFile? Find(string name) => tiles.GetValueOrDefault(name);

    [GeneratedRegex("[NS][0-9]{2}[EW][0-9]{3}(?![0-9])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Corner();

    [GeneratedRegex(@"\.hgt(?:\.zip|\.gz)?$|_HGT_\w+\.zip$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TileEnding();

    [GeneratedRegex(@"\.(?:tiff?|dt[012]|sdf|asc)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherEnding();

    private static TileFile[] TilesIn(FileInfo file)
    {
        if (IsTile(file.Name) && Corner().IsMatch(file.Name))
        {
            return [new TileFile(file.FullName, null, file.Length)];
        }

        if (!file.Name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        try
        {
            using var zip = new ZipArchive(TextFile.OpenBytes(file.FullName, long.MaxValue));
            return
            [
                .. zip.Entries
                    .Where(entry => entry.Name.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith('.') && Corner().IsMatch(entry.Name))
                    .Select(entry => new TileFile(file.FullName, entry.FullName, entry.Length)),
            ];
        }
        catch (Exception error) when (error is InvalidDataException or PropagationException or NotSupportedException)
        {
            // A folder of downloads holds other archives too. A tile that this one lacks is reported when a path needs it.
            return [];
        }
    }
}
