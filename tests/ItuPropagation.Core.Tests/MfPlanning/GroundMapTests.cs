using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.IO.MfPlanning;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.MfPlanning;

public sealed class GroundMapTests : IDisposable
{
    private const string Square = "[[-100,40],[-99,40],[-99,41],[-100,41],[-100,40]]";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("M3")]
    [InlineData("GeoJSON")]
    public void AMapOfFullSizeGivesTheGroundOfItsDesign(string format)
    {
        GroundMap map = Read(format == "M3" ? MadeMaps.M3() : MadeMaps.GeoJson(pointsPerSide: 100));
        Assert.Empty(map.Warnings);
        var random = new Random(16);
        for (int i = 0; i < 5000; i++)
        {
            double north = double.Lerp(MadeMaps.South, MadeMaps.North, random.NextDouble());
            double east = double.Lerp(MadeMaps.West + 1, MadeMaps.East, random.NextDouble());
            Assert.Equal(MadeMaps.ConductivityMsm(north, east) / 1000, map.At(new Position(north, east))!.ConductivitySm);
        }

        Assert.Null(map.At(new Position(50, 5)));
    }

    [Fact]
    public void TheTwoFormatsSplitARouteAlikeFromEitherEnd()
    {
        (Position from, Position to) = (new(33.3, -112.1), new(41.9, -87.6));
        GroundPath Path(string text, Position start, Position end) =>
            GroundPath.Along(GreatCircle.Between(start, end), Ground.MediumDry, Ground.Sea, Read(text));
        GroundPath byM3 = Path(MadeMaps.M3(), from, to), byPolygons = Path(MadeMaps.GeoJson(pointsPerSide: 4), to, from).Reversed();
        Assert.InRange(byM3.Grounds.Length, 25, 32);
        Assert.Equal(byM3.Grounds, byPolygons.Grounds);
        Assert.All(byM3.EndsM.Zip(byPolygons.EndsM), ends => Assert.Equal(ends.First, ends.Second, 0.2));
        Assert.Equal(0, byM3.UnmappedKm(byM3.LengthKm!.Value));
    }

    /// <summary>The last crossing is exactly at a vertex.</summary>
    [SharedTheory]
    [InlineData(-111.719, 5000, 4)]
    [InlineData(-108.878, 4, 2)]
    [InlineData(-107.402, 2, 4)]
    [InlineData(-104.540, 4, 1.5)]
    public void TheRealM3ExcerptHasItsCrossings(double longitudeDeg, double westMsm, double eastMsm)
    {
        GroundMap map = GroundMapFile.Read(new GroundMapSource(Shared.File("samples/mf/fcc-m3-excerpt.seq")));
        Assert.Equal(westMsm / 1000, map.At(new Position(28.5, longitudeDeg - 0.001))!.ConductivitySm);
        Assert.Equal(eastMsm / 1000, map.At(new Position(28.5, longitudeDeg + 0.001))!.ConductivitySm);
        Assert.Contains(map.Warnings, warning => warning.Contains("2 of 2 blocks", StringComparison.Ordinal));
        Assert.Contains(map.Warnings, warning => warning.Contains("marked 199", StringComparison.Ordinal));
    }

    [Fact]
    public void AnM3FileIsCheckedAsItIsRead()
    {
        List<string> lines = [.. MadeMaps.M3().TrimEnd().Split('\n')];
        lines[10] = lines[10][..52] + lines[10][60..] + lines[10][52..60];
        Assert.Contains("is not consistent: in 20 of", Assert.Single(Read(string.Join('\n', lines)).Warnings), StringComparison.Ordinal);

        List<string> warnings = Read(string.Join('\n', MadeMaps.M3().Split('\n')[..500])).Warnings;
        Assert.Contains(warnings, warning => warning.Contains("cut short", StringComparison.Ordinal));
        Assert.Contains(warnings, warning => warning.Contains("1 of 2 blocks", StringComparison.Ordinal));
    }

    [SharedTheory]
    [InlineData(40.4, -3.7, 1e-2)]
    [InlineData(72, -40, 1e-5)]
    [InlineData(30, -40, 4)]
    [InlineData(55, -72, 1e-4)]
    [InlineData(-80, 0, 1e-5)]
    [InlineData(52.3, -2.1, 3e-2)]
    public void TheRealLwpcGridHasItsCodes(double latitudeDeg, double longitudeDeg, double conductivitySm)
    {
        GroundMap map = GroundMapFile.Read(new GroundMapSource(Shared.File("samples/groundwave/lwpc-cond-d.dat")));
        Assert.Equal(conductivitySm, map.At(new Position(latitudeDeg, longitudeDeg))!.ConductivitySm);
    }

    [Fact]
    public void AnLwpcGridIsReadWhereItsFieldsTouch()
    {
        // Each row is sea up to column 360, which is Greenwich, and then 3 mS/m.
        IEnumerable<int> numbers = Enumerable.Range(1, 361).Concat(Enumerable.Repeat(3600_7206, 360));
        string text = string.Join("\r\n", numbers.Chunk(9).Select(line => string.Concat(line.Select(number => InvariantText.Of($"{number,8}")))));
        GroundMap map = Read(text);
        Assert.Equal(4, map.At(new Position(90, -0.01))!.ConductivitySm);
        Assert.Equal(0.003, map.At(new Position(-90, 0.01))!.ConductivitySm);
        Assert.Equal(4, map.At(new Position(0, 180))!.ConductivitySm);
        Assert.Contains("too coarse for MF", Assert.Single(map.Warnings), StringComparison.Ordinal);
        Assert.Equal("InvalidGroundMap", ErrorOf(text[..^100]));
    }

    [Fact]
    public void HolesAreEmptyAndTheSmallestPolygonCounts()
    {
        GroundMap map = Read(MadeMaps.Collection(
            MadeMaps.Feature("\"gnd_cond\":8", Square + ",[[-99.9,40.1],[-99.8,40.1],[-99.8,40.2],[-99.9,40.2]]"),
            MadeMaps.Feature("\"GND_COND\":\"30\"", "[[-99.5,40.5],[-99.4,40.5],[-99.4,40.6],[-99.5,40.6],[-99.5,40.5]]"),
            MadeMaps.Feature("\"gnd_cond\":5000", "[[179,0],[181,0],[181,1],[179,1],[179,0]]")));
        Assert.Equal(Ground.OfConstants(0.008, 15), map.At(new Position(40.9, -99.9)));
        Assert.Null(map.At(new Position(40.15, -99.85)));
        Assert.Equal(0.03, map.At(new Position(40.55, -99.45))!.ConductivitySm);
        Assert.Equal(Ground.Sea, map.At(new Position(0.5, -179.5)));
    }

    [Fact]
    public void WhatTheMapLacksIsMeasuredAndFilledByTheMask()
    {
        // Due north from 39.5 to 41.5 degrees, of which one degree is in the square.
        GroundMap map = Read(MadeMaps.Collection(MadeMaps.Feature("\"gnd_cond\":8", Square)));
        GroundPath path = GroundPath.Along(GreatCircle.Between(new(39.5, -99.5), new(41.5, -99.5)), Ground.MediumDry, Ground.Sea, map);
        Assert.Equal([0.001, 0.008, 0.001], path.Grounds.Select(ground => ground.ConductivitySm!.Value));
        Assert.Equal(111.195, path.UnmappedKm(path.LengthKm!.Value)!.Value, 0.001);
        Assert.Equal(55.597, path.UnmappedKm(100)!.Value, 0.001);
    }

    [Theory]
    [InlineData("", "[[40,-100],[40,-99],[41,-99],[41,-100],[40,-100]]")]
    [InlineData("urn:ogc:def:crs:EPSG::4326", Square)]
    [InlineData("EPSG:3857", "[[-11131949,4865942],[-11020630,4865942],[-11020630,5012342],[-11131949,5012342]]")]
    public void OtherAxesAndWebMercatorAreRead(string system, string ring)
    {
        string crs = system.Length == 0 ? "" : $$$""" "crs":{"type":"name","properties":{"name":"{{{system}}}"}}, """;
        GroundMap map = Read(MadeMaps.Collection(MadeMaps.Feature("\"gnd_cond\":8", ring)).Insert(1, crs));
        Assert.NotNull(map.At(new Position(40.999, -99.001)));
        Assert.Null(map.At(new Position(41.001, -99.001)));
        Assert.Equal(system.Length == 0 ? 1 : 0, map.Warnings.Count);
    }

    [Theory]
    [InlineData("", Square, "PolygonWithoutConductivity")]
    [InlineData("\"gnd_cond\":null", Square, "PolygonWithoutConductivity")]
    [InlineData("\"gnd_cond\":0", Square, "PolygonWithoutConductivity")]
    [InlineData("\"gnd_cond\":\"wet\"", Square, "PolygonWithoutConductivity")]
    [InlineData("\"gnd_cond\":1e9", Square, "InvalidGroundMap")]
    [InlineData("\"gnd_cond\":8", "[[1,2],[3,4]]", "InvalidGroundMap")]
    [InlineData("\"gnd_cond\":8", "[[1],[3],[4],[5]]", "InvalidGroundMap")]
    [InlineData("\"gnd_cond\":8", "[[\"a\",2],[3,4],[5,5]]", "InvalidGroundMap")]
    [InlineData("\"gnd_cond\":8", "[[4e5,2e6],[5e5,2e6],[5e5,3e6]]", "InvalidGroundMap")]
    [InlineData("\"gnd_cond\":8", "[[", "InvalidGroundMap")]
    public void ABadPolygonIsRefused(string properties, string ring, string errorId) =>
        Assert.Equal(errorId, ErrorOf(MadeMaps.Collection(MadeMaps.Feature(properties, ring))));

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    [InlineData("Name,Frequency\nA,1")]
    [InlineData("1 30 100 31 100 4 8\n2 31 100 32")]
    [InlineData("1 30 100 131 100 4 8")]
    public void WhatIsNoMapIsRefused(string text) => Assert.Equal("InvalidGroundMap", ErrorOf(text));

    [Fact]
    public void AMapPastItsLimitIsRefusedUnread()
    {
        string path = scratch.Save("{");
        using (FileStream file = File.OpenWrite(path))
        {
            file.SetLength(GroundMapFile.MostGeoJsonBytes + 1);
        }

        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => GroundMapFile.Read(new GroundMapSource(path))).ErrorId);
    }

    private GroundMap Read(string text) => GroundMapFile.Read(new GroundMapSource(scratch.Save(text)));

    private string ErrorOf(string text) => Assert.Throws<PropagationException>(() => Read(text)).ErrorId;
}
