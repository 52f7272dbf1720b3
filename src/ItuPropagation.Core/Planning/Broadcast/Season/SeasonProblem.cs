namespace ItuPropagation.Planning;

/// <summary>
/// A season as a <see cref="MoveProblem"/>, whose estimated costs are put right as exact ones become known.
/// </summary>
internal sealed class SeasonProblem
{
    /// <summary>
    /// In a large problem a mover keeps this many of its best channels against those that stay, and as many
    /// against all.
    /// </summary>
    private const int BestChannels = 16;

    private const int Stays = -1;

    private readonly SeasonRows season;
    private readonly LossPrices prices;
    private readonly LossEstimate estimate;
    private readonly int[] moverOfRow;
    private readonly HashSet<(Placement, Placement)> corrected = [];

    public SeasonProblem(SeasonRows season, Mover[] movers, LossPrices prices, int mostMoves, bool takesAll)
    {
        this.season = season;
        this.prices = prices;
        moverOfRow = [.. Enumerable.Repeat(Stays, season.Rows.Length)];
        foreach ((int index, Mover mover) in movers.Index())
        {
            Array.ForEach(mover.Rows, row => moverOfRow[row] = index);
        }

        estimate = new LossEstimate(season, movers, takesAll);
        PlanningRun run = season.Months.Run;
        int[] indices = [.. Enumerable.Range(0, movers.Length)];
        bool keepsAll = movers.Length <= MoveBranching.MostMovers;
        Channel[][] channels =
            run.Map("Weighing channels", indices, (_, index) => Weigh(movers[index], estimate.Rivalries[index], keepsAll));
        Movers =
            [.. movers.Zip(channels, (mover, kept) => mover with { ChannelsKHz = Array.ConvertAll(kept, channel => channel.KHz) })];

        int[] sizes = Array.ConvertAll(movers, mover => mover.Rows.Length);
        Problem = new MoveProblem(sizes, Array.ConvertAll(channels, kept => kept.Length), mostMoves);
        channels.SelectMany(kept => kept).Select(channel => channel.Cost).ToArray().CopyTo(Problem.OwnCosts, 0);
        foreach (List<Clash> clashes in run.Stream("Weighing pairs", indices, (_, index) => ClashesOf(index)))
        {
            foreach ((int first, int second, long cost) in clashes)
            {
                Problem.AddClash(first, second, cost);
            }
        }
    }

    /// <summary>The movers, with the channels that are their options.</summary>
    public Mover[] Movers { get; }

    public MoveProblem Problem { get; }

    public Mover MoverOf(int option) => Movers[Problem.MoverOf[option]];

    public int KHzOf(int option) => MoverOf(option).ChannelsKHz[option - Problem.Home(Problem.MoverOf[option])];

    /// <summary>The rows that a plan moves, on their new channels.</summary>
    public Placement[] MovesOf(int[] plan) =>
    [
        .. from option in plan
           where Problem.SizeOf(option) > 0
           from row in MoverOf(option).Rows
           select new Placement(row, KHzOf(option)),
    ];

    /// <summary>Replaces the estimates for these pairs by their exact losses.</summary>
    public void Correct(Loss[] losses)
    {
        foreach (Loss loss in losses)
        {
            bool areBothHome = loss.First == season.Home(loss.First.Row) && loss.Second == season.Home(loss.Second.Row);
            if (areBothHome || !corrected.Add((loss.First, loss.Second)))
            {
                continue;
            }

            long error = prices.Of(loss) - Price(loss.First, loss.Second, loss.Shared);
            int first = OptionOf(loss.First);
            int second = OptionOf(loss.Second);
            if (first == Stays || second == Stays)
            {
                Problem.OwnCosts[Math.Max(first, second)] += error;
            }
            else
            {
                Problem.AddClash(first, second, error);
            }
        }
    }

    private int OptionOf(Placement placement)
    {
        int mover = moverOfRow[placement.Row];
        return mover == Stays ? Stays : Problem.Home(mover) + Array.IndexOf(Movers[mover].ChannelsKHz, placement.KHz);
    }

    private long Price(Placement first, Placement second, Airtime shared) =>
        prices.Of(first.Row, second.Row, estimate.Hours(first, second, shared));

    /// <summary>
    /// The rows with which a mover must not share a channel: that would hide a collision by making one
    /// emission of two.
    /// </summary>
    private IEnumerable<int> TwinsOf(Mover mover) => mover.Rows.SelectMany(season.Twins).Except(mover.Rows);

    /// <summary>A mover's present channel, and then those that are worth trying.</summary>
    private Channel[] Weigh(Mover mover, Rivalry[] rivalries, bool keepsAll)
    {
        HashSet<int?> barredKHz =
            [.. TwinsOf(mover).Where(twin => moverOfRow[twin] == Stays).Select(twin => season.Rows[twin].FrequencyKHz)];
        Channel[] channels =
        [
            .. from channelKHz in mover.ChannelsKHz
               where !barredKHz.Contains(channelKHz)
               select new Channel(channelKHz, LossPrices.OfMove(mover, channelKHz), 0),
        ];
        foreach ((int row, int other, Airtime shared) in rivalries)
        {
            season.Months.Run.Stopping.ThrowIfCancellationRequested();
            Placement rival = season.Home(other);
            foreach (ref Channel channel in channels.AsSpan())
            {
                if (estimate.AreNear(channel.KHz, rival.KHz))
                {
                    long cost = Price(new Placement(row, channel.KHz), rival, shared);
                    channel = channel.With(cost, stays: moverOfRow[other] == Stays);
                }
            }
        }

        if (keepsAll)
        {
            return channels;
        }

        IEnumerable<Channel> free =
            channels[1..].OrderBy(channel => channel.Cost + channel.MoversCost).Take(BestChannels);
        IEnumerable<Channel> mayBeFreed =
            channels[1..].Except(free).OrderBy(channel => channel.Cost).Take(BestChannels);
        return [channels[0], .. free, .. mayBeFreed];
    }

    /// <summary>The clashes of a mover's options with those of later movers.</summary>
    private List<Clash> ClashesOf(int index)
    {
        var clashes = new List<Clash>();
        IEnumerable<Rivalry> later = estimate.Rivalries[index].Where(rivalry => moverOfRow[rivalry.Other] > index);
        foreach ((int row, int other, Airtime shared) in later)
        {
            season.Months.Run.Stopping.ThrowIfCancellationRequested();
            foreach ((int first, int second) in NearOptions(index, moverOfRow[other]))
            {
                long cost = Price(new Placement(row, KHzOf(first)), new Placement(other, KHzOf(second)), shared);
                clashes.Add(new Clash(first, second, cost));
            }
        }

        foreach (int twin in TwinsOf(Movers[index]).Select(row => moverOfRow[row]).Where(twin => twin > index).Distinct())
        {
            clashes.AddRange(
                from pair in NearOptions(index, twin)
                where KHzOf(pair.First) == KHzOf(pair.Second)
                select new Clash(pair.First, pair.Second, MoveProblem.Forbidden));
        }

        return clashes;
    }

    private List<(int First, int Second)> NearOptions(int mover, int other)
    {
        var pairs = new List<(int, int)>();
        int[] channelsKHz = Movers[mover].ChannelsKHz;
        int[] othersKHz = Movers[other].ChannelsKHz;
        for (int i = 0; i < channelsKHz.Length; i++)
        {
            for (int j = 0; j < othersKHz.Length; j++)
            {
                if (estimate.AreNear(channelsKHz[i], othersKHz[j]))
                {
                    pairs.Add((Problem.Home(mover) + i, Problem.Home(other) + j));
                }
            }
        }

        return pairs;
    }

    /// <summary>
    /// A channel's cost against the rows that stay, and against the other movers as long as they are at home.
    /// </summary>
    private readonly record struct Channel(int KHz, long Cost, long MoversCost)
    {
        public Channel With(long cost, bool stays) =>
            stays ? this with { Cost = Cost + cost } : this with { MoversCost = MoversCost + cost };
    }

    /// <summary>Two options, and what they cost together.</summary>
    private readonly record struct Clash(int First, int Second, long Cost);
}
