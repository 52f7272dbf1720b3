using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables;

/// <summary>Gathers rows, and writes them as a table that has every column of any of them. The file appears only when whole.</summary>
internal sealed class TableWriter : IRowWriter
{
    private const int MostSheetRows = 1_048_575;
    private const int MostCellLetters = 32_767;

    /// <summary>More would unpack to over <see cref="TableLimits.UnpackedBytes"/>, and could not be imported again.</summary>
    private const int MostSheetCells = 10_000_000;

    private static readonly NameSet<Action<Stream, IReadOnlyList<string>, IEnumerable<object?[]>>> Formats = new(
        "Format", ("Csv", TableFormats.WriteCsv), ("Xlsx", TableFormats.WriteWorkbook), ("Json", TableFormats.WriteJson));

    private readonly string path;
    private readonly string format;
    private readonly Action<string>? warn;
    private readonly AtomicFile file;
    private RowSpool? spool;

    public TableWriter(string path, string format, bool replace = true, Action<string>? warn = null)
    {
        (this.path, this.format, this.warn) = (path, Formats.Find(format).Name, warn);
        file = new AtomicFile(path, replace);
    }

    public long Count => spool?.Count ?? 0;

    public void Dispose()
    {
        spool?.Dispose();
        file.Dispose();
    }

    public void Add(IReadOnlyList<(string Name, object? Value)> cells)
    {
        cells = format == "Xlsx" ? WithoutLongProfile(cells) : cells;
        file.Append(_ => (spool ??= new RowSpool()).Add(cells));
        string? excess = spool!.Columns.Count > TableLimits.Columns ? InvariantText.Of($"A table may have {TableLimits.Columns:N0} columns.")
            : format != "Xlsx" ? null
            : spool.Count > MostSheetRows || spool.Count * spool.Columns.Count > MostSheetCells
                ? InvariantText.Of($"A worksheet may have {MostSheetRows:N0} rows of data and {MostSheetCells:N0} cells. Export to CSV.")
            : cells.Any(cell => cell.Value is string { Length: > MostCellLetters })
                ? InvariantText.Of($"A worksheet's cell may have {MostCellLetters:N0} characters. Export to CSV.")
            : null;
        if (excess is not null)
        {
            throw new PropagationException("TableTooLarge", $"'{path}' was not written, and any old file is unchanged. {excess}");
        }
    }

    public void Commit(CancellationToken stopping)
    {
        file.Append(stream => Formats[format](stream, spool?.Columns ?? [], spool?.Rows(stopping) ?? []));
        file.Commit();
    }

    /// <summary>
    /// A result stands without the terrain that it carries. A profile does not, and so is refused when it is too
    /// long.
    /// </summary>
    private IReadOnlyList<(string Name, object? Value)> WithoutLongProfile(
        IReadOnlyList<(string Name, object? Value)> cells)
    {
        static bool IsLongProfile((string Name, object? Value) cell) =>
            cell is (nameof(TerrainProfile.ProfileText), string { Length: > MostCellLetters });
        if (!cells.Any(IsLongProfile) || cells.Any(cell => cell.Name == nameof(TerrainProfile.LowestHeightM)))
        {
            return cells;
        }

        warn?.Invoke($"'{path}': the terrain profile is too long for a worksheet's cell, and is left out. "
            + $"CSV and JSON keep it.");
        return [.. cells.Select(cell => IsLongProfile(cell) ? (cell.Name, null) : cell)];
    }
}
