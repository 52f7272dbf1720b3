using System.Globalization;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>What the results of one piped object take along. A cmdlet that gathers its input keeps one for each object.</summary>
internal sealed class Companions(Row row, CarriedColumns? carried, TimeZoneInfo? zone)
{
    private (Type? Type, List<CarriedCell> Cells) last;

    /// <summary>The zone in which results show their time, if one was given.</summary>
    public TimeZoneInfo? Zone => zone;

    public List<CarriedCell> For(Type result)
    {
        if (last.Type != result)
        {
            last = (result, carried?.For(row, result) ?? []);
        }

        return last.Cells;
    }

    public object AddTo(object result)
    {
        if (carried is null && zone is null)
        {
            return result;
        }

        List<CarriedCell> cells = For(result.GetType());
        if (zone is not null)
        {
            cells = WithLocalTime(cells, result, zone);
        }

        PSObject? extended = null;
        foreach (CarriedCell cell in cells)
        {
            if (cell.Namesake?.GetValue(result) is null)
            {
                (extended ??= new PSObject(result)).Properties.Add(new PSNoteProperty(cell.Name, cell.Value), preValidated: true);
            }
        }

        return extended ?? result;
    }

    private static object? Property(object result, string name) =>
        Array.Find(ModuleTypes.PropertiesOf(result.GetType()), property => property.Name == name)?.GetValue(result);

    private static List<CarriedCell> WithLocalTime(List<CarriedCell> cells, object result, TimeZoneInfo zone)
    {
        static bool IsLocal(string name) =>
            name.Equals("TimeZone", StringComparison.OrdinalIgnoreCase) || name.Equals("LocalTime", StringComparison.OrdinalIgnoreCase);

        cells = cells.FindAll(cell => !IsLocal(cell.Name));
        if (LocalTime(result, zone) is { } time)
        {
            cells.Add(new CarriedCell("LocalTime", time));
        }

        cells.Add(new CarriedCell("TimeZone", zone.Id));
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
