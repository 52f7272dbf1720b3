using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Jobs;

/// <summary>
/// The points of an area of VOACAP. X runs east and Y north: either in degrees of longitude and latitude, or in km on
/// a map that keeps distances and bearings from its centre.
/// </summary>
internal sealed record AreaGrid(
    Position Centre, (double Min, double Max) X, (double Min, double Max) Y, int Columns, int Rows, bool InDegrees)
{
    public const int MostPointsOnSide = 1000;

    private const double RadiusKm = 6370, FarthestKm = 40_000;

    /// <summary>What is wrong with it, if anything.</summary>
    public string? Fault
    {
        get
        {
            if (Columns is < 2 or > MostPointsOnSide || Rows is < 2 or > MostPointsOnSide)
            {
                return InvariantText.Of($"the grid has {Columns} by {Rows} points. "
                    + $"Each side must have from 2 to {MostPointsOnSide:N0}");
            }

            double widest = Math.Max(Math.Abs(X.Min), Math.Abs(X.Max));
            double tallest = Math.Max(Math.Abs(Y.Min), Math.Abs(Y.Max));
            if (InDegrees && (widest > 720 || tallest > 90))
            {
                return "the grid is of type 1, in degrees, but the area's limits are no longitudes and latitudes";
            }

            return Math.Max(widest, tallest) > FarthestKm
                ? InvariantText.Of($"the area reaches past {FarthestKm:N0} km")
                : null;
        }
    }

    /// <summary>From the south-west corner, with X varying fastest.</summary>
    public IEnumerable<Position> Points() =>
        from row in Enumerable.Range(0, Rows)
        from column in Enumerable.Range(0, Columns)
        select At(double.Lerp(X.Min, X.Max, column / (Columns - 1.0)), double.Lerp(Y.Min, Y.Max, row / (Rows - 1.0)));

    /// <summary>A longitude from -180 to 180.</summary>
    public static double Wrapped(double longitudeDeg) =>
        Math.Abs(longitudeDeg) <= 180 ? longitudeDeg : Math.Round(Numeric.Mod(longitudeDeg + 180, 360) - 180, 10);

    private Position At(double x, double y)
    {
        if (InDegrees)
        {
            return new Position(Math.Round(y, 4), Wrapped(Math.Round(x, 4)));
        }

        double distanceKm = double.Hypot(x, y);
        double bearingDeg = double.RadiansToDegrees(Math.Atan2(x, y));
        Position place = new GreatCircle(Centre, bearingDeg, distanceKm, RadiusKm).PositionAt(distanceKm);
        return new Position(Math.Round(place.LatitudeDeg, 4), Math.Round(place.LongitudeDeg, 4));
    }
}
