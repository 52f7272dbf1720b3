using ItuPropagation.Geodesy;

namespace ItuPropagation.Planning;

/// <summary>The station and channel to call from one point of a route. From is the point, and Name and To are the station.</summary>
public sealed record HfRouteChannel : HfLinkHourResult
{
    internal HfRouteChannel(ChannelChoice choice)
        : base(choice.Day, choice.Hour, choice.Channel)
    {
    }

    /// <summary>The point's latitude, in degrees north.</summary>
    public double Latitude => Link.Circuit.From.LatitudeDeg;

    /// <summary>The point's longitude, in degrees east.</summary>
    public double Longitude => Link.Circuit.From.LongitudeDeg;

    /// <summary>The distance from the start, along the route; null for a position that is on none.</summary>
    public double? RouteKm => Link.RoutePoint?.Km;

    /// <summary>The length of the path to the station.</summary>
    public double DistanceKm => GreatCircle.Between(Link.Circuit.From, Link.Circuit.To, LongPath).LengthKm;

    /// <summary>1 for the one to use.</summary>
    public int Ranking { get; internal init; }

    /// <summary>Whether the one to use differs, in its station or its channel, from that of the point before.</summary>
    public bool IsChange { get; internal init; }
}
