using ItuPropagation.Solar;
using MathNet.Numerics.Statistics;

namespace ItuPropagation.Today;

/// <summary>
/// Finds in the feeds what a daily prediction needs, and warns where they are stale. A time before a feed began gets nothing
/// from it, and no warning.
/// </summary>
/// <param name="history">The feeds.</param>
/// <param name="nowUtc">The present, after which no observation can be expected.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed class SpaceWeatherLookup(SpaceWeatherHistory history, DateTime nowUtc, WarningSink warn)
{
    // These limits are our choice.
    private const double StaleKpHours = 12, StaleXrayHours = 6, XrayValidMinutes = 30, StaleFluxDays = 5;
    private const int MostMissingKp = 3, LeastFluxDays = 27;

    private const int MeanFluxDays = 81, RecentFluxDays = 7;
    private const string Remedy = "Run Update-SpaceWeather.";

    /// <summary>The end of the last interval whose Kp is not a forecast.</summary>
    public DateTime? KpObservedUntil { get; } = history[Feed.Kp]
        .Where(value => value.Status == FeedStatus.Observed)
        .Max(value => (DateTime?)value.TimeUtc.AddHours(ApHistory.IntervalHours));

    public DateTime? XraysUntil => history[Feed.Xray] is [.., var last] ? last.TimeUtc : null;

    /// <summary>The 13 values up to an hour, or null if more than three are missing. A missing one repeats its neighbour.</summary>
    public ApHistory? ApAt(DateTime hourUtc)
    {
        DateTime current = SpaceWeatherHistory.IntervalStart(hourUtc);
        if (history.UpTo(Feed.Kp, current) is not [.., var latest])
        {
            return null;
        }

        double[] values = new double[ApHistory.Count];
        int missing = 0;
        for (int back = 0; back < values.Length; back++)
        {
            DateTime start = current.AddHours(-ApHistory.IntervalHours * back);
            FeedValue value = history.UpTo(Feed.Kp, start) is [.., var found] ? found : history[Feed.Kp][0];
            missing += value.TimeUtc == start ? 0 : 1;
            values[^(back + 1)] = ApHistory.ApOfKp(value.Value);
        }

        if (missing > MostMissingKp)
        {
            string gap = latest.TimeUtc == current
                ? $"The downloaded Kp does not reach 39 hours back from {Clock(hourUtc)}"
                : $"The downloaded Kp is stale for {Clock(hourUtc)}: its last value is of {Clock(latest.TimeUtc)}";
            warn("MissingKp", $"{gap}, so no storm is allowed for. Run Update-SpaceWeather, or give -Ap.");
            return null;
        }

        DateTime observedUntil = ObservedUntil(current);
        if (HoursOverdue(observedUntil, hourUtc) > StaleKpHours)
        {
            warn("StaleKp", $"The downloaded Kp is stale: from {Clock(observedUntil)} an old forecast stands in. {Remedy}");
        }

        return new ApHistory(values) { AgeHours = Math.Max(0, (hourUtc - observedUntil).TotalHours) };
    }

    /// <summary>The flux measured in the half hour up to a time. Flares are not forecast.</summary>
    public double? XrayFluxWm2At(DateTime timeUtc)
    {
        if (history.UpTo(Feed.Xray, timeUtc) is not [.., var latest])
        {
            return null;
        }

        if ((timeUtc - latest.TimeUtc).TotalMinutes <= XrayValidMinutes)
        {
            return latest.Value;
        }

        if (latest.TimeUtc == XraysUntil && HoursOverdue(latest.TimeUtc, timeUtc) > StaleXrayHours)
        {
            warn("StaleXrays", $"The downloaded X-rays are stale: no flare after {Clock(latest.TimeUtc)} is allowed for. {Remedy}");
        }

        return null;
    }

    /// <summary>R12 from the flux up to the day before a date, or null if there is too little of it.</summary>
    public (double SunspotNumber, string Source)? SunspotsOn(DateTime date)
    {
        ReadOnlySpan<FeedValue> known = history.UpTo(Feed.Flux, date.AddDays(-1));
        if (known is not [.., var latest])
        {
            return null;
        }

        if (HoursOverdue(latest.TimeUtc, date) > 24 * StaleFluxDays)
        {
            string stale = InvariantText.Of($"The downloaded solar flux is stale: it ends on {latest.TimeUtc:yyyy-MM-dd}");
            warn("StaleFlux", $"{stale}, so the month's sunspot number is used. {Remedy}");
            return null;
        }

        DateTime before = latest.TimeUtc.AddDays(-MeanFluxDays);
        double[] fluxesSfu = [.. known[history.UpTo(Feed.Flux, before).Length..].ToArray().Select(value => value.Value)];
        if (fluxesSfu.Length < LeastFluxDays || (date - latest.TimeUtc).TotalDays > LeastFluxDays)
        {
            return null;
        }

        double fluxSfu = Math.Clamp(EffectiveFluxSfu(fluxesSfu), SunspotScale.QuietFluxSfu, SunspotScale.HighestFluxSfu);
        string source = InvariantText.Of($"NOAA's flux, {fluxesSfu.Length} days to {latest.TimeUtc:yyyy-MM-dd}");
        return (SunspotScale.FromFlux(fluxSfu).SunspotNumber, source);
    }

    private static string Clock(DateTime timeUtc) => InvariantText.Of($"{timeUtc:yyyy-MM-dd HH:mm} UTC");

    /// <summary>Half the mean, and half a mean in which each new day weighs a seventh. A radio burst is cut down first.</summary>
    private static double EffectiveFluxSfu(double[] fluxesSfu)
    {
        const double GreatestRise = 1.3;
        double sumSfu = 0;
        double recentSfu = fluxesSfu[0];
        for (int day = 0; day < fluxesSfu.Length; day++)
        {
            double weekSfu = fluxesSfu[Math.Max(0, day + 1 - RecentFluxDays)..(day + 1)].Median();
            double cappedSfu = Math.Min(fluxesSfu[day], GreatestRise * weekSfu);
            sumSfu += cappedSfu;
            recentSfu += (cappedSfu - recentSfu) / RecentFluxDays;
        }

        return (sumSfu / fluxesSfu.Length + recentSfu) / 2;
    }

    private DateTime ObservedUntil(DateTime current)
    {
        ReadOnlySpan<FeedValue> known = history.UpTo(Feed.Kp, current);
        for (int index = known.Length - 1; index >= 0; index--)
        {
            if (known[index].Status == FeedStatus.Observed)
            {
                return known[index].TimeUtc.AddHours(ApHistory.IntervalHours);
            }
        }

        return known[0].TimeUtc;
    }

    /// <summary>How far a feed falls short of a time, or of the present if that is earlier.</summary>
    private double HoursOverdue(DateTime endUtc, DateTime timeUtc) => ((timeUtc < nowUtc ? timeUtc : nowUtc) - endUtc).TotalHours;
}
