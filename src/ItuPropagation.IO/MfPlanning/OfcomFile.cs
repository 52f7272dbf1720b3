using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.IO.Tables;
using ItuPropagation.IO.Tables.Cases;
using ItuPropagation.MfPlanning;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.MfPlanning;

/// <summary>
/// Reads Ofcom's table of MF transmitters. The titles 0 to 350 come twice: the first run is the pattern in use.
/// That it is attenuation in decibels is our inference from the file.
/// </summary>
internal sealed class OfcomFile
{
    private const int PatternColumns = 36, PatternStepDeg = 10;

    private readonly TableReader table;
    private readonly int station, frequency, power, latitude, longitude, pattern;

    private OfcomFile(TableReader table)
    {
        this.table = table;
        station = Needed("Station");
        frequency = Needed("Frequency", "Freq");
        power = Needed("In-Use EMRP", "EMRP");
        latitude = Needed("Lat", "Latitude");
        longitude = Needed("Long", "Lon", "Longitude");

        // The licensed pattern has the same titles, and must never pass for the one in use.
        string[] inUse =
            [.. table.Header.TakeWhile(title => !title.StartsWith("Licensed", StringComparison.OrdinalIgnoreCase))];
        pattern = Array.FindIndex(inUse, title => AzimuthOf(title) is not null);
        IEnumerable<double?> azimuthsDeg = Enumerable.Range(0, PatternColumns).Select(i => (double?)i * PatternStepDeg);
        if (pattern >= 0 && !inUse.Skip(pattern).Take(PatternColumns).Select(AzimuthOf).SequenceEqual(azimuthsDeg))
        {
            throw new PropagationException(
                "UnknownStationFormat",
                $"{table.Name} should have its pattern in the columns 0, 10 ... 350, in order.");
        }
    }

    public static StationFile Read(string path, Action<string>? warn)
    {
        string[] known = ["station", "frequency", "site", "licence", "lat", "long"];
        var options = new TableOptions
        {
            Warn = warn,
            IsKnownColumn = title =>
                known.Contains(title, StringComparer.OrdinalIgnoreCase) || AzimuthOf(title) is not null,
            IsNumberColumn = title => title.StartsWith("Lat", StringComparison.OrdinalIgnoreCase),
        };
        using var table = TableReader.Open(path, options);
        var reader = new OfcomFile(table);
        var file = new StationFile([], []);
        foreach (TableRow row in table.Rows())
        {
            if (row.Fault is not null)
            {
                file.Faults.Add(row.Fault);
                continue;
            }

            file.Add(table.Where(row), () => reader.Station(row));
        }

        ILookup<(string?, double), MfStation> programmes =
            file.Stations.ToLookup(one => (one.Licensee, one.FrequencyMHz));
        string? NetworkOf(MfStation one) =>
            programmes[(one.Licensee, one.FrequencyMHz)].Count() > 1 ? one.Licensee : null;
        return file with { Stations = file.Stations.ConvertAll(one => one with { Network = NetworkOf(one) }) };
    }

    /// <summary>
    /// Ofcom groups the decimals with a comma, as in 149.999,911. Without a point, a comma is the decimal mark.
    /// </summary>
    private static string Plain(string cell) =>
        cell.Contains('.', StringComparison.Ordinal)
            ? cell.Replace(",", "", StringComparison.Ordinal)
            : cell.Replace(',', '.');

    private static double? AzimuthOf(string title) =>
        NumberText.TryParsePlain(NumberText.Normalize(title), out double degrees) && degrees % PatternStepDeg == 0
            ? degrees
            : null;

    private static double Number(string cell, string bareUnit, Unit unit) =>
        QuantityParser.Parse(cell is [.., >= '0' and <= '9'] ? Plain(cell) + bareUnit : cell, unit);

    private int Needed(params string[] titles)
    {
        int column = table.IndexOf(titles);
        if (column < 0)
        {
            throw StationFile.Unknown(table.Name, $"It has no column '{titles[0]}'.");
        }

        return column;
    }

    private MfStation Station(TableRow row)
    {
        string? Cell(string title) =>
            table.IndexOf(title) is >= 0 and var column && row.Cells[column] is { Length: > 0 } text ? text : null;
        string programme = row.Cells[station];
        string? site = Cell("Site");
        double frequencyMHz = Transmitter.CheckFrequency(Number(row.Cells[frequency], "kHz", Unit.MHz));
        double powerW = Number(row.Cells[power], "kW", Unit.W);
        double? heightM = Cell("In-Use Aerial Ht") is { } height ? Number(height, "m", Unit.M) : null;
        double? heightDeg = Math.Round(360 * (heightM ?? 0) / Wave.LengthM(frequencyMHz), 1);
        if (heightDeg is < 1 or > TowerShape.TallestDeg)
        {
            (heightM, heightDeg) = (null, null);
        }

        MfAntenna? antenna = powerW > 0 ? Pattern(row, heightDeg, powerW) : null;
        bool isDirectional = antenna is not null || Cell("Max Dir") is not null;
        var position = new Position(
            CellReaders.Coordinate(row.Cells[latitude], isLatitude: true), CellReaders.Coordinate(row.Cells[longitude], isLatitude: false));
        return new MfStation
        {
            Name = site is null ? programme : $"{programme} ({site})",
            From = position.ToString(),
            FrequencyMHz = frequencyMHz,
            PowerW = powerW,
            Period = nameof(OnAir.Always),
            TxAntenna = antenna?.TxAntenna,
            AerialHeightM = heightM,
            IsDirectional = isDirectional,
            IsPatternMissing = isDirectional && antenna is null,
            Community = Cell("Area"),
            SiteName = site,
            Licensee = programme,
            Facility = Cell("Licence"),
        };
    }

    private MfAntenna? Pattern(TableRow row, double? heightDeg, double powerW)
    {
        int[] filled = pattern < 0
            ? []
            : [.. Enumerable.Range(0, PatternColumns).Where(i => row.Cells[pattern + i].Length > 0)];
        if (filled.Length == 0)
        {
            return null;
        }

        double[] attenuationsDb = Array.ConvertAll(filled, i => Number(row.Cells[pattern + i], "dB", Unit.Db));
        double[]? azimuthsDeg = filled.Length == PatternColumns
            ? null
            : Array.ConvertAll(filled, i => (double)i * PatternStepDeg);
        return MfAntennaText.OfTable(attenuationsDb, azimuthsDeg, heightDeg, powerW, rmsMvm: null);
    }
}
