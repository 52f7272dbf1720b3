using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>
/// Moves some rows of a season so that fewer hours are lost. It searches on estimates, predicts the plan that
/// it finds exactly, puts the estimates right and searches on. Only a plan that has been predicted exactly,
/// and is better than the season as given, is returned.
/// </summary>
internal sealed class SeasonOptimizer
{
    /// <summary>The emissions that lose most are searched: this many for each move that is allowed.</summary>
    private const int MoversPerMove = 3;

    /// <summary>
    /// Up to this many predictions of the movers' own targets, every channel is predicted and nothing is
    /// estimated.
    /// </summary>
    private const int MostExactPredictions = 200_000;

    /// <summary>
    /// The steps for each second of the time limit. An ordinary core takes several times as many.
    /// </summary>
    private const double StepsPerSecond = 2_000_000;

    /// <summary>A small problem needs few steps. The figure is our choice.</summary>
    private const double MostStepsPerOption = 2000;

    /// <summary>The most times that a plan is predicted exactly.</summary>
    private const int MostRounds = 5;

    private readonly SeasonRows season;
    private readonly MoveRules rules;
    private readonly PlanningRun run;
    private readonly SeasonLosses losses;
    private readonly ServiceGuard guard;
    private readonly Placement[] homes;
    private readonly Loss[] before;
    private readonly LossPrices prices;

    private SeasonOptimizer(SeasonRows season, MoveRules rules)
    {
        this.season = season;
        this.rules = rules;
        run = season.Months.Run;
        losses = new SeasonLosses(season);
        guard = new ServiceGuard(season, rules.MostReliabilityLoss);
        homes = Array.ConvertAll(season.OnAir, season.Home);
        before = losses.Among(homes);
        prices = new LossPrices(season, before);
    }

    /// <summary>Every row of the season, in its order.</summary>
    public static HfOptimizedRequirement[] Optimize(SeasonRows season, MoveRules rules)
    {
        var optimizer = new SeasonOptimizer(season, rules);
        Placement[] moves = optimizer.Search();
        Loss[] after = optimizer.LossesAfter(moves);
        return MoveReport.Of(season, moves, optimizer.before, after, optimizer.prices, optimizer.guard);
    }

    private Placement[] Search()
    {
        Mover[] movers = Shortlist();
        long PredictionsOf(int row) =>
            season.Transmissions[row]!.Points.Length * (season.Airtimes[row]?.Week.UtcHours.Length ?? 0);
        long predictions = movers.Sum(mover => mover.ChannelsKHz.Length * mover.Rows.Sum(PredictionsOf));
        bool takesAll = predictions <= MostExactPredictions;
        movers =
            run.Map("Predicting reliability", movers, (predictor, mover) => guard.Narrow(predictor, mover, takesAll));
        movers = Array.FindAll(movers, mover => mover.ChannelsKHz.Length > 1);
        if (movers.Length == 0)
        {
            return [];
        }

        var table = new SeasonProblem(season, movers, prices, rules.MostMoves, takesAll);
        MoveProblem problem = table.Problem;
        long steps =
            (long)Math.Min(rules.TimeLimitSeconds * StepsPerSecond, problem.MoverOf.Length * MostStepsPerOption);
        int[] plan = MoveSearch.Solve(problem, problem.AllHome, rules.Seed, steps, run);
        var best = new MoveState(problem, problem.AllHome);
        for (int round = 0; round < MostRounds; round++)
        {
            MoveState exact = Verified(table, plan);
            if (exact.Cost < best.Cost && IsNoWorse(table.MovesOf(exact.Plan)))
            {
                best = exact;
            }

            int[] next = MoveSearch.Polished(problem, plan, run.Stopping).Plan;
            if (next.SequenceEqual(plan))
            {
                break;
            }

            plan = next;
        }

        return table.MovesOf(best.Plan);
    }

    /// <summary>
    /// The emissions to search. One that loses nothing can only make room for another, so it is taken only
    /// where there are few.
    /// </summary>
    private Mover[] Shortlist()
    {
        long[] costs = new long[season.Rows.Length];
        foreach (Loss loss in before)
        {
            costs[loss.First.Row] += prices.Of(loss);
            costs[loss.Second.Row] += prices.Of(loss);
        }

        double CostPerRow(int[] emission) => emission.Average(row => costs[row]);
        int[][] free = [.. season.FreeEmissions(rules).OrderByDescending(CostPerRow)];
        bool areFew = free.Length <= MoveBranching.MostMovers;
        int mostMovers = MoveBranching.MostMovers + MoversPerMove * Math.Min(rules.MostMoves, free.Length);
        return
        [
            .. free.Where(emission => areFew || CostPerRow(emission) > 0)
                .Select(emission => season.MoverOf(emission, rules.SameBand))
                .Where(mover => mover.ChannelsKHz.Length > 1)
                .Take(mostMovers),
        ];
    }

    /// <summary>
    /// Predicts a plan exactly, with each moved row both on its new channel and at home. What is left of the
    /// plan once the moves that fail or do not help are taken back thus has an exact cost too.
    /// </summary>
    private MoveState Verified(SeasonProblem table, int[] plan)
    {
        MoveProblem problem = table.Problem;
        int[] away = Array.FindAll(plan, option => problem.SizeOf(option) > 0);
        bool IsAllowed(HfPredictor predictor, int option) =>
            guard.Allows(predictor, table.MoverOf(option), table.KHzOf(option));
        bool[] areAllowed = run.Map("Checking moves", away, IsAllowed);
        int[] allowed = [.. plan];
        foreach (int option in away.Where((_, index) => !areAllowed[index]))
        {
            int mover = problem.MoverOf[option];
            problem.OwnCosts[option] += MoveProblem.Forbidden;
            allowed[mover] = problem.Home(mover);
        }

        table.Correct(losses.Among(homes.Concat(OnAir(table.MovesOf(allowed)))));
        var state = new MoveState(problem, allowed);
        state.Retreat();
        return state;
    }

    /// <summary>
    /// Ending many collisions within a manager could pay for a little more loss between managers, which must
    /// not be.
    /// </summary>
    private bool IsNoWorse(Placement[] moves)
    {
        const double RoundingHours = 1e-9;
        return prices.HoursBetweenManagers(LossesAfter(moves)) <= prices.HoursBetweenManagers(before) + RoundingHours;
    }

    private Loss[] LossesAfter(Placement[] moves) =>
        losses.Among(OnAir(moves).UnionBy(homes, placement => placement.Row));

    private IEnumerable<Placement> OnAir(Placement[] moves) =>
        moves.Where(move => season.Airtimes[move.Row] is not null);
}
