using System.Text.Json;

namespace ItuPropagation.IO.Tables;

/// <summary>A value of a JSON object, under the title of its column.</summary>
internal readonly record struct JsonCell(string Title, string Text, bool IsNumber);

/// <summary>
/// Flattens a JSON object. One that holds a list of objects gives a record for each of them, with its own values repeated.
/// An object inside another gives a column for each of its values.
/// </summary>
internal static class JsonRecords
{
    private const int LongestPrefix = 200;

    /// <summary>Names that only group their values, and add nothing to those values' own names.</summary>
    private static readonly string[] Groups = ["location", "position", "coordinates", "properties", "attributes"];

    public static IEnumerable<List<JsonCell>> Of(JsonElement item) => Of(item, [], isInner: false);

    private static IEnumerable<List<JsonCell>> Of(JsonElement item, List<JsonCell> outer, bool isInner)
    {
        var own = new List<JsonCell>();
        var lists = new List<(int Place, string Title, JsonElement List)>();
        Gather(item, "", own, lists, isInner);
        if (lists.Count == 0)
        {
            return [Joined(outer, own)];
        }

        // Two lists cannot both give the rows, so the shorter stay as text.
        int longestIndex = lists.Index().MaxBy(entry => entry.Item.List.GetArrayLength()).Index;
        JsonElement longest = lists[longestIndex].List;
        lists.RemoveAt(longestIndex);
        foreach ((int place, string title, JsonElement list) in Enumerable.Reverse(lists))
        {
            own.Insert(place, new JsonCell(title, Text(list), IsNumber: false));
        }

        List<JsonCell> repeated = Joined(outer, own);
        return longest.EnumerateArray().SelectMany(inner => Of(inner, repeated, isInner: true));
    }

    private static void Gather(
        JsonElement item, string prefix, List<JsonCell> cells, List<(int, string, JsonElement)> lists, bool isInner)
    {
        foreach (JsonProperty property in item.EnumerateObject().TakeWhile(_ => cells.Count + lists.Count <= TableLimits.Columns))
        {
            (string title, JsonElement value) = (prefix + property.Name, property.Value);
            if (value.ValueKind == JsonValueKind.Object && title.Length <= LongestPrefix)
            {
                bool isGroup = Groups.Contains(property.Name, StringComparer.OrdinalIgnoreCase);
                Gather(value, isGroup ? prefix : title + " ", cells, lists, isInner);
            }
            else if (value.ValueKind == JsonValueKind.Array && value.GetArrayLength() > 0
                && value.EnumerateArray().All(IsObject))
            {
                lists.Add((cells.Count, title, value));
            }
            else if (!(isInner && value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == 0))
            {
                cells.Add(new JsonCell(title, Text(value), value.ValueKind == JsonValueKind.Number));
            }
        }
    }

    private static bool IsObject(JsonElement value) => value.ValueKind == JsonValueKind.Object;

    /// <summary>Where both have a name, the inner value keeps it.</summary>
    private static List<JsonCell> Joined(List<JsonCell> outer, List<JsonCell> own)
    {
        if (outer.Count == 0)
        {
            return own;
        }

        var taken = new HashSet<string>(own.Select(cell => cell.Title), StringComparer.OrdinalIgnoreCase);
        JsonCell Renamed(JsonCell cell)
        {
            string title = cell.Title;
            while (!taken.Add(title))
            {
                title = "Parent " + title;
            }

            return cell with { Title = title };
        }

        return [.. outer.Select(Renamed), .. own];
    }

    private static string Text(JsonElement value) => value.ValueKind == JsonValueKind.Array
        ? string.Join("; ", value.EnumerateArray().Select(Text))
        : CellText.Clean(value.ToString());
}
