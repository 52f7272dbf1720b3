using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>The decile deviations of a sky-wave signal from day to day. P.842, Table 2.</summary>
internal readonly record struct SignalFading(byte UpperDb, byte LowerDb)
{
    /// <summary>The deviations within the hour. P.533-13, 8.</summary>
    public const double WithinHourUpperDb = 5, WithinHourLowerDb = 8;

    /// <summary>sin 60°.</summary>
    public const double SinHighLatitude = 0.8660254037844386;

    /// <summary>The square of the upper decile of both kinds of fading together.</summary>
    public double UpperSquared => UpperDb * UpperDb + WithinHourUpperDb * WithinHourUpperDb;

    public double LowerSquared => LowerDb * LowerDb + WithinHourLowerDb * WithinHourLowerDb;

    private static ReadOnlySpan<double> Headings => [0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 3.0, 4.0];

    private static ReadOnlySpan<byte> Upper => [6, 8, 12, 13, 12, 9, 9, 8, 7, 7, /* High latitude: */ 9, 11, 12, 13, 12, 9, 9, 8, 7, 7];

    private static ReadOnlySpan<byte> Lower => [8, 12, 13, 10, 8, 8, 8, 7, 6, 5, /* High latitude: */ 11, 16, 17, 13, 11, 11, 11, 9, 8, 7];

    /// <summary>Takes the first column that is not below f / basic MUF. Not interpolating is our choice, and that of ITU's program.</summary>
    [MethodImpl(Compile.Inline)]
    public static SignalFading At(double frequencyOverMuf, bool isHighLatitude)
    {
        int column = 0;
        while (column < Headings.Length && Headings[column] < frequencyOverMuf)
        {
            column++;
        }

        column += isHighLatitude ? Headings.Length + 1 : 0;
        return new SignalFading(Upper[column], Lower[column]);
    }

    /// <summary>Whether a route reaches 60° of geomagnetic latitude more than 1,000 km from both ends. Second-hand.</summary>
    public static bool ReachesHighLatitude(GreatCircle route, double radiusKm)
    {
        // Along a great circle the sine of that latitude is a cos s + b sin s, which peaks every half turn.
        double a = route.Start.Dot(Site.GeomagneticPole), b = route.Heading.Dot(Site.GeomagneticPole);
        double firstRad = 1000 / radiusKm, lastRad = route.LengthKm / radiusKm - firstRad;
        if (lastRad <= firstRad || a * a + b * b < SinHighLatitude * SinHighLatitude)
        {
            return false;
        }

        bool IsHigh(double angleRad) => Math.Abs(a * Math.Cos(angleRad) + b * Math.Sin(angleRad)) >= SinHighLatitude;
        return firstRad + Numeric.Mod(Math.Atan2(b, a) - firstRad, Math.PI) <= lastRad || IsHigh(firstRad) || IsHigh(lastRad);
    }
}
