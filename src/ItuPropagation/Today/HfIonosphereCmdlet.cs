using ItuPropagation.Ionosphere;
using ItuPropagation.IO.SpaceWeather;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Times;
using ItuPropagation.Today;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts through the ionosphere: that of the month, or that of a date.</summary>
[Excludes(nameof(Ap), nameof(Kp)), Excludes(nameof(XrayFlux), nameof(DrapPath))]
public abstract class HfIonosphereCmdlet : HfCmdlet
{
    private protected static readonly string[] DailyInputs =
        [nameof(Ap), nameof(Kp), nameof(Sounding), nameof(XrayFlux), nameof(DrapPath)];

    private static readonly QuantityAttribute PlainNumber = new(Unit.None);

    private DrapGrid? drap;
    private bool? hasTypedInput;

    /// <summary>
    /// Monthly is P.533's median over the days of a month, on the magnetic field of 1960. Daily is our estimate for the date of
    /// -Time: on that date's field, between the months, and with whatever is known of storms, soundings and flares. It takes what
    /// Update-SpaceWeather has downloaded, and never uses the network itself. Its gain is regional, and shown for foF2 only.
    /// </summary>
    /// <value>Monthly; Daily if -Ap, -Kp, -Sounding, -XrayFlux or -DrapPath is typed</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(DailyPeriod), nameof(DailyPeriod.Kinds))]
    public string? Ionosphere { get; set; }

    /// <summary>
    /// The three-hour ap index, 0 to 400, for the storm model of the daily ionosphere: one value that has held for 39 hours,
    /// or the last 13, oldest first. They apply alike to each hour that is predicted. 0 leaves storms out.
    /// </summary>
    /// <value>From Update-SpaceWeather, or else no storm</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [IndexList, ListedIn(nameof(IonosphereResult.ApValues))]
    public string? Ap { get; set; }

    /// <summary>The same as Kp, 0 to 9, written like 5.67 or 6-. The table that turns it into ap is from memory.</summary>
    /// <value>From Update-SpaceWeather, or else no storm</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [IndexList]
    public string? Kp { get; set; }

    /// <summary>
    /// Ionosonde measurements for the daily ionosphere: those of Import-IonosondeData, or any objects with Position, Time (UTC) and
    /// FoF2MHz, and if known M3000F2 and Confidence. Later, stale and wrong ones are left out, with a warning; those limits are our choice.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [SoundingArgument]
    public Soundings? Sounding { get; set; }

    /// <summary>
    /// The Sun's X-ray flux during a flare, for the daily ionosphere: a class such as M5, or W/m2. It adds absorption on the day
    /// side in each hour that is predicted. We have the formula at second hand, and have not tested it against measured signals.
    /// </summary>
    /// <value>From Update-SpaceWeather, or else no flare</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("XrayFluxWm2"), Text]
    public string? XrayFlux { get; set; }

    /// <summary>
    /// A copy of NOAA's D-RAP grid, drap_global_frequencies.txt, in place of -XrayFlux. It holds polar cap absorption too, and
    /// counts within an hour of its own time. Our reading of it is second-hand, and untested against measured signals.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? DrapPath { get; set; }

    private bool HasTypedInput => hasTypedInput ??= Array.Exists(DailyInputs, IsTypedAndOn);

    private bool IsDaily
    {
        get
        {
            bool isNamed = Ionosphere is not null && DailyPeriod.Kinds[Ionosphere];
            if (HasTypedInput && !isNamed && IsTypedAndOn(nameof(Ionosphere)))
            {
                throw ParameterRules.Conflict("Ionosphere Monthly", Array.Find(DailyInputs, IsTypedAndOn)!);
            }

            return isNamed || HasTypedInput;
        }
    }

    private SpaceWeatherLookup Feeds => field ??= new SpaceWeatherLookup(SpaceWeatherStore.Installed(), DateTime.UtcNow, WarnOnce);

    /// <summary>What the piped object says of its ionosphere, if it is a daily result.</summary>
    private string? PipedSource => Row.Text(nameof(IonosphereResult.IonosphereSource));

    /// <summary>The periods, each with its sunspot numbers and its ionosphere.</summary>
    private protected sealed override List<Period> Periods(double[]? sunspotNumbers)
    {
        if (!IsDaily)
        {
            WarnOfIdleColumns();
            return base.Periods(sunspotNumbers);
        }

        return WithDailyIonosphere(WithSunspots(DatedPeriods(), sunspotNumbers));
    }

    private protected sealed override (double SunspotNumber, string Source)? SunspotsOfDay(Period period) =>
        IsDaily && period.AskedUtc(period.UtcHours[0]) is { } first ? Feeds.SunspotsOn(Period.NearestHour(first).Date) : null;

    private void WarnOfIdleColumns()
    {
        bool hasInput = (Ap ?? Kp ?? XrayFlux ?? DrapPath ?? (object?)Sounding) is not null;
        if (hasInput && !IsTyped(nameof(Ionosphere)) && !RowIsResult)
        {
            string column = Array.Find(DailyInputs, name => OriginOf(name) != Origin.Default)!;
            WarnOnce("IdleDailyColumn", $"The piped {column} changes nothing in the monthly ionosphere. Add -Ionosphere Daily to use it.");
        }
    }

    /// <summary>A planner's result spans hours, and lists their dates apart.</summary>
    private List<Period> DatedPeriods()
    {
        bool hasOwnDates = IsTyped(nameof(Time)) || IsTyped(nameof(Month)) || Row.Has(nameof(Skywave.HfResult.TimeUtc));
        if (hasOwnDates || Row[nameof(HfLinkResult.DailyTimesUtc)] is not { } cell || new TimesAttribute().Read(cell) is not string[] texts)
        {
            return Periods();
        }

        IEnumerable<DateTime> times = texts.Select(text => GivenTime.Parse(text, TimeZoneInfo.Utc).Utc);
        return Period.OfInstants(times.Where(time => UtcHour?.Contains(time.Hour) ?? true), areChosen: true);
    }

    private List<Period> WithDailyIonosphere(List<Period> periods)
    {
        ApHistory? ap = GivenAp();
        double? fluxWm2 = XrayFlux is null || IsOutdated(nameof(XrayFlux), DailyRequest.FeedXrays) ? null : Flare.ParseFluxWm2(XrayFlux);
        if (DrapPath is not null && drap?.Path != FullPath(DrapPath))
        {
            drap = DrapFile.Read(FullPath(DrapPath));
        }

        bool isHandedOn = PipedSource is not null && !HasTypedInput && !IsTyped(nameof(Time)) && !IsTyped(nameof(UtcHour));
        var request = new DailyRequest(Data, Rules, WarnOnce)
        {
            Ap = ap,
            IsApForAllRows = IsTyped(nameof(Ap)) || IsTyped(nameof(Kp)),
            Soundings = Sounding,
            XrayFluxWm2 = fluxWm2,
            Drap = DrapPath is null ? null : drap,
            Feeds = Feeds,
            Earlier = isHandedOn ? PipedEcho() : null,
        };
        return periods.ConvertAll(period => request.For(period, StopToken));
    }

    private DailyEcho PipedEcho() =>
        new() { Source = PipedSource, RejectedSoundings = Row.Text(nameof(IonosphereResult.RejectedSoundings)) };

    private ApHistory? GivenAp()
    {
        if (Ap is null || IsOutdated(nameof(Ap), DailyRequest.FeedKp))
        {
            return Kp is null ? null : ApHistory.OfKp(IndexListAttribute.Numbers(Kp));
        }

        if (!IsTyped(nameof(Ap)) && Row.Layout.IndexOf(nameof(SpaceWeather.StormScale)) >= 0)
        {
            const string Remedy = "Pipe its TimeUtc alone to use the downloaded history, or give 13 values as -Ap.";
            WarnOnce("OneAp", $"A row of Get-SpaceWeather has one ap, which counts as having held for 39 hours. {Remedy}");
        }

        double? ageHours = IsTyped(nameof(Ap)) ? null : (double?)Row.Read(PlainNumber, nameof(IonosphereResult.ApAgeHours));
        return ApHistory.OfAp(IndexListAttribute.Numbers(Ap)) with { AgeHours = ageHours };
    }

    /// <summary>Whether a piped value was looked up in a feed, for a time that a typed one has replaced.</summary>
    private bool IsOutdated(string parameter, string feed) =>
        !IsTyped(parameter)
        && (IsTyped(nameof(Time)) || IsTyped(nameof(UtcHour)))
        && PipedSource?.Contains(feed, StringComparison.Ordinal) == true;
}
