using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>A channel on trial for a need.</summary>
/// <param name="FrequencyMHz">The channel.</param>
/// <param name="WorstPercent">The least of the criterion's figure against noise.</param>
/// <param name="WorstUtcHour">The hour of that.</param>
/// <param name="Signals">The wanted signal in each of the need's directions and cases.</param>
internal sealed record Trial(double FrequencyMHz, double WorstPercent, int WorstUtcHour, SignalLevel[][] Signals);

/// <summary>The needs of a plan as a graph: the channels that could serve each, and the pairs of those that clash.</summary>
internal sealed class PlanProblem
{
    private const long MostConflicts = 40_000_000;

    private readonly ProtectionRatios ratios;
    private readonly int[] firstOption;

    public PlanProblem(IReadOnlyList<NetLink> needs, ProtectionRatios ratios, PlanningRun run)
    {
        (Needs, this.ratios) = (needs, ratios);
        LinkDay.CheckSize(needs);
        Trials = run.Map("Predicting links", needs, (predictor, need) => Try(need, predictor, run.Stopping));
        Trial[][] usable = [.. needs.Select((need, i) => Array.FindAll(
            Trials[i], trial => need.FixedMHz is not null || (trial.WorstPercent >= need.TargetPercent && !need.Bars(trial.FrequencyMHz))))];
        Usable = [.. usable.SelectMany(trials => trials)];
        firstOption = new int[needs.Count + 1];
        for (int need = 0; need < needs.Count; need++)
        {
            firstOption[need + 1] = firstOption[need] + usable[need].Length;
        }

        Option[] options = [.. usable.SelectMany((trials, need) => trials.Select(trial => new Option(need, needs[need].PlanHours, trial.FrequencyMHz)))];
        Graph = ConflictGraph.FromOneSided(options, FindConflicts(run));
    }

    public IReadOnlyList<NetLink> Needs { get; }

    /// <summary>For each need, every channel of its pool, or its fixed one alone.</summary>
    public Trial[][] Trials { get; }

    /// <summary>The trial of each option of the graph.</summary>
    public Trial[] Usable { get; }

    /// <summary>A need weighs as many as it has hours.</summary>
    public ConflictGraph Graph { get; }

    public IEnumerable<int> OptionsOf(int need) => Enumerable.Range(firstOption[need], firstOption[need + 1] - firstOption[need]);

    private static Trial[] Try(NetLink need, HfPredictor predictor, CancellationToken stopping)
    {
        NetLink[] ways = need.Ways;
        HfCircuitHour[][] hours = Array.ConvertAll(
            ways, way => need.Cases.Select(at => predictor.At(way.Circuit, at.Month, at.UtcHour, at.SunspotNumber)).ToArray());
        double[] channelsMHz = need.FixedMHz is { } fixedMHz ? [fixedMHz] : need.ChannelsMHz;
        return Array.ConvertAll(channelsMHz, frequencyMHz =>
        {
            stopping.ThrowIfCancellationRequested();
            var signals = new SignalLevel[ways.Length][];
            (double Percent, int UtcHour) worst = (double.PositiveInfinity, 0);
            for (int way = 0; way < ways.Length; way++)
            {
                signals[way] = new SignalLevel[need.CaseCount];
                foreach ((int index, HfCircuitHour hour) in hours[way].Index())
                {
                    HfOutlook outlook = hour.Outlook(frequencyMHz, ways[way].Receiver);
                    signals[way][index] = SignalLevel.Wanted(outlook, need.Criterion);
                    double percent = outlook.Merit(need.Criterion).Percent;
                    worst = percent < worst.Percent ? (percent, hour.Context.UtcHour) : worst;
                }
            }

            return new Trial(frequencyMHz, worst.Percent, worst.UtcHour, signals);
        });
    }

    /// <summary>For each option, those that would harm it. The blocks of one link are taken together, so that they share each path.</summary>
    private List<int>[] FindConflicts(PlanningRun run)
    {
        List<int>[] harmedBy = Array.ConvertAll(Usable, _ => new List<int>());
        int[][] links = [.. Enumerable.Range(0, Needs.Count).Where(need => OptionsOf(need).Any()).GroupBy(need => (Needs[need].Index, Needs[need].Back?.Index), (_, blocks) => blocks.ToArray())];
        int[][] bySite = [.. links.GroupBy(blocks => Needs[blocks[0]].Circuit.From).SelectMany(site => site)];
        long total = 0;
        foreach (long count in run.Stream("Predicting interference", links, (predictor, victims) =>
        {
            foreach (int[] sources in bySite)
            {
                run.Stopping.ThrowIfCancellationRequested();
                AddConflicts(harmedBy, victims, sources, predictor);
            }

            return victims.SelectMany(OptionsOf).Sum(option => (long)harmedBy[option].Count);
        }))
        {
            if ((total += count) > MostConflicts)
            {
                throw new PropagationException("NetTooLarge", $"Over {MostConflicts:N0} pairs of channels clash. Plan with a smaller pool, or for fewer hours at a time.");
            }
        }

        return harmedBy;
    }

    /// <summary>Records the harm that the blocks of one link do to those of another, from either end to either end.</summary>
    private void AddConflicts(List<int>[] harmedBy, int[] victims, int[] sources, HfPredictor predictor)
    {
        double separationKHz = Needs[victims[0]].SeparationKHz(Needs[sources[0]]);
        (int Victim, int Source, List<Pair> Open)[] meetings =
        [
            .. from victim in victims
               from source in sources
               where source != victim && Needs[victim].SharesTimeWith(Needs[source])
               select (victim, source, NearPairs(harmedBy, victim, source, separationKHz)),
        ];
        foreach ((int way, NetLink listener) in Needs[victims[0]].Ways.Index())
        {
            foreach (NetLink talker in Needs[sources[0]].Ways)
            {
                HfCircuit path = Interferer.Crosstalk(talker.Circuit, listener.Circuit);
                foreach ((int victim, int source, List<Pair> open) in meetings)
                {
                    AddHarm(harmedBy, (victim, way), source, open, path, predictor);
                }
            }
        }
    }

    /// <summary>Records the pairs of options that the site rules out, and returns those that only a prediction can settle.</summary>
    private List<Pair> NearPairs(List<int>[] harmedBy, int victim, int source, double separationKHz)
    {
        (Modulation wanted, Modulation unwanted) = (Needs[victim].Modulation, Needs[source].Modulation);
        double windowMHz = (Math.Max(separationKHz, ratios.ReachKHz(wanted, unwanted)) + 1) / 1000;
        var pairs = new List<Pair>();
        for (int other = firstOption[source], lowest = firstOption[victim], end = firstOption[victim + 1]; other < firstOption[source + 1]; other++)
        {
            double otherMHz = Usable[other].FrequencyMHz;
            while (lowest < end && Usable[lowest].FrequencyMHz < otherMHz - windowMHz)
            {
                lowest++;
            }

            for (int own = lowest; own < end && Usable[own].FrequencyMHz <= otherMHz + windowMHz; own++)
            {
                double offsetKHz = ProtectionRatios.OffsetKHz(Usable[own].FrequencyMHz, otherMHz);
                if (offsetKHz < separationKHz)
                {
                    harmedBy[own].Add(other);
                }
                else if (ratios.RelativeDb(wanted, unwanted, offsetKHz) is { } relativeDb)
                {
                    pairs.Add(new Pair(own, other, relativeDb));
                }
            }
        }

        return pairs;
    }

    /// <summary>A pair is settled by the first case in which it does harm, so most are predicted only once.</summary>
    private void AddHarm(
        List<int>[] harmedBy, (int Need, int Way) victim, int source, List<Pair> open, HfCircuit path, HfPredictor predictor)
    {
        NetLink link = Needs[victim.Need];
        double requiredDb = ratios.RequiredDb(link.Modulation);
        foreach ((int index, (double sunspotNumber, int month, int utcHour)) in link.Cases.Index().TakeWhile(_ => open.Count > 0))
        {
            if (!Needs[source].IsOnAir(month, utcHour))
            {
                continue;
            }

            HfCircuitHour hour = predictor.At(path, month, utcHour, sunspotNumber);
            (int Option, UnwantedLevels Levels) last = (-1, default);
            open.RemoveAll(pair =>
            {
                if (last.Option != pair.Other)
                {
                    last = (pair.Other, UnwantedLevels.Of(hour, Usable[pair.Other].FrequencyMHz, link.Criterion));
                }

                SignalLevel wanted = Usable[pair.Own].Signals[victim.Way][index];
                bool harms = SignalToInterference.ReliabilityPercent(wanted, last.Levels, pair.RelativeDb, requiredDb) < link.TargetPercent;
                if (harms)
                {
                    harmedBy[pair.Own].Add(pair.Other);
                }

                return harms;
            });
        }
    }

    private readonly record struct Pair(int Own, int Other, double RelativeDb);
}
