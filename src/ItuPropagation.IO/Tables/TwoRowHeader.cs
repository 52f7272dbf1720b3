namespace ItuPropagation.IO.Tables;

/// <summary>
/// A header of two rows, in which a label such as Tx is merged over the columns Lat and Lon below it.
/// </summary>
internal static class TwoRowHeader
{
    /// <summary>One title for each column, or null if the two rows are no such header.</summary>
    public static string[]? Join(TableRow upper, TableRow lower, Func<string, bool> isKnown)
    {
        if (upper.Fault is not null || lower.Fault is not null
            || upper.Cells.Concat(lower.Cells).Any(TableNumbers.StartsWithNumber))
        {
            return null;
        }

        string[] titles = new string[Math.Max(upper.UsedWidth, lower.UsedWidth)];
        string label = "";
        bool spansColumns = false;
        for (int i = 0; i < titles.Length; i++)
        {
            string above = upper.Cells.ElementAtOrDefault(i) ?? "";
            string below = lower.Cells.ElementAtOrDefault(i) ?? "";
            label = above.Length > 0 ? above : label;
            if (below.Length == 0)
            {
                (titles[i], label) = (above, "");
                continue;
            }

            // A merged cell does not show where it ends, so a label counts only where it is needed or makes sense.
            string joined = ColumnTitle.IsUnit(below) ? ColumnTitle.WithUnit(label, below) : $"{label} {below}";
            bool isJoined = label.Length > 0 && (isKnown(joined) || lower.Cells.Count(cell => cell == below) > 1);
            spansColumns |= isJoined && above.Length == 0 && isKnown(joined);
            titles[i] = isJoined ? joined : below;
        }

        return spansColumns ? titles : null;
    }
}
