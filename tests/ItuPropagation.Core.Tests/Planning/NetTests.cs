using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Skywave;

namespace ItuPropagation.Tests.Planning;

/// <summary>Whole searches, predictions included, on small seeded nets.</summary>
public class NetTests
{
    private static readonly PlanningRun Run = new(HfData.BuiltIn);

    [Fact]
    public void The_channel_set_equals_brute_force_on_the_engine_s_own_reliabilities()
    {
        double[] pool = [3, 4, 5.5, 7, 9, 11, 14, 18];
        for (int seed = 0; seed < 4; seed++)
        {
            NetLink[] links = RandomNet(seed, 4, 12, pool, [0, 5, 8, 12, 18]);
            var predictor = new HfPredictor(Run.Data);
            int[] serving =
            [
                .. from link in links
                   from at in link.Cases
                   let hour = predictor.At(link.Circuit, at.Month, at.UtcHour, at.SunspotNumber)
                   select pool.Select((frequencyMHz, i) => hour.Reliability(frequencyMHz, link.Receiver).UsablePercent >= link.TargetPercent ? 1 << i : 0).Sum(),
            ];
            bool Covers(int set) => serving.All(row => row == 0 || (row & set) != 0);

            HfChannelSet found = new ChannelSetProblem(LinkDay.Predict(links, Run)).Solve(new SearchClock(3600));

            Assert.Equal(Enumerable.Range(0, 256).Where(Covers).Min(int.PopCount), found.ChannelCount);
            Assert.True(found.IsMinimal && Covers(found.Channels.Sum(frequencyMHz => 1 << Array.IndexOf(pool, frequencyMHz))));
            Assert.Equal(serving.Count(row => row == 0), found.UnservedHourCount);
        }
    }

    [Fact]
    public void The_plan_meets_as_many_needs_as_the_best_of_all_plans_that_pass_the_check()
    {
        double?[] choices = [null, 7, 7.002, 9];
        for (int seed = 0; seed < 5; seed++)
        {
            NetLink[] links = RandomNet(seed, 4, 25, [7, 7.002, 9], [12]);
            var check = new PlanCheck(links, ProtectionRatios.BuiltIn, Run);
            int best = Enumerable.Range(0, 256).Max(code => check.Report([.. links.Select((_, i) => choices[code >> 2 * i & 3])]).Count(row => row.IsMet));

            HfAssignment[] plan = FrequencyPlanner.Plan(links, ProtectionRatios.BuiltIn, 1, new SearchClock(3600), Run);

            Assert.Equal((best, best), (plan.Count(row => row.IsMet), plan[0].PlanMetHours));
            Assert.InRange(best, 1, plan[0].PlanBoundHours.Value);
        }
    }

    [Fact]
    public void In_a_crowded_net_every_channel_given_works_against_all_others_together()
    {
        NetLink[] links = [.. RandomNet(7, 40, 60, [7, 7.003, 9, 9.003], [11, 12]).Select(link => link with { TargetPercent = 60 })];

        HfAssignment[] plan = FrequencyPlanner.Plan(links, ProtectionRatios.BuiltIn, 1, new SearchClock(0.5), Run with { Threads = 2 });

        Assert.InRange(plan.Count(row => row.IsMet), 5, 39);
        Assert.All(plan, row => Assert.True(row.FrequencyMHz is null ? row.Explanation?.Length > 10 : row.IsMet && row.OverallUsablePercent >= 60));
    }

    private static NetLink[] RandomNet(int seed, int count, double spreadDeg, double[] pool, int[] utcHours)
    {
        var random = new Random(seed);
        return
        [
            .. from i in Enumerable.Range(0, count)
               let start = new Position(45 + spreadDeg * (random.NextDouble() - 0.5), 10 + 2 * spreadDeg * (random.NextDouble() - 0.5))
               let end = new GreatCircle(start, random.Next(360), 1500).PositionAt(random.Next(200, 1500))
               select new NetLink(i, $"L{i}", new HfCircuit(start, end) { PowerW = 2000 }, new HfReceiver(3000, 10, ManMadeNoise.Residential))
               {
                   SunspotNumbers = [80],
                   Months = [3],
                   UtcHours = utcHours,
                   ChannelsMHz = pool,
                   TargetPercent = 70,
                   DataSource = Run.Data.Source,
               },
        ];
    }
}
