using ItuPropagation.IO.Files;
using ItuPropagation.Quantities;
using ItuPropagation.Today;

namespace ItuPropagation.IO.SpaceWeather;

/// <summary>NOAA's feeds of Kp, its forecast, X-rays and the daily solar flux, and our own history of them, told apart by their content.</summary>
internal static class FeedFile
{
    public const int MostBytes = 50_000_000;

    private const string LongBand = "0.1-0.8nm";

    public static List<FeedValue> Read(string path) => Parse(string.Join('\n', TextFile.ReadLines(path, MostBytes)), path);

    /// <param name="text">The content.</param>
    /// <param name="name">The file or address, for errors.</param>
    public static List<FeedValue> Parse(string text, string name)
    {
        var values = new List<FeedValue>();
        string where = "";
        try
        {
            if (JsonRecords.IsJson(text))
            {
                foreach ((int index, Cells record) in JsonRecords.Parse(text).Index())
                {
                    where = $", record {index + 1}";
                    AddRecord(record, values);
                }
            }
            else
            {
                bool isHistory = text.StartsWith(HistoryFormat.Header, StringComparison.Ordinal);
                foreach ((int index, string line) in text.Split('\n').Index().Skip(isHistory ? 1 : 0))
                {
                    where = $", line {index + 1}";
                    AddLine(line.Trim(), isHistory, values);
                }
            }
        }
        catch (PropagationException error)
        {
            throw new PropagationException("InvalidSpaceWeather", $"'{name}'{where}: {error.Message}", error);
        }

        return values.Count > 0 ? values : throw new PropagationException("InvalidSpaceWeather", $"'{name}' holds no Kp, solar flux or X-rays.");
    }

    /// <summary>A value, if it is within its feed's range.</summary>
    public static FeedValue Checked(FeedValue value)
    {
        _ = value.Feed switch
        {
            Feed.Kp => Check.InRange(value.Value, 0, 9, "Kp"),
            Feed.Flux => Check.InRange(value.Value, 30, 2000, "Flux", "sfu"),
            _ => Check.InRange(value.Value, 0, 1e-2, "XrayFlux", "W/m2"),
        };
        if (value.Feed == Feed.Kp && SpaceWeatherHistory.IntervalStart(value.TimeUtc) != value.TimeUtc)
        {
            throw new PropagationException("InvalidTime", "Kp is for three hours from 00, 03, 06 UTC and so on, and this time is none of them.");
        }

        return value;
    }

    private static void AddRecord(Cells record, List<FeedValue> values)
    {
        DateTime timeUtc = UtcInstant.Parse(record.Needed("timetag"));
        if (record.Number("kp") is { } kp)
        {
            values.Add(Checked(new FeedValue(Feed.Kp, timeUtc, kp, StatusOf(record.Text("observed")))));
        }
        else if (record.Text("energy") == LongBand && record.Number("flux") is > 0 and var fluxWm2)
        {
            // A flux of 0 marks a minute in which the satellite saw no Sun.
            values.Add(Checked(new FeedValue(Feed.Xray, timeUtc, fluxWm2)));
        }
    }

    private static FeedStatus StatusOf(string? word) => word?.ToUpperInvariant() switch
    {
        null or "OBSERVED" => FeedStatus.Observed,
        "ESTIMATED" => FeedStatus.Estimated,
        "PREDICTED" => FeedStatus.Forecast,
        _ => throw new PropagationException("UnknownStatus", $"'{word}' is not observed, estimated or predicted."),
    };

    /// <summary>A line of daily-solar-indices.txt has the year, month, day, flux and twelve more columns.</summary>
    private static void AddLine(string line, bool isHistory, List<FeedValue> values)
    {
        if (line is "" or ['#' or ':', ..])
        {
            return;
        }

        if (isHistory)
        {
            values.Add(Checked(HistoryFormat.Parse(line)));
            return;
        }

        string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words is not [{ Length: 4 } year, var month, var day, var flux, _, ..] || !NumberText.TryParsePlain(year, out _))
        {
            throw new PropagationException("InvalidLine", "It is cut short, or is not a line of NOAA's daily solar indices.");
        }

        // A missing value is negative.
        if (Cells.ParseNumber(flux) is > 0 and var fluxSfu)
        {
            values.Add(Checked(new FeedValue(Feed.Flux, UtcInstant.Parse($"{year}-{month}-{day} 00:00"), fluxSfu)));
        }
    }
}
