using System.Globalization;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.IO.Charts;

/// <summary>A voyage or a flight. With predictions along it, each leg has the colour of its best channel or of a value.</summary>
internal sealed class RouteMap : Chart
{
    private const double LegWidthPx = 5;

    private static readonly Pen PlainPen = new(Palette.Hues[1], 2.5), ClosedPen = new("#000", 1.2, "3 3");
    private static readonly Pen CallPen = new(Svg.Ink, 0.8, "1 2");

    private readonly ResultSample sample;
    private readonly ChartValue? value, service;
    private readonly List<ResultRow> rows = [];

    public RouteMap(ResultSample sample)
    {
        if (!Track.IsRoute(sample))
        {
            throw ChartErrors.Misleading(
                "These places do not follow one another in time, so they are no route.", "Use -Chart CoverageMap.");
        }

        this.sample = sample;
        service = sample.Values("Usable DigitalReliability Reliability").FirstOrDefault(sample.Counts);
        bool asksForValue = sample.Request.Value is not null || sample.Request.Levels is not null;
        if (asksForValue || sample.Values(sample.Kind.Values).Any())
        {
            value = sample.Value(sample.Kind.Values);
        }
    }

    public override void Add(ResultRow row) => rows.Add(row);

    public override Figure Draw()
    {
        List<List<Stop>> routes = Track.Of(sample.Placing, rows, service);
        Stop[] stops = [.. routes.SelectMany(route => route)];
        NamedPlace[] stations = [.. stops.Select(StationOf).OfType<NamedPlace>().Distinct()];
        Figure figure = NewFigure(stops);

        IEnumerable<Position> along = routes.SelectMany(route => Track.Line(route)).Select(DateLine.ToPosition);
        var map = new MapCanvas(figure, sample.Request, along, stations);
        if (value is null)
        {
            map.DrawOver(Svg.Layer("route", map.Lines(routes.Select(route => Track.Line(route)), PlainPen)));
            figure.Legend.Add("Route", PlainPen);
        }
        else
        {
            DrawLegs(figure, map, routes, value);
        }

        map.DrawSign(map.Stations(stations, map.Labels));
        DrawMarks(map, [.. routes.SelectMany(route => route.Where((_, i) => IsMarked(route, i)))]);
        if (stations.Length > 0)
        {
            map.AddKey("Station", MapCanvas.StationSign);
        }

        foreach (Stop stop in stops)
        {
            map.AddSpot(
                stop.Place, TextLayout.Join(", ", Time(stop), Input.Distance(stop.RouteKm)), Reading(stop));
        }

        return map.Finish();
    }

    /// <summary>The end of a result's link that is not on the route.</summary>
    private static NamedPlace? StationOf(Stop stop)
    {
        if (!stop.Row.Has("From") || !stop.Row.Has("To") || Link.Of(stop.Row) is not { } link)
        {
            return null;
        }

        return new[] { link.To, link.From }.MaxBy(end => GreatCircle.Between(end.Place, stop.Place).LengthKm);
    }

    private static string? Time(Stop stop)
    {
        string? text = stop.Row.Text("TimeUtc");
        CultureInfo culture = CultureInfo.InvariantCulture;
        if (DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time))
        {
            return time.UtcDateTime.ToString("d MMM HH:mm", culture);
        }

        return text is null ? null : CellText.Excerpt(text);
    }

    private static string? Channel(Stop stop) =>
        stop.Row.Optional("FrequencyMHz") is { } frequencyMHz ? Input.Frequency(frequencyMHz) : null;

    /// <summary>The ends, the waypoints and the changes of station are marked.</summary>
    private static bool IsMarked(List<Stop> route, int index) =>
        index == 0
        || index == route.Count - 1
        || route[index].Row.Text("WaypointNumber") is not null
        || StationOf(route[index]) != StationOf(route[index - 1]);

    private static void DrawMarks(MapCanvas map, Stop[] marked)
    {
        IEnumerable<List<Xy>> calls = marked
            .Where(stop => StationOf(stop) is not null)
            .Select(stop => DateLine.Join([stop.Place, StationOf(stop)!.Place]));
        map.DrawOver(map.Lines(calls, CallPen));
        NamedPlace[] marks = Array.ConvertAll(marked, stop => new NamedPlace(stop.Place, Time(stop)));
        map.DrawSign(map.Dots(marks, map.Labels, LabelStyle.Value));
        map.AddKey(calls.Any() ? "Change of station, UTC" : "Waypoint, UTC", MapCanvas.DotSign);
        if (calls.Any())
        {
            map.AddKey("To the station from then on", CallPen);
        }
    }

    /// <summary>The subtitle has the inputs that stay the same all along the route.</summary>
    private Figure NewFigure(Stop[] stops)
    {
        bool IsCommon(Input input) => stops.DistinctBy(stop => input.Read(stop.Row)).Count() == 1;
        var table = new CaseTable<int, int>(1, Array.FindAll(sample.Inputs(HourTable.WithinCircuit), IsCommon));
        table.Add(stops[0].Row, 0, 0);
        string times = TextLayout.Join(" to ", Time(stops[0]), Time(stops[^1]));
        string length = Input.Distance(stops.Max(stop => stop.RouteKm));
        string? period = times.Length > 0 ? times + " UTC" : null;
        string subtitle = TextLayout.Join(TextLayout.Separator, length, period, table.Subtitle);
        string title = value is null ? "Route" : "Route: " + TextLayout.InSentence(value.Title);
        var figure = new Figure(sample.Request, title, subtitle, table.Method);
        figure.AddNote(service?.Note);
        return figure;
    }

    private void DrawLegs(Figure figure, MapCanvas map, List<List<Stop>> routes, ChartValue shown)
    {
        IEnumerable<double?> all = routes.SelectMany(route => route).Select(stop => shown.Read(stop.Row));
        ColourScale scale = sample.Request.Levels is { } levels
            ? ColourScale.FromLevels(shown, levels)
            : ColourScale.ForMap(shown, all);
        string? ColourOf(Stop stop)
        {
            bool isUnserved =
                service is not null && stop.Row.Optional(service.Property) < ColourScale.LeastServicePercent;
            bool isHidden = isUnserved && (shown.NeedsService || shown.IsFrequency);
            return shown.Read(stop.Row) is { } number && !isHidden ? scale[number].Shade?.Hex : null;
        }

        // What holds at a point holds until the next.
        ILookup<string?, List<Xy>> legs = routes
            .SelectMany(route => route.Zip(route.Skip(1)))
            .ToLookup(leg => ColourOf(leg.First), leg => Track.Line(leg.First, leg.Second));
        static Pen PenOf(string? colour) => colour is null ? ClosedPen : new Pen(colour, LegWidthPx);
        map.DrawOver(Svg.Layer("route", legs.Select(same => map.Lines(same, PenOf(same.Key)))));
        figure.Legend.Add(shown.AxisTitle, scale);
        if (legs.Contains(null))
        {
            figure.Legend.Add("No service", ClosedPen);
        }
    }

    private string Reading(Stop stop)
    {
        string? Of(ChartValue? shown) =>
            shown is { IsFrequency: false } && shown.Read(stop.Row) is { } number ? shown.Describe(number) : null;
        return value is null
            ? PlaceText.Coordinates(stop.Place)
            : TextLayout.Join(", ", StationOf(stop)?.Words, Channel(stop), Of(value) ?? Of(service));
    }
}
