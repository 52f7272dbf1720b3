using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

/// <summary>
/// Land, sea, lakes, rivers and borders. The areas are pale and go under a map's values, and the lines go over them.
/// </summary>
internal sealed class BaseMap(MapView view, ChartRequest request)
{
    public const string LandColour = "#fdfcf8", SeaColour = "#ddebf5";

    public static readonly Pen BorderPen = new("#4a3f4a", 0.4);

    /// <summary>Rivers and the borders of states are drawn at these scales and finer.</summary>
    private const double RiverKmPerPixel = 5, StateKmPerPixel = 14;

    private static readonly Pen CoastPen = new("#14263a", 0.7), RiverPen = new("#a9c6de", 0.8);
    private static readonly Pen StatePen = new("#4a3f4a", 0.5, "3 2");

    /// <summary>A page keeps more detail, for its zoom.</summary>
    private readonly double tolerancePx = request.IsPage ? 0.15 : 0.4;

    /// <summary>Smaller islands and lakes would only speckle the map.</summary>
    private readonly double smallestPx = request.IsPage ? 1.2 : 2.5;

    /// <summary>The areas. They define the shapes of which <see cref="Lines"/> draws the edges.</summary>
    public XElement Areas()
    {
        XElement shapes = Svg.Element("defs").With(
            Shape(Outlines.Of(OutlineKind.Land).Where(ring => !ReachesPole(ring)), null).Set(("id", "land")),
            Shape(Outlines.Of(OutlineKind.Lake), null).Set(("id", "lakes")));
        return Svg.Layer(
            "base",
            shapes,
            view.Outline().Set(("fill", SeaColour)),
            Svg.Use("land").Set(("fill", LandColour)),
            Shape(Outlines.Of(OutlineKind.Land).Where(ReachesPole), LandColour),
            view.KmPerPixel <= RiverKmPerPixel ? Stroke(Outlines.Of(OutlineKind.River), RiverPen) : null,
            Svg.Use("lakes").Set(("fill", SeaColour)));
    }

    /// <summary>Pales the values that lie on land by half the step between two bands, so that its shape shows.</summary>
    public static XElement LandWash() => Svg.Use("land").Set(("fill", Svg.Paper), ("fill-opacity", "0.13"));

    /// <summary>The coasts and borders.</summary>
    public XElement Lines()
    {
        // Antarctica's ring is closed by way of the pole, and that part of it is no coast.
        IEnumerable<Xy[]> polarCoasts = Outlines
            .Of(OutlineKind.Land)
            .Where(ReachesPole)
            .Select(ring => ring[..^3]);
        Pen coastPen = view.KmPerPixel > StateKmPerPixel ? CoastPen with { Width = 0.5 } : CoastPen;
        XElement coasts = Svg.Layer("coasts", Svg.Use("land"), Svg.Use("lakes"), Stroke(polarCoasts, coastPen));
        coasts.Stroke(coastPen);
        if (request.HidesBorders)
        {
            return coasts;
        }

        Pen borderPen = view.KmPerPixel <= RiverKmPerPixel ? BorderPen with { Width = 1 } : BorderPen;
        XElement borders = Svg.Layer(
            "borders",
            view.KmPerPixel <= StateKmPerPixel ? Stroke(Outlines.Of(OutlineKind.StateBorder), StatePen) : null,
            Stroke(Outlines.Of(OutlineKind.Border), borderPen));
        return Svg.Group(borders.Set(("stroke-opacity", "0.7")), coasts);
    }

    private static bool ReachesPole(Xy[] ring) => Math.Abs(ring[^2].Y) == 90;

    private static double Size(List<Xy> pixels)
    {
        (Xy low, Xy high) = Polyline.Bounds(pixels);
        return Math.Max(high.X - low.X, high.Y - low.Y);
    }

    private XElement Shape(IEnumerable<Xy[]> rings, string? fill)
    {
        IEnumerable<List<Xy>> large = rings
            .SelectMany(view.ProjectRing)
            .Where(ring => Size(ring) >= smallestPx);
        return Svg.Shape(large.Select(Thin).Where(ring => ring.Count > 3), fill);
    }

    private XElement Stroke(IEnumerable<Xy[]> lines, Pen pen) => Svg.Lines(pen, Project(lines));

    private IEnumerable<List<Xy>> Project(IEnumerable<Xy[]> lines) =>
        lines.SelectMany(view.Project).Select(Thin).Where(line => line.Count > 2 || Size(line) > tolerancePx);

    private List<Xy> Thin(List<Xy> pixels)
    {
        request.Stopping.ThrowIfCancellationRequested();
        return Polyline.Simplify(pixels, tolerancePx);
    }
}
