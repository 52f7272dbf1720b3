using System.Diagnostics;
using Google.OrTools.Sat;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Skywave;

namespace ItuPropagation.Benchmarks.Planning;

/// <summary>
/// Our two searches beside OR-Tools CP-SAT, on the same problems and with the same time limit. Ours use one thread and
/// CP-SAT every processor. Neither is charged for the predictions or for building its model.
/// </summary>
internal sealed class CpSatBenchmark : IBenchmark
{
    private const double LimitSeconds = 30;

    private static readonly PlanningRun Engine = new(HfData.BuiltIn, Environment.ProcessorCount);

    public void Run()
    {
        Console.WriteLine($"{"Problem",-12} {"Links",5} {"Size",26} {"Ours",6} {"bound",6} {"CPU s",6} {"CP-SAT",7} {"bound",6} {"CPU s",6}  Verdict");
        foreach (int links in (int[])[20, 100, 500])
        {
            CompareCovers(links);
            ComparePlans(links);
        }
    }

    /// <summary>Links of 150 to 2,500 km from stations across Eurasia, about three to a station.</summary>
    private static NetLink[] Net(int count, double[] pool, int[] months, double[] sunspotNumbers, Func<Random, int[]> utcHours)
    {
        var random = new Random(count);
        Position[] stations = [.. Enumerable.Range(0, count / 3).Select(_ => new Position(25 + 35 * random.NextDouble(), -10 + 90 * random.NextDouble()))];
        return
        [
            .. from i in Enumerable.Range(0, count)
               let start = stations[random.Next(stations.Length)]
               let end = new GreatCircle(start, random.Next(360), 2500).PositionAt(random.Next(150, 2500))
               select new NetLink(i, $"L{i}", new HfCircuit(start, end), new HfReceiver(3000, 10, ManMadeNoise.Parse("Rural")))
               {
                   SunspotNumbers = sunspotNumbers,
                   Months = months,
                   UtcHours = utcHours(random),
                   ChannelsMHz = pool,
                   TargetPercent = 80,
                   Criterion = HfCriterion.Basic,
                   DataSource = Engine.Data.Source,
               },
        ];
    }

    private static double[] Pool(int count, double lowestMHz, double highestMHz) =>
        [.. Enumerable.Range(0, count).Select(i => Math.Round(lowestMHz * Math.Pow(highestMHz / lowestMHz, i / (count - 1.0)), 3))];

    private static void CompareCovers(int links)
    {
        var problem = new ChannelSetProblem(LinkDay.Predict(Net(links, Pool(60, 2, 28), [1, 7], [10, 120], _ => [0, 3, 6, 9, 12, 15, 18, 21]), Engine));
        var model = new CpModel();
        BoolVar[] used = Array.ConvertAll(problem.PoolMHz, _ => model.NewBoolVar(""));
        problem.Rows.ForEach(row => model.AddBoolOr(Bits.Members(row).Select(column => used[column])));
        model.Minimize(LinearExpr.Sum(used));
        Compare("Channel set", links, $"{problem.Rows.Count} distinct rows", model, sign: -1, () =>
        {
            (int[] columns, int bound) = SetCover.Solve(problem.Rows, used.Length, new SearchClock(LimitSeconds));
            Trace.Assert(problem.Rows.TrueForAll(row => columns.Any(column => Bits.Has(row, column))));
            return (columns.Length, bound);
        });
    }

    /// <summary>Windows of two to four hours that overlap, and a pool too small for all, so that nothing falls apart or is easy.</summary>
    private static void ComparePlans(int links)
    {
        NetLink[] net = Net(links, Pool(4 + links / 12, 5, 16), [3], [70], random => [.. Enumerable.Range(random.Next(8, 12), random.Next(2, 5))]);
        ConflictGraph graph = new PlanProblem(net, ProtectionRatios.BuiltIn, Engine).Graph;
        var model = new CpModel();
        BoolVar[] taken = Array.ConvertAll(graph.Options, _ => model.NewBoolVar(""));
        foreach (IGrouping<int, int> need in Enumerable.Range(0, graph.Count).GroupBy(option => graph.Options[option].Need))
        {
            model.AddAtMostOne(need.Select(option => taken[option]));
            foreach (int option in need)
            {
                model.AddBoolAnd(graph.Conflicts[option].Where(other => other > option).Select(other => taken[other].Not())).OnlyEnforceIf(taken[option]);
            }
        }

        model.Maximize(LinearExpr.WeightedSum(taken, graph.Options.Select(option => option.Weight)));
        Compare("Plan", links, $"{graph.Conflicts.Sum(others => others.Length) / 2} clashes", model, sign: 1, () =>
        {
            (int[] options, int bound) = AssignmentSearch.Solve(graph, 1, new SearchClock(LimitSeconds));
            Trace.Assert(options.DistinctBy(option => graph.Options[option].Need).Count() == options.Length && !options.Any(option => graph.Conflicts[option].Intersect(options).Any()));
            return (graph.WeightOf(options), bound);
        });
    }

    private static void Compare(string name, int links, string size, CpModel model, int sign, Func<(int Value, int Bound)> search)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        (int value, int bound) = search();
        TimeSpan middle = Environment.CpuUsage.TotalTime;
        using var solver = new CpSolver { StringParameters = $"max_time_in_seconds:{LimitSeconds} num_workers:{Environment.ProcessorCount} random_seed:1" };
        CpSolverStatus status = solver.Solve(model);
        double? theirs = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? Math.Round(solver.ObjectiveValue) : null;
        string verdict = theirs is null ? "CP-SAT found nothing"
            : theirs == value ? status == CpSolverStatus.Optimal ? "its proven optimum" : "equal"
            : sign * (value - theirs) > 0 ? "ours is better"
            : "OURS IS WORSE";
        Console.WriteLine($"{name,-12} {links,5} {size,26} {value,6} {bound,6} {(middle - start).TotalSeconds,6:0.00} "
            + $"{theirs,7} {(theirs is null ? null : solver.BestObjectiveBound),6:0} {(Environment.CpuUsage.TotalTime - middle).TotalSeconds,6:0.00}  {verdict}");
    }
}
