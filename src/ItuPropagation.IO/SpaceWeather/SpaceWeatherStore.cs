using System.Diagnostics;
using System.Globalization;
using System.Text;
using ItuPropagation.IO.Files;
using ItuPropagation.Times;
using ItuPropagation.Today;

namespace ItuPropagation.IO.SpaceWeather;

/// <summary>The history of NOAA's feeds in the user's data folder. It is one file, so that an update is whole or not at all.</summary>
internal static class SpaceWeatherStore
{
    /// <summary>X-rays come by the minute. Of those older than this, only flares of class M and above are kept.</summary>
    private const double XrayDays = 30, FlareWm2 = 1e-5;

    private static readonly (string Name, Feed Feed, string Address)[] NoaaFeeds =
    [
        ("Kp", Feed.Kp, "products/noaa-planetary-k-index.json"),
        ("KpForecast", Feed.Kp, "products/noaa-planetary-k-index-forecast.json"),
        ("Flux", Feed.Flux, "text/daily-solar-indices.txt"),
        ("Xray", Feed.Xray, "json/goes/primary/xrays-6-hour.json"),
    ];

    private static Reading? lastReading;

    public static string Location => Path.Combine(UserFolder.Location, "spaceweather", "history.csv");

    /// <summary>The history, which may be empty. It is parsed again only when it has changed.</summary>
    public static SpaceWeatherHistory Installed()
    {
        var file = new FileInfo(Location);
        if (!file.Exists)
        {
            return new SpaceWeatherHistory([]);
        }

        (string, long, DateTime) stamp = (file.FullName, file.Length, file.LastWriteTimeUtc);
        Reading? reading = lastReading;
        if (reading is null || reading.Stamp != stamp)
        {
            reading = new Reading(stamp, ReadHistory(file.FullName));
            lastReading = reading;
        }

        return reading.History;
    }

    /// <summary>Downloads and checks every feed, and only then adds them to the history.</summary>
    /// <param name="address">The root of NOAA's services, or of a mirror.</param>
    /// <param name="timeLimit">For all together.</param>
    /// <param name="force">Starts a new history if the old one is damaged.</param>
    /// <param name="warn">Takes the warnings.</param>
    /// <param name="stopping">Cancels the download.</param>
    public static SpaceWeatherDownload[] Update(Uri address, TimeSpan timeLimit, bool force, Action<string> warn, CancellationToken stopping)
    {
        long start = Stopwatch.GetTimestamp();
        SpaceWeatherHistory? old = Held(force);
        var downloads = new List<SpaceWeatherDownload>();
        var fresh = new List<FeedValue>();
        foreach ((string name, Feed feed, string relative) in NoaaFeeds)
        {
            var origin = new Uri(address, relative);
            double secondsLeft = Math.Max(0.1, Math.Round((timeLimit - Stopwatch.GetElapsedTime(start)).TotalSeconds, 1));
            byte[] bytes = Download.Bytes(origin, TimeSpan.FromSeconds(secondsLeft), FeedFile.MostBytes, stopping);
            List<FeedValue> values = Parse(bytes, origin, feed);
            DateTime first = values.Min(value => value.TimeUtc);
            DateTime last = values.Max(value => value.TimeUtc);
            downloads.Add(new SpaceWeatherDownload(name, values.Count, Period.Iso(first), Period.Iso(last), origin.ToString(), Location));
            fresh.AddRange(values);
        }

        // Where both have a value that is equally well known, that of the more recent download counts.
        bool isOlder = old is not null && LastObservedKp(fresh) < LastObservedKp(old.All);
        if (isOlder)
        {
            warn($"The feeds at {address} end earlier than the history here, so they only fill its gaps.");
        }

        IEnumerable<FeedValue> held = old?.All ?? [];
        Write(new SpaceWeatherHistory(isOlder ? fresh.Concat(held) : held.Concat(fresh)), keepsDamaged: old is null);
        return [.. downloads];
    }

    private static DateTime? LastObservedKp(IEnumerable<FeedValue> values) =>
        values.Where(value => value is { Feed: Feed.Kp, Status: FeedStatus.Observed }).Max(value => (DateTime?)value.TimeUtc);

    private static SpaceWeatherHistory ReadHistory(string path)
    {
        try
        {
            return new SpaceWeatherHistory(FeedFile.Read(path));
        }
        catch (PropagationException error) when (error.ErrorId == "InvalidSpaceWeather")
        {
            throw new PropagationException(error.ErrorId, $"{error.Message} Mend it, or run Update-SpaceWeather -Force for a new history.", error);
        }
    }

    /// <summary>Null for a damaged history that is to be replaced.</summary>
    private static SpaceWeatherHistory? Held(bool force)
    {
        try
        {
            return Installed();
        }
        catch (PropagationException error) when (force && error.ErrorId == "InvalidSpaceWeather")
        {
            return null;
        }
    }

    private static List<FeedValue> Parse(byte[] bytes, Uri origin, Feed feed)
    {
        const string Opening = "What came is not NOAA's whole feed, so nothing was changed.";
        List<FeedValue> values;
        try
        {
            values = FeedFile.Parse(Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF'), origin.ToString());
        }
        catch (PropagationException error)
        {
            throw new PropagationException("DownloadFailed", $"{Opening} {error.Message}", error);
        }

        if (!values.TrueForAll(value => value.Feed == feed))
        {
            throw new PropagationException("DownloadFailed", $"{Opening} '{origin}' holds something other than {feed}.");
        }

        return values;
    }

    private static void Write(SpaceWeatherHistory history, bool keepsDamaged)
    {
        DateTime quietFrom = history[Feed.Xray][^1].TimeUtc.AddDays(-XrayDays);
        bool IsKept(FeedValue value) => value.Feed != Feed.Xray || value.TimeUtc >= quietFrom || value.Value >= FlareWm2;
        IEnumerable<FeedValue> kept = history.All.Where(IsKept);
        byte[] bytes = Encoding.UTF8.GetBytes(string.Join('\n', [HistoryFormat.Header, .. kept.Select(HistoryFormat.Line), ""]));
        byte[]? damaged;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Location)!);
            damaged = keepsDamaged ? File.ReadAllBytes(Location) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new PropagationException("FileNotWritten", $"'{Location}' cannot be written, so nothing was changed. {error.Message}", error);
        }

        AtomicFile.Write(Location, stream => stream.Write(bytes));
        lastReading = null;
        if (damaged is not null)
        {
            AtomicFile.Write(Location + ".damaged", stream => stream.Write(damaged));
        }
    }

    private sealed record Reading((string Path, long Length, DateTime Written) Stamp, SpaceWeatherHistory History);
}

/// <summary>The lines of the history, such as <c>Kp,2026-03-21T12:00:00Z,2.33,Observed</c>.</summary>
internal static class HistoryFormat
{
    public const string Header = "Feed,TimeUtc,Value,Status";

    public static string Line(FeedValue value) => InvariantText.Of($"{value.Feed},{Period.Iso(value.TimeUtc)},{value.Value},{value.Status}");

    public static FeedValue Parse(string line)
    {
        const DateTimeStyles AsUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        if (line.Split(',') is [var name, var time, var number, var word]
            && Enum.TryParse(name, out Feed feed) && Enum.IsDefined(feed)
            && Enum.TryParse(word, out FeedStatus status)
            && DateTime.TryParse(time, CultureInfo.InvariantCulture, AsUtc, out DateTime timeUtc))
        {
            return new FeedValue(feed, timeUtc, Cells.ParseNumber(number), status);
        }

        throw new PropagationException("InvalidLine", $"It does not have the cells {Header}.");
    }
}
