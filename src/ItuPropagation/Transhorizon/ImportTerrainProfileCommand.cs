using ItuPropagation.Geodesy;
using ItuPropagation.IO.Terrain;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Reads the ground along a path from a file, or cuts it from a folder of SRTM tiles.</summary>
/// <remarks>
/// <para>
/// A file is a CSV, xlsx or JSON table with columns such as 'Distance (km)' and 'Height (m)', or two bare columns in those
/// units. It may add Surface (Land, Coast or Sea), Latitude and Longitude, and for the ground wave a Ground name or
/// Conductivity and Permittivity. The layouts of ITU's P.452 and P.2001 validation profiles and of its data bank DBSG3 are recognized too. The
/// limits are 100 MB and a million points. One bad row spoils a profile, so it is an error for the whole file.
/// </para>
/// <para>
/// A folder holds SRTM tiles of 1 or 3 arc seconds, named like N51W001.hgt or N51W001.hgt.zip. The profile follows the great
/// circle from -From to -To. Voids are bridged by straight lines, with a warning. A height of exactly 0 counts as sea.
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
[Needs(nameof(Path))]
public sealed class ImportTerrainProfileCommand : PipelineCmdlet
{
    private SrtmTiles? tiles;

    /// <summary>The files, with wildcards if you like, or a folder of SRTM tiles.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FullName")]
    public string[]? Path { get; set; }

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

    private protected override void Process() => Each(Path!, path =>
    {
        string full = FullPath(path);
        if (Directory.Exists(full))
        {
            Write(Cut(full));
            return;
        }

        Each(ExistingFiles(path), file => Write(Read(file)));
    });

    private ProfileDraft Read(string file)
    {
        if (SrtmTiles.IsTile(file))
        {
            throw new PropagationException("TileForFolder", $"'{file}' is one SRTM tile. Give its folder as -Path, with -From and -To.");
        }

        WarnUnused("on a file, only on a cut from a folder of tiles", nameof(Step), nameof(MissingTileAsSea));
        ProfileDraft draft = TerrainFile.Read(file, Warn, StopToken);
        draft.Link = draft.Link with { From = From ?? draft.Link.From, To = To ?? draft.Link.To };
        return draft;
    }

    private ProfileDraft Cut(string folder)
    {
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
