namespace ItuPropagation.IO.Charts;

/// <summary>A point of a curve, in the units of the axes, and what the pointer reads there.</summary>
internal sealed record CurvePoint(Xy At, string Reading);

/// <summary>Draws a curve with its dots, its spots and its row of the legend.</summary>
internal static class Curves
{
    private const int MostDots = 30;

    /// <summary>Adds a curve. A null point is a gap.</summary>
    public static void AddCurve(
        this Figure figure, PlotArea area, string label, Pen pen, IReadOnlyList<CurvePoint?> points)
    {
        IEnumerable<Xy?> pixels = points.Select(point => point is null ? default(Xy?) : area.ToPixel(point.At));
        List<Xy>[] stretches = [.. Polyline.Stretches(pixels)];
        IEnumerable<Xy> dots = stretches
            .Where(stretch => points.Count <= MostDots || stretch.Count == 1)
            .SelectMany(stretch => stretch);
        figure.Draw(
            Svg.Layer("curve", Svg.Lines(pen, stretches), dots.Select(at => Svg.Circle(at, 2.6, pen.Colour))));
        figure.Legend.Add(label, pen);
        foreach (CurvePoint point in points.OfType<CurvePoint>())
        {
            figure.AddSpot(area.ToPixel(point.At), label, point.Reading);
        }
    }
}
