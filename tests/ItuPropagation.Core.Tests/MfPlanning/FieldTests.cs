using CsCheck;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.LfMf;
using ItuPropagation.MfPlanning;

namespace ItuPropagation.Tests.MfPlanning;

/// <summary>The FCC's arithmetic, and that a plan's fields are those of the single-path models.</summary>
public class FieldTests
{
    /// <summary>The example of 47 CFR 73.183(e). Its printed 191.46 km disagrees with the FCC's own table, which gives 183.9.</summary>
    [Theory]
    [InlineData(2.84, 20, 0.03)]
    [InlineData(0.5, 41.19, 0.03)]
    [InlineData(0.304, 50, 0.03)]
    [InlineData(0.025, 183.9, 0.1)]
    public void TheEquivalentDistanceGivesTheRulesContours(double fieldMvm, double distanceKm, double toleranceKm)
    {
        static PathSection Land(double lengthKm, double conductivitySm) => new(lengthKm, Ground.OfConstants(conductivitySm, 15));
        var link = new GroundwaveLink(1) { PowerW = 1000.0 / 9, EarthRadiusKm = 8493.33, PathMethod = PathMethod.EquivalentDistance };
        var model = new GroundwaveModel(link, GroundPath.Of(Land(20, 0.010), Land(30, 0.005), Land(300, 0.015)));
        Assert.Equal(distanceKm, model.Range(FieldLevel.ToDbuVm(fieldMvm)).DistanceKm!.Value, toleranceKm);
    }

    [Fact]
    public void TheEquivalentDistanceHasNoRecoveryAndNoPhase()
    {
        var link = new GroundwaveLink(1.6) { PathMethod = PathMethod.EquivalentDistance };
        var model = new GroundwaveModel(link, GroundPath.Of(new(300, Ground.Named("VeryDryGround")), new(500, Ground.Sea), new(50, Ground.MediumDry)));
        double[] fields = [.. Enumerable.Range(290, 600).Select(km => model.FieldStrengthDbuVm(km))];
        Assert.All(fields.Zip(fields.Skip(1)), pair => Assert.InRange(pair.First - pair.Second, 0, 1));
        Assert.Null(model.Predict(400).PhaseLagDeg);
    }

    /// <summary>The examples of 47 CFR 73.182(k).</summary>
    [Fact]
    public void TheRssExamplesComeOut()
    {
        double[] three = [1.00, 0.60, 0.59];
        Assert.Equal(1.31, Rss.Of([.. three, 0.58], Rss.Coverage), 0.005);
        Assert.Equal(3, Rss.IncludedCount([.. three, 0.58], Rss.Coverage));
        Assert.Equal(1.47, Rss.WithProposals(three, [(0.68, -1)], Rss.Coverage), 0.005);
        Assert.Equal(1.21, Rss.Of([1.00, 0.68, 0.60, 0.59], Rss.Coverage), 0.005);
        Assert.Equal(1.47, Rss.WithProposals(three, [(1.21, 0)], Rss.Coverage), 0.005);
        Assert.Equal(1.21, Rss.Of([1.21, 0.60, 0.59], Rss.Coverage), 0.005);

        // Under half of the RSS, but above the smallest limit in it.
        Assert.Equal(1.44, Rss.WithProposals(three, [(0.595, -1)], Rss.Coverage), 0.005);
        Assert.Equal(1.31, Rss.WithProposals(three, [(0.58, -1)], Rss.Coverage), 0.005);
    }

    [Fact]
    public void APlansGroundWaveIsThatOfTheModel()
    {
        Gen<PathSection> sections = Gen.Select(
            Gen.Double[0.5, 150], AnyOf([.. Ground.Types.Values]), (lengthKm, ground) => new PathSection(lengthKm, ground));
        Gen<PathMethod> methods = AnyOf(PathMethod.Millington, PathMethod.EquivalentDistance);
        Gen.Select(sections.Array[1, 5], Gen.Double[0.15, 1.7], methods).Seeded().Sample(
            (parts, frequencyMHz, method) =>
            {
                GroundPath path = GroundPath.Of(parts);
                double distanceKm = path.LengthKm!.Value;
                double exactDbuVm = new GroundwaveModel(new GroundwaveLink(frequencyMHz) { PathMethod = method }, path).FieldStrengthDbuVm(distanceKm);
                GroundProfile profile = new Countryside(null, Ground.MediumDry, method, null).Profile(path, frequencyMHz);
                Assert.Equal(exactDbuVm, FieldLevel.ToDbuVm(300 * profile.UnitFieldMvm(distanceKm)), 0.01);
            },
            iter: 60,
            threads: 1);
    }

    [Fact]
    public void APlansSkyWaveIsThatOfTheModel()
    {
        MfAntenna array = MfAntenna.Parse("MfArray tower=1/0/0/0/200 tower=0.8/100/90/40/120");
        Gen<Position> places = Gen.Select(Gen.Double[-60, 60], Gen.Double[-30, 30], (north, east) => new Position(north + 0.1, east + 0.1));
        Gen.Select(places, Gen.Double[60, 4000], Gen.Double[0, 360], AnyOf(NightMethod.Fcc, NightMethod.P1147), Gen.Bool).Seeded().Sample(
            (from, distanceKm, azimuthDeg, method, hasArray) =>
            {
                Position to = new GreatCircle(from, azimuthDeg, 0).PositionAt(distanceKm);
                var station = new Transmitter(new StationInputs("A", from) { Antenna = hasArray ? array : null, Mast = hasArray ? null : new(170, false) }, 1);
                NightLink link = new NightLink(1) { Method = method, TxAntenna = station.Inputs.Antenna, MonopoleHeightM = station.MastM }.Between(from, to);
                NightSkywaveField model = new NightSkywave(link, (_, _) => { }).Predict(link.RouteKm, null);
                double Planned(bool isDecile) => FieldLevel.ToDbuVm(Skywaves.FieldMvm(method, station, new SkyEnd(to), isDecile));
                Assert.Equal(model.SkywaveDbuVm!.Value, Planned(isDecile: false), 1e-6);
                Assert.Equal(model.Field10PercentDbuVm!.Value, Planned(isDecile: true), 1e-6);
            },
            iter: 200,
            threads: 1);
    }

    [Fact]
    public void TheServiceOfAGridIsThatOfEachPathOnEvenGround()
    {
        static Transmitter At(string name, double north, double east, double frequencyMHz) => new(new StationInputs(name, new(north, east)), frequencyMHz);
        var study = new MfStudy(PlanningRule.Ge75, PlanningRule.Ge75.Ratios, new(null, Ground.Named("WetGround"), PathMethod.Millington, null));
        Transmitter[] others = [At("Near", 40.3, -99.2, 1.008), At("Mid", 38, -101, 0.999), At("Far", 35, -95, 0.999)];
        foreach (OnAir period in StationInputs.StudyPeriods.Values)
        {
            var service = new StationService(study, At("Own", 39.7, -100.4, 0.999), new Neighbours(others, period));
            MfCoverage[] points = [.. service.Over(service.Grid(150, 0.4)).SelectMany(batch => batch)];
            Assert.True(points.Length > 30);
            foreach (MfCoverage point in points)
            {
                MfCoverage exact = service.Exactly(new Position(point.Latitude, point.Longitude));
                Assert.Equal(exact.GroundwaveDbuVm, point.GroundwaveDbuVm, 0.02);
                Assert.Equal(exact.UsableFieldDbuVm, point.UsableFieldDbuVm, 0.1);
            }
        }
    }

    private static Gen<T> AnyOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);
}
