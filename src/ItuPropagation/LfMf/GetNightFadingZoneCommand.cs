using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets the night fading zone of an LF or MF station, where the ground wave and the sky wave are of similar strength.</summary>
/// <remarks>
/// <para>
/// ITU-R P.1321-5, section 3, names the zone but gives no margin. StartKm is where the ground wave falls to the margin above
/// the median sky wave, and good AM reception ends. At DistanceKm they are equal, and from EndKm on the sky wave leads by the
/// margin. Power does not move the zone, but the mast's vertical pattern does: give -MonopoleHeight for a real station.
/// </para>
/// <para>
/// The ground wave takes every option of Get-GroundwaveField, and the sky wave is that of Get-NightSkywaveField, for 150 to
/// 1700 kHz. The search runs to 5000 km, along the last segment's ground, the great circle through -To, or radials from -From. Over mixed ground the
/// ground wave can recover, and then there is a result for each zone.
/// </para>
/// </remarks>
/// <example><code>Get-NightFadingZone -Frequency 700kHz, 1MHz -Ground Sea, WetGround</code>Compares two frequencies over two grounds.</example>
/// <example><code>108, 230 | ForEach-Object { Get-NightFadingZone -Frequency 693kHz -Ground WetGround -MonopoleHeight $_ }</code>Shows how an anti-fading mast moves the zone outward.</example>
/// <example><code>Get-NightFadingZone -Frequency 1MHz -Ground WetGround | Get-MultipathProfile | Measure-DelaySpread</code>Finds the delay window where the waves are equal.</example>
/// <example><code>Get-NightFadingZone -Frequency 693kHz -From '50.9,-0.3' -Ground Land3mS -MonopoleHeight 108 -SunspotNumber 50 -Step 90</code>Follows four radials over land and sea.</example>
/// <seealso cref="GetNightSkywaveFieldCommand"/>
/// <seealso cref="GetGroundwaveRangeCommand"/>
[Cmdlet(VerbsCommon.Get, "NightFadingZone"), OutputType(typeof(NightFadingZone))]
[Excludes(nameof(UtcHour), nameof(HoursAfterSunset))]
[Excludes(nameof(GeomagneticLatitude), nameof(From), nameof(To))]
[Excludes(nameof(Time), nameof(Date))]
[Excludes(nameof(Step), nameof(Azimuth), nameof(To))]
[Excludes(nameof(Azimuth), nameof(To))]
public sealed class GetNightFadingZoneCommand : GroundwavePathCmdlet, INightParameters
{
    private NightArguments? night;
    private double? radialDeg;

    /// <summary>How close the two waves are within the zone.</summary>
    /// <value>8 dB, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("MarginDb"), QuantityList(Unit.Db)]
    public double[]? Margin { get; set; }

    /// <summary>The bearings of radials from -From, clockwise from north, in place of -To.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AzimuthDeg"), QuantityList(Unit.Deg)]
    public double[]? Azimuth { get; set; }

    /// <summary>The angle between radials all round -From, 0.1 to 360 degrees, in place of -Azimuth.</summary>
    [Parameter, Alias("StepDeg"), Quantity(Unit.Deg)]
    public double? Step { get; set; }

    /// <summary>The sky wave's method, as in Get-NightSkywaveField. -Method is the ground wave's.</summary>
    /// <value>P1147</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Method("SkywaveMethod"), Names(typeof(NightMethod), nameof(NightMethod.Methods))]
    public string? SkywaveMethod { get; set; }

    /// <summary>Added to the sky wave alone: another antenna's pattern, or 6 to 10 dB for the zone of 10% of nights.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SkywaveGainDb"), Quantity(Unit.Db)]
    public double? SkywaveGain { get; set; }

    /// <summary>The sea gain of both terminals together. Get-NightSkywaveField can estimate it.</summary>
    /// <value>0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SeaGainDb"), Quantity(Unit.Db)]
    public double? SeaGain { get; set; }

    /// <summary>The region whose sky-wave constants apply at MF. They are from memory.</summary>
    /// <value>That of the path, by our own rough outlines</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(NightMethod), nameof(NightMethod.Regions))]
    public string? SkywaveRegion { get; set; }

    /// <summary>The smoothed sunspot number R12. Where it matters and none is given, a warning says that the zone is that of solar minimum.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("R12", "SSN"), AlsoFrom("SSN"), Quantity(Unit.None)]
    public double? SunspotNumber { get; set; }

    /// <summary>The station's geomagnetic latitude, in place of -From.</summary>
    /// <value>45, our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("GeomagneticLatitudeDeg"), Quantity(Unit.Deg)]
    public double? GeomagneticLatitude { get; set; }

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

    /// <summary>The date, which with -From sets the sunset and sunrise.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Date]
    public string? Date { get; set; }

    /// <summary>The times since sunset, from -1 on; for FCC, from -2.</summary>
    /// <value>6</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Hours)]
    public double[]? HoursAfterSunset { get; set; }

    /// <summary>The times on the date, such as 22 or 21:30, in place of -HoursAfterSunset.</summary>
    /// <value>Every hour, if a date is given</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("Hour"), TimeList]
    public double[]? UtcHour { get; set; }

    private protected override bool UsesPlaces => true;

    /// <summary>A piped bearing yields to a receiver, and means nothing without a station.</summary>
    private protected override bool HasBearing =>
        !TurnsAntennaOnly && (Step is not null || IsTypedAndOn(nameof(Azimuth)) || (Azimuth is not null && From is not null && To is null));

    private protected override double? AntennaAzimuthDeg =>
        base.AntennaAzimuthDeg ?? radialDeg ?? Row.Number(nameof(GroundwaveCase.TxAzimuthDeg), Unit.Deg);

    /// <summary>Without a station, the bearings only say where the antenna is read.</summary>
    private bool TurnsAntennaOnly => From is null && TxAntenna is not null && (Step is not null || Azimuth is not null);

    private protected override void Process()
    {
        if (!HasBearing && !TurnsAntennaOnly)
        {
            Search(null);
            return;
        }

        if (!TurnsAntennaOnly)
        {
            Require(From, nameof(From), "Radials start at the station.");
        }

        double[] azimuthsDeg = Radials.AzimuthsDeg(Azimuth, Step);
        foreach ((int done, double azimuthDeg) in azimuthsDeg.Index())
        {
            Search(azimuthDeg);
            ShowProgress("Tracing radials", done + 1, azimuthsDeg.Length);
        }
    }

    private void Search(double? azimuthDeg)
    {
        GroundPath Along(GroundwaveLink link, Ground land, Ground sea) =>
            GroundPath.Along(new GreatCircle(From!.Value, azimuthDeg ?? Heading(Route!), FadingZones.FarthestKm), land, sea, link.GroundMap);

        radialDeg = azimuthDeg;
        NightMethod method = ChooseMethod(SkywaveMethod, NightMethod.Methods);
        EachModel(Along, ground =>
        {
            var station = new NightLink(ground.Link.FrequencyMHz)
            {
                Method = method,
                PowerW = ground.Link.PowerW,
                MonopoleHeightM = ground.Link.MonopoleHeightM,
                TxAntenna = ground.Link.TxAntenna,
                TxAzimuthDeg = ground.TxAzimuthDeg,
                SeaGainDb = SeaGain ?? 0,
                AzimuthDeg = TurnsAntennaOnly ? null : azimuthDeg,
            };
            Each(Links(station), link =>
            {
                var sky = new NightSkywave(link, WarnOnce);
                Each(Margin ?? [FadingZones.DefaultMarginDb], marginDb =>
                    FadingZones.Find(ground, sky, marginDb, WarnOnce, StopToken).ForEach(zone => Emit(WithPlaces(zone, zone.DistanceKm))));
            });
        });
    }

    private IEnumerable<NightLink> Links(NightLink station)
    {
        night ??= new NightArguments(this, IsTypedAndOn, WarnOnce);
        return night.Links(station, Row, Times, Times.Read(Each, needsDate: From is not null && Date is null));
    }
}
