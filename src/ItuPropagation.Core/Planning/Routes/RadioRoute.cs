using ItuPropagation.Geodesy;

namespace ItuPropagation.Planning;

/// <summary>A voyage or a flight along great circles between waypoints, at one speed.</summary>
internal sealed class RadioRoute
{
    private const int MostPoints = 100_000;
    private const double FastestMPerS = 10_000, LongestHours = 24 * 3660;

    /// <summary>Positions are given to about 10 m.</summary>
    private const int Decimals = 4;

    /// <summary>A regular point this near a waypoint would repeat it.</summary>
    private const double SameTimeHours = 1.0 / 3600;

    private readonly Position[] waypoints;
    private readonly GreatCircle[] legs;
    private readonly double speedMPerS;

    public RadioRoute(Position[] waypoints, double speedMPerS)
    {
        // A waypoint that repeats the one before it makes no leg.
        this.waypoints = [.. waypoints.Where((waypoint, i) => i == 0 || waypoint != waypoints[i - 1])];
        if (this.waypoints.Length < 2)
        {
            throw new PropagationException(
                "EmptyRoute", $"A route needs two different waypoints or more, and this has {this.waypoints.Length}.");
        }

        this.speedMPerS = Check.InRange(Check.Positive(speedMPerS, "Speed", "m/s"), 0, FastestMPerS, "Speed", "m/s");
        legs = [.. this.waypoints.Zip(this.waypoints.Skip(1), (from, to) => GreatCircle.Between(from, to))];
        if (Array.FindIndex(legs, leg => leg.IsArbitrary && leg.LengthKm > 1) is >= 0 and var opposite)
        {
            throw new PropagationException(
                "AntipodalLeg",
                $"{this.waypoints[opposite]} and {this.waypoints[opposite + 1]} are opposite each other, so any route joins them. Add a waypoint between.");
        }

        Check.InRange(DurationHours, 0, LongestHours, "RouteDuration", "h", "Is the speed's unit right?");
    }

    public double DurationHours => legs.Sum(leg => leg.LengthKm) / SpeedKmPerHour;

    private double SpeedKmPerHour => 3.6 * speedMPerS;

    /// <summary>Each waypoint, and a point at each whole number of intervals after the departure.</summary>
    public List<RadioRoutePoint> Points(DateTime departureUtc, double intervalHours)
    {
        Check.InRange(Math.Ceiling(DurationHours / intervalHours), 0, MostPoints, "RoutePointCount", "", "Take a longer -Interval.");
        var points = new List<RadioRoutePoint>();
        void Add(Position position, double hours, double courseDeg, int? waypointNumber) => points.Add(new RadioRoutePoint(
            position, departureUtc.AddSeconds(Math.Round(3600 * hours)), hours * SpeedKmPerHour, courseDeg, speedMPerS, waypointNumber));

        double startHours = 0;
        foreach ((int index, GreatCircle leg) in legs.Index())
        {
            Add(waypoints[index], startHours, leg.AzimuthDeg, index + 1);
            double endHours = startHours + leg.LengthKm / SpeedKmPerHour;
            double firstStep = Math.Floor((startHours + SameTimeHours) / intervalHours) + 1;
            for (double step = firstStep; step * intervalHours < endHours - SameTimeHours; step++)
            {
                double alongKm = (step * intervalHours - startHours) * SpeedKmPerHour;
                Add(Rounded(leg.PositionAt(alongKm)), step * intervalHours, leg.AzimuthDegAt(alongKm), null);
            }

            startHours = endHours;
        }

        Add(waypoints[^1], startHours, legs[^1].AzimuthDegAt(legs[^1].LengthKm), waypoints.Length);
        return points;
    }

    private static Position Rounded(Position position) =>
        new(Math.Round(position.LatitudeDeg, Decimals), Math.Round(position.LongitudeDeg, Decimals));
}
