using ItuPropagation.Geodesy;
using ItuPropagation.Skywave;
using ItuPropagation.Today;

namespace ItuPropagation.Ionosphere;

/// <summary>The ionosphere over a place in one hour: the monthly median of P.1239, or our estimate for a date.</summary>
public sealed record IonosphereParameter : IonosphereResult
{
    private readonly Position place;
    private readonly DailyEcho? echo;

    internal IonosphereParameter(HfData data, HfMethod method, Position place, int month, int utcHour, double sunspotNumber)
        : this(new MonthlyIonosphere(data, method, month, sunspotNumber), place, utcHour)
    {
    }

    internal IonosphereParameter(DailyCase daily, Position place)
        : this(daily.Day, place, daily.UtcHour) => echo = daily.Echo;

    private IonosphereParameter(IonosphereModel ionosphere, Position place, int utcHour)
    {
        this.place = place;
        (Month, UtcHour, SunspotNumber) = (ionosphere.Month, utcHour, ionosphere.SunspotNumber);
        (Method, DataSource) = (ionosphere.Method.Name, ionosphere.Data.Source);

        var site = new Site(Direction.Of(place));
        F2Column column = ionosphere.F2Above(site);
        FoF2MHz = column.FoF2MHz(utcHour);
        M3000F2 = column.MufFactor(utcHour);
        MufDeciles monthly = ionosphere.MonthlyDeciles(Seasons.At(site.LatitudeDeg, Month), site, utcHour);
        MufDeciles ofFoF2 = column.FoF2Deciles(monthly, utcHour);
        MufDeciles ofMuf = column.MufDeciles(monthly, utcHour);
        (FoF2LowerDecileMHz, FoF2UpperDecileMHz) = (ofFoF2.Lower * FoF2MHz, ofFoF2.Upper * FoF2MHz);
        (Muf3000LowerDecileMHz, Muf3000UpperDecileMHz) = (ofMuf.Lower * Muf3000MHz, ofMuf.Upper * Muf3000MHz);

        ELayer eLayer = ionosphere.ELayer(utcHour);
        FoEMHz = eLayer.CriticalMHz(site);
        ZenithAngleDeg = eLayer.Sun.ZenithDeg(site.Direction);
        LocalHour = site.LocalMeanHour(utcHour);
        (double, double)? day = eLayer.Sun.RiseAndSet(site.Direction);
        (SunriseUtcHour, SunsetUtcHour) = (day?.Item1, day?.Item2);

        if (ionosphere is DatedIonosphere dated)
        {
            site = site.In(dated.Field);
            StormFactor = ((DatedColumn)column).StormFactor(utcHour);
            OneDbAbsorptionMHz = dated[utcHour].Flare?.OneDbMHz(site.Lanes)[0];
        }

        (GyrofrequencyMHz, DipDeg) = (site.Field300.GyroMHz, site.Field300.DipDeg);
        (Gyrofrequency100KmMHz, Dip100KmDeg) = (site.Field100.GyroMHz, site.Field100.DipDeg);
        GeomagneticLatitudeDeg = site.GeomagneticLatitudeDeg;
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

    /// <summary>The foF2 that is exceeded with a chance of 90%.</summary>
    public double FoF2LowerDecileMHz { get; }

    /// <summary>The foF2 that is exceeded with a chance of 10%.</summary>
    public double FoF2UpperDecileMHz { get; }

    /// <summary>The critical frequency of the E layer.</summary>
    public double FoEMHz { get; }

    /// <summary>The ratio of the MUF of a hop of 3,000 km to foF2.</summary>
    public double M3000F2 { get; }

    /// <summary>The MUF of a hop of 3,000 km, as an ionosonde states it.</summary>
    public double Muf3000MHz => FoF2MHz * M3000F2;

    /// <summary>That MUF as it is exceeded with a chance of 90%.</summary>
    public double Muf3000LowerDecileMHz { get; }

    /// <summary>That MUF as it is exceeded with a chance of 10%.</summary>
    public double Muf3000UpperDecileMHz { get; }

    /// <summary>The factor by which the storm model changed foF2; null for the monthly ionosphere.</summary>
    public double? StormFactor { get; }

    /// <summary>During a flare, the frequency that loses 1 dB on a vertical trip up and down; else null.</summary>
    public double? OneDbAbsorptionMHz { get; }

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

    /// <summary>The Sun's zenith angle: in the middle of the month, or on the date of a daily ionosphere.</summary>
    public double ZenithAngleDeg { get; }

    /// <summary>Sunrise; null in polar day and night.</summary>
    public double? SunriseUtcHour { get; }

    /// <summary>Sunset; null in polar day and night.</summary>
    public double? SunsetUtcHour { get; }

    /// <summary>The method.</summary>
    public string Method { get; }

    /// <summary>Itu for the official maps, BuiltIn for the fit to them.</summary>
    public string DataSource { get; }

    private protected override DailyEcho? Daily => echo;
}
