using System.IO.Compression;

namespace ItuPropagation.Places;

/// <summary>
/// The resource of towns and their other names, each sorted by <see cref="PlaceKey"/>. It is stored column by column, and
/// whole numbers byte by byte, since like compresses well beside like.
/// </summary>
internal static class GazetteerFile
{
    private const double StepsPerDegree = 100_000;

    public static void Write(Town[] towns, OtherName[] otherNames, Stream file)
    {
        List<Territory> territories = [.. towns.Select(town => town.Territory).Distinct()];
        Dictionary<Town, int> places = towns.Index().ToDictionary(item => item.Item, item => item.Index);
        using var packed = new BrotliStream(file, CompressionLevel.SmallestSize, leaveOpen: true);
        using var writer = new BinaryWriter(packed);
        WriteTexts(writer, territories.Select(item => $"{item.Country} {item.Region} {item.TimeZone}"));

        WriteTexts(writer, towns.Select(town => town.Name));
        WriteNumbers(writer, towns.Select(town => territories.IndexOf(town.Territory)));
        WriteNumbers(writer, towns.Select(town => town.Population));
        WriteNumbers(writer, towns.Select(town => town.IsDistrict ? 1 : 0));

        // A town lies near the first of its territory, so the step from there is the smaller number.
        Dictionary<Territory, Town> firsts =
            towns.DistinctBy(town => town.Territory).ToDictionary(town => town.Territory);
        WriteNumbers(writer, territories.Select(item => Steps(firsts[item].LatitudeDeg)));
        WriteNumbers(writer, territories.Select(item => Steps(firsts[item].LongitudeDeg)));
        WriteNumbers(writer, towns.Select(town => Steps(town.LatitudeDeg - firsts[town.Territory].LatitudeDeg)));
        WriteNumbers(writer, towns.Select(town => Steps(town.LongitudeDeg - firsts[town.Territory].LongitudeDeg)));

        WriteTexts(writer, otherNames.Select(name => name.Key));
        WriteNumbers(writer, otherNames.Select(name => places[name.Town]));
        WriteNumbers(writer, otherNames.Select(name => name.IsCommon ? 1 : 0));
    }

    public static (Town[] Towns, OtherName[] OtherNames) Read(Stream file)
    {
        using var packed = new BrotliStream(file, CompressionMode.Decompress);
        using var reader = new BinaryReader(new BufferedStream(packed, 1 << 16));
        Town[] towns = ReadTowns(reader);
        string[] keys = ReadTexts(reader);
        int[] places = ReadNumbers(reader, keys.Length);
        int[] common = ReadNumbers(reader, keys.Length);
        var otherNames = new OtherName[keys.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            otherNames[i] = new OtherName(keys[i], towns[places[i]], common[i] == 1);
        }

        return (towns, otherNames);
    }

    private static Town[] ReadTowns(BinaryReader reader)
    {
        Territory[] territories = Array.ConvertAll(ReadTexts(reader), ReadTerritory);
        string[] names = ReadTexts(reader);
        int[] homes = ReadNumbers(reader, names.Length);
        int[] populations = ReadNumbers(reader, names.Length);
        int[] districts = ReadNumbers(reader, names.Length);
        int[] homeNorths = ReadNumbers(reader, territories.Length);
        int[] homeEasts = ReadNumbers(reader, territories.Length);
        int[] norths = ReadNumbers(reader, names.Length);
        int[] easts = ReadNumbers(reader, names.Length);

        var towns = new Town[names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            int home = homes[i];
            double latitudeDeg = (homeNorths[home] + norths[i]) / StepsPerDegree;
            double longitudeDeg = (homeEasts[home] + easts[i]) / StepsPerDegree;
            towns[i] =
                new Town(names[i], territories[home], latitudeDeg, longitudeDeg, populations[i], districts[i] == 1);
        }

        return towns;
    }

    private static Territory ReadTerritory(string text)
    {
        string[] fields = text.Split(' ');
        return new Territory(fields[0], fields[1], fields[2]);
    }

    private static int Steps(double degrees) => (int)Math.Round(degrees * StepsPerDegree);

    private static void WriteTexts(BinaryWriter writer, IEnumerable<string> texts) =>
        writer.Write(string.Join('\n', texts));

    private static string[] ReadTexts(BinaryReader reader) => reader.ReadString().Split('\n');

    /// <summary>
    /// The lowest byte of every number, then the next, and so on. Each such plane is compressed by itself.
    /// </summary>
    private static void WriteNumbers(BinaryWriter writer, IEnumerable<int> numbers)
    {
        int[] column = [.. numbers];
        for (int shift = 0; shift < 32; shift += 8)
        {
            writer.Flush();
            writer.Write(Array.ConvertAll(column, number => (byte)(number >> shift)));
        }

        writer.Flush();
    }

    private static int[] ReadNumbers(BinaryReader reader, int count)
    {
        byte[] bytes = reader.ReadBytes(sizeof(int) * count);
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++)
        {
            numbers[i] =
                bytes[i] | bytes[count + i] << 8 | bytes[2 * count + i] << 16 | bytes[3 * count + i] << 24;
        }

        return numbers;
    }
}
