using System.IO.Compression;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Terrain;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Transhorizon;

/// <summary>Each layout holds heights of 300, 380 and 290 m over 4 km. A degree of latitude is 111.195 km.</summary>
public sealed class TerrainLayoutTests : IDisposable
{
    private const string P1812 = """
        Made up,,,,
        Tx LAT:,50.0,,,
        Tx LON:,10.0,,,
        Rx LAT:,50.036,,,
        Rx LON:,10.0,,,
        First Point TX or RX:,T,,,
        #,,,,
        Distance from first point,Gnd hgt a.m.s.l.,Coverage Code,Ground cover height,Radio Met Code
        {Begin of Profile},,,,
        Number of Points:,3,,,
        0,300,2,0,4
        2,380,2,0,3
        4,290,2,0,1
        {End of Profile}
        {Begin of Measurements}
        95.3,60,,7,1,,,12,
        {End of Measurements}
        """;

    private const string Gpx = """
        <gpx xmlns="http://www.topografix.com/GPX/1/1">
        <wpt lat="1" lon="1"/>
        <trk><trkseg>
        <trkpt lat="50" lon="10"><ele>300</ele></trkpt>
        <trkpt lat="50" lon="10"><ele>301</ele></trkpt>
        <trkpt lat="50.018" lon="10"><extensions><ele>9</ele></extensions><ele> 380 </ele></trkpt>
        </trkseg><trkseg><trkpt lat="50.036" lon="10"><ele>290</ele></trkpt></trkseg></trk>
        </gpx>
        """;

    private const string Itm = "2,2000,300,380,290\n";
    private const string Positions = "latitude,longitude,elevation\n50,10,300\n50.018,10,380\n50.036,10,290\n";

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public static TheoryData<string> Layouts => [P1812, Gpx, Itm, Positions];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Layouts))]
    [InlineData("2\n2000.0\n300\n380\n290\n")]
    [InlineData("2.0 2000 300 380 290")]
    [InlineData("\n<?xml version='1.0'?><gpx><wpt lat='50' lon='10'><ele>300</ele></wpt><wpt lat='50.018' lon='10'><ele>380</ele></wpt><wpt lat='50.036' lon='10'><ele>290</ele></wpt></gpx>")]
    [InlineData("""{"results":[{"elevation":300,"location":{"lat":50,"lng":10}},{"elevation":380,"location":{"lat":50.018,"lng":10}},{"elevation":290,"location":{"lat":50.036,"lng":10}}]}""")]
    public void Each_layout_gives_the_same_ground(string text)
    {
        TerrainPoint[] points = Read(text).GetPoints();
        Assert.Equal([(0, 300), (2, 380), (4, 290)], points.Select(point => (Math.Round(point.DistanceKm, 2), point.HeightM)));
        Assert.Empty(warnings);
    }

    [Fact]
    public void The_layout_of_P1812_gives_the_link_and_may_start_at_the_receiver()
    {
        TerrainProfile profile = Read(P1812.Replace("RX:,T", "RX:,R", StringComparison.Ordinal));
        Assert.Equal([TerrainSurface.Sea, TerrainSurface.Coast, TerrainSurface.Land], profile.GetPoints().Select(point => point.Surface!.Value));
        Assert.Equal(("50,10", "50.036,10"), (profile.From, profile.To));
        Assert.Equal((95.3, 60, 7, 12), (profile.DefaultFrequencyMHz, profile.DefaultTxHeightM, profile.DefaultRxHeightM, profile.DefaultTxGainDbi));
    }

    [Fact]
    public void A_file_of_ITM_may_hold_several_profiles_and_long_lines()
    {
        string path = scratch.Save(Itm + "30000,30" + string.Concat(Enumerable.Repeat(",12", 30_001)));
        Assert.Equal([4, 900], TerrainFile.Read(path, warnings.Add).Select(draft => draft.ToProfile().DistanceKm));
    }

    [Theory]
    [InlineData("0\t1000\n10\t500\n")]
    [InlineData("0 1000\n10   500\n")]
    public void Bare_columns_are_warned_of_unless_their_units_are_given(string text)
    {
        TerrainProfile given = Read(text, new ProfileUnits("mi", "ft"));
        Assert.Equal((16.09344, 304.8, 0), (Math.Round(given.DistanceKm, 9), Math.Round(given.HighestHeightM, 9), warnings.Count));
        Assert.Equal(10, Read(text).DistanceKm);
        Assert.Contains("-DistanceUnit mi -HeightUnit ft", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_winding_track_is_warned_of()
    {
        Read(Positions.Replace("50.018,10", "50.018,10.02", StringComparison.Ordinal));
        Assert.Contains("4 km apart", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Itm, ",290", ",290,1", "WrongPointCount")]
    [InlineData(Itm, "2,", "3,", "WrongPointCount")]
    [InlineData(Itm, "2,", "2000000,", "ProfileTooLong")]
    [InlineData(P1812, "Points:,3", "Points:,4", "WrongPointCount")]
    [InlineData(Gpx, "<ele>290</ele>", "", "MissingValue")]
    [InlineData(Gpx, "<gpx ", "<!DOCTYPE gpx [<!ENTITY height '300'>]><gpx ", "InvalidGpx")]
    [InlineData(Gpx, "<gpx ", "<!DOCTYPE gpx SYSTEM 'beside.dtd'><gpx ", "InvalidGpx")]
    [InlineData(Positions, "50.018,10", "50.018,", "MissingValue")]
    public void A_fault_is_refused(string text, string sound, string damaged, string errorId) =>
        Assert.Equal(errorId, Assert.Throws<PropagationException>(() => Read(text.Replace(sound, damaged, StringComparison.Ordinal))).ErrorId);

    [Theory]
    [MemberData(nameof(Layouts))]
    public void How_it_was_saved_does_not_matter(string text) =>
        Saving.DoesNotMatter(text, path => TerrainFile.Read(path, warnings.Add)[0].ToProfile().GetPoints(), inAnyCase: text != Gpx);

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Damage_gives_only_our_errors(string text) =>
        Damage.OnlyOwnErrors(Damage.TextOrBytes(text), path => TerrainFile.Read(path, warnings.Add).ForEach(draft => draft.ToProfile()), count: 200);

    [Theory]
    [InlineData("NASADEM_HGT_n50e010.zip", "n50e010.hgt")]
    [InlineData("M32.zip", "M32/N50E011.hgt", "M32/N50E010.hgt")]
    [InlineData("N50E010.hgt.gz")]
    public void Tiles_are_found_as_they_are_downloaded(string name, params string[] entries)
    {
        File.WriteAllText(Path.Combine(scratch.Folder, "other.zip"), "not an archive");
        using (FileStream file = File.Create(Path.Combine(scratch.Folder, name)))
        {
            using ZipArchive? zip = entries.Length > 0 ? new ZipArchive(file, ZipArchiveMode.Create) : null;
            foreach (string entry in entries.DefaultIfEmpty(name))
            {
                // Both bytes of each height are 1, which is 257 m, in the tile that is wanted.
                using Stream packed = zip?.CreateEntry(entry).Open() ?? new GZipStream(file, CompressionLevel.Fastest);
                packed.Write([.. Enumerable.Repeat((byte)(entry.Contains("010", StringComparison.Ordinal) ? 1 : 0), 2 * 1201 * 1201)]);
            }
        }

        Assert.Equal(257, new SrtmTiles(scratch.Folder).HeightM(new Position(50.5, 10.5))!.Value, 1e-9);
    }

    [Fact]
    public void A_folder_of_another_format_is_named_and_not_taken_for_sea()
    {
        File.WriteAllText(Path.Combine(scratch.Folder, "n50_e010_1arc_v3.tif"), "II*\0");
        PropagationException error = Assert.Throws<PropagationException>(
            () => SrtmProfile.Cut(new SrtmTiles(scratch.Folder), new Position(50.1, 10.1), new Position(50.2, 10.2), 1, missingIsSea: false, warnings.Add));
        Assert.Contains("GeoTIFF", error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("AsSea", error.Message, StringComparison.Ordinal);
    }

    private TerrainProfile Read(string text, ProfileUnits? units = null) => Assert.Single(TerrainFile.Read(scratch.Save(text), warnings.Add, units)).ToProfile();
}
