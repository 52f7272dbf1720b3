using ItuPropagation.Geodesy;

namespace ItuPropagation.LfMf;

/// <summary>
/// The terms of the night sky wave, after P.1147 and 47 CFR 73.190. P.1147's full text was not at hand: docs/lf-mf.md says
/// which terms are second-hand and which are from memory.
/// </summary>
internal static class NightFormulas
{
    /// <summary>The sphere of the FCC rule, on which a degree is 111.18 km.</summary>
    public const double EarthRadiusKm = 111.18 * 180 / Math.PI;

    /// <summary>The height of the mirror behind the slant distance.</summary>
    public const double EHeightKm = 100;

    /// <summary>The full night of P.1147, in hours after sunset and after sunrise.</summary>
    public const double DuskEnd = 4, DawnStart = -3;

    /// <summary>The FCC's K for the median field, and the two that bound the angles of the 10 % field.</summary>
    public const double MedianDepartureFactor = 0.00752, HighDepartureFactor = 0.00938, LowDepartureFactor = 0.00565;

    /// <summary>Polarization coupling costs nothing where the dip is steeper than this.</summary>
    public const double SteepestCouplingDipDeg = 45;

    private const double HighestLatitudeDeg = 60;

    private static readonly Direction GeomagneticPole = Direction.Of(78.5, -69);

    public static double GeomagneticLatitudeDeg(Direction point) => double.RadiansToDegrees(Math.Asin(Math.Clamp(point.Dot(GeomagneticPole), -1, 1)));

    /// <summary>p.</summary>
    public static double SlantRangeKm(double distanceKm) => double.Hypot(distanceKm, 2 * EHeightKm);

    /// <summary>k, with the geomagnetic latitude held to ±60°.</summary>
    public static double LossFactor(double latitudeDeg) => Math.Tau + 4.95 * TangentSquared(Held(latitudeDeg));

    /// <summary>k of the older CCIR Recommendation 435.</summary>
    public static double CcirLossFactor(double latitudeDeg, double frequencyMHz) =>
        3.2 + 0.19 * Math.Pow(1000 * frequencyMHz, 0.4) * TangentSquared(Held(latitudeDeg) + 3);

    /// <summary>L_a.</summary>
    public static double AbsorptionLossDb(double lossFactor, double slantKm) => lossFactor * Math.Sqrt(slantKm / 1000);

    /// <summary>b outside Europe, at MF.</summary>
    public static double SolarFactor(double latitudeDeg) => Math.Max(0, Math.Abs(latitudeDeg) - 45) / 3;

    /// <summary>L_r.</summary>
    public static double SolarLossDb(double solarFactor, double sunspotNumber, double slantKm) => solarFactor * (sunspotNumber / 100) * (slantKm / 1000);

    /// <summary>L_t in the evening, from an hour before sunset on.</summary>
    public static double DuskLossDb(double hoursAfterSunset) =>
        hoursAfterSunset <= DuskEnd ? Numeric.Polynomial(hoursAfterSunset, 12.40, -9.248, 2.892, -0.3343) : 0;

    /// <summary>L_t in the morning, up to an hour after sunrise.</summary>
    public static double DawnLossDb(double hoursAfterSunrise) =>
        hoursAfterSunrise >= DawnStart ? Numeric.Polynomial(hoursAfterSunrise, 9.6, 12.2, 5.62, 0.86) : 0;

    /// <summary>L_p of one terminal, for a path at an angle of up to 90° from magnetic east-west.</summary>
    public static double PolarizationLossDb(double dipDeg, double angleDeg) =>
        Math.Abs(dipDeg) <= SteepestCouplingDipDeg ? 180 / Math.Sqrt(36 + angleDeg * angleDeg + dipDeg * dipDeg) - 2 : 0;

    /// <summary>G_S of one terminal, from its gain on the coast, its distance from the sea and that from the next land.</summary>
    public static double SeaGainDb(double coastGainDb, double frequencyMHz, double seaDistanceKm, double nextLandKm)
    {
        (double inland, double across) = Bands.Of(frequencyMHz) == Band.LF ? (0.30, 0.25) : (1.4, 1.2);
        double reachKm = coastGainDb * coastGainDb / frequencyMHz;
        return coastGainDb == 0 ? 0 : coastGainDb * Math.Max(0, 1 - seaDistanceKm * inland / reachKm - 0.5 * Math.Max(0, 1 - nextLandKm * across / reachKm));
    }

    /// <summary>The step from the median to the field of 10 % of nights, at MF.</summary>
    public static double DecileRangeDb(double latitudeDeg) => Math.Clamp(0.2 * Math.Abs(latitudeDeg) - 2, 6, 10);

    /// <summary>The FCC's angle of departure.</summary>
    public static double DepartureAngleDeg(double distanceKm, double factor = MedianDepartureFactor)
    {
        double arcDeg = distanceKm / 444.54;
        return Math.Max(0, double.RadiansToDegrees(Math.Atan(factor / Math.Tan(double.DegreesToRadians(arcDeg)))) - arcDeg);
    }

    /// <summary>The field of a monopole with a sinusoidal current at an elevation, over its field along the ground.</summary>
    public static double MonopolePatternDb(double heightM, double frequencyMHz, double elevationDeg)
    {
        const double DeepestNullDb = -40;
        double halfHeightRad = Math.PI * heightM * frequencyMHz * 1000 / Earth.SpeedOfLightKmPerS;
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(elevationDeg));
        double ratio = Math.Sin(halfHeightRad * (1 + sin)) * Math.Sin(halfHeightRad * (1 - sin)) / (Numeric.Square(Math.Sin(halfHeightRad)) * cos);
        return Math.Max(DeepestNullDb, Decibel.FromPower(ratio * ratio));
    }

    private static double Held(double latitudeDeg) => Math.Clamp(latitudeDeg, -HighestLatitudeDeg, HighestLatitudeDeg);

    private static double TangentSquared(double angleDeg) => Numeric.Square(Math.Tan(double.DegreesToRadians(angleDeg)));
}
