using ItuPropagation.IO.Solar;
using ItuPropagation.Skywave;
using ItuPropagation.Solar;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts for dates or months, and hours, at a level of solar activity.</summary>
public abstract class HfTimeCmdlet : PipelineCmdlet, ITimeParameters
{
    private SunspotLookup? sunspots;

    /// <summary>
    /// When: an instant such as '2026-07-01 20:00', a date for its 24 hours, now or today, or a list of these. It is UTC unless it has
    /// an offset, is a local [datetime], or -TimeZone is given. An instant counts as the nearest hour, and the date gives the sunspot number.
    /// Piped columns named Time, Timestamp, TimeUtc or Date serve too.
    /// </summary>
    /// <value>Today, unless -Month is given</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("Date"), Times]
    public string[]? Time { get; set; }

    /// <summary>The zone of -Time, such as Africa/Nairobi, UTC+3 or Local. It adds LocalTime to the results. -UtcHour stays in UTC.</summary>
    /// <value>UTC</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TimeZone, Names(typeof(TimeZoneAttribute), nameof(TimeZoneAttribute.Names))]
    public string? TimeZone { get; set; }

    /// <summary>The months to predict, in place of a date. That is the median over the days of a month.</summary>
    /// <value>That of -Time</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [MonthList, ListedIn("Months")]
    public int[]? Month { get; set; }

    /// <summary>The hours to predict.</summary>
    /// <value>0..23</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("Hour"), HourList, ListedIn("UtcHours"), AlsoFrom("UTC")]
    public int[]? UtcHour { get; set; }

    /// <summary>Whether a day stays in one piece where it lies in two months UTC, as a local first of the month does.</summary>
    private protected virtual bool PlansWholeDays => false;

    /// <summary>The months and hours that were asked for.</summary>
    private protected List<Period> Periods()
    {
        WarnOfReversedHours();
        var months = new GivenList(nameof(Month), Month, IsTypedAndOn(nameof(Month)));
        var utcHours = new GivenList(nameof(UtcHour), UtcHour, IsTypedAndOn(nameof(UtcHour)));
        List<GivenTime> times = Times.Read(Each, needsDate: Month is null);
        List<Period> periods = new Periods(Times, months, utcHours, WarnOnce).Of(times);
        return PlansWholeDays ? Period.WithDaysWhole(periods) : periods;
    }

    /// <summary>The same, each with the sunspot numbers that were given, or else with that of its date.</summary>
    private protected virtual List<Period> Periods(double[]? sunspotNumbers) => WithSunspots(Periods(), sunspotNumbers);

    /// <summary>A number for a period's own date, which takes the place of its month's.</summary>
    private protected virtual (double SunspotNumber, string Source)? SunspotsOfDay(Period period) => null;

    /// <summary>Periods with the sunspot numbers that were given, or else each with that of its date.</summary>
    private protected List<Period> WithSunspots(List<Period> periods, double[]? sunspotNumbers)
    {
        const string Parameter = "SunspotNumber";
        if (sunspotNumbers is null || (Times.DisplaceSunspots && !IsTyped(Parameter)))
        {
            var dated = new List<Period>();
            Each(periods, period => dated.AddRange(WithSunspotsOfDate(period)));
            return dated;
        }

        double[] numbers = CheckedSunspotNumbers(sunspotNumbers);
        string source = (AsWritten(Parameter) as SolarActivity)?.SunspotSource ?? Times.SunspotSource(IsTyped(Parameter));
        return numbers.Length == 0 ? [] : periods.ConvertAll(period => period with { SunspotNumbers = numbers, SunspotSource = source });
    }

    /// <summary>The sunspot numbers that pass, with an error for each other and a warning for any above the record.</summary>
    private double[] CheckedSunspotNumbers(double[] given)
    {
        double[] numbers = Valid(given, HfLimits.SunspotNumber);
        if (Array.Exists(numbers, number => number > HfLimits.HighestObservedSunspotNumber))
        {
            WarnOnce(
                "HighSunspotNumber",
                "R12 has never been above 201 on the scale of the maps. A number published since 2015 has to be multiplied by 0.7.");
        }

        return numbers;
    }

    private IEnumerable<Period> WithSunspotsOfDate(Period period)
    {
        if (SunspotsOfDay(period) is var (number, source))
        {
            yield return period with { SunspotNumbers = [number], SunspotSource = source };
            yield break;
        }

        int year = Require(
            period.Year ?? YearOfMonth(),
            "SunspotNumber",
            "A month alone has no year to look it up for: give -Time, such as 2026-03-21, or R12, from about 5 at solar minimum to 160.");
        foreach (int month in period.Months)
        {
            SolarActivity activity = (sunspots ??= new SunspotLookup()).For(YearMonth.Of(year, month), WarnOnce);
            yield return period with { Months = [month], SunspotNumbers = [activity.SunspotNumber], SunspotSource = activity.SunspotSource };
        }
    }

    /// <summary>The year of a month that was written like 2026-03, or that has a column Year beside it.</summary>
    private int? YearOfMonth()
    {
        if (Month is [_] && Row.TrimmedTextOf(AsWritten(nameof(Month))) is { } text && YearMonth.HasYear(text))
        {
            return YearMonth.Parse(text).Year;
        }

        return (int?)Row.Read(new WholeNumberAttribute(), nameof(SolarActivity.Year));
    }

    private void WarnOfReversedHours()
    {
        bool isFalling = UtcHour is { Length: > 2 and < 24 } hours && hours.Index().All(hour => hour.Item == hours[0] - hour.Index);
        if (isFalling)
        {
            WarnOnce(
                "ReversedHours",
                $"{UtcHour![0]}..{UtcHour[^1]} counts down through {UtcHour.Length} hours. To pass midnight, write '{UtcHour[0]:00}-{UtcHour[^1]:00}'.");
        }
    }
}
