namespace ItuPropagation.IO.Tables;

/// <summary>One row of a table, as trimmed text.</summary>
/// <param name="Line">The line on which it starts, or its row in a worksheet, counted from 1.</param>
/// <param name="Cells">The cells. From <see cref="TableReader"/>, a sound row has one for each title.</param>
/// <param name="Fault">Why the row cannot be trusted, with file and line. Report or throw it, and leave the cells alone.</param>
internal sealed record TableRow(int Line, string[] Cells, PropagationException? Fault = null)
{
    /// <summary>The columns whose cells a workbook or JSON stores as numbers, and not as text.</summary>
    public IReadOnlyList<int> StoredNumbers { get; init; } = [];

    /// <summary>The units that a workbook's number formats show, by column.</summary>
    public IReadOnlyDictionary<int, string>? ShownUnits { get; init; }

    public int FilledCount => Cells.Count(cell => cell.Length > 0);

    /// <summary>The number of cells up to the last that holds something.</summary>
    public int UsedWidth => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>Whether the row is empty, a comment, or the fence of a code block.</summary>
    public bool IsBlank => Fault is null && UsedWidth switch
    {
        0 => true,
        1 => Cells.Length == 1 && (Cells[0] is "#" or ['#', ' ' or '#', ..] || Cells[0].StartsWith("```", StringComparison.Ordinal)),
        _ => false,
    };

    /// <summary>
    /// A cell that is to be read as a number, with any unit that it shows. A stored 7.125 becomes 7.1250, whose point cannot
    /// separate thousands.
    /// </summary>
    public string NumberAt(int column)
    {
        string cell = Cells[column];
        if (cell is [.., '.', _, _, >= '0' and <= '9'] && StoredNumbers.Contains(column)
            && !cell.AsSpan().ContainsAny('e', 'E'))
        {
            cell += "0";
        }

        return ShownUnits?.GetValueOrDefault(column) is { } unit ? $"{cell} {unit}" : cell;
    }
}
