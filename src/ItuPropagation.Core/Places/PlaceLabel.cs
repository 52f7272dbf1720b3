using ItuPropagation.Geodesy;

namespace ItuPropagation.Places;

/// <summary>
/// The text of a named position: <c>London, GB (51.50853,-0.12574)</c>. Taking one apart loads no
/// gazetteer.
/// </summary>
internal static class PlaceLabel
{
    public static string Of(Town town) => Of(PlaceQuery.For(town).ToString(), town.Position);

    public static string Of(string name, Position position) =>
        InvariantText.Of($"{name} ({position.LatitudeDeg},{position.LongitudeDeg})");

    /// <summary>
    /// The least that someone must type to get a town. Two of a name in one region need their coordinates.
    /// </summary>
    public static string ToType(Town town)
    {
        PlaceQuery query = PlaceQuery.For(town);
        return query.Choice() == town ? query.ToString() : Of(town);
    }

    /// <summary>
    /// A position's text for a heading: <c>London, GB</c>. Coordinates and locators stay as they are.
    /// </summary>
    public static string Short(string text) => TrySplit(text, out string name, out _) ? name : text;

    /// <summary>
    /// A position's text for a map or a narrow column: <c>London</c>. Coordinates and locators stay as they
    /// are.
    /// </summary>
    public static string TownName(string text) =>
        TrySplit(text, out string name, out _) ? PlaceQuery.AtCommas(name).Name : text;

    public static bool TrySplit(string text, out string name, out Position coordinates)
    {
        text = text.Trim();
        int bracket = text.LastIndexOf('(');
        name = text[..Math.Max(0, bracket)].TrimEnd();
        coordinates = default;
        return name.Any(char.IsLetter)
            && text.EndsWith(')') && PositionParser.TryParseCoordinates(text[bracket..], out coordinates);
    }
}
