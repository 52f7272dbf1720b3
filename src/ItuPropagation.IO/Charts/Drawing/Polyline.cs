namespace ItuPropagation.IO.Charts;

/// <summary>Operations on lines of points.</summary>
internal static class Polyline
{
    /// <summary>Drops the points that lie near the line through the others (Douglas and Peucker, 1973).</summary>
    public static List<Xy> Simplify(IReadOnlyList<Xy> points, double tolerance)
    {
        if (points.Count < 3)
        {
            return [.. points];
        }

        List<Xy> kept = [points[0]];
        var spans = new Stack<(int First, int Last)>([(0, points.Count - 1)]);
        while (spans.TryPop(out (int First, int Last) span))
        {
            if (Farthest(points, span.First, span.Last, tolerance) is { } farthest)
            {
                spans.Push((farthest, span.Last));
                spans.Push((span.First, farthest));
            }
            else
            {
                kept.Add(points[span.Last]);
            }
        }

        return kept;
    }

    /// <summary>The lowest and the highest coordinates.</summary>
    public static (Xy Low, Xy High) Bounds(IReadOnlyList<Xy> points)
    {
        Xy low = points[0];
        Xy high = points[0];
        for (int i = 1; i < points.Count; i++)
        {
            (double x, double y) = points[i];
            low = new Xy(Math.Min(low.X, x), Math.Min(low.Y, y));
            high = new Xy(Math.Max(high.X, x), Math.Max(high.Y, y));
        }

        return (low, high);
    }

    /// <summary>The stretches between the gaps of a line.</summary>
    public static IEnumerable<List<Xy>> Stretches(IEnumerable<Xy?> points)
    {
        List<Xy> stretch = [];
        foreach (Xy? point in points.Append(null))
        {
            if (point is { } present)
            {
                stretch.Add(present);
            }
            else if (stretch.Count > 0)
            {
                yield return stretch;
                stretch = [];
            }
        }
    }

    /// <summary>The area of a closed ring. It is positive if the ring runs from the X axis towards the Y axis.</summary>
    public static double SignedArea(IReadOnlyList<Xy> ring) =>
        ring.Zip(ring.Skip(1), (from, to) => (from.X * to.Y) - (to.X * from.Y)).Sum() / 2;

    /// <summary>Whether a closed ring goes round a point.</summary>
    public static bool Encloses(IReadOnlyList<Xy> ring, Xy point)
    {
        bool isInside = false;
        for (int i = 1; i < ring.Count; i++)
        {
            (Xy from, Xy to) = (ring[i - 1], ring[i]);
            bool spansPoint = from.Y > point.Y != to.Y > point.Y;
            if (spansPoint && double.Lerp(from.X, to.X, (point.Y - from.Y) / (to.Y - from.Y)) > point.X)
            {
                isInside = !isInside;
            }
        }

        return isInside;
    }

    /// <summary>The distance from a point to the straight piece between two others.</summary>
    public static double Distance(Xy point, Xy from, Xy to)
    {
        Xy piece = to - from;
        Xy offset = point - from;
        double squaredLength = (piece.X * piece.X) + (piece.Y * piece.Y);
        if (squaredLength == 0)
        {
            return offset.Length;
        }

        double along = ((offset.X * piece.X) + (offset.Y * piece.Y)) / squaredLength;
        return (offset - (Math.Clamp(along, 0, 1) * piece)).Length;
    }

    private static int? Farthest(IReadOnlyList<Xy> points, int first, int last, double tolerance)
    {
        int? farthest = null;
        double most = tolerance;
        (Xy from, Xy to) = (points[first], points[last]);
        for (int i = first + 1; i < last; i++)
        {
            double distance = Distance(points[i], from, to);
            if (distance > most)
            {
                farthest = i;
                most = distance;
            }
        }

        return farthest;
    }
}
