using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>One channel of one link in one hour, by their places in the link's lists.</summary>
internal readonly record struct ChannelChoice(LinkDay Day, int Hour, int Channel)
{
    public HfMerit Merit => Day.Quality[Hour][Channel].Merit;

    public bool Serves => Day.Serves(Hour, Channel);
}

/// <summary>Ranks the stations and channels of links that are alternatives to each other.</summary>
internal static class ChannelRanking
{
    private const int HoursPerDay = 24;

    /// <summary>The best of each hour.</summary>
    public static IEnumerable<HfChannelRank> ByHour(IEnumerable<LinkDay> days, int top) =>
        from day in days
        from hour in Enumerable.Range(0, day.Quality.Length)
        group (day, hour) by day.CaseAt(hour) into rivals
        from entry in Best(rivals.SelectMany(rival => Choices(rival.day, rival.hour)), top).Index()
        select new HfChannelRank(entry.Item) { Ranking = entry.Index + 1 };

    /// <summary>The best for all of a link's hours on one frequency: by hours that meet the target, then by the mean.</summary>
    public static IEnumerable<HfWindowRank> OverWindow(IEnumerable<LinkDay> days, int top) =>
        days.GroupBy(DayOf).SelectMany(rivals => rivals
            .SelectMany(Channels, (day, channel) => new HfWindowRank(day, channel))
            .OrderByDescending(entry => ((double)entry.HoursMet / entry.HourCount, entry.MeanMerit))
            .Take(top)
            .Select((entry, place) => entry with { Ranking = place + 1 }));

    /// <summary>One channel for each hour, changed as seldom as the target allows.</summary>
    public static IEnumerable<HfChannelHour> Table(IEnumerable<LinkDay> days, Func<double, bool>? mayUse = null) =>
        days.GroupBy(DayOf).SelectMany(rivals => MonthTable([.. rivals], mayUse ?? (_ => true)));

    public static IEnumerable<ChannelChoice> Choices(LinkDay day, int hour) =>
        Channels(day).Select(channel => new ChannelChoice(day, hour, channel));

    /// <summary>Of equals the first wins, which within a link is the lowest frequency.</summary>
    public static IEnumerable<ChannelChoice> Best(IEnumerable<ChannelChoice> choices, int top) =>
        choices.OrderByDescending(choice => choice.Merit).Take(top);

    /// <summary>The option to take at each step, with the fewest changes. A step that no option serves gets its best one.</summary>
    /// <param name="steps">For each step the same options in the same order; null where one is off the air.</param>
    /// <param name="isCycle">Whether the first step follows the last.</param>
    public static int[] Steadiest(ChannelChoice?[][] steps, bool isCycle) => FewestChanges.Solve(Array.ConvertAll(steps, Gains), isCycle);

    private static (double, int, string?) DayOf(LinkDay day) => (day.SunspotNumber, day.Month, day.Link.Date);

    private static double?[] Gains(ChannelChoice?[] options)
    {
        ChannelChoice best = options.OfType<ChannelChoice>().MaxBy(choice => choice.Merit);
        bool isServed = Array.Exists(options, option => option is { Serves: true });
        bool IsAllowed(ChannelChoice choice) => isServed ? choice.Serves : choice == best;

        return Array.ConvertAll(options, option => option is { } choice && IsAllowed(choice) ? choice.Merit.Percent : (double?)null);
    }

    private static IEnumerable<HfChannelHour> MonthTable(LinkDay[] rivals, Func<double, bool> mayUse)
    {
        (LinkDay Day, int Channel)[] options =
        [
            .. from day in rivals
               from channel in Channels(day)
               where mayUse(day.Link.ChannelsMHz[channel])
               select (day, channel),
        ];
        if (options.Length == 0)
        {
            return rivals.SelectMany(day => day.Link.UtcHours.Select((_, hour) => new HfChannelHour(day, hour, null)));
        }

        int[] utcHours = [.. options.SelectMany(option => option.Day.Link.UtcHours).Distinct()];
        bool isCycle = utcHours.Length == HoursPerDay;
        if (isCycle)
        {
            Array.Sort(utcHours);
        }

        ChannelChoice?[][] steps = Array.ConvertAll(
            utcHours, utcHour => Array.ConvertAll(options, option => ChoiceAt(option.Day, option.Channel, utcHour)));
        int[] picks = Steadiest(steps, isCycle);
        int beforeFirst = isCycle ? picks[^1] : picks[0];
        return picks.Select((pick, step) =>
        {
            ChannelChoice choice = steps[step][pick]!.Value;
            int before = step > 0 ? picks[step - 1] : beforeFirst;
            return new HfChannelHour(choice.Day, choice.Hour, choice.Channel) { IsChange = pick != before };
        });
    }

    private static ChannelChoice? ChoiceAt(LinkDay day, int channel, int utcHour)
    {
        int hour = Array.IndexOf(day.Link.UtcHours, utcHour);
        return hour >= 0 ? new ChannelChoice(day, hour, channel) : null;
    }

    private static IEnumerable<int> Channels(LinkDay day) => Enumerable.Range(0, day.Link.ChannelsMHz.Length);
}
