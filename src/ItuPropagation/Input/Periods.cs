using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A list of months or hours that was given, and whether it was typed.</summary>
internal readonly record struct GivenList(string Parameter, int[]? Values, bool IsTyped);

/// <summary>
/// Settles the months and hours of one item from its time, month and hour. What is typed wins. Among piped cells a month or an hour
/// wins over a time that disagrees, since scripts edit those.
/// </summary>
internal sealed class Periods(GivenTimes times, GivenList months, GivenList utcHours, WarningSink warn)
{
    public List<Period> Of(List<GivenTime> given)
    {
        if (given.Count == 0)
        {
            return times.AreTyped ? [] : Of(null, months.Values, utcHours.Values);
        }

        List<Settled> settled = given.ConvertAll(time => times.AreTyped ? Typed(time) : Piped(time));

        // A list of instants is one run of hours, so that a planner takes them together.
        if (settled.TrueForAll(one => one.Months is null && one.Time is { HasClock: true }))
        {
            return Period.OfInstants(settled.Select(one => OnADate(one.Time!.Value).Utc), areChosen: true);
        }

        if (settled.TrueForAll(one => one.Time is { Kind: TimeKind.TimeOfDay }))
        {
            return OnMonths([.. settled.Select(one => one.Time!.Value)], settled[0].Months!);
        }

        return [.. settled.SelectMany(one => Of(one.Time, one.Months, one.Hours))];
    }

    private static List<Period> OnMonths(GivenTime[] clocks, int[] months)
    {
        int[] HoursIn(int month) => Array.ConvertAll(clocks, clock => clock.On(Period.TypicalDay(month)).NearestHourUtc.Hour);
        int[] first = HoursIn(months[0]);
        if (Array.TrueForAll(months, month => HoursIn(month).SequenceEqual(first)))
        {
            return [new Period(months, first) { HasChosenHours = true }];
        }

        return [.. months.Select(month => new Period([month], HoursIn(month)) { HasChosenHours = true })];
    }

    private List<Period> Of(GivenTime? given, int[]? monthList, int[]? hours)
    {
        bool areChosen = hours is not null;
        Period OfMonths(int[] chosen) => new(chosen, hours ?? Period.WholeDay) { HasChosenHours = areChosen };
        if (monthList is not null)
        {
            return given is { } clock ? OnMonths([clock], monthList) : [OfMonths(monthList)];
        }

        GivenTime time = given ?? times.Today;
        return time.Kind switch
        {
            TimeKind.Month => [OfMonths([time.Clock.Month]) with { Year = time.Clock.Year }],
            TimeKind.Day => Period.OfInstants(hours is null ? time.HoursOfDay() : time.HoursOfDay(hours), areChosen),
            _ => Period.OfInstants([OnADate(time).Utc], areChosen: true),
        };
    }

    private GivenTime OnADate(GivenTime time) => time.HasDate ? time : time.On(times.Today.Clock);

    private Settled Typed(GivenTime time)
    {
        if (time.HasDate && months.IsTyped)
        {
            throw ParameterRules.Conflict("Time with a date", months.Parameter);
        }

        if (time.HasClock && utcHours.IsTyped)
        {
            throw ParameterRules.Conflict("Time with an hour", utcHours.Parameter);
        }

        return new Settled(time, time.HasDate ? null : months.Values, time.HasClock ? null : utcHours.Values);
    }

    private Settled Piped(GivenTime given)
    {
        GivenTime? time = given;
        int[]? monthList = months.Values;
        int[]? hours = utcHours.Values;
        if (given.HasClock && hours is not null)
        {
            DateTime instant = OnADate(given).NearestHourUtc;
            if (Agrees(utcHours, instant.Hour, OnADate(given).Utc.Hour) && hours[0] == instant.Hour)
            {
                hours = null;
            }
            else
            {
                time = given.HasDate ? given.WithoutClock() : null;
            }
        }

        if (time is { HasDate: true } dated && monthList is not null)
        {
            int utcMonth = given.HasClock ? given.NearestHourUtc.Month : given.Clock.Month;
            if (Agrees(months, utcMonth, given.Clock.Month))
            {
                monthList = null;
            }
            else
            {
                time = dated.HasClock ? dated.WithoutDate() : null;
            }
        }

        return new Settled(time, monthList, hours);
    }

    /// <summary>Whether a list holds just what a time says, read in either of two ways.</summary>
    private bool Agrees(GivenList list, int value, int otherReading)
    {
        bool agrees = list.Values is [var only] && (only == value || only == otherReading);
        if (!agrees && !list.IsTyped)
        {
            warn(
                $"Time and {list.Parameter}",
                $"The piped {times.Source} and {list.Parameter} disagree, and {list.Parameter} is used. Clear it to go by {times.Source}.");
        }

        return agrees;
    }

    /// <summary>What is left of a time, the months and the hours, once they no longer overlap.</summary>
    private sealed record Settled(GivenTime? Time, int[]? Months, int[]? Hours);
}
