namespace ItuPropagation.Planning;

/// <summary>
/// Movers each take one of their options, of which the first is home. Options have a cost of their own, and
/// pairs of them a further one. The sizes of the movers that leave home must fit a budget. Costs are whole
/// numbers, so that sums do not depend on their order.
/// </summary>
internal sealed class MoveProblem
{
    /// <summary>More than any season loses.</summary>
    public const long Forbidden = 1_000_000_000_000_000;

    private readonly int[] firstOptions;

    public MoveProblem(int[] sizes, int[] optionCounts, int budget)
    {
        Sizes = sizes;
        Budget = budget;
        firstOptions = new int[sizes.Length + 1];
        for (int mover = 0; mover < sizes.Length; mover++)
        {
            firstOptions[mover + 1] = firstOptions[mover] + optionCounts[mover];
        }

        MoverOf = [.. optionCounts.SelectMany((count, mover) => Enumerable.Repeat(mover, count))];
        OwnCosts = new long[MoverOf.Length];
        Clashes = Array.ConvertAll(MoverOf, _ => new List<(int Option, long Cost)>());
    }

    public int[] Sizes { get; }

    public int Budget { get; }

    public int MoverCount => Sizes.Length;

    /// <summary>Options are numbered through, mover by mover.</summary>
    public int[] MoverOf { get; }

    public long[] OwnCosts { get; }

    /// <summary>
    /// For each option, what it costs together with others. An option may be listed twice, but no pair's sum
    /// is negative.
    /// </summary>
    public List<(int Option, long Cost)>[] Clashes { get; }

    /// <summary>The plan in which nobody moves. A plan is the option of each mover.</summary>
    public int[] AllHome => firstOptions[..^1];

    public int Home(int mover) => firstOptions[mover];

    /// <summary>One past the mover's last option.</summary>
    public int End(int mover) => firstOptions[mover + 1];

    /// <summary>How much of the budget an option takes.</summary>
    public int SizeOf(int option) => option == Home(MoverOf[option]) ? 0 : Sizes[MoverOf[option]];

    public void AddClash(int first, int second, long cost)
    {
        if (cost != 0)
        {
            Clashes[first].Add((second, cost));
            Clashes[second].Add((first, cost));
        }
    }
}
