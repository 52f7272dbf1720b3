using ItuPropagation.Geodesy;
using ItuPropagation.IO.Terrain;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>Gets the climate zone, N0 and delta N of a place or a path from ITU's maps.</summary>
/// <remarks>
/// <para>
/// The maps are TropoClim.txt, N050.TXT and DN50.TXT. ITU offers them in the ZIP files beside Recommendations P.617 and P.452,
/// and does not allow others to pass them on, so this module neither ships nor downloads them. Install your copy with
/// Install-ItuData -Path. The loss cmdlets then read the maps by themselves whenever they know the positions.
/// </para>
/// <para>
/// A path is read at its common volume if you give a terrain profile and antenna heights, and otherwise half-way, which is our
/// choice. If that place is at sea, the path takes the lower zone number of its terminals on land (P.617-2, section 3.1,
/// step 1). The map is coarse: where you know better, give -Climate to the loss cmdlets.
/// </para>
/// </remarks>
/// <example>
/// <code>Get-RadioClimate Madrid</code>
/// The climate of Madrid. It needs the maps: without them, the error says where to get them.
/// </example>
/// <seealso cref="InstallItuDataCommand"/>
/// <seealso cref="GetTroposcatterLossCommand"/>
[Cmdlet(VerbsCommon.Get, "RadioClimate"), OutputType(typeof(RadioClimate))]
[Forms("Position [From] [To]", "From To", "TerrainProfile [From] [To]")]
public sealed class GetRadioClimateCommand : TranshorizonPathCmdlet
{
    private RadioClimateMaps? maps;

    /// <summary>The place to look up. Together with -From and -To it is the place of their common volume.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("VolumePosition"), PositionArgument, PlaceNames]
    public Position? Position { get; set; }

    private protected override void Process()
    {
        (Position? from, Position? to) = IsTyped(nameof(Position)) && !TypedPosition && !IsTyped(nameof(TerrainProfile)) ? (null, null) : Ends;
        Position place = Require(Place(from, to), nameof(Position), "Or give -From and -To.");
        var climate = new RadioClimate(maps ??= RadioClimateFiles.Installed(), place, from, to)
        {
            TxHeightM = TxHeight,
            RxHeightM = RxHeight,
            KFactor = KFactor,
            ProfileText = TerrainProfile?.ProfileText,
        };
        object?[] values = [climate.Climate, climate.SeaLevelRefractivityN, climate.RefractivityGradientNPerKm];
        string[] missing = [.. MapLayout.All.Where((_, i) => values[i] is null).Select(map => map.FileName)];
        if (missing.Length == values.Length)
        {
            throw new PropagationException(
                "MapsNotInstalled",
                $"ITU's maps {string.Join(", ", missing)} are not installed. {RadioClimateMaps.WhereToGet} Without them, give the loss cmdlets -Climate: {Atmosphere.ClimateList}.");
        }

        if (missing.Length > 0)
        {
            WarnOnce("Maps", $"Some values are empty for want of {string.Join(" and ", missing)}. {RadioClimateMaps.WhereToGet}");
        }

        Emit(climate);
    }

    private Position? Place(Position? from, Position? to)
    {
        if (!IsTyped(nameof(Position)) && from is not null && TerrainProfile is { } profile && (TxHeight ?? RxHeight ?? profile.DefaultTxHeightM) is not null)
        {
            ScatterPath path = PathOver(Terrain(profile));
            path.RequireScatter();
            return path.VolumePosition;
        }

        WarnUnused("on the place, which only a terrain profile with both heights moves", nameof(TxHeight), nameof(RxHeight), nameof(KFactor));
        WarnHandedOn(TerrainProfile?.Link.From is null ? [nameof(TerrainProfile)] : []);
        if (from is not { } start || to is not { } end || (Position is not null && (IsTyped(nameof(Position)) || !TypedPosition)))
        {
            return Position;
        }

        GreatCircle route = GreatCircle.Between(start, end);
        return route.PositionAt(route.LengthKm / 2);
    }
}
