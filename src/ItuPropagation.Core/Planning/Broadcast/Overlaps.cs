namespace ItuPropagation.Planning;

/// <summary>Two requirements, by their places in a list, that share time on nearby frequencies.</summary>
internal readonly record struct Overlap(int First, int Second, Airtime Shared)
{
    public Overlap Swapped => new(Second, First, Shared);
}

/// <summary>Finds overlaps, which needs no prediction.</summary>
internal static class Overlaps
{
    /// <summary>The same channel and the next, on the 10 kHz spacing of broadcasting.</summary>
    public const double UsualOffsetKHz = 10;

    private const int MostPairs = 2_000_000;

    /// <summary>Each pair once, by rising frequency. A requirement that names only a band overlaps nothing.</summary>
    public static List<Overlap> Find(IReadOnlyList<HfRequirement> requirements, double mostOffsetKHz, WeeklyTime? within, CancellationToken stopping)
    {
        int[] order = [.. Enumerable.Range(0, requirements.Count).Where(i => requirements[i].FrequencyKHz is not null).OrderBy(i => requirements[i].FrequencyKHz)];
        var overlaps = new List<Overlap>();
        for (int i = 0; i < order.Length; i++)
        {
            stopping.ThrowIfCancellationRequested();
            HfRequirement first = requirements[order[i]];
            Airtime? own = first.AirtimeWithin(within);
            for (int j = i + 1; j < order.Length && requirements[order[j]].FrequencyKHz - first.FrequencyKHz <= mostOffsetKHz; j++)
            {
                if (own?.SharedWith(requirements[order[j]].Airtime) is { } shared)
                {
                    overlaps.Add(overlaps.Count < MostPairs
                        ? new Overlap(order[i], order[j], shared)
                        : throw new PropagationException("TooManyOverlaps", $"Over {MostPairs:N0} pairs overlap. Give fewer requirements, or a smaller offset."));
                }
            }
        }

        return overlaps;
    }
}
