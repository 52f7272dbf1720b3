using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

[Excludes(nameof(Station), nameof(To), nameof(Name), nameof(Window), nameof(GroupBy))]
public sealed partial class FindHfFrequencyCommand
{
    private static readonly QuantityAttribute Kilometres = new(Unit.Km);

    private NetStation[] stations = [];

    /// <summary>
    /// The coast or ground stations that a ship or an aircraft can call: hash tables, rows of a table, or names of places. Each
    /// has Name and Position, and may have Frequency, Antenna, Bearing, Noise and, for -TwoWay, Power. What it lacks is taken from
    /// -Frequency, -RxAntenna, -RxBearing, -Noise and -ReturnPower. -Power and -TxAntenna are those of the ship or aircraft.
    /// </summary>
    [Parameter]
    public PSObject[]? Station { get; set; }

    private protected override IEnumerable<NetLink> ItemLinks()
    {
        if (Station is null)
        {
            return base.ItemLinks();
        }

        if (Array.TrueForAll(stations, station => station.ChannelsMHz is not null))
        {
            WarnUnused("where each station lists its own channels", nameof(Frequency), nameof(BandPlan));
        }

        if (!TwoWay && Array.Exists(stations, station => station.PowerW is not null))
        {
            WarnOnce("StationPower", "Only the way to the stations is predicted, so their power is not used. Add -TwoWay for the way back.");
        }

        List<NetLink> calls = Links(Circuit(Require(From, nameof(From), "Pipe in the points of Get-RadioRoute."), stations[0].Position));
        return calls.Select(OnRoute).SelectMany(_ => stations, LinkTo);
    }

    /// <summary>The link with its place on the route. The point's own time is kept, unless another was typed.</summary>
    private NetLink OnRoute(NetLink link)
    {
        if (Row.Read(Kilometres, nameof(RadioRoutePoint.RouteKm)) is not double routeKm)
        {
            return link;
        }

        GivenTime? time = Row.Text(nameof(RadioRoutePoint.TimeUtc)) is { } text ? GivenTime.TryParse(text, TimeZoneInfo.Utc) : null;
        bool isOwnTime = link.UtcHours is [var utcHour]
            && time is { Kind: TimeKind.Instant } instant
            && link.Circuit.Period!.TimeUtc(utcHour) == Period.Iso(instant.NearestHourUtc);
        return link with { RoutePoint = (routeKm, isOwnTime ? Period.Iso(time!.Value.Utc) : null) };
    }

    private NetLink LinkTo(NetLink call, NetStation station)
    {
        HfCircuit circuit = call.Circuit with
        {
            To = station.Position,
            RxAntenna = station.Antenna ?? call.Circuit.RxAntenna,
            RxBearingDeg = station.BearingDeg ?? call.Circuit.RxBearingDeg,
        };
        return call with
        {
            Name = station.Name,
            ToName = station.Name,
            Circuit = circuit,
            Receiver = call.Receiver with { Noise = station.Noise ?? call.Receiver.Noise },
            ReturnPowerW = TwoWay ? station.PowerW ?? call.ReturnPowerW : null,
            ReturnNoise = TwoWay ? call.ReturnNoise ?? call.Receiver.Noise : null,
            ChannelsMHz = station.ChannelsMHz is { } ownMHz
                ? Pool(station.Name, ownMHz, null, null)
                : Pool(station.Name, Frequency, BandPlan, ChannelSpacing),
        };
    }

    private void AdviseRoute(LinkDay[] days)
    {
        if (Table)
        {
            EmitTable([.. RouteAdvice.Steadiest(days)], "points");
        }
        else
        {
            EmitAll(RouteAdvice.Best(days, top));
        }
    }
}
