using ItuPropagation.Geodesy;
using ItuPropagation.IO.Files;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace ItuPropagation.IO.Tables;

/// <summary>Gathers rows, and writes them as an xlsx worksheet that has every column of any of them.</summary>
internal sealed class WorkbookWriter(string path, bool replace = true, Action<string>? warn = null) : IRowWriter
{
    private const int MostSheetRows = 1_048_575;
    private const int MostCellLetters = 32_767;

    /// <summary>More would unpack to over <see cref="TableLimits.UnpackedBytes"/>, and could not be imported again.</summary>
    private const int MostSheetCells = 10_000_000;

    private readonly AtomicFile file = new(path, replace);
    private RowSpool? spool;

    public long Count => spool?.Count ?? 0;

    public void Dispose()
    {
        spool?.Dispose();
        file.Dispose();
    }

    public void Add(IReadOnlyList<(string Name, object? Value)> cells)
    {
        cells = WithoutLongProfile(cells);
        file.Append(_ => (spool ??= new RowSpool()).Add(cells));
        TableWriter.CheckWidth(path, spool!.Columns.Count);
        if (spool.Count > MostSheetRows || spool.Count * spool.Columns.Count > MostSheetCells)
        {
            throw TableWriter.TooLarge(
                path, $"A worksheet may have {MostSheetRows:N0} rows of data and {MostSheetCells:N0} cells. Export to CSV.");
        }

        if (cells.Any(cell => cell.Value is string { Length: > MostCellLetters }))
        {
            throw TableWriter.TooLarge(path, $"A worksheet's cell may have {MostCellLetters:N0} characters. Export to CSV.");
        }
    }

    public void Commit(CancellationToken stopping)
    {
        List<string> columns = spool?.Columns ?? [];
        IEnumerable<object?[]> rows = spool?.Rows(stopping) ?? [];
        IEnumerable<Dictionary<string, object?>> records = rows.Select(row => columns.Zip(row).ToDictionary());
        var configuration = new OpenXmlConfiguration { EnableWriteFilePath = false, EnableConvertByteArray = false };
        file.Append(stream => stream.SaveAs(records, sheetName: "Results", configuration: configuration));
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
