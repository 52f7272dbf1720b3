using System.Text.Json;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.SpaceWeather;

/// <summary>The cells of one record as text, by the letters and digits of their titles. An empty cell is absent.</summary>
internal sealed class Cells : Dictionary<string, string>
{
    public static double ParseNumber(string text) => NumberText.TryParsePlain(text, out double number) && double.IsFinite(number)
        ? number
        : throw new PropagationException("NotANumber", $"'{CellText.Excerpt(text)}' is not a number.");

    public string? Text(string key) => this.GetValueOrDefault(key);

    public string Needed(string key) => Text(key) ?? throw new PropagationException("MissingColumn", $"It has no {key}.");

    public double? Number(string key) => Text(key) is { } text ? ParseNumber(text) : null;

    public void Put(string title, string? text)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            TryAdd(ColumnTitle.KeyOf(title), text.Trim());
        }
    }
}

/// <summary>Reads a JSON array of objects, or of arrays under a row of titles. NOAA has used both for the same feed.</summary>
internal static class JsonRecords
{
    public static bool IsJson(string text) => text.AsSpan().TrimStart() is ['[' or '{', ..];

    /// <summary>The records. The cells of an object inside one count as its own.</summary>
    public static List<Cells> Parse(string text)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(text, new JsonDocumentOptions { AllowTrailingCommas = true });
            JsonElement root = document.RootElement;
            JsonElement[] items = root.ValueKind == JsonValueKind.Array ? [.. root.EnumerateArray()] : [root];
            if (items is [{ ValueKind: JsonValueKind.Array } header, ..])
            {
                string[] titles = [.. header.EnumerateArray().Select(title => title.ToString())];
                return [.. items.Skip(1).Select(row => OfArray(titles, row))];
            }

            return [.. items.Select(item => AddObject(item, []))];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new PropagationException("InvalidJson", $"It is cut short, or is not a JSON list of records. {error.Message}", error);
        }
    }

    private static Cells OfArray(string[] titles, JsonElement row)
    {
        var cells = new Cells();
        foreach ((string title, JsonElement value) in titles.Zip(row.EnumerateArray()))
        {
            cells.Put(title, value.ToString());
        }

        return cells;
    }

    private static Cells AddObject(JsonElement item, Cells cells)
    {
        foreach (JsonProperty property in item.EnumerateObject())
        {
            cells.Put(property.Name, property.Value.ToString());
            if (property.Value.ValueKind == JsonValueKind.Object)
            {
                AddObject(property.Value, cells);
            }
        }

        return cells;
    }
}
