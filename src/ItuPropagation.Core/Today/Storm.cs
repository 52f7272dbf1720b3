namespace ItuPropagation.Today;

/// <summary>
/// The factor by which a geomagnetic storm changes foF2 in one hour: the STORM model of Fuller-Rowell, Araujo-Pradere and
/// Codrescu, as the International Reference Ionosphere of 2020 has it.
/// </summary>
internal sealed class Storm
{
    /// <summary>The cubics run away at large integrals. This limit is our choice.</summary>
    public const double GreatestIntegral = 5000;

    private const double QuietIntegral = 200, FullIntegral = 300;
    private const int Zones = 6, SeasonSteps = 8;

    private readonly double[] north, south;

    /// <param name="integral">The weighted sum of the ap index, from <see cref="Integral"/>.</param>
    /// <param name="dayOfYear">1 to 366.</param>
    public Storm(double integral, int dayOfYear)
    {
        north = FactorsByZone(integral, dayOfYear);
        south = FactorsByZone(integral, dayOfYear + 172);
    }

    /// <summary>The number of the cubic, by zone of latitude and then by season from the March equinox.</summary>
    private static ReadOnlySpan<byte> CubicNumbers =>
    [
        3, 4, 5, 4, 3, 2, 1, 2,
        3, 2, 1, 2, 3, 4, 5, 4,
        8, 7, 6, 7, 8, 9, 10, 9,
        13, 12, 11, 12, 13, 14, 15, 14,
        18, 17, 16, 17, 18, 19, 20, 19,
        18, 17, 16, 17, 18, 19, 20, 19,
    ];

    /// <summary>The cubics 1 to 20, in rising powers of the integral over 10,000.</summary>
    private static ReadOnlySpan<double> Cubics =>
    [
        1.0136, -0.917, 1.16, 0,
        1.0478, -0.137, 0, 0,
        1, 0, 0, 0,
        1.0258, 0.714, -1.46, 0,
        1, 0, 0, 0,
        1.077, -3.21, 9.86, -9.44,
        1.0543, -1.66, 2.25, 0,
        1.0103, -0.41, -1.67, 3.04,
        0.99927, 1.36, -1.62, 0,
        0.96876, 2.29, -9.42, 9.32,
        1.0971, -3.89, 11.7, -10.7,
        1.0971, -3.08, 4.32, 0,
        1.0777, -2.81, 3.97, 0,
        1.1134, -1.9, 3.13, 0,
        1.0237, 0.476, -8.04, 10.9,
        1.0703, -2.8, 3.91, 0,
        1.0248, -2.07, 2.58, 0,
        1.0945, -2.91, 3.45, 0,
        1.1622, -3.3, 4.76, 0,
        1.1393, -4.04, 11.3, -10.1,
    ];

    /// <summary>The weights of the last seven of the 36 hours. Those before rise in a straight line.</summary>
    private static ReadOnlySpan<double> LastWeights => [2.0 / 3, 1.0 / 3, 0, 1.0 / 3, 2.0 / 3, 1, 0.7];

    /// <summary>The storm at a time, or null if the field has been quiet.</summary>
    public static Storm? Of(ApHistory ap, DateTime timeUtc)
    {
        double integral = Integral(ap.Values, timeUtc.Hour);
        return integral > QuietIntegral ? new Storm(Math.Min(integral, GreatestIntegral), timeUtc.DayOfYear) : null;
    }

    /// <summary>The weighted sum of the last 36 hours, from 13 three-hour values whose last is the current one.</summary>
    public static double Integral(ReadOnlySpan<double> ap, int utcHour)
    {
        double sum = 0;
        for (int j = 2; j <= 36; j++)
        {
            double weight = j <= 29 ? (j - 2) / 27.0 : LastWeights[j - 30];
            sum += weight * HourlyAp(ap, j + 1 + utcHour % 3);
        }

        return sum;
    }

    /// <param name="magneticLatitudeDeg">Corrected geomagnetic latitude.</param>
    public double Factor(double magneticLatitudeDeg)
    {
        double[] byZone = magneticLatitudeDeg < 0 ? south : north;
        double zone = Math.Min((Math.Abs(magneticLatitudeDeg) + 10) / 20, 4.9);
        return double.Lerp(byZone[(int)zone], byZone[(int)zone + 1], zone - (int)zone);
    }

    /// <summary>The values hold at hours 2, 5 and so on to 38. The model works in whole numbers.</summary>
    private static double HourlyAp(ReadOnlySpan<double> ap, int hour)
    {
        (int earlier, int thirds) = Math.DivRem(Math.Clamp(hour, 2, 38) - 2, 3);
        int later = Math.Min(earlier + 1, ap.Length - 1);
        return Math.Floor((ap[earlier] * (3 - thirds) + ap[later] * thirds) / 3);
    }

    private static double[] FactorsByZone(double integral, int dayOfYear)
    {
        double season = Numeric.Mod(dayOfYear - 82, 365) / 45.6;
        double x = Math.Max(integral, FullIntegral) / 1e4;
        double onset = Math.Clamp((integral - QuietIntegral) / (FullIntegral - QuietIntegral), 0, 1);
        double[] factors = new double[Zones];
        for (int zone = 0; zone < Zones; zone++)
        {
            double earlier = Cubic(zone, (int)season, x);
            double later = Cubic(zone, (int)season + 1, x);
            factors[zone] = double.Lerp(1, double.Lerp(earlier, later, season - (int)season), onset);
        }

        return factors;
    }

    private static double Cubic(int zone, int season, double x)
    {
        int number = CubicNumbers[zone * SeasonSteps + season % SeasonSteps];
        return Numeric.Polynomial(x, Cubics.Slice(4 * (number - 1), 4));
    }
}
