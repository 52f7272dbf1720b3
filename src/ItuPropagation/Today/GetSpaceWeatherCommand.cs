using ItuPropagation.IO.SpaceWeather;
using ItuPropagation.Times;
using ItuPropagation.Today;

namespace ItuPropagation.Commands;

/// <summary>Gets Kp, ap, the solar flux and the strongest X-rays, in intervals of three hours.</summary>
/// <remarks>
/// It shows what Update-SpaceWeather has downloaded, forecasts included, which -Ionosphere Daily uses by itself. With -Path it
/// reads copies of NOAA's feeds instead. It never uses the network.
/// </remarks>
/// <example>
/// <code>
/// '[{"time_tag":"2026-03-21T09:00:00","kp":5.67},{"time_tag":"2026-03-21T12:00:00","kp":7}]' | Set-Content kp.json
/// Get-SpaceWeather -Path kp.json
/// </code>
/// Two made-up intervals of a storm.
/// </example>
/// <seealso cref="UpdateSpaceWeatherCommand"/>
/// <seealso cref="GetIonosphereParameterCommand"/>
[Cmdlet(VerbsCommon.Get, "SpaceWeather"), OutputType(typeof(SpaceWeather))]
[Excludes(nameof(Path), nameof(LiteralPath))]
public sealed class GetSpaceWeatherCommand : PropagationCmdlet
{
    private const double StaleHours = 24;

    private readonly List<FeedValue> read = [];

    /// <summary>NOAA's files of Kp, its forecast, X-rays or daily solar indices, which are merged. Wildcards are allowed.</summary>
    /// <value>The history that Update-SpaceWeather keeps</value>
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public string[]? Path { get; set; }

    /// <summary>The same, without wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    /// <summary>The instants or dates to show, in UTC, such as now, 2026-03-21 or 2026-03-01..2026-03-07.</summary>
    /// <value>All that there is</value>
    [Parameter, Times]
    public string[]? Time { get; set; }

    private bool ReadsFiles => Path is not null || LiteralPath is not null || MyInvocation.ExpectingInput;

    private protected override void Process()
    {
        if (ReadsFiles)
        {
            Each(ExistingFiles(Path, LiteralPath), file => read.AddRange(FeedFile.Read(file)));
        }
    }

    private protected override void End()
    {
        SpaceWeather[] rows = [.. (ReadsFiles ? new SpaceWeatherHistory(read) : Installed()).Intervals()];
        if (Time is null || rows.Length == 0)
        {
            WriteObject(rows, enumerateCollection: true);
            return;
        }

        Each(Time, text =>
        {
            GivenTime[] times = [.. GivenTime.ParseRange(text, TimeZoneInfo.Utc)];
            SpaceWeather[] found = Array.FindAll(rows, row => Array.Exists(times, time => Holds(time, row.Start)));
            if (found.Length == 0)
            {
                throw new PropagationException(
                    "NoSpaceWeather", $"There is nothing for {text}. The data run from {rows[0].TimeUtc} to {rows[^1].TimeUtc}.");
            }

            WriteObject(found, enumerateCollection: true);
        });
    }

    private static bool Holds(GivenTime time, DateTime startUtc) => time.Kind switch
    {
        TimeKind.Month => (startUtc.Year, startUtc.Month) == (time.Clock.Year, time.Clock.Month),
        TimeKind.Day => startUtc.Date == time.Clock.Date,
        TimeKind.Instant => SpaceWeatherHistory.IntervalStart(time.Utc) == startUtc,
        _ => SpaceWeatherHistory.IntervalStart(time.On(DateTime.UtcNow).Utc) == startUtc,
    };

    private SpaceWeatherHistory Installed()
    {
        SpaceWeatherHistory history = SpaceWeatherStore.Installed();
        if (!history.All.Any())
        {
            throw new PropagationException("NoSpaceWeather", "No space weather has been downloaded. Run Update-SpaceWeather, or give -Path.");
        }

        DateTime? observedUntil = new SpaceWeatherLookup(history, DateTime.UtcNow, WarnOnce).KpObservedUntil;
        if (Time is null && observedUntil < DateTime.UtcNow.AddHours(-StaleHours))
        {
            WarnOnce("Stale", $"The data are stale: Kp is observed only to {observedUntil:yyyy-MM-dd HH:mm} UTC. Run Update-SpaceWeather.");
        }

        return history;
    }
}
