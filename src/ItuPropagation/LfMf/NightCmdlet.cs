using ItuPropagation.Geodesy;
using ItuPropagation.LfMf;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts the LF or MF sky wave on a path at night, and may set a ground wave beside it.</summary>
[Excludes(nameof(UtcHour), nameof(HoursAfterSunset))]
[Excludes(nameof(GeomagneticLatitude), nameof(From), nameof(To))]
[Excludes(nameof(Time), nameof(Date))]
[Excludes(nameof(To), nameof(Azimuth))]
[Excludes(nameof(TxAntenna), nameof(MonopoleHeight))]
public abstract class NightCmdlet : BuildingCmdlet, INightParameters
{
    private NightArguments? night;

    /// <summary>The frequency, 150 to 1700 kHz.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The length of the path, 50 to 12,000 km. A shorter one gives a warning.</summary>
    /// <value>That between the two positions</value>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DistanceKm"), QuantityList(Unit.Km)]
    public double[]? Distance { get; set; }

    /// <summary>The transmitter's position.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? From { get; set; }

    /// <summary>The receiver's position. Beside a distance, it gives the direction only.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? To { get; set; }

    /// <summary>The bearing from the transmitter, in place of -To. Without -From it only says where -TxAntenna is read.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AzimuthDeg"), Quantity(Unit.Deg)]
    public double? Azimuth { get; set; }

    /// <summary>The geomagnetic latitude of the path's midpoint, in place of positions.</summary>
    /// <value>45, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("GeomagneticLatitudeDeg"), Quantity(Unit.Deg)]
    public double? GeomagneticLatitude { get; set; }

    /// <summary>The times since the Sun set on the path, from -1 on; for FCC, from -2.</summary>
    /// <value>6; for Get-MultipathProfile, 4</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Hours)]
    public double[]? HoursAfterSunset { get; set; }

    /// <summary>
    /// When: an instant such as '2026-07-01 20:00', a date for its 24 hours, now or today, or a list of these. It is UTC unless it has
    /// an offset, is a local [datetime], or -TimeZone is given. An instant keeps its minutes. Unlike -Date, it also gives the sunspot number.
    /// Piped columns named Time, Timestamp, TimeUtc or Date serve too.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Times]
    public string[]? Time { get; set; }

    /// <summary>The zone of -Time, such as Africa/Nairobi, UTC+3 or Local. It adds LocalTime to the results. -UtcHour stays in UTC.</summary>
    /// <value>UTC</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TimeZone, Names(typeof(TimeZoneAttribute), nameof(TimeZoneAttribute.Names))]
    public string? TimeZone { get; set; }

    /// <summary>The date, such as 2026-12-21, which sets the sunset and sunrise. It needs -From.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Date]
    public string? Date { get; set; }

    /// <summary>The times on that date, such as 22 or 21:30, in place of -HoursAfterSunset.</summary>
    /// <value>Every hour, if a date is given</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("Hour"), TimeList]
    public double[]? UtcHour { get; set; }

    /// <summary>The smoothed sunspot number R12. Where the MF sky wave depends on it and none is given, a warning says that the result is for solar minimum.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("R12", "SSN"), AlsoFrom("SSN"), Quantity(Unit.None)]
    public double? SunspotNumber { get; set; }

    /// <summary>The radiated power. Without -MonopoleHeight it is the e.m.r.p.: 1 kW gives 300 mV/m at 1 km.</summary>
    /// <value>That of -TxAntenna, or else 1 kW</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("PowerW"), Quantity(Unit.W)]
    public double? Power { get; set; }

    /// <summary>
    /// The height of the mast, for its gain and its vertical pattern over perfect ground. It weakens the sky wave on short paths.
    /// It may be in electrical degrees, as in 90deg.
    /// </summary>
    /// <value>The same field at every elevation</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MonopoleHeightM"), Quantity(Unit.M, AllowsDegrees = true)]
    public double? MonopoleHeight { get; set; }

    /// <summary>An LF or MF antenna from New-MfAntenna, or its text, in place of the mast. Its pattern is scaled to -Power. Each ray has its own angle.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [MfAntennaArgument]
    public MfAntenna? TxAntenna { get; set; }

    /// <summary>Added to the sky wave alone: the pattern of another antenna, or your own correction to any term.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SkywaveGainDb"), Quantity(Unit.Db)]
    public double? SkywaveGain { get; set; }

    /// <summary>The sea gain of both terminals together. Get-NightSkywaveField can estimate it.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SeaGainDb"), Quantity(Unit.Db)]
    public double? SeaGain { get; set; }

    /// <summary>The region whose constants apply at MF. They are from memory. Australasia is ITU Region 3 south of 11 S.</summary>
    /// <value>That of the midpoint, by our own rough outlines</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(NightMethod), nameof(NightMethod.Regions))]
    public string? SkywaveRegion { get; set; }

    /// <summary>The median field strength of the ground wave, as piped from Get-GroundwaveField.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("GroundwaveDbuVm", "FieldStrengthDbuVm", "FieldStrength"), Quantity(Unit.DbuVm)]
    public double? Groundwave { get; set; }

    /// <summary>The sky wave's method: after ITU-R P.1147, by 47 CFR 73.190, or after P.1147's forerunner, CCIR Recommendation 435.</summary>
    /// <value>P1147</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Method("SkywaveMethod"), Names(typeof(NightMethod), nameof(NightMethod.Methods))]
    public string? Method { get; set; }

    private protected virtual double DefaultHoursAfterSunset => NightLink.ReferenceHoursAfterSunset;

    /// <summary>Whether any parameter that the sky wave depends on was typed.</summary>
    private protected bool SkywaveIsTyped => Array.Exists(SkywaveParameters, IsTyped);

    private protected static string[] SkywaveParameters { get; } =
    [
        nameof(From), nameof(To), nameof(Azimuth), nameof(GeomagneticLatitude), nameof(HoursAfterSunset), nameof(Date), nameof(UtcHour), nameof(Time),
        nameof(SunspotNumber), nameof(Power), nameof(MonopoleHeight), nameof(SkywaveGain), nameof(SeaGain), nameof(SkywaveRegion), nameof(Method),
        nameof(TxAntenna), .. BuildingParameters,
    ];

    private protected bool GroundwaveIsPiped => Groundwave is not null && !IsTyped(nameof(Groundwave));

    /// <summary>The bearing on which the antenna is read.</summary>
    private protected double? AntennaAzimuthDeg => (From, To) is ({ } from, { } to)
        ? GreatCircle.Between(from, to).AzimuthDeg
        : Azimuth ?? Row.Number(nameof(NightCase.TxAzimuthDeg), Unit.Deg);

    private protected MastHeight? Mast => QuantityAttribute.MastOf(MonopoleHeight, AsWritten(nameof(MonopoleHeight)));

    private protected virtual double SeaGainDb(double frequencyMHz) => SeaGain ?? 0;

    /// <summary>The ground wave that was given. A piped one follows a power, an antenna or a building that is typed here.</summary>
    private protected double? GivenGroundwave(double? frequencyMHz)
    {
        double? levelDb = Composite.CheckLevel(Groundwave, nameof(Groundwave));
        if (!GroundwaveIsPiped)
        {
            return levelDb;
        }

        PipedField.RefuseChange(Row, IsTyped, Frequency, Distance);
        if (PipedField.LocationPercent(Row) is { } places)
        {
            WarnOnce("NotAMedian", $"The piped ground wave is that of {places}% of locations, and is used as if it were the median.");
        }

        if (Row.Text("Polarization") is "Horizontal")
        {
            WarnOnce("Horizontal", "The sky wave is that of a vertical antenna, whatever the polarization of the ground wave.");
        }

        if (frequencyMHz is not { } mhz)
        {
            return levelDb;
        }

        levelDb += BuildingChangeDb(around => around.LossDb(mhz, null));
        if (Row.Number("PowerW", Unit.W) is not { } pipedW)
        {
            return levelDb;
        }

        if (!Array.Exists([nameof(Power), nameof(MonopoleHeight), nameof(TxAntenna), nameof(Azimuth), nameof(From), nameof(To)], IsTyped))
        {
            return levelDb;
        }

        // The ground wave goes as the cymomotive force.
        double? pipedAzimuthDeg = Row.Number(nameof(NightCase.TxAzimuthDeg), Unit.Deg) ?? AntennaAzimuthDeg;
        double beforeV = PipedField.Emission(Row, mhz, pipedW).ForceV(pipedAzimuthDeg);
        double powerW = Check.Positive(Power ?? pipedW, nameof(Power), "W");
        double afterV = new Emission(mhz, powerW, Mast?.MetresAt(mhz), TxAntenna).ForceV(AntennaAzimuthDeg);
        return levelDb + 20 * Math.Log10(afterV / beforeV);
    }

    /// <summary>Does the work for each frequency, time and distance.</summary>
    private protected void EachSkywave(Action<NightSkywave, NightSkywaveField> work)
    {
        NightMethod method = ChooseMethod(Method, NightMethod.Methods);
        bool newEnds = (IsTyped(nameof(To)) || (IsTyped(nameof(From)) && To is not null)) && !IsTyped(nameof(Distance));
        double[]? distancesKm = newEnds && !GroundwaveIsPiped ? null : Distance;
        MfAntennaArgumentAttribute.WarnIfForeign(Row, RowIsResult || TxAntenna is not null, WarnOnce);
        Each(Require(Frequency, nameof(Frequency)), frequencyMHz =>
        {
            var station = new NightLink(frequencyMHz)
            {
                Method = method,
                PowerW = Power ?? TxAntenna?.PowerW ?? 1000,
                MonopoleHeightM = Mast?.MetresAt(NightLink.CheckFrequency(frequencyMHz)),
                TxAntenna = TxAntenna,
                TxAzimuthDeg = TxAntenna is null ? null : AntennaAzimuthDeg,
                SeaGainDb = SeaGainDb(NightLink.CheckFrequency(frequencyMHz)),
                Surroundings = Around,
                AzimuthDeg = From is null && TxAntenna is not null ? null : Azimuth,
                HoursAfterSunset = DefaultHoursAfterSunset,
            };
            Each(Links(station), link =>
            {
                if (link.To is not null)
                {
                    WarnIfEndWasEdited(link.RouteKm, distancesKm);
                }

                var model = new NightSkywave(link, WarnOnce);
                Each(
                    Require(distancesKm ?? (link.To is null ? null : [link.RouteKm]), nameof(Distance), "Or give -From and -To."),
                    distanceKm => work(model, model.Predict(distanceKm, WarnOnce)));
            });
        });
    }

    private protected NightSkywaveField WarnOfIdleSunspots(NightSkywaveField field)
    {
        WarnUnused("where the method has no solar loss, as at LF and at low latitudes", SunspotNumber > 0 && field.SolarLossDb == 0 ? [nameof(SunspotNumber)] : []);
        return field;
    }

    private IEnumerable<NightLink> Links(NightLink station)
    {
        night ??= new NightArguments(this, IsTypedAndOn, WarnOnce);
        return night.Links(station, Row, Times, Times.Read(Each, needsDate: From is not null && Date is null));
    }
}
