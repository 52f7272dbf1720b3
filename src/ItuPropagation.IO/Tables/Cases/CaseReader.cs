using ItuPropagation.IO.Files;

namespace ItuPropagation.IO.Tables.Cases;

/// <summary>Streams a user's table as cases: typed values under the names that the commands take.</summary>
internal sealed class CaseReader : IDisposable
{
    private const int FewestKnownTitles = 3;

    private static readonly string[] TotalLabels = ["total", "totals", "sum", "subtotal", "grandtotal"];

    private readonly TableReader table;
    private readonly CaseColumn[] columns;
    private readonly Action<string> warn;

    private CaseReader(TableReader table, CaseColumn[] columns, Action<string> warn) => (this.table, this.columns, this.warn) = (table, columns, warn);

    public string[] Names => [.. columns.Select(column => column.Name)];

    /// <param name="path">The file.</param>
    /// <param name="vocabulary">The known names.</param>
    /// <param name="options">What the user says about the file.</param>
    /// <param name="newTitles">Titles to read in place of those in the file.</param>
    public static CaseReader Open(
        string path,
        Vocabulary vocabulary,
        TableOptions options,
        IReadOnlyList<(string Old, string New)> newTitles) =>
        FileKind.Naming(path, Readers.Table, () =>
        {
            try
            {
                return OpenAs(path, vocabulary, options with { KnowsLists = true }, newTitles);
            }
            catch (PropagationException error) when (error.ErrorId == "UnknownColumn")
            {
                // The titles to be renamed may be those that the file itself has.
                return OpenAs(path, vocabulary, options, newTitles);
            }
        });

    public void Dispose() => table.Dispose();

    /// <summary>The values of each sound row, in the order of <see cref="Names"/>. Each bad row goes to <paramref name="report"/>.</summary>
    public IEnumerable<object?[]> Cases(Action<PropagationException> report)
    {
        bool any = false;
        foreach (TableRow row in table.Rows())
        {
            if (any && IsTotal(row))
            {
                warn($"{table.Where(row)} is a row of totals, and is left out.");
            }
            else if (Read(row, report) is { } values)
            {
                yield return values;
            }

            any = true;
        }

        if (!any)
        {
            warn($"{table.Name} has no rows of data.");
        }
    }

    private static CaseReader OpenAs(
        string path, Vocabulary vocabulary, TableOptions options, IReadOnlyList<(string Old, string New)> newTitles)
    {
        static bool Same(string first, string second) => first == second || (ColumnTitle.KeyOf(first) is { Length: > 0 } key && key == ColumnTitle.KeyOf(second));
        string Retitled(string title) => newTitles.FirstOrDefault(pair => Same(pair.Old, title)).New ?? title;
        Action<string> warn = options.Warn ?? (_ => { });
        var table = TableReader.Open(path, options with
        {
            IsKnownColumn = title => !TableNumbers.StartsWithNumber(Retitled(title)) && vocabulary.Knows(Retitled(title)),
            IsNumberColumn = title => vocabulary.HoldsNumbers(Retitled(title)),
        });
        try
        {
            if (newTitles.FirstOrDefault(pair => !table.Header.Any(title => Same(pair.Old, title))).Old is { } missing)
            {
                throw new PropagationException("UnknownColumn", $"{table.Name} has no column '{missing}' to rename. It has: {string.Join(", ", table.Header)}.");
            }

            // Almost any text can pass for a table of one column.
            string[] titles = [.. table.Header.Select(Retitled)];
            if (titles.Count(vocabulary.Knows) < FewestKnownTitles && FileKind.Foreign(path, Readers.Table) is { } kind)
            {
                throw new PropagationException("NotATable", kind.Explain(path));
            }

            return new CaseReader(table, CaseColumns.Plan(table, titles, vocabulary, warn), warn);
        }
        catch (PropagationException)
        {
            table.Dispose();
            throw;
        }
    }

    private static bool IsTotal(TableRow row) =>
        Array.Find(row.Cells, cell => cell.Length > 0) is ['t' or 'T' or 's' or 'S' or 'g' or 'G', ..] and { Length: <= 12 } label
        && TotalLabels.Contains(ColumnTitle.KeyOf(label))
        && row.FilledCount > 1 && row.Cells.Count(TableNumbers.StartsWithNumber) == row.FilledCount - 1;

    private object?[]? Read(TableRow row, Action<PropagationException> report)
    {
        PropagationException? fault = row.Fault;
        try
        {
            if (fault is null)
            {
                object?[] values = new object?[columns.Length];
                for (int i = 0; i < values.Length; i++)
                {
                    values[i] = columns[i].Read(row);
                }

                return values;
            }
        }
        catch (PropagationException error)
        {
            fault = error;
        }

        report(fault);
        return null;
    }
}
