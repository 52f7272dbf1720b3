using ItuPropagation.Geodesy;

namespace ItuPropagation.LfMf;

/// <summary>Where a night path lies.</summary>
internal sealed class NightPath
{
    /// <summary>A longer path is taken as two halves.</summary>
    private const double LongestWholeKm = 3000;

    /// <summary>From this length on, the time is that at a point near a terminal and not at the middle.</summary>
    private const double ShortestTwoPointKm = 2000, ControlPointKm = 750;

    private readonly Position? from;
    private readonly SkywaveRegion? region;

    public NightPath(NightLink link, double distanceKm)
        : this(link.From, link.AzimuthDeg, distanceKm, link.GeomagneticLatitudeDeg, link.Region)
    {
    }

    /// <summary>A route whose ends are both known, on the sphere of <see cref="NightFormulas.EarthRadiusKm"/>.</summary>
    public NightPath(GreatCircle route)
    {
        (Route, DistanceKm) = (route, route.LengthKm);
        Midpoint = PointAt(DistanceKm / 2);
        LatitudeDeg = NightFormulas.GeomagneticLatitudeDeg(Midpoint.Value);
    }

    private NightPath(Position? from, double? azimuthDeg, double distanceKm, double latitudeDeg, SkywaveRegion? region)
    {
        (this.from, this.region, DistanceKm) = (from, region, distanceKm);
        Route = from is { } start && azimuthDeg is { } bearingDeg ? new GreatCircle(start, bearingDeg, distanceKm, NightFormulas.EarthRadiusKm) : null;
        Midpoint = from is null ? null : PointAt(distanceKm / 2);
        LatitudeDeg = Midpoint is { } middle ? NightFormulas.GeomagneticLatitudeDeg(middle) : latitudeDeg;
    }

    public double DistanceKm { get; }

    /// <summary>Null unless both the start and the direction are known.</summary>
    public GreatCircle? Route { get; }

    public Direction? Midpoint { get; }

    /// <summary>The geomagnetic latitude of the midpoint.</summary>
    public double LatitudeDeg { get; }

    public SkywaveRegion Region => region ?? (Midpoint is { } point ? NightMethod.RegionOf(point) : SkywaveRegion.Other);

    /// <summary>The points whose sunset and sunrise set the hourly loss, on a path that has a place.</summary>
    public Direction[] ControlPoints => DistanceKm < ShortestTwoPointKm ? [PointAt(DistanceKm / 2)] : [PointAt(ControlPointKm), PointAt(DistanceKm - ControlPointKm)];

    /// <summary>A function of geomagnetic latitude at the midpoint, or for a long path its mean at the middles of the halves.</summary>
    public double MeanOverHalves(Func<double, double> ofLatitude)
    {
        double At(double share) => ofLatitude(NightFormulas.GeomagneticLatitudeDeg(PointAt(share * DistanceKm)));
        return Route is not null && DistanceKm > LongestWholeKm ? (At(0.25) + At(0.75)) / 2 : ofLatitude(LatitudeDeg);
    }

    private Direction PointAt(double distanceKm) => Route?.DirectionAt(distanceKm) ?? Direction.Of(from!.Value);
}
