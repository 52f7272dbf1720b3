namespace ItuPropagation.Planning;

/// <summary>
/// The fewest columns that meet every row, by branch and bound. A row is the set of channels that serve one hour of one
/// link. Those are nearly intervals of frequency, for which the reductions and the bound leave little to search.
/// </summary>
internal sealed class SetCover
{
    private readonly int columnCount;
    private readonly SearchClock clock;
    private readonly Stack<int> chosen = new();
    private int[] best;
    private double endSeconds;

    private SetCover(int columnCount, int[] start, SearchClock clock) => (this.columnCount, best, this.clock) = (columnCount, start, clock);

    /// <summary>A cover, and a size that no cover is below. They are equal unless the clock ended the search. No row may be empty.</summary>
    public static (int[] Columns, int LowerBound) Solve(IEnumerable<ulong[]> rows, int columnCount, SearchClock clock, double share = 1)
    {
        List<ulong[]> core = Reduce([.. rows.Distinct(Bits.Comparer)], columnCount);
        var search = new SetCover(columnCount, Greedy(core, columnCount), clock) { endSeconds = clock.EndOfShare(share) };
        bool isWhole = search.Branch(core);
        return ([.. search.best.Order()], isWhole ? search.best.Length : DisjointRows(core));
    }

    /// <summary>Drops rows that another implies and columns that another outdoes, until neither is left. The shortest row comes first.</summary>
    private static List<ulong[]> Reduce(List<ulong[]> rows, int columnCount)
    {
        while (true)
        {
            var minimal = new List<ulong[]>();
            foreach (ulong[] row in rows.OrderBy(Bits.Count))
            {
                if (!minimal.Exists(shorter => Bits.IsSubset(shorter, row)))
                {
                    minimal.Add(row);
                }
            }

            ulong[] outdone = OutdoneColumns(minimal, columnCount);
            if (Bits.First(outdone) < 0)
            {
                return minimal;
            }

            rows = minimal.ConvertAll(row => Bits.Without(row, outdone));
        }
    }

    /// <summary>A column is outdone by any other, still in play, that is in all its rows.</summary>
    private static ulong[] OutdoneColumns(List<ulong[]> rows, int columnCount)
    {
        var companions = new ulong[]?[columnCount];
        foreach (ulong[] row in rows)
        {
            foreach (int column in Bits.Members(row))
            {
                Bits.IntersectWith(companions[column] ??= [.. row], row);
            }
        }

        ulong[] outdone = Bits.Empty(columnCount);
        for (int column = 0; column < columnCount; column++)
        {
            if (companions[column] is { } others && Bits.Count(Bits.Without(others, outdone)) > 1)
            {
                Bits.Add(outdone, column);
            }
        }

        return outdone;
    }

    /// <summary>Rows with no column in common need one each. Taking them by their last column finds the most, if they are intervals.</summary>
    private static int DisjointRows(List<ulong[]> rows)
    {
        static int Pack(IEnumerable<ulong[]> inOrder)
        {
            var packed = new List<ulong[]>();
            foreach (ulong[] row in inOrder.Where(row => !packed.Exists(other => Bits.Overlap(row, other))))
            {
                packed.Add(row);
            }

            return packed.Count;
        }

        return Math.Max(Pack(rows), Pack(rows.OrderBy(Bits.Last)));
    }

    private static int[] MostUsefulFirst(List<ulong[]> rows) =>
        [.. Bits.Members(rows[0]).OrderByDescending(column => rows.Count(row => Bits.Has(row, column)))];

    private static int[] Greedy(List<ulong[]> rows, int columnCount)
    {
        var columns = new List<int>();
        while (rows.Count > 0)
        {
            columns.Add(MostUsefulFirst(rows)[0]);
            rows = Reduce(rows.FindAll(row => !Bits.Has(row, columns[^1])), columnCount);
        }

        return [.. columns];
    }

    /// <summary>False if the clock ended it.</summary>
    private bool Branch(List<ulong[]> rows)
    {
        int bound = chosen.Count + DisjointRows(rows);
        if (rows.Count == 0 && bound < best.Length)
        {
            best = [.. chosen];
        }

        if (bound >= best.Length)
        {
            return true;
        }

        ulong[] tried = Bits.Empty(columnCount);
        foreach (int column in MostUsefulFirst(rows).TakeWhile(_ => bound < best.Length))
        {
            List<ulong[]> rest = [.. rows.Where(row => !Bits.Has(row, column)).Select(row => Bits.Without(row, tried))];
            chosen.Push(column);
            if (clock.IsPast(endSeconds) || (rest.TrueForAll(row => Bits.First(row) >= 0) && !Branch(Reduce(rest, columnCount))))
            {
                return false;
            }

            chosen.Pop();
            Bits.Add(tried, column);
        }

        return true;
    }
}
