using ItuPropagation.Commands;

namespace ItuPropagation.Tools.Formats;

/// <summary>A column with the width that it has in one variant of its table.</summary>
internal sealed record FittedColumn(TableColumn Column, int Width);

/// <summary>Shares the width of the terminal among the columns of a table.</summary>
internal static class ColumnFitter
{
    public static List<FittedColumn> Fit(TableLayout table, int variant)
    {
        List<FittedColumn> columns = [.. table.Columns.Where(column => table.IsShown(column, variant)).Select(Narrowest)];
        while (RoomLeft(columns) < 0)
        {
            int spare = columns.FindLastIndex(fitted => fitted.Column.IsSpare);
            if (spare < 0)
            {
                int width = TableLayout.WidestLine - RoomLeft(columns);
                throw TableLayout.Fault(table.Name, $"it can be {width} columns wide, and the limit is {TableLayout.WidestLine}");
            }

            columns.RemoveAt(spare);
        }

        List<FittedColumn> withWholeLabels = columns.ConvertAll(WithWholeLabel);
        if (RoomLeft(withWholeLabels) >= 0)
        {
            columns = withWholeLabels;
        }

        int stretched = columns.FindIndex(fitted => fitted.Column.Stretches);
        if (stretched >= 0)
        {
            columns[stretched] = columns[stretched] with { Width = columns[stretched].Width + RoomLeft(columns) };
        }

        return columns;
    }

    private static FittedColumn Narrowest(TableColumn column)
    {
        if (column.Label.Split(' ').Any(word => word.Length > column.Width))
        {
            throw TableLayout.Fault(column.Label, "a word of the label is wider than its column");
        }

        return new FittedColumn(column, column.Width);
    }

    private static FittedColumn WithWholeLabel(FittedColumn fitted) =>
        fitted with { Width = Math.Max(fitted.Width, fitted.Column.Label.Length) };

    private static int RoomLeft(List<FittedColumn> columns)
    {
        int gaps = columns.Count - 1;
        return TableLayout.WidestLine - gaps - columns.Sum(fitted => fitted.Width);
    }
}
