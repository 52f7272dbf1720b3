using ItuPropagation.Geodesy;
using static ItuPropagation.InvariantText;

namespace ItuPropagation.IO.Charts;

/// <summary>Ground-wave contours, as lines or filled.</summary>
internal sealed class ContourMap(ResultSample sample) : Chart
{
    private const int LongestLabelOnLine = 26;

    private readonly List<ResultRow> rows = [];

    /// <summary>A contour has one level on many radials, where a grid has another field at each place.</summary>
    public static bool Suits(ResultSample sample)
    {
        if (sample.First.Has("FarthestKm"))
        {
            return true;
        }

        int levels = sample.CountOf("FieldStrengthDbuVm");
        bool repeatsLevels =
            levels == 1 || 2 * levels <= sample.Rows.Count || sample.CountOf("AzimuthDeg") == 1;
        return repeatsLevels && !sample.First.Has("StepDeg");
    }

    public override void Add(ResultRow row) => rows.Add(row);

    public override Figure Draw()
    {
        RadialCases table = Contour.Sort(sample, rows, Palette.MostCurves);
        Contour[] contours = [.. table.Cases.Select(item => new Contour(item))];
        Position[] points =
            [.. contours.SelectMany(contour => contour.Stretches).SelectMany(stretch => stretch)];
        if (points.Length == 0)
        {
            throw ChartErrors.NothingToDraw("position");
        }

        NamedPlace[] stations = [.. table.Cases.Select(item => item.Station).OfType<NamedPlace>().Distinct()];
        Figure figure = table.NewFigure(sample.Request, "Ground-wave coverage");
        var map = new MapCanvas(figure, sample.Request, points, stations);
        map.DrawSign(map.Stations(stations, map.Labels));
        if (stations.Length > 0)
        {
            map.AddKey("Transmitter", MapCanvas.StationSign);
        }

        string[] labels = [.. table.Labels().Zip(table.Cases, (label, item) => LabelOr(label, Level(item)))];
        string?[] fills = sample.Request.FillsContours ? Fill(map, contours) : new string?[contours.Length];
        for (int i = 0; i < contours.Length; i++)
        {
            Pen pen = fills[i] is null ? Palette.Curve(i) : new Pen(Svg.Paper, 0.9);
            DrawLine(map, contours[i], labels[i], pen);
            AddSpots(map, contours[i], labels[i], table.Cases[i].Station);
            string key = contours[i].Stretches.Count > 0 ? labels[i] : labels[i] + ", not met";
            if (fills[i] is { } fill)
            {
                figure.Legend.Add(key, fill);
            }
            else
            {
                figure.Legend.Add(key, pen);
            }
        }

        return map.Finish();
    }

    private static string Level(RadialCase item) =>
        item["FieldStrengthDbuVm"] is double level ? Of($"{level:0.##} dB(µV/m)") : "Edge of service";

    /// <summary>Fills the closed contours, the largest first and lightest, and returns the colour of each.</summary>
    private static string?[] Fill(MapCanvas map, Contour[] contours)
    {
        var areas = contours.Index()
            .Where(contour => contour.Item.IsClosed)
            .Select(contour => (contour.Index, Shape: contour.Item.Shape()))
            .OrderByDescending(area => area.Shape.Area)
            .ToList();
        var fills = new string?[contours.Length];
        for (int rank = 0; rank < areas.Count; rank++)
        {
            string fill = Palette.ForMap(rank, Math.Max(3, areas.Count)).Hex;
            fills[areas[rank].Index] = fill;
            map.Draw(map.Fill(areas[rank].Shape, fill));
        }

        return fills;
    }

    /// <summary>The label goes on the line too, since hues are lost in grey.</summary>
    private static void DrawLine(MapCanvas map, Contour contour, string label, Pen pen)
    {
        map.DrawOver(Svg.Layer("curve", map.Lines(contour.Lines, pen)));
        IEnumerable<Position> lonePoints = contour.Stretches
            .Where(stretch => stretch.Count == 1)
            .Select(Enumerable.Single);
        NamedPlace[] alone = [.. lonePoints.Select(point => new NamedPlace(point, null))];
        map.DrawSign(map.Signs(alone, at => Svg.Circle(at, 3, pen.Colour)));
        if (label.Length <= LongestLabelOnLine)
        {
            // A line runs most nearly across the page where it is farthest south or north.
            IEnumerable<Xy> points = contour.Stretches
                .SelectMany(stretch => stretch)
                .SelectMany(map.View.Locate);
            map.DrawSign(map.Labels.Over(points.OrderByDescending(at => at.Y), label, LabelStyle.Value));
        }
    }

    private static void AddSpots(MapCanvas map, Contour contour, string label, NamedPlace? station)
    {
        foreach ((double azimuthDeg, Position? found) in contour.Radials)
        {
            if (found is { } point)
            {
                string where = station is null
                    ? PlaceText.Coordinates(point)
                    : Of($"{GreatCircle.Between(station.Place, point).LengthKm:0.0} km");
                map.AddSpot(point, label, Of($"{azimuthDeg:0.#}°: {where}"));
            }
        }
    }
}
