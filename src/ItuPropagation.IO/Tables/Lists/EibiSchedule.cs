using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// EiBi's schedule: eleven fields between semicolons, under titles that carry their widths, such as kHz:75.
/// </summary>
internal static partial class EibiSchedule
{
    private const int FieldCount = 11;

    private static readonly string[] Titles =
    [
        "Frequency (kHz)", "StartUtc", "StopUtc", "UtcHour", "Days", "Country", "Name", "Language", "Target", "Site", "Persistence", "FirstDay", "LastDay",
    ];

    /// <summary>Its own encoding is ISO 8859-1, so that needs no warning.</summary>
    public static bool Recognizes(string start) => Header().IsMatch(start);

    public static KnownList? Open(string path, string start, Encoding encoding) =>
        Recognizes(start) ? new KnownList(Titles, Rows(path, encoding)) : null;

    [GeneratedRegex(@"\A\s*kHz:[0-9]+;Time\(UTC\)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Header();

    [GeneratedRegex(
        "^(?<start>[01][0-9][0-5][0-9]|2[0-3][0-5][0-9]|2400)-(?<stop>[01][0-9][0-5][0-9]|2[0-3][0-5][0-9]|2400)$")]
    private static partial Regex Times();

    private static IEnumerable<TableRow> Rows(string path, Encoding encoding) =>
        TextFile.FilledLines(path, KnownLists.MostBytes, encoding)
            .Where(line => !Recognizes(line.Text))
            .Select(line => Row(path, line.Number, line.Text));

    private static TableRow Row(string path, int number, string text)
    {
        string[] fields = Array.ConvertAll(text.Split(';'), CellText.Clean);
        if (fields.Length < FieldCount || fields.Skip(FieldCount).Any(field => field.Length > 0)
            || Times().Match(fields[1]) is not { Success: true } times)
        {
            return KnownLists.Faulty(
                path, number, text, "a row of EiBi's schedule, with eleven fields and times such as 2330-0450");
        }

        (string start, string stop) = (times.Groups["start"].Value, times.Groups["stop"].Value);
        return new TableRow(
            number,
            [fields[0], start.Insert(2, ":"), stop.Insert(2, ":"), HoursOnAir(start, stop), .. fields[2..FieldCount]]);
    }

    /// <summary>Each hour in which it is on the air for any time.</summary>
    private static string HoursOnAir(string start, string stop)
    {
        static int Minute(string clock) => 60 * int.Parse(
            clock[..2], CultureInfo.InvariantCulture) + int.Parse(clock[2..], CultureInfo.InvariantCulture);
        int first = Minute(start);
        int end = Minute(stop) > first ? Minute(stop) : Minute(stop) + 24 * 60;
        int count = Math.Clamp((end - 1) / 60 - first / 60 + 1, 1, 24);
        return string.Join("; ", Enumerable.Range(first / 60, count).Select(hour => hour % 24));
    }
}
