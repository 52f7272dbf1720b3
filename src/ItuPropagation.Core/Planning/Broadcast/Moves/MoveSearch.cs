namespace ItuPropagation.Planning;

/// <summary>
/// Simulated annealing for a <see cref="MoveProblem"/>. The budget is not a wall but a price on leaving home,
/// which rises while the plan is over it and falls while it is under. The search counts steps and reads no
/// clock, so its course depends on the seed alone.
/// </summary>
internal static class MoveSearch
{
    /// <summary>
    /// Independent runs, of which the best is kept. Their number does not follow the processors, so that the
    /// result does not.
    /// </summary>
    private const int Chains = 4;

    private const int Stages = 200;

    /// <summary>
    /// In the second half of a run, every so many stages the plan is fitted to the budget and polished.
    /// </summary>
    private const int StagesPerHarvest = 10;

    /// <summary>
    /// The temperatures, as shares of the mean gain of a greedy plan's moves. They are our choice, and were tried on a
    /// real season.
    /// </summary>
    private const double Hot = 0.25, Cold = 0.005;

    private const int StepsPerPrice = 256;
    private const double PriceStep = 0.01;

    /// <summary>
    /// A rise of this many temperatures is all but never accepted, so no number is drawn for it.
    /// </summary>
    private const double HopelessRise = 14;

    /// <summary>Home is where the budget is freed, so it is tried more often than any other option.</summary>
    private const int HomeOneIn = 5;

    /// <summary>The best plan found, which is never worse than the start, if that fits the budget.</summary>
    public static int[] Solve(MoveProblem problem, int[] start, int seed, long steps, PlanningRun run)
    {
        MoveState greedy = Polished(problem, start, run.Stopping);
        long gain = new MoveState(problem, problem.AllHome).Cost - greedy.Cost;
        double meanGain = Math.Max(1, (double)gain / Math.Max(1, greedy.Spent));
        var seeds = new Random(seed);
        Random[] chains = [.. Enumerable.Range(0, Chains).Select(_ => new Random(seeds.Next()))];
        MoveState[] found =
            run.Map("Searching", chains, (_, random) => Anneal(problem, greedy, meanGain, steps / Chains, random, run.Stopping));
        return MoveBranching.Improve(problem, found.MinBy(state => state.Cost)!, run.Stopping);
    }

    public static MoveState Polished(MoveProblem problem, int[] plan, CancellationToken stopping)
    {
        var state = new MoveState(problem, plan);
        state.FitBudget();
        state.Descend(stopping);
        return state;
    }

    private static MoveState Anneal(
        MoveProblem problem, MoveState best, double meanGain, long steps, Random random, CancellationToken stopping)
    {
        var state = new MoveState(problem, best.Plan);
        long roundsPerStage = steps / Stages / StepsPerPrice;
        double price = meanGain / 2;
        for (int stage = 1; stage <= Stages && roundsPerStage > 0; stage++)
        {
            double temperature = meanGain * Hot * Math.Pow(Cold / Hot, (double)stage / Stages);
            for (long round = 0; round < roundsPerStage; round++)
            {
                stopping.ThrowIfCancellationRequested();
                Wander(problem, state, temperature, price, random);
                double change = PriceStep * (price + temperature);
                price = state.Spent > problem.Budget ? price + change : Math.Max(0, price - change);
            }

            if (stage > Stages / 2 && stage % StagesPerHarvest == 0)
            {
                MoveState harvest = Polished(problem, state.Plan, stopping);
                best = harvest.Cost < best.Cost ? harvest : best;
            }
        }

        return best;
    }

    private static void Wander(MoveProblem problem, MoveState state, double temperature, double price, Random random)
    {
        for (int step = 0; step < StepsPerPrice; step++)
        {
            int option = random.Next(problem.MoverOf.Length);
            int mover = problem.MoverOf[option];
            if (step % HomeOneIn == 0)
            {
                option = problem.Home(mover);
            }

            double rise = (state.Rise(mover, option) + price * state.ExtraSize(mover, option)) / temperature;
            if (rise <= 0 || (rise < HopelessRise && random.NextDouble() < Math.Exp(-rise)))
            {
                state.Take(mover, option);
            }
        }
    }
}
