using ItuPropagation.Geodesy;
using ItuPropagation.IO.Terrain;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Reads the ground along a path from a file, or cuts it from a folder of SRTM tiles.</summary>
/// <remarks>
/// <para>
/// A file is a CSV, xlsx, xls or JSON table with columns such as 'Distance (km)' and 'Height (m)', or two bare columns. Latitude
/// and Longitude may stand in for the distance. It may add Surface (Land, Coast or Sea), and for the ground wave a Ground name
/// or Conductivity and Permittivity. The limits are 100 MB and a million points. One bad row is an error for the whole file.
/// </para>
/// <para>
/// These are recognized too: GPX, with one profile for each track; the profiles of ITM (Longley-Rice); and ITU's layouts for
/// P.452, P.1812, P.2001 and its data bank DBSG3.
/// </para>
/// <para>
/// A folder holds SRTM or NASADEM tiles (.hgt) of 1 or 3 arc seconds, as they were downloaded: bare, in gzip or in ZIPs. The
/// profile follows the great circle from -From to -To. Voids are bridged by straight lines, with a warning. A height of exactly
/// 0 counts as sea.
/// </para>
/// <para>The result passes through CSV, JSON and jobs unchanged, since ProfileText holds all of it. GetPoints() lists its points.</para>
/// </remarks>
/// <example>
/// <code>
/// 'Distance (km),Height (m),Surface', '0,120,Land', '6,260,Coast', '15,0,Sea', '24,310,Coast', '30,150,Land' | Set-Content strait.csv
/// Import-TerrainProfile strait.csv | Get-PathGeometry -TxHeight 30 -RxHeight 20
/// </code>
/// Writes a small profile, reads it, and finds its horizons.
/// </example>
/// <example>
/// <code>
/// $null = New-Item tiles -ItemType Directory
/// Set-Content tiles/N51E001.hgt ([byte[]]::new(2 * 1201 * 1201)) -AsByteStream
/// Import-TerrainProfile tiles -From '51.1,1.3' -To '51.9,1.8' -Step 200m
/// </code>
/// Cuts a profile from a folder of tiles. This one is made up, and all sea.
/// </example>
/// <seealso cref="GetPathGeometryCommand"/>
/// <seealso cref="GetTranshorizonLossCommand"/>
[Cmdlet(VerbsData.Import, "TerrainProfile"), OutputType(typeof(TerrainProfile))]
[Forms("Path", "LiteralPath")]
[Excludes(nameof(Path), nameof(LiteralPath))]
public sealed class ImportTerrainProfileCommand : PipelineCmdlet
{
    internal static readonly NameSet<string> DistanceUnits = new("DistanceUnit", ("km", "km"), ("m", "m"), ("mi", "mi"), ("nmi", "nmi"), ("ft", "ft"));
    internal static readonly NameSet<string> HeightUnits = new("HeightUnit", ("m", "m"), ("ft", "ft"));

    private SrtmTiles? tiles;

    /// <summary>The files, with wildcards if you like, or a folder of SRTM tiles.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FullName")]
    public string[]? Path { get; set; }

    /// <summary>Files or a folder, named exactly: brackets and stars are no wildcards.</summary>
    [Parameter]
    public string[]? LiteralPath { get; set; }

    /// <summary>The unit of a table's distances, where it names none. SPLAT! writes miles unless it is run with -metric.</summary>
    /// <value>km</value>
    [Parameter, Text, Names(typeof(ImportTerrainProfileCommand), nameof(DistanceUnits))]
    public string? DistanceUnit { get; set; }

    /// <summary>The unit of a table's heights, where it names none.</summary>
    /// <value>m</value>
    [Parameter, Text, Names(typeof(ImportTerrainProfileCommand), nameof(HeightUnits))]
    public string? HeightUnit { get; set; }

    /// <summary>The transmitter's position, where a cut from tiles starts. For a file, it replaces the file's own.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? From { get; set; }

    /// <summary>The receiver's position, where a cut from tiles ends. For a file, it replaces the file's own.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? To { get; set; }

    /// <summary>The greatest spacing of the points in a cut from tiles. Use 30m for all the detail of 1 arc-second tiles.</summary>
    /// <value>90 m</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("StepKm"), Quantity(Unit.Km)]
    public double? Step { get; set; }

    /// <summary>Marks every point at or below this height as sea, and lifts it to this height. Use 0 for a profile that shows the sea bed or does not mark the sea.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("SeaLevelM"), Quantity(Unit.M)]
    public double? SeaLevel { get; set; }

    /// <summary>Takes a missing tile as sea, with a warning. Without this it is an error that names the tiles.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Flag]
    public SwitchParameter MissingTileAsSea { get; set; }

    private protected override void Process() => Each(LiteralPath ?? Path!, path =>
    {
        string full = FullPath(path);
        if (Directory.Exists(full))
        {
            Write(Cut(full));
            return;
        }

        Each(LiteralPath is null ? ExistingFiles(path) : [full], file => Each(Read(file), Write));
    });

    private List<ProfileDraft> Read(string file)
    {
        if (TileFolder.IsTile(file))
        {
            throw new PropagationException("TileForFolder", $"'{file}' is one SRTM tile. Give its folder as -Path, with -From and -To.");
        }

        WarnUnused("on a file, only on a cut from a folder of tiles", nameof(Step), nameof(MissingTileAsSea));
        var units = new ProfileUnits(DistanceUnit is null ? null : DistanceUnits[DistanceUnit], HeightUnit is null ? null : HeightUnits[HeightUnit]);
        List<ProfileDraft> drafts = TerrainFile.Read(file, Warn, units, StopToken);
        drafts.ForEach(draft => draft.Link = draft.Link with { From = From ?? draft.Link.From, To = To ?? draft.Link.To });
        return drafts;
    }

    private ProfileDraft Cut(string folder)
    {
        WarnUnused("on tiles, which are in metres", nameof(DistanceUnit), nameof(HeightUnit));
        const string Remedy = "-Path is a folder, so the profile is cut from its SRTM tiles between two positions.";
        (Position from, Position to) = (Require(From, nameof(From), Remedy), Require(To, nameof(To), Remedy));
        tiles = tiles?.Folder == folder ? tiles : new SrtmTiles(folder);
        return SrtmProfile.Cut(tiles, from, to, Step ?? SrtmProfile.DefaultStepKm, MissingTileAsSea, Warn, StopToken);
    }

    private void Write(ProfileDraft draft)
    {
        TerrainProfile profile = draft.ToProfile(SeaLevel is { } levelM ? Check.InRange(levelM, -500, 9000, nameof(SeaLevel), "m") : null);
        Emit(profile);
    }
}
