namespace ItuPropagation.Solar;

/// <summary>How far a number can be trusted, best first.</summary>
internal enum SunspotStatus
{
    Observed,
    Provisional,
    Estimate,
    Forecast,
}

/// <summary>A month's smoothed sunspot number as published, on the version 2 scale.</summary>
internal sealed record SunspotEntry(YearMonth Month, double Version2, SunspotStatus Status, string Source, double? Low = null, double? High = null)
{
    public SolarActivity ToActivity(double factor) => SunspotScale.FromVersion2(Version2, factor) with
    {
        Year = Month.Year,
        Month = Month.Month,
        LowSunspotNumber = factor * Low,
        HighSunspotNumber = factor * High,
        Status = Status.ToString(),
        Source = Source,
    };
}

/// <summary>The months of one or more files. An observation wins over a forecast, and of equals the first.</summary>
internal sealed class SunspotSeries(IReadOnlyCollection<SunspotEntry> entries)
{
    private const int HalfWindow = 6;

    private readonly Dictionary<YearMonth, SunspotEntry> months =
        entries.GroupBy(entry => entry.Month).ToDictionary(month => month.Key, month => month.MinBy(entry => entry.Status)!);

    public bool IsEmpty => months.Count == 0;

    /// <summary>The running mean of P.371: 13 monthly means, of which the first and the last count half.</summary>
    public static List<SunspotEntry> Smooth(IReadOnlyList<SunspotEntry> monthlyMeans)
    {
        Dictionary<int, SunspotEntry> byIndex = monthlyMeans.ToDictionary(entry => entry.Month.Index);
        var smoothed = new List<SunspotEntry>();
        foreach (SunspotEntry centre in monthlyMeans)
        {
            SunspotEntry[] window = [.. Enumerable.Range(centre.Month.Index - HalfWindow, 2 * HalfWindow + 1).Select(byIndex.GetValueOrDefault).OfType<SunspotEntry>()];
            if (window.Length == 2 * HalfWindow + 1)
            {
                double sum = window.Sum(entry => entry.Version2) - (window[0].Version2 + window[^1].Version2) / 2;
                smoothed.Add(centre with { Version2 = sum / (2 * HalfWindow), Status = window.Max(entry => entry.Status) });
            }
        }

        return smoothed;
    }

    public SunspotEntry? Find(YearMonth month) => months.GetValueOrDefault(month);

    /// <summary>The first month of a source's forecast, even if an observation has replaced it. It tells the forecast's age.</summary>
    public YearMonth StartOfForecast(string source) => new(entries
        .Where(entry => entry.Status == SunspotStatus.Forecast && entry.Source == source)
        .Min(entry => entry.Month.Index));

    public PropagationException Missing(YearMonth month)
    {
        string remedy = months.Values.Where(entry => entry.Month.Index < month.Index).MaxBy(entry => entry.Month.Index) is { } last
            ? $"The last month before it that has one is {last.Month}, in {last.Source}. Smoothed observations end six months back: add a forecast, or run Update-SunspotData."
            : $"The first month that has one is {months.Keys.MinBy(known => known.Index)}.";
        return new PropagationException("SunspotMonthMissing", $"There is no smoothed sunspot number for {month}. {remedy}");
    }
}
