using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>Every channel of a link in each of its hours, for one month and level of solar activity.</summary>
/// <param name="Link">The link.</param>
/// <param name="SunspotNumber">R12.</param>
/// <param name="Month">The month.</param>
/// <param name="Quality">By place in the link's hours, then in its pool.</param>
/// <param name="Mufs">By place in the link's hours.</param>
internal sealed record LinkDay(NetLink Link, double SunspotNumber, int Month, ChannelQuality[][] Quality, MufStatistics[] Mufs)
{
    /// <summary>The table takes 48 bytes for each.</summary>
    private const long MostPredictions = 30_000_000;

    public static LinkDay[] Predict(IReadOnlyCollection<NetLink> links, PlanningRun run)
    {
        CheckSize(links);
        return [.. run.Stream("Predicting links", links, (predictor, link) => Predict(link, predictor, run.Stopping)).SelectMany(days => days)];
    }

    public static void CheckSize(IEnumerable<NetLink> links)
    {
        long count = links.Sum(link => (long)link.CaseCount * link.ChannelsMHz.Length);
        if (count > MostPredictions)
        {
            throw new PropagationException(
                "NetTooLarge", $"The links, hours, months, sunspot numbers and channels make {count:N0} predictions. The limit is {MostPredictions:N0}: ask for fewer.");
        }
    }

    /// <summary>What tells one of its hours from all others: R12, the month, the hour and any date.</summary>
    public (double, int, int, string?) CaseAt(int hour) =>
        (SunspotNumber, Month, Link.UtcHours[hour], Link.Circuit.Period?.TimeUtc(Link.UtcHours[hour]));

    public bool Serves(int hour, int channel) => Quality[hour][channel].Percent >= Link.TargetPercent;

    private static List<LinkDay> Predict(NetLink link, HfPredictor predictor, CancellationToken stopping)
    {
        List<LinkDay> days = PredictOneWay(link, predictor, stopping);
        if (link.Back is { } back)
        {
            foreach ((LinkDay day, LinkDay backDay) in days.Zip(PredictOneWay(back, predictor, stopping)))
            {
                day.LimitTo(backDay);
            }
        }

        return days;
    }

    private static List<LinkDay> PredictOneWay(NetLink link, HfPredictor predictor, CancellationToken stopping)
    {
        var days = new List<LinkDay>();
        foreach ((double sunspotNumber, int month) in link.SunspotNumbers.SelectMany(_ => link.Months, ValueTuple.Create))
        {
            stopping.ThrowIfCancellationRequested();
            HfCircuitHour[] hours = Array.ConvertAll(link.UtcHours, utcHour => predictor.At(link.Circuit, month, utcHour, sunspotNumber));
            ChannelQuality[][] quality = Array.ConvertAll(hours, _ => new ChannelQuality[link.ChannelsMHz.Length]);
            for (int channel = 0; channel < link.ChannelsMHz.Length; channel++)
            {
                for (int hour = 0; hour < hours.Length; hour++)
                {
                    HfOutlook outlook = hours[hour].Outlook(link.ChannelsMHz[channel], link.Receiver);
                    quality[hour][channel] = ChannelQuality.Of(outlook, link.Criterion);
                }
            }

            days.Add(new LinkDay(link, sunspotNumber, month, quality, Array.ConvertAll(hours, hour => hour.Context.Mufs)));
        }

        return days;
    }

    private void LimitTo(LinkDay back)
    {
        for (int hour = 0; hour < Quality.Length; hour++)
        {
            for (int channel = 0; channel < Quality[hour].Length; channel++)
            {
                Quality[hour][channel] = Quality[hour][channel].Worst(back.Quality[hour][channel]);
            }
        }
    }
}
