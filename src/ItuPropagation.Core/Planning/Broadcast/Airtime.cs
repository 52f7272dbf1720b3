using System.Globalization;

namespace ItuPropagation.Planning;

/// <summary>When something is on the air: the same minutes of each week, from a first to a last date.</summary>
internal sealed record Airtime(WeeklyTime Week, DateOnly First, DateOnly Last)
{
    public static string Iso(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>Two share time if their dates meet and they have a minute of the week in common.</summary>
    public Airtime? SharedWith(Airtime other) => First <= other.Last && other.First <= Last && Week.SharedWith(other.Week) is { } week
        ? new Airtime(week, First > other.First ? First : other.First, Last < other.Last ? Last : other.Last)
        : null;

    /// <summary>Whether any of the dates lies in a month.</summary>
    public bool Touches(int month) => (month - First.Month + 12) % 12 <= 12 * (Last.Year - First.Year) + Last.Month - First.Month;

    /// <summary>How many of the dates lie in a month.</summary>
    public int DaysIn(int month)
    {
        int days = 0;
        for (int year = First.Year; year <= Last.Year; year++)
        {
            int first = new DateOnly(year, month, 1).DayNumber;
            int last = first + DateTime.DaysInMonth(year, month) - 1;
            days += Math.Max(0, Math.Min(last, Last.DayNumber) - Math.Max(first, First.DayNumber) + 1);
        }

        return days;
    }
}
