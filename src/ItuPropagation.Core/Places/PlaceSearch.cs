using ItuPropagation.Geodesy;

namespace ItuPropagation.Places;

/// <summary>
/// Looks towns up for people to choose from: by name, by pattern, by position, or by the start of a name.
/// </summary>
internal static class PlaceSearch
{
    /// <summary>
    /// The town that a name means, or else all that it may mean. A position gives the nearest town.
    /// </summary>
    public static IEnumerable<RadioPlace> Find(string text, bool allNamesakes)
    {
        if (!PositionParser.IsBareName(text))
        {
            return [At(Position.Parse(text))];
        }

        PlaceQuery query = PlaceQuery.Parse(text);
        if (!allNamesakes && query.Choice() is { } chosen)
        {
            return [Describe(chosen)];
        }

        List<Town> towns = query.Matches();
        return towns.Count > 0 ? towns.Select(Describe) : throw PlaceErrors.Unknown(query);
    }

    /// <summary>
    /// The towns in a query's areas whose names, as <see cref="PlaceKey.Plain"/> gives them, pass a test.
    /// </summary>
    public static IEnumerable<RadioPlace> Matching(PlaceQuery query, Func<string, bool> isWanted)
    {
        if (Array.Exists(query.AreaNames, area => Areas.Find(area).Count == 0))
        {
            throw PlaceErrors.Unknown(query);
        }

        IEnumerable<Town> towns = Gazetteer.LargestFirst.Where(town => isWanted(PlaceKey.Plain(town.Name)));
        return query.Within(towns).Select(Describe);
    }

    /// <summary>What someone may be typing, largest town first.</summary>
    public static IEnumerable<(string Text, Town Town)> Completions(string typed)
    {
        string key = PlaceKey.Of(typed);
        if (typed.Contains(',', StringComparison.Ordinal))
        {
            return (PlaceQuery.AtCommas(typed) with { AreaNames = [] }).Matches()
                .Where(town => AreaStartsWith(town, PlaceQuery.AtCommas(typed).AreaNames))
                .Select(town => (PlaceLabel.ToType(town), town));
        }

        // "Sain" and "Moun" start names whose keys have them cut short.
        string plain = PlaceKey.Plain(typed);
        IEnumerable<Town> spelt = Gazetteer.StartingWith(key[..Math.Min(1, key.Length)])
            .Where(town => PlaceKey.Plain(town.Name).StartsWith(plain, StringComparison.Ordinal));
        return Gazetteer.StartingWith(key)
            .Union(spelt)
            .Union(Gazetteer.CommonlyNamed(name => name.StartsWith(key, StringComparison.Ordinal)))
            .OrderByDescending(town => town.Population)
            .Select(town => (PlaceLabel.ToType(town), town));
    }

    private static bool AreaStartsWith(Town town, string[] typedAreas)
    {
        Territory home = town.Territory;
        string[] names = [home.Country, home.Region, Areas.NameOf(home.Country)!, Areas.NameOf(home.AreaCode)!];
        string[] keys = Array.ConvertAll(names, PlaceKey.Of);
        return typedAreas.Select(PlaceKey.Of)
            .All(typed => keys.Any(key => key.StartsWith(typed, StringComparison.Ordinal)));
    }

    private static RadioPlace At(Position position)
    {
        // A result's label gives back its own town, even if that is a district.
        Town? named =
            PlaceQuery.Parse(PlaceLabel.Short(position.ToString())).Matches().Find(town => town.Position == position);
        if (named is not null)
        {
            return Describe(named);
        }

        Town nearest = Gazetteer.Nearest(position);
        return Describe(nearest) with { OffsetKm = GreatCircle.Between(position, nearest.Position).LengthKm };
    }

    private static RadioPlace Describe(Town town) => new()
    {
        Name = town.Name,
        Region = town.Territory.Region.Length > 0 ? Areas.NameOf(town.Territory.AreaCode) : null,
        Country = Areas.NameOf(town.Territory.Country)!,
        CountryCode = town.Territory.Country,
        Position = PlaceLabel.Of(town),
        LatitudeDeg = town.LatitudeDeg,
        LongitudeDeg = town.LongitudeDeg,
        Locator = Maidenhead.Of(town.Position),
        TimeZone = town.Territory.TimeZone,
        Population = town.Population,
    };
}
