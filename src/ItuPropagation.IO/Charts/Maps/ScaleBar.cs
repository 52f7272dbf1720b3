using System.Xml.Linq;

namespace ItuPropagation.IO.Charts;

/// <summary>The bar of a round number of kilometres in the corner of a regional map.</summary>
internal static class ScaleBar
{
    private const double LongestPx = 130, InsetPx = 10;

    /// <summary>The greatest of 1, 2 and 5 times a power of ten that is no more than a number.</summary>
    public static double RoundDown(double value)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(value)));
        double[] steps = [5, 2];
        return decade * steps.FirstOrDefault(step => step * decade <= value, 1);
    }

    /// <summary>The bar, and the room that it takes. A page's script changes the number as it zooms.</summary>
    public static (XElement Drawing, Box Room) Draw(MapView view, string remark)
    {
        double km = RoundDown(LongestPx * view.KmPerPixel);
        double lengthPx = km / view.KmPerPixel;
        string text = $"{TextLayout.Short(km)} km{remark}";
        var start = new Xy(view.Box.Left + InsetPx + 5, view.Box.Bottom - InsetPx - 5);
        double widthPx = Math.Max(lengthPx, TextLayout.Width(text, 11));
        var room = new Box(start.X - 5, start.Y - 21, start.X + widthPx + 5, start.Y + 5);
        XElement drawing = Svg.Layer(
            "scale-bar",
            Svg.Rectangle(room, Svg.Paper).Set(("fill-opacity", "0.8")),
            Svg.Line(new Pen(Svg.Ink, 1.5), start.Moved(0, -5), start, start.Moved(lengthPx, 0), start.Moved(lengthPx, -5)),
            Svg.Text(start.Moved(0, -9), text, 11));
        return (drawing, room);
    }
}
