using System.Text;
using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables;

/// <summary>The raw rows of a file, whose format is told by its contents and not by its name.</summary>
/// <param name="Name">The file, and any worksheet, as messages give them.</param>
/// <param name="Rows">Every row, titles and blank ones too.</param>
internal sealed record TableSource(string Name, IEnumerable<TableRow> Rows)
{
    private const int SheetSampleRows = 60;
    private const int MostSheetsSearched = 50;

    /// <summary>The separator, if the file is one of separated values.</summary>
    public char? Separator { get; private init; }

    public IWorkbook? Workbook { get; private init; }

    /// <summary>The titles, if the format keeps them apart from the rows. They grow as rows are read.</summary>
    public List<string>? Titles { get; private init; }

    /// <summary>The decimal mark, if the format fixes it.</summary>
    public char? DecimalMark { get; private init; }

    public static TableSource Open(string path, TableOptions options)
    {
        byte[] mark = new byte[4];
        using (FileStream stream = TextFile.OpenBytes(path, TableLimits.FileBytes))
        {
            stream.ReadAtLeast(mark, mark.Length, throwOnEndOfStream: false);
        }

        return mark switch
        {
            [0x50, 0x4B, 3 or 5, 4 or 6] => OpenWorkbook(
                FileKind.Naming(path, Readers.Table, () => XlsxWorkbook.Open(path)), options),
            [0xD0, 0xCF, 0x11, 0xE0] => OpenWorkbook(XlsWorkbook.Open(path), options),
            [0x1F, 0x8B, ..] => throw NotATable(path, "is compressed. Unpack it first."),
            _ => OpenText(path, options),
        };
    }

    private static TableSource OpenText(string path, TableOptions options)
    {
        string? encodingWarning = null;
        using StreamReader text = TextFile.Open(
            path, TableLimits.FileBytes, message => encodingWarning = message, options.Encoding);
        string start = CsvRows.Start(text);
        Encoding encoding = text.CurrentEncoding;
        if (start.AsSpan().Count('\0') > 8 + start.Length / 4 || start.StartsWith("%PDF", StringComparison.Ordinal) || start.StartsWith("<?xml", StringComparison.Ordinal))
        {
            throw NotATable(path, "is not a table. Save it as CSV, xlsx or JSON.");
        }

        if (encodingWarning is not null && !EibiSchedule.Recognizes(start))
        {
            options.Warn?.Invoke(encodingWarning);
        }

        Unused(path, options, options.Worksheet, "is not a workbook, so the worksheet");
        if (JsonRows.Recognizes(start))
        {
            Unused(path, options, options.Separator, "is JSON, so the delimiter");
            var json = new JsonRows(path, encoding, options.KnowsLists);
            return new TableSource($"'{path}'", json.Read()) { Titles = json.Titles };
        }

        if (options.KnowsLists && KnownLists.Open(path, start, encoding) is { } list)
        {
            Unused(path, options, options.DecimalMark, "has a fixed layout, so the decimal mark");
            return new TableSource($"'{path}'", list.Rows) { Titles = [.. list.Titles], DecimalMark = '.' };
        }

        char separator = options.Separator ?? CsvRows.DetectSeparator(start, options.IsKnownColumn);
        return new TableSource($"'{path}'", CsvRows.Read(path, encoding, separator)) { Separator = separator };
    }

    private static TableSource OpenWorkbook(IWorkbook book, TableOptions options)
    {
        try
        {
            Unused(
                book.Path,
                options,
                (object?)options.Separator ?? options.Encoding,
                "is a workbook, so the delimiter or encoding");
            int sheet = ChooseSheet(book, options);
            string name = $"'{book.Path}', sheet '{book.Sheets[sheet].Name}'";
            return new TableSource(name, book.Rows(sheet, options.Warn)) { Workbook = book };
        }
        catch (PropagationException)
        {
            book.Dispose();
            throw;
        }
    }

    /// <summary>The sheet that was asked for, or else the first visible one with known columns, which passes over a cover.</summary>
    private static int ChooseSheet(IWorkbook book, TableOptions options)
    {
        string Names(IEnumerable<int> sheets) => string.Join(", ", sheets.Select(i => $"'{book.Sheets[i].Name}'"));
        IEnumerable<int> all = Enumerable.Range(0, book.Sheets.Count);
        if (options.Worksheet is { } wanted)
        {
            return all.FirstOrDefault(
                i => book.Sheets[i].Name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase),
                -1) is >= 0 and var index
                ? index
                : throw new PropagationException("UnknownWorksheet", $"'{book.Path}' has no sheet '{wanted}'. It has {Names(all)}.");
        }

        var known = new Dictionary<int, int>();
        foreach (int i in all.Where(i => book.Sheets[i].Visible).Take(MostSheetsSearched))
        {
            TableRow[] sample = [.. book.Rows(i, null).Where(row => !row.IsBlank).Take(SheetSampleRows)];
            if (sample.Length > 0)
            {
                known[i] = TableLayout.Find(sample, options.IsKnownColumn).KnownCount;
            }
        }

        int chosen = known.Count > 0 ? known.MaxBy(sheet => Math.Min(sheet.Value, 2)).Key
            : throw new PropagationException("EmptyFile", $"'{book.Path}' has no visible sheet with anything on it.");
        if (known.Count > 1)
        {
            options.Warn?.Invoke($"'{book.Path}': sheet {Names([chosen])} is read, and not {Names(known.Keys.Except([chosen]))}.");
        }

        return chosen;
    }

    private static void Unused(string path, TableOptions options, object? option, string reason)
    {
        if (option is not null)
        {
            options.Warn?.Invoke($"'{path}' {reason} that was given has no effect.");
        }
    }

    private static PropagationException NotATable(string path, string reason) =>
        new("NotATable", FileKind.Foreign(path, Readers.Table)?.Explain(path) ?? $"'{path}' {reason}");
}
