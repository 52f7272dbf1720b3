using System.Collections.Concurrent;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;

namespace ItuPropagation.MfPlanning;

/// <summary>
/// The ground between one site and its neighbours. It is looked up once, for all channels and both directions.
/// </summary>
internal sealed class SitePaths(Countryside country, Position site)
{
    private readonly ConcurrentDictionary<Position, Lazy<(GroundPath Outward, GroundPath Inward)>> paths = new();

    /// <summary>The wave from the site towards a neighbour.</summary>
    public GroundProfile Outward(Position neighbour, double frequencyMHz) =>
        country.Profile(Between(neighbour).Outward, frequencyMHz);

    /// <summary>A neighbour's wave towards the site: its field at a distance from it.</summary>
    public Func<double, double> InwardMvm(Transmitter neighbour)
    {
        GroundProfile profile = country.Profile(Between(neighbour.From).Inward, neighbour.FrequencyMHz);
        double forceV = neighbour.Emission.ForceV(GreatCircle.Between(neighbour.From, site).AzimuthDeg);
        return distanceKm => forceV * profile.UnitFieldMvm(distanceKm);
    }

    private (GroundPath Outward, GroundPath Inward) Between(Position neighbour) =>
        paths.GetOrAdd(neighbour, end => new(() => LookUp(end))).Value;

    private (GroundPath Outward, GroundPath Inward) LookUp(Position neighbour)
    {
        var route = GreatCircle.Between(site, neighbour);
        GroundPath outward = country.Along(site, route.AzimuthDeg, route.LengthKm);
        return (outward, outward.Reversed());
    }
}
