using System.Runtime.CompilerServices;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Geodesy;

/// <summary>A route along a great circle of a sphere.</summary>
internal sealed class GreatCircle
{
    /// <summary>Ends within about 6 m of each other, or of being opposite, fix no route.</summary>
    private const double DegenerateAngleRad = 1e-6;

    private readonly double radiusKm;

    /// <summary>The route that leaves a position on a bearing, clockwise from north.</summary>
    public GreatCircle(Position from, double azimuthDeg, double lengthKm, double radiusKm = Earth.RadiusKm)
    {
        (this.radiusKm, LengthKm, AzimuthDeg) = (radiusKm, lengthKm, Numeric.Mod(azimuthDeg, 360));
        (Start, Direction north, Direction east) = Frame(from);
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(azimuthDeg));
        Heading = cos * north + sin * east;
    }

    public double LengthKm { get; }

    public double AzimuthDeg { get; }

    public Direction Start { get; }

    /// <summary>The unit vector along the route at its start.</summary>
    public Direction Heading { get; }

    /// <summary>Whether the ends coincide or are opposite, so that every route joins them. The one taken starts northward.</summary>
    public bool IsArbitrary => Math.Abs(Math.Sin(LengthKm / radiusKm)) < DegenerateAngleRad;

    public static GreatCircle Between(Position from, Position to, bool longPath = false, double radiusKm = Earth.RadiusKm)
    {
        (Direction up, Direction north, Direction east) = Frame(from);
        Direction target = Direction.Of(to);
        double northward = target.Dot(north), eastward = target.Dot(east);
        double sinAngle = Math.Sqrt(northward * northward + eastward * eastward);
        double angleRad = from == to ? 0 : Math.Atan2(sinAngle, target.Dot(up));
        double azimuthDeg = sinAngle < DegenerateAngleRad / 1000 ? 0 : double.RadiansToDegrees(Math.Atan2(eastward, northward));
        return longPath
            ? new GreatCircle(from, azimuthDeg + 180, (Math.Tau - angleRad) * radiusKm, radiusKm)
            : new GreatCircle(from, azimuthDeg, angleRad * radiusKm, radiusKm);
    }

    public Direction DirectionAt(double distanceKm)
    {
        (double sin, double cos) = Math.SinCos(distanceKm / radiusKm);
        return cos * Start + sin * Heading;
    }

    /// <summary>The same for a distance in each lane.</summary>
    [MethodImpl(Compile.Hot)]
    public (V X, V Y, V Z) DirectionsAt(V distancesKm)
    {
        (V sin, V cos) = Lanes.SinCos(distancesKm * (1 / radiusKm));
        return (cos * Start.X + sin * Heading.X, cos * Start.Y + sin * Heading.Y, cos * Start.Z + sin * Heading.Z);
    }

    [MethodImpl(Compile.Inline)]
    public PointLanes PointsAt(V distancesKm)
    {
        (V x, V y, V z) = DirectionsAt(distancesKm);
        return new PointLanes(x, y, z);
    }

    public Position PositionAt(double distanceKm) => DirectionAt(distanceKm).ToPosition();

    /// <summary>The bearing of the route where it passes a point, clockwise from north.</summary>
    public double AzimuthDegAt(double distanceKm)
    {
        (double sin, double cos) = Math.SinCos(distanceKm / radiusKm);
        Direction point = cos * Start + sin * Heading, along = cos * Heading + -sin * Start;
        return Numeric.Mod(double.RadiansToDegrees(Math.Atan2(point.X * along.Y - point.Y * along.X, along.Z)), 360);
    }

    private static (Direction Up, Direction North, Direction East) Frame(Position position)
    {
        (double sinLat, double cosLat) = Math.SinCos(double.DegreesToRadians(position.LatitudeDeg));
        (double sinLon, double cosLon) = Math.SinCos(double.DegreesToRadians(position.LongitudeDeg));
        return (new(cosLat * cosLon, cosLat * sinLon, sinLat), new(-sinLat * cosLon, -sinLat * sinLon, cosLat), new(-sinLon, cosLon, 0));
    }
}
