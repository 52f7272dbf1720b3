using ItuPropagation.Geodesy;
using ItuPropagation.Skywave;

namespace ItuPropagation.Ionosphere;

/// <summary>The monthly median ionosphere over a place in one hour, by P.1239.</summary>
public sealed record IonosphereParameter
{
    private readonly Position place;

    internal IonosphereParameter(HfData data, HfMethod method, Position place, int month, int utcHour, double sunspotNumber)
    {
        var site = new Site(Direction.Of(place));
        ELayer eLayer = method.ELayer(month, utcHour, sunspotNumber);
        (this.place, Month, UtcHour, SunspotNumber, Method, DataSource) = (place, month, utcHour, sunspotNumber, method.Name, data.Source);
        FoF2MHz = method.F2Series(data, F2Map.CriticalFrequency, site, month, sunspotNumber).At(utcHour);
        M3000F2 = method.F2Series(data, F2Map.MufFactor, site, month, sunspotNumber).At(utcHour);
        (FoEMHz, ZenithAngleDeg, LocalHour) = (eLayer.CriticalMHz(site), eLayer.Sun.ZenithDeg(site.Direction), site.LocalMeanHour(utcHour));
        (GyrofrequencyMHz, DipDeg, GeomagneticLatitudeDeg) = (site.Field300.GyroMHz, site.Field300.DipDeg, site.GeomagneticLatitudeDeg);
        (Gyrofrequency100KmMHz, Dip100KmDeg) = (site.Field100.GyroMHz, site.Field100.DipDeg);
        (double, double)? day = eLayer.Sun.RiseAndSet(site.Direction);
        (SunriseUtcHour, SunsetUtcHour) = (day?.Item1, day?.Item2);
    }

    /// <summary>The place.</summary>
    public string Position => place.ToString();

    /// <summary>The date and hour, as in 2026-07-01T17:00:00Z; null for a month with no date.</summary>
    public string? TimeUtc { get; internal init; }

    /// <summary>Where R12 came from: Given, BuiltIn for the estimate, or a publisher's file.</summary>
    public string? SunspotSource { get; internal init; }

    /// <summary>The month, 1 to 12.</summary>
    public int Month { get; }

    /// <summary>The hour, 0 to 23 UTC.</summary>
    public int UtcHour { get; }

    /// <summary>Local mean time.</summary>
    public double LocalHour { get; }

    /// <summary>R12.</summary>
    public double SunspotNumber { get; }

    /// <summary>The critical frequency of the F2 layer.</summary>
    public double FoF2MHz { get; }

    /// <summary>The critical frequency of the E layer.</summary>
    public double FoEMHz { get; }

    /// <summary>The ratio of the MUF of a hop of 3,000 km to foF2.</summary>
    public double M3000F2 { get; }

    /// <summary>The electron gyrofrequency at 300 km.</summary>
    public double GyrofrequencyMHz { get; }

    /// <summary>The same at 100 km.</summary>
    public double Gyrofrequency100KmMHz { get; }

    /// <summary>The magnetic dip at 300 km, positive in the north.</summary>
    public double DipDeg { get; }

    /// <summary>The same at 100 km.</summary>
    public double Dip100KmDeg { get; }

    /// <summary>The latitude with respect to the centred dipole.</summary>
    public double GeomagneticLatitudeDeg { get; }

    /// <summary>The Sun's zenith angle in the middle of the month.</summary>
    public double ZenithAngleDeg { get; }

    /// <summary>Sunrise; null in polar day and night.</summary>
    public double? SunriseUtcHour { get; }

    /// <summary>Sunset; null in polar day and night.</summary>
    public double? SunsetUtcHour { get; }

    /// <summary>The method.</summary>
    public string Method { get; }

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string DataSource { get; }
}
