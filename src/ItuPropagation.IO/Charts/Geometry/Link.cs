using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.IO.Charts;

/// <summary>A place with the name that a map gives it, if it has one.</summary>
internal sealed record NamedPlace(Position Place, string? Name)
{
    public string Words => Name ?? PlaceText.Coordinates(Place);
}

/// <summary>One direction between two stations.</summary>
internal sealed record Link(NamedPlace From, NamedPlace To, bool IsLongPath)
{
    public GreatCircle Route => GreatCircle.Between(From.Place, To.Place, IsLongPath);

    public string Words => $"{From.Words} to {To.Words}";

    /// <summary>A result's link, or null if it lacks an end.</summary>
    public static Link? Of(ResultRow row) =>
        (End(row, "From"), End(row, "To")) is ({ } from, { } to) ? new Link(from, to, row.IsSet("LongPath")) : null;

    private static NamedPlace? End(ResultRow row, string end)
    {
        string? name = row.Text(end + "Name") is { } given ? CellText.Excerpt(given) : PlaceText.Name(row.Text(end));
        return row.Place(end) is { } place ? new NamedPlace(place, name) : null;
    }
}
