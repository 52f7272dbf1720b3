using ItuPropagation.Skywave;

namespace ItuPropagation.Planning;

/// <summary>How a need fares in a plan, in its worst cases.</summary>
/// <param name="Quality">The least of each figure against noise.</param>
/// <param name="WorstUtcHour">The worst hour by the criterion.</param>
/// <param name="Interference">The hour of least reliability against all other needs together; its sources are needs.</param>
/// <param name="TooClose">A need at the same site that is nearer in frequency than the separation.</param>
internal sealed record Verdict(ChannelQuality Quality, int WorstUtcHour, InterferenceHour Interference, int? TooClose)
{
    public double WithInterference(double percent) => Math.Min(percent, Interference.ReliabilityPercent);
}

/// <summary>Holds a plan against its rules. The planner's own plans and those that users edit go through this alike.</summary>
internal sealed class PlanCheck(IReadOnlyList<NetLink> needs, ProtectionRatios ratios, PlanningRun run)
{
    /// <summary>The verdict on each need that has a channel.</summary>
    public Verdict?[] Assess(double?[] planMHz) =>
        run.Map("Checking the plan", [.. Enumerable.Range(0, needs.Count)], (HfPredictor predictor, int need) => planMHz[need] is null ? null : Assess(planMHz, need, predictor));

    public HfAssignment[] Report(double?[] planMHz) => [.. Assess(planMHz).Select((verdict, need) => Describe(planMHz, need, verdict))];

    /// <summary>Whether one need's signal, at the offset that the plan gives them, counts against another.</summary>
    public bool Reaches(double?[] planMHz, int source, int victim) => source != victim
        && OffsetKHz(planMHz, source, victim) <= ratios.ReachKHz(needs[victim].Modulation, needs[source].Modulation)
        && needs[victim].SharesTimeWith(needs[source]);

    public Verdict Assess(double?[] planMHz, int need, HfPredictor predictor)
    {
        NetLink link = needs[need];
        int[] sources = [.. Enumerable.Range(0, needs.Count).Where(other => Reaches(planMHz, other, need))];
        (int Need, NetLink Way)[] talkers = [.. sources.SelectMany(source => needs[source].Ways, ValueTuple.Create)];
        ChannelQuality? least = null;
        int worstUtcHour = 0;
        var worst = new InterferenceHour(null, 100, []);
        foreach (NetLink way in link.Ways)
        {
            Interferer[] interferers = Array.ConvertAll(talkers, talker => Against(way, talker.Way, planMHz[talker.Need]!.Value));
            var field = new InterferenceField(run.Data, ratios, link.Modulation, interferers) { Criterion = link.Criterion };
            foreach ((double sunspotNumber, int month, int utcHour) in link.Cases)
            {
                run.Stopping.ThrowIfCancellationRequested();
                HfCircuitHour hour = predictor.At(way.Circuit, month, utcHour, sunspotNumber);
                HfOutlook outlook = hour.Outlook(planMHz[need]!.Value, way.Receiver);
                var quality = ChannelQuality.Of(outlook, link.Criterion);
                if (least is null || quality.Percent < least.Value.Percent)
                {
                    worstUtcHour = utcHour;
                }

                least = least?.Worst(quality) ?? quality;
                InterferenceHour found = field.At(hour, outlook);
                worst = IsWorse(found, worst) ? found : worst;
            }
        }

        int? tooClose = Enumerable.Range(0, needs.Count).Cast<int?>().FirstOrDefault(other => IsTooClose(planMHz, need, other!.Value));
        int[] strongestFirst = [.. worst.Sources.Select(talker => talkers[talker].Need).Distinct()];
        return new Verdict(least!.Value, worstUtcHour, worst with { Sources = strongestFirst }, tooClose);
    }

    private static Interferer Against(NetLink listener, NetLink talker, double frequencyMHz) =>
        new(talker.Name, Interferer.Crosstalk(talker.Circuit, listener.Circuit), frequencyMHz, talker.Modulation, talker.IsOnAir);

    private static bool IsWorse(InterferenceHour found, InterferenceHour worst) => found.ReliabilityPercent != worst.ReliabilityPercent
        ? found.ReliabilityPercent < worst.ReliabilityPercent
        : found.SirDb < (worst.SirDb ?? double.PositiveInfinity);

    private static double OffsetKHz(double?[] planMHz, int first, int second) =>
        (planMHz[first], planMHz[second]) is ({ } firstMHz, { } secondMHz) ? ProtectionRatios.OffsetKHz(firstMHz, secondMHz) : double.PositiveInfinity;

    private bool IsTooClose(double?[] planMHz, int need, int other) => other != need
        && OffsetKHz(planMHz, need, other) is var offsetKHz
        && offsetKHz < Math.Max(needs[need].CoSiteSeparationKHz, needs[other].CoSiteSeparationKHz)
        && needs[need].SharesTimeWith(needs[other])
        && offsetKHz < needs[need].SeparationKHz(needs[other]);

    private HfAssignment Describe(double?[] planMHz, int need, Verdict? verdict)
    {
        List<(string Reason, string Text)> faults = verdict is null ? [("NoChannel", "It has no channel.")] : [.. Faults(planMHz, need, verdict)];
        return new HfAssignment(needs[need])
        {
            FrequencyMHz = planMHz[need],
            UsablePercent = verdict?.Quality.UsablePercent,
            OverallUsablePercent = verdict?.WithInterference(verdict.Quality.UsablePercent),
            ReliabilityPercent = verdict?.Quality.ReliabilityPercent,
            OverallReliabilityPercent = verdict?.WithInterference(verdict.Quality.ReliabilityPercent),
            SirDb = verdict?.Interference.SirDb,
            Reason = faults.Count > 0 ? faults[0].Reason : null,
            Explanation = faults.Count > 0 ? string.Join(' ', faults.Select(fault => fault.Text)) : null,
            ProtectionRatioPath = ratios.Path,
        };
    }

    private IEnumerable<(string Reason, string Text)> Faults(double?[] planMHz, int need, Verdict verdict)
    {
        NetLink link = needs[need];
        double frequencyMHz = planMHz[need]!.Value;
        if (link.FixedMHz is { } fixedMHz && ProtectionRatios.OffsetKHz(fixedMHz, frequencyMHz) > 0)
        {
            yield return ("FixedChanged", InvariantText.Of($"Its channel is fixed at {fixedMHz} MHz."));
        }

        if (link.Back is { } back && !back.ChannelsMHz.SequenceEqual(link.ChannelsMHz))
        {
            yield return ("TwoWay", $"Its way back, {back.Name}, is not on the same channel.");
        }

        if (link.Bars(frequencyMHz))
        {
            yield return ("Barred", InvariantText.Of($"{frequencyMHz} MHz is barred."));
        }

        if (verdict.TooClose is { } other)
        {
            yield return ("CoSite", InvariantText.Of(
                $"{needs[other].Label} shares a site and is {OffsetKHz(planMHz, need, other)} kHz away, not {link.SeparationKHz(needs[other])}."));
        }

        if (verdict.Quality.Percent < link.TargetPercent)
        {
            yield return ("Propagation", InvariantText.Of($"Against noise it falls to {Math.Floor(verdict.Quality.Percent)}% at {verdict.WorstUtcHour:00} UTC."));
        }

        if (verdict.Interference.ReliabilityPercent < link.TargetPercent)
        {
            yield return ("Interference", InvariantText.Of(
                $"Interference, most of all from {needs[verdict.Interference.Sources[0]].Label}, leaves {Math.Floor(verdict.Interference.ReliabilityPercent)}%."));
        }
    }
}
