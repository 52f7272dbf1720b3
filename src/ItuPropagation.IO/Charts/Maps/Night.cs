using System.Xml.Linq;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.IO.Charts;

/// <summary>
/// The half of the globe where the Sun is down. It tints only the base map and is hatched over the values, since a tint
/// over them would turn one band's colour into the next one's.
/// </summary>
internal static class Night
{
    /// <summary>The name under which a page chooses among the nights of its hours.</summary>
    public const string Selector = "Night";

    private const string Tint = "#1b2a55", TintOpacity = "0.1", Hatch = "url(#hatch)";

    private static readonly Pen EdgePen = new(Tint, 1.1);

    /// <summary>Draws the night of each instant, of which a page shows one at a time. Call it before drawing values.</summary>
    public static void Draw(MapCanvas map, IReadOnlyList<(int Day, double UtcHour)> instants)
    {
        bool showsNight = false, showsSun = false;
        foreach ((int index, (int day, double utcHour)) in instants.Index())
        {
            Direction overhead = new Sun(day, utcHour).Overhead;
            var dark = new LocalPlane((-1 * overhead).ToPosition()).Disc(LocalPlane.AntipodeKm / 2);
            string id = InvariantText.Of($"night{index}");
            XElement shape = Svg.Element("defs").With(map.Fill(dark, null).Set(("id", id)));
            Xy[] suns = [.. map.View.Locate(overhead.ToPosition())];

            map.Draw(shape, Svg.When(Selector, index, Tinted(Svg.Use(id))));
            map.DrawOver(Svg.When(Selector, index, Svg.Use(id).Set(("fill", Hatch)), map.Edge(dark, EdgePen)));
            XElement signs = Svg.Layer("sun", suns.Select(at => Svg.Pin(at, SunSign(default))));
            map.DrawSign(Svg.When(Selector, index, signs));
            if (index == 0)
            {
                Array.ForEach(suns, at => map.Labels.Reserve(at, 7));
            }

            showsNight |= map.Touches(dark);
            showsSun |= suns.Length > 0;
        }

        map.Draw(Svg.Element("defs").With(HatchPattern("hatch"), HatchPattern("key-hatch")));
        if (showsNight)
        {
            map.AddKey("Night", Sample);
        }

        if (showsSun)
        {
            map.AddKey("Sun overhead", SunSign);
        }
    }

    private static XElement Tinted(XElement shape) => shape.Set(("fill", Tint), ("fill-opacity", TintOpacity));

    /// <summary>The legend has a pattern of its own, since a page rescales the map's as it zooms.</summary>
    private static XElement HatchPattern(string id) =>
        Svg.Element("pattern", ("id", id), ("width", 5), ("height", 5), ("patternUnits", "userSpaceOnUse"))
            .Set(("patternTransform", "rotate(45)"))
            .With(Svg.Rectangle(new Box(0, 0, 0.9, 5), Tint).Set(("fill-opacity", "0.36")));

    private static XElement Sample(Xy at)
    {
        var box = Box.Around(at, 28, 13);
        XElement hatched = Svg.Rectangle(box, "url(#key-hatch)", Tint).Set(("stroke-width", 0.6));
        return Svg.Group(Tinted(Svg.Rectangle(box, null)), hatched);
    }

    private static XElement SunSign(Xy at) =>
        Svg.Group(Svg.Circle(at, 5.5, Svg.Paper, "#000"), Svg.Circle(at, 1.5, "#000"));
}
