using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;

namespace ItuPropagation.Groundwave;

/// <summary>The file of a map, and for GeoJSON the property that holds the conductivity and its unit.</summary>
internal sealed record GroundMapSource(string Path, string? Property = null, string? Unit = null)
{
    /// <summary>How many of each unit make 1 S/m.</summary>
    public static readonly NameSet<double> Units = new("GroundMapUnit", ("mS/m", 1000), ("S/m", 1));
}

/// <summary>A part of a route over one ground. It starts where the part before it ends.</summary>
internal readonly record struct MappedStretch(double EndKm, Ground Ground, bool IsMapped);

/// <summary>
/// A user's map of ground conductivity. It does not change once it is read, and serves many threads.
/// </summary>
internal abstract class GroundMap(GroundMapSource source)
{
    /// <summary>A zone narrower than the step can be missed.</summary>
    private const double StepKm = 1, EdgeToleranceKm = 1e-4, ShortestStretchKm = 0.001;

    private readonly Dictionary<double, Ground> grounds = [];

    public GroundMapSource Source => source;

    /// <summary>What was doubtful in the file.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>
    /// The ground at a place, or null if the map has none there. One ground is always the same object.
    /// </summary>
    public abstract Ground? At(Position position);

    /// <summary>
    /// The grounds along a route. Where the map has none, the built-in mask chooses between land and water.
    /// </summary>
    public List<MappedStretch> Split(GreatCircle route, Ground land, Ground sea)
    {
        List<MappedStretch> stretches = [];
        List<MaskStretch>? mask = null;
        foreach ((double endKm, Ground? ground) in Zones(route))
        {
            if (ground is not null)
            {
                Add(stretches, new MappedStretch(endKm, Covered(ground, land, sea), IsMapped: true));
                continue;
            }

            mask ??= LandMask.Split(route);
            foreach (MaskStretch part in mask)
            {
                Add(
                    stretches,
                    new MappedStretch(Math.Min(part.EndKm, endKm), Waters.Of(part.Surface, land, sea), IsMapped: false));
            }
        }

        if (stretches.Count == 0)
        {
            return [new MappedStretch(route.LengthKm, land, IsMapped: false)];
        }

        stretches[^1] = stretches[^1] with { EndKm = route.LengthKm };
        return stretches;
    }

    /// <summary>
    /// What the user said of the sea's water, or of a layer on the land, holds for the map's too.
    /// </summary>
    public static Ground Covered(Ground mapped, Ground land, Ground sea)
    {
        if (mapped.IsSea)
        {
            return sea == Ground.Sea ? mapped : sea;
        }

        return land.Layer is { } layer ? mapped.Under(layer) : mapped;
    }

    /// <summary>
    /// The ground of a conductivity, with the permittivity of 47 CFR 73.184: 15 on land and 80 at sea.
    /// </summary>
    protected Ground GroundOf(double conductivitySm)
    {
        if (!grounds.TryGetValue(conductivitySm, out Ground? ground))
        {
            bool isSea = conductivitySm == Ground.Sea.ConductivitySm;
            ground = isSea
                ? Ground.Sea
                : Ground.OfConstants(conductivitySm, Ground.UsualPermittivity(conductivitySm));
            grounds.Add(conductivitySm, ground);
        }

        return ground;
    }

    /// <summary>A sliver, as between polygons that do not quite meet, joins the stretch after it.</summary>
    private static void Add(List<MappedStretch> stretches, MappedStretch next)
    {
        double startKm = stretches.Count > 0 ? stretches[^1].EndKm : 0;
        if (next.EndKm - startKm >= ShortestStretchKm)
        {
            stretches.Add(next);
        }
    }

    private List<(double EndKm, Ground? Ground)> Zones(GreatCircle route)
    {
        List<(double EndKm, Ground? Ground)> zones = [];
        void FindEdges(double fromKm, Ground? from, double toKm, Ground? to)
        {
            if (ReferenceEquals(from, to))
            {
                return;
            }

            double middleKm = (fromKm + toKm) / 2;
            if (toKm - fromKm < EdgeToleranceKm)
            {
                zones.Add((middleKm, from));
                return;
            }

            Ground? middle = At(route.PositionAt(middleKm));
            FindEdges(fromKm, from, middleKm, middle);
            FindEdges(middleKm, middle, toKm, to);
        }

        Ground? start = At(route.PositionAt(0));
        for (double startKm = 0; startKm < route.LengthKm; startKm += StepKm)
        {
            double endKm = Math.Min(startKm + StepKm, route.LengthKm);
            Ground? end = At(route.PositionAt(endKm));
            FindEdges(startKm, start, endKm, end);
            start = end;
        }

        zones.Add((route.LengthKm, start));
        return zones;
    }
}
