using ItuPropagation.Geodesy;
using ItuPropagation.Groundwave;
using ItuPropagation.Quantities;

namespace ItuPropagation.MfPlanning;

/// <summary>The ground of a study, and how waves are carried over it.</summary>
/// <param name="Map">The map, if there is one.</param>
/// <param name="Land">The ground of land that no map covers.</param>
/// <param name="PathMethod">Millington's method or the equivalent distance.</param>
/// <param name="EarthRadiusKm">The effective radius, or null for that of the standard atmosphere.</param>
internal sealed record Countryside(GroundMap? Map, Ground Land, PathMethod PathMethod, double? EarthRadiusKm)
{
    public static readonly NameSet<PathMethod> PathMethods = new(
        "PathMethod", ("Millington", PathMethod.Millington), ("EquivalentDistance", PathMethod.EquivalentDistance));

    public GroundPath Along(Position from, double azimuthDeg, double lengthKm)
    {
        double heldKm = Math.Clamp(lengthKm, 10 * GroundPath.MinDistanceKm, GroundPath.MaxDistanceKm);
        return GroundPath.Along(new GreatCircle(from, azimuthDeg, heldKm), Land, Ground.Sea, Map);
    }

    public GroundProfile Profile(GroundPath path, double frequencyMHz) =>
        new(path, MediumAt(frequencyMHz), PathMethod);

    /// <summary>
    /// The ground wave over sea all the way, which no other path passes. It tells what is too far to matter.
    /// </summary>
    public GroundProfile OverSea(double frequencyMHz) => Profile(GroundPath.Of(Ground.Sea), frequencyMHz);

    /// <summary>A station's ground wave at the end of a route from it.</summary>
    public double FieldMvm(Transmitter station, GreatCircle route)
    {
        GroundProfile profile =
            Profile(Along(station.From, route.AzimuthDeg, route.LengthKm), station.FrequencyMHz);
        return station.Emission.ForceV(route.AzimuthDeg) * profile.UnitFieldMvm(route.LengthKm);
    }

    public bool IsSea(Position place) =>
        (Map?.At(place) ?? Waters.Of(LandMask.SurfaceAt(place), Land, Ground.Sea)).IsSea;

    /// <summary>Says how much of the ground around a site the map does not cover, and what stands in.</summary>
    public void WarnOfGaps(Position site, WarningSink warn)
    {
        const int Count = 12;
        const double LengthKm = 300;
        GroundPath[] paths = Map is null
            ? []
            : [.. Enumerable.Range(0, Count).Select(i => Along(site, i * 360.0 / Count, LengthKm))];
        double percent = 100 * paths.Sum(path => path.UnmappedKm(LengthKm) ?? 0) / (Count * LengthKm);
        if (percent > 0)
        {
            string grounds = string.Join(", ", paths.SelectMany(path => path.StandIns(LengthKm)).Distinct());
            warn("Unmapped", InvariantText.Of(
                $"The ground map does not cover {percent:0.#}% of {Count} radials of {LengthKm} km from {site}. The built-in mask stood in, with: {grounds}."));
        }
    }

    private Medium MediumAt(double frequencyMHz) =>
        new GroundwaveLink(frequencyMHz) { EarthRadiusKm = EarthRadiusKm }.CheckedMedium();
}

/// <summary>The ground along one bearing from a place, which is looked up only as far as it is needed.</summary>
internal sealed class Radial(Countryside country, Position from, double azimuthDeg)
{
    private const double ShortestKm = 32;

    private readonly Lock growing = new();
    private GroundPath? path;

    public double AzimuthDeg => azimuthDeg;

    public static Radial[] AllRound(Countryside country, Position from, int count) =>
        [.. Enumerable.Range(0, count).Select(i => new Radial(country, from, i * 360.0 / count))];

    /// <summary>A path that passes a distance, or is as long as a path can be.</summary>
    public GroundPath Past(double distanceKm)
    {
        lock (growing)
        {
            if (path is null || !Passes(path, distanceKm))
            {
                path = country.Along(
                    from, azimuthDeg, ShortestKm * Math.Ceiling(1.5 * distanceKm / ShortestKm + 0.01));
            }

            return path;
        }
    }

    /// <summary>
    /// A path's last kilometre does not count, so that a field does not depend on how far the path has grown.
    /// </summary>
    public static bool Passes(GroundPath path, double distanceKm) =>
        path.LengthKm > distanceKm + 1 || path.LengthKm >= GroundPath.MaxDistanceKm;
}

/// <summary>The ground wave along a radial at one frequency.</summary>
internal sealed class RadialWave(Countryside country, Radial radial, double frequencyMHz)
{
    private GroundProfile? profile;

    public Radial Radial => radial;

    public double UnitFieldMvm(double distanceKm)
    {
        GroundProfile? known = profile;
        if (known is null || !Radial.Passes(known.Path, distanceKm))
        {
            profile = known = country.Profile(radial.Past(distanceKm), frequencyMHz);
        }

        return known.UnitFieldMvm(distanceKm);
    }
}
