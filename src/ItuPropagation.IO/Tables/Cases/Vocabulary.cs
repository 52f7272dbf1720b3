using System.Text.RegularExpressions;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables.Cases;

/// <summary>What a title was recognized as.</summary>
/// <param name="Column">The known column.</param>
/// <param name="Unit">The unit or remark that the title adds to the name.</param>
/// <param name="IsSynonym">Whether the name is a customary one and not the module's, so that it gives way to the latter.</param>
internal sealed record TitleMatch(KnownColumn Column, string? Unit = null, bool IsSynonym = false);

/// <summary>One half of a position. <paramref name="Position"/> is empty for a plain Latitude or Longitude.</summary>
internal sealed record CoordinateMatch(string Position, bool IsLatitude, string? Unit);

/// <summary>Recognizes the titles of a user's table as the names that the commands know.</summary>
internal sealed partial class Vocabulary
{
    private const int LongestTitle = 80;

    /// <summary>The commands read these columns themselves, and only where they hold times.</summary>
    private static readonly string[] TimeTitles = ["time", "timestamp", "datetime"];

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["tx"] = "from",
        ["rx"] = "to",
        ["txpower"] = "power",
        ["txfrequency"] = "frequency",
        ["txantennaheight"] = "txheight",
        ["rxantennaheight"] = "rxheight",
        ["txantennagain"] = "txgain",
        ["rxantennagain"] = "rxgain",
        ["ssn"] = "sunspotnumber",
        ["r12"] = "sunspotnumber",
        ["utc"] = "utchour",
        ["hourutc"] = "utchour",
        ["polarisation"] = "polarization",
    };

    private readonly Dictionary<string, KnownColumn> columns = [];
    private readonly KnownColumn[][] results;

    /// <param name="names">Each known name. Of two that differ only in case, the first counts.</param>
    /// <param name="results">The properties of each type of result.</param>
    public Vocabulary(IEnumerable<(string Name, KnownColumn Column)> names, IEnumerable<KnownColumn[]> results)
    {
        this.results = [.. results];
        foreach ((string name, KnownColumn column) in names.Append(("Name", new("Name", ColumnKind.Text))).Append(("Id", new("Id", ColumnKind.Text))))
        {
            columns.TryAdd(ColumnTitle.KeyOf(name), column);
        }
    }

    public bool Knows(string title) =>
        Match(title) is not null || MatchCoordinate(title) is not null || TimeTitles.Contains(ColumnTitle.KeyOf(title));

    public bool HoldsNumbers(string title) => MatchCoordinate(title) is not null || Match(title)?.Column.HoldsNumbers == true;

    /// <summary>
    /// The properties of the result that was exported under these titles, or none if the table is the user's own. Some may be missing,
    /// since an earlier release had fewer, and users trim them.
    /// </summary>
    public KnownColumn[] ResultColumns(string[] titles)
    {
        const int FewestProperties = 5;
        KnownColumn[] Present(KnownColumn[] result) => Array.FindAll(result, column => titles.Contains(column.Property));
        bool Fits(KnownColumn[] result)
        {
            KnownColumn[] present = Present(result);
            int least = Array.Exists(present, column => column.ShowsAResult) ? (result.Length + 1) / 2 : result.Length * 3 / 4;
            return present.Length >= Math.Max(FewestProperties, least);
        }

        return results.Where(Fits).OrderByDescending(result => Present(result).Length).ThenBy(result => result.Length).FirstOrDefault() ?? [];
    }

    public TitleMatch? Match(string title)
    {
        if (title.Length > LongestTitle)
        {
            return null;
        }

        (string key, string? unit) = ColumnTitle.Parse(title);
        if (unit is null)
        {
            return Find(key, null) ?? MatchTrailingUnit(title);
        }

        // Loss (dB) is LossDb, and Hour (UTC) is UtcHour.
        string unitKey = unit == "%" ? "percent" : ColumnTitle.KeyOf(unit);
        TitleMatch? plain = Find(key, unit) is { Column.IsInput: true } input ? Suited(input) : null;
        return plain is { Column.Kind: ColumnKind.Number } && Spelling(unit, plain.Column.Unit) is not null
            ? plain
            : (unitKey.Length > 0 ? Find(key + unitKey, null) : null) ?? plain;
    }

    /// <summary>Recognizes FromLatitude, Tx Lat, lon_rx and the like.</summary>
    public CoordinateMatch? MatchCoordinate(string title)
    {
        (string key, string? unit) = ColumnTitle.Parse(title);
        if (title.Length > LongestTitle || Coordinate().Match(key) is not { Success: true } match)
        {
            return null;
        }

        string owner = match.Groups["owner"].Value;
        string? position = owner.Length == 0 ? "" : Find(owner, null) is { Column: { Kind: ColumnKind.Position } column } ? column.Property : null;
        return position is null ? null : new CoordinateMatch(position, match.Groups["lat"].Success, unit);
    }

    /// <summary>The input that an unknown title was probably meant to be.</summary>
    public string? NearMiss(string title)
    {
        string key = title.Length > LongestTitle ? "" : ColumnTitle.Parse(title).Key;
        if (TimeTitles.Contains(key))
        {
            return null;
        }

        IEnumerable<(string Key, string Property)> coordinates =
            from end in (string[])["From", "To", "Tx", "Rx"]
            from half in (string[])["Latitude", "Longitude"]
            select (ColumnTitle.KeyOf(end + half), end + half);
        return columns.Where(known => known.Value.IsInput).Select(known => (known.Key, known.Value.Property)).Concat(coordinates)
            .Select(known => (known.Property, Distance: NameDistance.Between(key, known.Key)))
            .Where(known => known.Distance is not null)
            .OrderBy(known => known.Distance)
            .FirstOrDefault().Property;
    }

    /// <summary>The unit table's spelling of a title's unit, which may have lost its slash, as in mS_m.</summary>
    public static UnitSpelling? Spelling(string symbol, Unit unit) =>
        QuantityParser.FindSpelling(symbol, unit) ?? (Resembling(symbol, unit) is [var only, ..] all && all.All(s => s.PowerOfTen == only.PowerOfTen) ? only : null);

    private static UnitSpelling[] Resembling(string symbol, Unit unit)
    {
        string key = ColumnTitle.KeyOf(symbol) switch
        {
            "degrees" => "deg",
            "metres" or "meters" => "m",
            "feet" => "ft",
            "miles" => "mi",
            "watts" or "watt" => "w",
            "minutes" => "min",
            "seconds" or "sec" => "s",
            var other => other,
        };
        return key.Length == 0 ? [] : Array.FindAll(UnitTable.Spellings(unit), spelling => ColumnTitle.KeyOf(spelling.Symbol) == key);
    }

    private TitleMatch? Find(string key, string? unit)
    {
        KnownColumn? exact = columns.GetValueOrDefault(key);
        if (exact is { IsInput: true })
        {
            return new TitleMatch(exact, unit);
        }

        string usual = Receiver().Replace(Transmitter().Replace(key, "tx"), "rx");
        usual = Freq().Replace(PositionWord().Replace(usual, ""), "frequency");
        return columns.GetValueOrDefault(Synonyms.GetValueOrDefault(usual, usual)) is { IsInput: true } meant ? new TitleMatch(meant, unit, IsSynonym: true)
            : exact is null ? null
            : new TitleMatch(exact, unit);
    }

    /// <summary>Level (dBm) is a received power, and Level (dBuV/m) a field strength.</summary>
    private TitleMatch Suited(TitleMatch match) => match.Column.Kind != ColumnKind.Number || Spelling(match.Unit!, match.Column.Unit) is not null
        ? match
        : match.Column.Alternatives.Select(name => Find(ColumnTitle.KeyOf(name), match.Unit))
            .FirstOrDefault(other => other is not null && Spelling(match.Unit!, other.Column.Unit) is not null) ?? match;

    /// <summary>Recognizes Frequency kHz, power_kw and Distance in km, but not the s of Delays.</summary>
    private TitleMatch? MatchTrailingUnit(string title)
    {
        for (int i = title.Length - 1; i > 0; i--)
        {
            bool wordStarts = !char.IsLetter(title[i - 1]) || (char.IsLower(title[i - 1]) && char.IsUpper(title[i]));
            if (char.IsLetter(title[i]) && (wordStarts || i < title.Length - 1)
                && Find(ColumnTitle.KeyOf(TrailingIn().Replace(title[..i], "")), ColumnTitle.Symbol(title[i..])) is { Column.IsInput: true } found
                && Suited(found) is var match && Resembling(match.Unit!, match.Column.Unit).Length > 0)
            {
                return match;
            }
        }

        return null;
    }

    [GeneratedRegex("^(?:(?<owner>.*?)(?:(?<lat>latitude|lat)|longitude|long|lon|lng)|(?:(?<lat>latitude|lat)|longitude|long|lon|lng)(?<owner>.+?))(?:deg)?$")]
    private static partial Regex Coordinate();

    [GeneratedRegex("^transmit(?:ter)?")]
    private static partial Regex Transmitter();

    [GeneratedRegex("^receiver")]
    private static partial Regex Receiver();

    [GeneratedRegex("freq(?!uency)")]
    private static partial Regex Freq();

    [GeneratedRegex("(?<=^(?:tx|rx|from|to))(?:position|location|locator|grid|coordinates)$")]
    private static partial Regex PositionWord();

    [GeneratedRegex("[ _]in[ _]$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TrailingIn();
}
