using System.Numerics;
using System.Runtime.CompilerServices;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Geodesy;

/// <summary>As many points of the globe as a vector has lanes. A single point fills all of them.</summary>
internal readonly struct PointLanes
{
    /// <summary>cos 89.9999°. Formulas that divide by the cosine of the latitude take a pole as that near to it.</summary>
    private const double LeastCosLatitude = 1.7453292519934435e-6;

    public readonly V SinLatitude, CosLatitude, SinLongitude, CosLongitude, LatitudeDeg, LongitudeDeg;

    /// <summary>From unit vectors, as <see cref="Direction"/> defines them.</summary>
    [MethodImpl(Compile.Hot)]
    public PointLanes(V x, V y, V z)
    {
        V fromAxis = Vector.SquareRoot(MulAdd(x, x, y * y));
        Vector<long> onAxis = Below(fromAxis, 1e-100);
        SinLatitude = z;
        CosLatitude = Max(fromAxis, LeastCosLatitude);
        CosLongitude = Pick(onAxis, V.One, x / fromAxis);
        SinLongitude = Pick(onAxis, V.Zero, y / fromAxis);
        LatitudeDeg = Atan2(z, fromAxis) * DegPerRad;
        LongitudeDeg = Atan2(y, x) * DegPerRad;
    }

    public PointLanes(Direction point)
        : this(All(point.X), All(point.Y), All(point.Z))
    {
    }

    /// <summary>The cosine of the angle between each point and a direction.</summary>
    [MethodImpl(Compile.Inline)]
    public V Dot(in Direction other) => MulAdd(CosLatitude, MulAdd(CosLongitude, All(other.X), SinLongitude * other.Y), SinLatitude * other.Z);
}
