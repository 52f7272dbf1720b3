using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>A regular grid of longitudes and latitudes, in which some points may be missing.</summary>
internal sealed class Lattice
{
    /// <summary>How far a place may be from its point, in steps, as when its coordinates were rounded.</summary>
    private const double Tolerance = 0.05;

    /// <summary>Places that give no step make a grid if they fill it, or are this many and fill this share.</summary>
    private const double LeastPlaces = 12, LeastShare = 0.2;

    private const double MostPoints = 20_000_000;

    /// <summary>For each point, row by row from the south-west, the index of its place or -1.</summary>
    private readonly int[] placeAt;

    private Lattice(Xy origin, Xy stepDeg, int columns, int rows)
    {
        (Origin, StepDeg, Columns, Rows) = (origin, stepDeg, columns, rows);
        placeAt = new int[columns * rows];
        Array.Fill(placeAt, -1);
    }

    /// <summary>The south-western point.</summary>
    public Xy Origin { get; }

    public Xy StepDeg { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>Whether the last column is followed by the first, round the world.</summary>
    public bool Wraps => Math.Abs((Columns * StepDeg.X) - 360) < Tolerance * StepDeg.X;

    /// <summary>The grid on which some places lie, or null if they are scattered. The step is found if it is not known.</summary>
    public static Lattice? Fit(IReadOnlyList<Position> places, double? stepDeg)
    {
        if (places.Count == 0)
        {
            return null;
        }

        // A step that does not divide 360° breaks at the date line, so that such a grid fits only from -180°.
        double[] longitudesDeg = [.. places.Select(place => place.LongitudeDeg)];
        return Fit(places, DateLine.Span(longitudesDeg).West, stepDeg) ?? Fit(places, longitudesDeg.Min(), stepDeg);
    }

    /// <summary>The index of the place at a point, or -1 if there is none.</summary>
    public int PlaceAt(int column, int row)
    {
        if (Wraps)
        {
            column = (int)Numeric.Mod(column, Columns);
        }

        bool isInside = column >= 0 && column < Columns && row >= 0 && row < Rows;
        return isInside ? placeAt[(row * Columns) + column] : -1;
    }

    /// <summary>The unwrapped longitude and latitude at a column and a row, which may be fractions.</summary>
    public Xy DegreesAt(double column, double row) => Origin.Moved(column * StepDeg.X, row * StepDeg.Y);

    /// <summary>The sides of cells beyond which there is no cell, as unwrapped lines. None runs along a pole.</summary>
    public IEnumerable<List<Xy>> Edges()
    {
        bool IsEdge(int column, int row, int otherColumn, int otherRow) =>
            PlaceAt(column, row) < 0 != PlaceAt(otherColumn, otherRow) < 0;
        Xy Corner(int column, int row)
        {
            Xy degrees = DegreesAt(column - 0.5, row - 0.5);
            return degrees with { Y = Math.Clamp(degrees.Y, -90, 90) };
        }

        for (int row = 0; row <= Rows; row++)
        {
            for (int column = 0; column <= Columns; column++)
            {
                if (IsEdge(column, row, column - 1, row))
                {
                    yield return [Corner(column, row), Corner(column, row + 1)];
                }

                if (IsEdge(column, row, column, row - 1) && Math.Abs(Corner(column, row).Y) < 90)
                {
                    yield return [Corner(column, row), Corner(column + 1, row)];
                }
            }
        }
    }

    /// <summary>
    /// The value between the points: bilinear in those of the four around that have one. It is null where the nearest
    /// has none, so that contours cover what cells would. ValueMap.js does the same for the page.
    /// </summary>
    public double? Interpolate(double?[] values, double column, double row)
    {
        double? At(int i, int j) => PlaceAt(i, j) is >= 0 and var place ? values[place] : null;
        if (At((int)Math.Floor(column + 0.5), (int)Math.Floor(row + 0.5)) is not { } nearest)
        {
            return null;
        }

        // Summing differences from the nearest value keeps a flat field exactly flat.
        int west = (int)Math.Floor(column), south = (int)Math.Floor(row);
        double sum = 0, weights = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            (int i, int j) = (west + (corner % 2), south + (corner / 2));
            if (At(i, j) is { } value)
            {
                double weight = (1 - Math.Abs(column - i)) * (1 - Math.Abs(row - j));
                sum += weight * (value - nearest);
                weights += weight;
            }
        }

        return nearest + (sum / weights);
    }

    private static Lattice? Fit(IReadOnlyList<Position> places, double westDeg, double? stepDeg)
    {
        double southDeg = places.Min(place => place.LatitudeDeg);
        double[] eastward =
            [.. places.Select(place => Numeric.Mod(Math.Round(place.LongitudeDeg - westDeg, 9), 360))];
        double[] northward = [.. places.Select(place => place.LatitudeDeg - southDeg)];
        if ((stepDeg ?? StepOf(eastward)) is not { } eastStep || (stepDeg ?? StepOf(northward)) is not { } northStep)
        {
            return null;
        }

        double columns = Math.Round(eastward.Max() / eastStep) + 1;
        double rows = Math.Round(northward.Max() / northStep) + 1;
        if (columns * rows > MostPoints || (stepDeg is null && !FillsEnough(places.Count, columns * rows)))
        {
            return null;
        }

        var lattice = new Lattice(
            new Xy(westDeg, southDeg), new Xy(eastStep, northStep), (int)columns, (int)rows);
        for (int i = 0; i < places.Count; i++)
        {
            (double column, double row) = (eastward[i] / eastStep, northward[i] / northStep);
            if (!IsNearlyWhole(column) || !IsNearlyWhole(row))
            {
                return null;
            }

            lattice.placeAt[(int)((Math.Round(row) * columns) + Math.Round(column))] = i;
        }

        return lattice;
    }

    private static bool FillsEnough(int places, double points) =>
        places >= points || (places >= LeastPlaces && places >= LeastShare * points);

    private static bool IsNearlyWhole(double steps) => Math.Abs(steps - Math.Round(steps)) <= Tolerance;

    /// <summary>The smallest gap between some offsets, evened out over their span. Null if they are all one.</summary>
    private static double? StepOf(double[] offsetsDeg)
    {
        double[] sorted = [.. offsetsDeg.Select(offset => Math.Round(offset, 6)).Distinct().Order()];
        if (sorted.Length < 2)
        {
            return null;
        }

        double smallestGap = sorted.Zip(sorted.Skip(1), (low, high) => high - low).Min();
        return sorted[^1] / Math.Round(sorted[^1] / smallestGap);
    }
}
