using System.Globalization;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>For an <c>int[]?</c> parameter: months by number, name or ISO date.</summary>
internal sealed class MonthListAttribute : ArgumentAttribute
{
    protected override object Convert(object value) =>
        Array.ConvertAll(Numbers(value, CalendarParser.Month), month => Check.InRange(QuantityParser.Whole(month), 1, 12, "Month"));
}

/// <summary>For a <c>double[]?</c> parameter: times of day, as hours with a fraction, as 21:30 or 2130, or as a span such as 22-02.</summary>
internal class TimeListAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => Hours(value);

    protected static double[] Hours(object value)
    {
        if (value is int whole and >= 0 and <= 24)
        {
            return [whole];
        }

        IEnumerable<string> texts = Items(value).SelectMany(item => ListParser.Items(ClockText(item)));
        return Numbers(texts.SelectMany(HoursOrText).ToArray(), CalendarParser.Hour);
    }

    private static IEnumerable<object> HoursOrText(string text) => CalendarParser.HourSpan(text)?.Cast<object>() ?? [text];

    private static string ClockText(object item) => item is TimeOnly time ? time.ToString("HH:mm:ss", CultureInfo.InvariantCulture) : Text(item);
}

/// <summary>For an <c>int[]?</c> parameter: whole hours UTC, with 24 read as 0. A time between the hours counts as the nearest.</summary>
internal sealed class HourListAttribute : TimeListAttribute
{
    public override object? ReadCell(object? cell) => Row.IsBlank(cell) ? null : Nearest(Hours(Unwrap(cell)!));

    /// <summary>A typed 2.5 is more likely a slip than a time.</summary>
    protected override object Convert(object value) => value is double hour and < 100 ? Nearest([QuantityParser.Whole(hour)]) : Nearest(Hours(value));

    private static int[] Nearest(double[] hours) => Array.ConvertAll(hours, hour => CalendarParser.NearestHour(hour) % 24);
}

/// <summary>For a <c>string?</c> parameter: a date, which it passes on as yyyy-MM-dd.</summary>
internal sealed class DateAttribute : ArgumentAttribute
{
    protected override object Convert(object value) => Text(CalendarParser.Date(Text(value)));
}

/// <summary>For a <c>string[]?</c> parameter: dates and times, as text. The cmdlet reads that once it knows the time zone.</summary>
internal sealed class TimesAttribute : ArgumentAttribute
{
    private const string Instant = "yyyy-MM-dd'T'HH:mm:ss";

    /// <summary>A local time keeps its offset.</summary>
    public static string TextOf(DateTime time, bool midnightIsDate)
    {
        bool isDate = midnightIsDate && time.TimeOfDay == TimeSpan.Zero;
        return time.ToString(isDate ? "yyyy-MM-dd" : Instant + "K", CultureInfo.InvariantCulture);
    }

    protected override object Convert(object value)
    {
        object[] items = [.. Items(value)];
        bool areDates = items.OfType<DateTime>().All(time => time.TimeOfDay == TimeSpan.Zero && time.Kind == DateTimeKind.Unspecified);
        return items.SelectMany(item => TextsOf(item, areDates)).ToArray();
    }

    private static string[] TextsOf(object item, bool midnightIsDate) => item switch
    {
        DateTime time => [TextOf(time, midnightIsDate)],
        DateTimeOffset time => [time.ToString(Instant + "zzz", CultureInfo.InvariantCulture)],
        TimeOnly time => [time.ToString("HH:mm:ss", CultureInfo.InvariantCulture)],
        _ => ListParser.Items(Text(item)),
    };
}

/// <summary>For a <c>string?</c> parameter: a time zone's name, or an object from Get-TimeZone.</summary>
internal sealed class TimeZoneAttribute : ArgumentAttribute
{
    public static IEnumerable<string> Names => TimeZoneInfo.GetSystemTimeZones(skipSorting: true)
        .Select(zone => zone.Id)
        .Union(OperatingSystem.IsWindows() ? Times.ZoneNames.Iana : [])
        .Order(StringComparer.Ordinal);

    protected override object Convert(object value) => value is TimeZoneInfo zone ? zone.Id : Text(value).Trim();
}
