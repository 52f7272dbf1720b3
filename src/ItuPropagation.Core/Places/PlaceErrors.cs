namespace ItuPropagation.Places;

/// <summary>
/// The errors for a name that gives no one town. Each town in them is quoted so that it can be pasted back.
/// </summary>
internal static class PlaceErrors
{
    private const int MostCandidates = 8;
    private const int MostSuggestions = 4;

    public static PropagationException Ambiguous(PlaceQuery query)
    {
        List<Town> towns = query.Matches();
        if (query.MeansArea(towns[0]))
        {
            string namesakes = List(towns.Take(MostSuggestions));
            return new PropagationException(
                "AmbiguousPlace", $"{AreaAdvice(query)} The towns of that name include {namesakes}.");
        }

        string candidates = string.Join(", ", towns.Take(MostCandidates).Select(WithPopulation));
        string others =
            towns.Count > MostCandidates ? InvariantText.Of($" Get-RadioPlace lists all {towns.Count}.") : "";
        return new PropagationException(
            "AmbiguousPlace", $"'{query}' may be several places. Give one of {candidates}.{others}");
    }

    public static PropagationException Unknown(PlaceQuery query) => new("UnknownPlace", NotFound(query));

    /// <summary>
    /// Where a position is wanted, an unknown name has the same id as any other text that is none.
    /// </summary>
    public static PropagationException NoPosition(PlaceQuery query) => new("InvalidPosition", NotFound(query));

    public static PropagationException Conflicting(string label, Town town) => new(
        "ConflictingPosition",
        $"The name and the coordinates of '{label}' disagree: the town is {Quote(PlaceLabel.Of(town))}. Keep only one of them.");

    private static string NotFound(PlaceQuery query)
    {
        const string OtherForms =
            "A place of under 5,000 people needs coordinates or a locator, such as '51.5,-0.12' or IO91wm.";
        if (query.AreaNames.Length == 0 && Areas.Find(query.Name).Count > 0)
        {
            return AreaAdvice(query);
        }

        List<string> sentences = [$"'{query}' is not a position or a known town."];
        if (Array.Find(query.AreaNames, area => Areas.Find(area).Count == 0) is { } unknownArea)
        {
            sentences.Add($"'{unknownArea}' is no country, nor a region of the US, Canada, Australia or the UK.");
        }

        Town[] suggestions = [.. Suggestions(query).Take(MostSuggestions)];
        if (suggestions.Length > 0)
        {
            sentences.Add($"Did you mean {List(suggestions)}?");
        }

        return string.Join(' ', [.. sentences, OtherForms]);
    }

    /// <summary>A like name in the right area comes before the right name in another.</summary>
    private static IEnumerable<Town> Suggestions(PlaceQuery query)
    {
        if (query.Key.Length == 0)
        {
            return [];
        }

        List<Town> namesakes = (query with { AreaNames = [] }).Matches();
        Town[] alike = [.. Gazetteer.Resembling(query.Key)];
        return alike.Intersect(query.Within(alike)).Union(namesakes.Count > 0 ? namesakes : alike);
    }

    private static string AreaAdvice(PlaceQuery query)
    {
        List<string> areas = Areas.Find(query.Name);
        Town? largest = Gazetteer.LargestFirst.FirstOrDefault(town => town.Territory.IsIn(areas));
        string example = largest is null ? "or coordinates" : $"such as {Quote(PlaceLabel.ToType(largest))}";
        return $"'{query}' is a country or region. Give a town in it, {example}.";
    }

    private static string List(IEnumerable<Town> towns) =>
        string.Join(" or ", towns.Select(town => Quote(PlaceLabel.ToType(town))));

    private static string WithPopulation(Town town) =>
        InvariantText.Of($"{Quote(PlaceLabel.ToType(town))} ({town.Population:N0} people)");

    private static string Quote(string text) =>
        text.Contains('\'', StringComparison.Ordinal) ? $"\"{text}\"" : $"'{text}'";
}
