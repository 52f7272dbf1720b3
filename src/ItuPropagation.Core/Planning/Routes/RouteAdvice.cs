namespace ItuPropagation.Planning;

/// <summary>The stations and channels along a route. Each point has a link to each station, and those share an index.</summary>
internal static class RouteAdvice
{
    /// <summary>The best of each point. A change is one of the first in rank.</summary>
    public static IEnumerable<HfRouteChannel> Best(LinkDay[] days, int top)
    {
        HfRouteChannel? before = null;
        foreach (ChannelChoice[] choices in ChoicesByPoint(days))
        {
            foreach ((int place, ChannelChoice choice) in ChannelRanking.Best(choices, top).Index())
            {
                var row = new HfRouteChannel(choice) { Ranking = place + 1 };
                if (place == 0)
                {
                    row = row with { IsChange = Differs(row, before) };
                    before = row;
                }

                yield return row;
            }
        }
    }

    /// <summary>One station and channel for each point, changed as seldom as the target allows.</summary>
    public static IEnumerable<HfRouteChannel> Steadiest(LinkDay[] days)
    {
        ChannelChoice[][] points = ChoicesByPoint(days);
        (string Station, double FrequencyMHz)[] options = [.. points.SelectMany(choices => choices.Select(OptionOf)).Distinct()];
        ChannelChoice?[][] steps = Array.ConvertAll(points, choices =>
        {
            var byOption = choices.ToDictionary(OptionOf, choice => (ChannelChoice?)choice);
            return Array.ConvertAll(options, option => byOption.GetValueOrDefault(option));
        });

        HfRouteChannel? before = null;
        foreach ((int step, int pick) in ChannelRanking.Steadiest(steps, isCycle: false).Index())
        {
            var row = new HfRouteChannel(steps[step][pick]!.Value) { Ranking = 1 };
            yield return row with { IsChange = Differs(row, before) };
            before = row;
        }
    }

    private static (string Station, double FrequencyMHz) OptionOf(ChannelChoice choice) =>
        (choice.Day.Link.Name, choice.Day.Link.ChannelsMHz[choice.Channel]);

    private static bool Differs(HfRouteChannel row, HfRouteChannel? before) =>
        before is not null && (row.Name, row.FrequencyMHz) != (before.Name, before.FrequencyMHz);

    private static ChannelChoice[][] ChoicesByPoint(LinkDay[] days) =>
    [
        .. from day in days
           from hour in Enumerable.Range(0, day.Quality.Length)
           group ChannelRanking.Choices(day, hour) by (day.Link.Index, day.CaseAt(hour)) into stations
           select stations.SelectMany(choices => choices).ToArray(),
    ];
}
