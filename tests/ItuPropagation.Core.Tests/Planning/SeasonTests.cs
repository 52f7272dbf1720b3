using ItuPropagation.Antennas;
using ItuPropagation.Geodesy;
using ItuPropagation.Ionosphere;
using ItuPropagation.Planning;
using ItuPropagation.Skywave;

namespace ItuPropagation.Tests.Planning;

/// <summary>Made-up seasons, checked by predicting each pair and each row on its own, with none of the shared fields.</summary>
public class SeasonTests
{
    private static readonly BroadcastModel March = new(new PlanningRun(HfData.BuiltIn), HfMethod.P533Edition13, 3, 100);

    private static readonly TestPoint[] Points =
        [.. Enumerable.Range(0, 36).Select(i => new TestPoint(1 + i / 6, "", new Position(12 + 3 * (i / 6), 4 * (i % 6))))];

    [Fact]
    public void Shared_fields_give_what_each_pair_gives_alone()
    {
        var random = new Random(1);
        Transmission[] schedule = [.. Enumerable.Range(0, 12).Select(id => Draw(random, id, 15_200 + 5 * random.Next(4), points: 5, hours: 3))];
        List<Overlap> pairs = Overlaps.Find(RowsOf(schedule), 10, null, default);

        PairHarm[] harms = Collisions.Harms(schedule, pairs, MonthsOf(schedule));

        Assert.True(harms.Count(harm => harm.LostHours > 0) > 10);
        Assert.Equal(pairs.Select(pair => LostHours(schedule[pair.First], schedule[pair.Second])), harms.Select(harm => harm.LostHours));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 2)]
    [InlineData(4, 3)]
    [InlineData(5, 3)]
    public void The_optimizer_equals_brute_force(int seed, int mostMoves)
    {
        // Three rows may move. Fixed ones at every 15 kHz leave no channel of the band clear.
        const int Free = 3;
        var random = new Random(seed);
        int[] homesKHz = [18_950, 18_955, 18_950, .. Enumerable.Range(0, 8).Select(step => 18_910 + 15 * step)];
        Transmission[] schedule = [.. homesKHz.Select((homeKHz, id) => Draw(random, id, homeKHz, points: 4, hours: 3))];
        Transmission[][] options = [.. schedule[..Free].Select(OptionsOf)];
        var known = new Dictionary<(Transmission, Transmission), double>();
        double Lost(Transmission first, Transmission second) =>
            known.TryGetValue((first, second), out double hours) ? hours : known[(first, second)] = LostHours(first, second);
        double least = (
            from first in options[0]
            from second in options[1]
            from third in options[2]
            let plan = (Transmission[])[first, second, third, .. schedule[Free..]]
            where plan.Except(schedule).Count() <= mostMoves
            select SumOverPairs(plan, Lost)).Min();

        HfOptimizedRequirement[] result = Optimize(schedule, new MoveRules(row => row < Free, mostMoves) { SameBand = true, Seed = seed });

        Assert.True(least < SumOverPairs(schedule, Lost));
        Assert.Equal(least, SumOverPairs(Moved(schedule, result), LostHours), 1e-6);
        Assert.Equal(least, result[0].SeasonLostHoursPerWeek, 1e-6);
    }

    [Fact]
    public void A_plan_from_estimates_is_reported_exactly_and_keeps_the_rules()
    {
        // Too many points, hours and channels for every one to be predicted.
        var random = new Random(6);
        Transmission[] schedule = [.. Enumerable.Range(0, 10).Select(id => Draw(random, id, 15_400 + 5 * random.Next(4), points: 20, hours: 10))];
        var rules = new MoveRules(row => row > 0, 6) { MostReliabilityLoss = 0.5, TimeLimitSeconds = 0.2 };

        HfOptimizedRequirement[] result = Optimize(schedule, rules);

        Transmission[] moved = Moved(schedule, result);
        double before = SumOverPairs(schedule, LostHours);
        double after = SumOverPairs(moved, LostHours);
        Assert.True(after < before / 2);
        Assert.Equal(before, result[0].OldSeasonLostHoursPerWeek, 1e-6);
        Assert.Equal(after, result[0].SeasonLostHoursPerWeek, 1e-6);
        Assert.Equal(before - after, result.Sum(row => row.GainedHoursPerWeek ?? 0), 1e-6);
        Assert.Equal((false, 6), (result[0].IsMoved, result.Count(row => row.IsMoved)));
        Assert.All(schedule.Zip(moved), row => Assert.True(ReliabilityFall(row.First, row.Second) <= 0.5 + 1e-9));
        Assert.Equal(result.Select(row => row.FrequencyKHz), Optimize(schedule, rules, threads: 3).Select(row => row.FrequencyKHz));
    }

    [Theory]
    [InlineData("2026-03-29", "2026-10-25", 3, 3)]
    [InlineData("2026-03-29", "2026-10-25", 7, 31)]
    [InlineData("2026-03-29", "2026-10-25", 11, 0)]
    [InlineData("2027-10-31", "2028-03-26", 2, 29)]
    public void Dates_are_counted_by_month(string first, string last, int month, int days)
    {
        var airtime = new Airtime(WeeklyTime.Daily(0, 60, "1"), DateOnly.ParseExact(first, "O"), DateOnly.ParseExact(last, "O"));
        Assert.Equal(days, airtime.DaysIn(month));
    }

    /// <summary>A row from one of three sites in Europe to Africa around noon, with a manager of its own.</summary>
    private static Transmission Draw(Random random, int id, int frequencyKHz, int points, int hours)
    {
        int site = random.Next(3);
        int startMinute = 60 * (12 - hours / 2) + 15 * random.Next(5);
        string name = InvariantText.Of($"{id}");
        var row = new HfRequirement(startMinute, startMinute + 60 * hours, "1234567", new DateOnly(2026, 10, 25), new DateOnly(2027, 3, 28))
        {
            Id = name,
            Broadcaster = name,
            FrequencyManager = name,
            SiteCode = InvariantText.Of($"S{site}"),
            FrequencyKHz = frequencyKHz,
            PowerW = 1000 * random.Next(20, 500),
        };
        TestPoint[] target = [.. Points.OrderBy(_ => random.Next()).Take(points)];
        return new Transmission(row, new Position(46 + 3 * site, 12 * site), HfAntenna.WithGain(random.Next(15)), target);
    }

    private static HfRequirement[] RowsOf(Transmission[] schedule) => Array.ConvertAll(schedule, row => row.Requirement);

    private static SeasonMonths MonthsOf(Transmission[] schedule, int threads = 1) =>
        new([March with { Run = March.Run with { Threads = threads } }], RowsOf(schedule));

    private static HfOptimizedRequirement[] Optimize(Transmission[] schedule, MoveRules rules, int threads = 1) =>
        SeasonOptimizer.Optimize(new SeasonRows(RowsOf(schedule), schedule, MonthsOf(schedule, threads), null), rules);

    private static Transmission[] Moved(Transmission[] schedule, HfOptimizedRequirement[] result) =>
        [.. schedule.Zip(result, (row, moved) => row.On(moved.FrequencyKHz!.Value))];

    private static Transmission[] OptionsOf(Transmission row) =>
        [.. Enumerable.Range(1, 23).Select(step => row.On(18_900 + 5 * step)).Where(moved => ReliabilityFall(row, moved) <= 5)];

    private static double ReliabilityFall(Transmission row, Transmission moved)
    {
        static HfServiceCoverage Coverage(Transmission own)
        {
            var area = ServiceArea.Predict(new HfPredictor(HfData.BuiltIn), March, own, own.Requirement.Airtime.Week, []);
            return new HfServiceCoverage(own, March, area.Points, 80, false);
        }

        (HfServiceCoverage before, HfServiceCoverage after) = (Coverage(row), Coverage(moved));
        return Math.Max(before.ReliabilityPercent - after.ReliabilityPercent, before.MeanReliabilityPercent - after.MeanReliabilityPercent);
    }

    private static double SumOverPairs(Transmission[] schedule, Func<Transmission, Transmission, double> lostHours) =>
        schedule.SelectMany((first, index) => schedule[..index].Select(second => lostHours(first, second))).Sum();

    private static double LostHours(Transmission first, Transmission second)
    {
        if (Math.Abs(first.FrequencyKHz - second.FrequencyKHz) > 10)
        {
            return 0;
        }

        var predictor = new HfPredictor(HfData.BuiltIn);
        WeeklyTime shared = first.Requirement.Airtime.SharedWith(second.Requirement.Airtime)!.Week;
        double Suffered(Transmission victim, Transmission source)
        {
            Footprint wanted = March.Field(predictor, victim, victim.FrequencyKHz, victim.Points, shared.UtcHours);
            return March.HarmTo(predictor, victim, victim.FrequencyKHz, wanted, source, source.FrequencyKHz, shared).LostHours;
        }

        return Suffered(first, second) + Suffered(second, first);
    }
}
