using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;

namespace ItuPropagation.Tests.LfMf;

/// <summary>Where the ground wave, the night sky wave and their variations meet.</summary>
public class JoinedModelTests
{
    private static readonly Ground Land = Ground.OfConstants(0.008, 15);

    private static readonly Surroundings[] Kinds =
    [
        new() { Indoor = true },
        new() { Street = "Medium" },
        new() { Street = "Narrow", Structure = "Bridge" },
        new() { Structure = "Overpass" },
    ];

    private static readonly Gen<Surroundings> Buildings = Gen.Int[0, Kinds.Length - 1].Select(i => Kinds[i]);

    [Fact]
    public void Both_routes_give_one_field_for_a_share_of_built_up_places() =>
        Gen.Select(Buildings, Gen.Double[0.55, 1.6], Gen.Double[1, 99]).Seeded(50, drawn =>
        {
            (Surroundings around, double frequencyMHz, double places) = drawn;
            SignalVariability path = Variability.Methods["P1321-5"].Describe(frequencyMHz, 50, new() { Surroundings = around }, Printed.Quiet);
            double medianDb = Groundwave(frequencyMHz, around).FieldStrengthDbuVm(50);
            double expectedDb = Groundwave(frequencyMHz, around with { LocationPercent = places }).FieldStrengthDbuVm(50);

            Assert.Equal(expectedDb, Variability.Exceeded(path, medianDb, null, 50, places, Printed.Quiet).FieldStrengthDbuVm.Value, 1e-9);
        });

    [Fact]
    public void A_building_costs_the_same_by_night_and_leaves_the_fading_zone_where_it_is() =>
        Gen.Select(Buildings, Gen.Double[0.55, 1.6]).Seeded(12, drawn =>
        {
            (Surroundings around, double frequencyMHz) = drawn;
            double? ZoneKm(Surroundings at) =>
                FadingZones.Find(Groundwave(frequencyMHz, at), Sky(new(frequencyMHz)), 8, Printed.Quiet)[0].StartKm;

            double dayLossDb = Groundwave(frequencyMHz, around).Predict(200).LocalLossDb;
            double outsideDb = Sky(new(frequencyMHz)).Predict(200, null).SkywaveDbuVm.Value;
            double insideDb = Sky(new(frequencyMHz) { Surroundings = around }).Predict(200, null).SkywaveDbuVm.Value;

            Assert.Equal(dayLossDb, outsideDb - insideDb, 1e-9);
            Assert.Equal(ZoneKm(Surroundings.Open).Value, ZoneKm(around).Value, 1e-4);
        });

    [Fact]
    public void Indoors_both_waves_vary_from_place_to_place()
    {
        SignalVariability path = Variability.Methods["P1321-5"].Describe(1, 50, new() { Surroundings = new() { Indoor = true } }, Printed.Quiet);
        Printed.Equal("19.41", Variability.Exceeded(path, 30, 50, 50, 95, Printed.Quiet).FadeMarginDb);
    }

    [Fact]
    public void Each_mode_has_the_masts_pattern_at_its_own_angle() =>
        Gen.Select(Gen.Double[0.55, 1.6], Gen.Double[0.1, 0.6], Gen.Double[80, 1500]).Seeded(50, drawn =>
        {
            (double frequencyMHz, double wavelengths, double km) = drawn;
            double heightM = wavelengths * 299.792458 / frequencyMHz, heightRad = Math.Tau * wavelengths;
            double gainDb = 20 * Math.Log10(Radiator.CymomotiveForceV(heightM, frequencyMHz) / 300);
            foreach ((MultipathMode plain, MultipathMode shaped) in Modes(frequencyMHz, null, km).Zip(Modes(frequencyMHz, heightM, km)))
            {
                (double sin, double cos) = Math.SinCos(double.DegreesToRadians(plain.ElevationDeg));
                double pattern = (Math.Cos(heightRad * sin) - Math.Cos(heightRad)) / ((1 - Math.Cos(heightRad)) * cos);
                double expectedDb = gainDb + Math.Max(-40, 20 * Math.Log10(Math.Abs(pattern)));
                Assert.Equal(expectedDb, shaped.FieldStrengthDbuVm - plain.FieldStrengthDbuVm, 1e-6);
            }
        });

    [Theory]
    [InlineData(0.54, "16.53 3.78 16.23")]
    [InlineData(1, "11.79 2.44 10.98")]
    [InlineData(1.6, "8.38 0.93 7.01")]
    public void The_FCC_has_its_own_loss_at_dusk_and_dawn(double frequencyMHz, string expected)
    {
        double? DuskDb(double hours) => Sky(new(frequencyMHz) { Method = NightMethod.Fcc, HoursAfterSunset = hours }).Predict(500, null).HourlyLossDb;
        Printed.Equal(expected, DuskDb(0), DuskDb(1), NightHours.Fcc.DawnLossDb(0, frequencyMHz));
    }

    [SharedFact]
    public void The_FCCs_factors_are_those_of_its_table() => Assert.All(Shared.Rows(Shared.File("reference/mf/cfr-73.185-diurnal.csv")), row =>
    {
        const double F = 1.3;
        double expected = Math.Min(1, row["A"] + (row["B"] * F) + (row["C"] * F * F) + (row["D"] * F * F * F));
        double hours = row["HoursAfter"];
        double lossDb = row.Text("Event") == "Sunset" ? NightHours.Fcc.DuskLossDb(hours, F) : NightHours.Fcc.DawnLossDb(hours, F);
        Assert.Equal(expected, Math.Pow(10, -lossDb / 20), 1e-9);
    });

    [Fact]
    public void The_FCCs_night_has_no_step_from_dusk_to_dawn()
    {
        NightLink link = new NightLink(1) { Method = NightMethod.Fcc, Date = new DateOnly(2026, 3, 21) }.Between(new(40, -100), new(44, -70));
        double?[] lossesDb =
        [
            .. Enumerable.Range(-200, 1600).Select(i => Sky(link with { HoursAfterSunset = i / 100.0 }).Predict(link.RouteKm, null).HourlyLossDb),
        ];

        Assert.Equal(0, lossesDb[800]);
        Assert.Null(lossesDb[^1]);
        Assert.All(lossesDb.Zip(lossesDb.Skip(1)), pair => Assert.False(Math.Abs((pair.First - pair.Second) ?? 0) > 0.4));
    }

    [Fact]
    public void The_FCCs_tenth_takes_the_strongest_angle_of_its_span()
    {
        NightSkywaveField field = Sky(new(0.72) { Method = NightMethod.Fcc, MonopoleHeightM = 208.19 }).Predict(300, null);
        static double HalfWaveDb(double elevationDeg) =>
            20 * Math.Log10((double.CosPi(double.SinPi(elevationDeg / 180)) + 1) / (2 * double.CosPi(elevationDeg / 180)));

        double expectedDb = field.DecileRangeDb.Value + HalfWaveDb(field.LowElevationDeg) - HalfWaveDb(field.ElevationDeg);
        Assert.Equal(expectedDb, field.Field10PercentDbuVm.Value - field.FieldStrengthDbuVm.Value, 0.01);
    }

    [Theory]
    [InlineData(null, "January", 13)]
    [InlineData(20.0, "WarmJanuary", 4)]
    [InlineData(-30.0, "ColdJanuary", 15)]
    [InlineData(0.0, "", 8)]
    public void A_January_that_is_assumed_or_beyond_the_table_is_warned_of(double? januaryC, string expected, double rangeDb)
    {
        List<string> keys = [];
        SignalVariability path = Variability.Methods["P1321-5"].Describe(0.72, 50, new() { JanuaryTemperatureC = januaryC }, (key, _) => keys.Add(key));
        Assert.Equal(expected, string.Join(' ', keys));
        Assert.Equal(rangeDb, path.ClimateRangeDb.Value, 1e-9);
    }

    private static GroundwaveModel Groundwave(double frequencyMHz, Surroundings around) =>
        new(new(frequencyMHz) { Surroundings = around }, GroundPath.Of(Land));

    private static NightSkywave Sky(NightLink link) => new(link, Printed.Quiet);

    private static MultipathMode[] Modes(double frequencyMHz, double? mastM, double km)
    {
        NightSkywave sky = Sky(new(frequencyMHz) { MonopoleHeightM = mastM });
        return Multipath.Profile(sky, sky.Predict(km, null), 50, Land, new HopModes(), null)[1..];
    }
}
