using System.Numerics;
using System.Runtime.CompilerServices;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

internal enum Layer
{
    E,
    F2,
}

/// <summary>A path cut into equal hops.</summary>
internal sealed class Hop
{
    public const double ELayerMirrorKm = 110;

    /// <summary>The height that places penetration points, and the rays of long paths.</summary>
    public const double NominalMirrorKm = 300;

    /// <summary>The cosine of 3°, the lowest elevation.</summary>
    public const double CosLowest = 0.9986295347545738;

    private const double PenetrationHeightKm = 90;
    private const double LowestElevationRad = 3 * Math.PI / 180;

    private readonly double radiusKm, sinHalf, cosHalf;

    public Hop(double distanceKm, int count, double radiusKm)
    {
        (Count, LengthKm, this.radiusKm) = (count, distanceKm / count, radiusKm);
        (sinHalf, cosHalf) = Math.SinCos(LengthKm / (2 * radiusKm));
    }

    public int Count { get; }

    public double LengthKm { get; }

    /// <summary>This hop in every lane.</summary>
    public HopLanes InLanes
    {
        [MethodImpl(Compile.Inline)]
        get => new(Lanes.All(Count), Lanes.All(LengthKm), Lanes.All(sinHalf), Lanes.All(cosHalf), radiusKm);
    }

    /// <summary>The length of a hop that leaves at 3° of elevation.</summary>
    public static double LongestKm(double mirrorKm, double radiusKm) =>
        2 * radiusKm * (Math.Acos(radiusKm * CosLowest / (radiusKm + mirrorKm)) - LowestElevationRad);

    /// <summary>The ray mirrored at a height.</summary>
    [MethodImpl(Compile.Hot)]
    public Ray Ray(double mirrorKm) => InLanes.Rays(Lanes.All(mirrorKm), atLeast3Deg: false).At(0);

    /// <summary>The cosine of the angle at which a ray meets the absorbing layer, 90 km up. P.533-13's eq. (12).</summary>
    public double CosPenetration(in Ray ray) => Math.Sqrt(1 - Numeric.Square(SinPenetration(ray)));

    /// <summary>How far from each end of a hop its ray passes the height of 90 km.</summary>
    public double PenetrationOffsetKm(double mirrorKm)
    {
        Ray ray = Ray(mirrorKm);

        // The angle at the Earth's centre is the ray's elevation up there, less that at the ground.
        return radiusKm * Math.Asin(CosPenetration(ray) * ray.CosElevation - SinPenetration(ray) * ray.SinElevation);
    }

    /// <summary>The distances from the transmitter of those points, two for each hop, from one of them on. Spare lanes repeat the last.</summary>
    [MethodImpl(Compile.Inline)]
    public V PenetrationDistancesKm(int first, double offsetKm)
    {
        V index = Lanes.Min(V.Indices + Lanes.All(first), 2 * Count - 1);
        V hopsBefore = Vector.Floor(index * 0.5);
        Vector<long> isOnWayDown = Vector.GreaterThan(index, 2 * hopsBefore);
        return hopsBefore * LengthKm + Lanes.Pick(isOnWayDown, Lanes.All(LengthKm - offsetKm), Lanes.All(offsetKm));
    }

    private double SinPenetration(in Ray ray) => ray.CosElevation * radiusKm / (radiusKm + PenetrationHeightKm);
}

/// <summary>A ray over the whole path. The slant range is p′, and the incidence is that at 110 km.</summary>
internal readonly record struct Ray(double MirrorKm, double SinElevation, double CosElevation, double SlantRangeKm, double CosIncidence)
{
    public double ElevationDeg => double.RadiansToDegrees(Math.Atan2(SinElevation, CosElevation));

    /// <summary>P.533-13's eq. (47).</summary>
    public double DelayMs => SlantRangeKm / Geodesy.Earth.SpeedOfLightKmPerS * 1000;
}
