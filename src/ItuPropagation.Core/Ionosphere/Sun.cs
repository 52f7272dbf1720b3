using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Ionosphere;

/// <summary>
/// Where the Sun is at an instant. The Recommendations leave the formulas open; these are the ones that ITU's program
/// uses, good to about half a degree.
/// </summary>
internal sealed class Sun
{
    /// <summary>cos 90.833°, the zenith angle of the Sun's centre as it rises and sets.</summary>
    public const double CosHorizon = -0.014538080502496949;

    private const double DegPerDay = 0.98565327;
    private const double ObliquityDeg = 23.45;

    private static readonly int[] MidMonthDays = [15, 46, 74, 105, 135, 167, 196, 227, 258, 288, 319, 349];
    private static readonly Sun?[] MidMonth = new Sun?[12 * 25];

    /// <summary>The Sun on a day of the year (1 January is 1) at an hour UT.</summary>
    public Sun(int dayOfYear, double utcHour)
    {
        double day = dayOfYear + utcHour / 24;
        double anomalyRad = double.DegreesToRadians(DegPerDay * (day - 2));
        double fromEquinoxDeg = Numeric.Mod(DegPerDay * (day - 80) + 90, 180) - 90;
        double onEquatorDeg = DegPerRad * Math.Atan(double.CosPi(ObliquityDeg / 180) * double.TanPi(fromEquinoxDeg / 180));
        EquationOfTimeMinutes = 3.98891967 * (fromEquinoxDeg - onEquatorDeg - 1.915169 * Math.Sin(anomalyRad));

        SinDeclination = double.SinPi(ObliquityDeg / 180)
            * Math.Sin(anomalyRad + 0.016713 * Math.Sin(anomalyRad) - double.DegreesToRadians(78.746118));
        CosDeclination = Math.Sqrt(1 - SinDeclination * SinDeclination);
        DeclinationDeg = DegPerRad * Math.Asin(SinDeclination);
        Overhead = Direction.Of(DeclinationDeg, -(15 * (utcHour - 12) + EquationOfTimeMinutes / 4));
    }

    public double DeclinationDeg { get; }

    public double SinDeclination { get; }

    public double CosDeclination { get; }

    public double EquationOfTimeMinutes { get; }

    /// <summary>The point that has the Sun in its zenith. Its dot product with another is the cosine of that one's zenith angle.</summary>
    public Direction Overhead { get; }

    /// <summary>The Sun in the middle of a month, at a whole hour from 0 to 24 UT.</summary>
    public static Sun InMonth(int month, int utcHour) => MidMonth[(month - 1) * 25 + utcHour] ??= new Sun(MidMonthDays[month - 1], utcHour);

    /// <summary>The declination at each point's own noon, by a parabola through the day, which is exact to 1e-6°.</summary>
    [MethodImpl(Compile.Inline)]
    public static V NoonDeclinationDeg(int month, in PointLanes points)
    {
        double first = InMonth(month, 0).DeclinationDeg, last = InMonth(month, 24).DeclinationDeg;
        Sun middle = InMonth(month, 12);
        V x = middle.NoonUtcHour(points.LongitudeDeg) * (1.0 / 12) - V.One;
        return MulAdd(MulAdd(All((first + last) / 2 - middle.DeclinationDeg), x, (last - first) / 2), x, middle.DeclinationDeg);
    }

    public double ZenithDeg(Direction point) => DegPerRad * Math.Acos(Math.Clamp(point.Dot(Overhead), -1, 1));

    [MethodImpl(Compile.Inline)]
    public V NoonUtcHour(V longitudeDeg) => Mod(All(12 - EquationOfTimeMinutes / 60) - longitudeDeg * (1.0 / 15), 24);

    /// <summary>The cosine of the hour angle at sunset: above 1 where the Sun does not rise, below -1 where it does not set.</summary>
    public V CosSunsetAngle(in PointLanes points) =>
        (All(CosHorizon) - points.SinLatitude * SinDeclination) / (points.CosLatitude * CosDeclination);

    /// <summary>Sunrise and sunset in hours UT, or null in polar day and night.</summary>
    public (double RiseUtcHour, double SetUtcHour)? RiseAndSet(Direction point)
    {
        var lanes = new PointLanes(point);
        double noon = NoonUtcHour(lanes.LongitudeDeg)[0], halfDay = DegPerRad * Math.Acos(CosSunsetAngle(lanes)[0]) / 15;
        return double.IsNaN(halfDay) ? null : (Numeric.Mod(noon - halfDay, 24), Numeric.Mod(noon + halfDay, 24));
    }
}
