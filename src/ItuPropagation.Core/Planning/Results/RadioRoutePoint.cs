using ItuPropagation.Times;

namespace ItuPropagation.Planning;

/// <summary>Where a ship or an aircraft is at one time.</summary>
public sealed record RadioRoutePoint
{
    private readonly Geodesy.Position position;

    internal RadioRoutePoint(
        Geodesy.Position position, DateTime timeUtc, double routeKm, double courseDeg, double speedMPerS, int? waypointNumber)
    {
        (this.position, TimeUtc, RouteKm) = (position, Period.Iso(timeUtc), routeKm);
        (CourseDeg, SpeedMPerS, WaypointNumber) = (courseDeg, speedMPerS, waypointNumber);
    }

    /// <summary>The time, as in 2026-07-01T17:24:10Z.</summary>
    public string TimeUtc { get; }

    /// <summary>The position.</summary>
    public string Position => position.ToString();

    /// <summary>The same, under the name by which a circuit takes its transmitter.</summary>
    public string From => Position;

    /// <summary>The latitude, in degrees north.</summary>
    public double Latitude => position.LatitudeDeg;

    /// <summary>The longitude, in degrees east.</summary>
    public double Longitude => position.LongitudeDeg;

    /// <summary>The distance from the start, along the route.</summary>
    public double RouteKm { get; }

    /// <summary>The course, clockwise from true north.</summary>
    public double CourseDeg { get; }

    /// <summary>The speed over the ground.</summary>
    public double SpeedMPerS { get; }

    /// <summary>1 for the start, 2 for the next waypoint, and so on; null between them.</summary>
    public int? WaypointNumber { get; }
}
