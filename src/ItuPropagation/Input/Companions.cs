using System.Globalization;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>What the results of one piped object take along. A cmdlet that gathers its input keeps one for each object.</summary>
internal sealed class Companions(Row row, CarriedColumns? carried, TimeZoneInfo? zone)
{
    private (Type? Type, List<(string Name, object? Value)> Cells) last;

    /// <summary>The zone in which results show their time, if one was given.</summary>
    public TimeZoneInfo? Zone => zone;

    public List<(string Name, object? Value)> For(Type result)
    {
        if (last.Type != result)
        {
            last = (result, carried?.For(row, result) ?? []);
        }

        return last.Cells;
    }

    public object AddTo(object result)
    {
        List<(string Name, object? Value)> cells = carried is null ? [] : For(result.GetType());
        if (zone is not null)
        {
            cells = WithLocalTime(cells, result, zone);
        }

        if (cells.Count == 0)
        {
            return result;
        }

        var extended = new PSObject(result);
        foreach ((string name, object? value) in cells)
        {
            extended.Properties.Add(new PSNoteProperty(name, value), preValidated: true);
        }

        return extended;
    }

    private static object? Property(object result, string name) =>
        Array.Find(ModuleTypes.PropertiesOf(result.GetType()), property => property.Name == name)?.GetValue(result);

    private static List<(string Name, object? Value)> WithLocalTime(List<(string Name, object? Value)> cells, object result, TimeZoneInfo zone)
    {
        static bool IsLocal(string name) =>
            name.Equals("TimeZone", StringComparison.OrdinalIgnoreCase) || name.Equals("LocalTime", StringComparison.OrdinalIgnoreCase);

        cells = cells.FindAll(cell => !IsLocal(cell.Name));
        if (LocalTime(result, zone) is { } time)
        {
            cells.Add(("LocalTime", time));
        }

        cells.Add(("TimeZone", zone.Id));
        return cells;
    }

    /// <summary>The date and time in the zone; for a month with no date, the time of day in the middle of that month this year.</summary>
    private static string? LocalTime(object result, TimeZoneInfo zone)
    {
        if (Property(result, "TimeUtc") is string timeUtc)
        {
            DateTime instant = DateTime.Parse(timeUtc, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);
            return TimeZoneInfo.ConvertTimeFromUtc(instant, zone).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        }

        if (Property(result, "Month") is not int month || Property(result, "UtcHour") is not int utcHour)
        {
            return null;
        }

        DateTime typical = Period.TypicalDay(month).AddHours(utcHour);
        return TimeZoneInfo.ConvertTimeFromUtc(typical, zone).ToString("HH:mm", CultureInfo.InvariantCulture);
    }
}
