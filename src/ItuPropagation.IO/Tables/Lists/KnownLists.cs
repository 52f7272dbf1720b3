using System.Text;

namespace ItuPropagation.IO.Tables;

/// <summary>A list or log of another program, with titles that say what its columns mean.</summary>
/// <param name="Titles">The titles, which may give units.</param>
/// <param name="Rows">The rows. Their numbers have decimal points.</param>
internal sealed record KnownList(string[] Titles, IEnumerable<TableRow> Rows);

/// <summary>
/// Recognizes the lists of stations and the logs that are no ordinary tables, or whose titles mislead.
/// </summary>
internal static class KnownLists
{
    /// <summary>For the lists, which real ones keep under 2 MB. Logs have the limit of any table.</summary>
    public const long MostBytes = 16 << 20;

    /// <summary>The list that a text holds, told by its start, or null.</summary>
    public static KnownList? Open(string path, string start, Encoding encoding) =>
        VoacapPlaces.Open(path, start, encoding)
        ?? HfdlTable.Open(path, start, encoding)
        ?? EibiSchedule.Open(path, start, encoding)
        ?? WsprLog.Open(path, start, encoding);

    /// <summary>
    /// The database wspr.live has titles, but they do not say that the frequency is in Hz and the power in dBm.
    /// </summary>
    public static string[] WithUnits(string[] titles)
    {
        string[] keys = Array.ConvertAll(titles, ColumnTitle.KeyOf);
        if (!keys.Contains("txsign") || !keys.Contains("rxsign"))
        {
            return titles;
        }

        return [.. titles.Zip(keys, (title, key) => key switch
        {
            "frequency" => title + " (Hz)",
            "power" => title + " (dBm)",
            _ => title,
        })];
    }

    /// <summary>
    /// Winlink gives a channel's frequency in Hz. Its gateway is the far end of a circuit, and so gets a column To.
    /// </summary>
    public static void AmendWinlink(List<JsonCell> cells)
    {
        int Find(string title) => cells.FindIndex(cell => cell.Title.Equals(title, StringComparison.OrdinalIgnoreCase));
        if (Find("Callsign") < 0 || Find("Gridsquare") < 0 || Find("To") >= 0
            || Find("Frequency") is not (>= 0 and var frequency))
        {
            return;
        }

        // No channel is below 100 kHz, nor above 100 GHz, so a smaller number is in the usual MHz.
        if (cells[frequency] is { IsNumber: true, Text: var digits } && digits.Split('.')[0].Length >= 6)
        {
            cells[frequency] = new JsonCell(cells[frequency].Title, digits + " Hz", IsNumber: false);
        }

        (int north, int east) = (Find("Latitude"), Find("Longitude"));
        bool hasDegrees = north >= 0 && east >= 0 && cells[north].IsNumber && cells[east].IsNumber;
        cells.Add(new JsonCell("To", hasDegrees ? $"{cells[north].Text},{cells[east].Text}" : cells[Find("Gridsquare")].Text, IsNumber: false));
    }

    /// <summary>A line that is no row of its list.</summary>
    public static TableRow Faulty(string path, int line, string text, string expected) =>
        new(
            line,
            [],
            new PropagationException("InvalidRow", $"'{path}', line {line}: '{CellText.Excerpt(text.Trim())}' is not {expected}."));
}
