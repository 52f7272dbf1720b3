using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using static ItuPropagation.Tests.Groundwave.Cases;

namespace ItuPropagation.Tests.Groundwave;

public sealed class PathTests
{
    private static readonly (double, Ground)[] LandSeaLand = [(50, Land), (50, Sea), (50, Land)];

    private static readonly Lazy<GroundwaveModel> Recovery = new(() => (Sphere(1) with { PathMethod = PathMethod.IntegralEquation }).Over(LandSeaLand));

    private static readonly Lazy<GroundwaveModel> OverHill = new(() => Terrain(Sphere(1), 40, 800, Hill));

    private static readonly Gen<(double, Ground)[]> Paths =
        Gen.Select(Gen.Int[1, 1000].Select(tenths => tenths / 10.0), Gen.Int[0, 10].Select(index => Ground.Types.Values.ElementAt(index))).Array[1, 6];

    [Fact]
    public void Reversing_a_path_or_splitting_a_section_changes_nothing() => Gen.Select(Paths, Gen.Double[0.05, 20], Gen.Int[0, 30], Gen.Int[0, 3], Gen.Bool).Seeded(
        100,
        sample =>
        {
            var (sections, mhz, txM, rxM, weighted) = sample;
            var link = new GroundwaveLink(mhz) { TxHeightM = txM, RxHeightM = rxM, PathMethod = weighted ? PathMethod.WeightedConductivity : PathMethod.Millington };
            double km = sections.Sum(section => section.Item1);
            GroundwaveField forward = link.Over(sections).Predict(km);
            GroundwaveField reversed = (link with { TxHeightM = rxM, RxHeightM = txM }).Over([.. sections.Reverse()]).Predict(km);
            GroundwaveField split = link.Over([.. sections.SelectMany(s => new[] { (s.Item1 / 4, s.Item2), (3 * s.Item1 / 4, s.Item2) })]).Predict(km);
            Assert.All([reversed, split], other =>
            {
                Assert.Equal(forward.FieldStrengthDbuVm, other.FieldStrengthDbuVm, 1e-4);
                Assert.Equal(forward.PhaseLagDeg.Value, other.PhaseLagDeg.Value, 1e-3);
            });
        });

    [Theory]
    [InlineData(50, -18.54, 165.0, -18.55, 165.0)]
    [InlineData(52, -17.57, 139.3, -18.06, 143.0)]
    [InlineData(60, -16.01, 120.8, -17.04, 121.1)]
    [InlineData(80, -14.75, 111.3, -15.20, 103.7)]
    [InlineData(100, -14.42, 110.1, -14.03, 100.3)]
    [InlineData(110, -18.48, 167.4, -16.86, 148.5)]
    [InlineData(150, -27.27, 199.1, -24.54, 186.3)]
    public void The_field_recovers_over_the_sea(double km, double integralDb, double integralDeg, double millingtonDb, double millingtonDeg)
    {
        AssertW(integralDb, integralDeg, Recovery.Value.Predict(km), 0.05, 0.3);
        AssertW(millingtonDb, millingtonDeg, Sphere(1).Over(LandSeaLand).Predict(km), 0.006, 0.06);
    }

    [Theory]
    [InlineData(0.003, 0.006, 41.46, 41.04)]
    [InlineData(0.001, 0.01, 43.59, 40.04)]
    public void The_weighted_conductivity_suits_small_contrasts_only(double first, double second, double weighted, double millington)
    {
        (double, Ground)[] sections = [(50, Ground.OfConstants(first, 15)), (50, Ground.OfConstants(second, 15))];
        Assert.Equal(weighted, new GroundwaveLink(1) { PathMethod = PathMethod.WeightedConductivity }.Over(sections).FieldStrengthDbuVm(100), 0.011);
        Assert.Equal(millington, new GroundwaveLink(1).Over(sections).FieldStrengthDbuVm(100), 0.011);
    }

    [Fact]
    public void A_low_antenna_gains_by_its_own_ground()
    {
        (double, Ground)[] sections = [(40, Ground.MediumDry), (60, Sea)];
        double gainDb = (Sphere(1) with { TxHeightM = 20, RxHeightM = 20 }).Over(sections).FieldStrengthDbuVm(100) - Sphere(1).Over(sections).FieldStrengthDbuVm(100);
        double Expected(Ground ground) => 20 * Math.Log10((1 + (new System.Numerics.Complex(0, 20 * Math.Tau / 299.792458) * ground.At(1, true).Impedance)).Magnitude);
        Assert.Equal(Expected(Ground.MediumDry) + Expected(Sea), gainDb, 0.005);
    }

    [Theory]
    [InlineData(10, -5.36, 98.2, -5.36)]
    [InlineData(18, -5.92, 100.8, -8.67)]
    [InlineData(20, -7.85, 107.4, -9.44)]
    [InlineData(22, -14.22, 191.2, -10.19)]
    [InlineData(24, -13.64, 191.4, -10.91)]
    [InlineData(30, -14.93, 170.5, -12.96)]
    [InlineData(40, -17.66, 169.9, -15.98)]
    public void A_hill_raises_the_field_before_it_and_shades_it_behind(double km, double levelDb, double lagDeg, double withoutDb)
    {
        AssertW(levelDb, lagDeg, OverHill.Value.Predict(km), 0.05, 0.3);
        Assert.Equal(-withoutDb, Sphere(1).Over(Land).Predict(km).AttenuationDb, 0.011);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(400)]
    public void Over_smooth_ground_the_integral_equation_is_the_series_within_its_error_estimate(double km)
    {
        GroundwaveField exact = Sphere(1).Over(Land).Predict(km), integral = Terrain(Sphere(1), km, 1, _ => 0).Predict(km);
        AssertW(-exact.AttenuationDb, exact.PhaseLagDeg.Value, integral, 0.05, 0.3);
        Assert.InRange(integral.ErrorEstimateDb.Value, Math.Abs(integral.AttenuationDb - exact.AttenuationDb) / 2, 0.05);
    }

    [Fact]
    public void A_bulge_acts_as_a_smaller_sphere() =>
        Assert.Equal(28.264, Terrain(Sphere(1), 100, 400, km => 500 * km * (100 - km) * ((1 / 4000.0) - (1 / 8500.0))).Predict(100).AttenuationDb, 0.01);

    [Fact]
    public void Reversing_a_profile_changes_nothing()
    {
        static double Lopsided(double km) => Hill(km + 8) + (5 * km);
        GroundwaveField forward = Terrain(Sphere(1), 40, 400, Lopsided).Predict(40);
        AssertW(-forward.AttenuationDb, forward.PhaseLagDeg.Value, Terrain(Sphere(1), 40, 400, km => Lopsided(40 - km)).Predict(40), 0.002, 0.02);
    }

    [Fact]
    public void The_obstacle_method_takes_the_worst_summit()
    {
        var link = new GroundwaveLink(1) { PathMethod = PathMethod.Obstacle };
        var model = new GroundwaveModel(link, GroundPath.Over(TerrainProfile.Parse("0 0; 5 0; 10 700; 12 0; 24 0; 25 599.585; 26 0; 30 0"), Land, Sea));
        Assert.Equal(9.87, model.Predict(30).LocalLossDb, 0.006);
        Assert.Equal(0, model.Predict(8).LocalLossDb);
    }

    [Fact]
    public void A_range_search_finds_every_crossing_that_a_dense_scan_does() => Gen.Select(Paths, Gen.Double[0.5, 10], Gen.Double[0.2, 1.2]).Seeded(
        50,
        sample =>
        {
            var (sections, mhz, where) = sample;
            GroundwaveModel model = new GroundwaveLink(mhz).Over(sections);
            double lengthKm = model.Path.LengthKm.Value, level = model.FieldStrengthDbuVm(where * lengthKm) - 0.01;
            double[] foundKm = [.. model.Ranges([level], allCrossings: true).Select(range => range.DistanceKm.Value)];
            Assert.All(foundKm, km => Assert.Equal(level, model.FieldStrengthDbuVm(km), 1e-3));
            Assert.All(
                Enumerable.Range(1, 600).Select(i => i * lengthKm / 300),
                km => Assert.Equal(foundKm.Count(crossingKm => crossingKm < km) % 2 == 0, model.FieldStrengthDbuVm(km) >= level));
        });

    [Theory]
    [InlineData("48.85,2.35", true)]
    [InlineData("30,-40", false)]
    [InlineData("-90,0", true)]
    [InlineData("90,0", false)]
    [InlineData("67,180", true)]
    [InlineData("67,-179.9", true)]
    [InlineData("0,180", false)]
    [InlineData("42,51", false)]
    [InlineData("47.7,-87.5", false)]
    [InlineData("-25,134", true)]
    public void The_mask_knows_land_from_sea(string place, bool isLand) => Assert.Equal(isLand, LandMask.IsLand(Position.Parse(place)));

    [Fact]
    public void The_mask_is_29_percent_land()
    {
        const int Points = 100_000;
        int land = Enumerable.Range(0, Points).Count(i =>
            LandMask.IsLand(new Position(double.RadiansToDegrees(Math.Asin((2 * (i + 0.5) / Points) - 1)), (i * 137.50776405 % 360) - 180)));

        // The usual 29.2 % counts the lakes and the ice shelves, about 0.3 % each.
        Assert.Equal(28.6, 100.0 * land / Points, 0.2);
    }

    [Theory]
    [InlineData("59.33,18.07", "60.17,24.94")]
    [InlineData("51.5,0", "49,0")]
    [InlineData("64.7,177.5", "64.5,-165.4")]
    [InlineData("82,-40", "78,100")]
    public void A_route_is_the_same_from_either_end(string from, string to)
    {
        GroundPath there = GroundPath.Between(Position.Parse(from), Position.Parse(to), Land, Sea), back = GroundPath.Between(Position.Parse(to), Position.Parse(from), Land, Sea);
        Assert.InRange(there.Grounds.Length, 2, 100);
        Assert.Equal(there.Grounds, back.Grounds.Reverse());
        Assert.Equal(new GroundwaveModel(Sphere(1), there).FieldStrengthDbuVm(there.LengthKm.Value), new GroundwaveModel(Sphere(1), back).FieldStrengthDbuVm(back.LengthKm.Value), 1e-4);
    }

    private static double Hill(double km) => 500 * Math.Exp(-Math.Pow((km - 20) / 2, 2));

    private static GroundwaveModel Terrain(GroundwaveLink link, double lengthKm, int steps, Func<double, double> heightM)
    {
        var profile = new TerrainProfile(Enumerable.Range(0, steps + 1).Select(i => i * lengthKm / steps).Select(km => new TerrainPoint(km, heightM(km))));
        return new GroundwaveModel(link, GroundPath.Over(profile, Land, Sea));
    }

    private static void AssertW(double levelDb, double lagDeg, GroundwaveField field, double toleranceDb, double toleranceDeg)
    {
        Assert.Equal(levelDb, -field.AttenuationDb, toleranceDb);
        Assert.Equal(lagDeg, field.PhaseLagDeg.Value, toleranceDeg);
    }
}
