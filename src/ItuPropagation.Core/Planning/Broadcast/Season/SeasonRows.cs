namespace ItuPropagation.Planning;

/// <summary>What a search of a season may do.</summary>
/// <param name="MayMove">Whether the user lets a row, by its place in the season, move.</param>
/// <param name="MostMoves">The most rows that may move.</param>
internal sealed record MoveRules(Predicate<int> MayMove, int MostMoves)
{
    public const double UsualReliabilityLoss = 5;

    public const double UsualTimeLimitSeconds = 30;

    public bool SameBand { get; init; }

    /// <summary>The points of its reliability against noise that a move may cost a row.</summary>
    public double MostReliabilityLoss { get; init; } = UsualReliabilityLoss;

    public int Seed { get; init; } = 1;

    public double TimeLimitSeconds { get; init; } = UsualTimeLimitSeconds;
}

/// <summary>A row, by its place in the season, on a channel.</summary>
internal readonly record struct Placement(int Row, int KHz);

/// <summary>
/// An emission that may move, and the channels that it may have. The first of them is its present one.
/// </summary>
internal sealed record Mover(int[] Rows, int[] ChannelsKHz)
{
    public int HomeKHz => ChannelsKHz[0];
}

/// <summary>
/// The rows of a season, the emissions that they form, and the channels that are open to those.
/// </summary>
internal sealed class SeasonRows
{
    /// <summary>
    /// A row this near to a band, as a share of its frequency, counts as one of that band. It is our choice.
    /// </summary>
    private const double BandMargin = 0.05;

    private readonly HfRequirement[] reserved, unknown;
    private readonly ILookup<(string, string?), int> byStation;

    /// <param name="rows">All the rows.</param>
    /// <param name="transmissions">For each of them, null if it is reserved or cannot be predicted.</param>
    /// <param name="months">The months that count.</param>
    /// <param name="within">The only hours that count, or null for all.</param>
    public SeasonRows(HfRequirement[] rows, Transmission?[] transmissions, SeasonMonths months, WeeklyTime? within)
    {
        Rows = rows;
        Transmissions = transmissions;
        Months = months;
        Within = within;
        reserved = Array.FindAll(rows, row => row.IsReserved);
        unknown = [.. rows.Where((row, index) => transmissions[index] is null && !row.IsReserved)];
        byStation = Enumerable.Range(0, rows.Length).ToLookup(row => (rows[row].SiteCode, rows[row].Broadcaster));
        bool Counts(int row) => transmissions[row] is not null && months.Touches(rows[row].Airtime);
        Airtimes = [.. rows.Select((row, index) => Counts(index) ? row.AirtimeWithin(within) : null)];
        OnAir = [.. Enumerable.Range(0, rows.Length).Where(row => Airtimes[row] is not null)];
        EmissionOf = NumberEmissions();
    }

    public HfRequirement[] Rows { get; }

    public Transmission?[] Transmissions { get; }

    public SeasonMonths Months { get; }

    public WeeklyTime? Within { get; }

    /// <summary>Each row's time that counts; null if it has none, or is not predicted.</summary>
    public Airtime?[] Airtimes { get; }

    /// <summary>The rows that have such time.</summary>
    public int[] OnAir { get; }

    /// <summary>For each row, the first row of its emission.</summary>
    public int[] EmissionOf { get; }

    /// <summary>The band of Article 12 that a frequency is in or near; null if there is none.</summary>
    public static Band? BandOf(int frequencyKHz)
    {
        Band nearest = BandPlan.Broadcast.Nearest(frequencyKHz);
        return nearest.DistanceKHz(frequencyKHz) <= BandMargin * frequencyKHz ? nearest : null;
    }

    public Placement Home(int row) => new(row, Rows[row].FrequencyKHz!.Value);

    /// <summary>
    /// The rows of the same site and broadcaster that are on together with one. On its channel they would
    /// become one emission.
    /// </summary>
    public IEnumerable<int> Twins(int row) =>
        byStation[(Rows[row].SiteCode, Rows[row].Broadcaster)].Where(other => Emissions.AreTwins(Rows[row], Rows[other]));

    /// <summary>The emissions that are on the air, and all of whose rows can be predicted and may move.</summary>
    public IEnumerable<int[]> FreeEmissions(MoveRules rules) =>
        from emission in Enumerable.Range(0, Rows.Length).GroupBy(row => EmissionOf[row])
        where emission.All(row => Transmissions[row] is not null && rules.MayMove(row))
        where emission.Any(row => Airtimes[row] is not null) && emission.Count() <= rules.MostMoves
        select emission.ToArray();

    /// <summary>An emission with the channels that suit all its rows.</summary>
    public Mover MoverOf(int[] emission, bool sameBand)
    {
        int homeKHz = Home(emission[0]).KHz;
        IEnumerable<int> channelsKHz =
            emission.Select(row => ChannelsKHz(row, sameBand)).Aggregate(Enumerable.Intersect);
        return new Mover(emission, [homeKHz, .. channelsKHz.Where(channelKHz => channelKHz != homeKHz)]);
    }

    private IEnumerable<int> ChannelsKHz(int row, bool sameBand)
    {
        Transmission own = Transmissions[row]!;
        bool isInNoBand = BandOf(own.FrequencyKHz) is null;
        if (isInNoBand && sameBand)
        {
            return [];
        }

        // Nothing is known of the harm to a row that cannot be predicted, so its channel is kept clear.
        int[] unknownKHz =
        [
            .. from other in unknown
               where other.FrequencyKHz is not null && other.Airtime.SharedWith(own.Requirement.Airtime) is not null
               select other.FrequencyKHz!.Value,
        ];
        return
            from channelKHz in ChannelFinder.UsualChannelsKHz(own, reserved, sameBand)
            where !isInNoBand || ChannelFinder.SuitsAntenna(own, channelKHz)
            where !Array.Exists(unknownKHz, otherKHz => Math.Abs(otherKHz - channelKHz) <= ChannelFinder.RasterKHz)
            select (int)channelKHz;
    }

    /// <summary>A chain of rows, each of which is one emission with the next, is one emission.</summary>
    private int[] NumberEmissions()
    {
        const int None = -1;
        int[] numbers = [.. Enumerable.Repeat(None, Rows.Length)];
        ILookup<int?, int> byFrequency = Enumerable.Range(0, Rows.Length).ToLookup(row => Rows[row].FrequencyKHz);
        var pending = new Stack<int>();
        for (int first = 0; first < Rows.Length; first++)
        {
            Months.Run.Stopping.ThrowIfCancellationRequested();
            if (numbers[first] == None)
            {
                numbers[first] = first;
                pending.Push(first);
            }

            while (pending.TryPop(out int row))
            {
                foreach (int other in byFrequency[Rows[row].FrequencyKHz])
                {
                    if (numbers[other] == None && Emissions.AreOne(Rows[row], Rows[other]))
                    {
                        numbers[other] = first;
                        pending.Push(other);
                    }
                }
            }
        }

        return numbers;
    }
}
