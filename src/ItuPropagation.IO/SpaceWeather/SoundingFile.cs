using System.Text.RegularExpressions;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;
using ItuPropagation.Today;

namespace ItuPropagation.IO.SpaceWeather;

/// <summary>A sounding from a file, with the user's other columns.</summary>
internal sealed record SoundingRow(IonosondeSounding Sounding, (string Title, string Text)[] Others);

/// <summary>Reads soundings from GIRO's text, KC2G's JSON or a table. A bad row is reported, and the others go on.</summary>
/// <param name="path">The file.</param>
/// <param name="place">The station's position, for a file that gives none.</param>
/// <param name="report">Takes the errors of single rows.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed partial class SoundingFile(string path, Position? place, Action<PropagationException> report, Action<string> warn)
{
    private const int MostBytes = 500_000_000, MostNamed = 5, LinesThatShowTheFormat = 200;

    private readonly List<SoundingRow> rows = [];
    private readonly List<string> empty = [];
    private readonly List<string> impossible = [];
    private int faults;

    public List<SoundingRow> Read()
    {
        List<string> opening = IsWorkbook ? [] : Opening();
        if (opening.Exists(line => GiroTitles().IsMatch(line)))
        {
            ReadGiro(TextFile.ReadLines(path, MostBytes));
        }
        else if (JsonRecords.IsJson(string.Concat(opening)) && opening.Exists(line => Kc2gStation().IsMatch(line)))
        {
            ReadKc2g(string.Join('\n', TextFile.ReadLines(path, MostBytes)));
        }
        else
        {
            ReadTable();
        }

        if (rows.Count == 0 && faults == 0)
        {
            throw new PropagationException("NoSoundings", $"'{path}' holds no sounding with a foF2.");
        }

        WarnOf(empty, "records with no foF2, which are left out");
        WarnOf(impossible, "records whose MUF is impossible beside their foF2, and is left out");
        return rows;
    }

    private bool IsWorkbook => Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLSM";

    [GeneratedRegex(@"^\s*#\s*Time\s+CS\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GiroTitles();

    [GeneratedRegex(@"GEO[\s(:]*(?<north>-?[\d.]+)\s*(?<ns>[NS])[\s,]+(?<east>-?[\d.]+)\s*(?<ew>[EW])(.*URSI-Code:?\s+(?<code>\w+))?")]
    private static partial Regex GiroLocation();

    [GeneratedRegex(@"""station""\s*:\s*(\{|$)")]
    private static partial Regex Kc2gStation();

    private List<string> Opening()
    {
        using StreamReader reader = TextFile.Open(path, MostBytes);
        var lines = new List<string>();
        while (lines.Count < LinesThatShowTheFormat && reader.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        return lines;
    }

    /// <summary>Replies for several stations may follow each other in one file.</summary>
    private void ReadGiro(List<string> lines)
    {
        string[] titles = [];
        Match location = Match.Empty;
        foreach ((int index, string line) in lines.Index())
        {
            string[] words = line.TrimStart().TrimStart('#').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (line.TrimStart().StartsWith('#'))
            {
                titles = GiroTitles().IsMatch(line) ? words : titles;
                location = GiroLocation().Match(line) is { Success: true } found ? found : location;
            }
            else if (words.Length > 0)
            {
                Add($"line {index + 1}", () => new PlainRecord(GiroCells(titles, words, location)));
            }
        }
    }

    private static Cells GiroCells(string[] titles, string[] words, Match location)
    {
        if (words.Length != titles.Length)
        {
            throw new PropagationException("InvalidSounding", $"It has {words.Length} cells under {titles.Length} titles.");
        }

        var cells = new Cells();
        foreach ((string title, string word) in titles.Zip(words))
        {
            cells.Put(title, word);
        }

        if (location.Success)
        {
            cells.Put("latitude", Signed(location.Groups["north"].Value, location.Groups["ns"].Value == "S"));
            cells.Put("longitude", Signed(location.Groups["east"].Value, location.Groups["ew"].Value == "W"));
            cells.Put("code", location.Groups["code"].Value);
        }

        return cells;
    }

    /// <summary>GIRO writes a southern latitude as -22.7N.</summary>
    private static string Signed(string degrees, bool isOpposite) => isOpposite ? "-" + degrees.TrimStart('-') : degrees;

    private void ReadKc2g(string text)
    {
        List<Cells> records;
        try
        {
            records = JsonRecords.Parse(text);
        }
        catch (PropagationException error)
        {
            throw new PropagationException("InvalidSounding", $"'{path}': {error.Message}", error);
        }

        foreach ((int index, Cells cells) in records.Index())
        {
            Add($"record {index + 1}", () => new PlainRecord(cells));
        }
    }

    private void ReadTable()
    {
        static string KeyOf(string title) => ColumnTitle.KeyOf(title) is "m3000f2" or "mufd" or "md" or "muf3000" or "muf3000f2"
            ? ColumnTitle.KeyOf(title)
            : ColumnTitle.Parse(title).Key;

        using var table = TableReader.Open(path, new TableOptions
        {
            Warn = warn,
            IsKnownColumn = title => SoundingColumns.All.Contains(KeyOf(title)),
            IsNumberColumn = title => SoundingColumns.Numbers.Contains(KeyOf(title)),
        });
        string[] keys = Array.ConvertAll(table.Header, KeyOf);
        if (!keys.Intersect(SoundingColumns.FoF2).Any())
        {
            throw new PropagationException(
                "InvalidSounding", $"'{path}' is not GIRO's text, KC2G's JSON, or a table with the columns Position, Time and FoF2MHz.");
        }

        bool IsOwn(int column) => keys[column].Length > 0 && !SoundingColumns.All.Contains(keys[column]);
        int[] own = [.. Enumerable.Range(0, keys.Length).Where(IsOwn)];
        foreach (TableRow row in table.Rows())
        {
            if (row.Fault is not null)
            {
                faults++;
                report(row.Fault);
                continue;
            }

            (string, string)[] others = Array.ConvertAll(own, column => (table.Header[column], row.Cells[column]));
            Add($"line {row.Line}", () => new TableRecord(table, keys, row), others);
        }
    }

    private void Add(string where, Func<ISoundingRecord> read, (string, string)[]? others = null)
    {
        try
        {
            ISoundingRecord record = read();
            if (SoundingColumns.Read(record, place) is { } sounding)
            {
                rows.Add(new SoundingRow(WithPossibleFactor(sounding, where), others ?? []));
            }
            else
            {
                empty.Add($"{SoundingColumns.StationOf(record)} at {where}".Trim());
            }
        }
        catch (PropagationException error)
        {
            faults++;
            bool isLocated = error.Message.Contains(path, StringComparison.Ordinal);
            report(isLocated ? error : new PropagationException(error.ErrorId, $"'{path}', {where}: {error.Message}", error));
        }
    }

    private IonosondeSounding WithPossibleFactor(IonosondeSounding sounding, string where)
    {
        if (sounding.M3000F2 is null || sounding.HasSoundMufFactor)
        {
            return sounding;
        }

        impossible.Add($"{sounding.Station} at {where}".Trim());
        return sounding with { M3000F2 = null };
    }

    private void WarnOf(List<string> records, string what)
    {
        if (records.Count > 0)
        {
            string more = records.Count > MostNamed ? $" and {records.Count - MostNamed} more" : "";
            warn($"'{path}' has {what}: {string.Join(", ", records.Take(MostNamed))}{more}.");
        }
    }

    private sealed class PlainRecord(Cells cells) : ISoundingRecord
    {
        public string? Text(string[] keys) => keys.Select(cells.Text).FirstOrDefault(text => text is not null && !SoundingColumns.IsMissing(text));

        public double? Number(string[] keys, bool isFrequency) => Text(keys) is { } text ? Cells.ParseNumber(text) : null;

        public Position? Position(string[] keys) => Text(keys) is { } text ? Geodesy.Position.Parse(text) : null;
    }

    private sealed class TableRecord(TableReader table, string[] titles, TableRow row) : ISoundingRecord
    {
        public string? Text(string[] keys) => ColumnOf(keys) is >= 0 and var column ? row.Cells[column] : null;

        public double? Number(string[] keys, bool isFrequency)
        {
            int column = ColumnOf(keys);
            if (column < 0)
            {
                return null;
            }

            // The brackets of MUF(D) hold no unit.
            bool hasUnit = isFrequency && titles[column] == ColumnTitle.Parse(table.Header[column]).Key;
            return hasUnit ? table.Number(row, column, Unit.MHz) : table.Numbers.Parse(row.NumberAt(column), Unit.None, null);
        }

        public Position? Position(string[] keys) => Text(keys) is { } text ? Geodesy.Position.Parse(text) : null;

        private int ColumnOf(string[] keys) => keys.Select(key => Array.IndexOf(titles, key))
            .FirstOrDefault(column => column >= 0 && !SoundingColumns.IsMissing(row.Cells[column]), -1);
    }
}
