using ItuPropagation.Geodesy;
using ItuPropagation.IO.Solar;
using ItuPropagation.LfMf;
using ItuPropagation.Quantities;
using ItuPropagation.Solar;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>The parameters that place a sky wave in space and time.</summary>
internal interface INightParameters : ITimeParameters
{
    Position? From { get; }

    Position? To { get; }

    double? GeomagneticLatitude { get; }

    string? SkywaveRegion { get; }

    double? SunspotNumber { get; }

    double? SkywaveGain { get; }

    string? Date { get; }

    double[]? UtcHour { get; }

    double[]? HoursAfterSunset { get; }
}

/// <summary>Reads those parameters. A result carries both of two alternatives, and then the one that the other follows from counts.</summary>
internal sealed class NightArguments(INightParameters given, Predicate<string> isTyped, WarningSink warn)
{
    private SunspotLookup? sunspots;

    /// <summary>Completes a link that has its station and default time, once for each time that is asked for.</summary>
    public IEnumerable<NightLink> Links(NightLink station, Row row, GivenTimes givenTimes, List<GivenTime> times)
    {
        NightLink link = station with
        {
            From = given.From,
            AzimuthDeg = given.From is null && !isTyped("Azimuth") && given.GeomagneticLatitude is not null ? null : station.AzimuthDeg,
            GeomagneticLatitudeDeg = given.GeomagneticLatitude ?? NightLink.DefaultLatitudeDeg,
            Region = given.SkywaveRegion is null ? null : NightMethod.Regions[given.SkywaveRegion],
            SunspotNumber = given.SunspotNumber,
            SunspotSource = given.SunspotNumber is null ? null : givenTimes.SunspotSource(isTyped(nameof(given.SunspotNumber))),
            SkywaveGainDb = given.SkywaveGain ?? 0,
            Date = given.Date is null ? null : CalendarParser.Date(given.Date),
        };
        if (given.To is { } to)
        {
            link = link.Between(given.From ?? throw new PropagationException("MissingFrom", "-To needs the transmitter's position, -From."), to);
        }

        // Date and UtcHour say it all, and without a place a piped time can only be handed on.
        bool hasOwnTime = given.Date is not null && (given.UtcHour is not null || isTyped(nameof(given.Date)) || row.Has("Method"));
        bool goesByTime = givenTimes.AreTyped || (!hasOwnTime && given.From is not null && times.Exists(time => time.Kind == TimeKind.Instant));
        if (!goesByTime)
        {
            return OnItsDate(InMidMonth(link, row));
        }

        bool followsDate = link.SunspotNumber is null || (givenTimes.DisplaceSunspots && !isTyped(nameof(given.SunspotNumber)));
        return times.SelectMany(time => At(link, time, givenTimes)).Select(dated => followsDate ? WithSunspots(dated) : dated);
    }

    private static bool IsWholeHour(double hour) => double.IsInteger(hour) && hour is >= 0 and <= 24;

    private static NightLink At(NightLink link, DateTime utc) =>
        link with { Date = DateOnly.FromDateTime(utc), UtcHour = utc.TimeOfDay.TotalHours };

    /// <summary>A piped result may have an hour of a month, as noise has, where the sunset needs a day.</summary>
    private NightLink InMidMonth(NightLink link, Row row)
    {
        bool lacksDay = link is { From: not null, Date: null } && given.UtcHour is not null;
        if (!lacksDay || row.Read(new MonthListAttribute(), "Month") is not (int[] and [var month]))
        {
            return link;
        }

        warn("MidMonth", "The piped object has a month but no date, so the sunset is that of the 15th.");
        return link with { Date = DateOnly.FromDateTime(Period.TypicalDay(month)) };
    }

    private IEnumerable<NightLink> OnItsDate(NightLink link)
    {
        if (given.UtcHour is { } utcHours)
        {
            return utcHours.Select(hour => link with { UtcHour = hour == 24 ? 0 : hour });
        }

        if (given.HoursAfterSunset is { } sinceSunset)
        {
            return sinceSunset.Select(hours => link with { HoursAfterSunset = hours });
        }

        return link.Date is null ? [link] : Period.WholeDay.Select(hour => link with { UtcHour = hour });
    }

    /// <summary>An instant keeps its minutes, since the loss at dusk changes by several decibels in an hour.</summary>
    private IEnumerable<NightLink> At(NightLink link, GivenTime time, GivenTimes givenTimes)
    {
        string? typedHours = Array.Find([nameof(given.UtcHour), nameof(given.HoursAfterSunset)], isTyped);
        if (time.HasClock && typedHours is not null && givenTimes.AreTyped)
        {
            throw ParameterRules.Conflict("Time with an hour", typedHours);
        }

        if (time.HasClock && typedHours is null)
        {
            DateTime date = link.Date?.ToDateTime(TimeOnly.MinValue) ?? givenTimes.Today.Clock;
            return [At(link, (time.HasDate ? time : time.On(date)).Utc)];
        }

        if (time.Kind == TimeKind.Month)
        {
            throw new PropagationException("InvalidDate", "The sunset needs a day. Write the date like 2026-12-21.");
        }

        if (typedHours is null && given.UtcHour is null)
        {
            return time.HoursOfDay().Select(hour => At(link, hour));
        }

        if (time.Kind == TimeKind.Day && given.UtcHour is { } hours && Array.TrueForAll(hours, IsWholeHour))
        {
            return time.HoursOfDay(hours.Select(hour => (int)hour % 24)).Select(hour => At(link, hour));
        }

        return OnItsDate(link with { Date = DateOnly.FromDateTime(time.HasClock ? time.Utc : time.Clock) });
    }

    private NightLink WithSunspots(NightLink link)
    {
        // Such a method takes no account of them.
        if (link.Method.IsBare)
        {
            return link;
        }

        DateOnly date = link.Date!.Value;
        SolarActivity activity = (sunspots ??= new SunspotLookup()).For(YearMonth.Of(date.Year, date.Month), warn);
        return link with { SunspotNumber = activity.SunspotNumber, SunspotSource = activity.SunspotSource };
    }
}
