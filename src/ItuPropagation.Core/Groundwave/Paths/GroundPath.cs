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

    private GroundPath(List<MappedStretch> stretches, GroundMap? map)
        : this(stretches.Select(stretch => (stretch.EndKm, stretch.Ground)))
    {
        Map = map;
        IEnumerable<(int Index, MappedStretch Item)> gaps = map is null ? [] : stretches.Index().Where(one => !one.Item.IsMapped);
        Gaps = [.. gaps.Select(gap => (gap.Index == 0 ? 0 : stretches[gap.Index - 1].EndKm, gap.Item.EndKm, gap.Item.Ground))];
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

    internal GroundMap? Map { get; }

    /// <summary>The stretches that the map does not cover, with the ground that stands in.</summary>
    private (double StartKm, double EndKm, Ground Ground)[] Gaps { get; } = [];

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

    /// <summary>The same, where a map gives the ground of the land's points along the profile's route.</summary>
    internal static GroundPath Over(
        TerrainProfile terrain, Ground land, Ground sea, GroundCover cover, GroundMap? map = null, GreatCircle? route = null)
    {
        route ??= terrain.Link is { From: { } from, To: { } to } ? GreatCircle.Between(from, to) : null;
        Position PlaceOf(TerrainPoint point) => route!.PositionAt(route.LengthKm * point.DistanceKm / terrain.DistanceKm);
        MappedStretch Under(TerrainPoint point, int index)
        {
            double endKm = terrain.StretchOf(index).EndKm;
            if (point.ConductivitySm is { } sigma)
            {
                return new(endKm, cover.Apply(Ground.OfConstants(sigma, point.Permittivity!.Value)), IsMapped: true);
            }

            if (point.Surface == TerrainSurface.Sea)
            {
                return new(endKm, route is null ? sea : Waters.SeaAt(PlaceOf(point), sea), IsMapped: true);
            }

            // The profile knows the coast better than a map does.
            return map?.At(PlaceOf(point)) is { IsSea: false } mapped
                ? new(endKm, GroundMap.Covered(mapped, land, sea), IsMapped: true)
                : new(endKm, land, IsMapped: false);
        }

        Check.InRange(terrain.PointCount, 2, MostSections, "TerrainPointCount", "", "Thin the profile: points closer than a tenth of a wavelength add little.");
        List<MappedStretch> stretches = [.. terrain.GetPoints().Select(Under)];
        return new(stretches, map) { Land = land, Sea = sea, Terrain = terrain };
    }

    internal static GroundPath Along(GreatCircle route, Ground land, Ground sea, GroundMap? map = null)
    {
        Check.InRange(route.LengthKm, MinDistanceKm, MaxDistanceKm, "Distance", "km");
        List<MappedStretch> stretches = map?.Split(route, land, sea)
            ?? LandMask.Split(route).ConvertAll(part => new MappedStretch(part.EndKm, Waters.Of(part.Surface, land, sea), IsMapped: false));
        return new(stretches, map) { Land = land, Sea = sea, Route = route };
    }

    /// <summary>The same grounds from the far end.</summary>
    internal GroundPath Reversed()
    {
        double lengthKm = LengthKm!.Value;
        return new(Grounds.Select((ground, i) => (lengthKm - (i == 0 ? 0 : EndsM[i - 1] / 1000), ground)).Reverse());
    }

    /// <summary>How much of the path up to a distance its map does not cover, or null if it has no map.</summary>
    internal double? UnmappedKm(double distanceKm) =>
        Map is null ? null : Gaps.Sum(gap => Math.Max(0, Math.Min(gap.EndKm, distanceKm) - gap.StartKm));

    /// <summary>The grounds that stand in for the map up to a distance.</summary>
    internal IEnumerable<Ground> StandIns(double distanceKm) => Gaps.Where(gap => gap.StartKm < distanceKm).Select(gap => gap.Ground).Distinct();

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
    /// The path up to a distance with each run of land sections replaced by one of their weighted conductivity, the handbook's eq. (25).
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
