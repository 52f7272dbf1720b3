using System.Xml.Linq;
using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using Geometry = NetTopologySuite.Geometries.Geometry;

namespace ItuPropagation.IO.Charts;

/// <summary>
/// A map in the making. From the bottom up it has the base map's areas, the values, the base map's lines, what is
/// drawn over those, and the signs and labels.
/// </summary>
internal sealed class MapCanvas
{
    /// <summary>The choices of -Projection, each with whether it is azimuthal.</summary>
    public static readonly NameSet<bool> Projections = new(
        "Projection", ("Equirectangular", false), ("AzimuthalEquidistant", true), ("Azimuthal", true));

    /// <summary>A region of one hemisphere that comes this near its pole is drawn azimuthal unless the user chooses.</summary>
    private const double PolarLatitudeDeg = 80, LowestPolarLatitudeDeg = 30;

    private const double MarginShare = 0.08, SmallestMarginDeg = 0.006, StationPx = 8, DotPx = 4;

    private static readonly Pen GraticulePen = new("#35506b", 0.5);

    private readonly Figure figure;
    private readonly ChartRequest request;
    private readonly XElement values = Svg.Group(), overlay = Svg.Group(), signs = Svg.Group();
    private readonly List<(string Label, Func<Xy, XElement> Sample)> keys = [];

    /// <summary>
    /// Starts the map that holds some places and stations. An azimuthal one is centred on the first station, if there
    /// is any. Without a margin they get a share of their spread.
    /// </summary>
    public MapCanvas(
        Figure figure,
        ChartRequest request,
        IEnumerable<Position> shown,
        NamedPlace[] stations,
        double? marginDeg = null)
    {
        (this.figure, this.request) = (figure, request);
        Position[] places = [.. shown, .. stations.Select(station => station.Place)];
        double margin = marginDeg ?? MarginOf(places);
        if (request.Projection is { } name ? Projections[name] : IsPolar(places))
        {
            NamedPlace centre = stations.FirstOrDefault() ?? new NamedPlace(LocalPlane.Amid(places).Centre, null);
            View = new AzimuthalView(figure, centre.Place, places, margin);
            figure.AddNote($"Azimuthal equidistant about {centre.Words}");
        }
        else
        {
            View = new RectangularView(figure, places, margin);
        }

        Labels = new MapLabels(View);
        figure.Projection = View.ForPage();
    }

    public MapView View { get; }

    public MapLabels Labels { get; }

    public static XElement StationSign(Xy at) => Svg
        .Shape([[at.Moved(0, -8), at.Moved(7, 5), at.Moved(-7, 5)]], "#000")
        .Set(("stroke", Svg.Paper), ("stroke-width", 1.5));

    public static XElement DotSign(Xy at) =>
        Svg.Circle(at, DotPx, Svg.Paper, "#000").Set(("stroke-width", 1.8));

    /// <summary>Draws on the base map's areas, and under its lines.</summary>
    public void Draw(params object?[] content) => values.Add(content);

    public void DrawOver(params object?[] content) => overlay.Add(content);

    /// <summary>Draws pins, which keep their size when a page is zoomed.</summary>
    public void DrawSign(params object?[] content) => signs.Add(content);

    /// <summary>Adds a row to the legend, after those of the values.</summary>
    public void AddKey(string label, Func<Xy, XElement> sample) => keys.Add((label, sample));

    public void AddKey(string label, Pen pen) =>
        AddKey(label, at => Svg.Line(pen, at.Moved(-14, 0), at.Moved(14, 0)));

    public void AddSpot(Position place, string label, string reading, int? inCase = null)
    {
        foreach (Xy at in View.Locate(place))
        {
            figure.AddSpot(at, label, reading, inCase);
        }
    }

    public XElement Fill(Geometry area, string? fill) =>
        Svg.Shape(Globe.Rings(area).SelectMany(View.ProjectRing), fill);

    /// <summary>A hairline of an area's own colour hides the seams between it and its neighbours.</summary>
    public static XElement Seamless(XElement area, string colour) =>
        area.Set(("fill", colour), ("stroke", colour), ("stroke-width", 0.4));

    public XElement Edge(Geometry area, Pen pen) => Lines(Globe.Edges(area), pen);

    public XElement Lines(IEnumerable<List<Xy>> lines, Pen pen) =>
        Svg.Lines(pen, lines.SelectMany(View.Project));

    /// <summary>Whether some of an area is in view.</summary>
    public bool Touches(Geometry area)
    {
        List<Xy>[] rings = [.. Globe.Rings(area).SelectMany(View.ProjectRing)];
        bool coversCentre = rings.Count(ring => Polyline.Encloses(ring, View.Box.Centre)) % 2 == 1;
        return coversCentre || rings.Any(ring => ring.Exists(View.Shows));
    }

    /// <summary>The signs of stations, each with its name if there is room.</summary>
    public XElement Stations(NamedPlace[] stations, MapLabels labels) =>
        Svg.Layer("station", Signs(stations, StationSign), Names(stations, labels, StationPx));

    /// <summary>The same for the many stations of a net, or the marks of a route.</summary>
    public XElement Dots(NamedPlace[] places, MapLabels labels, LabelStyle? style = null) =>
        Svg.Layer("station", Signs(places, DotSign), Names(places, labels, DotPx + 1, style));

    public IEnumerable<XElement> Signs(NamedPlace[] places, Func<Xy, XElement> sign) =>
        places.SelectMany(place => View.Locate(place.Place)).Select(at => Svg.Pin(at, sign(default)));

    /// <summary>The names that there is room for beside the signs of some places. None covers any of the signs.</summary>
    public List<XElement> Names(
        NamedPlace[] places, MapLabels labels, double signRadiusPx, LabelStyle? style = null)
    {
        (Xy At, string? Name)[] marks =
            [.. places.SelectMany(place => View.Locate(place.Place), (place, at) => (at, place.Name))];
        Array.ForEach(marks, mark => labels.Reserve(mark.At, signRadiusPx));
        List<XElement> names = [];
        foreach ((Xy at, string? name) in marks)
        {
            if (name is not null && labels.Beside(at, signRadiusPx, name, style ?? LabelStyle.Strong) is { } label)
            {
                names.Add(label);
            }
        }

        return names;
    }

    /// <summary>Puts the layers together, with the towns in the room that is left.</summary>
    public Figure Finish()
    {
        var baseMap = new BaseMap(View, request);
        XElement graticule = Svg.Lines(GraticulePen, View.Graticule()).Set(("stroke-opacity", "0.3"));
        XElement layers = Svg.Group(
            baseMap.Areas(), values, BaseMap.LandWash(), graticule, baseMap.Lines(), overlay);
        XElement outline = Svg.Element("clipPath", ("id", "globe")).With(View.Outline());
        figure.Draw(outline, Svg.Zoomed(layers.Set(("clip-path", "url(#globe)"))));

        if (View.ScaleRemark() is { } remark)
        {
            (XElement bar, Box room) = ScaleBar.Draw(View, remark);
            Labels.Reserve(room);
            figure.DrawInMargin(bar);
        }

        View.DrawFrame(figure, Labels);
        figure.DrawOver(TownLabels.Draw(View, Labels, request.IsPage), signs);
        keys.ForEach(key => figure.Legend.Add(key.Label, key.Sample));
        if (!request.HidesBorders)
        {
            figure.Legend.Add("Border", BaseMap.BorderPen with { Width = 0.9 });
        }

        figure.AddNote(request.HidesBorders ? "Coasts: Natural Earth" : "Coasts and borders: Natural Earth");
        figure.AddNote("Towns: GeoNames");
        return figure;
    }

    private static bool IsPolar(Position[] places)
    {
        double south = places.Min(place => place.LatitudeDeg);
        double north = places.Max(place => place.LatitudeDeg);
        bool isArctic = north > PolarLatitudeDeg && south > LowestPolarLatitudeDeg;
        bool isAntarctic = south < -PolarLatitudeDeg && north < -LowestPolarLatitudeDeg;
        return isArctic || isAntarctic;
    }

    /// <summary>A share of the places' spread. A lone place gets a region around it.</summary>
    private static double MarginOf(Position[] places)
    {
        const double LoneMarginDeg = 2;
        var plane = LocalPlane.Amid(places);
        double radiusKm = places.Max(place => plane.ToPlane(place.ToXy()).Length);
        double spreadDeg = double.RadiansToDegrees(2 * radiusKm / Earth.RadiusKm);
        return spreadDeg < 1e-6 ? LoneMarginDeg : Math.Clamp(MarginShare * spreadDeg, SmallestMarginDeg, 8);
    }
}
