using ItuPropagation.Geodesy;

namespace ItuPropagation.Groundwave;

/// <summary>A stretch of one ground.</summary>
/// <param name="LengthKm">Its length.</param>
/// <param name="Ground">Its ground.</param>
public readonly record struct PathSection(double LengthKm, Ground Ground);

/// <summary>The ground outward from a transmitter. Its last section goes on for ever, unless the path has terrain.</summary>
public sealed class GroundPath
{
    internal const double MinDistanceKm = 0.001, MaxDistanceKm = 10_000;

    private const int MostSections = 20_000;

    /// <summary>Joins neighbours of one ground, so that splitting a section changes nothing at all.</summary>
    private GroundPath(IEnumerable<(double EndKm, Ground Ground)> stretches)
    {
        List<Ground> grounds = [];
        List<double> endsM = [];
        foreach ((double endKm, Ground ground) in stretches)
        {
            if (grounds.Count == 0 || grounds[^1] != ground)
            {
                grounds.Add(ground);
                endsM.Add(0);
            }

            endsM[^1] = 1000 * endKm;
            LengthKm = endKm;
        }

        Check.InRange(grounds.Count, 1, MostSections, "SegmentCount");
        (Grounds, EndsM) = ([.. grounds], [.. endsM]);
    }

    private GroundPath(Ground ground) => (Grounds, EndsM, Land) = ([ground], [double.PositiveInfinity], ground);

    /// <summary>The length of a path of sections or terrain. It is null for one ground without end.</summary>
    public double? LengthKm { get; }

    internal Ground[] Grounds { get; }

    internal double[] EndsM { get; }

    /// <summary>The ground that was given: the only one, or that of the land on a route or a profile.</summary>
    internal Ground? Land { get; private init; }

    internal Ground? Sea { get; private init; }

    internal string? SegmentText { get; private init; }

    internal GreatCircle? Route { get; private init; }

    internal TerrainProfile? Terrain { get; private init; }

    /// <summary>One ground all the way.</summary>
    public static GroundPath Of(Ground ground) => new(ground);

    /// <summary>Sections in order from the transmitter.</summary>
    public static GroundPath Of(params IReadOnlyList<PathSection> sections)
    {
        // Summed as decimals, 0.1 km and 0.2 km end at 0.3 km, and the length is the same from either end.
        decimal endKm = 0;
        return new(sections.Select(section =>
            ((double)(endKm += (decimal)Check.InRange(Check.Positive(section.LengthKm, "Segment", "km"), 1e-6, MaxDistanceKm, "Segment", "km")), section.Ground)))
        {
            SegmentText = GroundText.Write(sections),
        };
    }

    /// <summary>
    /// The great circle between two places, split into land and water by the built-in mask. Large lakes and ice shelves have
    /// their own grounds. So have brackish seas, if the sea is the one named <c>Sea</c> and has no salinity of its own.
    /// </summary>
    public static GroundPath Between(Position from, Position to, Ground land, Ground sea) => Along(GreatCircle.Between(from, to), land, sea);

    /// <summary>A terrain profile. Points without constants of their own are of the sea's ground if so marked, and else of the land's.</summary>
    public static GroundPath Over(TerrainProfile terrain, Ground land, Ground sea) => Over(terrain, land, sea, GroundCover.None);

    internal static GroundPath Over(TerrainProfile terrain, Ground land, Ground sea, GroundCover cover)
    {
        GreatCircle? route = terrain.Link is { From: { } from, To: { } to } ? GreatCircle.Between(from, to) : null;
        Ground Bare(TerrainPoint point)
        {
            if (point.Surface != TerrainSurface.Sea)
            {
                return land;
            }

            return route is null ? sea : Waters.SeaAt(route.PositionAt(route.LengthKm * point.DistanceKm / terrain.DistanceKm), sea);
        }

        Ground Under(TerrainPoint point) => point.ConductivitySm is { } sigma
            ? cover.Apply(Ground.OfConstants(sigma, point.Permittivity!.Value))
            : Bare(point);

        Check.InRange(terrain.PointCount, 2, MostSections, "TerrainPointCount", "", "Thin the profile: points closer than a tenth of a wavelength add little.");
        return new(terrain.GetPoints().Select((point, i) => (terrain.StretchOf(i).EndKm, Under(point)))) { Land = land, Sea = sea, Terrain = terrain };
    }

    internal static GroundPath Along(GreatCircle route, Ground land, Ground sea)
    {
        Check.InRange(route.LengthKm, MinDistanceKm, MaxDistanceKm, "Distance", "km");
        var stretches = LandMask.Split(route).Select(stretch => (stretch.EndKm, Waters.Of(stretch.Surface, land, sea)));
        return new(stretches) { Land = land, Sea = sea, Route = route };
    }

    /// <summary>The index of the section that holds a distance. A boundary belongs to the section before it.</summary>
    internal int SectionAt(double distanceM)
    {
        const double SlackM = 1e-6;
        int found = EndsM.Length == 1 ? 0 : Array.BinarySearch(EndsM, distanceM - SlackM);
        return Math.Min(found < 0 ? ~found : found, EndsM.Length - 1);
    }

    /// <summary>The sections up to a distance.</summary>
    internal PathSection[] SectionsTo(double distanceM)
    {
        var sections = new PathSection[SectionAt(distanceM) + 1];
        for (int i = 0; i < sections.Length; i++)
        {
            sections[i] = new(((i == sections.Length - 1 ? distanceM : EndsM[i]) - (i == 0 ? 0 : EndsM[i - 1])) / 1000, Grounds[i]);
        }

        return sections;
    }

    /// <summary>
    /// The path up to a distance with each run of land sections replaced by one of their weighted conductivity, eq. (25).
    /// The permittivity is weighted in the same way. The sea stays apart, as §7.3 asks.
    /// </summary>
    internal GroundPath Weighted(double distanceM)
    {
        List<(double EndKm, Ground Ground)> stretches = [];
        double endKm = 0, landKm = 0, conductance = 0, permittance = 0;
        foreach ((double lengthKm, Ground ground) in SectionsTo(distanceM))
        {
            endKm += lengthKm;
            if (ground.IsSea)
            {
                stretches.Add((endKm, ground));
                landKm = conductance = permittance = 0;
                continue;
            }

            if (!ground.IsPlain)
            {
                throw GroundwaveErrors.Conflict("The weighted conductivity needs land that is given by name or by its constants, with no layer.");
            }

            if (landKm > 0)
            {
                stretches.RemoveAt(stretches.Count - 1);
            }

            landKm += lengthKm;
            conductance += lengthKm * ground.ConductivitySm!.Value;
            permittance += lengthKm * ground.Permittivity!.Value;
            stretches.Add((endKm, landKm == lengthKm ? ground : Ground.OfConstants(conductance / landKm, Math.Max(1, permittance / landKm))));
        }

        return new GroundPath(stretches);
    }
}
