using ItuPropagation.IO.Solar;
using ItuPropagation.Quantities;
using ItuPropagation.Solar;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Gets R12, the smoothed sunspot number that HF predictions need, for a month or from another solar index.</summary>
/// <remarks>
/// <para>
/// The numbers that SILSO and NOAA have published since 2015 (version 2) are about 1.4 times those of the scale on which
/// the ionospheric maps were drawn. This command converts them, and shows the source, its scale and the conversion. The
/// factor of 0.7 is this module's choice and not ITU's; -Factor changes it.
/// </para>
/// <para>
/// A month is looked up in the files that -Path names, or else in those that Update-SunspotData has downloaded. An
/// observation wins over a forecast, and a forecast has IsForecast set. Without -Path, a month that no file has gets the
/// built-in estimate, with a warning that gives its error. The result pipes into the HF commands, and a table of cases
/// with dates may be piped through this command to give each its number.
/// </para>
/// </remarks>
/// <example><code>Get-SunspotNumber -Version2 140</code>Converts a number as published today. R12 is 98.</example>
/// <example><code>Get-SunspotNumber -Flux 145.4 -Month 3</code>Converts a smoothed 10.7 cm flux. R12 is 100.</example>
/// <example>
/// <code>
/// Set-Content forecast.txt '2031 03 2031.204 : 20.0 6.0', '2031 04 2031.286 : 22.0 7.0'
/// Get-SunspotNumber 2031-03..2031-04 -Path forecast.txt
/// </code>
/// Reads two months from a made-up forecast in SILSO's layout.
/// </example>
/// <seealso cref="UpdateSunspotDataCommand"/>
[Cmdlet(VerbsCommon.Get, "SunspotNumber"), OutputType(typeof(SolarActivity))]
[Excludes(nameof(Flux), nameof(Version2), nameof(Path), nameof(Factor))]
[Excludes(nameof(Version2), nameof(Path))]
[Excludes(nameof(Date), nameof(Month), nameof(Year), nameof(Time))]
[Excludes(nameof(Time), nameof(Month), nameof(Year))]
public sealed class GetSunspotNumberCommand : PipelineCmdlet, ITimeParameters
{
    private SunspotLookup? lookup;
    private double factor;

    /// <summary>The months: 2026-03, a date, or a range such as 2025-10..2026-03; or numbers or names, with -Year.</summary>
    /// <value>The current month</value>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TextList]
    public string[]? Month { get; set; }

    /// <summary>The years of months that have none. Without -Month, it gives all twelve.</summary>
    /// <value>The current year</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.None)]
    public double[]? Year { get; set; }

    /// <summary>
    /// When: an instant such as '2026-07-01 20:00', a date for its 24 hours, now or today, or a list of these. It is UTC unless it has
    /// an offset, is a local [datetime], or -TimeZone is given. Only the month counts.
    /// Piped columns named Time, Timestamp, TimeUtc or Date serve too.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Times]
    public string[]? Time { get; set; }

    /// <summary>The zone of -Time, such as Africa/Nairobi, UTC+3 or Local. It adds LocalTime to the results. -UtcHour stays in UTC.</summary>
    /// <value>UTC</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TimeZone, Names(typeof(TimeZoneAttribute), nameof(TimeZoneAttribute.Names))]
    public string? TimeZone { get; set; }

    /// <summary>An ISO date, in place of -Month and -Year. A piped object's Date serves if it has no Month.</summary>
    [Parameter, Date]
    public string? Date { get; set; }

    /// <summary>
    /// Files to look the months up in, of up to 10 MB: SILSO's smoothed, monthly or forecast numbers as CSV or text, or NOAA's
    /// observed or predicted ones as JSON. Wildcards are allowed.
    /// </summary>
    /// <value>The files that Update-SunspotData downloaded, then the built-in estimate</value>
    [Parameter]
    public string[]? Path { get; set; }

    /// <summary>A 12-month mean of the 10.7 cm flux to convert by P.371, from 63.7 to 400 solar flux units.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FluxSfu"), QuantityList(Unit.None)]
    public double[]? Flux { get; set; }

    /// <summary>A smoothed sunspot number on today's scale to convert, from 0 to 500.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.None)]
    public double[]? Version2 { get; set; }

    /// <summary>R12 divided by the version 2 number, from 0.5 to 1. The default is this module's choice, not ITU's.</summary>
    /// <value>0.7</value>
    [Parameter, Quantity(Unit.None)]
    public double? Factor { get; set; }

    private protected override void Begin()
    {
        factor = SunspotScale.CheckFactor(Factor ?? SunspotScale.Version2Factor);
        lookup = Path is null ? new SunspotLookup(factor) : new SunspotLookup(Read(Path), factor);
    }

    private protected override void Process()
    {
        if (Flux is not null && Version2 is not null)
        {
            throw new PropagationException("ConflictingParameters", "The piped object has both Flux and Version2. Give it only one.");
        }

        DateTime today = DateTime.UtcNow;
        string[]? texts = MonthTexts();
        if ((Flux ?? Version2) is not { } values)
        {
            IEnumerable<YearMonth> wanted = texts is null ? [lookup!.Today] : Months(texts, today.Year).Select(month => month.Value);
            Each(wanted, month => Emit(lookup!.For(month, WarnOnce)));
            return;
        }

        List<(YearMonth Value, bool HasYear)>? months = texts is null ? null : Months(texts, today.Year);
        Each(values, value =>
        {
            SolarActivity given = Flux is null ? SunspotScale.FromVersion2(value, factor) : SunspotScale.FromFlux(value);
            Each(months?.Select(month => given with { Year = month.HasYear ? month.Value.Year : null, Month = month.Value.Month }) ?? [given], Emit);
        });
    }

    /// <summary>The months that were asked for, as text; null if nothing names any.</summary>
    private string[]? MonthTexts()
    {
        if (Date is not null || Month is not null)
        {
            return Month ?? [Date!];
        }

        List<GivenTime> times = IsTyped(nameof(Year)) ? [] : Times.Read(Each, needsDate: true).FindAll(time => time.HasDate);
        if (times.Count == 0 && !Times.AreTyped)
        {
            return Year is null ? null : ["1..12"];
        }

        IEnumerable<DateTime> dates = times.Select(time => time.HasClock ? time.NearestHourUtc : time.Clock);
        return [.. dates.Select(date => YearMonth.Of(date.Year, date.Month).ToString()).Distinct()];
    }

    private List<(YearMonth Value, bool HasYear)> Months(string[] texts, int thisYear)
    {
        int[] years = Year is null ? [thisYear] : Array.ConvertAll(Year, QuantityParser.Whole);
        var months = new List<(YearMonth, bool)>();
        Each(texts, text =>
        {
            bool dated = YearMonth.HasYear(text);
            if (dated && IsTyped(nameof(Year)))
            {
                throw new PropagationException("ConflictingParameters", $"'{text}' has a year of its own. Leave out -Year, or give the month alone.");
            }

            months.AddRange(YearMonth.ParseList(text, years).Select(month => (month, dated || Year is not null)));
        });
        return months;
    }

    private SunspotSeries Read(string[] paths)
    {
        IEnumerable<string> files = paths.SelectMany(path => ExistingFiles(path ?? ""));
        var series = new SunspotSeries([.. files.SelectMany(file => SunspotFile.Read(file, Warn))]);
        return series.IsEmpty ? throw new PropagationException("NoSunspotData", "-Path names no file.") : series;
    }
}
