using System.Xml.Linq;
using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>A projection of the globe into a rectangle of the picture. It takes longitudes and latitudes as X and Y.</summary>
internal abstract class MapView
{
    /// <summary>What is out of view is pressed against a frame this far outside, so that a ring still fills rightly.</summary>
    private const double OverscanPx = 6;

    /// <summary>A piece of a line is halved until it is within this distance of its curve.</summary>
    private const double TolerancePx = 0.15;

    private const double ShortPx = 2, LongestStepDeg = 6;

    /// <summary>Enough for a line that all but meets the antipode of an azimuthal map, where it swings round the rim.</summary>
    private const int MostHalvings = 42;

    public Box Box { get; protected init; }

    /// <summary>The scale in the middle of the map.</summary>
    public double KmPerPixel { get; protected init; }

    /// <summary>The latitudes beyond which nothing is in view.</summary>
    protected (double South, double North) LatitudesDeg { get; init; }

    /// <summary>Where a point appears, even if that is out of view.</summary>
    public abstract Xy ToPixel(Xy degrees);

    /// <summary>Whether a pixel shows a part of the globe.</summary>
    public virtual bool Shows(Xy pixel) => Box.Contains(pixel);

    /// <summary>The outline of the map.</summary>
    public abstract XElement Outline();

    /// <summary>The lines of the projection's grid.</summary>
    public abstract IEnumerable<IReadOnlyList<Xy>> Graticule();

    /// <summary>Draws the frame and the numbers of the grid.</summary>
    public abstract void DrawFrame(Figure figure, MapLabels labels);

    /// <summary>What the scale bar says after its length, or null if the map is too wide to have one scale.</summary>
    public abstract string? ScaleRemark();

    /// <summary>What the page's script needs to turn a pixel into a place.</summary>
    public abstract object ForPage();

    /// <summary>Where a place appears: nowhere, once, or at both edges of the world.</summary>
    public IEnumerable<Xy> Locate(Position place) => Shifts(place.LongitudeDeg, place.LongitudeDeg)
        .Select(shift => ToPixel(place.ToXy().Moved(shift, 0)))
        .Where(Shows);

    /// <summary>An unwrapped line in pixels, once for each time that it is in view.</summary>
    public IEnumerable<List<Xy>> Project(IReadOnlyList<Xy> line)
    {
        (Xy low, Xy high) = Polyline.Bounds(line);
        if (high.Y < LatitudesDeg.South || low.Y > LatitudesDeg.North)
        {
            yield break;
        }

        foreach (double shift in Shifts(low.X, high.X))
        {
            List<Xy> pixels = [Pressed(line[0].Moved(shift, 0))];
            for (int i = 1; i < line.Count; i++)
            {
                Xy to = line[i].Moved(shift, 0);
                Extend(pixels, line[i - 1].Moved(shift, 0), to, Pressed(to), 0);
            }

            yield return pixels;
        }
    }

    /// <summary>A closed, unwrapped ring in pixels, with whatever else it needs in order to fill the right side.</summary>
    public virtual IEnumerable<List<Xy>> ProjectRing(IReadOnlyList<Xy> ring) => Project(ring);

    /// <summary>The whole turns to add to a span of longitudes to bring some of it into view.</summary>
    protected abstract IEnumerable<double> Shifts(double westDeg, double eastDeg);

    protected Box Frame => Box.Grown(OverscanPx);

    private Xy Pressed(Xy degrees)
    {
        Xy pixel = ToPixel(degrees);
        Box frame = Frame;
        return new Xy(
            Math.Clamp(pixel.X, frame.Left, frame.Right), Math.Clamp(pixel.Y, frame.Top, frame.Bottom));
    }

    private void Extend(List<Xy> pixels, Xy from, Xy to, Xy end, int halvings)
    {
        Xy start = pixels[^1];
        double lengthDeg = (to - from).Length;

        // Two ends may be pressed together outside the view, while a long piece between them crosses it.
        double mostLengthPx = double.DegreesToRadians(lengthDeg) * Earth.RadiusKm / KmPerPixel;
        bool isShort = (end - start).Length < ShortPx && mostLengthPx < Box.Height / 4;
        if (!isShort && halvings < MostHalvings)
        {
            Xy middle = Xy.Lerp(from, to, 0.5);
            Xy bend = Pressed(middle);
            if (lengthDeg > LongestStepDeg || Polyline.Distance(bend, start, end) > TolerancePx)
            {
                Extend(pixels, from, middle, bend, halvings + 1);
                Extend(pixels, middle, to, end, halvings + 1);
                return;
            }
        }

        pixels.Add(end);
    }
}
