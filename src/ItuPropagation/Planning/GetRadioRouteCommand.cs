using ItuPropagation.Geodesy;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Gets the positions and times along a voyage or a flight.</summary>
/// <remarks>
/// The legs are great circles, travelled at one speed; nothing keeps a ship off the land. There is a point at each waypoint
/// and at each interval after the departure. Pipe them into Find-HfFrequency -Station for the best station and channel, or
/// into any HF command as its -From and -Time.
/// </remarks>
/// <example>
/// <code>Get-RadioRoute London, '55,-30', 'New York' -Speed 480kn -Departure '2026-03-21 11:00'</code>
/// A flight by a point in mid-Atlantic, hour by hour.
/// </example>
/// <example>
/// <code>Get-RadioRoute '50,-5', '38.5,-28.6' -Speed 7kn -Departure 2026-06-01 -Interval 12h | Get-HfMuf -To IO70</code>
/// The MUFs from a yacht on its way to the Azores, back to Cornwall.
/// </example>
/// <seealso cref="FindHfFrequencyCommand"/>
[Cmdlet(VerbsCommon.Get, "RadioRoute"), OutputType(typeof(RadioRoutePoint))]
[Needs(nameof(Speed), Remedy = "Write it like 15kn or 850km/h.")]
public sealed class GetRadioRouteCommand : PropagationCmdlet
{
    private const double DefaultIntervalMinutes = 60;

    private readonly List<Position> waypoints = [];

    /// <summary>The start, any turning points and the end: positions, places, or rows with a Position, or with a Latitude and a Longitude.</summary>
    /// <value>Required</value>
    [Parameter(Position = 0, ValueFromPipeline = true), PlaceNames]
    public PSObject[]? Waypoint { get; set; }

    /// <summary>The speed over the ground, such as 15kn or 850km/h.</summary>
    [Parameter(Position = 1), Alias("SpeedMPerS"), Quantity(Unit.MPerS)]
    public double? Speed { get; set; }

    /// <summary>When it leaves, such as '2026-07-01 20:00'. It is UTC unless it has an offset, is a local [datetime], or -TimeZone is given.</summary>
    /// <value>Now</value>
    [Parameter(Position = 2), Alias("Time"), Times]
    public string[]? Departure { get; set; }

    /// <summary>The zone of -Departure, such as Europe/London, UTC+3 or Local. It adds LocalTime to the results.</summary>
    /// <value>UTC</value>
    [Parameter, TimeZone, Names(typeof(TimeZoneAttribute), nameof(TimeZoneAttribute.Names))]
    public string? TimeZone { get; set; }

    /// <summary>The time from one point to the next.</summary>
    /// <value>1 h</value>
    [Parameter, Alias("IntervalMinutes"), Quantity(Unit.Minutes)]
    public double? Interval { get; set; }

    /// <summary>A route that lacks one of its waypoints is another route, so a bad one ends the command.</summary>
    private protected override void ProcessItem()
    {
        try
        {
            base.ProcessItem();
        }
        catch (PropagationException error)
        {
            Abort(error);
        }
    }

    private protected override void Process() => waypoints.AddRange((Waypoint ?? []).Select(StationRows.ReadPosition));

    private protected override void End()
    {
        var route = new RadioRoute([.. waypoints], Speed ?? 0);
        TimeZoneInfo? zone = TimeZone is null ? null : TimeZones.Find(TimeZone);
        double intervalHours = Check.Positive(Interval ?? DefaultIntervalMinutes, nameof(Interval), "min") / 60;
        List<RadioRoutePoint> points = route.Points(DepartureUtc(zone ?? TimeZoneInfo.Utc), intervalHours);
        if (Row.TrimmedTextOf(ArgumentAttribute.SourceOf(MyInvocation.BoundParameters[nameof(Speed)])) is [.., >= '0' and <= '9'])
        {
            WarnOnce("BareSpeed", $"A speed of {Speed} is in m/s, and so {3.6 * Speed:0.#} km/h. Did you mean {Speed}kn or {Speed}km/h?");
        }

        var localTime = new Companions(Row.Empty, null, zone);
        Each(points, point => WriteObject(localTime.AddTo(point)));
    }

    private DateTime DepartureUtc(TimeZoneInfo zone)
    {
        if (Departure is { Length: not 1 })
        {
            throw new PropagationException("OneValueOnly", "-Departure takes one time, not a list.");
        }

        GivenTime time = GivenTime.Parse(Departure?[0] ?? "now", zone);
        DateTime utc = (time.HasDate ? time : time.On(GivenTime.Today(zone).Clock)).Utc;
        return utc.AddTicks(-(utc.Ticks % TimeSpan.TicksPerSecond));
    }
}
