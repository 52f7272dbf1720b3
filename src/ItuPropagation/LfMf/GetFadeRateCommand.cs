using ItuPropagation.LfMf;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>Gets the number of fades and excesses of an LF or MF sky wave in each hour of the night.</summary>
/// <remarks>
/// Gives Tables 3 and 4 of ITU-R P.1321-5, which cover 18 h to 2 h at LF and 18 h to 3 h at MF. Other hours are refused.
/// The tables say only "time of day", which is taken here as local time. They count 1.4 to 4.6 events an hour, whereas
/// section 4.3 speaks of 10 to 30 fades an hour; the Recommendation does not reconcile the two.
/// </remarks>
/// <example><code>Get-FadeRate -Band MF -Threshold LowerDecile</code>Lists the deep fades of each hour.</example>
/// <example><code>Get-FadeRate -Frequency 198kHz -LocalHour 22, 0</code>Counts all three kinds of event at 22 h and at midnight.</example>
/// <seealso cref="GetFadeDurationDistributionCommand"/>
[Cmdlet(VerbsCommon.Get, "FadeRate"), OutputType(typeof(FadeRate))]
[Excludes(nameof(Time), nameof(LocalHour))]
[OnlyWith(nameof(Time), nameof(TimeZone))]
public sealed class GetFadeRateCommand : FadeCmdlet, ITimeParameters
{
    /// <summary>The hours of local time. Midnight is 0 or 24. A time between the hours counts as the nearest, with a warning.</summary>
    /// <value>Every hour of the table</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TimeList]
    public double[]? LocalHour { get; set; }

    /// <summary>In place of -LocalHour: instants such as '2026-12-21 22:00' or now, or a date for all the hours of the table.</summary>
    [Parameter, Times]
    public string[]? Time { get; set; }

    /// <summary>The zone of the path, whose clock gives the hour of -Time.</summary>
    /// <value>UTC</value>
    [Parameter, TimeZone, Names(typeof(TimeZoneAttribute), nameof(TimeZoneAttribute.Names))]
    public string? TimeZone { get; set; }

    private protected override void Write(FadeStatistics statistics, double? frequencyMHz)
    {
        double[] allHours = [.. statistics.Hours.Select(hour => (double)hour)];
        IEnumerable<double> hours = LocalHour ?? allHours;
        if (Times.AreTyped)
        {
            hours = Times.Read(Each, needsDate: false).SelectMany(time => time.HasClock ? [ClockHour(time)] : allHours);
        }

        Each(hours, hour => Emit(statistics.AtHour(NearestHour(hour), frequencyMHz)));
    }

    private double ClockHour(GivenTime time)
    {
        DateTime instant = (time.HasDate ? time : time.On(Times.Today.Clock)).Utc;
        return TimeZoneInfo.ConvertTimeFromUtc(instant, Times.Zone ?? time.Zone).TimeOfDay.TotalHours;
    }

    private int NearestHour(double hour)
    {
        double nearest = Math.Round(Check.InRange(hour, 0, 24, nameof(LocalHour), "h"), MidpointRounding.AwayFromZero);
        if (nearest != hour)
        {
            WarnOnce("NearestHour", $"The tables have whole hours only, so {hour:0.##} h is taken as {nearest} h.");
        }

        return (int)nearest % 24;
    }
}
