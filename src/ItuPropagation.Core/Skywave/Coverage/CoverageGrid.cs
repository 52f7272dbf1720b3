using ItuPropagation.Geodesy;

namespace ItuPropagation.Skywave;

/// <summary>The points of a region, from south to north and within a row from west to east. None comes twice in a row.</summary>
internal sealed class CoverageGrid
{
    public const double UsualStepDeg = 5;

    /// <summary>Our choice: a radius of so many steps gives 700 points or more, which make a map.</summary>
    private const double LeastStepsInRadius = 15;

    /// <summary>Near a pole the columns crowd together, and this many points are enough however few the rows are.</summary>
    private const double EnoughPoints = 10_000;

    /// <summary>Keeps a last step that rounding has made a hair too long.</summary>
    private const double Slack = 1e-9;

    /// <summary>Each divides 360°, so that the grid goes on evenly over the date line.</summary>
    private static readonly double[] RoundStepsDeg =
        [UsualStepDeg, 3, 2, 1, 0.5, 0.25, 0.2, 0.1, 0.05, 0.025, 0.01, 0.005, 0.002, 0.001];

    private readonly List<Row> rows = [];

    private CoverageGrid(double stepDeg) => StepDeg = Check.InRange(stepDeg, 0.001, 90, "Step", "degrees");

    public double StepDeg { get; }

    public long Count => rows.Sum(row => (long)row.Count);

    public IEnumerable<Position> Points => rows.SelectMany(row => Enumerable.Range(0, row.Count).Select(column =>
    {
        double longitudeDeg = Math.Round(row.WestDeg + column * StepDeg, 9);
        return new Position(row.LatitudeDeg, longitudeDeg > 180 ? Math.Round(longitudeDeg - 360, 9) : longitudeDeg);
    }));

    /// <summary>The points of a world row. 180° E is left out, being 180° W.</summary>
    private int ColumnsRoundWorld => (int)Math.Ceiling(360 / StepDeg - Slack);

    /// <summary>Steps from the south-west corner. A west edge that lies east of the east edge takes in the date line.</summary>
    public static CoverageGrid Rectangle(double southDeg, double northDeg, double westDeg, double eastDeg, double stepDeg)
    {
        var grid = new CoverageGrid(stepDeg);
        Check.InRange(southDeg, -90, 90, "South", "degrees");
        Check.InRange(northDeg, southDeg, 90, "North", "degrees");
        double widthDeg = Check.InRange(eastDeg, -180, 180, "East", "degrees") - Check.InRange(westDeg, -180, 180, "West", "degrees");
        int columns = Math.Min(grid.Steps(widthDeg < 0 ? widthDeg + 360 : widthDeg) + 1, grid.ColumnsRoundWorld);
        grid.rows.AddRange(grid.Latitudes(southDeg, northDeg).Select(latitudeDeg => new Row(latitudeDeg, westDeg, columns)));
        return grid;
    }

    /// <summary>A circle on the coarsest round grid that has enough points in it for a map.</summary>
    public static CoverageGrid Circle(Position centre, double radiusKm)
    {
        double radiusDeg = double.RadiansToDegrees(radiusKm / Earth.RadiusKm);
        bool IsFineEnough(double stepDeg) =>
            radiusDeg >= LeastStepsInRadius * stepDeg || Within(centre, radiusKm, stepDeg).Count >= EnoughPoints;
        return Circle(centre, radiusKm, RoundStepsDeg.FirstOrDefault(IsFineEnough, RoundStepsDeg[^1]));
    }

    /// <summary>Those points of the world's grid that lie within a distance of a centre.</summary>
    public static CoverageGrid Circle(Position centre, double radiusKm, double stepDeg)
    {
        CoverageGrid grid = Within(centre, radiusKm, stepDeg);
        if (grid.rows.Count == 0)
        {
            throw new PropagationException(
                "EmptyRegion", $"No point of a {stepDeg}° grid lies within {radiusKm} km of {centre}. Take a smaller -Step.");
        }

        return grid;
    }

    private static CoverageGrid Within(Position centre, double radiusKm, double stepDeg)
    {
        var grid = new CoverageGrid(stepDeg);
        double cosRadius = Math.Cos(Math.Min(Check.Positive(radiusKm, "Radius", "km") / Earth.RadiusKm, Math.PI));
        (double sinCentre, double cosCentre) = Math.SinCos(double.DegreesToRadians(centre.LatitudeDeg));
        foreach (double latitudeDeg in grid.Latitudes(-90, 90))
        {
            // The law of cosines gives how far east and west of the centre the circle reaches at this latitude.
            (double sin, double cos) = Math.SinCos(double.DegreesToRadians(latitudeDeg));
            double cosReach = (cosRadius - sin * sinCentre - 1e-14) / (cos * cosCentre);
            if (cosReach <= -1)
            {
                grid.rows.Add(new Row(latitudeDeg, -180, grid.ColumnsRoundWorld));
            }
            else if (cosReach <= 1)
            {
                double reachDeg = double.RadiansToDegrees(Math.Acos(cosReach));
                foreach (double turnDeg in (double[])[360, 0, -360])
                {
                    grid.AddColumns(latitudeDeg, centre.LongitudeDeg + turnDeg - reachDeg, centre.LongitudeDeg + turnDeg + reachDeg);
                }
            }
        }

        return grid;
    }

    private int Steps(double spanDeg) => (int)Math.Floor(spanDeg / StepDeg + Slack);

    private IEnumerable<double> Latitudes(double southDeg, double northDeg) =>
        Enumerable.Range(0, Steps(northDeg - southDeg) + 1).Select(row => Math.Min(Math.Round(southDeg + row * StepDeg, 9), 90));

    private void AddColumns(double latitudeDeg, double westDeg, double eastDeg)
    {
        int first = Math.Max(-Steps(-180 - westDeg), 0), last = Math.Min(Steps(eastDeg + 180), ColumnsRoundWorld - 1);
        if (first <= last)
        {
            rows.Add(new Row(latitudeDeg, first * StepDeg - 180, last - first + 1));
        }
    }

    private readonly record struct Row(double LatitudeDeg, double WestDeg, int Count);
}
