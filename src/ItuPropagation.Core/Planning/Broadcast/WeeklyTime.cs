namespace ItuPropagation.Planning;

/// <summary>A set of minutes of the week, counted from 0000 UTC on Sunday.</summary>
internal sealed class WeeklyTime
{
    public const int MinutesPerDay = 1440, MinutesPerWeek = 7 * MinutesPerDay;

    /// <param name="spans">Each ends before its <c>End</c>. They may touch or overlap.</param>
    public WeeklyTime(IEnumerable<(int Start, int End)> spans)
    {
        var joined = new List<(int Start, int End)>();
        foreach ((int start, int end) in spans.Where(span => span.Start < span.End).Order())
        {
            if (joined.Count > 0 && start <= joined[^1].End)
            {
                joined[^1] = (joined[^1].Start, Math.Max(joined[^1].End, end));
            }
            else
            {
                joined.Add((start, end));
            }
        }

        Spans = [.. joined];
    }

    public (int Start, int End)[] Spans { get; }

    public bool IsEmpty => Spans.Length == 0;

    public int Minutes => Spans.Sum(span => span.End - span.Start);

    /// <summary>The days on which any of it falls, 1 being Sunday.</summary>
    public string Days => string.Concat(ByDay().Select(part => (char)('1' + part.Start / MinutesPerDay)).Distinct());

    /// <summary>The times of day, as in <c>00:00-01:00; 21:00-24:00</c>.</summary>
    public string TimesOfDay => string.Join("; ", new WeeklyTime(ByDay().Select(part => (part.Start % MinutesPerDay, (part.End - 1) % MinutesPerDay + 1))).Spans
        .Select(span => $"{Clock(span.Start)}-{Clock(span.End)}"));

    /// <summary>The minutes that each hour's prediction stands for.</summary>
    public int[] MinutesByHour => field ??= CountByHour();

    /// <summary>The hours whose predictions it needs.</summary>
    public int[] UtcHours => field ??= [.. Enumerable.Range(0, 24).Where(utcHour => MinutesByHour[utcHour] > 0)];

    /// <summary>The same hours, as one bit each.</summary>
    public int HourBits => field != 0 ? field : field = UtcHours.Sum(utcHour => 1 << utcHour);

    /// <summary>A transmission that crosses midnight belongs to the day on which it starts.</summary>
    public static WeeklyTime Daily(int startMinute, int stopMinute, string days) => new(
        from day in days
        let start = (day - '1') * MinutesPerDay + startMinute
        let end = start + stopMinute - startMinute + (stopMinute <= startMinute ? MinutesPerDay : 0)
        from span in ((int, int)[])[(start, Math.Min(end, MinutesPerWeek)), (0, end - MinutesPerWeek)]
        select span);

    public static WeeklyTime OfHours(IEnumerable<int> utcHours) => new(utcHours.SelectMany(utcHour => Daily(60 * utcHour, 60 * utcHour + 60, "1234567").Spans));

    public static string Clock(int minuteOfDay) => InvariantText.Of($"{minuteOfDay / 60:00}:{minuteOfDay % 60:00}");

    /// <summary>Predictions are for the full hour, and a minute takes the nearest.</summary>
    public static int HourOf(int minute) => (minute + 30) / 60 % 24;

    /// <summary>The first minute after this one that takes another hour's prediction.</summary>
    public static int NextHalfHour(int minute) => (minute + 30) / 60 * 60 + 30;

    public bool Contains(int minute) => Array.Exists(Spans, span => span.Start <= minute && minute < span.End);

    /// <summary>The minutes that are in both, or null if there are none.</summary>
    public WeeklyTime? SharedWith(WeeklyTime other)
    {
        List<(int, int)>? shared = null;
        for (int i = 0, j = 0; i < Spans.Length && j < other.Spans.Length;)
        {
            (int start, int end) = (Math.Max(Spans[i].Start, other.Spans[j].Start), Math.Min(Spans[i].End, other.Spans[j].End));
            if (start < end)
            {
                (shared ??= []).Add((start, end));
            }

            (i, j) = Spans[i].End == end ? (i + 1, j) : (i, j + 1);
        }

        return shared is null ? null : new WeeklyTime(shared);
    }

    private IEnumerable<(int Start, int End)> ByDay() =>
        from span in Spans
        from day in Enumerable.Range(span.Start / MinutesPerDay, (span.End - 1) / MinutesPerDay - span.Start / MinutesPerDay + 1)
        select (Math.Max(span.Start, day * MinutesPerDay), Math.Min(span.End, (day + 1) * MinutesPerDay));

    private int[] CountByHour()
    {
        int[] minutes = new int[24];
        foreach ((int start, int end) in Spans)
        {
            for (int minute = start; minute < end; minute = NextHalfHour(minute))
            {
                minutes[HourOf(minute)] += Math.Min(end, NextHalfHour(minute)) - minute;
            }
        }

        return minutes;
    }
}
