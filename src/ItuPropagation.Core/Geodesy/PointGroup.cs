using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Geodesy;

/// <summary>Some points in the lanes of a vector.</summary>
/// <param name="Points">The lanes.</param>
/// <param name="Count">How many of the first lanes count. The rest are spare.</param>
internal readonly record struct PointGroup(PointLanes Points, int Count)
{
    public static PointGroup[] Of(Direction[] points) => [.. points.Chunk(V.Count).Select(Pack)];

    /// <summary>The sum over the lanes that count.</summary>
    public double Sum(V values) => System.Numerics.Vector.Sum(Lanes.Pick(Lanes.Below(V.Indices, Count), values, V.Zero));

    private static PointGroup Pack(Direction[] points)
    {
        Span<double> x = stackalloc double[V.Count];
        Span<double> y = stackalloc double[V.Count];
        Span<double> z = stackalloc double[V.Count];
        for (int lane = 0; lane < V.Count; lane++)
        {
            (x[lane], y[lane], z[lane]) = points[Math.Min(lane, points.Length - 1)];
        }

        return new PointGroup(new PointLanes(new V(x), new V(y), new V(z)), points.Length);
    }
}
