using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace ItuPropagation.IO.Charts;

/// <summary>
/// The areas in which the values of a grid reach a level. Marching squares finds their edges on a finer grid, and
/// NetTopologySuite makes the polygons.
/// </summary>
internal sealed class FilledContours
{
    /// <summary>A coarse grid is divided, up to this many samples, so that its contours are curves.</summary>
    private const double WantedSamples = 50_000, MostDivisions = 6;

    /// <summary>An edge keeps this share of a step away from a sample, so that no two edges touch.</summary>
    private const double Clearance = 0.002;

    private readonly Lattice lattice;
    private readonly int divisions;

    /// <summary>The samples, within a border of nulls that closes every contour.</summary>
    private readonly double?[,] samples;

    public FilledContours(Lattice lattice, double?[] values)
    {
        this.lattice = lattice;
        divisions =
            (int)Math.Clamp(Math.Sqrt(WantedSamples / lattice.Columns / lattice.Rows), 1, MostDivisions);

        // Round the world, two more columns overlap the first, which hides the join.
        int columns = lattice.Wraps ? lattice.Columns + 2 : lattice.Columns;
        samples = new double?[(columns * divisions) + 2, (lattice.Rows * divisions) + 2];
        for (int i = 1; i < samples.GetLength(0) - 1; i++)
        {
            for (int j = 1; j < samples.GetLength(1) - 1; j++)
            {
                samples[i, j] = lattice.Interpolate(values, InSteps(i), InSteps(j));
            }
        }
    }

    /// <summary>The area of each class of a scale, lowest first. No two overlap.</summary>
    public Geometry[] Bands(double[] edges, CancellationToken stopping)
    {
        var bands = new Geometry[edges.Length + 1];
        Geometry rest = AtLeast(double.NegativeInfinity);
        for (int i = 0; i < edges.Length; i++)
        {
            stopping.ThrowIfCancellationRequested();
            Geometry higher = AtLeast(edges[i]);
            bands[i] = Globe.Without(rest, higher);
            rest = higher;
        }

        bands[^1] = rest;
        return bands;
    }

    public Geometry AtLeast(double level)
    {
        Dictionary<Crossing, Crossing> next = [];
        for (int i = 0; i < samples.GetLength(0) - 1; i++)
        {
            for (int j = 0; j < samples.GetLength(1) - 1; j++)
            {
                JoinCrossings(i, j, level, next);
            }
        }

        // Each ring bounds one face. Those inside an anticlockwise ring reach the level, and the others are holes.
        var polygonizer = new Polygonizer();
        HashSet<Coordinate> onOutlines = [];
        foreach (Crossing start in next.Keys.ToArray().Where(next.ContainsKey))
        {
            LinearRing ring = TakeRing(start, next, level);
            polygonizer.Add(ring);
            if (ring.IsCCW)
            {
                onOutlines.UnionWith(ring.Coordinates);
            }
        }

        IEnumerable<Polygon> faces = polygonizer.GetPolygons().Cast<Polygon>();
        return Globe.Wrap(
            Globe.Factory.CreateMultiPolygon([.. faces.Where(face => onOutlines.Contains(face.Shell[0]))]));
    }

    /// <summary>
    /// Going anticlockwise round a square, the contour runs from each side that leaves the area to the next that
    /// enters it. So the area is on its left, and two high corners that face each other are joined.
    /// </summary>
    private void JoinCrossings(int i, int j, double level, Dictionary<Crossing, Crossing> next)
    {
        ReadOnlySpan<Sample> corners = [new(i, j), new(i + 1, j), new(i + 1, j + 1), new(i, j + 1)];
        bool Reaches(Sample sample) => samples[sample.I, sample.J] >= level;
        for (int side = 0; side < 4; side++)
        {
            (Sample from, Sample to) = (corners[side], corners[(side + 1) % 4]);
            if (!Reaches(from) || Reaches(to))
            {
                continue;
            }

            int entry = side + 2;
            while (!Reaches(corners[entry % 4]))
            {
                entry++;
            }

            next[new Crossing(from, to)] = new Crossing(corners[entry % 4], corners[(entry - 1) % 4]);
        }
    }

    private LinearRing TakeRing(Crossing start, Dictionary<Crossing, Crossing> next, double level)
    {
        List<Coordinate> points = [];
        for (Crossing at = start; next.Remove(at, out Crossing following); at = following)
        {
            points.Add(Locate(at, level));
        }

        return Globe.Factory.CreateLinearRing([.. points, points[0]]);
    }

    /// <summary>Where the level is met. Towards a sample with no value that is half-way, at the edge of the cell.</summary>
    private Coordinate Locate(Crossing crossing, double level)
    {
        (Sample inside, Sample outside) = crossing;
        double share = 0.5;
        if (samples[inside.I, inside.J] is { } high && samples[outside.I, outside.J] is { } low)
        {
            share = Math.Clamp((high - level) / (high - low), Clearance, 1 - Clearance);
        }

        double i = inside.I + (share * (outside.I - inside.I));
        double j = inside.J + (share * (outside.J - inside.J));
        Xy degrees = lattice.DegreesAt(InSteps(i), InSteps(j));
        return new Coordinate(degrees.X, degrees.Y);
    }

    /// <summary>The column or row of the grid at an index of the samples.</summary>
    private double InSteps(double index) => ((index - 0.5) / divisions) - 0.5;

    private readonly record struct Sample(int I, int J);

    /// <summary>Two neighbouring samples with the contour between them.</summary>
    private readonly record struct Crossing(Sample Inside, Sample Outside);
}
