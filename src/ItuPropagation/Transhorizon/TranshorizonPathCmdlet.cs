using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;
using ItuPropagation.Transhorizon;

namespace ItuPropagation.Commands;

/// <summary>The parameters that describe a trans-horizon path, and the rules by which typed values win over piped ones.</summary>
public abstract class TranshorizonPathCmdlet : PipelineCmdlet
{
    /// <summary>Between points this far apart the Earth bulges by 1.5 m.</summary>
    private const double WidestUsualGapKm = 10;

    /// <summary>
    /// The ground along the path: a result of Import-TerrainProfile, or points such as '0 120; 40 310; 95 0 Sea; 180 15',
    /// each a distance in km and a height in m. Positions, heights, gains and a frequency that its file held are defaults.
    /// </summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ProfileText"), TerrainProfileArgument]
    public TerrainProfile? TerrainProfile { get; set; }

    /// <summary>The transmitter's position.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? From { get; set; }

    /// <summary>The receiver's position.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [PositionArgument, PlaceNames]
    public Position? To { get; set; }

    /// <summary>The transmitting antenna's height above the ground. It sets the horizon, over the profile or over a smooth Earth.</summary>
    /// <value>0 over a smooth Earth; a profile needs one above 0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TxHeightM"), Quantity(Unit.M)]
    public double? TxHeight { get; set; }

    /// <summary>The receiving antenna's height above the ground.</summary>
    /// <value>0 over a smooth Earth; a profile needs one above 0</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RxHeightM"), Quantity(Unit.M)]
    public double? RxHeight { get; set; }

    /// <summary>The effective Earth radius over the true one, from 0.3 to 100. A smaller value shows sub-refraction.</summary>
    /// <value>4/3</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Quantity(Unit.None)]
    public double? KFactor { get; set; }

    private protected bool TypedPosition => IsTyped(nameof(From)) || IsTyped(nameof(To));

    /// <summary>Both positions, or neither.</summary>
    private protected (Position? From, Position? To) Ends => (From ?? TerrainProfile?.Link.From, To ?? TerrainProfile?.Link.To) switch
    {
        (null, null) => (null, null),
        var (from, to) => (Require(from, nameof(From), "A path has two ends."), Require(to, nameof(To), "A path has two ends.")),
    };

    private protected TerrainPath Terrain(TerrainProfile profile)
    {
        const string Remedy = "Over a terrain profile, give each antenna's height above the ground.";
        var terrain = new TerrainPath(
            profile,
            Require(TxHeight ?? profile.DefaultTxHeightM, nameof(TxHeight), Remedy),
            Require(RxHeight ?? profile.DefaultRxHeightM, nameof(RxHeight), Remedy),
            KFactor ?? Troposphere.MedianKFactor);
        if (terrain.WidestGapKm > WidestUsualGapKm)
        {
            WarnOnce("Gap", $"The profile has points {terrain.WidestGapKm:0.#} km apart. Horizons are sought at its points only, so the Earth's bulge between them may be missed.");
        }

        return terrain;
    }

    private protected ScatterPath PathOver(TerrainPath terrain) => CheckLength(ScatterPath.Over(terrain, Ends.From, Ends.To));

    /// <summary>Does the work for the profile's path, or else for each distance. A bad distance is an error, and the others go on.</summary>
    private protected void EachPath(double[]? distancesKm, GivenEnd tx, GivenEnd rx, double? surfaceAltitudeM, Action<ScatterPath, TerrainPath?> work)
    {
        (string? txSource, string? rxSource) = ValueSource.Split(Row.Text(nameof(PathGeometry.HorizonSource)));
        if (surfaceAltitudeM is { } surfaceM)
        {
            ScatterPath.CheckAltitude(surfaceM, "SurfaceAltitude");
        }

        if (TerrainProfile is { } profile)
        {
            if (IsTyped("Distance"))
            {
                throw new PropagationException("DistanceWithProfile", $"The terrain profile fixes the distance at {profile.DistanceKm:0.###} km. Leave out -Distance, or the profile.");
            }

            TerrainPath terrain = Terrain(profile);
            ScatterPath path = PathOver(terrain);
            bool movesVolume = txSource is not null && (IsTyped(nameof(TxHeight)) || IsTyped(nameof(RxHeight)) || IsTyped(nameof(KFactor)));
            work(
                path with
                {
                    Tx = Override(path.Tx, tx, txSource),
                    Rx = Override(path.Rx, rx, rxSource),
                    SurfaceAltitudeM = Overrides("SurfaceAltitude", HasOwnAltitudes(txSource) && !movesVolume) ? surfaceAltitudeM ?? path.SurfaceAltitudeM : path.SurfaceAltitudeM,
                },
                terrain);
            return;
        }

        double kFactor = ScatterPath.CheckKFactor(KFactor ?? Troposphere.MedianKFactor);
        (Position? from, Position? to) = Ends;
        PathEnd txEnd = End(tx, from, TxHeight, txSource, kFactor), rxEnd = End(rx, to, RxHeight, rxSource, kFactor);
        bool fromProfile = txSource == ValueSource.Profile || rxSource == ValueSource.Profile;
        Position? volume = fromProfile && !TypedPosition && Row.Text(nameof(PathGeometry.VolumePosition)) is { } place ? Position.Parse(place) : null;
        if (from is { } start && to is { } end && (distancesKm is null || (TypedPosition && !IsTyped("Distance") && !fromProfile)))
        {
            distancesKm = [GreatCircle.Between(start, end).LengthKm];
        }

        Each(
            Require(distancesKm, "Distance", "Or give -From and -To, or a terrain profile."),
            distanceKm => work(CheckLength(new ScatterPath(distanceKm, kFactor, txEnd, rxEnd, surfaceAltitudeM) { KnownVolumePosition = volume }), null));
    }

    /// <summary>An end without a profile. A piped horizon stands, unless it came from a height or a new height is typed.</summary>
    private PathEnd End(GivenEnd given, Position? position, double? heightM, string? pipedSource, double kFactor)
    {
        bool typedHorizon = IsTyped(given.Names.Horizon), typedHeight = IsTyped(given.Names.Height);
        if (pipedSource == ValueSource.Profile && !typedHorizon && (typedHeight || IsTyped(nameof(KFactor)) || IsTyped("Distance")))
        {
            throw new PropagationException(
                "ProfileNeeded", "The piped horizons came from a terrain profile, and another height, distance or -KFactor would move them. Pipe in the profile itself.");
        }

        double mastM = ScatterPath.CheckHeight(heightM ?? 0, given.Names.Height);
        (double angleMrad, string source) = given.Horizon is { } horizon && (typedHorizon || !(typedHeight || pipedSource == ValueSource.SmoothEarth))
            ? (horizon, !typedHorizon && pipedSource == ValueSource.Profile ? ValueSource.Profile : ValueSource.Given)
            : (Horizon.OverSmoothEarth(mastM, Troposphere.EffectiveRadiusKm(kFactor)).AngleMrad, ValueSource.SmoothEarth);
        return new PathEnd(position, angleMrad, source, heightM, given.Altitude);
    }

    /// <summary>Puts the user's own horizon and altitude in place of the profile's.</summary>
    private PathEnd Override(PathEnd end, GivenEnd given, string? pipedSource)
    {
        bool isNewHeight = IsTyped(given.Names.Height) && pipedSource is not null;
        if (given.Horizon is { } horizon && Overrides(given.Names.Horizon, pipedSource is null or ValueSource.Given && !isNewHeight))
        {
            end = end with { HorizonMrad = horizon, HorizonSource = ValueSource.Given };
        }

        if (given.Altitude is { } altitude && Overrides(given.Names.Altitude, HasOwnAltitudes(pipedSource) && !isNewHeight))
        {
            end = end with { AltitudeM = altitude };
        }

        return end;
    }

    /// <summary>A loss may have been given altitudes beside its profile. A piped geometry only copies what the profile shows.</summary>
    private bool HasOwnAltitudes(string? pipedSource) => pipedSource is null || Row.Has(nameof(TroposcatterLoss.LossDb));

    /// <summary>Whether a value wins over the profile. A piped one does not if the profile is typed.</summary>
    private bool Overrides(string parameter, bool pipedIsOwn) => IsTyped(parameter) || (pipedIsOwn && !IsTyped(nameof(TerrainProfile)));

    private ScatterPath CheckLength(ScatterPath path)
    {
        if (path.Route is { LengthKm: var routeKm } && Math.Abs(routeKm - path.DistanceKm) > 1 + (0.05 * path.DistanceKm))
        {
            WarnOnce("Length", $"The positions are {routeKm:0.#} km apart, but the path is {path.DistanceKm:0.#} km long. The positions serve for maps and bearings only.");
        }

        return path;
    }
}
