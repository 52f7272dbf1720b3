using System.Text;
using System.Text.Json;
using ItuPropagation.IO.Tables;
using ItuPropagation.Solar;

namespace ItuPropagation.IO.Solar;

/// <summary>The JSON files of NOAA's Space Weather Prediction Center: an array with an object for each month.</summary>
internal static class NoaaFormat
{
    public static List<SunspotEntry> Parse(string text, string path)
    {
        var entries = new List<SunspotEntry>();
        var seen = new HashSet<YearMonth>();
        string source = "NOAA " + Path.GetFileName(path), where = "";
        try
        {
            using JsonDocument document = JsonDocument.Parse(
                Encoding.UTF8.GetBytes(text), new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            if (document.RootElement.ValueKind != JsonValueKind.Array)
            {
                throw new JsonException("NOAA's files are an array of months.");
            }

            foreach (JsonElement item in document.RootElement.EnumerateArray())
            {
                where = InvariantText.Of($", item {seen.Count + 1}");
                YearMonth month = YearMonth.Parse(Field(item, "timetag") ?? throw new JsonException("It has no time-tag."));
                SunspotFile.RefuseRepeat(seen, month);
                if (Entry(item, month, source) is { } entry)
                {
                    entries.Add(entry);
                }
            }

            return entries;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or PropagationException)
        {
            throw SunspotFile.Invalid(path, where, error.Message, error);
        }
    }

    private static SunspotEntry? Entry(JsonElement item, YearMonth month, string source)
    {
        if (Field(item, "smoothedssn") is { } smoothed)
        {
            double? observed = smoothed.Length == 0 ? null : SunspotFile.Value(smoothed);
            return observed is null ? null : new SunspotEntry(month, observed.Value, SunspotStatus.Observed, source);
        }

        string predicted = Field(item, "predictedssn") ?? throw new JsonException("It has neither smoothed_ssn nor predicted_ssn.");
        if (Forecast(predicted) is not { } value)
        {
            return null;
        }

        double? low = Forecast(Field(item, "lowssn"));
        double? high = Forecast(Field(item, "highssn"));
        return new SunspotEntry(month, value, SunspotStatus.Forecast, source, low, high);
    }

    private static double? Forecast(string? text) => string.IsNullOrEmpty(text) ? null : SunspotFile.ForecastValue(text);

    private static string? Field(JsonElement item, string key) =>
        item.EnumerateObject().Where(property => Quantities.NameText.Same(property.Name, key)).Take(2).ToArray() switch
        {
            [] => null,
            [var only] => CellText.Clean(only.Value.ToString()),
            [var first, ..] => throw new JsonException($"It has {first.Name} twice."),
        };
}
