using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Noise;

namespace ItuPropagation.Planning;

/// <summary>A station of a net. What is null was not given, and is left to the planner's parameters.</summary>
internal sealed record NetStation(string Name, Position Position)
{
    /// <summary>Every ordered pair of these is a quarter of a million links.</summary>
    private const int MostStations = 500;

    public double? PowerW { get; init; }

    public HfAntenna? Antenna { get; init; }

    public double? BearingDeg { get; init; }

    public ManMadeNoise? Noise { get; init; }

    public double[]? ChannelsMHz { get; init; }

    /// <summary>Refuses a list in which a name comes twice, in any case.</summary>
    public static void CheckDistinct(IEnumerable<NetStation> stations)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        if (stations.FirstOrDefault(station => !names.Add(station.Name)) is { } twice)
        {
            throw new PropagationException(
                "DuplicateStation", $"The station '{twice.Name}' is listed twice. Remove one, or give each a name of its own.");
        }
    }

    /// <summary>A link for each ordered pair or, with hubs, for each pair that has one. A link is followed by its way back.</summary>
    public static List<HfNetLink> Links(IReadOnlyList<NetStation> stations, IReadOnlyList<string> hubNames)
    {
        CheckDistinct(stations);
        if (stations.Count < 2)
        {
            throw new PropagationException(
                "TooFewStations", $"A net needs two stations or more, and this has {stations.Count}. Pipe in a row for each.");
        }

        HashSet<NetStation> hubs = [.. hubNames.Select(name => Named(stations, name))];
        if (hubs.Count == 0)
        {
            Check.InRange(stations.Count, 2, MostStations, "StationCount", "", "Name a -Hub, or divide the net.");
        }

        // With the hubs first, every pair that has a hub starts at one.
        NetStation[] ordered = [.. stations.OrderByDescending(hubs.Contains)];
        var links = new List<HfNetLink>();
        foreach ((int place, NetStation first) in ordered.Take(hubs.Count > 0 ? hubs.Count : ordered.Length).Index())
        {
            foreach (NetStation second in ordered.Skip(place + 1))
            {
                double[]? channelsMHz = SharedChannels(first, second);
                links.Add(new HfNetLink(first, second, channelsMHz));
                links.Add(new HfNetLink(second, first, channelsMHz));
            }
        }

        return links;
    }

    private static NetStation Named(IReadOnlyList<NetStation> stations, string name) =>
        stations.FirstOrDefault(station => station.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new PropagationException(
            "UnknownHub", $"The hub '{name}' is none of the stations: {string.Join(", ", stations.Take(20).Select(station => station.Name))}.");

    private static double[]? SharedChannels(NetStation first, NetStation second)
    {
        if (first.ChannelsMHz is null || second.ChannelsMHz is null)
        {
            return first.ChannelsMHz ?? second.ChannelsMHz;
        }

        double[] sharedMHz = [.. first.ChannelsMHz.Intersect(second.ChannelsMHz)];
        if (sharedMHz.Length == 0)
        {
            throw new PropagationException(
                "EmptyPool", $"'{first.Name}' and '{second.Name}' have no channel in common. Give them one, or name a -Hub.");
        }

        return sharedMHz;
    }
}
