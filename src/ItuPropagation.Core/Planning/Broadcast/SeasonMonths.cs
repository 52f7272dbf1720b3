namespace ItuPropagation.Planning;

/// <summary>
/// The months that are ranked together, and the share that each has in the hours that a pair loses in a week.
/// </summary>
internal sealed class SeasonMonths
{
    private readonly int dayCount;

    /// <param name="models">One for each month. Several of one month share it equally.</param>
    /// <param name="season">The rows, whose first and last dates bound the season.</param>
    public SeasonMonths(BroadcastModel[] models, IReadOnlyList<HfRequirement> season)
    {
        Models = models;
        Months = [.. models.Select(model => model.Month).Distinct()];
        if (season.Count > 0)
        {
            var whole = season[0].Airtime with
            {
                First = season.Min(row => row.Airtime.First),
                Last = season.Max(row => row.Airtime.Last),
            };
            dayCount = DaysOf(whole);
        }
    }

    public BroadcastModel[] Models { get; }

    public int[] Months { get; }

    public PlanningRun Run => Models[0].Run;

    /// <summary>The number of dates that lie in these months.</summary>
    public int DaysOf(Airtime airtime) => Months.Sum(airtime.DaysIn);

    public bool Touches(Airtime airtime) => Array.Exists(Months, airtime.Touches);

    /// <summary>
    /// In one month, a week counts in full if any of its dates lies in it. Over several, the figure is the
    /// mean over all their dates in the season, so that a pair counts for as long as it is on the air.
    /// </summary>
    public double Weight(BroadcastModel model, Airtime shared)
    {
        if (Months.Length == 1)
        {
            return shared.Touches(model.Month) ? 1.0 / Models.Length : 0;
        }

        int sharers = Models.Count(other => other.Month == model.Month);
        return (double)shared.DaysIn(model.Month) / Math.Max(dayCount, 1) / sharers;
    }
}
