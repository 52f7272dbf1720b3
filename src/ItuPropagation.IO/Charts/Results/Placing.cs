using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>Where results lie: which property holds the place that moves, and which the station that stays.</summary>
internal sealed class Placing
{
    /// <summary>A station's coverage has at least this many places. With fewer for each station it is a net.</summary>
    private const int LeastPlacesPerStation = 3;

    /// <summary>Places within this angle of each other, as the station sees them, lie along one path.</summary>
    private const double WidestPathDeg = 10;

    /// <summary>Of those that take the most values, the first is the place.</summary>
    private static readonly string[] Properties = ["Latitude", "Position", "To", "From"];

    public Placing(IReadOnlyList<ResultRow> rows)
    {
        Dictionary<string, Position[]> found = Properties.ToDictionary(
            name => name, name => Distinct(rows, name));
        PlaceProperty = Properties.Where(name => Has(rows[0], name)).MaxBy(name => found[name].Length);
        if (found["Latitude"].Length > 1)
        {
            PlaceProperty = "Latitude";
        }

        IsReceive =
            rows[0].Text("Coverage") == "Receive" || found["From"].Length > Math.Max(1, found["To"].Length);
        string end = IsReceive ? "To" : "From";
        StationProperty = end != PlaceProperty && found[end].Length > 0 ? end : null;
        Places = PlaceProperty is null ? [] : found[PlaceProperty];
        Stations = StationProperty is null ? [] : found[StationProperty];

        bool hasFewPlaces = Stations.Length > 1 && Places.Length < LeastPlacesPerStation * Stations.Length;
        IsNet = PlaceProperty is "To" or "From" && (hasFewPlaces || rows[0].Text("FromName") is not null);
    }

    public string? PlaceProperty { get; }

    public string? StationProperty { get; }

    /// <summary>Whether the places transmit and the station receives.</summary>
    public bool IsReceive { get; }

    public Position[] Places { get; }

    public Position[] Stations { get; }

    /// <summary>Whether the results are links between stations, and not a station's coverage.</summary>
    public bool IsNet { get; }

    /// <summary>Whether the places fill a regular grid.</summary>
    public bool IsGrid => Lattice.Fit(Places, null) is not null;

    /// <summary>Whether the places lie in different directions from a station, so that distance alone does not order them.</summary>
    public bool IsSpread
    {
        get
        {
            if (Places.Length < 2)
            {
                return false;
            }

            Position origin = Stations is [var station] ? station : Places[0];
            double[] bearingsDeg =
                [.. Places.Where(place => place != origin).Select(place => BearingDeg(origin, place))];
            (double first, double last) = DateLine.Span(bearingsDeg);
            return last - first > WidestPathDeg;
        }
    }

    public static bool HasPlace(ResultRow row) => Properties.Any(name => Has(row, name));

    public Position? PlaceOf(ResultRow row) => PlaceProperty is null ? null : row.Place(PlaceProperty);

    private static bool Has(ResultRow row, string name) =>
        row.Has(name) && (name != "Latitude" || row.Has("Longitude"));

    private static double BearingDeg(Position from, Position to) => GreatCircle.Between(from, to).AzimuthDeg;

    private static Position[] Distinct(IReadOnlyList<ResultRow> rows, string name)
    {
        if (!Has(rows[0], name))
        {
            return [];
        }

        try
        {
            IEnumerable<ResultRow> different =
                name == "Latitude" ? rows : rows.DistinctBy(row => row.Text(name));
            return [.. different.Select(row => row.Place(name)).OfType<Position>().Distinct()];
        }
        catch (PropagationException)
        {
            // A user's column of that name need hold no places. A map that does need it reports the fault when it reads it.
            return [];
        }
    }
}
