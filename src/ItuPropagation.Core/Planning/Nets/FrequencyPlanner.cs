using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>
/// Gives needs their channels. The search sees clashes between two needs. Interferers that are harmless alone may harm
/// together, so its plan is then held against their power sum, and mended until that passes too.
/// </summary>
internal sealed class FrequencyPlanner
{
    private const int MendingRounds = 8, MostBlockersNamed = 4;

    private readonly PlanProblem problem;
    private readonly ConflictGraph graph;
    private readonly IReadOnlyList<NetLink> needs;
    private readonly PlanCheck check;
    private readonly PlanningRun run;

    /// <summary>The option that each need has.</summary>
    private readonly int?[] taken;

    /// <summary>Fixed needs that other fixed needs already spoil. No choice of ours can mend that.</summary>
    private readonly bool[] isSpoiled;

    private FrequencyPlanner(IReadOnlyList<NetLink> needs, ProtectionRatios ratios, PlanningRun run)
    {
        (this.needs, this.run, problem, check) = (needs, run, new PlanProblem(needs, ratios, run), new PlanCheck(needs, ratios, run));
        graph = problem.Graph;
        taken = [.. needs.Select((_, need) => IsFixed(need) ? problem.OptionsOf(need).First() : (int?)null)];
        isSpoiled = [.. check.Assess(PlanMHz).Select((verdict, need) => verdict?.Interference.ReliabilityPercent < needs[need].TargetPercent)];
    }

    private double?[] PlanMHz => Array.ConvertAll(taken, option => option is { } i ? graph.Options[i].FrequencyMHz : (double?)null);

    private IEnumerable<int> Movable => Enumerable.Range(0, needs.Count).Where(need => !IsFixed(need));

    public static HfAssignment[] Plan(IReadOnlyList<NetLink> needs, ProtectionRatios ratios, int seed, SearchClock clock, PlanningRun run)
    {
        var planner = new FrequencyPlanner(needs, ratios, run);
        int boundHours = planner.Search(seed, clock);
        HfAssignment[] rows = planner.check.Report(planner.PlanMHz);
        int metHours = rows.Where(row => row.IsMet).Sum(row => row.Link.PlanHours);
        boundHours += rows.Where(row => row.IsMet && row.Link.FixedMHz is not null).Sum(row => row.Link.PlanHours);
        return [.. rows.Select((row, need) => (row.FrequencyMHz is null ? planner.Explain(row, need) : row) with { PlanMetHours = metHours, PlanBoundHours = boundHours })];
    }

    /// <summary>Returns the most hours that any plan could meet among the needs that are not fixed.</summary>
    private int Search(int seed, SearchClock clock)
    {
        int[] open = OpenOptions();
        (int[] found, int boundHours) = AssignmentSearch.Solve(graph.Part(open), seed, clock);
        Adopt(found.Select(place => open[place]));
        PreferSteadyAndReliable();
        for (int round = 0; Overloads() is { Count: > 0 } overloads; round++)
        {
            if (round < MendingRounds)
            {
                overloads.ForEach(overload => graph.AddConflict(taken[overload.Victim]!.Value, taken[overload.Source]!.Value));
                open = OpenOptions();
                HashSet<int> start = [.. Enumerable.Range(0, open.Length).Where(place => IsTaken(open[place]))];
                Adopt(AssignmentSearch.Mend(graph.Part(open), start, seed, run.Stopping).Select(place => open[place]));
            }
            else
            {
                foreach ((int victim, int source) in overloads.Where(overload => taken[overload.Victim] is not null && taken[overload.Source] is not null))
                {
                    taken[IsFixed(victim) ? source : victim] = null;
                }
            }
        }

        FillGaps();
        return boundHours;
    }

    private bool IsFixed(int need) => needs[need].FixedMHz is not null;

    private bool IsTaken(int option) => taken[graph.Options[option].Need] == option;

    private bool IsFree(int option) => !Array.Exists(graph.Conflicts[option], IsTaken);

    /// <summary>The options that are ours to choose, less those that clash with a fixed channel.</summary>
    private int[] OpenOptions() =>
        [.. Movable.SelectMany(problem.OptionsOf).Where(option => !Array.Exists(graph.Conflicts[option], other => IsFixed(graph.Options[other].Need)))];

    private void Adopt(IEnumerable<int> options)
    {
        foreach (int need in Movable)
        {
            taken[need] = null;
        }

        foreach (int option in options)
        {
            taken[graph.Options[option].Need] = option;
        }
    }

    /// <summary>Where there is a choice, a link keeps the channel of its block before, or else takes its most reliable one.</summary>
    private void PreferSteadyAndReliable()
    {
        foreach (int need in Movable.Where(need => taken[need] is not null))
        {
            double? beforeMHz = need > 0 && needs[need - 1].Index == needs[need].Index && taken[need - 1] is { } before ? graph.Options[before].FrequencyMHz : null;
            taken[need] = problem.OptionsOf(need).Where(IsFree).MaxBy(option => (graph.Options[option].FrequencyMHz == beforeMHz, problem.Usable[option].WorstPercent));
        }
    }

    private bool IsOverloaded(int need, Verdict? verdict) => !isSpoiled[need] && verdict?.Interference.ReliabilityPercent < needs[need].TargetPercent;

    /// <summary>Each need that the sum of its interferers spoils, with the strongest of them that leaves one of the two free to move.</summary>
    private List<(int Victim, int Source)> Overloads() =>
    [
        .. check.Assess(PlanMHz).Index()
            .Where(entry => IsOverloaded(entry.Index, entry.Item))
            .Select(entry => (entry.Index, entry.Item!.Interference.Sources.First(source => !IsFixed(entry.Index) || !IsFixed(source)))),
    ];

    /// <summary>Gives each unmet need any channel that is still free and overloads no one.</summary>
    private void FillGaps()
    {
        var predictor = new HfPredictor(run.Data);
        foreach (int need in Movable.Where(need => taken[need] is null))
        {
            run.Progress?.Invoke("Filling gaps", need, needs.Count);
            foreach (int option in problem.OptionsOf(need).Where(IsFree).TakeWhile(_ => taken[need] is null))
            {
                double?[] planMHz = PlanMHz;
                planMHz[need] = graph.Options[option].FrequencyMHz;
                IEnumerable<int> touched = Enumerable.Range(0, needs.Count).Where(victim => check.Reaches(planMHz, need, victim)).Prepend(need);
                taken[need] = touched.Any(victim => IsOverloaded(victim, check.Assess(planMHz, victim, predictor))) ? null : option;
            }
        }
    }

    private HfAssignment Explain(HfAssignment row, int need)
    {
        NetLink link = needs[need];
        if (!problem.OptionsOf(need).Any())
        {
            Trial best = problem.Trials[need].MaxBy(trial => trial.WorstPercent)!;
            return best.WorstPercent >= link.TargetPercent
                ? row with { Reason = "Barred", Explanation = InvariantText.Of($"Only barred channels, such as {best.FrequencyMHz} MHz, reach {link.TargetPercent}%.") }
                : row with
                {
                    Reason = "Propagation",
                    Explanation = InvariantText.Of(
                        $"No channel holds {link.TargetPercent}%. The best, {best.FrequencyMHz} MHz, falls to {Math.Floor(best.WorstPercent)}% at {best.WorstUtcHour:00} UTC."),
                };
        }

        (bool IsCoSite, string Text)[] blockers = [.. problem.OptionsOf(need).OrderByDescending(option => problem.Usable[option].WorstPercent).Select(Blocker)];
        string more = blockers.Length > MostBlockersNamed ? InvariantText.Of($", and {blockers.Length - MostBlockersNamed} more are blocked") : "";
        return row with
        {
            Reason = Array.TrueForAll(blockers, blocker => blocker.IsCoSite) ? "CoSite" : "Interference",
            Explanation = string.Join(", ", blockers.Take(MostBlockersNamed).Select(blocker => blocker.Text)) + more + ".",
        };
    }

    private (bool IsCoSite, string Text) Blocker(int option)
    {
        Option own = graph.Options[option];
        bool IsCoSite(Option other) => ProtectionRatios.OffsetKHz(own.FrequencyMHz, other.FrequencyMHz) < needs[own.Need].SeparationKHz(needs[other.Need]);
        return graph.Conflicts[option].Where(IsTaken).Select(other => graph.Options[other]).OrderByDescending(IsCoSite).ToArray() is [var first, ..]
            ? (IsCoSite(first), InvariantText.Of($"{own.FrequencyMHz} MHz {(IsCoSite(first) ? "is too near co-sited" : "clashes with")} {needs[first.Need].Name}"))
            : (false, InvariantText.Of($"{own.FrequencyMHz} MHz has too many users"));
    }
}
