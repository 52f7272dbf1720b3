using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Terrain;

/// <summary>
/// The layouts of ITU's that describe a link beside its points: the validation profiles of P.2001, those of P.1812 and P.1546,
/// and the links of data bank DBSG3.
/// </summary>
internal sealed class ItuProfileFile
{
    private const int SampleRows = 200;
    private const int LinkRows = 7;

    /// <summary>Each is tried in turn, since rows of such different widths do not show which one makes a table.</summary>
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    private readonly TableSource source;
    private readonly TableNumbers numbers;
    private readonly ProfileDraft draft;
    private readonly CancellationToken stop;

    private ItuProfileFile(TableSource source, TableRow[] sample, Action<string> warn, CancellationToken stop)
    {
        (this.source, this.stop, draft) = (source, stop, new ProfileDraft(source.Name));
        numbers = TableNumbers.Detect(sample.SelectMany(row => row.Cells), source.Separator, _ => warn($"{source.Name}: points and commas in its numbers are read as decimal marks."));
    }

    private IEnumerable<TableRow> Rows => source.Rows.Where(row => !row.IsBlank).Select(row =>
    {
        stop.ThrowIfCancellationRequested();
        return row.Fault is null ? row : throw row.Fault;
    });

    /// <summary>The profile, or null if the file has none of the layouts.</summary>
    public static ProfileDraft? TryRead(string path, Action<string> warn, CancellationToken stop) =>
        Separators.Select(separator => TryRead(path, separator, warn, stop)).FirstOrDefault(draft => draft is not null);

    private static ProfileDraft? TryRead(string path, char separator, Action<string> warn, CancellationToken stop)
    {
        TableSource source = TableSource.Open(path, new TableOptions { Separator = separator });
        using IWorkbook? workbook = source.Workbook;
        TableRow[] sample = [.. source.Rows.Where(row => !row.IsBlank).Take(SampleRows).TakeWhile(row => row.Fault is null)];
        if (sample.TakeWhile(row => !IsNumbers(row)).Any(row => row.Cells.Length > 1 && IsValidationSetting(row.Cells[0])))
        {
            return new ItuProfileFile(source, sample, warn, stop).ReadValidationProfile();
        }

        if (Array.Exists(sample, row => IsSection(row, "beginofprofile") && row.UsedWidth == 1)
            && Array.Exists(sample, row => row.UsedWidth > 1 && IsNumbers(row)))
        {
            return new ItuProfileFile(source, sample, warn, stop).ReadSections(warn);
        }

        // Each terminal is a name and two rows of numbers. The frequency stands alone below them.
        int start = Array.FindIndex(sample, IsNumbers) - 1;
        return start >= 0 && sample[start..] is [_, { UsedWidth: 2 or 3 }, _, var name, var place, _, { UsedWidth: 1 }, ..]
            && !IsNumbers(name) && IsNumbers(place) && !place.Cells.Any(cell => cell.AsSpan().ContainsAny(";\t|"))
            ? new ItuProfileFile(source, sample, warn, stop).ReadDataBankLink(start, warn)
            : null;
    }

    private static bool IsValidationSetting(string cell) => ColumnTitle.KeyOf(cell) is "txcoorde" or "txcoordn" or "file1";

    private static bool IsNumbers(TableRow row) => TableNumbers.StartsWithNumber(row.Cells[0]);

    private static bool IsSection(TableRow row, string key) =>
        row.Cells[0].StartsWith('{') && ColumnTitle.KeyOf(row.Cells[0]) == key;

    /// <summary>
    /// The layout of P.1812: settings, then the points and the measurements, each between marks in braces.
    /// </summary>
    private ProfileDraft ReadSections(Action<string> warn)
    {
        var settings = new Dictionary<string, TableRow>();
        TableRow? measurement = null;
        string section = "";
        bool covered = false;
        foreach (TableRow row in Rows)
        {
            if (row.Cells[0].StartsWith('{'))
            {
                section = ColumnTitle.KeyOf(row.Cells[0]);
            }
            else if (section == "beginofprofile" && (draft.Points.Count > 0 || IsNumbers(row)))
            {
                TerrainSurface? surface = Optional(row, 4, Unit.None) is null ? null : Zone(row, 4);
                draft.Add(new TerrainPoint(Number(row, 0, Unit.Km), Number(row, 1, Unit.M), surface), row.Line);
                covered |= Optional(row, 3, Unit.M) > 0;
            }
            else if (section == "beginofmeasurements" && IsNumbers(row) && row.UsedWidth > 1)
            {
                measurement ??= row;
            }
            else if (row.UsedWidth > 1 && settings.Count < SampleRows)
            {
                settings[ColumnTitle.KeyOf(row.Cells[0])] = row;
            }
        }

        CheckCount(settings.GetValueOrDefault("numberofpoints"));
        if (settings.GetValueOrDefault("firstpointtxorrx")?.Cells[1] is ['R' or 'r', ..])
        {
            draft.Reverse();
        }

        if (covered)
        {
            warn(ProfileDraft.CoverWarning(source.Name));
        }

        draft.Link = LinkOf(measurement) with { From = End(settings, "txlat", "txlon"), To = End(settings, "rxlat", "rxlon") };
        return draft;
    }

    private TerrainLink LinkOf(TableRow? measurement) => measurement is null ? new TerrainLink() : new TerrainLink
    {
        FrequencyMHz = Optional(measurement, 0, Unit.MHz),
        TxHeightM = Optional(measurement, 1, Unit.M),
        RxHeightM = Optional(measurement, 3, Unit.M),
        TxGainDbi = Optional(measurement, 7, Unit.Db),
        RxGainDbi = Optional(measurement, 8, Unit.Db),
    };

    private void CheckCount(TableRow? count)
    {
        if (count is not null && Number(count, 1, Unit.None) != draft.Points.Count)
        {
            throw Fault(count, "WrongPointCount", InvariantText.Of($"it announces {count.Cells[1]} points, but the file has {draft.Points.Count}. Is it cut short?"));
        }
    }

    private Position? End(Dictionary<string, TableRow> settings, string northKey, string eastKey) =>
        settings.TryGetValue(northKey, out TableRow? north) && settings.TryGetValue(eastKey, out TableRow? east)
            ? At(north, () => ProfileDraft.PositionOf(Number(north, 1, Unit.Deg), Number(east, 1, Unit.Deg)))
            : null;

    private double? Optional(TableRow row, int column, Unit unit) =>
        row.Cells.ElementAtOrDefault(column) is null or "" ? null : Number(row, column, unit);

    private ProfileDraft ReadValidationProfile()
    {
        var settings = new Dictionary<string, TableRow>();
        foreach (TableRow row in Rows)
        {
            if (draft.Points.Count == 0 && !IsNumbers(row))
            {
                settings[ColumnTitle.KeyOf(row.Cells[0])] = row;
                continue;
            }

            draft.Add(Point(row, 3) with { Surface = Zone(row, 2) }, row.Line);
        }

        CheckCount(settings.GetValueOrDefault("points"));
        if (settings.TryGetValue("coords", out TableRow? kind) && !NameText.Same(kind.Cells.ElementAtOrDefault(1), "LlatDeg"))
        {
            throw Fault(kind, "UnknownCoordinates", "only LlatDeg, which is degrees of longitude and latitude, is read.");
        }

        draft.Link = new TerrainLink { From = End(settings, "txcoordn", "txcoorde"), To = End(settings, "rxcoordn", "rxcoorde") };
        return draft;
    }

    private TerrainSurface Zone(TableRow row, int column) => Number(row, column, Unit.None) switch
    {
        1 => TerrainSurface.Sea,
        3 => TerrainSurface.Coast,
        4 => TerrainSurface.Land,
        _ => throw Fault(row, "UnknownSurface", $"zone '{CellText.Excerpt(row.Cells[column])}' is none of 1 "
            + $"(sea), 3 (coastal land) and 4 (inland)."),
    };

    private ProfileDraft ReadDataBankLink(int start, Action<string> warn)
    {
        TableRow[] head = [.. Rows.Skip(start).Take(LinkRows)];
        Position Terminal(TableRow row) => At(
            row, () => ProfileDraft.PositionOf(Number(row, 0, Unit.Deg), Number(row, 1, Unit.Deg)));
        (Position from, Position to) = (Terminal(head[1]), Terminal(head[4]));
        draft.Link = new TerrainLink
        {
            From = from,
            To = to,
            TxGainDbi = Optional(head[1], 2, Unit.Db),
            TxHeightM = Optional(head[2], 1, Unit.M),
            RxGainDbi = Optional(head[4], 2, Unit.Db),
            RxHeightM = Optional(head[5], 1, Unit.M),
            FrequencyMHz = Number(head[6], 0, Unit.MHz),
        };
        foreach (TableRow row in Rows.Skip(start + LinkRows))
        {
            // The layout has no zones, and its last column is the spacing of the terrain grid.
            TerrainPoint point = Point(row, 5);
            draft.Add(point with { Surface = point.HeightM <= 0 ? TerrainSurface.Sea : TerrainSurface.Land }, row.Line);
        }

        double routeKm = GreatCircle.Between(from, to).LengthKm;
        if (draft.Points is [.., { DistanceKm: var lengthKm }] && Math.Abs(lengthKm - routeKm) > 0.5 + (0.01 * routeKm))
        {
            warn(InvariantText.Of($"{source.Name}: the points end at {lengthKm:0.#} km, but the terminals are {routeKm:0.#} km apart. Is the file cut short?"));
        }

        return draft;
    }

    private TerrainPoint Point(TableRow row, int width) => row.UsedWidth == width
        ? new TerrainPoint(Number(row, 0, Unit.Km), Number(row, 1, Unit.M))
        : throw Fault(row, "WrongCellCount", InvariantText.Of($"it has {row.UsedWidth} values, and a point of this layout has {width}."));

    private double Number(TableRow row, int column, Unit unit) => At(row, () => numbers.Parse(row.Cells.ElementAtOrDefault(column) ?? "", unit));

    private T At<T>(TableRow row, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (PropagationException error) when (!error.Message.StartsWith(source.Name, StringComparison.Ordinal))
        {
            throw Fault(row, error.ErrorId, error.Message);
        }
    }

    private PropagationException Fault(TableRow row, string errorId, string message) => new(errorId, $"{source.Name}, line {row.Line}: {message}");
}
