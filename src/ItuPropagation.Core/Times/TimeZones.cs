using System.Globalization;
using System.Text.RegularExpressions;
using ItuPropagation.Quantities;

namespace ItuPropagation.Times;

/// <summary>Finds a time zone by its IANA or Windows name, or by its offset.</summary>
internal static partial class TimeZones
{
    private const int WidestOffsetHours = 14;

    public static TimeZoneInfo Find(string name) => TryFind(name) ?? throw new PropagationException(
        "UnknownTimeZone",
        $"'{name}' is not a known time zone. Write it like Africa/Nairobi, 'Eastern Standard Time', UTC+3 or Local. "
        + "Get-RadioPlace gives a town's.");

    public static TimeZoneInfo? TryFind(string name)
    {
        string plain = NumberText.Normalize(name);
        if (plain.ToUpperInvariant() is "Z" or "UT" or "UTC" or "GMT")
        {
            return TimeZoneInfo.Utc;
        }

        if (NameText.Same(plain, "Local"))
        {
            return TimeZoneInfo.Local;
        }

        if (Offset().Match(plain) is { Success: true } offset)
        {
            return OfOffset(offset);
        }

        if (TimeZoneInfo.TryFindSystemTimeZoneById(plain, out TimeZoneInfo? zone))
        {
            return zone;
        }

        return TimeZoneInfo.GetSystemTimeZones().FirstOrDefault(known => NameText.Same(known.Id, plain));
    }

    private static TimeZoneInfo? OfOffset(Match match)
    {
        int hours = int.Parse(match.Groups["hours"].ValueSpan, CultureInfo.InvariantCulture);
        int minutes = match.Groups["minutes"].Success ? int.Parse(match.Groups["minutes"].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var size = new TimeSpan(hours, minutes, 0);
        if (size.TotalHours > WidestOffsetHours)
        {
            return null;
        }

        string sign = match.Groups["sign"].Value;
        string id = InvariantText.Of($"UTC{sign}{hours:00}:{minutes:00}");
        return TimeZoneInfo.CreateCustomTimeZone(id, sign == "-" ? -size : size, id, id);
    }

    [GeneratedRegex(
        "^(?:UTC|GMT)? ?(?<sign>[-+])(?<hours>[0-9]{1,2})(?::?(?<minutes>[0-5][0-9]))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Offset();
}
