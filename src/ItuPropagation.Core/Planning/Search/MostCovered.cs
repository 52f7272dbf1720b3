using System.Numerics;

namespace ItuPropagation.Planning;

/// <summary>
/// The given number of columns that together hold the most rows, by branch and bound. A column is the set of hours that one
/// channel serves.
/// </summary>
/// <remarks>
/// Take the chosen columns in rising order. Each adds at most the rows that the one before it lacks, and exactly those if
/// the channels that serve an hour are an interval of frequency, as they nearly always are. The best such sum is found by
/// dynamic programming, and is the bound.
/// </remarks>
internal sealed class MostCovered
{
    private readonly int[] places;
    private readonly ulong[][] columns;
    private readonly SearchClock clock;

    /// <summary>For each column and each later one, the rows that only the later one has.</summary>
    private readonly int[][] gains;

    /// <summary>For each count and column, the most that so many later columns can add to it.</summary>
    private readonly List<int[]> reaches;

    private readonly Stack<int> chosen = new();
    private int[] best = [];
    private int bestCount;

    /// <param name="all">The rows of each column, in order of frequency.</param>
    /// <param name="clock">The limit for all searches together.</param>
    public MostCovered(ulong[][] all, SearchClock clock)
    {
        this.clock = clock;
        places = [.. Enumerable.Range(0, all.Length).Where(place => !IsOutdone(all, place))];
        columns = Array.ConvertAll(places, place => all[place]);
        gains = [.. Enumerable.Range(0, columns.Length).Select(GainsAfter)];
        reaches = [new int[columns.Length]];
    }

    /// <summary>The rows of a column that a set lacks.</summary>
    public static int CountNew(ulong[] column, ulong[] covered)
    {
        int count = 0;
        for (int word = 0; word < column.Length; word++)
        {
            count += BitOperations.PopCount(column[word] & ~covered[word]);
        }

        return count;
    }

    /// <summary>
    /// At most so many columns, and a number of rows that no such set passes. The set has that many unless the clock ended the
    /// search. Ask in rising order of count: each search starts from the last one's set.
    /// </summary>
    /// <param name="count">The most columns.</param>
    /// <param name="share">The share of the remaining time that it may take.</param>
    public (int[] Columns, int RowBound) Solve(int count, double share = 1)
    {
        if (columns.Length == 0)
        {
            return ([], 0);
        }

        ExtendGreedily(count);
        bool isWhole = Branch(new ulong[columns[0].Length], 0, 0, count, clock.EndOfShare(share));
        chosen.Clear();
        ExtendGreedily(count);
        return ([.. best.Order().Select(column => places[column])], isWhole ? bestCount : Bound(count));
    }

    /// <summary>A number of rows that no set of so many columns passes.</summary>
    public int Bound(int count) => count == 0 || columns.Length == 0
        ? 0
        : columns.Select((column, i) => Bits.Count(column) + Reach(count - 1)[i]).Max();

    /// <summary>Whether it is empty, or another holds all its rows. Of equal columns the first stays.</summary>
    private bool IsOutdone(ulong[][] all, int place)
    {
        clock.Poll();
        bool Outdoes(int other) =>
            other != place && Bits.IsSubset(all[place], all[other]) && (other < place || !Bits.IsSubset(all[other], all[place]));

        return Bits.First(all[place]) < 0 || Enumerable.Range(0, all.Length).Any(Outdoes);
    }

    private int[] GainsAfter(int column)
    {
        clock.Poll();
        return [.. columns.Skip(column + 1).Select(later => CountNew(later, columns[column]))];
    }

    private int[] Reach(int count)
    {
        while (reaches.Count <= count)
        {
            clock.Poll();
            int[] fewer = reaches[^1];
            int[] reach = new int[columns.Length];
            for (int column = 0; column < columns.Length; column++)
            {
                for (int step = 0; step < gains[column].Length; step++)
                {
                    reach[column] = Math.Max(reach[column], gains[column][step] + fewer[column + 1 + step]);
                }
            }

            reaches.Add(reach);
        }

        return reaches[count];
    }

    private void ExtendGreedily(int count)
    {
        ulong[] covered = best.Aggregate(new ulong[columns[0].Length], (union, column) => Bits.Union(union, columns[column]));
        while (best.Length < count)
        {
            int next = Enumerable.Range(0, columns.Length).MaxBy(column => CountNew(columns[column], covered));
            int added = CountNew(columns[next], covered);
            if (added == 0)
            {
                return;
            }

            (best, bestCount, covered) = ([.. best, next], bestCount + added, Bits.Union(covered, columns[next]));
        }
    }

    /// <summary>Tries the sets that add up to <paramref name="left"/> columns from <paramref name="first"/> on. False if the clock ended it.</summary>
    private bool Branch(ulong[] covered, int coveredCount, int first, int left, double endSeconds)
    {
        if (coveredCount > bestCount)
        {
            (best, bestCount) = ([.. chosen], coveredCount);
        }

        if (left == 0)
        {
            return true;
        }

        foreach ((int column, int added, int bound) in Candidates(covered, first, left))
        {
            if (coveredCount + bound <= bestCount)
            {
                return true;
            }

            chosen.Push(column);
            ulong[] union = Bits.Union(covered, columns[column]);
            if (clock.IsPast(endSeconds) || !Branch(union, coveredCount + added, column + 1, left - 1, endSeconds))
            {
                return false;
            }

            chosen.Pop();
        }

        return true;
    }

    /// <summary>The next column, with what it adds and the most that it and its successors can add. The most promising comes first.</summary>
    private IEnumerable<(int Column, int Added, int Bound)> Candidates(ulong[] covered, int first, int left)
    {
        var candidates = new List<(int Column, int Added, int Bound)>();

        // Where hours are no intervals, a second bound is often lower: the later columns that add most, each on its own.
        var greatest = new PriorityQueue<int, int>();
        int greatestSum = 0;
        for (int column = columns.Length - 1; column >= first; column--)
        {
            int added = CountNew(columns[column], covered);
            if (added > 0)
            {
                candidates.Add((column, added, added + Math.Min(Reach(left - 1)[column], greatestSum)));
                greatest.Enqueue(added, added);
                greatestSum += added - (greatest.Count >= left ? greatest.Dequeue() : 0);
            }
        }

        return candidates.OrderByDescending(candidate => candidate.Bound);
    }
}
