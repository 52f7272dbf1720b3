using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.MfPlanning;

namespace ItuPropagation.LfMf;

/// <summary>A station, a direction and a time of night: all that the sky wave depends on but the distance.</summary>
internal sealed record NightLink(double FrequencyMHz)
{
    /// <summary>The reference time of P.1147 and of the FCC rule.</summary>
    public const double ReferenceHoursAfterSunset = 6;

    /// <summary>Our choice for a path with no place: the highest latitude at which solar activity has no effect.</summary>
    public const double DefaultLatitudeDeg = 45;

    public NightMethod Method { get; init; } = NightMethod.P1147;

    public double PowerW { get; init; } = 1000;

    public double? MonopoleHeightM { get; init; }

    /// <summary>An antenna in place of the mast. Its pattern is scaled to the power.</summary>
    public MfAntenna? TxAntenna { get; init; }

    /// <summary>The bearing on which the antenna is read, on a path that has no <see cref="AzimuthDeg"/>.</summary>
    public double? TxAzimuthDeg { get; init; }

    public double SkywaveGainDb { get; init; }

    public double SeaGainDb { get; init; }

    /// <summary>What lies around the receiver, which the sky wave must pass as the ground wave does.</summary>
    public Surroundings Surroundings { get; init; } = Surroundings.Open;

    public Position? From { get; init; }

    /// <summary>The bearing from the transmitter. Without it the whole path is taken to lie there.</summary>
    public double? AzimuthDeg { get; init; }

    /// <summary>The receiver, where one gave the bearing.</summary>
    public Position? To { get; private init; }

    /// <summary>The distance to that receiver.</summary>
    public double RouteKm { get; private init; }

    /// <summary>For a path with no place.</summary>
    public double GeomagneticLatitudeDeg { get; init; } = DefaultLatitudeDeg;

    public SkywaveRegion? Region { get; init; }

    public double? SunspotNumber { get; init; }

    public string? SunspotSource { get; init; }

    public DateOnly? Date { get; init; }

    /// <summary>The time on <see cref="Date"/>. It takes the place of <see cref="HoursAfterSunset"/>.</summary>
    public double? UtcHour { get; init; }

    public double HoursAfterSunset { get; init; } = ReferenceHoursAfterSunset;

    public static double CheckFrequency(double frequencyMHz) => Check.Frequency(frequencyMHz, 0.15, 1.7);

    /// <summary>The link from one place towards another.</summary>
    public NightLink Between(Position from, Position to) => GreatCircle.Between(from, to, radiusKm: NightFormulas.EarthRadiusKm) is { IsArbitrary: false } route
        ? this with { From = from, To = to, AzimuthDeg = route.AzimuthDeg, RouteKm = route.LengthKm }
        : throw new PropagationException("NoDirection", "-From and -To are the same place, or opposite places, so they give no path.");

    /// <summary>Checks the link, and warns of what its method cannot use.</summary>
    public NightLink Checked(WarningSink warn)
    {
        const double LongestUndatedNightHours = 12;
        CheckFrequency(FrequencyMHz);
        Check.Positive(PowerW, "Power", "W");
        Check.InRange(SkywaveGainDb, -100, 100, "SkywaveGain", "dB");
        Check.InRange(SeaGainDb, 0, 30, "SeaGain", "dB");
        Check.InRange(AzimuthDeg ?? 0, -360, 360, "Azimuth", "degrees");
        Check.InRange(GeomagneticLatitudeDeg, -90, 90, "GeomagneticLatitude", "degrees");
        Check.InRange(SunspotNumber ?? 0, 0, 311, "SunspotNumber");
        Check.InRange(UtcHour ?? 0, 0, 24, "UtcHour", "h");
        Check.InRange(
            HoursAfterSunset, Method.Hours.DuskStart, Date is null ? LongestUndatedNightHours : 23, "HoursAfterSunset", "h", "There is no method for the day.");
        if (UtcHour is not null && Date is null)
        {
            throw new PropagationException("MissingDate", "-UtcHour needs a -Date, to find the sunset. Or give -HoursAfterSunset in its place.");
        }

        if (From is null && (Date is not null || AzimuthDeg is not null))
        {
            throw new PropagationException("MissingFrom", "-Date, -UtcHour and -Azimuth need the transmitter's position, -From.");
        }

        if (Date is null && HoursAfterSunset > ReferenceHoursAfterSunset)
        {
            warn("NoDawn", "Without -From and -Date the sunrise is unknown, so the loss of the last three hours of the night is left out.");
        }

        if (Method.IsBare && (FrequencyMHz < 0.53 || SunspotNumber > 0 || Region is not null || SeaGainDb > 0))
        {
            warn("BareMethod", $"The {Method.Name} rule is for 530 to 1700 kHz. It takes no account of -SunspotNumber or -SkywaveRegion, and has no sea gain of its own.");
        }

        return this;
    }
}
