using System.Globalization;
using ItuPropagation.Today;

namespace ItuPropagation.Times;

/// <summary>Months and hours to predict, each with each, and the sunspot numbers that go with them.</summary>
/// <param name="Months">The months. A period whose year is known has one.</param>
/// <param name="UtcHours">The hours.</param>
internal sealed record Period(int[] Months, int[] UtcHours)
{
    public const string GivenSunspots = "Given";

    public static readonly int[] WholeDay = [.. Enumerable.Range(0, 24)];

    private string?[]? timesByHour;
    private DateTime?[]? askedByHour;

    /// <summary>The year, if it is known.</summary>
    public int? Year { get; init; }

    /// <summary>Whether the hours were chosen, as opposed to being all those of a day.</summary>
    public bool HasChosenHours { get; init; }

    public double[] SunspotNumbers { get; init; } = [];

    public string SunspotSource { get; init; } = GivenSunspots;

    /// <summary>The ionosphere of its dates; null for that of the month.</summary>
    public DailyPeriod? Daily { get; init; }

    public static DateTime NearestHour(DateTime timeUtc)
    {
        DateTime later = timeUtc.AddMinutes(30);
        return later.Date.AddHours(later.Hour);
    }

    /// <summary>The nearest whole hours, in their order, cut wherever the month changes or an hour of the day comes again.</summary>
    public static List<Period> OfInstants(IEnumerable<DateTime> timesUtc, bool areChosen)
    {
        var periods = new List<Period>();
        var run = new List<DateTime>();
        foreach (DateTime instant in timesUtc)
        {
            DateTime hour = NearestHour(instant);
            DateTime first = run.Count > 0 ? NearestHour(run[0]) : hour;
            bool isNewMonth = (first.Year, first.Month) != (hour.Year, hour.Month);
            if (isNewMonth || run.Exists(earlier => NearestHour(earlier).Hour == hour.Hour))
            {
                periods.Add(OfRun(run, areChosen));
                run.Clear();
            }

            run.Add(instant);
        }

        if (run.Count > 0)
        {
            periods.Add(OfRun(run, areChosen));
        }

        return periods;
    }

    /// <summary>Joins the two parts of a day that the end of a month has cut. The month of the longer part counts for both.</summary>
    public static List<Period> WithDaysWhole(List<Period> periods)
    {
        var days = new List<Period>();
        foreach (Period period in periods)
        {
            if (days is not [.., var before] || !before.RunsOnInto(period))
            {
                days.Add(period);
                continue;
            }

            Period longer = before.UtcHours.Length >= period.UtcHours.Length ? before : period;
            Period whole = OfRun([.. before.Instants(), .. period.Instants()], before.HasChosenHours);
            days[^1] = whole with { Months = longer.Months, Year = longer.Year };
        }

        return days;
    }

    /// <summary>One period that takes in all the months, hours and sunspot numbers of several.</summary>
    public static Period Covering(IReadOnlyList<Period> periods)
    {
        if (periods is [var only])
        {
            return only;
        }

        int[] months = [.. periods.SelectMany(period => period.Months).Distinct()];
        int[] utcHours = [.. periods.SelectMany(period => period.UtcHours).Distinct()];
        return new Period(months, utcHours)
        {
            Daily = periods[0].Daily is null ? null : DailyPeriod.Covering(periods),
            HasChosenHours = periods.All(period => period.HasChosenHours),
            SunspotNumbers = [.. periods.SelectMany(period => period.SunspotNumbers).Distinct()],
            SunspotSource = string.Join("; ", periods.Select(period => period.SunspotSource).Distinct()),
        };
    }

    /// <summary>The day that stands for a month with no date, where the offset of a time zone is needed.</summary>
    public static DateTime TypicalDay(int month) => new(DateTime.UtcNow.Year, month, 15, 0, 0, 0, DateTimeKind.Utc);

    public static string Iso(DateTime timeUtc) => timeUtc.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    /// <summary>Every case, in the order that the HF engine does quickest.</summary>
    public IEnumerable<(double SunspotNumber, int Month, int UtcHour)> Cases() =>
        from sunspotNumber in SunspotNumbers
        from month in Months
        from utcHour in UtcHours
        select (sunspotNumber, month, utcHour);

    /// <summary>The date and time of one of the hours, as ISO text; null if the period has no dates.</summary>
    public string? TimeUtc(int utcHour) => timesByHour?[utcHour];

    /// <summary>The instant for which one of the hours stands, to the second; null if the period has no dates.</summary>
    public DateTime? AskedUtc(int utcHour) => askedByHour?[utcHour];

    private IEnumerable<DateTime> Instants() => UtcHours.Select(AskedUtc).OfType<DateTime>();

    private bool RunsOnInto(Period next)
    {
        if (AskedUtc(UtcHours[^1]) is not { } last || next.AskedUtc(next.UtcHours[0]) is not { } first)
        {
            return false;
        }

        return NearestHour(first) == NearestHour(last).AddHours(1) && !UtcHours.Intersect(next.UtcHours).Any();
    }

    private static Period OfRun(List<DateTime> run, bool areChosen)
    {
        var times = new string?[24];
        var asked = new DateTime?[24];
        foreach (DateTime instant in run)
        {
            DateTime hour = NearestHour(instant);
            times[hour.Hour] = Iso(hour);
            asked[hour.Hour] = instant;
        }

        DateTime first = NearestHour(run[0]);
        int[] utcHours = [.. run.Select(instant => NearestHour(instant).Hour)];
        return new Period([first.Month], utcHours)
        {
            Year = first.Year,
            HasChosenHours = areChosen,
            timesByHour = times,
            askedByHour = asked,
        };
    }
}
