using System.Text.RegularExpressions;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.IO.Tables;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Terrain;

/// <summary>
/// A profile as a table of distances, or of positions, and heights. ITU's P.452 validation profiles are such
/// tables.
/// </summary>
internal sealed partial class ProfileTable
{
    private static readonly Dictionary<Role, string[]> Names = new()
    {
        [Role.Distance] = ["distance", "dist", "d", "range"],
        [Role.Height] = ["height", "h", "elevation", "elev", "ele", "altitude", "alt", "terrainheight", "groundheight", "groundelevation"],
        [Role.Surface] = ["surface"],
        [Role.Ground] = ["ground", "groundtype"],
        [Role.Conductivity] = ["conductivity", "sigma"],
        [Role.Permittivity] = ["permittivity", "relativepermittivity", "epsilon"],
        [Role.Latitude] = ["latitude", "lat"],
        [Role.Longitude] = ["longitude", "lon", "long", "lng"],
        [Role.GroundCover] = ["groundcoverheight"],
    };

    /// <summary>The units that may end a title, as in <c>height_ft</c>, or stand in its brackets, and their symbols.</summary>
    private static readonly Dictionary<string, string?> UnitWords = new (string? Symbol, string Words)[]
    {
        (null, ""),
        ("km", "km kilometres kilometers"),
        ("m", "m metres meters masl mamsl"),
        ("ft", "ft feet ftasl ftamsl"),
        ("mi", "mi miles"),
        ("nmi", "nmi"),
        ("S/m", "sm sperm"),
        ("mS/m", "msm msperm"),
        ("deg", "deg"),
    }.SelectMany(unit => unit.Words.Split(' ').Select(word => (word, unit.Symbol))).ToDictionary();

    private readonly TableReader table;
    private readonly ProfileUnits units;
    private readonly Action<string> warn;
    private readonly Dictionary<Role, (int Index, string? Unit)> columns = [];

    public ProfileTable(TableReader table, ProfileUnits units, Action<string> warn)
    {
        (this.table, this.units, this.warn) = (table, units, warn);
        if (table.Header.All(title => title.Length == 0))
        {
            TakeUntitledColumns();
        }
        else
        {
            TakeTitledColumns();
        }
    }

    private enum Role
    {
        Distance,
        Height,
        Surface,
        Ground,
        Conductivity,
        Permittivity,
        Latitude,
        Longitude,
        GroundCover,
    }

    public static bool IsKnownColumn(string title) => Identify(title) is not null;

    public ProfileDraft Read(CancellationToken stop)
    {
        var draft = new ProfileDraft(table.Name);
        Track? track = columns.Count > 0 && !columns.ContainsKey(Role.Distance) ? new Track(table.Name) : null;
        bool covered = false;
        foreach (TableRow row in table.Rows())
        {
            stop.ThrowIfCancellationRequested();
            TerrainPoint point = row.Fault is null ? Point(row) : throw row.Fault;
            covered |= Number(row, Role.GroundCover, Unit.M) > 0;
            if (track is not null)
            {
                track.Add(
                    Place(row) ?? throw Empty(row, Filled(row, Role.Latitude) is null ? Role.Latitude : Role.Longitude),
                    point,
                    row.Line);
                continue;
            }

            draft.Add(point, row.Line);
            if (columns.ContainsKey(Role.Latitude))
            {
                draft.Link = draft.Points.Count == 1 ? draft.Link with { From = Place(row) } : draft.Link with { To = Place(row) };
            }
        }

        if (covered)
        {
            warn(ProfileDraft.CoverWarning(table.Name));
        }

        return track?.ToDraft(warn) ?? draft;
    }

    private static (Role Role, string? Unit)? Identify(string text)
    {
        ColumnTitle title = ColumnTitle.Parse(text);
        if (title.Key.StartsWith("zone", StringComparison.Ordinal))
        {
            return (Role.Surface, null);
        }

        foreach ((Role role, string[] names) in Names)
        {
            foreach (string name in names.Where(name => title.Key.StartsWith(name, StringComparison.Ordinal)))
            {
                if (UnitWords.TryGetValue(title.Key[name.Length..], out string? suffix))
                {
                    return (role, BracketedUnit(title) ?? suffix);
                }
            }
        }

        return null;
    }

    private static string? BracketedUnit(ColumnTitle title) => title.Unit is { } unit ? UnitWords.GetValueOrDefault(ColumnTitle.KeyOf(unit), unit) : null;

    /// <summary>A title that explains its codes, such as <c>zone: 1=Coastal Land/2=Inland/3=Sea</c>.</summary>
    [GeneratedRegex(@"(?<code>\w+) ?= ?(?<name>[A-Za-z][A-Za-z ]*)")]
    private static partial Regex Legend();

    private void TakeUntitledColumns()
    {
        bool hasSurface = table.Header.Length == 3 && table.Sample.All(row => !TableNumbers.StartsWithNumber(row.Cells[2]));
        if (table.Header.Length > 2 && !hasSurface)
        {
            throw new PropagationException(
                "MissingHeader",
                $"{table.Name} has {table.Header.Length} columns and no titles. "
                + $"Add a first row that names them, such as 'Distance (km),Height (m),Surface' or "
                + $"'Latitude,Longitude,Height (m)'.");
        }

        // A single column holds points whose numbers are separated by spaces.
        for (int i = 0; i < table.Header.Length && table.Header.Length > 1; i++)
        {
            columns[(Role)i] = (i, UnitGivenFor((Role)i));
        }

        bool isBare = table.Sample is [var first, ..]
            && !string.Join(' ', first.Cells.Take(2)).Any(letter => letter is 'm' or 'f');
        if (isBare && !units.AreGiven)
        {
            warn($"{table.Name} names no units, so its distances are taken as km and its heights as m. "
                + $"For SPLAT!'s miles and feet, add -DistanceUnit mi -HeightUnit ft.");
        }
    }

    private string? UnitGivenFor(Role role) => role switch
    {
        Role.Distance => units.Distance,
        Role.Height => units.Height,
        _ => null,
    };

    private void TakeTitledColumns()
    {
        var unread = new List<string>();
        foreach ((int index, string title) in table.Header.Index())
        {
            if (Identify(title) is not var (role, unit))
            {
                unread.Add($"'{CellText.Excerpt(title)}'");
            }
            else if (unit is not null && UnitGivenFor(role) is { } given && given != unit)
            {
                throw new PropagationException(
                    "ConflictingParameters",
                    $"{table.Name}: the title '{title}' names another unit than the {given} that was given.");
            }
            else if (!columns.TryAdd(role, (index, unit ?? UnitGivenFor(role))) && role != Role.Surface)
            {
                throw new PropagationException(
                    "DuplicateColumn", $"{table.Name}: '{table.Header[columns[role].Index]}' and '{title}' both name the {role}. Keep one, or rename the other.");
            }
        }

        bool hasPositions = columns.ContainsKey(Role.Latitude) && columns.ContainsKey(Role.Longitude);
        if (!(columns.ContainsKey(Role.Distance) || hasPositions) || !columns.ContainsKey(Role.Height))
        {
            throw new PropagationException(
                "MissingColumn",
                $"{table.Name} needs columns named like 'Height (m)' and either 'Distance (km)' or Latitude and "
                + $"Longitude. Its titles are '{CellText.Excerpt(string.Join(", ", table.Header))}'.");
        }

        if (unread.Count > 0)
        {
            warn($"{table.Name}: nothing is read from {string.Join(", ", unread.Take(10))}. A profile has Distance, Height, Surface, Ground, Conductivity, Permittivity, Latitude and Longitude.");
        }
    }

    private TerrainPoint Point(TableRow row)
    {
        if (columns.Count == 0)
        {
            return InCell(row, 0, cell => TerrainProfileText.ReadPoint(WithUnits(cell)));
        }

        Ground? ground = Filled(row, Role.Ground) is int named ? InCell(row, named, Ground.Named) : null;
        TerrainSurface? surface = Filled(row, Role.Surface) is int zone ? InCell(row, zone, cell => Surface(cell, table.Header[zone])) : null;
        return new TerrainPoint(
            columns.ContainsKey(Role.Distance) ? Required(row, Role.Distance, Unit.Km) : 0,
            Required(row, Role.Height, Unit.M),
            surface ?? (ground is { IsSea: true } ? TerrainSurface.Sea : null),
            Number(row, Role.Conductivity, Unit.SiemensPerM) ?? ground?.ConductivitySm,
            Number(row, Role.Permittivity, Unit.None) ?? ground?.Permittivity);
    }

    /// <summary>
    /// Puts the units that were given after the first two numbers of a point, where those have none.
    /// </summary>
    private string WithUnits(string point)
    {
        string[] words = point.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (!units.AreGiven || words.Length < 2
            || !words.Take(2).All(word => NumberText.LengthOfNumber(word) == word.Length))
        {
            return point;
        }

        return string.Join(' ', [words[0] + units.Distance, words[1] + units.Height, .. words[2..]]);
    }

    private static TerrainSurface Surface(string cell, string title)
    {
        string name = TableNumbers.StartsWithNumber(cell)
            ? Legend().Matches(title).FirstOrDefault(entry => entry.Groups["code"].Value == cell)?.Groups["name"].Value ?? throw new PropagationException(
                "AmbiguousSurface", "ITU's layouts number the zones differently: 1 is the coast in P.452 and the sea in P.2001. Write Land, Coast or Sea.")
            : cell;
        return TerrainProfileText.Surfaces[name];
    }

    private Position? Place(TableRow row) => (Number(row, Role.Latitude, Unit.Deg), Number(row, Role.Longitude, Unit.Deg)) is ({ } north, { } east)
        ? InCell(row, columns[Role.Latitude].Index, _ => ProfileDraft.PositionOf(north, east))
        : null;

    private double Required(TableRow row, Role role, Unit unit) => Number(row, role, unit) ?? throw Empty(row, role);

    private PropagationException Empty(TableRow row, Role role) =>
        table.Locate(
            new PropagationException("MissingValue", "The cell is empty. Fill it, or remove the row."),
            row,
            columns[role].Index);

    private double? Number(TableRow row, Role role, Unit unit) =>
        Filled(row, role) is int column
            ? InCell(row, column, _ => table.Numbers.Parse(row.NumberAt(column), unit, columns[role].Unit))
            : null;

    /// <summary>The column that has a role, if the table has one and the row has something in it.</summary>
    private int? Filled(TableRow row, Role role) => columns.TryGetValue(role, out (int Index, string?) column) && row.Cells[column.Index].Length > 0 ? column.Index : null;

    private T InCell<T>(TableRow row, int column, Func<string, T> read)
    {
        try
        {
            return read(row.Cells[column]);
        }
        catch (PropagationException error)
        {
            throw table.Locate(error, row, column);
        }
    }
}
