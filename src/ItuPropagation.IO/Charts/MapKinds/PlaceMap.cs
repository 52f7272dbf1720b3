using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.IO.Charts;

/// <summary>Where results are, with no value: their links if they have two ends, and else their places.</summary>
internal sealed class PlaceMap(ResultSample sample) : Chart
{
    private const int MostPlaces = 20_000, MostNamed = 500;

    private readonly bool drawsLinks = HasLinks(sample);
    private readonly HashSet<Link> links = [];
    private readonly HashSet<NamedPlace> places = [];

    public override int MostResults => MapValues.MostResults;

    /// <summary>Whether each result is a path, with no place of its own besides the two ends.</summary>
    public static bool HasLinks(ResultSample sample) =>
        sample.Placing.PlaceProperty is "To" or "From" && sample.IsFilled("From") && sample.IsFilled("To");

    public override void Add(ResultRow row)
    {
        if (drawsLinks && Link.Of(row) is { } link)
        {
            links.Add(link);
        }
        else if (!drawsLinks && sample.Placing.PlaceOf(row) is { } place)
        {
            string? name = row.Text("Name") ?? row.Text("SiteName") ?? PlaceText.Name(row.Text(sample.Placing.PlaceProperty!));
            places.Add(new NamedPlace(place, name is null ? null : CellText.Excerpt(name)));
        }

        if (links.Count + places.Count > MostPlaces)
        {
            throw ChartErrors.TooManyResults(MostPlaces);
        }
    }

    public override Figure Draw()
    {
        NamedPlace[] marked = drawsLinks ? NetMap.EndsOf(links) : [.. places];
        if (marked.Length == 0)
        {
            throw ChartErrors.NothingToDraw("position");
        }

        string counts = drawsLinks
            ? Count(marked.Length, "station") + TextLayout.Separator + Count(links.Count, "link")
            : Count(marked.Length, "place");
        var figure = new Figure(sample.Request, drawsLinks ? "Links" : "Places", counts, "");
        MapCanvas map = drawsLinks
            ? NetMap.StartMap(figure, sample.Request, [.. links])
            : new MapCanvas(figure, sample.Request, marked.Select(mark => mark.Place), []);
        DrawLinks(figure, map);
        NamedPlace[] unnamed = Array.ConvertAll(marked, mark => mark with { Name = null });
        map.DrawSign(map.Dots(marked.Length <= MostNamed ? marked : unnamed, map.Labels));
        map.AddKey(drawsLinks ? "Station" : "Place", MapCanvas.DotSign);
        foreach (NamedPlace mark in marked)
        {
            map.AddSpot(mark.Place, mark.Name ?? "Place", PlaceText.Coordinates(mark.Place));
        }

        return map.Finish();
    }

    private static string Count(int count, string noun) =>
        InvariantText.Of($"{count} {noun}{(count == 1 ? "" : "s")}");

    private void DrawLinks(Figure figure, MapCanvas map)
    {
        if (!drawsLinks)
        {
            return;
        }

        var pen = new Pen(Palette.Hues[1], 1.6);
        map.DrawOver(Svg.Layer("links", map.Lines(links.Select(link => DateLine.Trace(link.Route)), pen)));
        figure.Legend.Add("Link", pen);
        foreach (Link link in links)
        {
            GreatCircle route = link.Route;
            string reading = InvariantText.Of($"{route.LengthKm:0} km, bearing {route.AzimuthDeg:0}°");
            map.AddSpot(route.PositionAt(route.LengthKm / 3), link.Words, reading);
        }
    }
}
