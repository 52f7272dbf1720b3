using NetTopologySuite.Geometries;

namespace ItuPropagation.IO.Charts;

internal delegate IEnumerable<Feature> Shapes(ResultSample sample, List<ResultRow> rows);

/// <summary>The shapes that several results make together: contours, fading zones, target zones and routes.</summary>
internal sealed class JointFeatures(ResultSample sample, Shapes shapesOf) : Features
{
    private const int MostShapes = 1000;

    private static readonly Dictionary<ChartKind, Shapes> ByMap = new()
    {
        [ChartKind.Contours] = Contours,
        [ChartKind.Fading] = FadingZones,
        [ChartKind.Zones] = Zones,
        [ChartKind.Route] = Routes,
    };

    private readonly List<ResultRow> kept = [];

    /// <summary>Null for a map on which each result stands alone.</summary>
    public static JointFeatures? For(ResultSample sample, ChartKind map) =>
        ByMap.TryGetValue(map, out Shapes? shapesOf) ? new JointFeatures(sample, shapesOf) : null;

    public override Feature? Add(ResultRow row)
    {
        if (kept.Count == MapValues.MostResults)
        {
            throw ChartErrors.TooManyResults(MapValues.MostResults);
        }

        kept.Add(row);
        return null;
    }

    public override IEnumerable<Feature> Finish() => shapesOf(sample, kept);

    private static IEnumerable<Feature> Contours(ResultSample sample, List<ResultRow> rows) =>
        Contour.Sort(sample, rows, MostShapes).Cases.Select(
            item => Shared(new Contour(item).Shape(), item.Rows));

    private static IEnumerable<Feature> FadingZones(ResultSample sample, List<ResultRow> rows) => FadingArea
        .Sort(sample, rows, MostShapes).Cases
        .Select(item => Shared(new FadingArea(item).Shape(), item.Rows));

    /// <summary>Each result's part of its target.</summary>
    private static IEnumerable<Feature> Zones(ResultSample sample, List<ResultRow> rows)
    {
        static ZonePoint[] PointsOf(ResultRow row) => ZoneAreas.Parse(ZoneAreas.TextOf(row));
        foreach (IGrouping<string?, ResultRow> target in rows.GroupBy(row => row.Text("Zones") ?? row.Text("Id")))
        {
            var areas = new ZoneAreas(target.SelectMany(PointsOf));
            foreach (ResultRow row in target)
            {
                yield return new Feature(areas.Of(PointsOf(row)), row.Cells);
            }
        }
    }

    /// <summary>A line for each route, and a point for each result.</summary>
    private static IEnumerable<Feature> Routes(ResultSample sample, List<ResultRow> rows)
    {
        foreach (List<Stop> route in Track.Of(sample.Placing, rows, null))
        {
            yield return Shared(Globe.Lines([Track.Line(route)]), route.Select(stop => stop.Row));
        }

        foreach (ResultRow row in rows)
        {
            yield return new Feature(SingleFeatures.Point(sample, row), row.Cells);
        }
    }

    /// <summary>A shape with the properties that all its results share.</summary>
    private static Feature Shared(Geometry shape, IEnumerable<ResultRow> rows) =>
        new(shape, rows.Select(row => row.Cells).Aggregate((common, cells) => [.. common.Intersect(cells)]));
}
