using System.Runtime.CompilerServices;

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

    private const double PenetrationHeightKm = 90;
    private const double LowestElevationRad = 3 * Math.PI / 180;
    private const double SinLowest = 0.05233595624294383, CosLowest = 0.9986295347545738;

    private readonly double radiusKm, sinHalf, cosHalf, eLayerShrink;

    public Hop(double distanceKm, int count, double radiusKm)
    {
        (Count, LengthKm, this.radiusKm) = (count, distanceKm / count, radiusKm);
        (sinHalf, cosHalf) = Math.SinCos(LengthKm / (2 * radiusKm));
        eLayerShrink = Shrink(ELayerMirrorKm);
    }

    public int Count { get; }

    public double LengthKm { get; }

    /// <summary>The length of a hop that leaves at 3° of elevation.</summary>
    public static double LongestKm(double mirrorKm, double radiusKm) =>
        2 * radiusKm * (Math.Acos(radiusKm * CosLowest / (radiusKm + mirrorKm)) - LowestElevationRad);

    /// <summary>The ray mirrored at a height: P.533-13, eq. (13) and (19), in sines and cosines so that no angle is needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ray Ray(double mirrorKm, bool atLeast3Deg = false)
    {
        // The mirror as the terminal sees it: this far along its horizon, and this far above.
        double outKm = (radiusKm + mirrorKm) * sinHalf, upKm = (radiusKm + mirrorKm) * cosHalf - radiusKm;
        double legKm = Math.Sqrt(outKm * outKm + upKm * upKm), perLeg = 1 / legKm, sin = upKm * perLeg, cos = outKm * perLeg;
        if (atLeast3Deg && sin < SinLowest)
        {
            (sin, cos, legKm) = (SinLowest, CosLowest, radiusKm * sinHalf / (CosLowest * cosHalf - SinLowest * sinHalf));
        }

        return new Ray(mirrorKm, sin, cos, 2 * Count * legKm, CosIncidence(cos, eLayerShrink));
    }

    /// <summary>The cosine of the angle at which a ray meets the absorbing layer, 90 km up.</summary>
    public double CosPenetration(in Ray ray) => CosIncidence(ray.CosElevation, Shrink(PenetrationHeightKm));

    /// <summary>The distances from the transmitter at which a ray passes the height of 90 km, two for each hop.</summary>
    public double[] PenetrationDistancesKm(double mirrorKm)
    {
        Ray ray = Ray(mirrorKm);
        double offsetKm = radiusKm * (Math.Asin(CosPenetration(ray)) - Math.Asin(ray.SinElevation));
        double[] distancesKm = new double[2 * Count];
        for (int k = 0; k < Count; k++)
        {
            (distancesKm[2 * k], distancesKm[2 * k + 1]) = (k * LengthKm + offsetKm, (k + 1) * LengthKm - offsetKm);
        }

        return distancesKm;
    }

    /// <summary>P.533-13's eq. (12).</summary>
    private static double CosIncidence(double cosElevation, double shrink) => Math.Sqrt(1 - Numeric.Square(cosElevation * shrink));

    private double Shrink(double heightKm) => radiusKm / (radiusKm + heightKm);
}

/// <summary>A ray over the whole path. The slant range is p′, and the incidence is that at 110 km.</summary>
internal readonly record struct Ray(double MirrorKm, double SinElevation, double CosElevation, double SlantRangeKm, double CosIncidence)
{
    public double ElevationDeg => double.RadiansToDegrees(Math.Atan2(SinElevation, CosElevation));

    /// <summary>P.533-13's eq. (47).</summary>
    public double DelayMs => SlantRangeKm / Geodesy.Earth.SpeedOfLightKmPerS * 1000;
}
