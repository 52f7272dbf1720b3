using ItuPropagation.Ionosphere;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Today;

/// <summary>What is known of the day. From it comes the daily ionosphere of a period, and the account of what went in.</summary>
internal sealed record DailyRequest(HfData Data, HfMethod Method, WarningSink Warn)
{
    /// <summary>The words by which a result's source says that a value came from the downloaded feeds.</summary>
    public const string FeedKp = "NOAA's Kp", FeedXrays = "NOAA's X-rays";

    private const int MostNamed = 8;

    public ApHistory? Ap { get; init; }

    /// <summary>Whether the source can name the value, without starting a new table for each piped row.</summary>
    public bool IsApForAllRows { get; init; }

    public Soundings? Soundings { get; init; }

    public double? XrayFluxWm2 { get; init; }

    public DrapGrid? Drap { get; init; }

    /// <summary>The feeds, for whatever is not given.</summary>
    public SpaceWeatherLookup? Feeds { get; init; }

    /// <summary>The account that a piped result gave of the same inputs, which knows more of where they came from.</summary>
    public DailyEcho? Earlier { get; init; }

    /// <summary>The period, with its daily ionosphere.</summary>
    public Period For(Period period, CancellationToken stopping = default)
    {
        var hours = new List<Hour>();
        foreach (double sunspotNumber in period.SunspotNumbers)
        {
            DatedIonosphere? day = null;
            foreach (int utcHour in period.UtcHours)
            {
                stopping.ThrowIfCancellationRequested();
                DateTime askedUtc = period.AskedUtc(utcHour) ?? throw NeedsDate();
                DateTime date = Period.NearestHour(askedUtc).Date;
                day = day?.Date == date ? day : NewDay(date, sunspotNumber);
                hours.Add(Disturb(day, askedUtc, hours.LastOrDefault()));
            }
        }

        WarnOfUnused(hours);
        string source = Earlier?.Source ?? string.Join("; ", Sources(hours));
        DailyCase[] cases = [.. hours.Select(hour => new DailyCase(hour.Day, hour.TimeUtc.Hour, EchoOf(hour, source)))];
        return period with { Daily = new DailyPeriod(cases) };
    }

    private static PropagationException NeedsDate() => new(
        "MissingTime", "The daily ionosphere needs a date. Give -Time, such as 2026-03-21, in place of -Month; or use -Ionosphere Monthly.");

    private static string? Listed(IReadOnlyCollection<Rejection> rejections, int most)
    {
        string rest = rejections.Count > most ? $"; and {rejections.Count - most} more" : "";
        return rejections.Count == 0 ? null : string.Join("; ", rejections.Take(most)) + rest;
    }

    private DatedIonosphere NewDay(DateTime date, double sunspotNumber)
    {
        var day = new DatedIonosphere(Data, Method, date, sunspotNumber);
        if (!DatedField.Covers(date))
        {
            string reach = $"The magnetic field is known from {DatedField.FirstYear} to the start of {DatedField.LastYear}.";
            Warn("FieldYears", InvariantText.Of($"{reach} For {date.Year} that of {day.Field.Year:0} is used."));
        }

        return day;
    }

    private Hour Disturb(DatedIonosphere day, DateTime askedUtc, Hour? previous)
    {
        DateTime hourUtc = Period.NearestHour(askedUtc);
        ApHistory? ap = Ap ?? Feeds?.ApAt(hourUtc);
        SoundingHour? analysis = Soundings is null ? null : new SoundingHour(day, hourUtc, askedUtc, ap);
        SoundingField? field = analysis?.Analyse(Soundings!, previous?.Day[previous.TimeUtc.Hour].Soundings?.Network);

        double? fluxWm2 = null;
        Flare? flare;
        if (Drap is not null && Drap.HoldsAt(hourUtc))
        {
            flare = new Flare(Drap.TimeUtc, 0, Drap);
        }
        else
        {
            fluxWm2 = XrayFluxWm2 ?? Feeds?.XrayFluxWm2At(askedUtc);
            flare = fluxWm2 > Flare.QuietFluxWm2 ? new Flare(hourUtc, fluxWm2.Value) : null;
        }

        day[hourUtc.Hour] = new Disturbances(ap is null ? null : Storm.Of(ap, hourUtc), field, flare);
        return new Hour(day, hourUtc, ap, fluxWm2, analysis);
    }

    private DailyEcho EchoOf(Hour hour, string source)
    {
        const int MostEchoed = 200;
        var echo = new DailyEcho
        {
            Source = source,
            Ap = hour.Ap?.ToString(),
            ApAgeHours = hour.Ap?.AgeHours,
            XrayFluxWm2 = hour.FluxWm2,
            DrapPath = Drap?.Path,
        };
        if (hour.Soundings is not { } soundings)
        {
            return echo;
        }

        return echo with
        {
            SoundingCount = soundings.Estimates.Count,
            SoundingAgeHours = soundings.Estimates.Min(estimate => (double?)estimate.AgeHours),
            RejectedSoundings = Listed(soundings.Rejections, MostEchoed) ?? Earlier?.RejectedSoundings,
            Sounding = SoundingDigest.TextOf(hour.TimeUtc, soundings.Estimates),
        };
    }

    /// <summary>It is the same for all the hours, so that they share one table.</summary>
    private IEnumerable<string> Sources(List<Hour> hours)
    {
        yield return InvariantText.Of($"field of {Math.Floor(hours[0].Day.Field.Year)}");
        if (Ap is not null)
        {
            yield return GivenApSource(Ap);
        }
        else if (hours.Exists(hour => hour.Ap is not null))
        {
            yield return InvariantText.Of($"{FeedKp}, observed to {Feeds!.KpObservedUntil:yyyy-MM-dd HH:mm}");
        }
        else
        {
            yield return "no ap";
        }

        if (Soundings is not null)
        {
            yield return SoundingSource(hours);
        }

        if (Drap is not null && hours.Exists(hour => Drap.HoldsAt(hour.TimeUtc)))
        {
            yield return InvariantText.Of($"D-RAP of {Drap.TimeUtc:yyyy-MM-dd HH:mm}");
        }

        if (hours.Exists(hour => hour.FluxWm2 is not null))
        {
            yield return XrayFluxWm2 is { } given
                ? $"X-rays {Flare.ClassOf(given)}"
                : InvariantText.Of($"{FeedXrays} to {Feeds!.XraysUntil:yyyy-MM-dd HH:mm}");
        }
    }

    private string GivenApSource(ApHistory ap)
    {
        if (ap.AgeHours is not null)
        {
            return FeedKp;
        }

        if (!IsApForAllRows)
        {
            return "ap given";
        }

        double greatest = ap.Values.Max();
        return ap.Values.Min() == greatest ? InvariantText.Of($"ap {greatest}") : InvariantText.Of($"ap up to {greatest}");
    }

    private static string SoundingSource(List<Hour> hours)
    {
        var used = hours.SelectMany(hour => hour.Soundings!.Estimates, (hour, estimate) => new
        {
            estimate.Place,
            TimeUtc = estimate.Newest?.Instant ?? hour.TimeUtc.AddHours(-estimate.AgeHours),
        }).ToArray();
        int count = used.DistinctBy(one => one.Place).Count();
        if (count == 0)
        {
            return "no usable sounding";
        }

        string stations = count == 1 ? "1 ionosonde" : $"{count} ionosondes";
        return InvariantText.Of($"{stations} to {used.Max(one => one.TimeUtc):yyyy-MM-dd HH:mm}");
    }

    private void WarnOfUnused(List<Hour> hours)
    {
        bool isHandedOn = Earlier is not null;
        if (Drap is not null && !isHandedOn && !hours.Exists(hour => Drap.HoldsAt(hour.TimeUtc)))
        {
            Warn("DrapTime", InvariantText.Of(
                $"The D-RAP grid is for {Drap.TimeUtc:yyyy-MM-dd HH:mm} UTC and holds for an hour, so it is not used. Give that time as -Time."));
        }

        if (Soundings is null)
        {
            return;
        }

        // A station that serves in some hours of a day is bound to be too late or too early for others.
        SoundingHour[] analyses = [.. hours.Select(hour => hour.Soundings!)];
        HashSet<string?> used = [.. analyses.SelectMany(one => one.Estimates).Select(estimate => estimate.Newest?.Label)];
        Rejection[] rejections =
        [
            .. analyses.SelectMany(one => one.Rejections)
                .Where(rejection => rejection.Kind == RejectionKind.Wrong || !used.Contains(rejection.Station))
                .OrderByDescending(rejection => rejection.Kind)
                .DistinctBy(rejection => rejection.Station),
        ];
        if (Listed(rejections, MostNamed) is { } list)
        {
            Warn("RejectedSoundings", $"Soundings are left out: {list}. Each result lists its own in RejectedSoundings.");
        }
        else if (used.Count == 0 && !isHandedOn)
        {
            Warn("NoSoundings", "-Sounding holds no sounding that can be used, so the prediction goes without.");
        }
    }

    private sealed record Hour(DatedIonosphere Day, DateTime TimeUtc, ApHistory? Ap, double? FluxWm2, SoundingHour? Soundings);
}
