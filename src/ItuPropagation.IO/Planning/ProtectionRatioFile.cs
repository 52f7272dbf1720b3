using ItuPropagation.IO.Tables;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Planning;

/// <summary>Reads a user's protection ratios from a CSV, xlsx or JSON table. One bad row refuses the file, since half a table would mislead.</summary>
internal static class ProtectionRatioFile
{
    private const int MostRows = 10_000;
    private const double WidestOffsetKHz = 1000, GreatestRatioDb = 200;

    private static readonly string[][] Columns =
    [
        ["Wanted"], ["Unwanted"], ["OffsetKHz", "Offset"], ["ProtectionRatioDb", "ProtectionRatio", "RatioDb", "Ratio"],
    ];

    public static ProtectionRatios Read(string path, Action<string>? warn = null) =>
        ProtectionRatios.From(ReadRows(path, cell => Modulation.All[cell].Name, warn), path);

    /// <summary>The rows, given what turns a cell into the name of a modulation.</summary>
    public static HfProtectionRatio[] ReadRows(string path, Func<string, string> modulationOf, Action<string>? warn)
    {
        static int KindOf(string title) => Array.FindIndex(Columns, names => names.Any(name => ColumnTitle.KeyOf(name) == ColumnTitle.Parse(title).Key));

        using var table = TableReader.Open(path, new TableOptions { Warn = warn, IsKnownColumn = title => KindOf(title) >= 0, IsNumberColumn = title => KindOf(title) >= 2 });
        int[] columns = Array.ConvertAll(Columns, names => table.IndexOf(names));
        if (columns.Contains(-1) || table.Header.Count(title => KindOf(title) >= 0) > columns.Length)
        {
            throw new PropagationException(
                "InvalidProtectionRatios", $"{table.Name} needs the columns Wanted, Unwanted, OffsetKHz and ProtectionRatioDb, once each. Get-HfProtectionRatio gives such a table.");
        }

        HfProtectionRatio[] rows = [.. table.Rows().Take(MostRows + 1).Select(row => ReadRow(table, row, columns, modulationOf))];
        return rows.Length is > 0 and <= MostRows
            ? rows
            : throw new PropagationException("InvalidProtectionRatios", $"{table.Name} must have from 1 to {MostRows:N0} rows.");
    }

    private static HfProtectionRatio ReadRow(TableReader table, TableRow row, int[] columns, Func<string, string> modulationOf)
    {
        (double offsetKHz, double ratioDb) = (table.Number(row, columns[2], Unit.KHz), table.Number(row, columns[3], Unit.Db));
        T InColumn<T>(int kind, Func<string, T> read)
        {
            try
            {
                return read(row.Cells[columns[kind]]);
            }
            catch (PropagationException error)
            {
                throw table.Locate(error, row, columns[kind]);
            }
        }

        return new HfProtectionRatio(
            InColumn(0, modulationOf),
            InColumn(1, modulationOf),
            InColumn(2, _ => Check.InRange(offsetKHz, 0, WidestOffsetKHz, "Offset", "kHz", "An offset holds for both sides.")),
            InColumn(3, _ => Check.InRange(ratioDb, -GreatestRatioDb, GreatestRatioDb, "ProtectionRatio", "dB")));
    }
}
