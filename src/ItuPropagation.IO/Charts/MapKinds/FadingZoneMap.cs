using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>The night fading zones of a station. Several cases are views of a page, since their zones would overlap.</summary>
internal sealed class FadingZoneMap(ResultSample sample) : Chart
{
    private const int MostCases = 100;

    private static readonly Pen EdgePen = new("#000", 0.8);

    private readonly List<ResultRow> rows = [];

    public override void Add(ResultRow row) => rows.Add(row);

    public override Figure Draw()
    {
        RadialCases table = FadingArea.Sort(sample, rows, MostCases);
        FadingArea[] areas = [.. table.Cases.Select(item => new FadingArea(item))];
        if (areas.All(area => area.ReachKm == 0))
        {
            throw ChartErrors.NothingToDraw("fading zone");
        }

        Figure figure = table.NewFigure(sample.Request, "Night fading zone");
        var map = new MapCanvas(figure, sample.Request, areas.SelectMany(Extent), [areas[0].Station]);
        string fill = Palette.ForMap(0, 6).Hex;
        foreach (int index in figure.SelectCases(table.Labels()))
        {
            FadingArea area = areas[index];
            var shape = area.Shape();
            map.Draw(Svg.When(Figure.CaseSelector, index, Svg.Layer("zone", map.Fill(shape, fill))));
            map.DrawOver(Svg.When(Figure.CaseSelector, index, map.Edge(shape, EdgePen)));
            map.DrawSign(
                Svg.When(Figure.CaseSelector, index, map.Stations([area.Station], map.Labels.ForCase())));
            foreach ((double azimuthDeg, double startKm, double endKm) in area.Spans)
            {
                string reading = InvariantText.Of($"{azimuthDeg:0.#}°: {startKm:0} to {endKm:0} km");
                map.AddSpot(At(area, azimuthDeg, (startKm + endKm) / 2), "Fading zone", reading, index);
            }
        }

        figure.Legend.Add("Ground wave and sky wave within the margin", fill);
        map.AddKey("Transmitter", MapCanvas.StationSign);
        if (areas.Any(area => area.IsOpen))
        {
            figure.AddNote("A zone whose end was not found goes on past the edge that is drawn");
        }

        return map.Finish();
    }

    private static Position At(FadingArea area, double azimuthDeg, double km) =>
        area.Plane.ToPosition(LocalPlane.Polar(azimuthDeg, km));

    private static IEnumerable<Position> Extent(FadingArea area) =>
        area.Spans.Select(span => At(area, span.AzimuthDeg, span.EndKm)).Prepend(area.Station.Place);
}
