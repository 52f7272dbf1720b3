using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Transhorizon;
using MathNet.Numerics.Distributions;

namespace ItuPropagation.Tests.Transhorizon;

public class LinkBudgetTests
{
    private static readonly Receiver Usual = Receiver.FromNoise(5e5, 3, 10);

    [Fact]
    public void Over_a_ridge_diffraction_rules_and_hardly_fades()
    {
        Mechanisms ridge = Over(Ridge(2000), 2000);
        TroposcatterLinkBudget budget = Budget(ridge, Usual);

        Assert.Equal("Diffraction", budget.DominantMechanism);
        Assert.Equal(ridge.DiffractionBasicLossDb, budget.BasicLossDb, 0.01);

        // The far weaker scatter leaves a ripple, where alone it would need over 28 dB.
        Assert.InRange(budget.RequiredFadeMarginDb, 0, 1);
    }

    [Fact]
    public void A_given_spread_makes_diffraction_log_normal() =>
        Assert.Equal(3.0902 * 4, Budget(Over(Ridge(2000), 2000, deviationDb: 4), Usual).RequiredFadeMarginDb, 0.11);

    [Fact]
    public void On_any_profile_the_budget_has_the_total_loss_and_its_power_reaches_the_target() =>
        Gen.Select(Gen.Double[0, 300], Gen.Double[200, 4000], Gen.Double[0.01, 99.99], Gen.Int[1, 4], Gen.Bool).Seeded(25, drawn =>
        {
            (double heightM, double frequencyMHz, double percent, int branches, bool gas) = drawn;
            Mechanisms mechanisms = Over(Ridge(heightM), frequencyMHz, gas: gas);
            var total = new TranshorizonLoss(mechanisms, new TimeShare(percent, false));
            TroposcatterLinkBudget budget = Budget(mechanisms, Usual, percent, branches);
            double AvailabilityAt(double factor) => Budget(mechanisms, Usual, percent, branches, factor * budget.RequiredPowerW).AvailabilityPercent;

            Assert.Equal(total.LossDb, budget.LossDb, 1e-6);
            Assert.Equal(total.DominantMechanism, budget.DominantMechanism);
            Assert.InRange(99.9, AvailabilityAt(0.99), AvailabilityAt(1.01));
            Assert.True(budget.WorstMonthAvailabilityPercent <= budget.AvailabilityPercent);

            var equipment = new RadioEquipment(100, 0, budget.GasLossDb, Usual, branches, DiversityCombining.Selection, 99.9);
            var scatterAlone = new TroposcatterLinkBudget(new LinkAvailability(mechanisms.Scatter), new TimeShare(50, false), equipment);
            Assert.True(budget.RequiredPowerW <= 1.0001 * scatterAlone.RequiredPowerW);
        });

    [Theory]
    [InlineData(0.5, 1, true)]
    [InlineData(8, 1, true)]
    [InlineData(8, 2, false)]
    [InlineData(8, 3, true)]
    [InlineData(60, 2, true)]
    public void A_steady_part_gives_the_outage_that_a_simulation_does(double steadyOverScatter, int branches, bool sums)
    {
        const int Trials = 100_000;
        var random = new Normal(0, Math.Sqrt(0.5), new Random(617));
        double Branch() => Math.Pow(Math.Sqrt(steadyOverScatter) + random.Sample(), 2) + Math.Pow(random.Sample(), 2);
        double threshold = 0.85 * (steadyOverScatter + 1) * (sums ? branches : 1);
        int below = Enumerable.Range(0, Trials).Count(_ =>
        {
            IEnumerable<double> powers = Enumerable.Range(0, branches).Select(_ => Branch());
            return (sums ? powers.Sum() : powers.Max()) < threshold;
        });

        // Levels count from the mean scattered power, whose median is ln 2.
        var availability = new Availability(_ => new HourlyFade(-10 * Math.Log10(Math.Log(2)), -10 * Math.Log10(steadyOverScatter)));
        DiversityCombining combining = sums ? DiversityCombining.MaximalRatio : DiversityCombining.Selection;
        Assert.Equal((double)below / Trials, availability.Outage(-10 * Math.Log10(threshold), branches, combining), 0.005);
    }

    [Theory]
    [InlineData(100, null, "Power", 2.1845e4)]
    [InlineData(1e5, null, "Path", 1.2117e6)]
    [InlineData(1e5, 2e5, "Bandwidth", 2e5)]
    public void The_bit_rate_is_what_the_power_allows_up_to_the_usable_bandwidth(double powerW, double? bandwidthHz, string limit, double expectedBps)
    {
        // With a median loss of 140.961 dB and a margin of 33.615 dB for 99.9 %, 100 W gives a C/N0 of 46.404 dBHz at a noise
        // figure of 3 dB. The path's delays span 825 ns.
        var path = new ScatterPath(250, 4.0 / 3, new(null, 2, ValueSource.Given, AltitudeM: 120), new(null, 3, ValueSource.Given, AltitudeM: 80));
        var link = new TroposcatterLink(path, 2000, new(40, 6), new(40, 6));
        var scatter = new ScatterPrediction(link, ScatterMethod.Edition2, new Atmosphere { Climate = ClimateZone.ContinentalTemperate });
        Receiver receiver = Receiver.FromBandwidth(bandwidthHz).With(new Modem(3.01), 3);
        var equipment = new RadioEquipment(powerW, 0, 0, receiver, 1, DiversityCombining.Selection, 99.9);
        var budget = new TroposcatterLinkBudget(new LinkAvailability(scatter), new TimeShare(50, false), equipment);

        Assert.Equal(limit, budget.BitRateLimit);
        Assert.Equal(1, budget.MaxBitRateBps.Value / expectedBps, 0.002);
        Assert.InRange(budget.AvailabilityPercent, 99.9 - 1e-6, limit == "Power" ? 99.9 + 1e-6 : 100);
        Assert.True(budget.WorstMonthMaxBitRateBps <= budget.MaxBitRateBps);
    }

    [Theory]
    [InlineData(ClimateZone.ContinentalTemperate, 180, 2000, "10 15 Winter 5 10 20 30")]
    [InlineData(ClimateZone.MaritimeTemperate, 120, 900, "- - Winter 5 10 - -")]
    [InlineData(ClimateZone.ContinentalTemperate, 250, 4700, "10 15 Winter - - - -")]
    [InlineData(ClimateZone.ContinentalTemperate, 500, 800, "- - Winter - - - -")]
    [InlineData(ClimateZone.ContinentalTemperate, 920, 800, "2 2 Winter - - - -")]
    [InlineData(ClimateZone.Desert, 200, 2000, "20 - Summer - - 20 30")]
    [InlineData(ClimateZone.Sea, 180, 900, "- - - - - - -")]
    [InlineData(ClimateZone.Equatorial, 180, 900, "- - - - - - -")]
    public void The_appendix_gives_ranges_only_where_it_has_them(ClimateZone climate, double km, double frequencyMHz, string expected)
    {
        TroposcatterLoss loss = Troposcatter.GetLoss(km, frequencyMHz, climate);
        object?[] values =
        [
            loss.SeasonalRangeLowDb, loss.SeasonalRangeHighDb, loss.WorstSeason, loss.DailyRangeLowDb, loss.DailyRangeHighDb,
            loss.FadeRateLowPerMinute, loss.FadeRateHighPerMinute,
        ];
        Assert.Equal(expected, string.Join(' ', values.Select(value => value ?? "-")));
    }

    private static TerrainProfile Ridge(double heightM) =>
        new(Enumerable.Range(0, 121).Select(km => new TerrainPoint(km, heightM * Math.Exp(-Math.Pow((km - 40) / 3.0, 2)))));

    private static Mechanisms Over(TerrainProfile profile, double frequencyMHz, double? deviationDb = null, bool gas = false)
    {
        var terrain = new TerrainPath(profile, 20, 20, 4.0 / 3);
        var link = new TroposcatterLink(ScatterPath.Over(terrain, null, null), frequencyMHz, new(35), new(35));
        var atmosphere = new Atmosphere { Climate = ClimateZone.ContinentalTemperate };
        var scatter = new ScatterPrediction(link, ScatterMethod.Edition2, atmosphere, null, deviationDb);
        return new Mechanisms(terrain, link, scatter, new MechanismSettings(true, 45, 7.5, gas));
    }

    private static TroposcatterLinkBudget Budget(Mechanisms mechanisms, Receiver receiver, double percent = 50, int branches = 1, double powerW = 100)
    {
        double gasDb = mechanisms.Settings.IncludeGas ? mechanisms.ScatterGasDb.Value : 0;
        var equipment = new RadioEquipment(powerW, 0, gasDb, receiver, branches, DiversityCombining.Selection, 99.9);
        return new TroposcatterLinkBudget(new LinkAvailability(mechanisms.Scatter, mechanisms, gasDb), new TimeShare(percent, false), equipment);
    }
}
