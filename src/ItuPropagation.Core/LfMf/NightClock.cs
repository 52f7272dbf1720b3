using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.LfMf;

/// <summary>How far the night has gone on a path, and the hourly loss L_t that follows.</summary>
internal static class NightClock
{
    /// <summary>A date and a time of day as ISO text; null unless both are known.</summary>
    public static string? TimeUtc(string? date, double? utcHour)
    {
        if (date is null || utcHour is not { } hour)
        {
            return null;
        }

        return Period.Iso(CalendarParser.Date(date).ToDateTime(TimeOnly.MinValue).AddSeconds(Math.Round(3600 * hour)));
    }

    /// <summary>The time since the path's last sunset, and the loss. By day the loss is null, and so is a time that was not given.</summary>
    public static (double? HoursAfterSunset, double? LossDb) Read(NightLink link, NightPath path)
    {
        NightHours rule = link.Method.Hours;
        if (link.Date is not { } date)
        {
            return (link.HoursAfterSunset, rule.DuskLossDb(link.HoursAfterSunset, link.FrequencyMHz));
        }

        var sun = new Sun(date.DayOfYear, 12);
        (double SunsetUtc, double Hours)[] nights = Array.ConvertAll(rule.ControlPoints(path), point => NightAt(sun, point, date));
        double lastSunsetUtc = nights.Max(night => nights[0].SunsetUtc + Numeric.Mod(night.SunsetUtc - nights[0].SunsetUtc + 12, 24) - 12);
        double sinceLast = link.UtcHour is { } utcHour
            ? Numeric.Mod(utcHour - lastSunsetUtc - rule.DuskStart, 24) + rule.DuskStart
            : link.HoursAfterSunset;
        double lossDb = 0;
        foreach ((double sunsetUtc, double nightHours) in nights)
        {
            double sinceSunset = sinceLast + Math.Abs(Math.IEEERemainder(lastSunsetUtc - sunsetUtc, 24)), sinceSunrise = sinceSunset - nightHours;
            if (sinceSunrise > NightHours.DawnEnd)
            {
                return (link.UtcHour is null ? sinceLast : null, null);
            }

            // In a short night dusk and dawn overlap. Taking the larger loss is our choice.
            lossDb = Math.Max(lossDb, rule.DuskLossDb(Math.Round(sinceSunset, 9), link.FrequencyMHz));
            lossDb = Math.Max(lossDb, rule.DawnLossDb(sinceSunrise, link.FrequencyMHz));
        }

        return (sinceLast, lossDb);
    }

    /// <summary>Whether <see cref="Read"/> has an answer: with a date it has none in polar day or night.</summary>
    public static bool CanRead(NightLink link, NightPath path) =>
        link.Date is not { } date
        || Array.TrueForAll(link.Method.Hours.ControlPoints(path), point => new Sun(date.DayOfYear, 12).RiseAndSet(point) is not null);

    private static (double SunsetUtc, double Hours) NightAt(Sun sun, Direction point, DateOnly date) => sun.RiseAndSet(point) is var (riseUtc, setUtc)
        ? (setUtc, Numeric.Mod(riseUtc - setUtc, 24))
        : throw new PropagationException(
            "NoSunset",
            $"On {date:yyyy-MM-dd} the Sun does not both rise and set at latitude {point.LatitudeDeg:0.#}, so the hourly loss is unknown. Leave out -Date for the field of a full night.");
}
