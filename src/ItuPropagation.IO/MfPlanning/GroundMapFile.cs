using ItuPropagation.Groundwave;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>Reads a map of ground conductivity, whose format it tells from the contents.</summary>
internal static class GroundMapFile
{
    public const long MostGeoJsonBytes = 128 << 20, MostTextBytes = 16 << 20;

    private const int SampleLetters = 4096;

    /// <summary>
    /// A script calls the cmdlets many times with one map. A file that has changed is read again.
    /// </summary>
    private static readonly BoundedCache<(GroundMapSource Source, long Bytes, DateTime Written), GroundMap> Known =
        new(4);

    public static GroundMap Read(GroundMapSource source)
    {
        var file = new FileInfo(source.Path);
        return file.Exists
            ? Known.Get((source, file.Length, file.LastWriteTimeUtc), key => Load(key.Source))
            : Load(source);
    }

    public static PropagationException Invalid(GroundMapSource source, InvariantText fault) =>
        new("InvalidGroundMap", $"'{source.Path}' cannot serve as a ground map. {fault.ToString()}");

    /// <summary>The lines that hold something, with their numbers.</summary>
    public static IEnumerable<(int Number, string Text)> Lines(GroundMapSource source) =>
        TextFile.ReadLines(source.Path, MostTextBytes)
            .Select((text, index) => (Number: index + 1, Text: text.TrimEnd()))
            .Where(line => line.Text.Length > 0);

    private static GroundMap Load(GroundMapSource source)
    {
        string start = Start(source.Path);
        if (start.StartsWith('{'))
        {
            return new PolygonMap(source);
        }

        string[] words = start.Split('\n', '\r')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0
            || !words.All(word => word.All(letter => char.IsAsciiDigit(letter) || letter is '.' or '-')))
        {
            throw Invalid(source, $"It is neither GeoJSON, nor the FCC's m3.seq, nor LWPC's cond$d.dat.");
        }

        GroundMap map = words.Length == M3Map.FieldCount ? new M3Map(source) : new LwpcMap(source);
        if ((source.Property ?? source.Unit) is not null)
        {
            map.Warnings.Add(
                $"-GroundMapProperty and -GroundMapUnit have no effect on '{source.Path}'. They are for GeoJSON.");
        }

        return map;
    }

    private static string Start(string path)
    {
        using StreamReader reader = TextFile.Open(path, MostGeoJsonBytes);
        char[] letters = new char[SampleLetters];
        return new string(letters, 0, reader.ReadBlock(letters)).TrimStart();
    }
}
