using ItuPropagation.Solar;

namespace ItuPropagation.IO.Solar;

/// <summary>
/// Finds the sunspot number of a month: in the installed files, else in the built-in estimate. One instance serves one
/// command. It reads the files at the first call, and remembers each month.
/// </summary>
internal sealed class SunspotLookup
{
    /// <summary>A smoothed observation is published about seven months after its month.</summary>
    private const int MonthsUntilObserved = 12;

    /// <summary>
    /// A forecast starts some six months before it is issued, so by this age it has been out for a year.
    /// </summary>
    private const int MonthsUntilStale = 18;

    private readonly Dictionary<YearMonth, SolarActivity> found = [];
    private readonly Lazy<SunspotSeries> series;
    private readonly double factor;
    private readonly bool mayEstimate;

    /// <summary>
    /// Looks in the installed files, then in the estimate. A damaged file is an error, and no reason to
    /// estimate.
    /// </summary>
    public SunspotLookup(double factor = SunspotScale.Version2Factor)
    {
        series = new Lazy<SunspotSeries>(SunspotStore.Installed);
        this.factor = factor;
        mayEstimate = true;
    }

    /// <summary>Looks in this series alone.</summary>
    public SunspotLookup(SunspotSeries given, double factor)
    {
        series = new Lazy<SunspotSeries>(given);
        this.factor = factor;
    }

    /// <summary>The month by which the age of a forecast is judged.</summary>
    public YearMonth Today { get; init; } = YearMonth.Of(DateTime.UtcNow.Year, DateTime.UtcNow.Month);

    /// <summary>The number and its source. Warnings come the first time that a month is asked for.</summary>
    public SolarActivity For(YearMonth month, WarningSink warn)
    {
        if (!found.TryGetValue(month, out SolarActivity? activity))
        {
            activity = Find(month, warn).ToActivity(factor);
            found[month] = activity;
        }

        return activity;
    }

    private SunspotEntry Find(YearMonth month, WarningSink warn)
    {
        if (series.Value.Find(month) is { } published)
        {
            WarnIfStale(published, warn);
            return published;
        }

        if (!mayEstimate)
        {
            throw series.Value.Missing(month);
        }

        if (!SunspotEstimate.Covers(month))
        {
            throw BeyondEstimate(month);
        }

        SunspotEntry estimate = SunspotEstimate.For(month);
        string accuracy = SunspotEstimate.Accuracy(month, factor);
        string number = InvariantText.Of($"The sunspot number for {month}, {factor * estimate.Version2:0},");
        warn("BuiltInSunspots", $"{number} is the built-in estimate: {accuracy} Run Update-SunspotData for published numbers.");
        return estimate;
    }

    private void WarnIfStale(SunspotEntry entry, WarningSink warn)
    {
        if (entry.Status != SunspotStatus.Forecast)
        {
            return;
        }

        const string Remedy = "Use newer files, or run Update-SunspotData.";
        string opening = $"The number for {entry.Month} is an old forecast";
        YearMonth start = series.Value.StartOfForecast(entry.Source);
        if (Today.Index - start.Index > MonthsUntilStale)
        {
            warn("StaleForecast", $"{opening}: {entry.Source} dates from about {start}. {Remedy}");
        }
        else if (Today.Index - entry.Month.Index > MonthsUntilObserved)
        {
            warn("StaleForecast", $"{opening}, and that month has been observed since. {Remedy}");
        }
    }

    private PropagationException BeyondEstimate(YearMonth month)
    {
        string reach =
            InvariantText.Of($"The built-in estimate covers {SunspotEstimate.FirstYear} to {SunspotEstimate.Last.Year}");
        if (series.Value.IsEmpty)
        {
            string remedy = month.Year < SunspotEstimate.FirstYear
                ? "Run Update-SunspotData, which goes back to 1749, or give the number yourself."
                : "Check the year, or give the number yourself.";
            return new PropagationException(
                "NoSunspotData", $"There is no sunspot number for {month}. {reach}. {remedy}");
        }

        PropagationException missing = series.Value.Missing(month);
        return new PropagationException(missing.ErrorId, $"{missing.Message} {reach}.");
    }
}
