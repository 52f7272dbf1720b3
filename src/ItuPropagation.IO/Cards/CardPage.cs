using System.Globalization;

namespace ItuPropagation.IO.Cards;

/// <summary>One month of a card, with its hours in the order of the local day.</summary>
internal sealed class CardPage
{
    private const int MiddleDay = 15;

    private readonly CardMonth month;
    private readonly TimeZoneInfo zone;
    private readonly TimeSpan offset;

    public CardPage(CardMonth month, CardLine[] lines, TimeZoneInfo zone)
    {
        (this.month, Lines, this.zone) = (month, lines, zone);
        offset = OffsetOn(MiddleDay);
        UtcHours = [.. Enumerable.Range(0, NetCard.HoursPerDay).Where(IsInUse).OrderBy(LocalTime)];
    }

    public CardLine[] Lines { get; }

    /// <summary>The hours in which any link is on the air, from local midnight on.</summary>
    public int[] UtcHours { get; }

    /// <summary>Such as "March 2027", or "March" with no year.</summary>
    public string MonthName => InvariantText.Of($"{CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month.Month)} {month.Year}").Trim();

    public string SunspotNumbers => month.SunspotNumbers;

    public bool IsUtc => zone.Id == TimeZoneInfo.Utc.Id;

    /// <summary>Which clock the page goes by, and the days on which that is not the clock on the wall.</summary>
    public string ClockNote
    {
        get
        {
            if (IsUtc)
            {
                return "Times are UTC.";
            }

            string name = zone.Id == OffsetText(offset) ? zone.Id : $"{zone.Id}, {OffsetText(offset)}";
            int[] otherDays = [.. Enumerable.Range(1, DateTime.DaysInMonth(Year, month.Month)).Where(day => OffsetOn(day) != offset)];
            if (otherDays.Length == 0)
            {
                return $"Local time is {name}.";
            }

            string other = OffsetText(OffsetOn(otherDays[0]));
            return InvariantText.Of(
                $"Local time is {name}. On days {otherDays[0]} to {otherDays[^1]} in {Year} the clocks show {other}: go by UTC then.");
        }
    }

    /// <summary>A month with no year takes this year's rules for the clocks.</summary>
    private int Year => month.Year ?? DateTime.UtcNow.Year;

    public TimeOnly LocalTime(int utcHour) => new TimeOnly(utcHour, 0).Add(offset);

    private static string OffsetText(TimeSpan offset) => InvariantText.Of($"UTC{(offset < TimeSpan.Zero ? '-' : '+')}{offset:hh\\:mm}");

    private bool IsInUse(int utcHour) => Array.Exists(Lines, line => line.Cells[utcHour] is not null);

    private TimeSpan OffsetOn(int day) => zone.GetUtcOffset(new DateTime(Year, month.Month, day, 12, 0, 0, DateTimeKind.Unspecified));
}
