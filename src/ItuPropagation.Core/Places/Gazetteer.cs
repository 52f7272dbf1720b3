using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;

namespace ItuPropagation.Places;

/// <summary>
/// The towns of 5,000 people or more, and all capitals, from GeoNames. They are loaded at the first use.
/// </summary>
internal static class Gazetteer
{
    private const int LongKey = 7;

    private static readonly Lazy<(Town[] Towns, OtherName[] OtherNames)> Contents =
        new(() => GazetteerFile.Read(typeof(Gazetteer).Assembly.GetManifestResourceStream("Towns.bin")!));

    private static readonly Lazy<Town[]> BySize =
        new(() => [.. Towns.OrderByDescending(town => town.Population)]);
    private static readonly Lazy<string[]> Keys =
        new(() => Array.ConvertAll(Towns, KeyOf));
    private static readonly Lazy<Direction[]> Directions =
        new(() => Array.ConvertAll(Towns, town => Direction.Of(town.Position)));

    public static IReadOnlyList<Town> LargestFirst => BySize.Value;

    private static Town[] Towns => Contents.Value.Towns;

    private static OtherName[] OtherNames => Contents.Value.OtherNames;

    /// <summary>The towns whose own or common name has this key.</summary>
    public static IEnumerable<Town> Named(string key)
    {
        IEnumerable<Town> own = WithKey(Towns, KeyOf, key);
        return own.Concat(OtherNamesOf(key).Where(name => name.IsCommon).Select(name => name.Town));
    }

    /// <summary>The towns that have this key as a foreign, former or shortened name.</summary>
    public static IEnumerable<Town> AlsoNamed(string key) =>
        OtherNamesOf(key).Where(name => !name.IsCommon).Select(name => name.Town);

    /// <summary>The towns whose own names' keys start with this one.</summary>
    public static IEnumerable<Town> StartingWith(string key) =>
        Towns.Skip(FirstFrom(Towns, KeyOf, key)).TakeWhile(town => KeyOf(town).StartsWith(key, StringComparison.Ordinal));

    /// <summary>The towns with a common name, other than their own, whose key passes a test.</summary>
    public static IEnumerable<Town> CommonlyNamed(Func<string, bool> isWanted) =>
        OtherNames.Where(name => name.IsCommon && isWanted(name.Key)).Select(name => name.Town);

    /// <summary>
    /// The towns whose names are a slip or two of the hand from a key, or start with it. The likeliest come
    /// first.
    /// </summary>
    public static IEnumerable<Town> Resembling(string key)
    {
        int mostEdits = key.Length >= LongKey ? 2 : 1;
        int Slips(string known)
        {
            if (known.StartsWith(key, StringComparison.Ordinal))
            {
                return 1;
            }

            bool mayBeNear = Math.Abs(known.Length - key.Length) <= mostEdits
                && (known[0] == key[0] || known[^1] == key[^1]);
            return mayBeNear ? EditDistance.Between(key, known) : int.MaxValue;
        }

        IEnumerable<(string Key, Town Town)> common =
            OtherNames.Where(name => name.IsCommon).Select(name => (name.Key, name.Town));
        return common.Concat(Keys.Value.Zip(Towns))
            .Select(name => (Town: name.Item2, Slips: Slips(name.Item1)))
            .Where(match => match.Slips <= mostEdits)
            .OrderBy(match => match.Slips)
            .ThenByDescending(match => match.Town.Population)
            .Select(match => match.Town)
            .Distinct();
    }

    public static bool HasTownAt(Position position) =>
        Array.Exists(Towns, town => town.LatitudeDeg == position.LatitudeDeg && town.Position == position);

    /// <summary>The town whose centre is nearest. Districts do not count.</summary>
    public static Town Nearest(Position position)
    {
        Direction here = Direction.Of(position);
        Direction[] directions = Directions.Value;
        Town[] towns = Towns;
        int nearest = 0;
        double closest = double.MinValue;
        for (int i = 0; i < towns.Length; i++)
        {
            double cosine = here.Dot(directions[i]);
            if (cosine > closest && !towns[i].IsDistrict)
            {
                (nearest, closest) = (i, cosine);
            }
        }

        return towns[nearest];
    }

    private static IEnumerable<OtherName> OtherNamesOf(string key) => WithKey(OtherNames, name => name.Key, key);

    private static string KeyOf(Town town) => PlaceKey.Of(town.Name);

    private static IEnumerable<T> WithKey<T>(T[] sorted, Func<T, string> keyOf, string key) =>
        sorted.Skip(FirstFrom(sorted, keyOf, key)).TakeWhile(item => keyOf(item) == key);

    /// <summary>The place of the first item whose key is not before this one.</summary>
    private static int FirstFrom<T>(T[] sorted, Func<T, string> keyOf, string key)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (string.CompareOrdinal(keyOf(sorted[middle]), key) < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
