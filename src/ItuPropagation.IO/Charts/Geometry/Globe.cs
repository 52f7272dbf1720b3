using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Precision;
using Position = ItuPropagation.Geodesy.Position;

namespace ItuPropagation.IO.Charts;

/// <summary>
/// Shapes of the globe as valid geometries of longitude and latitude, cut at the date line and rounded to about 10 cm
/// (RFC 7946, §3.1.9 and §11.2). Pictures and GeoJSON draw on the same ones.
/// </summary>
internal static class Globe
{
    public const int Decimals = 6;

    public static readonly GeometryFactory Factory = new();

    private static readonly PrecisionModel Grain = new(Math.Pow(10, Decimals));
    private static readonly Envelope Bounds = new(-180, 180, -90, 90);

    public static Geometry World => Factory.ToGeometry(Bounds);

    public static Geometry Point(Position place) => Factory.CreatePoint(Rounded(place.ToXy()));

    /// <summary>Unwrapped lines. A lone point among them is a line of no length.</summary>
    public static Geometry Lines(IEnumerable<List<Xy>> lines)
    {
        List<Geometry> parts = [];
        foreach (List<Xy> line in lines)
        {
            List<List<Xy>> pieces = DateLine.Cut(line);
            List<List<Xy>> whole = pieces.FindAll(piece => piece.Count > 1);
            foreach (List<Xy> piece in whole.DefaultIfEmpty([pieces[0][0], pieces[0][0]]))
            {
                parts.Add(Factory.CreateLineString([.. piece.Select(Rounded)]));
            }
        }

        return Factory.BuildGeometry(parts);
    }

    /// <summary>The cell around a point of a grid.</summary>
    public static Geometry Cell(Position centre, Xy stepDeg)
    {
        Coordinate low = Rounded(centre.ToXy() - (0.5 * stepDeg));
        Coordinate high = Rounded(centre.ToXy() + (0.5 * stepDeg));
        (double south, double north) = (Math.Max(-90, low.Y), Math.Min(90, high.Y));
        Polygon cell = Factory.CreatePolygon(
            [new(low.X, south), new(high.X, south), new(high.X, north), new(low.X, north), new(low.X, south)]);
        return Bounds.Covers(cell.EnvelopeInternal) ? cell : Wrap(cell);
    }

    /// <summary>The area on the left of a ring of longitudes and latitudes, which may hold one pole.</summary>
    public static Geometry Inside(IEnumerable<Xy> ring)
    {
        List<Xy> closed = DateLine.Close([.. ring.Select(point => ToXy(Rounded(point)))]);
        if (closed.Count < 4)
        {
            return Factory.CreatePolygon();
        }

        Polygon area = Factory.CreatePolygon([.. closed.Select(Rounded)]);
        return area.IsValid && Bounds.Covers(area.EnvelopeInternal) ? area : Wrap(GeometryFixer.Fix(area));
    }

    /// <summary>Cuts a valid area of the unwrapped plane at the date line, and joins the parts that then meet.</summary>
    public static Geometry Wrap(Geometry area)
    {
        area = GeometryPrecisionReducer.Reduce(Areas(area), Grain);
        Envelope extent = area.EnvelopeInternal;
        if (area.IsEmpty || Bounds.Covers(extent))
        {
            return area;
        }

        List<Geometry> parts = [];
        for (double turn = Math.Floor((extent.MinX + 180) / 360); (360 * turn) - 180 < extent.MaxX; turn++)
        {
            Geometry moved = AffineTransformation.TranslationInstance(-360 * turn, 0).Transform(area);
            parts.Add(Both(moved, World));
        }

        return Union(parts);
    }

    public static Geometry Union(IEnumerable<Geometry> areas) =>
        areas.Aggregate(
            (Geometry)Factory.CreatePolygon(), (all, area) => Overlay(all, area, SpatialFunction.Union));

    public static Geometry Both(Geometry area, Geometry other) =>
        Overlay(area, other, SpatialFunction.Intersection);

    public static Geometry Without(Geometry area, Geometry other) =>
        Overlay(area, other, SpatialFunction.Difference);

    public static IEnumerable<Polygon> Polygons(Geometry shape) =>
        PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    /// <summary>The rings of an area: outlines anticlockwise, and holes clockwise (RFC 7946, §3.1.6).</summary>
    public static IEnumerable<Xy[]> Rings(Geometry area)
    {
        foreach (Polygon polygon in Polygons(area))
        {
            yield return Turned(polygon.Shell, anticlockwise: true);
            foreach (LinearRing hole in polygon.Holes)
            {
                yield return Turned(hole, anticlockwise: false);
            }
        }
    }

    /// <summary>The edge of an area, without the cuts along the date line and the poles.</summary>
    public static IEnumerable<List<Xy>> Edges(Geometry area) =>
        Rings(area).SelectMany(ring => Polyline.Stretches(WithGapsAtCuts(ring)));

    public static Xy ToXy(Coordinate point) => new(point.X, point.Y);

    private static IEnumerable<Xy?> WithGapsAtCuts(Xy[] ring)
    {
        yield return ring[0];
        foreach ((Xy from, Xy to) in ring.Zip(ring.Skip(1)))
        {
            bool isOnDateLine = from.X == to.X && Math.Abs(to.X) == 180;
            bool isOnPole = from.Y == to.Y && Math.Abs(to.Y) == 90;
            if (isOnDateLine || isOnPole)
            {
                yield return null;
            }

            yield return to;
        }
    }

    private static Xy[] Turned(LinearRing ring, bool anticlockwise)
    {
        Xy[] points = Array.ConvertAll(ring.Coordinates, ToXy);
        if (ring.IsCCW != anticlockwise)
        {
            Array.Reverse(points);
        }

        return points;
    }

    /// <summary>An overlay also gives the lines and points at which areas only touch. They are dropped.</summary>
    private static Geometry Overlay(Geometry area, Geometry other, SpatialFunction operation) =>
        Areas(OverlayNG.Overlay(area, other, operation, Grain));

    private static Geometry Areas(Geometry shape)
    {
        Polygon[] polygons = [.. Polygons(shape)];
        return polygons.Length == 1 ? polygons[0] : Factory.CreateMultiPolygon(polygons);
    }

    private static Coordinate Rounded(Xy point) =>
        new(Math.Round(point.X, Decimals), Math.Round(point.Y, Decimals));
}
