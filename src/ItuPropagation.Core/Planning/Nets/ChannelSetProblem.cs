namespace ItuPropagation.Planning;

/// <summary>A net's links as a covering problem: for each hour of each link, the channels of the pool that serve it.</summary>
internal sealed class ChannelSetProblem
{
    private readonly LinkDay[] days;
    private readonly int[][] columnsOfDay;
    private readonly int hourCount;
    private readonly int servableCount;

    /// <summary>For each channel, the hours that it serves. They are numbered through all the days in turn.</summary>
    private readonly ulong[][] hoursOfColumn;

    public ChannelSetProblem(LinkDay[] days)
    {
        this.days = days;
        PoolMHz = [.. days.SelectMany(day => day.Link.ChannelsMHz).Distinct().Order()];
        columnsOfDay = Array.ConvertAll(days, day => Array.ConvertAll(day.Link.ChannelsMHz, ColumnOf));
        hourCount = days.Sum(day => day.Quality.Length);
        hoursOfColumn = Array.ConvertAll(PoolMHz, _ => Bits.Empty(hourCount));
        var rows = new List<ulong[]>();
        foreach ((int hour, int[] columns) in ServingColumns().Index().Where(entry => entry.Item.Length > 0))
        {
            rows.Add(Bits.Of(PoolMHz.Length, columns));
            Array.ForEach(columns, column => Bits.Add(hoursOfColumn[column], hour));
        }

        servableCount = rows.Count;
        Rows = [.. rows.Distinct(Bits.Comparer)];
    }

    public double[] PoolMHz { get; }

    /// <summary>The distinct sets of serving channels. Hours that have none are not here but in the result's list.</summary>
    public List<ulong[]> Rows { get; }

    /// <summary>The fewest channels that serve all hours that can be served or, if those are too many, the set that serves the most.</summary>
    public HfChannelSet Solve(SearchClock clock, int? mostChannels = null)
    {
        (int[] cover, int lowerBound) = SetCover.Solve(Rows, PoolMHz.Length, clock, share: mostChannels is null ? 1 : 0.5);
        if (mostChannels is not { } most || cover.Length <= most)
        {
            PreferReliable(cover, clock);
            return Describe(cover, lowerBound, servableCount) with { MaxChannels = mostChannels };
        }

        var search = new MostCovered(hoursOfColumn, clock);
        (int[] columns, int hourBound) = search.Solve(most);
        PreferReliable(columns, clock);
        int served = Bits.Count(HoursOf(columns));
        bool isBest = served == hourBound && served < servableCount;
        int fewest = isBest ? columns.Length : Enumerable.Range(0, columns.Length + 1).First(count => search.Bound(count) >= served);
        return Describe(columns, fewest, Math.Min(hourBound, servableCount)) with { MaxChannels = most };
    }

    /// <summary>The best set of each size, until a further channel would serve no further hour.</summary>
    public IEnumerable<HfChannelTradeOff> TradeOff(SearchClock clock, int? mostChannels = null)
    {
        int expectedCount = SetCover.Solve(Rows, PoolMHz.Length, clock, share: 0.1).Columns.Length;
        expectedCount = Math.Min(expectedCount, mostChannels ?? int.MaxValue);
        var search = new MostCovered(hoursOfColumn, clock);
        int servedBefore = 0;
        for (int count = 1; servedBefore < servableCount && count <= (mostChannels ?? int.MaxValue); count++)
        {
            (int[] columns, int hourBound) = search.Solve(count, share: 1.0 / Math.Max(expectedCount - count + 1, 1));
            PreferReliable(columns, clock);
            HfChannelSet set = Describe(columns, 0, Math.Min(hourBound, servableCount));
            yield return new HfChannelTradeOff(set, set.ServedHourCount - servedBefore);
            servedBefore = set.ServedHourCount;
        }
    }

    /// <summary>Each link's hours on a set's channels.</summary>
    public IEnumerable<HfChannelHour> Table(HfChannelSet set) =>
        days.SelectMany(day => ChannelRanking.Table([day], frequencyMHz => set.Channels.Contains(frequencyMHz)));

    private int ColumnOf(double frequencyMHz) => Array.BinarySearch(PoolMHz, frequencyMHz);

    private IEnumerable<int[]> ServingColumns() =>
        from entry in days.Index()
        from hour in Enumerable.Range(0, entry.Item.Quality.Length)
        select columnsOfDay[entry.Index].Where((_, channel) => entry.Item.Serves(hour, channel)).ToArray();

    private ulong[] HoursOf(int[] columns) =>
        columns.Aggregate(Bits.Empty(hourCount), (hours, column) => Bits.Union(hours, hoursOfColumn[column]));

    private HfChannelSet Describe(int[] columns, int lowerBound, int hourBound)
    {
        ulong[] served = HoursOf(columns);
        return new HfChannelSet([.. columns.Order().Select(column => PoolMHz[column])])
        {
            LowerBound = lowerBound,
            PoolCount = PoolMHz.Length,
            LinkCount = days.DistinctBy(day => day.Link.Index).Count(),
            HourCount = hourCount,
            UnservedHourCount = hourCount - Bits.Count(served),
            ServedHourBound = hourBound,
            ServableHourCount = servableCount,
            Unserved = UnservedText(served),
            MeanUsablePercent = MeanOfBest(columns, quality => quality.UsablePercent),
            MeanReliabilityPercent = MeanOfBest(columns, quality => quality.ReliabilityPercent),
            TwoWay = Array.Exists(days, day => day.Link.IsTwoWay),
            Criterion = string.Join("; ", days.Select(day => day.Link.Criterion).Distinct()),
            Method = string.Join("; ", days.Select(day => day.Link.Circuit.Method).Distinct()),
            DataSource = days[0].Link.DataSource,
            Echo = Today.DailyEcho.Common(days.Select(day => day.Link.Circuit.Period?.Daily?.EchoOver(day.Link.UtcHours))),
        };
    }

    private string? UnservedText(ulong[] served)
    {
        var lines = new List<string>();
        int firstHour = 0;
        foreach (LinkDay day in days)
        {
            int[] utcHours = [.. day.Link.UtcHours.Where((_, hour) => !Bits.Has(served, firstHour + hour))];
            firstHour += day.Quality.Length;
            if (utcHours.Length > 0)
            {
                lines.Add(InvariantText.Of($"{day.Link.Name}, month {day.Month}, R12 {day.SunspotNumber}: {ListText.OfRuns(utcHours)} UTC"));
            }
        }

        return lines.Count > 0 ? string.Join(" | ", lines) : null;
    }

    /// <summary>Many sets serve as many hours. Swaps each channel in turn for the most reliable one that keeps that number.</summary>
    private void PreferReliable(int[] columns, SearchClock clock)
    {
        for (int i = 0; i < columns.Length && !clock.IsPast(); i++)
        {
            int[] others = [.. columns[..i], .. columns[(i + 1)..]];
            ulong[] kept = HoursOf(others);
            int added = MostCovered.CountNew(hoursOfColumn[columns[i]], kept);
            int[] substitutes =
            [
                .. Enumerable.Range(0, PoolMHz.Length)
                    .Where(column => !others.Contains(column) && MostCovered.CountNew(hoursOfColumn[column], kept) == added),
            ];
            if (substitutes.Length > 1)
            {
                columns[i] = substitutes.TakeWhile(_ => !clock.IsPast()).Append(columns[i])
                    .MaxBy(column => MeanOfBest([.. others, column], quality => quality.Percent));
            }
        }
    }

    /// <summary>The mean, over all hours, of a figure of the set's best channel.</summary>
    private double MeanOfBest(int[] columns, Func<ChannelQuality, double> figure)
    {
        double sum = 0;
        for (int d = 0; d < days.Length; d++)
        {
            int[] channels = [.. columns.Select(column => Array.BinarySearch(columnsOfDay[d], column)).Where(channel => channel >= 0)];
            if (channels.Length == 0)
            {
                continue;
            }

            foreach (ChannelQuality[] hour in days[d].Quality)
            {
                sum += figure(hour[BestOf(channels, hour)]);
            }
        }

        return sum / hourCount;
    }

    private static int BestOf(int[] channels, ChannelQuality[] hour)
    {
        int best = channels[0];
        foreach (int channel in channels)
        {
            best = hour[channel].Merit.CompareTo(hour[best].Merit) > 0 ? channel : best;
        }

        return best;
    }
}
