using ItuPropagation.Geodesy;

namespace ItuPropagation.IO.Charts;

/// <summary>One case of a map. It has a view for each hour and frequency, and one of each hour's best frequency.</summary>
internal sealed class MapCase
{
    public const string BestFrequency = "best frequency";

    private readonly Case<SiteKey, Reading> results;
    private readonly int[] siteIndexes;

    public MapCase(
        Case<SiteKey, Reading> results, string label, List<Site> allSites, string? stationProperty, bool ranks)
    {
        this.results = results;
        Label = label;
        siteIndexes = [.. results.Points.Keys.Select(key => key.Site).Distinct()];
        Sites = Array.ConvertAll(siteIndexes, index => allSites[index]);
        UtcHours = [.. results.Points.Keys.Select(key => key.UtcHour).Distinct().Order()];
        FrequenciesMHz = [.. results.Points.Keys.Select(key => key.FrequencyMHz).Distinct().Order()];
        StationText = stationProperty is null ? null : results[stationProperty] as string;
        HasBest = ranks && FrequenciesMHz.Length > 1;
        int siteHours = results.Points.Keys.DistinctBy(key => (key.Site, key.UtcHour)).Count();
        IsBestOnly = HasBest && siteHours == results.Points.Count;
    }

    public string Label { get; }

    public Site[] Sites { get; }

    public double?[] UtcHours { get; }

    public double?[] FrequenciesMHz { get; }

    public string? StationText { get; }

    public Position? Station => StationText is null ? null : Position.Parse(StationText);

    /// <summary>Whether there is a best frequency to choose.</summary>
    public bool HasBest { get; }

    /// <summary>Whether the results were already reduced to one frequency for each site and hour.</summary>
    public bool IsBestOnly { get; }

    /// <summary>The indexes of the frequencies that have a view of their own.</summary>
    public IEnumerable<int> Channels => Enumerable.Range(0, IsBestOnly ? 0 : FrequenciesMHz.Length);

    public IEnumerable<(string Name, object? Value)> Inputs => results.Cells;

    public double? StepDeg =>
        results["StepDeg"] is double stepDeg ? Check.InRange(stepDeg, 1e-4, 180, "StepDeg") : null;

    public string HourText(int hour) => UtcHours[hour] is { } utcHour ? Input.Hour(utcHour) : "";

    public string FrequencyText(int channel) =>
        FrequenciesMHz[channel] is { } frequencyMHz ? Input.Frequency(frequencyMHz) : "";

    /// <summary>The day of the year and the hour that place the Sun, if the results give both. A month has its middle.</summary>
    public (int Day, double UtcHour)? Instant(int hour)
    {
        if (UtcHours[hour] is not { } utcHour)
        {
            return null;
        }

        if (results["Month"] is double month)
        {
            return (new DateOnly(2001, Input.Month(month), 15).DayOfYear, utcHour);
        }

        bool hasDate = DateOnly.TryParseExact(results["Date"] as string, "O", out DateOnly date);
        return hasDate ? (date.DayOfYear, utcHour) : null;
    }

    /// <summary>Each site's reading at an hour, on a frequency or else on its best.</summary>
    public Reading?[] View(int hour, int? channel) =>
        [.. Enumerable.Range(0, Sites.Length).Select(site => At(site, hour, channel ?? BestChannel(site, hour)))];

    /// <summary>The index of the frequency with the best service. Of equals it is the lowest.</summary>
    public int BestChannel(int site, int hour)
    {
        int best = 0;
        (double, double)? highest = null;
        for (int channel = 0; channel < FrequenciesMHz.Length; channel++)
        {
            if (At(site, hour, channel) is not { } reading)
            {
                continue;
            }

            (double, double) merit = (reading.ServicePercent ?? 0, reading.TieBreak);
            if (highest is not { } leader || merit.CompareTo(leader) > 0)
            {
                (best, highest) = (channel, merit);
            }
        }

        return best;
    }

    private Reading? At(int site, int hour, int channel)
    {
        var key = new SiteKey(siteIndexes[site], UtcHours[hour], FrequenciesMHz[channel]);
        return results.Points.TryGetValue(key, out Reading reading) ? reading : null;
    }
}
