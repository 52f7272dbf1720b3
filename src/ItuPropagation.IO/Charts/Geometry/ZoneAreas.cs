using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using Position = ItuPropagation.Geodesy.Position;

namespace ItuPropagation.IO.Charts;

/// <summary>A CIRAF test point, and its zone with the quadrant.</summary>
internal sealed record ZonePoint(string Zone, Position Place);

/// <summary>
/// Areas for a target's test points: each gets what is nearer to it than to another, out to about their spacing.
/// ITU publishes the points, and we have no file of the zones' true boundaries.
/// </summary>
internal sealed class ZoneAreas
{
    public const string Note =
        "Zones are drawn around their CIRAF test points, not by their official boundaries";

    /// <summary>Our choice: the reach of a point, as a share of the usual distance to its neighbour and at the ends.</summary>
    private const double ReachShare = 0.65, LeastReachKm = 120, MostReachKm = 900, LoneReachKm = 300;

    private readonly LocalPlane plane;
    private readonly Dictionary<Position, Geometry> cells = [];

    public ZoneAreas(IEnumerable<ZonePoint> points)
    {
        Position[] places = [.. points.Select(point => point.Place).Distinct()];
        plane = LocalPlane.Amid(places);
        Coordinate[] sites = Array.ConvertAll(places, ToCoordinate);
        double reachKm = ReachKm(sites);

        // Growing the points too far and shrinking them back fills the gaps between their discs.
        Geometry globe = Globe.Factory.CreatePoint(new Coordinate(0, 0)).Buffer(0.99 * LocalPlane.AntipodeKm);
        Geometry grown = Globe.Factory.CreateMultiPointFromCoords(sites).Buffer(2.2 * reachKm);
        Geometry outline = grown.Buffer(-1.2 * reachKm).Intersection(globe);
        if (sites.Length == 1)
        {
            cells[places[0]] = outline;
            return;
        }

        var voronoi = new VoronoiDiagramBuilder { ClipEnvelope = grown.EnvelopeInternal, Tolerance = 1e-6 };
        voronoi.SetSites(sites);
        Geometry[] diagram = voronoi.GetDiagram(Globe.Factory).Geometries;
        foreach ((Position place, Coordinate site) in places.Zip(sites))
        {
            Geometry cell = diagram.MinBy(candidate => site.Distance((Coordinate)candidate.UserData))!;
            cells[place] = Globe.Both(cell.ConvexHull(), outline);
        }
    }

    /// <summary>A result's points as text: <c>27N: 55,-4 53,-8; 27S: 47,2</c>. Null if it names none.</summary>
    public static string? TextOf(ResultRow row)
    {
        if (row.Text("TestPoints") is { } text)
        {
            return text;
        }

        return row.Text("To") is null ? null : InvariantText.Of($"{row.Text("Zone")}: {Bare(row.Place("To")!.Value)}");
    }

    public static ZonePoint[] Parse(string? text)
    {
        List<ZonePoint> points = [];
        foreach (string zone in (text ?? "").Split(';'))
        {
            int colon = zone.LastIndexOf(':');
            string name = zone[..Math.Max(0, colon)].Trim();
            string[] places = zone[(colon + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            points.AddRange(places.Select(place => new ZonePoint(name, Position.Parse(place))));
        }

        return points.Count > 0 ? [.. points] : throw new PropagationException(
            "NoPositionInResults",
            "These results do not say where their zones are. Keep TestPoints, or use Get-HfServiceCoverage -Detail Point.");
    }

    /// <summary>The area of some of the points.</summary>
    public Geometry Of(IEnumerable<ZonePoint> points)
    {
        Geometry[] parts = [.. points.Select(point => cells[point.Place])];
        return parts is [var only] ? plane.ToGlobe(only) : plane.ToGlobe(parts);
    }

    private static Position Bare(Position place) => new(place.LatitudeDeg, place.LongitudeDeg);

    private static double ReachKm(Coordinate[] sites)
    {
        if (sites.Length == 1)
        {
            return LoneReachKm;
        }

        double NearestKm(int index) => sites.Where((_, other) => other != index).Min(sites[index].Distance);
        double[] gapsKm = [.. Enumerable.Range(0, sites.Length).Select(NearestKm).Order()];
        return Math.Clamp(ReachShare * gapsKm[gapsKm.Length / 2], LeastReachKm, MostReachKm);
    }

    private Coordinate ToCoordinate(Position place)
    {
        Xy km = plane.ToPlane(place.ToXy());
        return new Coordinate(km.X, km.Y);
    }
}
