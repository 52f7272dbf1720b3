using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace ItuPropagation.IO.Files;

/// <summary>The module's readers of users' files.</summary>
[Flags]
internal enum Readers
{
    None = 0,
    Table = 1,
    Terrain = 2,
    Antenna = 4,
    Deck = 8,
    Job = 16,
    Schedule = 32,
}

/// <summary>
/// A kind of file that users may bring, told by its first bytes, so that an error can say what it is.
/// </summary>
/// <param name="Description">What it is, to follow "is".</param>
/// <param name="Advice">Which command reads it, or what to give in its place.</param>
/// <param name="ReadBy">The readers that take it.</param>
internal sealed record FileKind(string Description, string Advice, Readers ReadBy = Readers.None)
{
    private const int SampleBytes = 1 << 14;
    private const string SaveAsTable = "Save the table as CSV, xlsx or JSON.";
    private const string UseDeck = "Read it with Import-VoacapDeck.";
    private const string ExportPattern = "Give its radiation pattern as the output of NEC-2, or as a VOACAP antenna of type 13.";
    private const string ConvertToTiles =
        "Convert it to .hgt tiles, as with gdal_translate -of SRTMHGT, and give their folder to Import-TerrainProfile.";

    public static readonly FileKind NecOutput = new(
        "the output of NEC", "Read it with Import-HfAntenna.", Readers.Antenna);

    private static readonly FileKind Workbook = new(
        "a workbook", "Read it with Import-PropagationCase.", Readers.Table | Readers.Terrain);
    private static readonly FileKind Zip = new("a ZIP archive", "Unpack it first.");

    /// <summary>Patterns of the first bytes, each of which is read as one letter.</summary>
    private static readonly (Regex Sign, FileKind Kind)[] Marks = Signs(
        RegexOptions.None,
        (@"\A%PDF", new("a PDF document", "Copy its table to a spreadsheet, and save that as CSV or xlsx.")),
        (@"\A(\x1F\x8B|BZh\d|\xFD7zXZ|7z\xBC\xAF|Rar!|\x28\xB5\x2F\xFD)", new("compressed", "Unpack it first.")),
        (@"\A(II[*+]\0|MM\0[*+])", new("a TIFF image or a GeoTIFF of heights", ConvertToTiles)),
        (@"\AUHL1", new("a DTED tile of heights", ConvertToTiles)),
        (@"\A(\x89PNG|\xFF\xD8\xFF|GIF8[79]a)", new("a picture", "Give the numbers from which it was drawn.")),
        (@"\ASQLite format 3", new("an SQLite database or a GeoPackage", SaveAsTable)),
        (@"\A\0\0\x27\x0A", new("a shapefile", SaveAsTable)),
        (@"\APAR1", new("a Parquet file", SaveAsTable)),
        (@"\A(\x89HDF|CDF[\x01\x02])", new("an HDF or NetCDF file", SaveAsTable)));

    /// <summary>Patterns of the text, in which ^ and $ match at each line and case does not count.</summary>
    private static readonly (Regex Sign, FileKind Kind)[] Texts = Signs(
        RegexOptions.Multiline | RegexOptions.IgnoreCase,
        (@"\A\s*(<[^\0]*)?<(\w+:)?gpx\b", new("a GPX track", "Read it with Import-TerrainProfile.", Readers.Terrain)),
        (@"\A\s*(<[^\0]*)?<kml\b", new("a KML file", "Save a track as GPX with heights, or places as CSV.")),
        (@"\A\s*(<[^>]*>\s*)*<(!doctype html|html|table)\b",
            new("a web page", "Download the file that it shows, or save its table as CSV.")),
        (@"\A\s*<\?xml", new("an XML document", SaveAsTable)),
        (@"IONOSPHERIC COMMUNICATIONS ANALYSIS|\AVOACAP\w* +Version",
            new("a report of VOACAP", "Give the deck or area file from which it was made to Import-VoacapDeck.")),
        (@"^\*+ P533 Input Parameters",
            new("a report of ITURHFProp", "Give the job's input file to Invoke-IturHfPropJob, or write the report as CSV.")),
        (@"NUMERICAL +ELECTROMAGNETICS +CODE|- RADIATION PATTERNS -", NecOutput),
        (@"^(GW|GA|GH|SP)[ \t,]+\d+[ \t,]+\d+[ \t,]+\S+[ \t,]+\S+[ \t,]+\S", new(
            "the input of NEC, which holds an antenna's wires and not its pattern",
            "Run it with an RP card, as with 'nec2c -i model.nec -o model.out', and give that output to Import-HfAntenna.")),
        (@"^\*\*\* ?Wires ?\*\*\*", new("a model of MMANA-GAL", ExportPattern)),
        (@"^HORIZONTAL +360 *$", new("an antenna pattern in the MSI Planet format", ExportPattern)),
        (@"^Model +: *(VOACAP|ICEPAC|REC533)", new("an area file of VOACAP", UseDeck, Readers.Deck)),
        (@"\d[EW] ?\d\d *<>.*\d[NS] ?\d", new("a batch list of VOACAP", UseDeck, Readers.Deck)),
        (@"^CIRCUIT {3}[ \d.-]{5}[NS]", new("a deck of VOACAP", UseDeck, Readers.Deck)),
        (@"^\|[^\n]*\| *Latitude\| *Longitude\|",
            new("a list of places of VOACAP", "Read it with Import-PropagationCase.", Readers.Table)),
        (@"\[ ?2\] +Antenna Type",
            new("an antenna file of VOACAP", "Read it with Import-HfAntenna.", Readers.Antenna)),
        (@"^Path\.(L_tx\.lat|frequency)[ \t]",
            new("an input file of ITURHFProp", "Run it with Invoke-IturHfPropJob.", Readers.Job)),
        (@"^[ \d]{4}\d \d{4} \d{4} .{64}\d{6} \d{6} [DTN]",
            new("a schedule in HFCC's format", "Read it with Import-HfSchedule.", Readers.Schedule)),
        (@"\AkHz:\d+;Time\(UTC\)",
            new("a schedule of EiBi, which has no powers, antennas or positions", "Read it with Import-PropagationCase.", Readers.Table)),
        (@"\A\d{6}_\d{6} +[\d.]+ [RT]x ",
            new("the log ALL.TXT of WSJT-X, which has no powers", "Give its ALL_WSPR.TXT to Import-PropagationCase.")),
        (@"\A\d{4};\d\d;\d{4}\.\d{3};|\A\[\s*\{\s*""time-tag""", new("a series of sunspot numbers", "Give it to Get-SunspotNumber as -Path.", Readers.Table)),
        (@"\{Begin of Profile\}|^Tx LAT:",
            new("a terrain profile in ITU's layout", "Read it with Import-TerrainProfile.", Readers.Terrain)),
        (@"^stations\s*=\s*\(\s*\{",
            new("the system table of HFDL", "Read it with Import-PropagationCase.", Readers.Table)),
        (@"<(eoh|eor)>", new("a log in the ADIF format", "Export the log as CSV.")),
        (@"\A\s*START-OF-LOG:", new("a contest log in the Cabrillo format", "Export the log as CSV.")),
        (@"\A\s*ncols\s+\d+\s+nrows\s", new("an ESRI grid of heights", ConvertToTiles)));

    /// <summary>The parts that tell one packed format from another. The first that is there counts.</summary>
    private static readonly (string Ending, FileKind Kind)[] Packages =
    [
        ("content.xml", new("an OpenDocument file (ods)", SaveAsTable)),
        ("word/document.xml", new("a Word document", "Copy its table to a spreadsheet, and save that as CSV or xlsx.")),
        ("workbook.bin", new("a binary workbook (xlsb)", SaveAsTable)),
        (".rels", Workbook),
        (".iwa", new("a document of Apple's Numbers or Pages", SaveAsTable)),
        (".kml", new("a KMZ file", "Save a track as GPX with heights, or places as CSV.")),
        (".hgt", new("a packed tile of heights", "Give its folder to Import-TerrainProfile, with -From and -To.")),
    ];

    /// <summary>Formats that have no mark of their own.</summary>
    private static readonly Dictionary<string, FileKind> Extensions = new(StringComparer.OrdinalIgnoreCase)
    {
        [".ez"] = new("a model of EZNEC", ExportPattern),
        [".sdf"] = new("a tile in the format of SPLAT!", "Give the folder of the .hgt tiles from which it was made to Import-TerrainProfile."),
        [".hgt"] = new("a tile of heights", "Give its folder to Import-TerrainProfile, with -From and -To."),
    };

    /// <summary>The kind of a file, or null if it has no telling sign or cannot be opened.</summary>
    public static FileKind? Of(string path)
    {
        try
        {
            using FileStream stream = TextFile.OpenBytes(path, long.MaxValue);
            byte[] start = new byte[SampleBytes];
            start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
            if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
            {
                return Workbook;
            }

            if (start is [(byte)'P', (byte)'K', 3, 4, ..])
            {
                return OfPackage(stream);
            }

            return Match(Marks, Encoding.Latin1.GetString(start))
                ?? Match(Texts, AsText(start))
                ?? Extensions.GetValueOrDefault(Path.GetExtension(path));
        }
        catch (Exception error) when (error is PropagationException or IOException or InvalidDataException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Runs a reader. If it fails on a file that is meant for another, its error says what the file is.</summary>
    public static T Naming<T>(string path, Readers reader, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (PropagationException error) when (Foreign(path, reader) is { } kind)
        {
            throw new PropagationException(error.ErrorId, kind.Explain(path), error);
        }
    }

    /// <summary>The kind of a file, if it is known and is not for this reader.</summary>
    public static FileKind? Foreign(string path, Readers reader) => Of(path) is { } kind && (kind.ReadBy & reader) == 0 ? kind : null;

    public string Explain(string path) => $"'{path}' is {Description}. {Advice}";

    /// <summary>All the signs are ASCII, so dropping the other bytes serves for every encoding.</summary>
    private static string AsText(byte[] bytes) =>
        Encoding.ASCII.GetString([.. bytes.Where(value => value is > 0 and < 0x80)]).ReplaceLineEndings("\n");

    private static (Regex, FileKind)[] Signs(RegexOptions options, params (string Pattern, FileKind Kind)[] signs) =>
        Array.ConvertAll(signs, sign => (new Regex(sign.Pattern, options | RegexOptions.CultureInvariant), sign.Kind));

    private static FileKind? Match((Regex Sign, FileKind Kind)[] signs, string text) =>
        Array.Find(signs, sign => sign.Sign.IsMatch(text)).Kind;

    private static FileKind OfPackage(FileStream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        string[] names = [.. zip.Entries.Select(entry => entry.FullName.Replace('\\', '/'))];
        bool Has(string ending) => Array.Exists(names, name => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        return Array.Find(Packages, package => Has(package.Ending)).Kind ?? Zip;
    }
}
