using System.Xml.Linq;
using static ItuPropagation.InvariantText;

namespace ItuPropagation.IO.Charts;

/// <summary>An antenna's gain in one direction. It is -∞ where the antenna radiates nothing.</summary>
internal readonly record struct Gain(double AzimuthDeg, double ElevationDeg, double Dbi)
{
    public string Reading => Of($"azimuth {AzimuthDeg:0.#}°, elevation {ElevationDeg:0.#}°: {Level}");

    private string Level => double.IsFinite(Dbi) ? Of($"{Dbi:0.0} dBi") : "none";
}

/// <summary>A polar plot of gain. Azimuth runs clockwise from the top; elevation rises from the right, which is ahead.</summary>
internal sealed record Dial(Xy Centre, double RadiusPx, double TopDbi, bool IsVertical)
{
    private const double RangeDb = 40, RingDb = 10;

    private static readonly Pen GridPen = new(Svg.GridInk, 1), RimPen = new("#888", 1);

    public void DrawGrid(Figure figure, string title)
    {
        int turnDeg = IsVertical ? 180 : 360;
        figure.Draw(Svg.Text(new Xy(Centre.X, figure.Top - 2), title, 13, "middle", bold: true));
        for (int angleDeg = 0; angleDeg <= Math.Min(turnDeg, 330); angleDeg += 30)
        {
            int shownDeg = IsVertical ? 90 - Math.Abs(90 - angleDeg) : angleDeg;
            figure.Draw(Svg.Line(GridPen, Centre, At(angleDeg, RadiusPx)));
            figure.Draw(
                Svg.Text(At(angleDeg, RadiusPx + 19).Moved(0, 4), Of($"{shownDeg}°"), anchor: "middle"));
        }

        for (double belowDb = 0; belowDb < RangeDb; belowDb += RingDb)
        {
            double radiusPx = RadiusOf(TopDbi - belowDb);
            Xy[] ring = [.. Enumerable.Range(0, turnDeg + 1).Select(angleDeg => At(angleDeg, radiusPx))];
            Xy label = IsVertical ? Centre.Moved(radiusPx - 4, 17) : Centre.Moved(radiusPx - 12, 13);
            figure.Draw(Svg.Line(belowDb == 0 ? RimPen : GridPen, ring));
            figure.DrawOver(Svg.Text(label, TextLayout.Fixed(TopDbi - belowDb, 0), 11, "middle", Svg.FaintInk));
        }
    }

    public void DrawCut(Figure figure, string label, Pen pen, IEnumerable<(double AngleDeg, Gain Gain)> cut)
    {
        (double AngleDeg, Gain Gain)[] points = [.. cut.OrderBy(point => point.AngleDeg)];
        List<Xy> line = [];
        foreach ((double angleDeg, Gain gain) in points)
        {
            line.Add(At(angleDeg, RadiusOf(gain.Dbi)));
            figure.AddSpot(line[^1], label, gain.Reading);
        }

        if (!IsVertical && points.Length > 2)
        {
            line = FromWidestGap(line, Array.ConvertAll(points, point => point.AngleDeg));
        }

        XElement drawing = line.Count == 1 ? Svg.Circle(line[0], 3, pen.Colour) : Svg.Line(pen, line);
        figure.Draw(Svg.Layer("curve", drawing));
    }

    /// <summary>A horizontal cut starts after its widest gap, and is closed if that gap is no wider than another.</summary>
    public static List<Xy> FromWidestGap(List<Xy> line, double[] anglesDeg)
    {
        IEnumerable<double> previousDeg = anglesDeg.Prepend(anglesDeg[^1] - 360);
        double[] gapsDeg =
            [.. anglesDeg.Zip(previousDeg, (angle, previous) => Math.Round(angle - previous, 6))];
        double widestDeg = gapsDeg.Max();
        int start = Array.IndexOf(gapsDeg, widestDeg);
        bool isClosed = gapsDeg.Count(gap => gap == widestDeg) > 1;
        return [.. line.Skip(start), .. line.Take(isClosed ? start + 1 : start)];
    }

    private double RadiusOf(double gainDbi) => RadiusPx * Math.Max(0, 1 - ((TopDbi - gainDbi) / RangeDb));

    private Xy At(double angleDeg, double radiusPx)
    {
        (double sin, double cos) = double.SinCosPi((IsVertical ? angleDeg : 90 - angleDeg) / 180);
        return Centre.Moved(radiusPx * cos, -radiusPx * sin);
    }
}
