using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Tables;

/// <summary>
/// Streams a CSV, xlsx, xls or JSON table as rows of text. It finds the encoding, the separator, the header below any title,
/// a row of units and the decimal mark.
/// </summary>
/// <example><code>
/// using var table = TableReader.Open(path, new TableOptions { Warn = warn, IsKnownColumn = title => ... });
/// int column = table.IndexOf("Distance", "DistanceKm");
/// foreach (TableRow row in table.Rows()) { double km = table.Number(row, column, Unit.Km); }
/// </code></example>
internal sealed class TableReader : IDisposable
{
    private const int SampleRows = 1000;
    private const int SampleSize = 4_000_000;

    private readonly TableSource source;
    private readonly TableOptions options;
    private readonly IEnumerator<TableRow> rest;
    private readonly List<TableRow> sample = [];
    private readonly HashSet<string> warned = [];
    private string?[] units = [];
    private PropagationException? endOfSample;

    /// <summary>A row of separated values may end in empty cells up to this width.</summary>
    private int widestRow = int.MaxValue;

    private TableReader(TableSource source, TableOptions options)
    {
        (this.source, this.options) = (source, options);
        rest = source.Rows.Where(row => !row.IsBlank).GetEnumerator();
    }

    /// <summary>The titles as written, with any row of units added in brackets. A column may have an empty title.</summary>
    public string[] Header { get; private set; } = [];

    /// <summary>The first rows of data that are sound, from which a caller may judge a column.</summary>
    public IReadOnlyList<TableRow> Sample { get; private set; } = [];

    public TableNumbers Numbers { get; private set; } = TableNumbers.WithMark('.');

    /// <summary>The file, and any worksheet, as messages give them.</summary>
    public string Name => source.Name;

    public bool IsWorkbook => source.Workbook is not null;

    public static TableReader Open(string path, TableOptions? options = null)
    {
        options ??= new TableOptions();
        var table = new TableReader(TableSource.Open(path, options), options);
        try
        {
            table.Survey();
            return table;
        }
        catch (PropagationException)
        {
            table.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        rest.Dispose();
        source.Workbook?.Dispose();
    }

    /// <summary>The rows of data, once. A bad row has a <see cref="TableRow.Fault"/>; damage that ends the file is thrown.</summary>
    public IEnumerable<TableRow> Rows()
    {
        foreach (TableRow row in sample)
        {
            yield return Fit(row);
        }

        while (endOfSample is null ? rest.MoveNext() : throw endOfSample)
        {
            yield return Fit(rest.Current);
        }
    }

    /// <summary>The first column with one of these names, whatever its case, spaces and bracketed unit, or -1.</summary>
    public int IndexOf(params string[] names) =>
        Array.FindIndex(Header, title => names.Any(name => ColumnTitle.KeyOf(name) == ColumnTitle.Parse(title).Key));

    /// <summary>A cell's quantity, by the unit in the cell or else in the title. Throws for a faulty row or cell.</summary>
    public double Number(TableRow row, int column, Unit unit)
    {
        string cell = row.Fault is null ? row.NumberAt(column) : throw row.Fault;
        try
        {
            return Numbers.Parse(cell, unit, units[column]);
        }
        catch (PropagationException error)
        {
            throw Locate(error, row, column);
        }
    }

    /// <summary>The same error, with the file, line, column and value in front.</summary>
    public PropagationException Locate(PropagationException error, TableRow row, int column)
    {
        string title = Header[column].Length > 0 ? $"'{CellText.Excerpt(Header[column])}'" : InvariantText.Of($"{column + 1}");
        string cell = row.Cells[column], shown = CellText.Excerpt(cell);
        string message = cell.Length > 0 ? error.Message.Replace(cell, shown, StringComparison.Ordinal) : error.Message;
        string value = message.Contains($"'{shown}'", StringComparison.Ordinal) ? "" : $", value '{shown}'";
        if (IsWorkbook && cell.StartsWith('='))
        {
            (value, message) = ("", $"The formula '{shown}' was never calculated. "
                + $"Open the workbook in a spreadsheet, and save it.");
        }

        return new PropagationException(error.ErrorId, $"{Where(row)}, column {title}{value}: {message}", error);
    }

    public string Where(TableRow row) => InvariantText.Of($"{Name}, {(IsWorkbook ? "row" : "line")} {row.Line}");

    private void Survey()
    {
        TakeSample();
        Header = source.Titles is { } titles ? [.. titles] : TakeHeader();
        if (Header.Length > TableLimits.Columns)
        {
            throw TableLimits.Exceeded(Name, $"it has {Header.Length:N0} columns, and the limit is {TableLimits.Columns:N0}.");
        }

        units = [.. Header.Select(title => ColumnTitle.Parse(title).Unit)];
        Sample = [.. sample.Select(Fit).Where(row => row.Fault is null)];
        IEnumerable<string> numbers = Enumerable.Range(0, Header.Length)
            .Where(column => options.IsNumberColumn(Header[column]))
            .SelectMany(column => Sample.Where(row => !row.StoredNumbers.Contains(column)).Select(row => row.Cells[column]));
        Numbers = (source.DecimalMark ?? options.DecimalMark) is { } mark ? TableNumbers.WithMark(mark) : TableNumbers.Detect(numbers, source.Separator, number =>
            WarnOnce("mark", $"{Name}: the mark in '{number}' and its like is read as a decimal mark, and not as a thousands separator."));
    }

    private void TakeSample()
    {
        try
        {
            for (long size = 0; sample.Count < SampleRows && size < SampleSize && rest.MoveNext(); sample.Add(rest.Current))
            {
                size += rest.Current.Cells.Sum(cell => cell.Length + 1);
            }
        }
        catch (PropagationException error) when (sample.Count > 1)
        {
            // The rows before the damage are still given.
            endOfSample = error;
        }
    }

    private string[] TakeHeader()
    {
        if (sample.Count == 0)
        {
            throw new PropagationException("EmptyFile", $"{Name} is empty.");
        }

        TableLayout layout = TableLayout.Find(sample, options.IsKnownColumn);
        if (layout.HeaderIndex < 0)
        {
            return options.HeaderIsOptional ? TakeNoHeader() : throw sample[0].Fault ?? new PropagationException(
                "MissingHeader", $"{Name} has no row of column titles. It starts with '{CellText.Excerpt(string.Join(source.Separator ?? ',', sample[0].Cells))}'.");
        }

        (string[] titles, int firstIndex, int lastIndex) = TitlesAround(layout.HeaderIndex);
        TableRow header = sample[layout.HeaderIndex];
        if (sample.Take(firstIndex).FirstOrDefault(row => row.FilledCount > 2 || (row.FilledCount > 1 && row.UsedWidth >= header.UsedWidth)) is { } lost)
        {
            WarnOnce("above", $"{Where(header)} is taken as the header. What stands above it, such as '{CellText.Excerpt(string.Join(' ', lost.Cells).Trim())}', is not read.");
        }

        // With commas, one cell too many is more likely a split number than a stray separator, unless most rows have it.
        widestRow = source.Separator == ',' ? Math.Max(header.Cells.Length, layout.Width) : int.MaxValue;
        sample.RemoveRange(0, lastIndex + 1);
        return WithUnits(options.KnowsLists ? KnownLists.WithUnits(titles) : titles);
    }

    /// <summary>
    /// The titles, and the rows that hold them: the header's own, and perhaps the one above or below it.
    /// </summary>
    private (string[] Titles, int FirstIndex, int LastIndex) TitlesAround(int headerIndex)
    {
        for (int upper = Math.Max(headerIndex - 1, 0); upper <= headerIndex && upper + 1 < sample.Count; upper++)
        {
            if (TwoRowHeader.Join(sample[upper], sample[upper + 1], options.IsKnownColumn) is { } titles)
            {
                return (titles, upper, upper + 1);
            }
        }

        TableRow header = sample[headerIndex];
        return (header.Cells[..header.UsedWidth], headerIndex, headerIndex);
    }

    private string[] TakeNoHeader()
    {
        sample.RemoveRange(0, Math.Max(0, sample.FindIndex(row => row.Cells.Where(cell => cell.Length > 0).Take(2).Any(TableNumbers.StartsWithNumber))));
        return [.. Enumerable.Repeat("", sample.CountBy(row => row.UsedWidth).MaxBy(count => count.Value).Key)];
    }

    private string[] WithUnits(string[] titles)
    {
        if (sample is not [{ Fault: null } first, var second, ..] || first.UsedWidth > titles.Length
            || !first.Cells.All(cell => cell is "" or "-" || ColumnTitle.IsUnit(cell))
            || !first.Cells.Zip(second.Cells).Any(pair => pair.First.Length > 0 && TableNumbers.StartsWithNumber(pair.Second)))
        {
            return titles;
        }

        sample.RemoveAt(0);
        return [.. titles.Select((title, i) => ColumnTitle.WithUnit(title, first.Cells.ElementAtOrDefault(i) ?? ""))];
    }

    /// <summary>Gives a row one cell for each title, or a fault if its cells may have slipped.</summary>
    private TableRow Fit(TableRow row)
    {
        int count = row.Cells.Length;
        if (row.Fault is not null || count == Header.Length)
        {
            return row;
        }

        if (source.Separator is { } separator && (count < Header.Length || row.UsedWidth > Header.Length || count > widestRow))
        {
            string remedy = count < Header.Length ? "Keep the separator of an empty cell."
                : separator == ',' ? "Put quotes around a value that holds a comma, such as \"7,1\" or \"51.5,-0.12\"."
                : "Put quotes around a value that holds the separator.";
            string text = CellText.Excerpt(string.Join(separator, row.Cells));
            return row with
            {
                Fault = new PropagationException("WrongCellCount", $"{Where(row)}: '{text}' has {count} cells, and the table has {Header.Length} columns. {remedy}"),
            };
        }

        if (row.UsedWidth > Header.Length && source.Titles is { } titles)
        {
            return row with
            {
                Fault = new PropagationException("InvalidJson", $"{Where(row)}: '{titles[row.UsedWidth - 1]}' is in none of the first objects. Give the first every property."),
            };
        }

        if (row.UsedWidth > Header.Length)
        {
            WarnOnce("beside", $"{Where(row)}: '{CellText.Excerpt(row.Cells[^1])}' is to the right of the last title, where nothing is read.");
        }

        return row with { Cells = [.. row.Cells.Take(Header.Length), .. Enumerable.Repeat("", Math.Max(0, Header.Length - count))] };
    }

    private void WarnOnce(string key, string message)
    {
        if (warned.Add(key))
        {
            options.Warn?.Invoke(message);
        }
    }
}
