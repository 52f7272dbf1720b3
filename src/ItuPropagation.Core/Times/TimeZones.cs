using System.Globalization;
using System.Text.RegularExpressions;
using ItuPropagation.Places;
using ItuPropagation.Quantities;

namespace ItuPropagation.Times;

/// <summary>Finds a time zone by its IANA or Windows name, by its offset, or by a town in it.</summary>
internal static partial class TimeZones
{
    private const int WidestOffsetHours = 14;
    private const int LongestAbbreviation = 4;
    private const int CityPeople = 100_000;

    public static TimeZoneInfo Find(string name) => TryFind(name) ?? throw new PropagationException(
        "UnknownTimeZone",
        $"'{name}' is not a known time zone. Write it like Africa/Nairobi, 'Eastern Standard Time', UTC+3 or Local. "
        + "A town with its country serves too.");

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

        return OfName(plain) ?? OfTown(plain);
    }

    private static TimeZoneInfo? OfName(string name)
    {
        if (OperatingSystem.IsWindows() && ZoneNames.FindByIanaName(name) is { } translated)
        {
            return translated;
        }

        if (TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone))
        {
            return zone;
        }

        TimeZoneInfo? spelledOtherwise = TimeZoneInfo.GetSystemTimeZones().FirstOrDefault(known => NameText.Same(known.Id, name));
        return spelledOtherwise ?? ZoneNames.FindByWindowsName(name);
    }

    /// <summary>A small town needs its country, since Pacific and Central are small towns too.</summary>
    private static TimeZoneInfo? OfTown(string text)
    {
        PlaceQuery query = PlaceQuery.Parse(PlaceLabel.Short(text));
        if (query.Choice() is not { } town)
        {
            return null;
        }

        bool isAbbreviation = text.Length <= LongestAbbreviation && text.All(char.IsUpper);
        bool isPlainlyMeant = query.AreaNames.Length > 0 || (town.Population >= CityPeople && !isAbbreviation);
        if (!isPlainlyMeant)
        {
            return null;
        }

        return OfName(town.Territory.TimeZone);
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
