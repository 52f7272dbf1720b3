using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;

namespace ItuPropagation.MfPlanning;

/// <summary>One end of many sky-wave paths, whose magnetic field is found once if at all.</summary>
internal sealed class SkyEnd(Position position)
{
    /// <summary>Beyond this geomagnetic latitude the dip is everywhere too steep for a coupling loss.</summary>
    private const double SteepLatitudeDeg = 45;

    private Tuple<double, double>? magnetic;

    public Position Position => position;

    /// <summary>The coupling loss for a path that passes here on a bearing.</summary>
    public double CouplingLossDb(Func<double> azimuthDeg)
    {
        (double dipDeg, double declinationDeg) = magnetic ??= Field().ToTuple();
        return Math.Abs(dipDeg) > NightFormulas.SteepestCouplingDipDeg
            ? 0
            : NightTerminals.CouplingLossDb(dipDeg, declinationDeg, azimuthDeg());
    }

    private (double DipDeg, double DeclinationDeg) Field()
    {
        var point = Direction.Of(position);
        return Math.Abs(NightFormulas.GeomagneticLatitudeDeg(point)) > SteepLatitudeDeg
            ? (90, 0)
            : NightIonosphere.FieldAt(point);
    }
}

/// <summary>The sky waves of many paths, in the full night of solar minimum, when they are strongest.</summary>
internal static class Skywaves
{
    /// <summary>The median, or else the field of 10 % of nights, as <see cref="NightSkywave"/> has them.</summary>
    public static double FieldMvm(NightMethod method, Transmitter station, SkyEnd receiver, bool isDecile)
    {
        var route = GreatCircle.Between(station.From, receiver.Position, radiusKm: NightFormulas.EarthRadiusKm);
        double distanceKm = Math.Max(route.LengthKm, GroundPath.MinDistanceKm), azimuthDeg = route.AzimuthDeg;
        NightTerms terms = method.Terms(new NightPath(route), station.FrequencyMHz);
        double levelDbuVm = terms.UnitFieldDbuVm(distanceKm) + (isDecile ? terms.DecileRangeDb : 0);
        if (method.HasCouplingLoss(station.FrequencyMHz))
        {
            levelDbuVm -= CouplingLossDb(station.End, receiver, route);
        }

        double forceV = isDecile && method.HasAngleSpan
            ? station.Emission.GreatestForceV(
                azimuthDeg,
                NightFormulas.DepartureAngleDeg(distanceKm, NightFormulas.LowDepartureFactor),
                NightFormulas.DepartureAngleDeg(distanceKm, NightFormulas.HighDepartureFactor))
            : station.Emission.ForceV(azimuthDeg, NightFormulas.DepartureAngleDeg(distanceKm));
        return FieldLevel.ToMvm(levelDbuVm) * forceV / Radiator.ShortMonopoleV;
    }

    private static double CouplingLossDb(SkyEnd start, SkyEnd end, GreatCircle route) =>
        start.CouplingLossDb(() => route.AzimuthDeg) + end.CouplingLossDb(() => route.AzimuthDegAt(route.LengthKm));
}

/// <summary>Field strengths in mV/m and in dB(µV/m).</summary>
internal static class FieldLevel
{
    /// <summary>A field that is too weak to be a number keeps a level.</summary>
    private const double WeakestMvm = 1e-100;

    public static double ToMvm(double levelDbuVm) => Ratio(levelDbuVm - 60);

    public static double ToDbuVm(double fieldMvm) => 60 + 20 * Math.Log10(Math.Max(fieldMvm, WeakestMvm));

    /// <summary>The ratio of two fields that differ by some decibels.</summary>
    public static double Ratio(double levelDb) => Decibel.ToPower(levelDb / 2);
}
