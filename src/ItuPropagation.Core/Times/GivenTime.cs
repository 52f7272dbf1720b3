using System.Globalization;
using System.Text.RegularExpressions;
using ItuPropagation.Quantities;

namespace ItuPropagation.Times;

/// <summary>How much a given time says.</summary>
internal enum TimeKind
{
    Instant,
    Day,
    Month,
    TimeOfDay,
}

/// <summary>A time as a person gives it.</summary>
/// <param name="Kind">Which parts of the clock's reading were given.</param>
/// <param name="Clock">The date and time as written.</param>
/// <param name="Zone">The zone in which they are written.</param>
internal readonly partial record struct GivenTime(TimeKind Kind, DateTime Clock, TimeZoneInfo Zone)
{
    private const int FirstYear = 1700, LastYear = 2200, MostDays = 36_600;

    public bool HasDate => Kind != TimeKind.TimeOfDay;

    public bool HasClock => Kind is TimeKind.Instant or TimeKind.TimeOfDay;

    /// <summary>The instant. Of a time that the clocks pass twice, it is the second.</summary>
    public DateTime Utc => TimeZoneInfo.ConvertTimeToUtc(Checked().Clock, Zone);

    /// <summary>The whole hour UTC that is nearest to the instant.</summary>
    public DateTime NearestHourUtc => HourBefore(Utc.AddMinutes(30));

    public static GivenTime Today(TimeZoneInfo zone) =>
        new(TimeKind.Day, Plain(TimeZoneInfo.ConvertTimeFromUtc(DateTime.UtcNow, zone).Date), zone);

    /// <summary>One time, or the days of a range such as 2026-07-01..2026-07-07.</summary>
    public static IEnumerable<GivenTime> ParseRange(string text, TimeZoneInfo zone)
    {
        if (text.Split("..") is not [var firstText, var lastText])
        {
            return [Parse(text, zone)];
        }

        GivenTime first = Parse(firstText, zone);
        GivenTime last = Parse(lastText, zone);
        int days = (last.Clock - first.Clock).Days + 1;
        if (first.Kind != TimeKind.Day || last.Kind != TimeKind.Day || days is < 1 or > MostDays)
        {
            throw new PropagationException(
                "InvalidRange", $"The range '{text}' must run from one date to a later one, as in 2026-07-01..2026-07-07.");
        }

        return Enumerable.Range(0, days).Select(day => first with { Clock = first.Clock.AddDays(day) });
    }

    public static GivenTime Parse(string text, TimeZoneInfo zone) => TryParse(text, zone) ?? throw NotATime(text);

    private static PropagationException NotATime(string text)
    {
        bool meansTonight = text.Contains("night", StringComparison.OrdinalIgnoreCase);
        string remedy = meansTonight
            ? "For tonight, give an hour and its zone: -Time 21:00 -TimeZone Local."
            : "Write it like '2026-07-01 20:00', 2026-07-01, 20:00, now or today.";
        return new PropagationException("InvalidTime", $"'{text}' is not a time. {remedy}");
    }

    /// <summary>Null for text that is not written like a time. One that is, but is not in the calendar, is an error.</summary>
    public static GivenTime? TryParse(string text, TimeZoneInfo zone)
    {
        string plain = NumberText.Normalize(text);
        if (NameText.Same(plain, "now"))
        {
            return new GivenTime(TimeKind.Instant, Plain(DateTime.UtcNow), TimeZoneInfo.Utc);
        }

        if (NameText.Same(plain, "today"))
        {
            return Today(zone);
        }

        if (NameText.Same(plain, "tomorrow"))
        {
            return new GivenTime(TimeKind.Day, Today(zone).Clock.AddDays(1), zone);
        }

        if (UnixSeconds().IsMatch(plain))
        {
            long seconds = long.Parse(plain, CultureInfo.InvariantCulture);
            return new GivenTime(TimeKind.Instant, Plain(DateTime.UnixEpoch.AddSeconds(seconds)), TimeZoneInfo.Utc);
        }

        Match match = Written().Match(plain);
        return match.Success && plain.Length > 0 ? FromParts(match, text, zone) : null;
    }

    /// <summary>Refuses an instant that the clocks skip.</summary>
    public GivenTime Checked()
    {
        if (Kind == TimeKind.Instant && Zone.IsInvalidTime(Clock))
        {
            throw new PropagationException("InvalidTime", $"There is no {Clock:yyyy-MM-dd HH:mm} in {Zone.Id}, since the clocks go forward.");
        }

        return this;
    }

    /// <summary>This time of day on a date.</summary>
    public GivenTime On(DateTime date) => new(TimeKind.Instant, Plain(date.Date) + (Clock - default(DateTime)), Zone);

    /// <summary>Its day in UTC.</summary>
    public GivenTime WithoutClock() => new(TimeKind.Day, Plain(Utc.Date), TimeZoneInfo.Utc);

    /// <summary>The nearest hour UTC, on no date.</summary>
    public GivenTime WithoutDate() => new(TimeKind.TimeOfDay, default(DateTime).AddHours(NearestHourUtc.Hour), TimeZoneInfo.Utc);

    /// <summary>The whole hours UTC of this day: 23 or 25 where the clocks change.</summary>
    public List<DateTime> HoursOfDay()
    {
        const int WidestOffsetHours = 15;
        var hours = new List<DateTime>();
        DateTime midnight = DateTime.SpecifyKind(Clock.Date, DateTimeKind.Utc);
        for (int hour = -WidestOffsetHours; hour < 24 + WidestOffsetHours; hour++)
        {
            DateTime instant = midnight.AddHours(hour);
            if (TimeZoneInfo.ConvertTimeFromUtc(instant, Zone).Date == Clock.Date)
            {
                hours.Add(instant);
            }
        }

        return hours;
    }

    /// <summary>These hours UTC of this day. An hour that follows on from the last may run into the next day.</summary>
    public List<DateTime> HoursOfDay(IEnumerable<int> utcHours)
    {
        DateTime start = HoursOfDay()[0];
        var hours = new List<DateTime>();
        foreach (int utcHour in utcHours)
        {
            bool followsOn = hours.Count > 0 && hours[^1].AddHours(1).Hour == utcHour;
            bool isWholeDayDone = hours.Count % 24 == 0;
            hours.Add(followsOn && !isWholeDayDone ? hours[^1].AddHours(1) : start.AddHours((utcHour - start.Hour + 24) % 24));
        }

        return hours;
    }

    private static DateTime Plain(DateTime time) => DateTime.SpecifyKind(time, DateTimeKind.Unspecified);

    private static DateTime HourBefore(DateTime time) => time.Date.AddHours(time.Hour);

    private static int Part(Match match, string name, int absent = 0) =>
        match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : absent;

    private static GivenTime FromParts(Match match, string text, TimeZoneInfo zone)
    {
        if (match.Groups["zone"].Success)
        {
            zone = TimeZones.Find(match.Groups["zone"].Value);
        }

        if (!match.Groups["year"].Success)
        {
            return new GivenTime(TimeKind.TimeOfDay, default(DateTime) + TimeOfDay(match, text), zone);
        }

        DateTime date = Date(match, text);
        if (match.Groups["hour"].Success)
        {
            return new GivenTime(TimeKind.Instant, date + TimeOfDay(match, text), zone);
        }

        return new GivenTime(match.Groups["day"].Success ? TimeKind.Day : TimeKind.Month, date, zone);
    }

    private static DateTime Date(Match match, string text)
    {
        int year = Part(match, "year");
        int month = Part(match, "month");
        int day = Part(match, "day", absent: 1);
        if (year is < FirstYear or > LastYear || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            throw new PropagationException(
                "InvalidDate", $"'{text}' is not a date in the calendar, from {FirstYear} to {LastYear}. Write it like 2026-07-01.");
        }

        return new DateTime(year, month, day);
    }

    private static TimeSpan TimeOfDay(Match match, string text)
    {
        int hour = Part(match, "hour");
        int minute = Part(match, "minute");
        int second = Part(match, "second");
        Group half = match.Groups["half"];
        bool isOnTheClock = minute < 60 && second <= 60 && (half.Success ? hour is >= 1 and <= 12 : 60 * hour + minute <= 24 * 60);
        if (!isOnTheClock)
        {
            throw new PropagationException("InvalidTime", $"'{text}' is not a time of day. Write it like 18:30.");
        }

        if (half.Success)
        {
            hour = hour % 12 + (half.Value is "p" or "P" ? 12 : 0);
        }

        return new TimeSpan(hour, minute, second);
    }

    /// <summary>Seconds since 1970, from 2001 to 2065.</summary>
    [GeneratedRegex("^[12][0-9]{9}$")]
    private static partial Regex UnixSeconds();

    /// <summary>A date with the year first, a time of day with any offset, or both.</summary>
    [GeneratedRegex(
        """
        ^(
            (?<year>[0-9]{4})[-/](?<month>[0-9]{1,2})$
          | (   (?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})
              | (?<year>(19|20)[0-9]{2})(?<month>[01][0-9])(?<day>[0-3][0-9])
            )($|T|\ +)
        )?
        (
            (   (?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:(?<second>[0-9]{2})([.,][0-9]+)?)?(\ *(?<half>[ap])m)?
              | (?<hour>[01]?[0-9]|2[0-4])(?<minute>[0-5][0-9])
              | (?<hour>[01][0-9]|2[0-3])(?<minute>[0-5][0-9])(?<second>[0-5][0-9])
            )
            \ *(?<zone>Z|UTC?|GMT|(UTC|GMT)?[-+][0-9]{1,2}(:?[0-9]{2})?)?
        )?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Written();
}
