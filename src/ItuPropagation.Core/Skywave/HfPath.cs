using System.Numerics;
using System.Runtime.CompilerServices;
using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>
/// The first stage of the engine: all that depends on the path alone. Like the later stages it works things out on first
/// use and keeps them, so it belongs to one thread.
/// </summary>
internal sealed class HfPath
{
    /// <summary>Up to here the ray method alone applies; beyond <see cref="LongestModeKm"/>, the long-path method alone.</summary>
    public const double LongestShortKm = 7000;

    public const double LongestModeKm = 9000;

    /// <summary>P.533-13's eq. (13) and (19) are 0/0 for coincident ends.</summary>
    private const double LeastDistanceKm = 0.001;

    private const double EndOffsetKm = 1000;
    private const int MostHops = 16;

    private Hop?[]? hops;
    private StrongBox<HopLanes>?[]? hopLanes;
    private (Site Near, Site Far)?[]? halfHopSites;
    private PenetrationPoints?[]? penetrations;
    private bool? isHighLatitude;
    private HfGroundwave? groundwave;

    public HfPath(Position from, Position to, bool longPath, HfMethod method)
    {
        (From, To, IsLongPath, Method) = (from, to, longPath, method);
        Route = GreatCircle.Between(from, to, longPath, method.EarthRadiusKm);
        DistanceKm = Math.Max(Route.LengthKm, LeastDistanceKm);
        Middle = SiteAt(DistanceKm / 2);
    }

    public Position From { get; }

    public Position To { get; }

    public bool IsLongPath { get; }

    public HfMethod Method { get; }

    public GreatCircle Route { get; }

    public double DistanceKm { get; }

    public bool HasModes => DistanceKm <= LongestModeKm;

    public bool HasLongMethod => DistanceKm > LongestShortKm;

    /// <summary>The bearing of the transmitter from the receiver, along the path.</summary>
    public double BackAzimuthDeg => Numeric.Mod(Route.AzimuthDegAt(DistanceKm) + 180, 360);

    public Site Middle { get; }

    /// <summary>T + 1,000 km of P.533-13's Table 1.</summary>
    public Site NearEnd => field ??= SiteAt(EndOffsetKm);

    /// <summary>R - 1,000 km of P.533-13's Table 1.</summary>
    public Site FarEnd => field ??= SiteAt(DistanceKm - EndOffsetKm);

    public LongPath Long => field ??= new LongPath(this);

    public bool IsHighLatitude => isHighLatitude ??= Method.IsHighLatitude(this);

    public HfGroundwave GroundwaveOver(Ground land)
    {
        if (groundwave is null || groundwave.Land != land)
        {
            groundwave = new HfGroundwave(this, land);
        }

        return groundwave;
    }

    public Site SiteAt(double distanceKm) => new(Route.DirectionAt(distanceKm));

    public Hop Hops(int count) => (hops ??= new Hop?[MostHops])[count] ??= new Hop(DistanceKm, count, Method.EarthRadiusKm);

    /// <summary>The hops of consecutive modes, from one number of hops up.</summary>
    [MethodImpl(Compile.Inline)]
    public ref readonly HopLanes HopsFrom(int count) => ref ((hopLanes ??= new StrongBox<HopLanes>?[MostHops])[count] ??= GatherHops(count)).Value;

    /// <summary>T + d0/2 and R - d0/2 of P.533-13's Table 1.</summary>
    public (Site Near, Site Far) HalfHopSites(int count) =>
        (halfHopSites ??= new (Site, Site)?[MostHops])[count] ??= (SiteAt(DistanceKm / (2 * count)), SiteAt(DistanceKm - DistanceKm / (2 * count)));

    /// <summary>The penetration points of a number of hops. Those for the nominal height, which modes share, are kept.</summary>
    public PenetrationPoints Penetrations(int count, double mirrorKm) => mirrorKm == Hop.NominalMirrorKm
        ? (penetrations ??= new PenetrationPoints?[MostHops])[count] ??= new PenetrationPoints(Route, Hops(count), mirrorKm)
        : new PenetrationPoints(Route, Hops(count), mirrorKm);

    [MethodImpl(Compile.Hot)]
    private StrongBox<HopLanes> GatherHops(int count)
    {
        HopLanes lanes = Hops(count).InLanes;
        for (int lane = 1; lane < Vector<double>.Count && count + lane < MostHops; lane++)
        {
            lanes = lanes.With(lane, Hops(count + lane).InLanes);
        }

        return new StrongBox<HopLanes>(lanes);
    }
}
