using System.Xml.Linq;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.IO.Charts;

/// <summary>A value at places: as cells or filled contours if they lie on a grid, and else as dots.</summary>
internal sealed class CoverageMap(ResultSample sample)
    : ValueMap(sample, SiteReader(sample), sample.Placing.StationProperty)
{
    private const int MostNamedDots = 60;

    private static readonly Pen LimitPen = new(Palette.Hues[0], 1.2);

    private readonly Dictionary<MapCase, Lattice?> grids = [];

    private bool IsReceive => Sample.Placing.IsReceive;

    public static bool Suits(ResultSample sample)
    {
        bool hasPlaces = sample.Placing.Places.Length > 1 || sample.IsFilled("StepDeg");
        bool hasValue = sample.Request.Value is not null || sample.Values(sample.Kind.Values).Any();
        return hasPlaces && hasValue && !sample.Placing.IsNet;
    }

    /// <summary>Reads a result's site. Where there are few, each has its name.</summary>
    public static Func<ResultRow, Site?> SiteReader(ResultSample sample)
    {
        Placing placing = sample.Placing;
        bool hasNames = placing.Places.Length <= MostNamedDots && !sample.First.Has("StepDeg");
        bool nameIsOfPlace = hasNames && NamesFollowPlaces(sample);
        string? NameOf(ResultRow row) => nameIsOfPlace && row.Text("Name") is { } name
            ? CellText.Excerpt(name)
            : PlaceText.Name(row.Text(placing.PlaceProperty!));
        return row => placing.PlaceOf(row) is { } place ? new Site(place, hasNames ? NameOf(row) : null) : null;
    }

    /// <summary>The grid of a case, or null if its places are scattered. Contours cannot do without one.</summary>
    public static Lattice? GridOf(MapCase item, ChartValue value, bool forContours)
    {
        var grid = Lattice.Fit(Array.ConvertAll(item.Sites, site => site.Place), item.StepDeg);
        if (forContours && grid is null)
        {
            throw ChartErrors.NoGrid();
        }

        if (forContours && value.IsDiscrete)
        {
            throw ChartErrors.NoContours(value);
        }

        return grid;
    }

    protected override string Title(ChartValue value)
    {
        if (!Sample.Kind.RanksFrequencies)
        {
            return Sample.Kind.Title(value.Title);
        }

        return $"{(IsReceive ? "Receive" : "Transmit")} coverage: {TextLayout.InSentence(value.Title)}";
    }

    protected override MapCanvas StartMap(Figure figure, MapCase[] cases)
    {
        foreach (MapCase item in cases)
        {
            grids[item] = GridOf(item, Values.Quantities[0], Sample.Request.FillsContours);
        }

        NamedPlace[] stations = StationsOf(cases);
        IEnumerable<Position> places = cases.SelectMany(item => item.Sites).Select(site => site.Place);
        static double HalfCellDeg(Lattice? grid) => Math.Max(grid!.StepDeg.X, grid.StepDeg.Y) / 2;
        double? marginDeg = grids.ContainsValue(null) ? null : grids.Values.Max(HalfCellDeg);
        var map = new MapCanvas(figure, Sample.Request, places, stations, marginDeg);
        if (stations.Length > 0)
        {
            map.AddKey(IsReceive ? "Receiver" : "Transmitter", MapCanvas.StationSign);
        }

        if (cases.Any(item => grids[item] is { } grid && !CoversWorld(grid, item)))
        {
            map.AddKey("Edge of the results", LimitPen);
        }

        return map;
    }

    protected override CaseDrawing DrawCase(MapCanvas map, MapCase item, MapColours colours, MapLabels labels)
    {
        XElement station = map.Stations(StationsOf(item), labels);
        if (grids[item] is not { } grid)
        {
            return DrawDots(map, item, colours, labels, station);
        }

        IEnumerable<XElement> areas =
            Sample.Request.FillsContours ? Contours(map, grid, colours) : Cells(map, grid, colours);
        var layout = new SiteLayout(grid, [], []);
        return new CaseDrawing(Svg.Layer("cells", areas), Limit(map, grid, item), station, layout);
    }

    private static bool CoversWorld(Lattice grid, MapCase item) =>
        item.Sites.Length * grid.StepDeg.X * grid.StepDeg.Y >= 360 * 180;

    /// <summary>The edge of a region, without which all that lies outside would pass for having no service.</summary>
    private static XElement? Limit(MapCanvas map, Lattice grid, MapCase item) =>
        CoversWorld(grid, item) ? null : map.Lines(grid.Edges(), LimitPen);

    private static bool NamesFollowPlaces(ResultSample sample)
    {
        bool isOneForEachPlace = sample.Rows
            .GroupBy(sample.Placing.PlaceOf, row => row.Text("Name"))
            .All(names => names.Distinct().Count() == 1);
        return isOneForEachPlace && sample.CountOf("Name") > 1;
    }

    private static CaseDrawing DrawDots(
        MapCanvas map, MapCase item, MapColours colours, MapLabels labels, XElement station)
    {
        double radiusPx = Math.Clamp(110 / Math.Sqrt(item.Sites.Length), 2, 7);
        Xy[][] pixels = Array.ConvertAll(item.Sites, site => map.View.Locate(site.Place).ToArray());
        XElement Dot() =>
            Svg.Circle(default, radiusPx, MarkColour, Svg.Ink).Set(("stroke-width", radiusPx / 9));
        XElement dots = Marks(colours, site => Svg.Group(pixels[site].Select(at => Svg.Pin(at, Dot()))));

        NamedPlace[] places = Array.ConvertAll(item.Sites, site => new NamedPlace(site.Place, site.Name));
        List<XElement> names = map.Names(places.Length <= MostNamedDots ? places : [], labels, radiusPx);
        IEnumerable<(int, Xy)> spots = pixels.SelectMany((copies, site) => copies.Select(at => (site, at)));
        var layout = new SiteLayout(null, Array.ConvertAll(places, place => place.Words), spots);
        return new CaseDrawing(null, null, Svg.Group(dots, station, names), layout);
    }

    /// <summary>One path for each colour.</summary>
    private static IEnumerable<XElement> Cells(MapCanvas map, Lattice grid, MapColours colours) => Runs(
        grid, colours)
        .GroupBy(run => run.Colour, run => run.Ring)
        .Select(rings => MapCanvas.Seamless(Svg.Shape(rings.SelectMany(map.View.ProjectRing), null), rings.Key));

    /// <summary>The outline of each run of cells in a row that share a colour.</summary>
    private static IEnumerable<(string Colour, Xy[] Ring)> Runs(Lattice grid, MapColours colours)
    {
        for (int row = 0; row < grid.Rows; row++)
        {
            string? ColourAt(int column) =>
                grid.PlaceAt(column, row) is >= 0 and var site ? colours[site] : null;
            int start = 0;
            for (int end = 1; end <= grid.Columns; end++)
            {
                if (end < grid.Columns && ColourAt(end) == ColourAt(start))
                {
                    continue;
                }

                if (ColourAt(start) is { } colour)
                {
                    Xy southWest = grid.DegreesAt(start - 0.5, row - 0.5);
                    yield return (colour, Rectangle(southWest, grid.DegreesAt(end - 0.5, row + 0.5)));
                }

                start = end;
            }
        }
    }

    private static Xy[] Rectangle(Xy low, Xy high)
    {
        (double south, double north) = (Math.Max(-90, low.Y), Math.Min(90, high.Y));
        return [new(low.X, south), new(high.X, south), new(high.X, north), new(low.X, north), new(low.X, south)];
    }

    private IEnumerable<XElement> Contours(MapCanvas map, Lattice grid, MapColours colours)
    {
        foreach ((int band, var area) in colours.Contours(grid, Sample.Request.Stopping))
        {
            string colour = colours.Scale.Bands[band].Shade!.Hex;
            yield return MapCanvas.Seamless(map.Fill(area, null), colour);
        }
    }
}
