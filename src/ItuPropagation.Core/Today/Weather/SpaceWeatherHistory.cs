using ItuPropagation.Times;

namespace ItuPropagation.Today;

/// <summary>The values of the feeds in order of time, one for each feed and time.</summary>
internal sealed class SpaceWeatherHistory
{
    private readonly FeedValue[][] values;
    private readonly DateTime[][] times;

    /// <param name="given">Of two for one time the better known is kept, or else the later in this list.</param>
    public SpaceWeatherHistory(IEnumerable<FeedValue> given)
    {
        var kept = new Dictionary<(Feed, DateTime), FeedValue>();
        foreach (FeedValue value in given)
        {
            if (!kept.TryGetValue((value.Feed, value.TimeUtc), out FeedValue old) || value.Status >= old.Status)
            {
                kept[(value.Feed, value.TimeUtc)] = value;
            }
        }

        FeedValue[] Of(Feed feed) => [.. kept.Values.Where(value => value.Feed == feed).OrderBy(value => value.TimeUtc)];
        values = Array.ConvertAll(Enum.GetValues<Feed>(), Of);
        times = Array.ConvertAll(values, series => Array.ConvertAll(series, value => value.TimeUtc));
    }

    public IEnumerable<FeedValue> All => values.SelectMany(series => series);

    public FeedValue[] this[Feed feed] => values[(int)feed];

    public static DateTime IntervalStart(DateTime timeUtc) =>
        timeUtc.Date.AddHours(timeUtc.Hour - timeUtc.Hour % ApHistory.IntervalHours);

    /// <summary>The values of a feed up to and including a time.</summary>
    public ReadOnlySpan<FeedValue> UpTo(Feed feed, DateTime timeUtc)
    {
        int index = Array.BinarySearch(times[(int)feed], timeUtc);
        return this[feed].AsSpan(0, index >= 0 ? index + 1 : ~index);
    }

    /// <summary>A row for each interval in which a feed has a value. A day's flux stands in all that day's rows.</summary>
    public IEnumerable<SpaceWeather> Intervals()
    {
        Dictionary<DateTime, FeedValue> kp = this[Feed.Kp].ToDictionary(value => value.TimeUtc);
        Dictionary<DateTime, FeedValue> flux = this[Feed.Flux].ToDictionary(value => value.TimeUtc);
        Dictionary<DateTime, FeedValue> peaks = this[Feed.Xray].GroupBy(value => IntervalStart(value.TimeUtc))
            .ToDictionary(interval => interval.Key, interval => interval.MaxBy(value => value.Value));
        static FeedValue? Find(Dictionary<DateTime, FeedValue> feed, DateTime time) =>
            feed.TryGetValue(time, out FeedValue value) ? value : null;

        foreach (DateTime start in kp.Keys.Union(flux.Keys).Union(peaks.Keys).Order())
        {
            FeedValue? peak = Find(peaks, start);
            yield return new SpaceWeather(start)
            {
                Kp = Find(kp, start)?.Value,
                Status = Find(kp, start)?.Status.ToString(),
                DailyFluxSfu = Find(flux, start.Date)?.Value,
                PeakXrayFluxWm2 = peak?.Value,
                PeakXrayTimeUtc = peak is null ? null : Period.Iso(peak.Value.TimeUtc),
            };
        }
    }
}
