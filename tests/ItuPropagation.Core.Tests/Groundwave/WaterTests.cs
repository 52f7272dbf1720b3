using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using static ItuPropagation.Tests.Groundwave.Cases;

namespace ItuPropagation.Tests.Groundwave;

public class WaterTests
{
    private static readonly Ground Poor = Ground.Named("MediumDryGround");

    [Theory]
    [InlineData("47.7,-87.5", "FreshLake")]
    [InlineData("43.5,-87", "FreshLake")]
    [InlineData("-1,33", "FreshLake")]
    [InlineData("61,31.5", "FreshLake")]
    [InlineData("46.45,6.55", "FreshLake")]
    [InlineData("53.3,108", "FreshLake")]
    [InlineData("-6.2,29.6", "FreshLake")]
    [InlineData("41.88,-87.8", "Land")]
    [InlineData("41.15,-112.55", "SaltLake")]
    [InlineData("31.55,35.5", "SaltLake")]
    [InlineData("42.45,77.3", "BrackishLake")]
    [InlineData("9.8,-71.5", "BrackishLake")]
    [InlineData("65,23.3", "BothnianBay")]
    [InlineData("62,19.5", "BothnianSea")]
    [InlineData("60,26.5", "GulfOfFinland")]
    [InlineData("57,19.8", "BalticSea")]
    [InlineData("57.6,23.6", "BalticSea")]
    [InlineData("56.9,11.8", "Kattegat")]
    [InlineData("43,34", "BlackSea")]
    [InlineData("46.1,36.8", "SeaOfAzov")]
    [InlineData("46,51", "NorthCaspian")]
    [InlineData("42,51", "CaspianSea")]
    [InlineData("-81,179.9", "IceShelf")]
    [InlineData("-81,180", "IceShelf")]
    [InlineData("-80,-170", "IceShelf")]
    [InlineData("-78.5,-62", "IceShelf")]
    [InlineData("-67.6,-62.5", "IceShelf")]
    [InlineData("-75,175", "Ocean")]
    [InlineData("56,5", "Ocean")]
    [InlineData("58.2,9.8", "Ocean")]
    [InlineData("40.75,28.2", "Ocean")]
    [InlineData("65.5,37", "Ocean")]
    public void The_mask_knows_each_kind_of_water(string place, string surface) =>
        Assert.Equal(surface, LandMask.SurfaceAt(Position.Parse(place)).ToString());

    [Fact]
    public void Every_surface_has_a_ground_whose_name_is_a_segment() => Assert.All(Enum.GetValues<MaskSurface>(), surface =>
    {
        Ground ground = Waters.Of(surface, Poor, Sea);
        Assert.Equal(ground, GroundText.ReadSection($"1km {ground}").Ground);
    });

    [Theory]
    [InlineData("43,-87.3", "44,-86.9", 0.003, 80)]
    [InlineData("-80,175", "-81,-175", 1e-5, 3)]
    [InlineData("43,32", "43,36", 2.382, 80)]
    [InlineData("41,51", "39,51", 1.799, 80)]
    public void A_path_within_one_water_has_the_field_of_its_constants(string from, string to, double conductivitySm, double permittivity)
    {
        // The seas' conductivities are eq. (21) for 18 g/l at 15 °C and 13 g/l at 16 °C.
        GroundPath path = Route(from, to, Sea);
        double expectedDb = new GroundwaveLink(2).Over(Ground.OfConstants(conductivitySm, permittivity)).FieldStrengthDbuVm(path.LengthKm.Value);
        Assert.Equal(expectedDb, new GroundwaveModel(new(2), path).FieldStrengthDbuVm(path.LengthKm.Value), 0.01);
    }

    [Fact]
    public void What_is_said_of_the_sea_holds_for_brackish_water()
    {
        Ground Under(Ground sea) => Route("43,32", "43,36", sea).Grounds.Single();

        Assert.Equal(4.912, Under(Ground.OfSeaWater(35, 20)).ConductivitySm.Value, 0.001);
        Assert.Equal(2.647 * 0.7, Under(Sea.With(null, 5)).ConductivitySm.Value, 0.001);
        Assert.Equal(12, Under(Sea.WithWind(12)).WindSpeedMPerS);
        Assert.Equal(4, Under(Ground.OfConstants(4, 70)).ConductivitySm);
        Assert.Equal(0.003, Route("43,-87.3", "44,-86.9", Ground.OfSeaWater(35, 20)).Grounds.Single().ConductivitySm);
    }

    [Theory]
    [InlineData(2.182, "50.8,-0.3", "50.2,-0.3", "Coasttransmitter")]
    [InlineData(2.182, "50.2,-0.3", "50.8,-0.3", "Coastreceiver")]
    [InlineData(0.1, "50.8,-0.3", "50.2,-0.3", "")]
    [InlineData(2.182, "51.2,-0.3", "50.2,-0.3", "")]
    public void A_site_is_warned_of_where_its_cell_is_worth_3_dB(double frequencyMHz, string from, string to, string expected)
    {
        List<string> keys = [];
        GroundPath path = Route(from, to, Sea);
        new GroundwaveModel(new(frequencyMHz), path, null, (key, _) => keys.Add(key), default).Predict(path.LengthKm.Value);
        Assert.Equal(expected, string.Join(' ', keys));
    }

    [Fact]
    public void A_cell_is_worth_what_two_paths_of_segments_differ_by()
    {
        GroundPath path = Route("50.8,-0.3", "50.2,-0.3", Sea);
        double lengthKm = path.LengthKm.Value;
        var link = new GroundwaveLink(2);
        double expectedDb = link.Over(Sea).FieldStrengthDbuVm(lengthKm) - link.Over((5.56, Poor), (99, Sea)).FieldStrengthDbuVm(lengthKm);
        Assert.Equal(expectedDb, new CoastDoubt(path, new CurveSet(link.CheckedMedium())).WorthDb(lengthKm, atReceiver: false), 0.01);
    }

    private static GroundPath Route(string from, string to, Ground sea) => GroundPath.Between(Position.Parse(from), Position.Parse(to), Poor, sea);
}
