using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>Lays lines and rings of the globe out on the plane of longitude and latitude.</summary>
internal static class DateLine
{
    /// <summary>A straight piece of the plane follows a curve well enough over this much longitude.</summary>
    private const double LongestStepDeg = 3;

    /// <summary>A join that bends by less than this share of its length is left straight.</summary>
    private const double StraightShare = 0.01;

    private const int MostHalvings = 12;
    private const double GreatCircleStepKm = 200;

    public static Xy ToXy(this Position place) => new(place.LongitudeDeg, place.LatitudeDeg);

    public static Position ToPosition(Xy degrees) => new(degrees.Y, Math.IEEERemainder(degrees.X, 360));

    /// <summary>The line with whole turns added to its longitudes, so that no step is over 180°.</summary>
    public static List<Xy> Unwrap(IEnumerable<Xy> points)
    {
        List<Xy> line = [];
        foreach (Xy point in points)
        {
            double turns = line.Count == 0 ? 0 : Math.Round((line[^1].X - point.X) / 360);
            line.Add(point.Moved(360 * turns, 0));
        }

        return line;
    }

    /// <summary>The western and eastern ends of the shortest span that holds some longitudes. The eastern may pass 180°.</summary>
    public static (double West, double East) Span(IEnumerable<double> longitudesDeg)
    {
        double[] sorted = [.. longitudesDeg.Distinct().Order()];
        double GapBefore(int i) => i == 0 ? sorted[0] + 360 - sorted[^1] : sorted[i] - sorted[i - 1];
        int first = Enumerable.Range(0, sorted.Length).MaxBy(i => Math.Round(GapBefore(i), 6));
        return first == 0 ? (sorted[0], sorted[^1]) : (sorted[first], sorted[first - 1] + 360);
    }

    /// <summary>A curve from 0 to 1 as an unwrapped line, with more points where it passes near a pole.</summary>
    public static List<Xy> Trace(Func<double, Position> curve, int steps)
    {
        List<Xy> points = [curve(0).ToXy()];
        void Extend(double from, double to, int halvings)
        {
            Xy end = curve(to).ToXy();
            bool isLong = Math.Abs(Math.IEEERemainder(end.X - points[^1].X, 360)) > LongestStepDeg;
            if (isLong && halvings < MostHalvings)
            {
                Extend(from, (from + to) / 2, halvings + 1);
                Extend((from + to) / 2, to, halvings + 1);
            }
            else
            {
                points.Add(end);
            }
        }

        for (int i = 0; i < steps; i++)
        {
            Extend((double)i / steps, (i + 1.0) / steps, 0);
        }

        return Unwrap(points);
    }

    public static List<Xy> Trace(GreatCircle route) =>
        Trace(share => route.PositionAt(share * route.LengthKm), 1 + (int)(route.LengthKm / GreatCircleStepKm));

    /// <summary>The unwrapped line that joins some places by great circles.</summary>
    public static List<Xy> Join(IReadOnlyList<Position> places)
    {
        List<Xy> points = [places[0].ToXy()];
        for (int i = 1; i < places.Count; i++)
        {
            var join = GreatCircle.Between(places[i - 1], places[i]);
            double lengthDeg = double.RadiansToDegrees(join.LengthKm / Earth.RadiusKm);
            points.AddRange(Polyline.Simplify(Trace(join), StraightShare * lengthDeg)[1..^1]);
            points.Add(places[i].ToXy());
        }

        return Unwrap(points);
    }

    /// <summary>Closes a ring that has its inside on the left. One that goes round a pole is closed by way of that pole.</summary>
    public static List<Xy> Close(IReadOnlyList<Xy> points)
    {
        List<Xy> ring = Unwrap(points.Append(points[0]));
        double turns = Math.Round((ring[^1].X - ring[0].X) / 360);
        if (turns == 0)
        {
            ring[^1] = ring[0];
            return ring;
        }

        // From the point nearest the pole, the meridian reaches the pole without meeting the ring again.
        double poleDeg = 90 * Math.Sign(turns);
        int start = Enumerable.Range(0, points.Count).MaxBy(i => points[i].Y * poleDeg);
        ring = Unwrap(points.Skip(start).Concat(points.Take(start + 1)));
        return [.. ring, ring[^1] with { Y = poleDeg }, ring[0] with { Y = poleDeg }, ring[0]];
    }

    /// <summary>The pieces of an unwrapped line, each within -180° to 180°.</summary>
    public static List<List<Xy>> Cut(List<Xy> line)
    {
        List<List<Xy>> pieces = [[line[0]]];
        foreach ((Xy from, Xy to) in line.Zip(line.Skip(1)))
        {
            double meridianDeg = 180 + (360 * Math.Floor((Math.Max(from.X, to.X) - 180) / 360));
            if (from.X < meridianDeg != to.X < meridianDeg)
            {
                Xy crossing =
                    Xy.Lerp(from, to, (meridianDeg - from.X) / (to.X - from.X)) with { X = meridianDeg };
                pieces[^1].Add(crossing);
                pieces.Add([crossing]);
            }

            pieces[^1].Add(to);
        }

        return pieces.ConvertAll(BringHome);
    }

    private static List<Xy> BringHome(List<Xy> piece)
    {
        (Xy low, Xy high) = Polyline.Bounds(piece);
        double shiftDeg = -360 * Math.Round((low.X + high.X) / 720);
        return [.. piece.Where((point, i) => i == 0 || point != piece[i - 1]).Select(point => point.Moved(shiftDeg, 0))];
    }
}
