using ItuPropagation.Ionosphere;
using ItuPropagation.Planning;

namespace ItuPropagation.Tests.Planning;

public class MoveSearchTests
{
    private static readonly PlanningRun Run = new(HfData.BuiltIn);

    [Theory]
    [InlineData(0)]
    [InlineData(250_000)]
    public void The_search_equals_brute_force_on_small_problems(int steps)
    {
        var random = new Random(1);
        for (int trial = 0; trial < (steps == 0 ? 300 : 20); trial++)
        {
            MoveProblem problem = Draw(random, movers: random.Next(1, 7), mostOptions: 5, clashShare: 0.4, budget: random.Next(0, 8));
            long least = AllPlans(problem).Where(plan => SpentBy(problem, plan) <= problem.Budget).Min(plan => CostOf(problem, plan));

            int[] found = MoveSearch.Solve(problem, problem.AllHome, trial, steps, Run);

            Assert.Equal(least, CostOf(problem, found));
            Assert.InRange(SpentBy(problem, found), 0, problem.Budget);
        }
    }

    [Fact]
    public void Annealing_beats_the_greedy_plan_and_depends_on_the_seed_alone()
    {
        MoveProblem problem = Draw(new Random(2), movers: 80, mostOptions: 8, clashShare: 0.05, budget: 60);
        int[] Solve(int seed, int steps, int threads) => MoveSearch.Solve(problem, problem.AllHome, seed, steps, Run with { Threads = threads });

        int[] annealed = Solve(7, 500_000, 1);

        Assert.InRange(SpentBy(problem, annealed), 1, problem.Budget);
        Assert.True(CostOf(problem, annealed) < CostOf(problem, Solve(7, 0, 1)));
        Assert.True(CostOf(problem, Solve(7, 0, 1)) < CostOf(problem, problem.AllHome));
        Assert.Equal(annealed, Solve(7, 500_000, 3));
    }

    [Fact]
    public void The_search_stops_when_it_is_told_to()
    {
        MoveProblem problem = Draw(new Random(3), movers: 80, mostOptions: 8, clashShare: 0.05, budget: 60);
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.ThrowsAny<OperationCanceledException>(
            () => MoveSearch.Solve(problem, problem.AllHome, 1, long.MaxValue, Run with { Stopping = stop.Token }));
    }

    private static MoveProblem Draw(Random random, int movers, int mostOptions, double clashShare, int budget)
    {
        int[] sizes = [.. Enumerable.Range(0, movers).Select(_ => random.Next(1, 4))];
        int[] optionCounts = [.. Enumerable.Range(0, movers).Select(_ => random.Next(1, mostOptions + 1))];
        var problem = new MoveProblem(sizes, optionCounts, budget);
        for (int option = 0; option < problem.MoverOf.Length; option++)
        {
            problem.OwnCosts[option] = random.Next(1000);
            for (int other = 0; other < problem.Home(problem.MoverOf[option]); other++)
            {
                problem.AddClash(option, other, random.NextDouble() < clashShare ? random.Next(1000) : 0);
            }
        }

        return problem;
    }

    private static IEnumerable<int[]> AllPlans(MoveProblem problem)
    {
        IEnumerable<int[]> plans = [[]];
        foreach (IGrouping<int, int> options in Enumerable.Range(0, problem.MoverOf.Length).GroupBy(option => problem.MoverOf[option]))
        {
            plans = plans.SelectMany(_ => options, (plan, option) => (int[])[.. plan, option]);
        }

        return plans;
    }

    private static int SpentBy(MoveProblem problem, int[] plan) => problem.Sizes.Where((_, mover) => plan[mover] != problem.Home(mover)).Sum();

    private static long CostOf(MoveProblem problem, int[] plan) => plan.Sum(option =>
        problem.OwnCosts[option] + problem.Clashes[option].Where(clash => clash.Option < option && plan.Contains(clash.Option)).Sum(clash => clash.Cost));
}
