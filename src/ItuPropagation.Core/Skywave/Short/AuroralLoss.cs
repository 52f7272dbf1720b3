using System.Runtime.CompilerServices;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>L_h, the auroral and other losses of P.533-13, Table 2.</summary>
internal static class AuroralLoss
{
    private const int Bands = 8, Periods = 8;

    /// <summary>Rows are bands of 5° of geomagnetic latitude, from above 77.5° down to 42.5°; columns are 3 hours each, from 01 h.</summary>
    private static ReadOnlySpan<double> TableDb =>
    [
        // Up to 2,500 km, winter
        2.0, 6.6, 6.2, 1.5, 0.5, 1.4, 1.5, 1.0,
        3.4, 8.3, 8.6, 0.9, 0.5, 2.5, 3.0, 3.0,
        6.2, 15.6, 12.8, 2.3, 1.5, 4.6, 7.0, 5.0,
        7.0, 16.0, 14.0, 3.6, 2.0, 6.8, 9.8, 6.6,
        2.0, 4.5, 6.6, 1.4, 0.8, 2.7, 3.0, 2.0,
        1.3, 1.0, 3.2, 0.3, 0.4, 1.8, 2.3, 0.9,
        0.9, 0.6, 2.2, 0.2, 0.2, 1.2, 1.5, 0.6,
        0.4, 0.3, 1.1, 0.1, 0.1, 0.6, 0.7, 0.3,

        // Up to 2,500 km, equinox
        1.4, 2.5, 7.4, 3.8, 1.0, 2.4, 2.4, 3.3,
        3.3, 11.0, 11.6, 5.1, 2.6, 4.0, 6.0, 7.0,
        6.5, 12.0, 21.4, 8.5, 4.8, 6.0, 10.0, 13.7,
        6.7, 11.2, 17.0, 9.0, 7.2, 9.0, 10.9, 15.0,
        2.4, 4.4, 7.5, 5.0, 2.6, 4.8, 5.5, 6.1,
        1.7, 2.0, 5.0, 3.0, 2.2, 4.0, 3.0, 4.0,
        1.1, 1.3, 3.3, 2.0, 1.4, 2.6, 2.0, 2.6,
        0.5, 0.6, 1.6, 1.0, 0.7, 1.3, 1.0, 1.3,

        // Up to 2,500 km, summer
        2.2, 2.7, 1.2, 2.3, 2.2, 3.8, 4.2, 3.8,
        2.4, 3.0, 2.8, 3.0, 2.7, 4.2, 4.8, 4.5,
        4.9, 4.2, 6.2, 4.5, 3.8, 5.4, 7.7, 7.2,
        6.5, 4.8, 9.0, 6.0, 4.8, 9.1, 9.5, 8.9,
        3.2, 2.7, 4.0, 3.0, 3.0, 6.5, 6.7, 5.0,
        2.5, 1.8, 2.4, 2.3, 2.6, 5.0, 4.6, 4.0,
        1.6, 1.2, 1.6, 1.5, 1.7, 3.3, 3.1, 2.6,
        0.8, 0.6, 0.8, 0.7, 0.8, 1.6, 1.5, 1.3,

        // Over 2,500 km, winter
        1.5, 2.7, 2.5, 0.8, 0.0, 0.9, 0.8, 1.6,
        2.5, 4.5, 4.3, 0.8, 0.3, 1.6, 2.0, 4.8,
        5.5, 5.0, 7.0, 1.9, 0.5, 3.0, 4.5, 9.6,
        5.3, 7.0, 5.9, 2.0, 0.7, 4.0, 4.5, 10.0,
        1.6, 2.4, 2.7, 0.6, 0.4, 1.7, 1.8, 3.5,
        0.9, 1.0, 1.3, 0.1, 0.1, 1.0, 1.5, 1.4,
        0.6, 0.6, 0.8, 0.1, 0.1, 0.6, 1.0, 0.5,
        0.3, 0.3, 0.4, 0.0, 0.0, 0.3, 0.5, 0.4,

        // Over 2,500 km, equinox
        1.0, 1.2, 2.7, 3.0, 0.6, 2.0, 2.3, 1.6,
        1.8, 2.9, 4.1, 5.7, 1.5, 3.2, 5.6, 3.6,
        3.7, 5.6, 7.7, 8.1, 3.5, 5.0, 9.5, 7.3,
        3.9, 5.2, 7.6, 9.0, 5.0, 7.5, 10.0, 7.9,
        1.4, 2.0, 3.2, 3.8, 1.8, 4.0, 5.4, 3.4,
        0.9, 0.9, 1.8, 2.0, 1.3, 3.1, 2.7, 2.0,
        0.6, 0.6, 1.2, 1.3, 0.8, 2.0, 1.8, 1.3,
        0.3, 0.3, 0.6, 0.6, 0.4, 1.0, 0.9, 0.6,

        // Over 2,500 km, summer
        1.9, 3.8, 2.2, 1.1, 2.1, 1.2, 2.3, 2.4,
        1.9, 4.6, 2.9, 1.3, 2.2, 1.3, 2.8, 2.7,
        4.4, 6.3, 5.9, 1.9, 3.3, 1.7, 4.4, 4.5,
        5.5, 8.5, 7.6, 2.6, 4.2, 3.2, 5.5, 5.7,
        2.8, 3.8, 3.7, 1.4, 2.7, 1.6, 4.5, 3.2,
        2.2, 2.4, 2.2, 1.0, 2.2, 1.2, 4.4, 2.5,
        1.4, 1.6, 1.4, 0.6, 1.4, 0.8, 2.9, 1.6,
        0.7, 0.8, 0.7, 0.3, 0.7, 0.4, 1.4, 0.8,
    ];

    /// <summary>The mean over the control points. Each has its own latitude and season; all take the local time of mid-path.</summary>
    [MethodImpl(Compile.Hot)]
    public static double MeanDb(ReadOnlySpan<Site> points, int month, double localHour, double distanceKm)
    {
        double sumDb = 0;
        foreach (Site point in points)
        {
            sumDb += Db(point, month, localHour, distanceKm);
        }

        return sumDb / points.Length;
    }

    [MethodImpl(Compile.Inline)]
    private static double Db(Site point, int month, double localHour, double distanceKm)
    {
        int band = (int)Math.Max(0, Math.Ceiling((77.5 - Math.Abs(point.GeomagneticLatitudeDeg)) / 5));
        if (band >= Bands)
        {
            return 0;
        }

        int season = Seasons.MonthAt(point.LatitudeDeg, month) switch { 12 or 1 or 2 => 0, >= 6 and <= 8 => 2, _ => 1 };
        int block = (distanceKm <= 2500 ? 0 : 3) + season;
        return TableDb[(block * Bands + band) * Periods + (int)(Numeric.Mod(localHour - 1, 24) / 3)];
    }
}
