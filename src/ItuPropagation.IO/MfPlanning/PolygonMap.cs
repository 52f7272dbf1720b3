using ItuPropagation.Groundwave;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using Position = ItuPropagation.Geodesy.Position;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// A map of polygons. Where they overlap the smallest counts, so that a survey may be laid over an atlas.
/// </summary>
internal sealed class PolygonMap : GroundMap
{
    private const int CellsPerDegree = 2, Columns = 360 * CellsPerDegree + 1, Rows = 180 * CellsPerDegree + 1;

    private readonly STRtree<Zone> tree = new();

    /// <summary>
    /// The zones that may reach into each cell, smallest first. A cell is filled when a path first enters it.
    /// </summary>
    private readonly Zone[]?[] cells = new Zone[]?[Rows * Columns];

    public PolygonMap(GroundMapSource source)
        : base(source)
    {
        IEnumerable<(Polygon Shape, double ConductivitySm)> read = new GeoJsonZones(source, Warnings).Read();
        foreach ((int rank, (Polygon shape, double conductivitySm)) in read.OrderBy(zone => zone.Shape.Area).Index())
        {
            // A map may run from 0 to 360°, or across the date line.
            Envelope box = shape.EnvelopeInternal;
            var locator = new IndexedPointInAreaLocator(shape);
            foreach (double turnDeg in (double[])[0, -360, 360])
            {
                var turned = new Envelope(box.MinX + turnDeg, box.MaxX + turnDeg, box.MinY, box.MaxY);
                if (turned.MaxX >= -180 && turned.MinX <= 180)
                {
                    tree.Insert(turned, new Zone(rank, turned, turnDeg, locator, GroundOf(conductivitySm)));
                }
            }
        }

        tree.Build();
    }

    public override Ground? At(Position position)
    {
        (double east, double north) = (position.LongitudeDeg, position.LatitudeDeg);
        int column = (int)((east + 180) * CellsPerDegree), row = (int)((north + 90) * CellsPerDegree);
        foreach (Zone zone in cells[row * Columns + column] ??= ZonesIn(row, column))
        {
            if (zone.Box.Contains(east, north)
                && zone.Locator.Locate(new Coordinate(east - zone.TurnDeg, north)) != Location.Exterior)
            {
                return zone.Ground;
            }
        }

        return null;
    }

    private Zone[] ZonesIn(int row, int column)
    {
        const double SideDeg = 1.0 / CellsPerDegree;
        double west = column * SideDeg - 180, south = row * SideDeg - 90;
        return [.. tree.Query(new Envelope(west, west + SideDeg, south, south + SideDeg)).OrderBy(zone => zone.Rank)];
    }

    private sealed record Zone(
        int Rank, Envelope Box, double TurnDeg, IndexedPointInAreaLocator Locator, Ground Ground);
}
