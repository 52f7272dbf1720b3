using System.Xml.Linq;
using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>An azimuthal equidistant map: a disc in which bearings and distances from the centre are true.</summary>
internal sealed class AzimuthalView : MapView
{
    private const double RadiusPx = 310, RimPx = 30, WidestScaledKm = 5000, BearingStepDeg = 30;

    /// <summary>The centre is moved this far, about 20 m, so that its antipode is on no line of a grid and on no pole.</summary>
    private const double NudgeDeg = 0.000173;

    private readonly LocalPlane plane;
    private readonly Xy antipode;
    private readonly double radiusKm;

    /// <summary>The smallest map about a centre that holds some places, each with a margin.</summary>
    public AzimuthalView(Figure figure, Position centre, IReadOnlyCollection<Position> places, double marginDeg)
    {
        plane = new LocalPlane(new Position(Nudged(centre.LatitudeDeg), Nudged(centre.LongitudeDeg)));
        antipode = new Xy(plane.Centre.LongitudeDeg + 180, -plane.Centre.LatitudeDeg);
        double farthestKm = places.Max(place => plane.ToPlane(place.ToXy()).Length);
        radiusKm = Math.Min(
            LocalPlane.AntipodeKm, farthestKm + (double.DegreesToRadians(marginDeg) * Earth.RadiusKm));

        double bottom = figure.Top + (2 * (RadiusPx + RimPx));
        Box = new Box(Figure.PlotLeft, figure.Top, Figure.PlotLeft + Figure.PlotWidth, bottom);
        KmPerPixel = radiusKm / RadiusPx;
        double radiusDeg = double.RadiansToDegrees(radiusKm / Earth.RadiusKm);
        LatitudesDeg = (centre.LatitudeDeg - radiusDeg, centre.LatitudeDeg + radiusDeg);
        figure.Reserve(Box, 0);
    }

    /// <summary>The distances of the rings: up to five, at a round step.</summary>
    private IEnumerable<double> RingsKm
    {
        get
        {
            double stepKm = ScaleBar.RoundDown(radiusKm / 2.4);
            return Enumerable.Range(1, (int)(0.96 * radiusKm / stepKm)).Select(i => i * stepKm);
        }
    }

    private static IEnumerable<double> BearingsDeg => Enumerable.Range(0, 12).Select(i => i * BearingStepDeg);

    public override Xy ToPixel(Xy degrees)
    {
        Xy km = plane.ToPlane(degrees);
        return Box.Centre.Moved(km.X / KmPerPixel, -km.Y / KmPerPixel);
    }

    public override bool Shows(Xy pixel) => (pixel - Box.Centre).Length <= RadiusPx + 0.5;

    public override XElement Outline() => Svg.Circle(Box.Centre, RadiusPx, null);

    /// <summary>The antipode is the whole rim, so a ring around it turns inside out. The frame then makes its outer edge.</summary>
    public override IEnumerable<List<Xy>> ProjectRing(IReadOnlyList<Xy> ring)
    {
        List<List<Xy>> rings = [.. Project(ring)];
        bool holdsAntipode =
            new[] { -720, -360, 0, 360 }.Any(shift => Polyline.Encloses(ring, antipode.Moved(shift, 0)));
        if (rings.Count > 0 && holdsAntipode)
        {
            List<Xy> frame = [.. Frame.Corners(), Frame.Corners()[0]];
            if (Polyline.SignedArea(ring) < 0)
            {
                frame.Reverse();
            }

            rings.Add(frame);
        }

        return rings;
    }

    public override IEnumerable<IReadOnlyList<Xy>> Graticule()
    {
        foreach (double bearingDeg in BearingsDeg)
        {
            yield return [At(bearingDeg, 10), At(bearingDeg, RadiusPx)];
        }

        foreach (double km in RingsKm)
        {
            yield return [.. Enumerable.Range(0, 361).Select(bearingDeg => At(bearingDeg, km / KmPerPixel))];
        }
    }

    public override void DrawFrame(Figure figure, MapLabels labels)
    {
        IEnumerable<Xy[]> ticks = Enumerable.Range(0, 36)
            .Select(i => new[] { At(10 * i, RadiusPx), At(10 * i, RadiusPx + 5) });
        var pen = new Pen(Svg.FaintInk, 1);
        figure.DrawOver(Svg.Zoomed(Outline().Stroke(pen), Svg.Lines(pen, ticks)));
        foreach (double bearingDeg in BearingsDeg)
        {
            string text = bearingDeg == 0 ? "N" : TextLayout.Short(bearingDeg) + "°";
            double outPx = RadiusPx + 14 + (7 * Math.Abs(double.SinPi(bearingDeg / 180)));
            figure.DrawOver(
                Svg.Pin(At(bearingDeg, outPx), Svg.Text(new Xy(0, 4), text, 11, "middle", Svg.FaintInk)));
        }

        foreach (double km in RingsKm)
        {
            double[] bearingsDeg = [195, 165, 225, 135];
            IEnumerable<Xy> places = bearingsDeg.Select(bearingDeg => At(bearingDeg, km / KmPerPixel));
            figure.DrawOver(labels.Over(places, Input.Distance(km), LabelStyle.Faint));
        }
    }

    public override string? ScaleRemark() => radiusKm <= WidestScaledKm ? "" : null;

    public override object ForPage() => new
    {
        Centre = new[] { plane.Centre.LongitudeDeg, plane.Centre.LatitudeDeg },
        RadiansPerPixel = KmPerPixel / Earth.RadiusKm,
        RadiusPx,
    };

    protected override IEnumerable<double> Shifts(double westDeg, double eastDeg) => [0];

    private static double Nudged(double degrees) => degrees > 0 ? degrees - NudgeDeg : degrees + NudgeDeg;

    private Xy At(double bearingDeg, double distancePx)
    {
        Xy offset = LocalPlane.Polar(bearingDeg, distancePx);
        return Box.Centre.Moved(offset.X, -offset.Y);
    }
}
