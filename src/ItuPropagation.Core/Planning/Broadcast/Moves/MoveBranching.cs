namespace ItuPropagation.Planning;

/// <summary>
/// Branch and bound, which finds the very best plan of a small problem. It gives up after a fixed amount of
/// work.
/// </summary>
internal sealed class MoveBranching
{
    public const int MostMovers = 40;

    /// <summary>The options that it may look at in all: a fraction of a second's work.</summary>
    private const long MostLooks = 100_000_000;

    private readonly MoveProblem problem;
    private readonly CancellationToken stopping;

    /// <summary>Each option's own cost, with its clashes with the movers that have been placed.</summary>
    private readonly long[] loads;

    private readonly int[] plan;
    private int[] bestPlan;
    private long bestCost;
    private long looks;

    private MoveBranching(MoveProblem problem, MoveState known, CancellationToken stopping)
    {
        this.problem = problem;
        this.stopping = stopping;
        loads = [.. problem.OwnCosts];
        plan = problem.AllHome;
        bestPlan = known.Plan;
        bestCost = known.Cost;
    }

    /// <summary>A better plan than the known one, or else that one.</summary>
    public static int[] Improve(MoveProblem problem, MoveState known, CancellationToken stopping)
    {
        if (problem.MoverCount > MostMovers)
        {
            return known.Plan;
        }

        var search = new MoveBranching(problem, known, stopping);
        search.Place(0, 0, problem.Budget);
        return search.bestPlan;
    }

    private void Place(int mover, long cost, int budget)
    {
        if (mover == plan.Length)
        {
            bestPlan = [.. plan];
            bestCost = cost;
            return;
        }

        stopping.ThrowIfCancellationRequested();
        long floor = cost + LeastCost(mover + 1, budget);
        for (int option = problem.Home(mover); option < End(mover, budget) && looks < MostLooks; option++)
        {
            if (floor + loads[option] < bestCost)
            {
                plan[mover] = option;
                looks += 2 * problem.Clashes[option].Count;
                MoveState.Spread(problem, loads, option, 1);
                Place(mover + 1, cost + loads[option], budget - problem.SizeOf(option));
                MoveState.Spread(problem, loads, option, -1);
            }
        }
    }

    /// <summary>
    /// What the movers from one onwards cost at least: each on its cheapest option, as if they could not
    /// clash.
    /// </summary>
    private long LeastCost(int firstMover, int budget)
    {
        long sum = 0;
        for (int mover = firstMover; mover < plan.Length; mover++)
        {
            long least = long.MaxValue;
            for (int option = problem.Home(mover); option < End(mover, budget); option++)
            {
                least = Math.Min(least, loads[option]);
                looks++;
            }

            sum += least;
        }

        return sum;
    }

    /// <summary>One past the last option that the budget allows.</summary>
    private int End(int mover, int budget) =>
        problem.Sizes[mover] <= budget ? problem.End(mover) : problem.Home(mover) + 1;
}
