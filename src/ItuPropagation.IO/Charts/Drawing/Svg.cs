using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

/// <summary>How a line is drawn. A halo lets it be seen on any colour.</summary>
internal sealed record Pen(string Colour, double Width = 2, string? Dashes = null, string? Halo = null);

/// <summary>The few SVG elements that the pictures need, with coordinates to a tenth of a pixel.</summary>
internal static class Svg
{
    public const string Ink = "#222", FaintInk = "#555", GridInk = "#d8d8d8", Paper = "#fff";

    public static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    private const double TolerancePx = 0.1, HaloPx = 1.6;

    public static XElement Element(string name, params (string Name, object? Value)[] attributes) =>
        new XElement(Namespace + name).Set(attributes);

    /// <summary>Sets attributes. A double is a length in pixels, and a null is left out.</summary>
    public static XElement Set(this XElement element, params (string Name, object? Value)[] attributes)
    {
        foreach ((string name, object? value) in attributes)
        {
            element.SetAttributeValue(name, value is double number ? Px(number) : value);
        }

        return element;
    }

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static XElement Group(params object?[] content) => Element("g").With(content);

    /// <summary>A group that the page's script or a style sheet can find by its class.</summary>
    public static XElement Layer(string name, params object?[] content) =>
        Element("g", ("class", name)).With(content);

    /// <summary>What a page shows only while a selector is at one of its options. The first is shown at once.</summary>
    public static XElement When(string selector, int option, params object?[] content) =>
        Element("g", ("data-when", selector), ("data-is", option), ("display", option == 0 ? null : "none"))
            .With(content);

    /// <summary>What grows when a page's map is zoomed.</summary>
    public static XElement Zoomed(params object?[] content) => Layer("zoom", content);

    /// <summary>What is drawn about the origin, and moves with a point of a zoomed map but keeps its size.</summary>
    public static XElement Pin(Xy at, params object?[] content) =>
        Layer("pin", content).Set(("transform", $"translate({Px(at.X)} {Px(at.Y)})"));

    public static XElement Text(
        Xy at, string text, double size = 12, string? anchor = null, string? colour = null, bool bold = false) =>
        Element("text", ("x", at.X), ("y", at.Y), ("font-size", size), ("text-anchor", anchor))
            .Set(("fill", colour), ("font-weight", bold ? "bold" : null))
            .With(Printable(text));

    /// <summary>Outlines the text in an element, so that what lies behind it does not hide it.</summary>
    public static XElement Outlined(this XElement element, string colour, double width) =>
        element.Set(("stroke", colour), ("stroke-width", width), ("paint-order", "stroke"));

    public static XElement Rectangle(Box box, string? fill, string? stroke = null) =>
        Element("rect", ("x", box.Left), ("y", box.Top), ("width", box.Width), ("height", box.Height))
            .Set(("fill", fill), ("stroke", stroke));

    public static XElement Circle(Xy at, double radius, string? fill, string? stroke = null) =>
        Element("circle", ("cx", at.X), ("cy", at.Y), ("r", radius), ("fill", fill), ("stroke", stroke));

    /// <summary>An area. Its holes run the other way round from its outlines.</summary>
    public static XElement Shape(IEnumerable<IReadOnlyList<Xy>> rings, string? fill) =>
        Element("path", ("d", PathData(rings, "z")), ("fill", fill));

    public static XElement Line(Pen pen, params IReadOnlyList<Xy> points) => Lines(pen, [points]);

    public static XElement Lines(Pen pen, IEnumerable<IReadOnlyList<Xy>> lines)
    {
        string data = PathData(lines, "");
        XElement line = Element("path", ("d", data)).Stroke(pen);
        if (pen.Halo is null)
        {
            return line;
        }

        return Group(Element("path", ("d", data)).Stroke(new Pen(pen.Halo, pen.Width + HaloPx)), line);
    }

    /// <summary>Draws an element as a line, without the pen's halo.</summary>
    public static XElement Stroke(this XElement element, Pen pen) => element.Set(
        ("fill", "none"), ("stroke", pen.Colour), ("stroke-width", pen.Width), ("stroke-dasharray", pen.Dashes));

    /// <summary>Another copy of the element that has an id.</summary>
    public static XElement Use(string id) => Element("use", ("href", "#" + id));

    /// <summary>Cells as one path for each colour. Neighbours in a row that share a colour become one rectangle.</summary>
    public static XElement Cells(IEnumerable<(Box Box, string Colour)> cells)
    {
        List<(Box Box, string Colour)> runs = [];
        foreach ((Box box, string colour) in cells)
        {
            if (runs is [.., var last] && last.Colour == colour && Adjoin(last.Box, box))
            {
                runs[^1] = (last.Box with { Right = box.Right }, colour);
            }
            else
            {
                runs.Add((box, colour));
            }
        }

        IEnumerable<XElement> paths = runs
            .GroupBy(run => run.Colour, run => Outline(run.Box))
            .Select(outlines => Element("path", ("fill", outlines.Key), ("d", string.Concat(outlines))));
        return Layer("cells", paths).Set(("shape-rendering", "crispEdges"));
    }

    /// <summary>Text without the control characters and broken pairs that XML cannot hold.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool isBarred = Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF;
            printable.Append(isBarred ? " " : rune.ToString());
        }

        return printable.ToString();
    }

    private static bool Adjoin(Box left, Box right) =>
        left.Top == right.Top && Math.Abs(left.Right - right.Left) < TolerancePx;

    private static string Outline(Box box) =>
        $"M{Px(box.Left)} {Px(box.Top)}H{Px(box.Right)}V{Px(box.Bottom)}H{Px(box.Left)}z";

    private static string Px(double value) =>
        (Round(value) + 0.0).ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>Rounds twice, so that an edge which two cells compute in different ways comes out the same.</summary>
    private static double Round(double value) => Math.Round(Math.Round(value, 6), 1);

    private static string PathData(IEnumerable<IReadOnlyList<Xy>> lines, string ending)
    {
        var data = new StringBuilder();
        foreach (IReadOnlyList<Xy> whole in lines)
        {
            List<Xy> line = Polyline.Simplify(whole, TolerancePx);
            if (line.Count < 2)
            {
                continue;
            }

            data.Append('M').Append(Px(line[0].X)).Append(' ').Append(Px(line[0].Y)).Append('l');
            for (int i = 1; i < line.Count; i++)
            {
                AppendStep(data, Round(line[i].X) - Round(line[i - 1].X));
                AppendStep(data, Round(line[i].Y) - Round(line[i - 1].Y));
            }

            data.Append(ending);
        }

        return data.ToString();
    }

    /// <summary>Adds a number in its shortest form, since coasts are most of a map's size.</summary>
    private static void AppendStep(StringBuilder data, double step)
    {
        string text = (Round(step) + 0.0).ToString("#.#;-#.#;0", CultureInfo.InvariantCulture);
        if (text[0] != '-' && data[^1] != 'l')
        {
            data.Append(' ');
        }

        data.Append(text);
    }
}
