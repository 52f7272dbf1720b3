using System.Runtime.InteropServices;

namespace ItuPropagation.Planning;

/// <summary>A plan, with what each option would cost if all other movers stayed as they are.</summary>
internal sealed class MoveState
{
    private readonly MoveProblem problem;
    private readonly long[] loads;

    public MoveState(MoveProblem problem, int[] plan)
    {
        this.problem = problem;
        loads = [.. problem.OwnCosts];
        Plan = [.. plan];
        foreach (int option in plan)
        {
            Cost += loads[option];
            Spent += problem.SizeOf(option);
            Spread(problem, loads, option, 1);
        }
    }

    public int[] Plan { get; }

    public long Cost { get; private set; }

    /// <summary>The sizes of the movers that are away from home.</summary>
    public int Spent { get; private set; }

    /// <summary>Adds an option's clashes to the loads of others, or with a sign of -1 takes them away.</summary>
    public static void Spread(MoveProblem problem, long[] loads, int option, int sign)
    {
        foreach ((int other, long cost) in CollectionsMarshal.AsSpan(problem.Clashes[option]))
        {
            loads[other] += sign * cost;
        }
    }

    /// <summary>How much the cost would rise if a mover changed to an option.</summary>
    public long Rise(int mover, int option) => loads[option] - loads[Plan[mover]];

    public int ExtraSize(int mover, int option) => problem.SizeOf(option) - problem.SizeOf(Plan[mover]);

    public void Take(int mover, int option)
    {
        if (option == Plan[mover])
        {
            return;
        }

        Cost += Rise(mover, option);
        Spent += ExtraSize(mover, option);
        Spread(problem, loads, Plan[mover], -1);
        Spread(problem, loads, option, 1);
        Plan[mover] = option;
    }

    /// <summary>The mover's cheapest option.</summary>
    public int Best(int mover)
    {
        int best = Plan[mover];
        for (int option = problem.Home(mover); option < problem.End(mover); option++)
        {
            if (loads[option] < loads[best])
            {
                best = option;
            }
        }

        return best;
    }

    /// <summary>
    /// Sends home those whose moves are worth least for their size, until the plan fits the budget.
    /// </summary>
    public void FitBudget()
    {
        while (Spent > problem.Budget)
        {
            int mover = Away().MinBy(mover => (double)Rise(mover, problem.Home(mover)) / problem.Sizes[mover]);
            Take(mover, problem.Home(mover));
        }
    }

    /// <summary>Sends home every mover that does as well there.</summary>
    public void Retreat()
    {
        while (Away().FirstOrDefault(mover => Rise(mover, problem.Home(mover)) <= 0, -1) is >= 0 and var needless)
        {
            Take(needless, problem.Home(needless));
        }
    }

    /// <summary>
    /// Makes single changes within the budget, the most gainful for its size first, until none helps.
    /// </summary>
    public void Descend(CancellationToken stopping)
    {
        long before;
        do
        {
            stopping.ThrowIfCancellationRequested();
            before = Cost;
            foreach (int mover in Away())
            {
                Take(mover, Best(mover));
            }

            if (BestNewcomer() is { } newcomer)
            {
                Take(newcomer, Best(newcomer));
            }
        }
        while (Cost < before);
    }

    public IEnumerable<int> Away() =>
        Enumerable.Range(0, Plan.Length).Where(mover => Plan[mover] != problem.Home(mover));

    private int? BestNewcomer()
    {
        int? best = null;
        double bestRise = 0;
        for (int mover = 0; mover < Plan.Length; mover++)
        {
            if (Plan[mover] != problem.Home(mover) || Spent + problem.Sizes[mover] > problem.Budget)
            {
                continue;
            }

            double rise = (double)Rise(mover, Best(mover)) / problem.Sizes[mover];
            if (rise < bestRise)
            {
                (best, bestRise) = (mover, rise);
            }
        }

        return best;
    }
}
