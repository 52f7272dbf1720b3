using System.IO.Compression;

namespace ItuPropagation.Geodesy;

/// <summary>
/// Land, seas, large lakes and ice shelves on a grid of 0.05°, from Natural Earth's coastlines and lakes. Cells are centred
/// on round coordinates, so that a typed position seldom lies on an edge.
/// </summary>
internal static class LandMask
{
    public const int CellsPerDegree = 20, Columns = 360 * CellsPerDegree, Rows = (180 * CellsPerDegree) + 1;

    /// <summary>The size of a cell from north to south.</summary>
    public const double CellKm = Earth.RadiusKm * Math.PI / 180 / CellsPerDegree;

    public const string ResourceName = "LandMask.bin";

    private const double StepKm = 2, EdgeToleranceKm = 1e-7, ShortestStretchKm = 0.001;

    /// <summary>The rows, from the south.</summary>
    private static readonly Lazy<Runs[]> Grid = new(Load);

    public static bool IsLand(Position position) => SurfaceAt(position) == MaskSurface.Land;

    public static MaskSurface SurfaceAt(Position position) => SurfaceOf(CellOf(position));

    /// <summary>The surfaces of the eight cells around a position, without the one that it has itself.</summary>
    public static IEnumerable<MaskSurface> OtherSurfacesNear(Position position)
    {
        Cell centre = CellOf(position);
        MaskSurface own = SurfaceOf(centre);
        for (int row = Math.Max(centre.Row - 1, 0); row <= Math.Min(centre.Row + 1, Rows - 1); row++)
        {
            for (int column = centre.Column - 1; column <= centre.Column + 1; column++)
            {
                MaskSurface surface = SurfaceOf(new Cell(row, (column + Columns) % Columns));
                if (surface != own)
                {
                    yield return surface;
                }
            }
        }
    }

    /// <summary>The stretches of each surface along a route. Every cell that it crosses counts, so both directions agree.</summary>
    public static List<MaskStretch> Split(GreatCircle route)
    {
        List<MaskStretch> stretches = [];
        void Walk(double fromKm, Cell from, double toKm, Cell to)
        {
            bool touching = Math.Abs(from.Row - to.Row) + Math.Abs(from.Column - to.Column) <= 1;
            MaskSurface surface = SurfaceOf(from);
            if (toKm - fromKm < EdgeToleranceKm || (touching && surface == SurfaceOf(to)))
            {
                Extend(stretches, toKm, surface);
                return;
            }

            double middleKm = (fromKm + toKm) / 2;
            Cell middle = CellOf(route.PositionAt(middleKm));
            Walk(fromKm, from, middleKm, middle);
            Walk(middleKm, middle, toKm, to);
        }

        Cell start = CellOf(route.PositionAt(0));
        for (double startKm = 0; startKm < route.LengthKm; startKm += StepKm)
        {
            double endKm = Math.Min(startKm + StepKm, route.LengthKm);
            Cell end = CellOf(route.PositionAt(endKm));
            Walk(startKm, start, endKm, end);
            start = end;
        }

        return WithoutSlivers(stretches, route.LengthKm);
    }

    /// <summary>Writes the resource: for each row its count of runs, then each run's length and surface, compressed.</summary>
    public static void Save(IEnumerable<MaskSurface[]> rows, Stream destination)
    {
        using var packed = new BrotliStream(destination, CompressionLevel.SmallestSize);
        using var writer = new BinaryWriter(new BufferedStream(packed, 1 << 22));
        foreach (MaskSurface[] row in rows)
        {
            int[] ends = [.. Enumerable.Range(1, Columns).Where(end => end == Columns || row[end] != row[end - 1])];
            writer.Write7BitEncodedInt(ends.Length);
            int start = 0;
            foreach (int end in ends)
            {
                writer.Write7BitEncodedInt(end - start);
                writer.Write((byte)row[start]);
                start = end;
            }
        }
    }

    /// <summary>A sliver, as where the route clips a cell's corner, joins its neighbours.</summary>
    private static List<MaskStretch> WithoutSlivers(List<MaskStretch> stretches, double lengthKm)
    {
        List<MaskStretch> kept = [];
        double startKm = 0;
        foreach (MaskStretch stretch in stretches)
        {
            if (stretch.EndKm - startKm >= ShortestStretchKm)
            {
                Extend(kept, stretch.EndKm, stretch.Surface);
            }

            startKm = stretch.EndKm;
        }

        Extend(kept, lengthKm, kept.Count > 0 ? kept[^1].Surface : stretches[0].Surface);
        return kept;
    }

    private static void Extend(List<MaskStretch> stretches, double endKm, MaskSurface surface)
    {
        if (stretches.Count > 0 && stretches[^1].Surface == surface)
        {
            stretches.RemoveAt(stretches.Count - 1);
        }

        stretches.Add(new MaskStretch(endKm, surface));
    }

    private static Runs[] Load()
    {
        Stream resource = typeof(LandMask).Assembly.GetManifestResourceStream(ResourceName)!;
        using var packed = new BrotliStream(resource, CompressionMode.Decompress);
        using var reader = new BinaryReader(new BufferedStream(packed));
        var rows = new Runs[Rows];
        for (int row = 0; row < Rows; row++)
        {
            int count = reader.Read7BitEncodedInt();
            var runs = new Runs(new ushort[count], new MaskSurface[count]);
            int column = 0;
            for (int i = 0; i < count; i++)
            {
                runs.FirstColumns[i] = (ushort)column;
                column += reader.Read7BitEncodedInt();
                runs.Surfaces[i] = (MaskSurface)reader.ReadByte();
            }

            rows[row] = runs;
        }

        return rows;
    }

    private static Cell CellOf(Position position) => new(
        (int)Math.Round((position.LatitudeDeg + 90) * CellsPerDegree),
        (int)Math.Round((position.LongitudeDeg + 180) * CellsPerDegree) % Columns);

    private static MaskSurface SurfaceOf(Cell cell)
    {
        Runs runs = Grid.Value[cell.Row];
        int found = Array.BinarySearch(runs.FirstColumns, (ushort)cell.Column);
        return runs.Surfaces[found < 0 ? ~found - 1 : found];
    }

    private readonly record struct Cell(int Row, int Column);

    /// <summary>One row, as runs of one surface eastward from 180° W.</summary>
    private readonly record struct Runs(ushort[] FirstColumns, MaskSurface[] Surfaces);
}
