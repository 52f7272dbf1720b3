using System.Diagnostics;
using System.Text;
using ItuPropagation.IO.Files;
using ItuPropagation.Solar;

namespace ItuPropagation.IO.Solar;

/// <summary>The copies of NOAA's two files in the user's data folder.</summary>
internal static class SunspotStore
{
    private static readonly (string Name, SunspotStatus Status)[] NoaaFiles =
        [("observed-solar-cycle-indices.json", SunspotStatus.Observed), ("predicted-solar-cycle.json", SunspotStatus.Forecast)];

    private static Reading? lastReading;

    public static string Folder => Path.Combine(UserFolder.Location, "sunspots");

    /// <summary>The months of the files, which may be none. They are parsed again only when they have changed.</summary>
    public static SunspotSeries Installed()
    {
        FileInfo[] files = [.. NoaaFiles.Select(file => new FileInfo(Path.Combine(Folder, file.Name))).Where(file => file.Exists)];
        string stamp = string.Join('|', files.Select(file => (file.FullName, file.Length, file.LastWriteTimeUtc.Ticks)));
        Reading? reading = lastReading;
        if (reading?.Stamp != stamp)
        {
            reading = new Reading(stamp, new SunspotSeries([.. files.SelectMany(file => SunspotFile.Read(file.FullName))]));
            lastReading = reading;
        }

        return reading.Series;
    }

    /// <summary>Downloads and checks both files, and only then replaces the old ones.</summary>
    /// <param name="address">The folder that holds them.</param>
    /// <param name="timeLimit">For both together.</param>
    /// <param name="acceptOlder">Takes observations that end earlier than those already held.</param>
    /// <param name="stopping">Cancels the download.</param>
    public static SunspotDownload[] Update(Uri address, TimeSpan timeLimit, bool acceptOlder, CancellationToken stopping)
    {
        long start = Stopwatch.GetTimestamp();
        var downloads = new List<(SunspotDownload Summary, byte[] Bytes)>();
        foreach ((string name, SunspotStatus status) in NoaaFiles)
        {
            var origin = new Uri(address, name);
            TimeSpan left = TimeSpan.FromSeconds(Math.Max(0.1, Math.Round((timeLimit - Stopwatch.GetElapsedTime(start)).TotalSeconds, 1)));
            byte[] bytes = Download.Bytes(origin, left, SunspotFile.MostBytes, stopping);
            YearMonth[] months = Months(bytes, origin, status);
            string path = Path.Combine(Folder, name);
            if (status == SunspotStatus.Observed && !acceptOlder && LastHeld(path) is { } held && held.Index > months[^1].Index)
            {
                throw new PropagationException(
                    "DownloadFailed", $"{origin} ends at {months[^1]}, and the copy here at {held}, so nothing was changed. Add -Force to take it.");
            }

            downloads.Add((new SunspotDownload(status.ToString(), months[0].ToString(), months[^1].ToString(), origin.ToString(), path), bytes));
        }

        Replace([.. downloads.Select(download => (download.Summary.Path, download.Bytes))]);
        lastReading = null;
        return [.. downloads.Select(download => download.Summary)];
    }

    private static YearMonth[] Months(byte[] bytes, Uri origin, SunspotStatus status)
    {
        try
        {
            List<SunspotEntry> entries = SunspotFile.Parse(Encoding.UTF8.GetString(bytes), origin.ToString());
            return entries.TrueForAll(entry => entry.Status == status)
                ? [.. entries.Select(entry => entry.Month).OrderBy(month => month.Index)]
                : throw SunspotFile.Invalid(origin.ToString(), "", $"Its numbers are not all of the kind {status}.");
        }
        catch (PropagationException error)
        {
            throw new PropagationException("DownloadFailed", $"What came is not NOAA's file, so nothing was changed. {error.Message}", error);
        }
    }

    private static YearMonth? LastHeld(string path)
    {
        try
        {
            return SunspotFile.Read(path).Select(entry => entry.Month).MaxBy(month => month.Index);
        }
        catch (PropagationException)
        {
            // A missing or damaged copy is what an update is for.
            return null;
        }
    }

    /// <summary>If the second file cannot take its place, the first is put back as it was.</summary>
    private static void Replace((string Path, byte[] Bytes)[] files)
    {
        (string first, string second) = (files[0].Path, files[1].Path);
        try
        {
            Directory.CreateDirectory(Folder);
            byte[]? old = File.Exists(first) ? File.ReadAllBytes(first) : null;
            using var draft = new AtomicFile(second);
            draft.Append(stream => stream.Write(files[1].Bytes));
            AtomicFile.Write(first, stream => stream.Write(files[0].Bytes));
            try
            {
                draft.Commit();
            }
            catch (PropagationException)
            {
                Restore(first, old);
                throw;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new PropagationException("FileNotWritten", $"'{Folder}' cannot be written, so nothing was changed. {error.Message}", error);
        }
    }

    private static void Restore(string path, byte[]? old)
    {
        if (old is null)
        {
            File.Delete(path);
        }
        else
        {
            AtomicFile.Write(path, stream => stream.Write(old));
        }
    }

    private sealed record Reading(string Stamp, SunspotSeries Series);
}
