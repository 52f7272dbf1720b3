namespace ItuPropagation.Places;

/// <summary>A town's name as someone typed it, and the regions or countries that followed it.</summary>
internal sealed record PlaceQuery(string Name, string[] AreaNames)
{
    /// <summary>A name means its largest town if that has this many times the people of the next.</summary>
    public const int Dominance = 5;

    /// <summary>
    /// A town of this size is meant even by the name of a country or state that it is not in: Washington.
    /// </summary>
    private const int LargeTown = 500_000;

    private const int MostAreaWords = 3;

    /// <summary>What programs write for a missing value. The towns of these names need their country.</summary>
    private static readonly string[] MissingValues = ["none", "nan", "na", "null", "nil"];

    public string Key => PlaceKey.Of(Name);

    /// <summary>Reads <c>Perth</c>, <c>Portland, OR, US</c>, or <c>Perth AU</c> without the comma.</summary>
    public static PlaceQuery Parse(string text)
    {
        PlaceQuery query = AtCommas(text);
        if (query.Matches().Count > 0)
        {
            return query;
        }

        return query.WithLastWordsAsArea().FirstOrDefault(other => other.Matches().Count > 0, query);
    }

    public static PlaceQuery AtCommas(string text)
    {
        string[] parts = text.Split([',', ';'], StringSplitOptions.TrimEntries);
        return new PlaceQuery(parts[0], Array.FindAll(parts[1..], part => part.Length > 0));
    }

    /// <summary>
    /// The shortest of <c>Perth, AU</c> and <c>Richmond, BC, CA</c> that means a town. In the US it has the
    /// state.
    /// </summary>
    public static PlaceQuery For(Town town)
    {
        (string country, string region, _) = town.Territory;
        var brief = new PlaceQuery(town.Name, [country]);
        bool needsRegion = region.Length > 0 && (country == "US" || brief.Choice() != town);
        return needsRegion ? new PlaceQuery(town.Name, [region, country]) : brief;
    }

    /// <summary>The towns that it may mean, largest first.</summary>
    public List<Town> Matches()
    {
        string key = Key;
        if (AreaNames.Length == 0 && MissingValues.Contains(key))
        {
            return [];
        }

        List<Town> towns = Within(Gazetteer.Named(key));
        return towns.Count > 0 ? towns : Within(Gazetteer.AlsoNamed(key));
    }

    /// <summary>The town that it means, or null if there is none or no clear one.</summary>
    public Town? Choice()
    {
        List<Town> towns = Matches();
        if (towns.Count == 0 || MeansArea(towns[0]))
        {
            return null;
        }

        bool dominates = towns.Count == 1 || towns[0].Population >= Dominance * towns[1].Population;
        return dominates ? towns[0] : null;
    }

    /// <summary>
    /// Whether a bare name is more likely a country or state than this town. Few mean Indiana by Brazil.
    /// </summary>
    public bool MeansArea(Town town)
    {
        List<string> areas = Areas.Find(Name);
        return AreaNames.Length == 0
            && areas.Count > 0 && !town.Territory.IsIn(areas) && town.Population < LargeTown;
    }

    /// <summary>Those of some towns that lie in all its areas, largest first.</summary>
    public List<Town> Within(IEnumerable<Town> towns)
    {
        List<string>[] areas = Array.ConvertAll(AreaNames, Areas.Find);
        IEnumerable<Town> inside = towns.Where(town => Array.TrueForAll(areas, town.Territory.IsIn));
        return [.. inside.OrderByDescending(town => town.Population)];
    }

    public override string ToString() => string.Join(", ", [Name, .. AreaNames]);

    private IEnumerable<PlaceQuery> WithLastWordsAsArea()
    {
        string[] words = Name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        for (int count = 1; count <= MostAreaWords && count < words.Length; count++)
        {
            string area = string.Join(' ', words[^count..]);
            if (Areas.Find(area).Count == 0)
            {
                continue;
            }

            var shorter = new PlaceQuery(string.Join(' ', words[..^count]), [area, .. AreaNames]);
            yield return shorter;
            if (AreaNames.Length == 0)
            {
                foreach (PlaceQuery withRegion in shorter.WithLastWordsAsArea())
                {
                    yield return withRegion;
                }
            }
        }
    }
}
