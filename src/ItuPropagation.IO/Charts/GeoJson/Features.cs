using NetTopologySuite.Geometries;
using Cells = System.Collections.Generic.IReadOnlyList<(string Name, object? Value)>;

namespace ItuPropagation.IO.Charts;

/// <summary>A shape with its properties. A result that has no place has no shape.</summary>
internal sealed record Feature(Geometry? Shape, Cells Properties);

/// <summary>Turns results of one kind into features: each as it comes, or all at the end if they make shapes together.</summary>
internal sealed class Features
{
    private const int MostShapes = 1000;

    private readonly ResultSample sample;
    private readonly List<ResultRow> kept = [];
    private readonly Func<ResultRow, Feature?> each;
    private readonly Func<IEnumerable<Feature>> atEnd = () => [];

    /// <summary>The shapes are those of the results' map.</summary>
    public Features(ResultSample sample, bool asPoints)
    {
        this.sample = sample;
        ChartKind map = asPoints ? ChartKind.PlainPlaces : MapOf(sample);
        ChartRequest request = sample.Request;
        each = Keep;
        if (map == ChartKind.PlaceValues && request.FillsContours)
        {
            var values = new MapValues(sample, CoverageMap.SiteReader(sample), sample.Placing.StationProperty);
            each = row => AddTo(values, row);
            atEnd = () => Bands(values);
        }
        else if (request.FillsContours && (map != ChartKind.Contours || request.Value is not null || request.Levels is not null))
        {
            throw ChartErrors.Misleading("-Contour needs values on a grid, and these results are none.", "Leave it out.");
        }
        else if (map == ChartKind.Contours)
        {
            atEnd = () => Contour.Sort(sample, kept, MostShapes).Cases.Select(item => Shared(new Contour(item).Shape(), item.Rows));
        }
        else if (map == ChartKind.Fading)
        {
            atEnd = () => FadingArea.Sort(sample, kept, MostShapes).Cases.Select(item => Shared(new FadingArea(item).Shape(), item.Rows));
        }
        else if (map == ChartKind.Zones)
        {
            atEnd = Zones;
        }
        else if (map == ChartKind.Route)
        {
            atEnd = Routes;
        }
        else
        {
            each = asPoints ? Point : Single(map);
        }
    }

    public Feature? Add(ResultRow row) => each(row);

    public IEnumerable<Feature> Finish() => atEnd();

    private static ChartKind MapOf(ResultSample sample) =>
        Array.Find(sample.Kind.Charts, chart => chart.IsMap && chart.Fits(sample)) ?? ChartKind.PlainPlaces;

    private static Feature? AddTo(MapValues values, ResultRow row)
    {
        values.Add(row);
        return null;
    }

    /// <summary>A shape with the properties that all its results share.</summary>
    private static Feature Shared(Geometry shape, IEnumerable<ResultRow> rows) =>
        new(shape, rows.Select(row => row.Cells).Aggregate((common, cells) => [.. common.Intersect(cells)]));

    private static Feature Line(ResultRow row) =>
        new(Link.Of(row) is { } link ? Globe.Lines([DateLine.Trace(link.Route)]) : null, row.Cells);

    private Feature? Keep(ResultRow row)
    {
        if (kept.Count == MapValues.MostResults)
        {
            throw ChartErrors.TooManyResults(MapValues.MostResults);
        }

        kept.Add(row);
        return null;
    }

    /// <summary>How a result that stands alone becomes a feature: as a link, a cell or a point.</summary>
    private Func<ResultRow, Feature?> Single(ChartKind map)
    {
        if (map != ChartKind.PlaceValues && PlaceMap.HasLinks(sample))
        {
            return Line;
        }

        // The user's own Latitude and Longitude are points wherever they lie.
        bool mayBeGrid = map == ChartKind.PlaceValues && sample.Placing.PlaceProperty != "Latitude";
        Xy? gridStepDeg = mayBeGrid ? Lattice.Fit(sample.Placing.Places, null)?.StepDeg : null;
        return row => Cell(row, gridStepDeg);
    }

    private Feature Point(ResultRow row) => new(sample.Placing.PlaceOf(row) is { } place ? Globe.Point(place) : null, row.Cells);

    private Feature Cell(ResultRow row, Xy? gridStepDeg)
    {
        Xy? stepDeg = row.Optional("StepDeg") is { } own ? Check.InRange(own, 1e-4, 180, "StepDeg") * new Xy(1, 1) : gridStepDeg;
        if (stepDeg is { } step && sample.Placing.PlaceOf(row) is { } centre)
        {
            return new Feature(Globe.Cell(centre, step), row.Cells);
        }

        return Point(row);
    }

    /// <summary>Each result's part of its target.</summary>
    private IEnumerable<Feature> Zones()
    {
        foreach (IGrouping<string?, ResultRow> target in kept.GroupBy(row => row.Text("Zones") ?? row.Text("Id")))
        {
            (ResultRow Row, ZonePoint[] Points)[] parts = [.. target.Select(row => (row, ZoneAreas.Parse(ZoneAreas.TextOf(row))))];
            var areas = new ZoneAreas(parts.SelectMany(part => part.Points));
            foreach ((ResultRow row, ZonePoint[] points) in parts)
            {
                yield return new Feature(areas.Of(points), row.Cells);
            }
        }
    }

    /// <summary>A line for each route, and a point for each result.</summary>
    private IEnumerable<Feature> Routes()
    {
        IEnumerable<Feature> lines = Track.Of(sample.Placing, kept, null)
            .Select(route => Shared(Globe.Lines([Track.Line(route)]), route.Select(stop => stop.Row)));
        return lines.Concat(kept.Select(Point));
    }

    /// <summary>An area for each band of each case, hour and frequency.</summary>
    private IEnumerable<Feature> Bands(MapValues values)
    {
        ChartValue value = values.Quantities[0];
        MapCase[] cases = values.Cases();
        ColourScale scale = values.Scale(0);
        foreach (MapCase item in cases)
        {
            Lattice grid = CoverageMap.GridOf(item, value, forContours: true)!;
            int?[] channels = item.IsBestOnly || value.IsOfHour ? [null] : [.. item.Channels.Cast<int?>()];
            IEnumerable<(int, int?)> views = item.UtcHours.SelectMany((_, hour) => channels.Select(channel => (hour, channel)));
            foreach ((int hour, int? channel) in views)
            {
                var colours = new MapColours(item.View(hour, channel), scale);
                foreach ((int band, Geometry area) in colours.Contours(grid, sample.Request.Stopping))
                {
                    yield return new Feature(area, [.. item.Inputs, .. Describe(item, hour, channel), .. Describe(value, scale, band)]);
                }
            }
        }
    }

    private static Cells Describe(MapCase item, int hour, int? channel) =>
        [("UtcHour", item.UtcHours[hour]), ("FrequencyMHz", channel is { } index ? item.FrequenciesMHz[index] : null)];

    /// <summary>The name fill is that of the simplestyle convention, which web maps follow.</summary>
    private static Cells Describe(ChartValue value, ColourScale scale, int band) =>
    [
        ("Quantity", value.Property),
        ("AtLeast", band > 0 ? scale.Edges[band - 1] : null),
        ("Below", band < scale.Edges.Length ? scale.Edges[band] : null),
        ("Label", scale.Bands[band].Label),
        ("fill", scale.Bands[band].Shade!.Hex),
    ];
}
