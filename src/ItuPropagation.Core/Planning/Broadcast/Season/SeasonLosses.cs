namespace ItuPropagation.Planning;

/// <summary>
/// The hours a week that each of two placed rows loses to the other. The first is the earlier row of the
/// season.
/// </summary>
internal sealed record Loss(Placement First, Placement Second, Airtime Shared, double FirstHours, double SecondHours)
{
    public double Hours => FirstHours + SecondHours;

    public (int, int) Rows => (First.Row, Second.Row);
}

/// <summary>Scores a season just as its list of collisions does. No pair is predicted twice.</summary>
internal sealed class SeasonLosses(SeasonRows season)
{
    private readonly Dictionary<(Placement, Placement), Loss> known = [];

    /// <summary>
    /// A loss for each pair that overlaps, even if it is nothing. A row may be placed twice, and then meets
    /// others on both channels.
    /// </summary>
    public Loss[] Among(IEnumerable<Placement> placements)
    {
        Placement[] placed = [.. placements.OrderBy(placement => placement.Row)];
        Transmission[] schedule =
            Array.ConvertAll(placed, placement => season.Transmissions[placement.Row]!.On(placement.KHz));
        HfRequirement[] rows = Array.ConvertAll(schedule, row => row.Requirement);
        double mostOffsetKHz = season.Months.Models[0].MostOffsetKHz;
        Overlap[] pairs =
        [
            .. from pair in Overlaps.Find(rows, mostOffsetKHz, season.Within, season.Months.Run.Stopping)
               where season.EmissionOf[placed[pair.First].Row] != season.EmissionOf[placed[pair.Second].Row]
               where season.Months.Touches(pair.Shared)
               select pair.First < pair.Second ? pair : pair.Swapped,
        ];

        (Placement, Placement) KeyOf(Overlap pair) => (placed[pair.First], placed[pair.Second]);
        Overlap[] unknown = Array.FindAll(pairs, pair => !known.ContainsKey(KeyOf(pair)));
        foreach ((Overlap pair, PairHarm harm) in unknown.Zip(Collisions.Harms(schedule, unknown, season.Months)))
        {
            (Placement first, Placement second) = KeyOf(pair);
            known[(first, second)] = new Loss(first, second, pair.Shared, harm.First.LostHours, harm.Second.LostHours);
        }

        return Array.ConvertAll(pairs, pair => known[KeyOf(pair)]);
    }
}

/// <summary>What the search is to make least.</summary>
internal sealed class LossPrices(SeasonRows season, Loss[] before)
{
    private const double UnitsPerHour = 1e9;

    /// <summary>
    /// A manager can settle its own collisions alone, so ending one is worth only a move that has no better
    /// use.
    /// </summary>
    private const double SameManagerWeight = 0.001;

    /// <summary>Far below any loss. Of equal plans, it picks that with the fewest moves.</summary>
    private const long UnitsPerMovedRow = 10_000;

    private readonly Dictionary<(int, int), double> hoursBefore =
        before.ToDictionary(loss => loss.Rows, loss => loss.Hours);

    /// <summary>Of equal channels, the nearest is the cheapest.</summary>
    public static long OfMove(Mover mover, int channelKHz) => channelKHz == mover.HomeKHz
        ? 0
        : mover.Rows.Length * UnitsPerMovedRow + Math.Abs(channelKHz - mover.HomeKHz) / ChannelFinder.RasterKHz;

    public bool IsSameManager(int row, int other) => season.Rows[row].HasManagerOf(season.Rows[other]);

    /// <summary>
    /// Hours lost between managers count in full, and so does any rise within one, lest losses be swept
    /// there.
    /// </summary>
    public long Of(int row, int other, double hours)
    {
        if (hours > 0 && IsSameManager(row, other))
        {
            double earlierHours = hoursBefore.GetValueOrDefault((Math.Min(row, other), Math.Max(row, other)));
            hours = SameManagerWeight * hours + Math.Max(0, hours - earlierHours);
        }

        return (long)Math.Round(hours * UnitsPerHour);
    }

    public long Of(Loss loss) => Of(loss.First.Row, loss.Second.Row, loss.Hours);

    public double HoursBetweenManagers(Loss[] losses) =>
        losses.Where(loss => !IsSameManager(loss.First.Row, loss.Second.Row)).Sum(loss => loss.Hours);
}
