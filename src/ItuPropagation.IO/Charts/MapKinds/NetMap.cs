using System.Xml.Linq;
using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>A net's links as great circles, coloured by a value. Two directions share a line, each from its transmitter.</summary>
internal sealed class NetMap(ResultSample sample) : ValueMap(sample, SiteOf, null)
{
    private const int SpotsPerLink = 12, MostLabelledLinks = 20;

    /// <summary>It lies under each link's colour, and is all that shows of a link that has none.</summary>
    private static readonly Pen ClosedPen = new(Svg.FaintInk, 1, "3 3");

    /// <summary>The map of some links: plain lines, unless the results have a value.</summary>
    public static Chart For(ResultSample sample)
    {
        bool asksForValue = sample.Request.Value is not null || sample.Request.Levels is not null;
        return asksForValue || sample.Values(sample.Kind.Values).Any() ? new NetMap(sample) : new PlaceMap(sample);
    }

    /// <summary>Starts the map that holds some links. It is centred on their hub, if they have one.</summary>
    public static MapCanvas StartMap(Figure figure, ChartRequest request, Link[] links)
    {
        bool IsHub(NamedPlace station) => links.All(link => link.From == station || link.To == station);
        IEnumerable<Xy> along = links.SelectMany(link => DateLine.Trace(link.Route));
        return new MapCanvas(
            figure, request, along.Select(DateLine.ToPosition), Array.FindAll(EndsOf(links), IsHub));
    }

    public static NamedPlace[] EndsOf(IEnumerable<Link> links) =>
        [.. links.SelectMany(link => new[] { link.From, link.To }).Distinct()];

    protected override string Title(ChartValue value) => "Links: " + TextLayout.InSentence(value.Title);

    protected override MapCanvas StartMap(Figure figure, MapCase[] cases)
    {
        Link[] links = [.. cases.SelectMany(item => item.Sites).Select(site => site.Link!).Distinct()];
        MapCanvas map = StartMap(figure, Sample.Request, links);
        map.AddKey("Station", MapCanvas.DotSign);
        map.AddKey("Link with no service", ClosedPen);
        if (links.Select(Reverse).Intersect(links).Any())
        {
            figure.AddNote("Each half of a line shows the direction that leaves its station");
        }

        return map;
    }

    protected override CaseDrawing DrawCase(MapCanvas map, MapCase item, MapColours colours, MapLabels labels)
    {
        Link[] links = Array.ConvertAll(item.Sites, site => site.Link!);
        HashSet<Link> answered = [.. links.Select(Reverse)];
        GreatCircle[] routes = Array.ConvertAll(
            links, link => answered.Contains(link) ? FirstHalf(link) : link.Route);
        var pen = new Pen(MarkColour, links.Length > 100 ? 2 : 4.5);
        XElement lines = Svg.Group(
            map.Lines(routes.Select(DateLine.Trace), ClosedPen),
            Marks(colours, site => map.Lines([DateLine.Trace(routes[site])], pen)));

        NamedPlace[] stations = EndsOf(links);
        XElement signs = Svg.Group(map.Dots(stations, labels));

        // A page gives the values under the pointer, and a file writes them on the lines.
        if (!Sample.Request.IsPage && links.Length <= MostLabelledLinks)
        {
            ChartValue value = Values.Quantities[0];
            signs.Add(routes.Select((route, site) => Label(map, route, colours.Words(site, value), labels)));
        }

        IEnumerable<(int, Xy)> spots = routes.SelectMany(
            (route, site) => SpotsAlong(map, route).Select(at => (site, at)));
        var layout = new SiteLayout(null, Array.ConvertAll(links, link => link.Words), spots);
        return new CaseDrawing(null, lines, signs, layout);
    }

    private static Site? SiteOf(ResultRow row) =>
        Link.Of(row) is { } link ? new Site(link.To.Place, Link: link) : null;

    private static Link Reverse(Link link) => link with { From = link.To, To = link.From };

    private static GreatCircle FirstHalf(Link link) =>
        new(link.From.Place, link.Route.AzimuthDeg, link.Route.LengthKm / 2);

    private static XElement? Label(MapCanvas map, GreatCircle route, string? words, MapLabels labels)
    {
        double[] shares = [0.6, 0.75, 0.45, 0.9];
        IEnumerable<Xy> choices = shares.SelectMany(
            share => map.View.Locate(route.PositionAt(share * route.LengthKm)));
        return words is null ? null : labels.Over(choices, words, LabelStyle.Value);
    }

    private static IEnumerable<Xy> SpotsAlong(MapCanvas map, GreatCircle route) => Enumerable
        .Range(0, SpotsPerLink)
        .SelectMany(i => map.View.Locate(route.PositionAt(route.LengthKm * (i + 0.5) / SpotsPerLink)));
}
