using System.Text;
using ItuPropagation.Geodesy;
using ItuPropagation.IO.Terrain;
using ItuPropagation.Tests.Tables;

namespace ItuPropagation.Tests.Transhorizon;

public sealed class TerrainFileTests : IDisposable
{
    private const string P2001 = "File1,Profile,\nLocations,Yes,\nCoords,LlatDeg,\nTxCoordE,-6.25,\nTxCoordN,53.5,\nRxCoordE,354,\nRxCoordN,53.6,\nData,DHZ,\nPoints,3,\n0,10,4\n2.5,0,1\n20,30.5,3\n";

    private const string P452 = "d (km),h(m),Ground cover height (m),zone: A1=Coastal Land/A2=Inland/B=Sea,zone: 1=Coastal Land/2=Inland/3=Sea\n0,10,0,A2,2\n2.5,0,0,B,3\n20,30.5,0,A1,1";

    private const string DataBank = "EAST [E],XX,\r50,8,34.5\r9,15,\rWEST [W],XX,\r50.18,8,\r31,7.5,\r6670\r0,10,50,8,3\r2.5,0,50.02,8,3\r20,30.5,50.18,8,3\r";

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("0km,10m\n2.5km,0m\n20km,30.5m")]
    [InlineData("0km 10m\r\n2.5km   0m\r\n20km 30.5m\r\n")]
    [InlineData("Survey of the ridge\n\nHeight;Distance\n10;0\n0;2,5\n30,5;20\n")]
    [InlineData("distance_m\televation (m a.s.l.)\n0\t10\n2500\t0\n20000\t30.5\n")]
    [InlineData("Dist,Alt\nm,km\n0,0.01\n2500,0\n20km,30.5m\n")]
    [InlineData(P2001)]
    [InlineData(P452)]
    [InlineData(DataBank)]
    public void Each_layout_gives_the_same_ground(string text)
    {
        Assert.Equal([(0, 10), (2.5, 0), (20, 30.5)], Read(text).GetPoints().Select(point => (point.DistanceKm, point.HeightM)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData(P2001)]
    [InlineData(P452)]
    [InlineData("d,h,zone: 1=Coastal Land/2=Inland/3=Sea\n0,10,2\n2.5,0,3\n20,30.5,1")]
    [InlineData("0,10,land\n2.5,0,SEA\n20,30.5,coast")]
    public void Zones_are_read_by_the_numbers_of_their_own_layout(string text) =>
        Assert.Equal([TerrainSurface.Land, TerrainSurface.Sea, TerrainSurface.Coast], Read(text).GetPoints().Select(point => point.Surface!.Value));

    [Fact]
    public void The_link_above_the_points_is_kept()
    {
        TerrainProfile link = Read(DataBank);

        Assert.Equal(("50,8", "50.18,8"), (link.From, link.To));
        Assert.Equal([15, 7.5, 34.5, null, 6670], new[] { link.DefaultTxHeightM, link.DefaultRxHeightM, link.DefaultTxGainDbi, link.DefaultRxGainDbi, link.DefaultFrequencyMHz });
        Assert.Equal(("53.5,-6.25", "53.6,-6"), (Read(P2001).From, Read(P2001).To));
    }

    [Fact]
    public void Ground_comes_by_name_or_by_its_constants()
    {
        TerrainProfile profile = Read("Distance,Height (ft),Ground,Conductivity (mS/m),Permittivity,Remark\n0,1000,WetGround,,,\n1,0,Sea,,,\n2,0,,5,15,x\n3,0,,,,");

        Assert.Equal([new(0, 304.8, null, 0.01, 30), new(1, 0, TerrainSurface.Sea, 5, 80), new(2, 0, null, 0.005, 15), new TerrainPoint(3, 0)], profile.GetPoints());
        Assert.Contains("'Remark'", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("d,h,zone\n0,1,1\n5,2,3", "AmbiguousSurface")]
    [InlineData("0,1,1\n5,2,3", "MissingHeader")]
    [InlineData("x,y\n0,1\n5,2", "MissingColumn")]
    [InlineData("d,h,elevation\n0,1,1\n5,2,2", "DuplicateColumn")]
    [InlineData("d,h\n0,1\n5,\n6,2", "MissingValue")]
    [InlineData("d,h\n0,1\n5,2,5\n6,2", "WrongCellCount")]
    [InlineData("d (furlong),h\n0,1\n5,2", "UnknownUnit")]
    [InlineData("d,h,sigma\n0,1,0.1\n5,2,0.1", "IncompleteGround")]
    [InlineData("d,h\n0,1", "ProfileTooShort")]
    [InlineData(P2001 + "21,5,4", "WrongPointCount")]
    [InlineData(P2001 + "21,5,2", "UnknownSurface")]
    [InlineData(DataBank + "21,5", "WrongCellCount")]
    public void A_doubtful_file_is_refused(string text, string errorId) => Assert.Equal(errorId, Assert.Throws<PropagationException>(() => Read(text)).ErrorId);

    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        string path = scratch.NewPath();
        using (FileStream file = File.Create(path))
        {
            file.SetLength(TerrainFile.MostBytes + 1);
        }

        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => TerrainFile.Read(path, warnings.Add)).ErrorId);
    }

    [Theory]
    [InlineData(P2001)]
    [InlineData(P452)]
    [InlineData(DataBank)]
    [InlineData("Distance,Height,Lat,Lon\n0,10,50,8\n2.5,0,50.02,8\n20,30.5,50.18,8")]
    [InlineData("0 10\n2.5 0 Sea\n20 30.5")]
    public void Damage_gives_a_profile_or_our_own_error(string text)
    {
        var random = new Random(5);
        byte[] noise = [.. ",;\t\n\r\"-.e09 =[{\0"u8, 0xFF];
        for (int round = 0; round < 200; round++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
            for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
            {
                int at = random.Next(bytes.Count);
                bytes.RemoveRange(at, Math.Min(random.Next(6), bytes.Count - at));
                bytes.InsertRange(at, random.GetItems(noise, random.Next(3)));
            }

            Exception? error = Record.Exception(() => TerrainFile.Read(scratch.Save([.. bytes]), warnings.Add)[0].ToProfile());
            Assert.True(error is null or PropagationException, $"{Encoding.UTF8.GetString([.. bytes])}\n{error}");
        }
    }

    private TerrainProfile Read(string text) => TerrainFile.Read(scratch.Save(text), warnings.Add)[0].ToProfile();
}
