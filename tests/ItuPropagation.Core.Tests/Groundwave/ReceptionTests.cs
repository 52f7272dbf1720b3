using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Ionosphere;
using ItuPropagation.Noise;
using ItuPropagation.Tests.Skywave;
using static ItuPropagation.Tests.Groundwave.Cases;

namespace ItuPropagation.Tests.Groundwave;

public class ReceptionTests
{
    private static readonly Position Solent = new(50.6, -1.3);

    private static readonly Gen<Ground> Grounds = Gen.Int[0, 10].Select(i => Ground.Types.Values.ElementAt(i));

    private static readonly Gen<Position> Places = Gen.Select(Gen.Double[-70, 70], Gen.Double[-180, 180], (north, east) => new Position(north, east));

    private static readonly Gen<Listening> Listeners = Gen.Select(
        Places,
        Gen.Int[1, 12],
        Gen.Int[0, 23],
        Gen.Int[0, 5].Select(i => ManMadeNoise.Environments.Values.ElementAt(i)),
        (place, month, hour, manMade) => new Listening(3000) { ManMade = manMade, Occasion = new(HfData.BuiltIn, place, month, hour) });

    [Theory]
    [InlineData("SmoothEarth", 1.07, "ShortMonopole")]
    [InlineData("P368-9", 1.07, "ShortMonopole")]
    [InlineData("P368-10", 7.11, "LFMF")]
    public void A_short_monopole_takes_the_power_of_its_aperture(string method, double expectedDbW, string rule)
    {
        GroundwaveField field = new GroundwaveLink(1) { Method = GroundwaveMethod.All[method] }.Over(Sea).Predict(1);
        Assert.Equal(expectedDbW, field.ReceivedPowerDbW, 0.015);
        Assert.Equal(rule, field.ReceivedPowerRule);
    }

    [OfficialFact]
    public void The_NAVTEX_example_comes_out()
    {
        GroundwaveService navtex = GroundwaveService.All["NAVTEX"];
        var listening = new Listening(navtex.BandwidthHz)
        {
            RequiredSnrDb = navtex.RequiredSnrDb,
            Percent = navtex.Percent,
            ManMade = ManMadeNoise.Parse("Rural"),
            Occasion = new(Official.Data, Solent, 1, 0),
        };
        GroundwaveRange range = new GroundwaveLink(0.518) { Listening = listening }.Over(Sea).RangesAgainstNoise(false).Single();

        Assert.Equal(26.44, range.FieldStrengthDbuVm, 0.005);
        Assert.Equal(1079, range.DistanceKm.Value, 0.5);
    }

    [Fact]
    public void Received_power_less_noise_power_is_the_signal_to_noise_ratio() =>
        Gen.Select(Listeners, Gen.Double[-2, 1.4], Grounds, Gen.Double[1, 500]).Seeded(100, drawn =>
        {
            (Listening listening, double decades, Ground ground, double km) = drawn;
            double frequencyMHz = Math.Pow(10, decades);
            var field = (GroundwaveSnr)new GroundwaveLink(frequencyMHz) { Listening = listening }.Over(ground).Predict(km);
            NoiseOccasion at = listening.Occasion;
            var receiver = new ReceiverNoise(at.Data, listening.NoiseMethod, at.Site, at.Month, listening.ManMade);
            var noise = new RadioNoise(receiver, at.UtcHour, frequencyMHz, 3000, "");

            // P.372 rounds its two constants, 204 and 95.5, which leaves 0.03 dB.
            Assert.Equal(field.ReceivedPowerDbW - noise.NoisePowerDbW, field.SnrDb, 0.04);
            Assert.Equal(noise.NoiseFieldDbuVm, field.NoiseFieldDbuVm, 1e-9);
        });

    [Fact]
    public void The_noise_rises_with_the_percentage() => Gen.Select(Listeners, Gen.Double[-2, 1.4]).Seeded(300, drawn =>
    {
        double Factor(double percent) => (drawn.Item1 with { Percent = percent }).At(Math.Pow(10, drawn.Item2), null).FactorDb;
        double[] factorsDb = [Factor(1), Factor(10), Factor(50), Factor(90), Factor(99)];
        Assert.Equal(factorsDb.Order(), factorsDb);
        Assert.InRange(factorsDb[3] - factorsDb[1], 0.5, 40);
    });

    [Fact]
    public void The_field_at_the_end_of_a_radial_has_the_required_ratio() => Gen.Select(Listeners, Gen.Double[0, 360], Gen.Bool).Seeded(12, drawn =>
    {
        Listening listening = drawn.Item1 with { RequiredSnrDb = 20, Percent = 90, NoiseMethod = Listening.NoiseMethods["P533-13"] };
        var link = new GroundwaveLink(1) { Listening = listening };
        Position station = listening.Occasion.Site;
        var coverage = new Coverage(link, station, Land, Sea, null);
        GroundwaveContourPoint point = coverage.Trace([drawn.Item2], null, drawn.Item3, 1, default).Single().Points.Single();
        GroundPath path = GroundPath.Between(station, Position.Parse(point.To), Land, Sea);
        var field = (GroundwaveSnr)new GroundwaveModel(link, path).Predict(path.LengthKm.Value);

        Assert.Equal(20, field.SnrDb, 0.01);
        Assert.Equal(point.FieldStrengthDbuVm, field.FieldStrengthDbuVm, 0.01);
    });

    [Fact]
    public void A_loss_at_the_receiver_never_raises_the_field()
    {
        Surroundings[] losses =
        [
            new() { Indoor = true },
            new() { Street = "Wide" },
            new() { Street = "Medium" },
            new() { Street = "Narrow" },
            new() { Structure = "Bridge" },
            new() { Urban = UrbanRule.PoorGround },
            new() { ObstacleDistanceKm = 2, ObstacleHeightM = 300 },
        ];
        Gen.Select(Gen.Double[0.05, 3], Grounds, Gen.Double[0.1, 200], Gen.Double[50, 99.99]).Seeded(100, drawn =>
        {
            (double frequencyMHz, Ground ground, double km, double percent) = drawn;
            double Field(Surroundings around) =>
                new GroundwaveLink(frequencyMHz) { Surroundings = around with { LocationPercent = percent } }.Over(ground).FieldStrengthDbuVm(km);

            Assert.All(losses, around => Assert.True(Field(around) <= Field(new()) + 1e-9));
        });
    }

    [Theory]
    [InlineData("PoorGround", 1.5, 25, "DryGround", "UrbanGain")]
    [InlineData("PoorGround", 1.5, 25, "WetGround", "")]
    [InlineData("PoorGround", 1, 80, "WetGround", "UrbanRange")]
    [InlineData("PoorGround", 0.55, 10, "WetGround", "UrbanFrequency")]
    [InlineData("Eq42", 0.55, 3, "MediumDryGround", "UrbanFrequency")]
    [InlineData("Eq42", 1.6, 3, "MediumDryGround", "UrbanFrequency")]
    [InlineData("Eq42", 1.5, 3, "MediumDryGround", "")]
    [InlineData("Eq40", 1.2, 5, "Sea", "UrbanGround")]
    [InlineData("Eq41", 1.2, 25, "Land3mS", "UrbanGain")]
    public void An_urban_rule_warns_outside_what_it_was_fitted_to(string rule, double frequencyMHz, double km, string ground, string expected)
    {
        List<string> keys = [];
        var link = new GroundwaveLink(frequencyMHz) { Surroundings = new() { Urban = UrbanRules.Names[rule] } };
        new GroundwaveModel(link, GroundPath.Of(Ground.Named(ground)), null, (key, _) => keys.Add(key), default).Predict(km);
        Assert.Equal(expected, string.Join(' ', keys));
    }

    [Theory]
    [InlineData(100, 0.106)]
    [InlineData(200, 0.217)]
    [InlineData(500, 0.747)]
    [InlineData(1000, 1.786)]
    [InlineData(1500, 2.850)]
    [InlineData(2000, 3.921)]
    public void The_delay_over_the_sea_follows_the_Loran_polynomial(double km, double polynomialMicroseconds)
    {
        double Delay(GroundwaveLink link) => link.Over(Sea).Predict(km).PhaseDelayMicroseconds.Value;

        Assert.Equal(polynomialMicroseconds, Delay(new(0.1) { EarthRadiusKm = 7845 }), 0.032);
        Assert.InRange(polynomialMicroseconds - Delay(new(0.1)), 0.01, 0.27);
    }

    [Fact]
    public void The_additional_secondary_factor_is_the_delay_less_that_of_the_sea() =>
        Gen.Select(Gen.Double[0.05, 0.5], Grounds, Gen.Double[1, 900], Gen.Double[0, 30], Gen.Bool).Seeded(50, drawn =>
        {
            (double frequencyMHz, Ground ground, double km, double heightM, bool nearField) = drawn;
            var link = new GroundwaveLink(frequencyMHz) { IncludeAsf = true, RxHeightM = heightM, NearField = nearField };
            GroundwaveField mixed = link.Over((km / 2, ground), (km, Sea)).Predict(km), sea = link.Over(Sea).Predict(km);

            Assert.Equal(mixed.PhaseDelayMicroseconds.Value - sea.PhaseDelayMicroseconds.Value, mixed.AsfMicroseconds.Value, 1e-9);
            Assert.Equal(0, sea.AsfMicroseconds);
        });
}
