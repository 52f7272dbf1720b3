using System.Text;
using ItuPropagation.IO.Files;
using ItuPropagation.IO.Tables;

namespace ItuPropagation.Tests.Tables;

public sealed class KnownListTests : IDisposable
{
    private const string Places = """
        Made-up places
        |======CITY========|==============NATION| LATITUDE|LONGITUDE| SIZE|
        PORT 7                       NEW NOWHERE   40 45 N   73 57 W
        A VERY LONG NAME INDEED  ELSEWHERE         33  6 S  151 09 E   BIG
        OLD NAME -> See Port 7
        MERIDIAN                                   51 30 N   00 00 =
        """;

    private const string Hfdl = """
        version = 1; # made up
        stations = (
          { id = 1; lat = 38.5; lon = -121.25;
            frequencies = ( 21934.0, 8927.0 );
            name = "Alpha, West"; },
          { name = "Bravo"; id = 2; lon = 7; lat = -3; frequencies = ( 5508.0 ); }
        );
        """;

    private const string Eibi = """
        kHz:75;Time(UTC):93;Days:59;ITU:49;Station:201;Lng:49;Target:62;Remarks:135;P:35;Start:60;Stop:60;
        135.4;2330-0200;We-Mo;AAA;Rádio "Um";P;Eu;x;1;;[0120]
        9500;0915-0930;;BBB;Two;E;Af;;6;0106;3108
        """;

    private const string Archive = """
        5012345678,1675260480,RX1AAA,FN30as,-18,14.097134,TX1BBB,IO91wm,23,0,5570,288,14,2.5.4,1
        5012345679,1675260600,RX1AAA,FN30as,3,7.040,TX2CCC,JN58,37,-1,6480,297,7,,1
        """;

    private const string Decoder = """
        230201 1408 -18  0.21  14.0971340  TX1BBB IO91 23          0  0.30  1  1    0  0   4     1   810
        230201 1410   Transmitting WSPR  14.0956 MHz:  RX1AAA FN30 37
        150101 0002   3 -22 -0.6  10.140181  <TX2CCC> JN58SD 37      0     1    0
        230201 1412  -9  1.02  14.0970510  PJ4/TX3DDD 30           0  0.52  1  1    0  0   0     1   600
        """;

    private const string Gateways = """
        {"Gateways": [
          {"Callsign": "AA1AAA", "Latitude": 59.7, "Longitude": 10.7, "GatewayChannels": [
            {"Gridsquare": "JO59JS", "Frequency": 7050000}, {"Gridsquare": "JO59JS", "Frequency": 14105000}]},
          {"Callsign": "BB1BBB", "Latitude": 1, "Longitude": 2, "GatewayChannels": []}],
         "ResponseStatus": {}}
        """;

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public static TheoryData<string> Lists => [Places, Hfdl, Eibi, Archive, Decoder, Gateways];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Places, "PORT 7|NEW NOWHERE|40.75,-73.95|40.75|-73.95|", "A VERY LONG NAME INDEED|ELSEWHERE|-33.1,151.15|-33.1|151.15|BIG", "MERIDIAN||51.5,0|51.5|0|")]
    [InlineData(Hfdl, "1|Alpha, West|38.5,-121.25|38.5|-121.25|21934.0; 8927.0", "2|Bravo|-3,7|-3|7|5508.0")]
    [InlineData(Eibi, "135.4|23:30|02:00|23; 0; 1|We-Mo|AAA|Rádio \"Um\"|P|Eu|x|1||[0120]", "9500|09:15|09:30|9||BBB|Two|E|Af||6|0106|3108")]
    [InlineData(
        Archive,
        "2023-02-01T14:08:00Z|14.097134|TX1BBB|IO91wm|23|-18|Wspr|RX1AAA|FN30as|5012345678",
        "2023-02-01T14:10:00Z|7.040|TX2CCC|JN58|37|3|Wspr|RX1AAA|FN30as|5012345679")]
    [InlineData(
        Decoder,
        "2023-02-01T14:08:00Z|14.0971340|TX1BBB|IO91|23|-18|Wspr",
        "2015-01-01T00:02:00Z|10.140181|TX2CCC|JN58SD|37|-22|Wspr",
        "2023-02-01T14:12:00Z|14.0970510|PJ4/TX3DDD||30|-9|Wspr")]
    [InlineData(Gateways, "AA1AAA|59.7|10.7|JO59JS|7050000 Hz|59.7,10.7", "AA1AAA|59.7|10.7|JO59JS|14105000 Hz|59.7,10.7", "BB1BBB|1|2|||")]
    public void Each_list_gives_its_rows(string text, params string[] expected)
    {
        Assert.Equal(expected, Rows(scratch.Save(text)));
        Assert.Empty(warnings);
    }

    [Fact]
    public void Spots_that_a_spreadsheet_has_saved_are_the_same()
    {
        string saved = Archive.Replace(',', ';').Replace('.', ',').Replace("TX1BBB", "\"TX1BBB\"", StringComparison.Ordinal);
        Assert.Equal(Rows(scratch.Save(Archive)), Rows(scratch.Save(saved)));
    }

    [Fact]
    public void Nested_objects_become_columns_and_the_longest_list_becomes_rows()
    {
        const string Text = """{"name":"Plan","tags":[{"a":1}],"Tx":{"location":{"lat":1}},"bands":[{"name":"Low"},{"name":"High"}]}""";
        using var table = TableReader.Open(scratch.Save(Text));
        Assert.Equal(["Parent name", "tags", "Tx lat", "name"], table.Header);
        Assert.Equal(["Plan", "{\"a\":1}", "1", "High"], table.Rows().Last().Cells);
    }

    [Fact]
    public void An_outer_object_may_be_larger_than_a_row_but_has_a_limit()
    {
        static string Wrapped(int count) => $$"""{"Items":[{{string.Join(',', Enumerable.Repeat($$"""{"Note":"{{new string('x', 9990)}}"}""", count))}}]}""";
        Assert.Equal(200, Rows(scratch.Save(Wrapped(200))).Length);
        Assert.Equal("FileTooLarge", Assert.Throws<PropagationException>(() => Rows(scratch.Save(Wrapped(TableLimits.OuterObjectBytes / 10_000 + 1)))).ErrorId);
    }

    [Theory]
    [InlineData(Places)]
    [InlineData(Hfdl)]
    [InlineData(Eibi)]
    public void A_huge_list_is_refused(string text) => Assert.Equal(
        "FileTooLarge", Assert.Throws<PropagationException>(() => Rows(scratch.Save(text + new string('\n', (int)KnownLists.MostBytes)))).ErrorId);

    [Theory]
    [MemberData(nameof(Lists))]
    public void How_it_was_saved_does_not_matter(string text) => Saving.DoesNotMatter(text, path => Rows(path).Select(row => row.ToUpperInvariant()));

    [Theory]
    [MemberData(nameof(Lists))]
    public void Damage_gives_only_our_errors(string text) => Damage.OnlyOwnErrors(Damage.TextOrBytes(text), path => Rows(path), count: 250);

    [SharedTheory]
    [InlineData("samples/stations/systable.conf", 16)]
    [InlineData("samples/schedules/sked-a25-cut.csv", 390)]
    [InlineData("samples/stations/oceanic.geo", 65)]
    public void The_samples_are_read_whole(string name, int count)
    {
        Assert.Equal(count, Rows(Shared.File(name)).Length);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("%PDF-1.7", "a PDF")]
    [InlineData("II*\0\u0008\0", "GeoTIFF")]
    [InlineData("<?xml version='1.0'?>\n<kml>", "a KML file")]
    [InlineData("<!DOCTYPE html>\n<html>", "a web page")]
    [InlineData("A beam\n*\n14.05\n***Wires***\n", "MMANA")]
    [InlineData("Log\n<EOH>\n<CALL:5>A1AAA<EOR>", "ADIF")]
    [InlineData("230201_140800    14.074 Rx FT8    -18  0.2 1234 CQ TX1BBB IO91", "ALL.TXT")]
    [InlineData("CIRCUIT   51.50N     0.12W    40.70N    74.00W", "a deck of VOACAP")]
    [InlineData(Eibi, "EiBi")]
    [InlineData("Name,Frequency\nA,7", null)]
    public void A_file_is_named_for_what_it_is(string text, string? expected)
    {
        string? description = FileKind.Of(scratch.Save(Encoding.Latin1.GetBytes(text)))?.Description;
        Assert.True(expected is null ? description is null : description?.Contains(expected, StringComparison.Ordinal) == true, description);
    }

    [Theory]
    [InlineData("content.xml", "OpenDocument")]
    [InlineData("xl/workbook.bin", "xlsb")]
    [InlineData("table.csv", "a ZIP archive")]
    public void A_package_that_is_no_workbook_is_named(string part, string expected) => Assert.Contains(
        expected, Assert.Throws<PropagationException>(() => Rows(scratch.Save(Scratch.Zip((part, "x"))))).Message, StringComparison.Ordinal);

    private string[] Rows(string path)
    {
        using var table = TableReader.Open(path, new TableOptions { KnowsLists = true, Warn = warnings.Add });
        return [.. table.Rows().Select(row => row.Fault is null ? string.Join('|', row.Cells) : throw row.Fault)];
    }
}
