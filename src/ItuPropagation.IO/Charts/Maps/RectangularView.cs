using System.Xml.Linq;
using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>An equirectangular map, true to scale at its middle latitude. It may span the date line.</summary>
internal sealed class RectangularView : MapView
{
    private const double LeastHeightPx = 360, MostHeightPx = 640, MostStretch = 5, RoomBelowPx = 24;

    /// <summary>A wider map has no one scale, and a taller one says where its scale is true.</summary>
    private const double WidestScaledDeg = 150, TallestEvenDeg = 8;

    private static readonly double[] GraticulesDeg = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30];

    private readonly Xy southWest, spanDeg, pixelsPerDeg;

    /// <summary>The smallest map that holds some places, each with a margin.</summary>
    public RectangularView(Figure figure, IReadOnlyCollection<Position> places, double marginDeg)
    {
        (double west, double east) = DateLine.Span(places.Select(place => place.LongitudeDeg));
        double south = Math.Max(-90, places.Min(place => place.LatitudeDeg) - marginDeg);
        double north = Math.Min(90, places.Max(place => place.LatitudeDeg) + marginDeg);
        double stretch = Math.Min(MostStretch, 1 / double.CosPi((south + north) / 360));
        double widthForHeightDeg = (north - south) * stretch * Figure.PlotWidth / MostHeightPx;
        double widthDeg = Math.Min(360, Math.Max(east - west + (2 * marginDeg), widthForHeightDeg));
        bool isWorld = widthDeg == 360;

        pixelsPerDeg = Figure.PlotWidth / widthDeg * new Xy(1, isWorld ? 1 : stretch);
        double heightDeg = Math.Min(180, Math.Max(north - south, LeastHeightPx / pixelsPerDeg.Y));
        spanDeg = new Xy(widthDeg, heightDeg);
        southWest = new Xy(
            isWorld ? -180 : (west + east - widthDeg) / 2,
            Math.Clamp((south + north - heightDeg) / 2, -90, 90 - heightDeg));

        double bottom = figure.Top + (heightDeg * pixelsPerDeg.Y);
        Box = new Box(Figure.PlotLeft, figure.Top, Figure.PlotLeft + Figure.PlotWidth, bottom);
        LatitudesDeg = (southWest.Y, southWest.Y + heightDeg);
        KmPerPixel =
            double.DegreesToRadians(Earth.RadiusKm) * double.CosPi(MiddleLatitudeDeg / 180) / pixelsPerDeg.X;
        figure.Reserve(Box, RoomBelowPx);
    }

    /// <summary>The latitude of the scale bar: a whole degree, if the bar names it.</summary>
    private double MiddleLatitudeDeg =>
        Math.Round(southWest.Y + (spanDeg.Y / 2), spanDeg.Y > TallestEvenDeg ? 0 : 6);

    private IEnumerable<double> Meridians => GridLines(southWest.X, spanDeg.X);

    private IEnumerable<double> Parallels => GridLines(southWest.Y, spanDeg.Y);

    public override Xy ToPixel(Xy degrees) => new(
        Box.Left + ((degrees.X - southWest.X) * pixelsPerDeg.X),
        Box.Bottom - ((degrees.Y - southWest.Y) * pixelsPerDeg.Y));

    public override XElement Outline() => Svg.Rectangle(Box, null);

    public override IEnumerable<IReadOnlyList<Xy>> Graticule()
    {
        foreach (double x in Meridians.Select(longitudeDeg => ToPixel(new Xy(longitudeDeg, 0)).X))
        {
            yield return [new Xy(x, Box.Top), new Xy(x, Box.Bottom)];
        }

        foreach (double y in Parallels.Select(latitudeDeg => ToPixel(new Xy(0, latitudeDeg)).Y))
        {
            yield return [new Xy(Box.Left, y), new Xy(Box.Right, y)];
        }
    }

    public override void DrawFrame(Figure figure, MapLabels labels)
    {
        figure.DrawInMargin(Svg.Rectangle(Box, "none", Svg.FaintInk));
        foreach (double longitudeDeg in Meridians)
        {
            XElement text = Svg.Text(new Xy(0, 16), Label(longitudeDeg, "W", "E"), 11, "middle", Svg.FaintInk);
            Xy at = ToPixel(new Xy(longitudeDeg, 0)) with { Y = Box.Bottom };
            figure.DrawInMargin(Svg.Pin(at, text).Set(("data-edge", "bottom")));
        }

        foreach (double latitudeDeg in Parallels)
        {
            XElement text = Svg.Text(new Xy(-6, 4), Label(latitudeDeg, "S", "N"), 11, "end", Svg.FaintInk);
            Xy at = ToPixel(new Xy(0, latitudeDeg)) with { X = Box.Left };
            figure.DrawInMargin(Svg.Pin(at, text).Set(("data-edge", "left")));
        }
    }

    public override string? ScaleRemark()
    {
        if (spanDeg.X > WidestScaledDeg)
        {
            return null;
        }

        return spanDeg.Y > TallestEvenDeg ? " at " + Label(MiddleLatitudeDeg, "S", "N") : "";
    }

    public override object ForPage() => new
    {
        West = southWest.X,
        South = southWest.Y,
        PixelsEast = pixelsPerDeg.X,
        PixelsNorth = pixelsPerDeg.Y,
    };

    protected override IEnumerable<double> Shifts(double westDeg, double eastDeg)
    {
        double shift = 360 * Math.Ceiling((southWest.X - eastDeg) / 360);
        for (; westDeg + shift <= southWest.X + spanDeg.X; shift += 360)
        {
            yield return shift;
        }
    }

    private static IEnumerable<double> GridLines(double startDeg, double lengthDeg)
    {
        const int MostLines = 8;
        double step = GraticulesDeg.FirstOrDefault(step => lengthDeg / step <= MostLines, 30);
        int first = (int)Math.Ceiling((startDeg / step) - 1e-9);
        int last = (int)Math.Floor(((startDeg + lengthDeg) / step) + 1e-9);
        return Enumerable.Range(first, last - first + 1).Select(i => Math.Round(i * step, 6));
    }

    private static string Label(double unwrappedDeg, string negative, string positive)
    {
        double degrees = Math.IEEERemainder(unwrappedDeg, 360);
        string side = degrees switch
        {
            0 or 180 or -180 => "",
            < 0 => negative,
            _ => positive,
        };
        return InvariantText.Of($"{Math.Abs(degrees):0.##}°{side}");
    }
}
