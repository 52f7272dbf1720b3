using ItuPropagation.Geodesy;

namespace ItuPropagation.Places;

/// <summary>Turns a place's name, or the label that a result gave it, into a position.</summary>
internal static class PlaceResolver
{
    /// <summary>
    /// Another edition of the gazetteer, or a user, may put a town this far from where this edition does.
    /// </summary>
    private const double SameTownKm = 50;

    private static readonly BoundedCache<string, Position> Known = new(mostEntries: 10_000);

    public static Position Parse(string text) => Known.Get(text, Read);

    /// <summary>
    /// A label's coordinates hold, so that a stored result does not depend on the gazetteer. But if they are exactly
    /// those of a town of another name, the name has been edited, and it wins.
    /// </summary>
    private static Position Read(string text)
    {
        if (!PlaceLabel.TrySplit(text, out string name, out Position coordinates))
        {
            return Locate(text);
        }

        List<Town> namesakes = PlaceQuery.Parse(name).Matches();
        if (!namesakes.Exists(town => town.Position == coordinates))
        {
            if (Gazetteer.HasTownAt(coordinates))
            {
                return Locate(name);
            }

            bool isFarFromAll =
                namesakes.TrueForAll(town => GreatCircle.Between(town.Position, coordinates).LengthKm > SameTownKm);
            if (namesakes.Count > 0 && isFarFromAll)
            {
                throw PlaceErrors.Conflicting(text, namesakes[0]);
            }
        }

        return Labelled(coordinates, PlaceLabel.Of(name, coordinates));
    }

    private static Position Locate(string name)
    {
        PlaceQuery query = PlaceQuery.Parse(name);
        if (query.Choice() is { } town)
        {
            return Labelled(town.Position, PlaceLabel.Of(town));
        }

        throw query.Matches().Count > 0 ? PlaceErrors.Ambiguous(query) : PlaceErrors.NoPosition(query);
    }

    private static Position Labelled(Position position, string label) =>
        new(position.LatitudeDeg, position.LongitudeDeg, label);
}
