using System.Text;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// The HFDL system table as dumphfdl keeps it: for each ground station, settings in braces with its channels in
/// kHz.
/// </summary>
internal static partial class HfdlTable
{
    private static readonly string[] Titles = ["Id", "Name", "To", "Latitude", "Longitude", "Frequency (kHz)"];

    public static KnownList? Open(string path, string start, Encoding encoding) =>
        Opening().IsMatch(start.ReplaceLineEndings("\n")) ? new KnownList(Titles, Rows(path, encoding)) : null;

    [GeneratedRegex(
        @"^stations\s*[=:]\s*\(\s*\{",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Opening();

    /// <summary>
    /// A comment, a brace, the start of the list of stations, or a setting with its text, list or number.
    /// </summary>
    [GeneratedRegex(
        """
        (?:\#|//)[^\n]* | (?<brace>[{}]) | stations\s*[=:]\s*\(
        | (?<key>\w+) \s*[=:]\s* (?: "(?<value>[^"\n]*)" | [(\[](?<list>[^(){}\[\]]*)[)\]] | (?<value>[^\s;,{}]+) )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking)]
    private static partial Regex Token();

    private static IEnumerable<TableRow> Rows(string path, Encoding encoding)
    {
        using StreamReader reader = TextFile.Open(path, KnownLists.MostBytes, encoding: encoding);
        string text = reader.ReadToEnd().ReplaceLineEndings("\n");
        Dictionary<string, string>? station = null;
        (int line, int counted) = (1, 0);
        for (Match token = Token().Match(text); token.Success; token = token.NextMatch())
        {
            if (token.Groups["brace"].Value == "{")
            {
                line += text.AsSpan(counted..token.Index).Count('\n');
                (counted, station) = (token.Index, new(StringComparer.OrdinalIgnoreCase));
            }
            else if (token.Groups["brace"].Value == "}" && station is not null)
            {
                yield return Row(path, line, station);
                station = null;
            }
            else if (token.Groups["key"].Success && station?.Count < TableLimits.Columns)
            {
                string[] items = token.Groups["list"].Value.Split(
                    ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
                station[token.Groups["key"].Value] = token.Groups["list"].Success
                    ? string.Join("; ", items)
                    : token.Groups["value"].Value;
            }
        }

        if (station is not null)
        {
            yield return KnownLists.Faulty(path, line, "{", "closed by a }. Is the file cut short");
        }
    }

    private static TableRow Row(string path, int line, Dictionary<string, string> station)
    {
        string Setting(string key) => station.GetValueOrDefault(key, "");
        (string north, string east) = (Setting("lat"), Setting("lon"));
        return north.Length > 0 && east.Length > 0
            ? new TableRow(line, [Setting("id"), Setting("name"), $"{north},{east}", north, east, Setting("frequencies")])
            : KnownLists.Faulty(path, line, Setting("name"), "a station with both lat and lon");
    }
}
