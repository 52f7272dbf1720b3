using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Planning;
using ItuPropagation.Skywave;

namespace ItuPropagation.Tests.Planning;

/// <summary>The planners' criterion, conversations, and the best few channels.</summary>
public class AdviceTests
{
    private static readonly PlanningRun Run = new(HfData.BuiltIn);
    private static readonly HfReceiver Ssb = new(3000, 10, ManMadeNoise.Parse("Rural"));
    private static readonly double[] Pool = [2.2, 3, 4, 5.5, 7, 9, 11, 14, 18];

    [Fact]
    public void The_most_covered_rows_equal_brute_force_whether_or_not_they_are_intervals()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 300; trial++)
        {
            int width = random.Next(1, 11);
            int[] rows = [.. Enumerable.Range(0, random.Next(1, 150)).Select(_ => RandomRow(random, width, trial % 3))];
            ulong[][] columns =
            [
                .. from column in Enumerable.Range(0, width)
                   select Bits.Of(rows.Length, Enumerable.Range(0, rows.Length).Where(row => (rows[row] >> column & 1) == 1)),
            ];
            var search = new MostCovered(columns, new SearchClock(3600));
            var hurried = new MostCovered(columns, new SearchClock(0));
            for (int count = 1; count <= width; count++)
            {
                int most = MostServed(rows, width, count);

                (int[] found, int bound) = search.Solve(count);
                (int[] guess, int looseBound) = hurried.Solve(count);

                Assert.Equal((most, most), (Served(rows, found.Sum(column => 1 << column)), bound));
                Assert.InRange(most, Served(rows, guess.Sum(column => 1 << column)), looseBound);
                Assert.True(found.Length <= count && guess.Length <= count);
            }
        }
    }

    [Fact]
    public void The_best_few_channels_and_the_trade_off_equal_brute_force_on_single_predictions()
    {
        NetLink[] links = [.. ((double[])[20, 150, 600, 1800]).Select((distanceKm, i) => Link(i, new(48, 10), new(48 - distanceKm / 111, 10)))];
        int[] rows = [.. links.SelectMany(link => link.UtcHours, (link, utcHour) => Serving(link, utcHour))];
        var problem = new ChannelSetProblem(LinkDay.Predict(links, Run));

        HfChannelTradeOff[] steps = [.. problem.TradeOff(new SearchClock(3600))];

        Assert.InRange(steps.Length, 3, Pool.Length);
        Assert.Equal(problem.Solve(new SearchClock(3600)).ChannelCount, steps.Length);
        Assert.Equal(rows.Count(row => row != 0), steps.Sum(step => step.GainedHourCount));
        foreach (HfChannelTradeOff step in steps)
        {
            HfChannelSet set = problem.Solve(new SearchClock(3600), step.ChannelCount);
            int most = MostServed(rows, Pool.Length, step.ChannelCount);
            Assert.Equal((most, most, true, true), (step.ServedHourCount, set.ServedHourCount, step.IsProven, set.IsProven));
            Assert.Equal(most, Served(rows, set.Channels.Sum(frequencyMHz => 1 << Array.IndexOf(Pool, frequencyMHz))));
            Assert.Equal(rows.Length - most, problem.Table(set).Count(hour => !hour.IsMet));
        }
    }

    [Fact]
    public void An_hour_that_cannot_be_met_gets_its_best_channel()
    {
        LinkDay[] days = LinkDay.Predict([Link(0, new(51, 0), new(41, -74)) with { TargetPercent = 99 }], Run);

        HfChannelHour[] table = [.. ChannelRanking.Table(days)];

        Assert.DoesNotContain(table, hour => hour.IsMet);
        Assert.Equal(ChannelRanking.ByHour(days, 1).Select(rank => rank.FrequencyMHz), table.Select(hour => hour.FrequencyMHz));
        Assert.InRange(table.DistinctBy(hour => hour.FrequencyMHz).Count(), 3, Pool.Length);
    }

    [Fact]
    public void A_conversation_is_as_good_as_its_weaker_direction()
    {
        NetLink there = Link(0, new(48, 10), new(44, 12)) with { IsTwoWay = true };
        NetLink back = there with { Index = 1, Circuit = there.Circuit.Reversed() with { PowerW = 5 } };

        NetLink conversation = Assert.Single(Conversations.Join([there, back]));

        Assert.All(ChannelRanking.ByHour(LinkDay.Predict([conversation], Run), Pool.Length), rank =>
        {
            double Usable(NetLink way) => Predict(way, rank.UtcHour, rank.FrequencyMHz!.Value).UsablePercent;
            Assert.Equal(Math.Min(Usable(there), Usable(back)), rank.UsablePercent);
        });
        Assert.False(Conversations.IsMirrored(conversation));
        Assert.True(Conversations.IsMirrored(Assert.Single(Conversations.Join([there]))));
    }

    [Fact]
    public void A_plan_gives_both_directions_one_channel_and_keeps_apart_conversations_that_meet_at_a_site()
    {
        NetLink Way(int index, Position from, Position to) =>
            Link(index, from, to) with { IsTwoWay = true, UtcHours = [12], ChannelsMHz = [5.5, 5.52, 5.6] };
        (Position hub, Position north, Position south) = (new(48, 10), new(50, 10), new(46, 10));
        NetLink[] links = [Way(0, north, hub), Way(1, south, hub), Way(2, hub, north), Way(3, hub, south)];

        HfAssignment[] plan = FrequencyPlanner.Plan(Conversations.Join(links), ProtectionRatios.BuiltIn, 1, new SearchClock(3600), Run);

        HfAssignment[] rows = [.. plan.SelectMany(row => row.Rows()).OrderBy(row => row.Link.Index)];
        Assert.All(rows, row => Assert.True(row.IsMet && row.PlanMetHours == 4));
        Assert.Equal((rows[0].FrequencyMHz, rows[1].FrequencyMHz), (rows[2].FrequencyMHz, rows[3].FrequencyMHz));
        Assert.InRange(Math.Abs(rows[0].FrequencyMHz!.Value - rows[1].FrequencyMHz!.Value), 0.05, 1);
    }

    [Fact]
    public void A_neighbour_s_ground_wave_spoils_a_channel_that_its_sky_wave_would_not()
    {
        // The neighbour is 20 km of sea from the receiver, far inside its own skip zone.
        NetLink Whips(int index, Position from, Position to, HfCriterion criterion)
        {
            NetLink link = Link(index, from, to);
            HfCircuit circuit = link.Circuit with { PowerW = 1000, TxAntenna = HfAntenna.Parse("Whip"), RxAntenna = HfAntenna.Parse("Whip") };
            return link with { Circuit = circuit, UtcHours = [14], ChannelsMHz = [14], Criterion = criterion };
        }

        HfAssignment Check(HfCriterion criterion) => new PlanCheck(
            [Whips(0, new(40, -20), new(40, -40), criterion), Whips(1, new(40.18, -40), new(20, -45), criterion)],
            ProtectionRatios.BuiltIn,
            Run).Report([14, 14])[0];

        Assert.True(Check(HfCriterion.Basic).IsMet);
        Assert.Equal("Interference", Check(HfCriterion.Usable).Reason);
        Assert.InRange(Check(HfCriterion.Usable).SirDb!.Value, -70, -35);
    }

    private static NetLink Link(int index, Position from, Position to) => new(index, $"L{index}", new HfCircuit(from, to) { PowerW = 400 }, Ssb)
    {
        SunspotNumbers = [80],
        Months = [3],
        UtcHours = [.. Enumerable.Range(0, 24)],
        ChannelsMHz = Pool,
        TargetPercent = 70,
        DataSource = Run.Data.Source,
    };

    private static HfReliability Predict(NetLink link, int utcHour, double frequencyMHz) =>
        new HfPredictor(Run.Data).At(link.Circuit, 3, utcHour, 80).Reliability(frequencyMHz, link.Receiver);

    private static int Serving(NetLink link, int utcHour) =>
        Pool.Select((frequencyMHz, i) => Predict(link, utcHour, frequencyMHz).UsablePercent >= link.TargetPercent ? 1 << i : 0).Sum();

    private static int Served(int[] rows, int set) => rows.Count(row => (row & set) != 0);

    private static int MostServed(int[] rows, int width, int count) =>
        Enumerable.Range(0, 1 << width).Where(set => int.PopCount(set) == count).Max(set => Served(rows, set));

    /// <summary>An interval, two intervals, or scattered columns.</summary>
    private static int RandomRow(Random random, int width, int kind)
    {
        int Interval() => (((1 << random.Next(4)) - 1) << random.Next(width)) & ((1 << width) - 1);
        return kind switch
        {
            0 => Interval(),
            1 => Interval() | Interval(),
            _ => random.Next(1 << width) & random.Next(1 << width),
        };
    }
}
