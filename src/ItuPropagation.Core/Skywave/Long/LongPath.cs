using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>The geometry of the method for paths over 7,000 km. P.533-13, 5.3.</summary>
internal sealed class LongPath
{
    private const double LongestAbsorptionHopKm = 3000;
    private const double GreatestFocusGainDb = 15;

    public LongPath(HfPath path)
    {
        double distanceKm = path.DistanceKm, radiusKm = path.Method.EarthRadiusKm;
        var hop = new Hop(distanceKm, path.Method.LongPathHops(distanceKm), radiusKm);
        (Near, Far) = (path.SiteAt(hop.LengthKm / 2), path.SiteAt(distanceKm - hop.LengthKm / 2));
        Ray ray = hop.Ray(Hop.NominalMirrorKm);
        (SlantRangeKm, SinElevation) = (ray.SlantRangeKm, ray.SinElevation);
        GyroMHz = (Near.Field300.GyroMHz + Far.Field300.GyroMHz) / 2;
        NorthSouthShare = Math.Abs(path.Route.AzimuthDegAt(distanceKm / 2) % 180 - 90) / 90;
        DistanceFactor = hop.LengthKm * Numeric.Polynomial(
            hop.LengthKm,
            29.1996868566837e-6, 87.4376851991085e-9, 22.0776941764705e-12, 102.342990689362e-15,
            -92.4986988833091e-18, 25.8520201885984e-21, -2.40074637494790e-24);
        FreeSpaceFieldDbuVm = 139.6 - 20 * Math.Log10(SlantRangeKm);
        FocusGainDb = Math.Min(Decibel.FromPower(distanceKm / (radiusKm * Math.Abs(Math.Sin(distanceKm / radiusKm)))), GreatestFocusGainDb);

        var absorptionHop = new Hop(distanceKm, (int)Math.Ceiling(distanceKm / LongestAbsorptionHopKm), radiusKm);
        CosPenetration = absorptionHop.CosPenetration(absorptionHop.Ray(Hop.NominalMirrorKm));
        AbsorptionPoints = path.Method.LongPathAbsorptionPoints(PenetrationPoints(path.Route, absorptionHop), Near, Far);
    }

    /// <summary>The control point half a hop from the transmitter.</summary>
    public Site Near { get; }

    /// <summary>The control point half a hop from the receiver.</summary>
    public Site Far { get; }

    /// <summary>p′ of the n_M hops. Using it in eq. (33) too is our choice, and that of ITU's program.</summary>
    public double SlantRangeKm { get; }

    /// <summary>The sine of the elevation of those hops.</summary>
    public double SinElevation { get; }

    /// <summary>f_H.</summary>
    public double GyroMHz { get; }

    /// <summary>0 where the path runs east-west at its middle, 1 where it runs north-south. Table 3.</summary>
    public double NorthSouthShare { get; }

    /// <summary>f_D, eq. (30).</summary>
    public double DistanceFactor { get; }

    /// <summary>E_0, eq. (40).</summary>
    public double FreeSpaceFieldDbuVm { get; }

    /// <summary>G_ap, eq. (41).</summary>
    public double FocusGainDb { get; }

    /// <summary>cos i_90 of eq. (33).</summary>
    public double CosPenetration { get; }

    public Direction[] AbsorptionPoints { get; }

    /// <summary>The same, a vector's worth at a time.</summary>
    public PointGroup[] AbsorptionLanes => field ??= PointGroup.Of(AbsorptionPoints);

    private static Direction[] PenetrationPoints(GreatCircle route, Hop hop)
    {
        double offsetKm = hop.PenetrationOffsetKm(Hop.NominalMirrorKm);
        var points = new Direction[2 * hop.Count];
        for (int first = 0; first < points.Length; first += V.Count)
        {
            (V x, V y, V z) = route.DirectionsAt(hop.PenetrationDistancesKm(first, offsetKm));
            for (int lane = 0; lane < V.Count && first + lane < points.Length; lane++)
            {
                points[first + lane] = new Direction(x[lane], y[lane], z[lane]);
            }
        }

        return points;
    }
}
