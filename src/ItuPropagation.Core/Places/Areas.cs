namespace ItuPropagation.Places;

/// <summary>
/// Countries, and the regions of a few. An area's code is that of ISO 3166: <c>AU</c> or <c>AU-WA</c>.
/// </summary>
internal static class Areas
{
    private static readonly Dictionary<string, string> NameByCode = [];
    private static readonly Dictionary<string, List<string>> CodesByKey = [];

    static Areas()
    {
        using Stream resource = typeof(Areas).Assembly.GetManifestResourceStream("areas.txt")!;
        using var reader = new StreamReader(resource);
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#'))
            {
                Add(line.Split('|'));
            }
        }
    }

    public static string? NameOf(string code) => NameByCode.GetValueOrDefault(code);

    /// <summary>
    /// The codes of all that a name or abbreviation may mean. CA is both Canada and California.
    /// </summary>
    public static List<string> Find(string text) => CodesByKey.GetValueOrDefault(PlaceKey.Of(text)) ?? [];

    private static void Add(string[] fields)
    {
        string code = fields[0];
        NameByCode[code] = fields[1];
        fields[0] = code.Split('-')[^1];
        foreach (string name in fields)
        {
            string key = PlaceKey.Of(name);
            CodesByKey.TryAdd(key, []);
            CodesByKey[key].Add(code);
        }
    }
}
