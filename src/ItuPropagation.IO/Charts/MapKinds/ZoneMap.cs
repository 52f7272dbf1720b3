using System.Xml.Linq;
using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>A broadcast's coverage of its CIRAF zones, with one colour for the target, each quadrant or each point.</summary>
internal sealed class ZoneMap(ResultSample sample) : ValueMap(sample, SiteOf, "From")
{
    private const double MarginDeg = 8;

    private static readonly Pen ZonePen = new("#000", 1.3), QuadrantPen = new("#000", 0.5);

    protected override string Title(ChartValue value) =>
        "Coverage of the target zones: " + TextLayout.InSentence(value.Title);

    protected override MapCanvas StartMap(Figure figure, MapCase[] cases)
    {
        NamedPlace[] stations = StationsOf(cases);
        IEnumerable<Position> points = cases
            .SelectMany(item => item.Sites)
            .SelectMany(PointsOf)
            .Select(point => point.Place);
        var map = new MapCanvas(figure, Sample.Request, points, stations, MarginDeg);
        if (stations.Length > 0)
        {
            map.AddKey("Transmitter", MapCanvas.StationSign);
        }

        map.AddKey("CIRAF zone", at => Svg.Rectangle(Box.Around(at, 26, 11), null).Stroke(ZonePen));
        map.AddKey("Test point", PointSign);
        figure.AddNote(ZoneAreas.Note);
        figure.AddNote(DescribeDetail());
        return map;
    }

    protected override CaseDrawing DrawCase(MapCanvas map, MapCase item, MapColours colours, MapLabels labels)
    {
        ZonePoint[][] bySite = Array.ConvertAll(item.Sites, PointsOf);
        ZonePoint[] points = [.. bySite.SelectMany(site => site).Distinct()];
        var areas = new ZoneAreas(points);
        XElement Area(int site) => MapCanvas.Seamless(map.Fill(areas.Of(bySite[site]), null), MarkColour);
        XElement marks = Marks(colours, Area);

        IGrouping<string, ZonePoint>[] quadrants = [.. points.GroupBy(point => point.Zone)];
        IGrouping<string, ZonePoint>[] zones =
            [.. points.GroupBy(point => point.Zone.TrimEnd('N', 'S', 'E', 'W'))];
        XElement edges = Svg.Group(
            quadrants.Select(quadrant => map.Edge(areas.Of(quadrant), QuadrantPen)),
            zones.Select(zone => map.Edge(areas.Of(zone), ZonePen)));

        XElement station = map.Stations(StationsOf(item), labels);
        bool hasRoomForQuadrants = Name(map, quadrants, new MapLabels(map.View))
            .All(label => label is not null);
        XElement?[] names = Name(map, hasRoomForQuadrants ? quadrants : zones, labels);
        IEnumerable<XElement> dots = map.Signs(
            [.. points.Select(point => new NamedPlace(point.Place, null))], PointSign);

        IEnumerable<(int, Xy)> spots = bySite.SelectMany(
            (own, site) => own.SelectMany(point => map.View.Locate(point.Place)).Select(at => (site, at)));
        var layout = new SiteLayout(null, Array.ConvertAll(bySite, Describe), spots);
        return new CaseDrawing(marks, edges, Svg.Group(dots, Svg.Layer("zones", names), station), layout);
    }

    private static Site? SiteOf(ResultRow row) => new Site(default, TestPoints: ZoneAreas.TextOf(row));

    private static ZonePoint[] PointsOf(Site site) => ZoneAreas.Parse(site.TestPoints);

    private static XElement PointSign(Xy at) =>
        Svg.Circle(at, 1.6, Svg.Paper, "#000").Set(("stroke-width", 0.6));

    private static string Describe(ZonePoint[] points)
    {
        if (points is [var only])
        {
            return $"Zone {only.Zone}, {PlaceText.Coordinates(only.Place)}";
        }

        return points.All(point => point.Zone == points[0].Zone) ? $"Zone {points[0].Zone}" : "The whole target";
    }

    /// <summary>Each name goes in the middle of its points, or else on one of them.</summary>
    private static XElement?[] Name(MapCanvas map, IGrouping<string, ZonePoint>[] groups, MapLabels labels) => Array.ConvertAll(
        groups,
        group =>
        {
            Position[] places = [.. group.Select(point => point.Place)];
            IEnumerable<Xy> choices = places
                .Prepend(LocalPlane.Amid(places).Centre)
                .SelectMany(map.View.Locate);
            return labels.Over(choices, group.Key, LabelStyle.Strong);
        });

    /// <summary>What one colour stands for, where it is more than a point.</summary>
    private string? DescribeDetail()
    {
        if (Sample.IsFilled("To") || Sample.First.Optional("LocationPercent") is not { } percent)
        {
            return null;
        }

        string part = Sample.IsFilled("Zone") ? "each quadrant" : "the whole target";
        return $"One figure for {part}: that which {TextLayout.Short(percent)} % of its points reach";
    }
}
