using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.IO.Terrain;

/// <summary>
/// Reads the terrain profiles of a file, whose layout is told by its contents. Most files hold one.
/// </summary>
internal static class TerrainFile
{
    public const long MostBytes = 100_000_000;

    private const int StartLetters = 4096;

    public static List<ProfileDraft> Read(
        string path, Action<string> warn, ProfileUnits? units = null, CancellationToken stop = default)
    {
        List<ProfileDraft> drafts = FileKind.Naming(
            path, Readers.Terrain, () => ReadAnyLayout(path, warn, units ?? new ProfileUnits(), stop));
        drafts.ForEach(draft => draft.Link = draft.Link with { Source = Path.GetFileName(path) });
        return drafts;
    }

    private static List<ProfileDraft> ReadAnyLayout(
        string path, Action<string> warn, ProfileUnits units, CancellationToken stop)
    {
        if (ReadFixedLayout(path, warn, stop) is { } drafts)
        {
            if (units.AreGiven)
            {
                warn($"The layout of '{path}' fixes its units, so those that were given have no effect.");
            }

            return drafts;
        }

        using var table = TableReader.Open(path, new TableOptions { Warn = warn, HeaderIsOptional = true, IsKnownColumn = ProfileTable.IsKnownColumn });
        return [new ProfileTable(table, units, warn).Read(stop)];
    }

    private static List<ProfileDraft>? ReadFixedLayout(string path, Action<string> warn, CancellationToken stop)
    {
        string start = Start(path);
        if (GpxFile.Recognizes(start))
        {
            return new GpxFile(path, warn, stop).Read();
        }

        if (ItmProfile.Recognizes(start))
        {
            return ItmProfile.Read(path, stop);
        }

        return ItuProfileFile.TryRead(path, warn, stop) is { } draft ? [draft] : null;
    }

    private static string Start(string path)
    {
        using StreamReader text = TextFile.Open(path, MostBytes);
        char[] letters = new char[StartLetters];
        return new string(letters, 0, text.ReadBlock(letters));
    }
}
