using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts the ground wave along one path: of one ground, of segments, between two places, or over terrain.</summary>
[Excludes(nameof(Segment), nameof(Ground), nameof(Conductivity), nameof(SurfaceImpedance), nameof(To), nameof(TerrainProfile))]
[Excludes(nameof(Segment), nameof(GroundMap))]
[Displaces(nameof(Segment), nameof(Permittivity), nameof(GroundMapProperty), nameof(GroundMapUnit))]
[Displaces(nameof(To), nameof(TerrainProfile))]
public abstract class GroundwavePathCmdlet : GroundwaveCmdlet
{
    private (TerrainProfile Terrain, Ground Land, GroundCover Cover, (Position?, Position?) Ends, GroundPath Path)? lastTerrain;

    private enum Source
    {
        OneGround,
        Segments,
        Route,
        Terrain,
    }

    /// <summary>The receiver's position. With -From it gives the direction, and the distance unless one is given.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? To { get; set; }

    /// <summary>
    /// The sections of a mixed path from the transmitter outward. Each is a length and a ground: '40km WetGround', '5.77km
    /// 0.003S/m 80' or '2km 0.05+0.25j'. The last one's ground goes on beyond its end.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TextList]
    public string[]? Segment { get; set; }

    /// <summary>
    /// A profile from Import-TerrainProfile, or points such as '0 120; 40km 310m; 95 0 Sea', 20,000 at most. Points with no
    /// constants of their own take -Ground, or the sea's where they are so marked.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ProfileText"), TerrainProfileArgument]
    public TerrainProfile? TerrainProfile { get; set; }

    /// <summary>Whether the places count for more than finding land and sea.</summary>
    private protected virtual bool UsesPlaces => false;

    /// <summary>Whether a bearing stands in for -To.</summary>
    private protected virtual bool HasBearing => false;

    private protected sealed override TerrainProfile? Terrain => ChosenSource() == Source.Terrain ? TerrainProfile : null;

    private protected override double? AntennaAzimuthDeg => TerrainRoute?.AzimuthDeg;

    private protected sealed override bool HasPositions => ChosenSource() == Source.Route || TerrainRoute is not null;

    /// <summary>The great circle under a profile whose ends are known.</summary>
    private GreatCircle? TerrainRoute => Terrain is { } terrain && (From ?? terrain.Link.From, To ?? terrain.Link.To) is ({ } from, { } to)
        ? GreatCircle.Between(from, to)
        : null;

    /// <summary>Whether the path was typed, so that a piped distance or method belongs to another.</summary>
    private protected bool PathIsTyped =>
        IsTyped(nameof(Segment)) || IsTyped(nameof(TerrainProfile)) || IsTyped(nameof(From)) || IsTyped(nameof(To));

    /// <summary>The great circle from -From to -To, if the path is that.</summary>
    private protected GreatCircle? Route => ChosenSource() == Source.Route && To is { } to ? GreatCircle.Between(From!.Value, to) : null;

    /// <summary>The bearing of a route that is to be followed for another distance than its own.</summary>
    private protected static double Heading(GreatCircle route) => route.IsArbitrary
        ? throw new PropagationException("NoDirection", "-From and -To are the same place, or opposite places, so they give no direction.")
        : route.AzimuthDeg;

    /// <summary>Does the work for each frequency, percentage of locations and ground.</summary>
    /// <param name="along">Makes the path of a route, from the link and the grounds of land and sea.</param>
    /// <param name="work">What to do with each model.</param>
    private protected void EachModel(Func<GroundwaveLink, Ground, Ground, GroundPath> along, Action<GroundwaveModel> work)
    {
        GroundCover cover = ReadCover();
        Ground sea = cover.Apply(Groundwave.Ground.Sea);
        Source source = ChosenSource();
        if (source == Source.Route)
        {
            Ground[] lands = ReadGroundsOrUsual(cover);
            EachLink(link => Each(lands, land =>
            {
                GroundPath path = along(link, land, sea);
                bool isDry = !HasBearing && !Array.Exists(path.Grounds, ground => ground.IsSea);
                WarnUnused("on a route with no salt water. For another lake, give -Segment", isDry ? [nameof(Salinity), nameof(SeaTemperature)] : []);
                work(Model(link, path));
            }));
            return;
        }

        if (!HasPositions && (GroundMap ?? GroundMapProperty ?? GroundMapUnit) is not null)
        {
            WarnOnce("UnusedMap", "-GroundMap, with -GroundMapProperty and -GroundMapUnit, has no effect on a path without positions. Give -From and -To.");
        }

        bool endsCount = UsesPlaces || GroundMap is not null || TxAntenna is not null;
        WarnHandedOn(source == Source.Terrain && !endsCount ? [nameof(From), nameof(To)] : []);
        if (From is not null && source != Source.Terrain && !UsesPlaces && !(IsTyped(nameof(Segment)) && !IsTyped(nameof(From))))
        {
            WarnOnce("FromAlone", "-From is only handed on to the results. It takes -To, and no segments, to find land and sea.");
        }

        GroundPath[] paths = source switch
        {
            Source.Segments => [GroundPath.Of([.. Segment!.Select(text => ReadSection(text, cover))])],
            Source.Terrain => [.. ReadGroundsOrUsual(cover, NeedsLand(TerrainProfile!)).Select(land => OverTerrain(TerrainProfile!, land, cover))],
            _ when !GroundIsGiven && (cover.SeaWater ?? (object?)cover.WindSpeedMPerS) is not null => [GroundPath.Of(sea)],
            _ => [.. ReadGroundsOrUsual(cover).Select(GroundPath.Of)],
        };
        cover.WarnIfUnused([.. paths.SelectMany(path => path.Grounds)], WarnOnce);
        if (source == Source.OneGround && IsTyped(nameof(PathMethod)) && IsForMixedGround(PathSolver.Methods[PathMethod ?? "Millington"]))
        {
            WarnOnce("UnusedPathMethod", "-PathMethod has no effect on a path of one ground.");
        }

        EachLink(link => Each(paths, path => work(Model(link, path))));
    }

    /// <summary>Gives a result the positions as they were written, where it has them.</summary>
    private protected T WithPlaces<T>(T result, double? distanceKm)
        where T : GroundwaveCase
    {
        if ((From ?? Terrain?.Link.From) is not { } from)
        {
            return result;
        }

        bool atEnd = Math.Abs((distanceKm - (Terrain?.DistanceKm ?? Route?.LengthKm)) ?? 1) < 1e-6;
        return result with { From = from.ToString(), To = atEnd ? (To ?? Terrain?.Link.To)?.ToString() : result.To };
    }

    private protected sealed override string? ChosenPathMethod() =>
        IsTyped(nameof(PathMethod)) || !(PathIsTyped || (GroundIsTyped && Row.Has(nameof(Segment)))) ? PathMethod : null;

    private static bool IsForMixedGround(PathMethod method) => method is not (Groundwave.PathMethod.IntegralEquation or Groundwave.PathMethod.Obstacle);

    private static bool NeedsLand(TerrainProfile terrain) =>
        terrain.GetPoints().Any(point => point.ConductivitySm is null && point.Surface != TerrainSurface.Sea);

    private PathSection ReadSection(string text, GroundCover cover)
    {
        PathSection section = GroundText.ReadSection(text);
        bool hasUnit = text.Contains("S/m", StringComparison.OrdinalIgnoreCase);
        if (!hasUnit && section.Ground.Name is null)
        {
            WarnOfBareConductivity(section.Ground.ConductivitySm, section.Ground.Permittivity);
        }

        return section with { Ground = cover.Apply(section.Ground) };
    }

    /// <summary>The same path for the same profile, so that piped distances share one solution.</summary>
    private GroundPath OverTerrain(TerrainProfile terrain, Ground land, GroundCover cover)
    {
        GroundMap? map = Map;
        if (lastTerrain is not { } known || (known.Terrain, known.Land, known.Cover, known.Ends, known.Path.Map) != (terrain, land, cover, (From, To), map))
        {
            Ground sea = cover.Apply(Groundwave.Ground.Sea);
            lastTerrain = (terrain, land, cover, (From, To), GroundPath.Over(terrain, land, sea, cover, map, map is null ? null : TerrainRoute));
        }

        return lastTerrain.Value.Path;
    }

    /// <summary>Which description of the path counts.</summary>
    private Source ChosenSource()
    {
        if (Segment is not null)
        {
            // An earlier result may have added the constants of the ground under a hop.
            bool hasRival = TerrainProfile is not null || To is not null || GroundIsGiven;
            if (IsTyped(nameof(Permittivity)) || (hasRival && !RowIsResult))
            {
                throw GroundwaveErrors.Conflict("-Segment describes the whole path. Use it without a ground, -To or -TerrainProfile.");
            }

            return Source.Segments;
        }

        if (TerrainProfile is not null)
        {
            return Source.Terrain;
        }

        if (To is null && !HasBearing)
        {
            return Source.OneGround;
        }

        Require(From, nameof(From));
        return Source.Route;
    }
}
