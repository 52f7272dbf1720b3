using ItuPropagation.Quantities;
using ItuPropagation.Times;

namespace ItuPropagation.Today;

/// <summary>What went into a daily result. The properties are those of <see cref="Ionosphere.IonosphereResult"/>.</summary>
internal sealed record DailyEcho
{
    public string? Source { get; init; }

    public string? Ap { get; init; }

    public double? ApAgeHours { get; init; }

    public double? XrayFluxWm2 { get; init; }

    public string? DrapPath { get; init; }

    public int? SoundingCount { get; init; }

    public double? SoundingAgeHours { get; init; }

    public string? RejectedSoundings { get; init; }

    public string? Sounding { get; init; }

    /// <summary>The date and time of each hour, for a result that spans several.</summary>
    public string? TimesUtc { get; init; }

    /// <summary>That of a result for many links or days. Where theirs differ, it names the sources alone.</summary>
    public static DailyEcho? Common(IEnumerable<DailyEcho?> echoes)
    {
        DailyEcho?[] distinct = [.. echoes.Distinct()];
        if (distinct is [var only])
        {
            return only;
        }

        return new DailyEcho { Source = string.Join(" | ", distinct.Select(echo => echo?.Source ?? "monthly").Distinct()) };
    }
}

/// <summary>One hour of a period at one sunspot number.</summary>
internal sealed record DailyCase(DatedIonosphere Day, int UtcHour, DailyEcho Echo);

/// <summary>The daily ionosphere in each hour of a period. It does not change, so threads may share it.</summary>
internal sealed class DailyPeriod(DailyCase[] cases)
{
    public const string MonthlyName = "Monthly", DailyName = "Daily";

    /// <summary>The choices of ionosphere, and whether each is daily.</summary>
    public static readonly NameSet<bool> Kinds = new("Ionosphere", (MonthlyName, false), (DailyName, true));

    private readonly DailyCase[][] byHour =
        [.. Enumerable.Range(0, 24).Select(utcHour => Array.FindAll(cases, one => one.UtcHour == utcHour))];

    private readonly BoundedCache<int[], DailyEcho> echoes = new(100);

    private DailyCase[] Cases => cases;

    /// <summary>One for several periods. A plan knows hours of the day only, so none may come twice.</summary>
    public static DailyPeriod Covering(IReadOnlyList<Period> periods)
    {
        int[] utcHours = [.. periods.SelectMany(period => period.UtcHours)];
        if (utcHours.Distinct().Count() < utcHours.Length)
        {
            throw new PropagationException(
                "TooManyDays", "A plan on the daily ionosphere covers 24 hours at most. Make one for each day, or use -Ionosphere Monthly.");
        }

        return new DailyPeriod([.. periods.SelectMany(period => period.Daily!.Cases)]);
    }

    /// <summary>An hour that is not in the period has the quiet ionosphere of the period's first date.</summary>
    public DailyCase At(int utcHour, double sunspotNumber)
    {
        DailyCase[] ofHour = byHour[utcHour] is { Length: > 0 } found ? found : cases;
        foreach (DailyCase one in ofHour)
        {
            if (one.Day.SunspotNumber == sunspotNumber)
            {
                return one;
            }
        }

        return ofHour[0];
    }

    /// <summary>The echo of a result that spans hours. A value that differs between them is from a feed, and is left out.</summary>
    public DailyEcho EchoOver(int[] utcHours) => echoes.Get(utcHours, hours =>
    {
        DailyEcho[] each = Array.ConvertAll(hours, hour => At(hour, cases[0].Day.SunspotNumber).Echo);
        DailyEcho first = each[0];
        bool hasOneAp = Array.TrueForAll(each, echo => echo.Ap == first.Ap);
        bool hasOneFlux = Array.TrueForAll(each, echo => echo.XrayFluxWm2 == first.XrayFluxWm2);
        return first with
        {
            TimesUtc = string.Join(';', hours.Select(hour => Period.Iso(At(hour, 0).Day.Date.AddHours(hour)))),
            Ap = hasOneAp ? first.Ap : null,
            ApAgeHours = each.Max(echo => echo.ApAgeHours),
            XrayFluxWm2 = hasOneFlux ? first.XrayFluxWm2 : null,
            SoundingCount = each.Max(echo => echo.SoundingCount),
            SoundingAgeHours = each.Max(echo => echo.SoundingAgeHours),
            RejectedSoundings = each[^1].RejectedSoundings,
            Sounding = first.Sounding is null ? null : SoundingDigest.Join(each.Select(echo => echo.Sounding!)),
        };
    });
}
