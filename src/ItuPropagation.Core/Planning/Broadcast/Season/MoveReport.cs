namespace ItuPropagation.Planning;

/// <summary>Says what each move does, from the season's losses before and after all of them.</summary>
internal static class MoveReport
{
    /// <summary>A change below this is rounding.</summary>
    private const double LeastHours = 1e-9;

    public static HfOptimizedRequirement[] Of(
        SeasonRows season, Placement[] moves, Loss[] before, Loss[] after, LossPrices prices, ServiceGuard guard)
    {
        var moveOfRow = moves.ToDictionary(move => move.Row);
        ILookup<int, Change> changes = Changes(before, after).ToLookup(change => change.Row);
        var totals =
            new HfOptimizedRequirement.Totals(prices.HoursBetweenManagers(before), prices.HoursBetweenManagers(after));

        string? Names(IEnumerable<Change> others, int sign)
        {
            string[] names =
            [
                .. from change in others
                   where sign * change.OtherGain > LeastHours
                   orderby sign * change.OtherGain descending
                   select season.Rows[change.Other].Title,
            ];
            return names.Length > 0 ? string.Join("; ", names) : null;
        }

        // Where both rows of a pair have moved, each is credited with half, so that the gains add up to the season's.
        double Gain(int row, bool isSameManager) => changes[row]
            .Where(change => prices.IsSameManager(row, change.Other) == isSameManager)
            .Sum(change => (change.OwnGain + change.OtherGain) / (moveOfRow.ContainsKey(change.Other) ? 2 : 1));

        HfOptimizedRequirement Result(HfRequirement requirement, int row)
        {
            if (!moveOfRow.TryGetValue(row, out Placement move))
            {
                return new HfOptimizedRequirement(requirement, totals);
            }

            return new HfOptimizedRequirement(requirement, totals)
            {
                FrequencyKHz = move.KHz,
                OldFrequencyKHz = requirement.FrequencyKHz,
                GainedHoursPerWeek = Gain(row, isSameManager: false),
                SameManagerGainedHoursPerWeek = Gain(row, isSameManager: true),
                OwnGainedHoursPerWeek = changes[row].Sum(change => change.OwnGain),
                Helps = Names(changes[row], 1),
                Hurts = Names(changes[row], -1),
                OldMeanReliabilityPercent = guard.MeanPercent(season.Home(row)),
                MeanReliabilityPercent = guard.MeanPercent(move),
            };
        }

        return [.. season.Rows.Select(Result)];
    }

    /// <summary>Each pair that collides before or after, as each of its rows sees it.</summary>
    private static IEnumerable<Change> Changes(Loss[] before, Loss[] after)
    {
        IEnumerable<(Loss Loss, int Sign)> signed =
            before.Select(loss => (loss, 1)).Concat(after.Select(loss => (loss, -1)));
        foreach (IGrouping<(int First, int Second), (Loss Loss, int Sign)> pair in signed.GroupBy(term => term.Loss.Rows))
        {
            double firstGain = pair.Sum(term => term.Sign * term.Loss.FirstHours);
            double secondGain = pair.Sum(term => term.Sign * term.Loss.SecondHours);
            yield return new Change(pair.Key.First, pair.Key.Second, firstGain, secondGain);
            yield return new Change(pair.Key.Second, pair.Key.First, secondGain, firstGain);
        }
    }

    /// <summary>The hours a week that a row and another no longer lose to each other.</summary>
    private readonly record struct Change(int Row, int Other, double OwnGain, double OtherGain);
}
