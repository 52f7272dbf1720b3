using ItuPropagation.Geodesy;

namespace ItuPropagation.Transhorizon;

/// <summary>One end of a path. What is null was neither given nor found from a profile.</summary>
internal readonly record struct PathEnd(Position? Position, double HorizonMrad, string HorizonSource, double? HeightM = null, double? AltitudeM = null);

/// <summary>The geometry that scatter depends on, whether it was given or found from a profile or a smooth Earth.</summary>
internal sealed record ScatterPath
{
    private const double SteepestAngleMrad = 1000;

    public ScatterPath(double distanceKm, double kFactor, PathEnd tx, PathEnd rx, double? surfaceAltitudeM = null) =>
        (DistanceKm, KFactor, Tx, Rx, SurfaceAltitudeM) = (CheckDistance(distanceKm), CheckKFactor(kFactor), tx, rx, surfaceAltitudeM);

    public double DistanceKm { get; }

    public double KFactor { get; }

    public PathEnd Tx { get; init; }

    public PathEnd Rx { get; init; }

    /// <summary>The ground under the common volume.</summary>
    public double? SurfaceAltitudeM { get; init; }

    /// <summary>The place of the common volume, if a profile has shown it.</summary>
    public Position? KnownVolumePosition { get; init; }

    /// <summary>The terrain that the geometry was found from, if any.</summary>
    public TerrainProfile? Profile { get; private init; }

    public double RadiusKm => Troposphere.EffectiveRadiusKm(KFactor);

    public double SurfaceAltitudeKm => (SurfaceAltitudeM ?? 0) / 1000;

    public double TxAltitudeM => AltitudeOf(Tx);

    public double RxAltitudeM => AltitudeOf(Rx);

    /// <summary>θ, or 0 within the line of sight. Rounding leaves a trace where each horizon is the other antenna.</summary>
    public double ScatterAngleMrad => Troposphere.ScatterAngleMrad(DistanceKm, RadiusKm, Tx.HorizonMrad, Rx.HorizonMrad) is var angle and > 1e-9 ? angle : 0;

    public bool LineOfSight => ScatterAngleMrad == 0;

    /// <summary>The elevation of the receiver's horizon ray above the chord between the antennas.</summary>
    public double RxChordAngleMrad => (500 * DistanceKm / RadiusKm) + Rx.HorizonMrad + ((RxAltitudeM - TxAltitudeM) / DistanceKm);

    public CommonVolume? Volume => ScatterAngleMrad is > 0 and <= SteepestAngleMrad
        ? CommonVolume.Between(DistanceKm, RadiusKm, TxAltitudeM, RxAltitudeM, Tx.HorizonMrad, Rx.HorizonMrad)
        : null;

    public GreatCircle? Route => (Tx.Position, Rx.Position) is ({ } from, { } to) ? GreatCircle.Between(from, to) : null;

    /// <summary>Where the maps are read. Without a profile that is half-way between the terminals, by our choice.</summary>
    public Position? VolumePosition => LineOfSight ? null : KnownVolumePosition ?? (Route is { } route ? route.PositionAt(route.LengthKm / 2) : null);

    public static ScatterPath Over(TerrainPath terrain, Position? from, Position? to)
    {
        var path = new ScatterPath(
            terrain.DistanceKm,
            terrain.KFactor,
            new PathEnd(from, terrain.TxHorizon.AngleMrad, ValueSource.Profile, terrain.TxHeightM, terrain.TxAltitudeM),
            new PathEnd(to, terrain.RxHorizon.AngleMrad, ValueSource.Profile, terrain.RxHeightM, terrain.RxAltitudeM))
        {
            Profile = terrain.Profile,
        };
        return path.Volume is { DistanceKm: var volumeKm }
            ? path with { SurfaceAltitudeM = terrain.Profile.HeightAt(volumeKm), KnownVolumePosition = path.Route?.PositionAt(volumeKm) }
            : path;
    }

    public static double CheckDistance(double distanceKm) => Check.InRange(distanceKm, 0.01, 3000, "Distance", "km");

    public static double CheckKFactor(double kFactor) => Check.InRange(kFactor, 0.3, 100, "KFactor", "", "The median is about 1.33.");

    public static double CheckHeight(double heightM, string name) => Check.InRange(heightM, 0, 20_000, name, "m");

    public static double CheckAltitude(double altitudeM, string name) => Check.InRange(altitudeM, -500, 30_000, name, "m");

    public static double CheckHorizon(double angleMrad, string name) =>
        Check.InRange(angleMrad, -200, SteepestAngleMrad, name, "mrad", "For degrees, add the unit, as in 0.5deg.");

    /// <summary>Refuses a path that has no common volume.</summary>
    public void RequireScatter()
    {
        if (LineOfSight)
        {
            throw new PropagationException(
                "LineOfSight",
                $"The path of {DistanceKm:0.###} km is line of sight: with horizons of {Tx.HorizonMrad:0.###} and {Rx.HorizonMrad:0.###} mrad the scatter angle is not above 0, "
                + $"and P.617 does not apply. Get-TranshorizonLoss -DiffractionOnly gives the loss over a clear profile.");
        }

        Check.InRange(ScatterAngleMrad, 0, SteepestAngleMrad, "ScatterAngle", "mrad", "Something steep stands close to an antenna. Raise or move the antenna.");
    }

    private double AltitudeOf(PathEnd end) => end.AltitudeM ?? (SurfaceAltitudeM ?? 0) + (end.HeightM ?? 0);
}
