using ItuPropagation.Geodesy;

namespace ItuPropagation.Planning;

/// <summary>Joins each two-way link to its way back: the link with the same times and swapped ends, or else its mirror image.</summary>
internal static class Conversations
{
    /// <summary>For a planner. A pair becomes one link, with the channels and the rules that suit both ends.</summary>
    public static List<NetLink> Join(IReadOnlyList<NetLink> links) => Join(links, mayJoin: (_, _) => true);

    /// <summary>For a check. A pair whose rows name different channels stays two links, each of which knows of the other.</summary>
    public static List<NetLink> JoinOnSameChannel(IReadOnlyList<NetLink> links) =>
        Join(links, mayJoin: (link, back) => link.ChannelsMHz.SequenceEqual(back.ChannelsMHz));

    /// <summary>Whether nothing told the power of a link's way back, which is then taken to be the same.</summary>
    public static bool IsMirrored(NetLink link) => link.Back?.Index == link.Index && link.ReturnPowerW is null;

    private static List<NetLink> Join(IReadOnlyList<NetLink> links, Func<NetLink, NetLink, bool> mayJoin)
    {
        int?[] partners = Partners(links);
        var joined = new List<NetLink>();
        foreach ((int place, NetLink link) in links.Index())
        {
            if (!link.IsTwoWay)
            {
                joined.Add(link);
            }
            else if (partners[place] is not { } partner)
            {
                joined.Add(link with { Back = MirrorImage(link) });
            }
            else if (!mayJoin(link, links[partner]))
            {
                joined.Add(link with { Back = links[partner] });
            }
            else if (place < partner)
            {
                joined.Add(Merge(link, links[partner]));
            }
        }

        return joined;
    }

    private static NetLink MirrorImage(NetLink link) => link with
    {
        Circuit = link.Circuit.Reversed() with { PowerW = link.ReturnPowerW ?? link.Circuit.PowerW },
        Receiver = link.Receiver with { Noise = link.ReturnNoise ?? link.Receiver.Noise },
    };

    private static int?[] Partners(IReadOnlyList<NetLink> links)
    {
        var partners = new int?[links.Count];
        var waiting = new Dictionary<Way, Queue<int>>();
        foreach ((int place, NetLink link) in links.Index().Where(entry => entry.Item.IsTwoWay))
        {
            var way = Way.Of(link);
            if (waiting.TryGetValue(way.Reversed, out Queue<int>? earlier) && earlier.TryDequeue(out int partner))
            {
                (partners[place], partners[partner]) = (partner, place);
                continue;
            }

            waiting.TryAdd(way, []);
            waiting[way].Enqueue(place);
        }

        return partners;
    }

    private static NetLink Merge(NetLink link, NetLink back)
    {
        if (link.FixedMHz is { } fixedMHz && back.FixedMHz is { } backMHz && fixedMHz != backMHz)
        {
            throw new PropagationException(
                "ConflictingFixedFrequencies",
                $"'{link.Name}' is fixed on {fixedMHz} MHz and its way back on {backMHz} MHz. Fix both on one channel.");
        }

        double[] sharedMHz = [.. link.ChannelsMHz.Intersect(back.ChannelsMHz)];
        if (sharedMHz.Length == 0 && link.ChannelsMHz.Length > 0 && back.ChannelsMHz.Length > 0)
        {
            throw new PropagationException(
                "EmptyPool", $"'{link.Name}' and '{back.Name}' have no channel in common, and a conversation needs one.");
        }

        NetLink WithSharedRules(NetLink way, NetLink other) => way with
        {
            ReturnPowerW = other.Circuit.PowerW,
            ReturnNoise = other.Receiver.Noise,
            ChannelsMHz = sharedMHz,
            FixedMHz = link.FixedMHz ?? back.FixedMHz,
            BarredMHz = [.. link.BarredMHz.Union(back.BarredMHz).Order()],
            TargetPercent = Math.Max(link.TargetPercent, back.TargetPercent),
            CoSiteSeparationKHz = Math.Max(link.CoSiteSeparationKHz, back.CoSiteSeparationKHz),
            CoSiteDistanceKm = Math.Max(link.CoSiteDistanceKm, back.CoSiteDistanceKm),
        };

        return WithSharedRules(link, back) with { Back = WithSharedRules(back, link), ListsBack = true };
    }

    /// <summary>The names tell apart stations that share a position.</summary>
    private sealed record Way((Position, string?) From, (Position, string?) To, bool LongPath, string Times)
    {
        public Way Reversed => this with { From = To, To = From };

        public static Way Of(NetLink link) => new(
            (link.Circuit.From, link.FromName),
            (link.Circuit.To, link.ToName),
            link.Circuit.LongPath,
            $"{ListText.OfRuns(link.UtcHours)}|{ListText.OfRuns(link.Months)}|{ListText.Of(link.SunspotNumbers)}");
    }
}
