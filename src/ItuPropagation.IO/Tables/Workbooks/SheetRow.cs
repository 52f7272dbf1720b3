namespace ItuPropagation.IO.Tables;

/// <summary>Gathers the cells of a worksheet's row, within the limits of a table.</summary>
internal sealed class SheetRow(string path, int line)
{
    private readonly List<string> cells = [];
    private readonly List<int> numbers = [];
    private Dictionary<int, string>? units;
    private int letters;

    public void AddText(int column, string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        letters += text.Length;
        if (column >= TableLimits.Columns || letters > TableLimits.RowBytes)
        {
            throw TableLimits.Exceeded($"'{path}'", $"row {line} has over {TableLimits.Columns:N0} columns or "
                + $"{TableLimits.RowBytes:N0} characters.");
        }

        while (cells.Count <= column)
        {
            cells.Add("");
        }

        cells[column] = text;
    }

    public void AddNumber(int column, double value, CellFormat format, bool countsFrom1904)
    {
        AddText(column, format.Text(value, countsFrom1904));
        if (numbers.Count < TableLimits.Columns)
        {
            numbers.Add(column);
        }

        if (format.Unit is not null)
        {
            (units ??= [])[column] = format.Unit;
        }
    }

    public TableRow ToRow() => new(line, [.. cells]) { StoredNumbers = numbers, ShownUnits = units };
}
