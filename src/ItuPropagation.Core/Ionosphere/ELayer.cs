using System.Numerics;
using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Ionosphere;

/// <summary>
/// The critical frequency of the E layer in one hour, by P.1239. It works in logarithms, which turns the product of
/// powers in foE^4 into a sum.
/// </summary>
internal sealed class ELayer
{
    private const double Cos80Deg = 0.17364817766693033;
    private const double LnNightBase = -2.6310891599660815; // ln 0.072

    private readonly int utcHour;
    private readonly double solarFactor, lnLeastFourthPower;
    private readonly (double SouthDeg, double NorthDeg)? polarNightBand;

    /// <param name="sun">The Sun of this hour.</param>
    /// <param name="utcHour">The hour from which the time since sunset is counted.</param>
    /// <param name="sunspotNumber">R12.</param>
    /// <param name="polarNightBand">Latitudes that take the polar-night formula; null for those where the Sun does not rise.</param>
    public ELayer(Sun sun, int utcHour, double sunspotNumber, (double SouthDeg, double NorthDeg)? polarNightBand)
    {
        (Sun, this.utcHour, this.polarNightBand) = (sun, utcHour, polarNightBand);
        double flux = Numeric.Polynomial(sunspotNumber, 63.7, 0.728, 0.00089);
        solarFactor = 1 + 0.0094 * (flux - 66);
        lnLeastFourthPower = Math.Log(0.004 * Numeric.Square(1 + 0.021 * flux));
    }

    public Sun Sun { get; }

    [MethodImpl(Compile.Hot)]
    public V ZenithRad(in PointLanes points) => Acos(points.Dot(Sun.Overhead));

    [MethodImpl(Compile.Hot)]
    public double CriticalMHz(Site site) => CriticalMHz(site.Lanes, ZenithRad(site.Lanes))[0];

    [MethodImpl(Compile.Hot)]
    public V CriticalMHz(in PointLanes points, V zenithRad)
    {
        V cosLatitude = points.CosLatitude, latitudeDeg = Vector.Abs(points.LatitudeDeg);
        Vector<long> low = Below(latitudeDeg, 32);
        V seasonalExponent = Pick(low, MulAdd(cosLatitude, All(1.92), -1.93), MulAdd(cosLatitude, All(-0.49), 0.11));
        V latitudeFactor = solarFactor * Pick(low, MulAdd(cosLatitude, All(116), 23), MulAdd(cosLatitude, All(35), 92));
        V cosNoon = Max(MulAdd(cosLatitude, All(Sun.CosDeclination), points.SinLatitude * Sun.SinDeclination), Cos80Deg);
        V zenithExponent = Pick(Above(latitudeDeg, 12), All(1.20), All(1.31));

        V lnRest = MulAdd(seasonalExponent, Log(cosNoon), LnTimeOfDayFactor(points, zenithRad * DegPerRad, zenithExponent));
        return Exp(Max(lnRest + Log(latitudeFactor), lnLeastFourthPower) * 0.25);
    }

    [MethodImpl(Compile.Hot)]
    private V LnTimeOfDayFactor(in PointLanes points, V zenithDeg, V exponent)
    {
        Vector<long> day = Below(zenithDeg, 90);
        V byDay = V.Zero, byNight = V.Zero;
        if (day != Vector<long>.Zero)
        {
            V limitedDeg = Min(zenithDeg, 90), square = (limitedDeg - All(50)) * (limitedDeg - All(50)), fourth = square * square;
            V twilightDeg = Pick(Above(limitedDeg, 73), 6.27e-13 * fourth * fourth, V.Zero);
            byDay = exponent * Log(CosOfAcute((limitedDeg - twilightDeg) * RadPerDeg));
        }

        if (day != Vector<long>.AllBitsSet)
        {
            V cosSunset = Sun.CosSunsetAngle(points), byZenith = MulAdd(zenithDeg, All(-0.28), 25.2);
            Vector<long> polarNight = polarNightBand is var (southDeg, northDeg)
                ? Above(points.LatitudeDeg, southDeg) & Below(points.LatitudeDeg, northDeg)
                : Above(cosSunset, 1);
            V decay = Pick(polarNight, byZenith, Vector.MaxNative(-1.4 * HoursAfterSunset(points, cosSunset), byZenith));
            byNight = MulAdd(exponent, All(LnNightBase), decay);
        }

        return Pick(day, byDay, byNight);
    }

    /// <summary>Zero by day, and where the Sun neither rises nor sets.</summary>
    [MethodImpl(Compile.Hot)]
    private V HoursAfterSunset(in PointLanes points, V cosSunset)
    {
        V halfDayHours = Acos(cosSunset) * (DegPerRad / 15);
        V hours = Mod(All(utcHour) - Sun.NoonUtcHour(points.LongitudeDeg) - halfDayHours, 24);
        return Pick(Vector.LessThan(hours, All(24) - 2 * halfDayHours) & ~Above(Vector.Abs(cosSunset), 1), hours, V.Zero);
    }
}
