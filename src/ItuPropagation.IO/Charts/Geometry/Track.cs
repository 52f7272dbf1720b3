using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>A point of a route, with the best of its results.</summary>
internal sealed record Stop(Position Place, double RouteKm, ResultRow Row);

/// <summary>Puts results along routes in order.</summary>
internal static class Track
{
    private const int LeastStops = 3;

    /// <summary>Our choice: a route, even a round trip, is at most this many times as long as it goes far.</summary>
    private const double MostWinding = 4;

    /// <summary>Whether results lie along a route: they say how far along it, or their times trace one.</summary>
    public static bool IsRoute(ResultSample sample)
    {
        if (sample.IsFilled("RouteKm"))
        {
            return true;
        }

        Placing placing = sample.Placing;
        if (sample.CountOf("TimeUtc") < LeastStops || placing.Places.Length < LeastStops)
        {
            return false;
        }

        // A grid or a list of circuits comes back to each place at every time, and a log of contacts jumps about.
        List<Stop> route = ByTime([.. sample.Rows.Select(row => new Stop(PlaceOf(placing, row), 0, row))]);
        double farthestKm = route.Max(stop => GreatCircle.Between(route[0].Place, stop.Place).LengthKm);
        return route[^1].RouteKm <= MostWinding * farthestKm;
    }

    /// <summary>The routes of some results, with the result of each point that has the best service.</summary>
    public static List<List<Stop>> Of(Placing placing, IEnumerable<ResultRow> rows, ChartValue? service)
    {
        Stop[] stops =
        [
            .. rows
                .Select(row => new Stop(PlaceOf(placing, row), row.Optional("RouteKm") ?? 0, row))
                .GroupBy(stop => (stop.Place, stop.RouteKm, stop.Row.Text("TimeUtc")))
                .Select(rivals => rivals.MaxBy(stop => Merit(stop.Row, service))!),
        ];
        return stops[0].Row.Optional("RouteKm") is null ? [ByTime(stops)] : ByDistance(stops);
    }

    public static List<Xy> Line(params IEnumerable<Stop> stops) =>
        DateLine.Join([.. stops.Select(stop => stop.Place)]);

    private static Position PlaceOf(Placing placing, ResultRow row) =>
        placing.PlaceOf(row) ?? throw new PropagationException("NoPositionInResults", "A point of the route has no position.");

    private static List<Stop> ByTime(Stop[] stops)
    {
        List<Stop> route = [];
        foreach (Stop stop in stops.OrderBy(stop => stop.Row.Text("TimeUtc"), StringComparer.Ordinal))
        {
            double km = route is [.., var last] ? last.RouteKm + GreatCircle.Between(last.Place, stop.Place).LengthKm : 0;
            route.Add(stop with { RouteKm = km });
        }

        return route;
    }

    /// <summary>If a distance comes with different places there are several routes, and each starts where the distance falls.</summary>
    private static List<List<Stop>> ByDistance(Stop[] stops)
    {
        if (stops.GroupBy(stop => stop.RouteKm, stop => stop.Place).All(places => places.Distinct().Count() == 1))
        {
            return [[.. stops.OrderBy(stop => stop.RouteKm)]];
        }

        List<List<Stop>> routes = [];
        foreach (Stop stop in stops)
        {
            if (routes.Count == 0 || stop.RouteKm <= routes[^1][^1].RouteKm)
            {
                routes.Add([]);
            }

            routes[^1].Add(stop);
        }

        return routes;
    }

    private static (double, double?, double?) Merit(ResultRow row, ChartValue? service) =>
        (-(row.Optional("Ranking") ?? 1), service is null ? null : row.Optional(service.Property), row.Optional("SnrDb"));
}
