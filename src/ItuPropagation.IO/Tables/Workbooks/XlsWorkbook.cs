using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>A workbook in the format of Excel 97 to 2003, which ExcelDataReader reads.</summary>
internal sealed class XlsWorkbook : IWorkbook
{
    /// <summary>The library holds a workbook's text, and an index of its rows, in memory.</summary>
    public const long MostBytes = 50_000_000;

    private const int MostSheets = 1000;

    private readonly IExcelDataReader reader;
    private readonly List<(string Name, bool Visible)> sheets = [];
    private readonly Dictionary<string, CellFormat> formats = [];

    /// <summary>
    /// The library asks .NET for code pages by number, which needs this. PowerShell does the same as it starts.
    /// </summary>
    static XlsWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private XlsWorkbook(string path, Stream stream)
    {
        (Path, reader) = (path, ExcelReaderFactory.CreateBinaryReader(stream));
        do
        {
            sheets.Add((reader.Name ?? "", reader.VisibleState is null or "visible"));
        }
        while (sheets.Count < MostSheets && reader.NextResult());
    }

    public string Path { get; }

    public IReadOnlyList<(string Name, bool Visible)> Sheets => sheets;

    public static XlsWorkbook Open(string path)
    {
        FileStream stream = TextFile.OpenBytes(path, MostBytes);
        try
        {
            return Guard(path, () => new XlsWorkbook(path, stream));
        }
        catch (PropagationException)
        {
            stream.Dispose();
            throw;
        }
    }

    public void Dispose() => reader.Dispose();

    public IEnumerable<TableRow> Rows(int sheet, Action<string>? warn)
    {
        if (Guard(Path, () => MoveTo(sheet)) is { } merged)
        {
            warn?.Invoke($"'{Path}' has cells merged over several rows, such as rows {merged}. "
                + $"Only the first of those rows has the value.");
        }

        for (int line = 1; Guard(Path, () => reader.Read() ? CurrentRow(line) : null) is { } row; line++)
        {
            yield return row;
        }
    }

    /// <summary>
    /// A damaged file makes the library throw whatever its arrays and streams do, so all of that is caught.
    /// </summary>
    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException error)
        {
            throw new PropagationException("NotATable", $"'{path}' has a password. Save it without one.", error);
        }
        catch (Exception error) when (error is not PropagationException)
        {
            throw new PropagationException(
                "NotATable",
                $"'{path}' is damaged, has a password, or is a document of Office and no xls workbook. "
                + $"Save it as plain xlsx or CSV. {error.Message}", error);
        }
    }

    /// <summary>
    /// Goes to the start of a sheet. Returns the rows of a merged cell below its titles, if it has one.
    /// </summary>
    private string? MoveTo(int sheet)
    {
        const int TitleRows = 2;
        reader.Reset();
        for (int i = 0; i < sheet; i++)
        {
            reader.NextResult();
        }

        CellRange? merged = reader.MergeCells?.FirstOrDefault(
            range => range.ToRow > range.FromRow && range.ToRow >= TitleRows);
        return merged is null ? null : InvariantText.Of($"{merged.FromRow + 1} to {merged.ToRow + 1}");
    }

    private TableRow CurrentRow(int line)
    {
        var row = new SheetRow(Path, line);
        for (int column = 0; column < reader.FieldCount; column++)
        {
            switch (reader.GetValue(column))
            {
                case null:
                    row.AddText(column, reader.GetCellError(column) is { } error ? $"#{error}!" : "");
                    break;
                case DateTime date:
                    row.AddNumber(column, date.ToOADate(), FormatOf(column), countsFrom1904: false);
                    break;
                case TimeSpan span:
                    row.AddNumber(column, span.TotalDays, FormatOf(column), countsFrom1904: false);
                    break;
                case var value when value is double or int:
                    row.AddNumber(
                        column,
                        Convert.ToDouble(value, CultureInfo.InvariantCulture),
                        FormatOf(column),
                        countsFrom1904: false);
                    break;
                case var value:
                    row.AddText(column, CellText.Clean(value.ToString() ?? ""));
                    break;
            }
        }

        return row.ToRow();
    }

    private CellFormat FormatOf(int column)
    {
        string code = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";
        return formats.TryGetValue(code, out CellFormat format) ? format : formats[code] = CellFormat.OfCode(code);
    }
}
