using ItuPropagation.Geodesy;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using Position = ItuPropagation.Geodesy.Position;

namespace ItuPropagation.IO.Charts;

/// <summary>
/// The azimuthal equidistant plane about a centre, in kilometres east and north. Bearings and distances from the centre
/// are true in it, and neither a pole nor the date line breaks a shape.
/// </summary>
internal sealed class LocalPlane(Position centre)
{
    public const double AntipodeKm = Math.PI * Earth.RadiusKm;

    private const double LongestEdgeKm = 100;

    private readonly Direction up = Direction.Of(centre);
    private readonly Direction north = new GreatCircle(centre, 0, 0).Heading;
    private readonly Direction east = new GreatCircle(centre, 90, 0).Heading;

    public Position Centre => centre;

    /// <summary>The plane about the middle of some places.</summary>
    public static LocalPlane Amid(IEnumerable<Position> places) =>
        new(places.Select(Direction.Of).Aggregate((sum, place) => sum + place).ToPosition());

    /// <summary>The point at a bearing and a distance from the centre.</summary>
    public static Xy Polar(double azimuthDeg, double distanceKm)
    {
        (double sin, double cos) = double.SinCosPi(azimuthDeg / 180);
        return new Xy(distanceKm * sin, distanceKm * cos);
    }

    public Xy ToPlane(Xy degrees)
    {
        var place = Direction.Of(degrees.Y, degrees.X);
        var across = new Xy(place.Dot(east), place.Dot(north));
        double distanceKm = Earth.RadiusKm * Math.Atan2(across.Length, place.Dot(up));
        return across.Length == 0 ? new Xy(0, distanceKm) : distanceKm / across.Length * across;
    }

    public Position ToPosition(Xy km)
    {
        double azimuthDeg = double.RadiansToDegrees(Math.Atan2(km.X, km.Y));
        return new GreatCircle(centre, azimuthDeg, km.Length).PositionAt(km.Length);
    }

    /// <summary>All that lies within a distance of the centre.</summary>
    public Geometry Disc(double radiusKm) =>
        Inside([.. Enumerable.Range(0, 361).Select(i => Polar(-i, radiusKm))]);

    /// <summary>An area of this plane as one of the globe.</summary>
    public Geometry ToGlobe(Geometry area) => Globe.Union(Globe.Polygons(area).Select(ToGlobe));

    /// <summary>Areas that adjoin, as one. Each is grown a little, which closes the hairlines between them.</summary>
    public Geometry ToGlobe(IEnumerable<Geometry> areas)
    {
        const double GrowthKm = 0.01;
        Geometry[] grown = [.. areas.Select(area => area.Buffer(GrowthKm, quadrantSegments: 1))];
        return ToGlobe(OverlayNGRobust.Union(grown));
    }

    private Geometry ToGlobe(Polygon polygon)
    {
        Xy[][] rings = [.. Globe.Rings(polygon)];
        IEnumerable<Geometry> holes = rings.Skip(1).Select(hole => Inside([.. Enumerable.Reverse(hole)]));
        return holes.Aggregate(Inside(rings[0]), Globe.Without);
    }

    /// <summary>The area within a closed, anticlockwise ring of this plane.</summary>
    private Geometry Inside(Xy[] ring)
    {
        List<Xy> points = [];
        foreach ((Xy from, Xy to) in ring.Zip(ring.Skip(1)))
        {
            int steps = 1 + (int)((to - from).Length / LongestEdgeKm);
            points.AddRange(DateLine.Trace(share => ToPosition(Xy.Lerp(from, to, share)), steps).SkipLast(1));
        }

        bool holdsNorthPole = Polyline.Encloses(ring, ToPlane(new Xy(0, 90)));
        bool holdsSouthPole = Polyline.Encloses(ring, ToPlane(new Xy(0, -90)));
        if (holdsNorthPole && holdsSouthPole)
        {
            return Globe.Without(Globe.World, Globe.Inside(Enumerable.Reverse(points)));
        }

        return Globe.Inside(points);
    }
}
