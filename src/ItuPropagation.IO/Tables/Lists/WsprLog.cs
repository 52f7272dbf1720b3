using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// WSPR spots as wsprnet's archives and WSJT-X's ALL_WSPR.TXT hold them: with no titles, and the power in dBm.
/// </summary>
internal static partial class WsprLog
{
    private const int LinesTried = 5;
    private const string TimeForm = "yyyy-MM-ddTHH:mm:ssZ";

    private static readonly string[] Spot =
    [
        "Time", "Frequency (MHz)", "TxCall", "From", "Power (dBm)", "MeasuredSnrDb", "Service",
    ];

    public static KnownList? Open(string path, string start, Encoding encoding)
    {
        string[] first =
        [
            .. start.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Take(LinesTried),
        ];
        IEnumerable<(int Number, string Text)> lines = TextFile.FilledLines(path, TableLimits.FileBytes, encoding);

        // A copy with a row of titles is an ordinary table.
        if (first.Length > 0 && ArchiveLine().IsMatch(WithCommas(first[0])))
        {
            return new KnownList(
                [.. Spot, "RxCall", "To", "Id"],
                lines.Select(line => ArchiveRow(path, line.Number, line.Text.Trim())));
        }

        return Array.Exists(first, DecoderLine().IsMatch)
            ? new KnownList(Spot, lines.Where(line => !IsTransmission(line.Text)).Select(line => DecoderRow(path, line.Number, line.Text.Trim())))
            : null;
    }

    /// <summary>
    /// Spot, Unix time, reporter, its locator, S/N, MHz, call, its locator, dBm; then drift, distance and more.
    /// </summary>
    [GeneratedRegex(
        """
        ^(?<id>[0-9]{1,15}),(?<time>[0-9]{10}),(?<reporter>[^,]*),(?<to>[A-Za-z0-9]*),(?<snr>[-+]?[0-9]+),(?<frequency>[0-9]+(?:\.[0-9]+)?),
        (?<call>[^,]*),(?<from>[A-Za-z0-9]*),(?<power>[-+]?[0-9]+),[-+]?[0-9]+,
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex ArchiveLine();

    /// <summary>
    /// Date, time, in older versions a sync figure, S/N, delay, MHz, and the message: a call, perhaps a locator,
    /// and dBm.
    /// </summary>
    [GeneratedRegex(
        """
        ^(?<time>[0-9]{6}\ [0-9]{4}) \s+ (?:[0-9.]+\s+)? (?<snr>-?[0-9]+(?:\.[0-9]+)?) \s+ -?[0-9]+\.[0-9]+ \s+ (?<frequency>[0-9]+\.[0-9]{4,}) \s+
        (?<call>\S+) \s+ (?:(?<from>[A-Ra-r]{2}[0-9]{2}(?:[A-Xa-x]{2})?)\s+)? (?<power>[0-9]{1,2}) (?:\s|$)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DecoderLine();

    /// <summary>WSJT-X notes its own transmissions among the spots.</summary>
    private static bool IsTransmission(string text) =>
        text.Contains("Transmitting", StringComparison.OrdinalIgnoreCase);

    /// <summary>Undoes what a spreadsheet does on saving: quotes, and semicolons or tabs with decimal commas.</summary>
    private static string WithCommas(string text)
    {
        bool hasOtherSeparator = text.AsSpan().Count(';') > 8 || text.AsSpan().Count('\t') > 8;
        string line = hasOtherSeparator ? text.Replace(',', '.').Replace(';', ',').Replace('\t', ',') : text;
        return string.Join(',', line.Split(',').Select(cell => cell.Trim().Trim('"')));
    }

    private static TableRow ArchiveRow(string path, int number, string text)
    {
        Match spot = ArchiveLine().Match(WithCommas(text));
        if (!spot.Success)
        {
            return KnownLists.Faulty(path, number, text, "a spot in the layout of wsprnet's archives");
        }

        DateTime time = DateTime.UnixEpoch.AddSeconds(
            long.Parse(spot.Groups["time"].ValueSpan, CultureInfo.InvariantCulture));
        return new TableRow(
            number,
            [.. Cells(time, spot), spot.Groups["reporter"].Value, spot.Groups["to"].Value, spot.Groups["id"].Value]);
    }

    private static TableRow DecoderRow(string path, int number, string text)
    {
        Match spot = DecoderLine().Match(text);
        return DateTime.TryParseExact(
            "20" + spot.Groups["time"].Value,
            "yyyyMMdd HHmm",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out DateTime time)
            ? new TableRow(number, Cells(time, spot))
            : KnownLists.Faulty(path, number, text, "a spot in the layout of WSJT-X");
    }

    private static string[] Cells(DateTime timeUtc, Match spot)
    {
        string Field(string name) => spot.Groups[name].Value;
        string time = timeUtc.ToString(TimeForm, CultureInfo.InvariantCulture);
        return [time, Field("frequency"), Field("call").Trim('<', '>'), Field("from"), Field("power"), Field("snr"), "Wspr"];
    }
}
