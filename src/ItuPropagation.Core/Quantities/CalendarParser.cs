using System.Globalization;

namespace ItuPropagation.Quantities;

/// <summary>Reads months, hours and dates. Dates are ISO only, since 03/04/2026 is March or April by country.</summary>
internal static class CalendarParser
{
    private static readonly string[] DateForms = ["yyyy-M-d", "yyyy-M", "yyyy/M/d", "yyyy-M-d'T'H:mm:ss.FFFFFFFK", "yyyy-M-d H:mm:ss", "yyyy-M-d H:mm"];

    /// <summary>A month's number from itself, its English name or three or more letters of that, or an ISO date.</summary>
    public static double Month(string text)
    {
        string plain = NumberText.Normalize(text).TrimEnd('.');
        if (plain.Length >= 3 && char.IsAsciiLetter(plain[0]))
        {
            int index = Array.FindIndex(
                DateTimeFormatInfo.InvariantInfo.MonthNames, name => name.StartsWith(plain, StringComparison.OrdinalIgnoreCase));
            return index >= 0 ? index + 1 : throw NotAMonth(text);
        }

        return NumberText.TryParsePlain(plain.Replace(',', '.'), out double number) ? number
            : TryDate(plain, out DateOnly date) ? date.Month
            : throw NotAMonth(text);
    }

    /// <summary>Hours from a number, or from a time of day such as <c>18:30</c> or <c>1830</c>.</summary>
    public static double Hour(string text)
    {
        string plain = NumberText.Normalize(text).TrimEnd('Z', 'z');
        if (IsHhmm(plain))
        {
            plain = plain.Insert(plain.Length - 2, ":");
        }

        if (!plain.Contains(':', StringComparison.Ordinal))
        {
            return QuantityParser.Parse(plain, Unit.Hours);
        }

        if (plain is "24:00" or "24:00:00")
        {
            return 24;
        }

        if (!TimeSpan.TryParseExact(plain, [@"h\:mm", @"h\:mm\:ss"], CultureInfo.InvariantCulture, out TimeSpan time))
        {
            throw new PropagationException("InvalidTime", $"'{text}' is not a time of day. Write 18 or 18:00, in UTC.");
        }

        return time.TotalHours;
    }

    /// <summary>Whether a text is a time in three or four digits, as logs and schedules have it.</summary>
    public static bool IsHhmm(string text) => text.Length is 3 or 4
        && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int clock)
        && (text.Length == 4 || clock >= 100)
        && clock <= 2400
        && clock % 100 < 60;

    /// <summary>The whole hours of a span such as <c>22-02</c>, which may pass midnight; null if the text is no span.</summary>
    public static double[]? HourSpan(string text)
    {
        if (NumberText.Normalize(text).Split('-') is not [[>= '0' and <= '9', ..] firstText, [_, ..] lastText] || firstText.EndsWith('e'))
        {
            return null;
        }

        int first = NearestHour(Hour(firstText));
        int last = NearestHour(Hour(lastText));
        int count = last - first == 24 ? 24 : (last - first + 24) % 24 + 1;
        return [.. Enumerable.Range(first, count).Select(hour => (double)(hour % 24))];
    }

    /// <summary>The nearest whole hour, 0 to 24. Half past counts as the next.</summary>
    public static int NearestHour(double hour, string name = "UtcHour") =>
        (int)Math.Round(Check.InRange(hour, 0, 24, name, "h"), MidpointRounding.AwayFromZero);

    public static DateOnly Date(string text) => TryDate(NumberText.Normalize(text), out DateOnly date)
        ? date
        : throw new PropagationException("InvalidDate", $"'{text}' is not an ISO date. Write it like 2026-03-21.");

    private static bool TryDate(string text, out DateOnly date)
    {
        bool read = DateTimeOffset.TryParseExact(text, DateForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time);
        date = DateOnly.FromDateTime(time.DateTime);
        return read;
    }

    private static PropagationException NotAMonth(string text) =>
        new("InvalidMonth", $"'{text}' is not a month. Write 1 to 12, a name such as Mar, or an ISO date such as 2026-03.");
}
