using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ItuPropagation.Geodesy;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>f_L of a long path. P.533-13, 5.3.2.</summary>
internal static class LowerFrequencyLimit
{
    private const int Hours = 24;

    /// <summary>The X, then the Y, then the Z of the point under the Sun, hour by hour.</summary>
    private static readonly ConcurrentDictionary<(HfMethod, int), double[]> SunTracks = new();

    /// <summary>Table 4.</summary>
    private static ReadOnlySpan<double> SubsolarLatitudesDeg => [-21.2, -12.7, -2.2, 9.7, 18.8, 23.3, 21.6, 14.1, 3.1, -8.4, -18.4, -23.3];

    /// <summary>Table 5: the north's months, then the south's.</summary>
    private static ReadOnlySpan<double> WinterAnomalies =>
    [
        0.30, 0.15, 0.03, 0, 0, 0, 0, 0, 0.01, 0.03, 0.15, 0.30,
        0, 0, 0, 0.03, 0.15, 0.30, 0.30, 0.15, 0.03, 0, 0, 0,
    ];

    /// <summary>Eq. (35).</summary>
    public static Direction SubsolarPoint(int month, int utcHour) => Direction.Of(SubsolarLatitudesDeg[month - 1], 15 * (12 - utcHour));

    public static double PeakWinterAnomaly(bool south, int month) => WinterAnomalies[(south ? 12 : 0) + month - 1];

    [MethodImpl(Compile.Hot)]
    public static double[] ThroughDayMHz(HfPathMonth month)
    {
        (HfPath path, LongPath geometry) = (month.Path, month.Path.Long);

        // The text calls A_w unity at 30° and 90°; it is zero there, since eq. (33) adds the 1.
        double latitudeDeg = path.Middle.LatitudeDeg;
        double anomaly = path.Method.PeakWinterAnomaly(latitudeDeg < 0, month.Month) * Math.Max(0, 1 - Math.Abs(Math.Abs(latitudeDeg) - 60) / 30);
        double scale = (1 + 0.009 * month.SunspotNumber) / (geometry.CosPenetration * Math.Log(9.5e6 / geometry.SlantRangeKm));
        double nightMHz = Math.Sqrt(path.DistanceKm / 3000); // Eq. (36)

        double[] limitsMHz = new double[Hours];
        Span<V> limits = MemoryMarshal.Cast<double, V>(limitsMHz.AsSpan());
        ReadOnlySpan<V> sun = MemoryMarshal.Cast<double, V>(SunTrack(path.Method, month.Month));
        for (int i = 0; i < limits.Length; i++)
        {
            V x = sun[i], y = sun[limits.Length + i], z = sun[2 * limits.Length + i], sum = V.Zero;
            foreach (Direction point in geometry.AbsorptionPoints)
            {
                sum += Vector.SquareRoot(Max(MulAdd(x, All(point.X), MulAdd(y, All(point.Y), z * point.Z)), 0));
            }

            limits[i] = Max((5.3 * Vector.SquareRoot(scale * sum) - All(geometry.GyroMHz)) * (anomaly + 1), nightMHz); // Eq. (33)
        }

        DelayAtSunset(limitsMHz, 2 * nightMHz, path.Method);
        return limitsMHz;
    }

    /// <summary>Eq. (37) and (38). Should f_L fall through the threshold twice in a day, taking the first from 0 UT is our choice.</summary>
    private static void DelayAtSunset(double[] limitsMHz, double thresholdMHz, HfMethod method)
    {
        for (int hour = 0; hour < Hours; hour++)
        {
            double beforeMHz = limitsMHz[(hour + Hours - 1) % Hours], nowMHz = limitsMHz[hour];
            if (nowMHz <= thresholdMHz && thresholdMHz <= beforeMHz && nowMHz < beforeMHz)
            {
                double decay = method.SunsetDecay, late = (thresholdMHz - nowMHz) / (beforeMHz - nowMHz);
                limitsMHz[hour] = method.SunsetLimitMHz(nowMHz, decay * beforeMHz * (late * (1 - decay) + decay));
                for (int next = hour + 1; next <= hour + 3; next++)
                {
                    limitsMHz[next % Hours] = Math.Max(limitsMHz[next % Hours], decay * limitsMHz[(next - 1) % Hours]);
                }

                return;
            }
        }
    }

    private static double[] SunTrack(HfMethod method, int month) => SunTracks.GetOrAdd((method, month), static key =>
    {
        double[] track = new double[3 * Hours];
        for (int hour = 0; hour < Hours; hour++)
        {
            (track[hour], track[Hours + hour], track[2 * Hours + hour]) = key.Item1.LongPathSun(key.Item2, hour);
        }

        return track;
    });
}
