using ItuPropagation.Groundwave;

namespace ItuPropagation.LfMf;

/// <summary>The waves that reach a receiver at night, as in P.1321-5, Figure 2.</summary>
internal static class Multipath
{
    /// <summary>The time of Figure 2.</summary>
    public const double FigureHoursAfterSunset = 4;

    /// <summary>The ground wave, then the sky-wave modes in order of arrival. The sky wave of an antenna without a pattern is shared among the modes.</summary>
    public static MultipathMode[] Profile(NightSkywave model, NightSkywaveField sky, double groundwaveDbuVm, Ground ground, HopModes layers, double? foEMHz)
    {
        double distanceKm = sky.DistanceKm!.Value;
        if (foEMHz is { } given)
        {
            Check.InRange(given, 0.05, 5, "FoE", "MHz");
        }

        var groundwave = new MultipathMode(sky)
        {
            GroundwaveDbuVm = groundwaveDbuVm,
            Mode = "Ground",
            FieldStrengthDbuVm = groundwaveDbuVm,
            PathLengthKm = distanceKm,
            FoEMHz = sky.SkywaveDbuVm is null ? null : foEMHz ?? NightIonosphere.FoEMHz(model.Link, new NightPath(model.Link, distanceKm), sky.HoursAfterSunset!.Value),
            EHeightKm = layers.EHeightKm,
            FHeightKm = layers.FHeightKm,
            MaximumHops = layers.MaximumHops,
            ConductivitySm = ground.ConductivitySm!.Value,
            Permittivity = ground.Permittivity!.Value,
        };
        MultipathMode[] modes = sky.SkywaveDbuVm is null ? [groundwave] : [groundwave, .. SkyModes(model, sky, groundwave, layers)];
        double strongestDb = modes.Max(mode => mode.FieldStrengthDbuVm);
        return Array.ConvertAll(modes, mode => mode with { LevelDb = mode.FieldStrengthDbuVm - strongestDb });
    }

    private static IEnumerable<MultipathMode> SkyModes(NightSkywave model, NightSkywaveField sky, MultipathMode groundwave, HopModes layers)
    {
        double frequencyMHz = model.Link.FrequencyMHz, totalDb = sky.SkywaveDbuVm!.Value;
        HopRay[] rays = layers.Available(groundwave.PathLengthKm, frequencyMHz, groundwave.FoEMHz!.Value);
        if (rays.Length == 0)
        {
            throw new PropagationException("NoSkywaveMode", $"No mode of up to {layers.MaximumHops} hops spans {sky.DistanceKm:0} km at {frequencyMHz} MHz. Raise -MaximumHops.");
        }

        // The reflection coefficient is the ionosphere's own, so it is found without what the terminals add or lose.
        double terminalsDb = sky.CymomotiveForceDb + model.Link.SeaGainDb - sky.PolarizationLossDb - sky.BuildingLossDb;
        (double[] levelsDb, double coefficient) = HopModes.Share(
            rays, totalDb - terminalsDb, GroundPhysics.ComplexPermittivity(groundwave.ConductivitySm, groundwave.Permittivity, frequencyMHz));

        // The total has the mast's pattern at the E layer's angle. Each ray takes it at its own.
        double alongGroundDb = terminalsDb - model.PatternDb(sky.ElevationDeg);
        return rays.Zip(levelsDb, (ray, levelDb) => groundwave with
        {
            Mode = ray.Name,
            DelayMs = ray.DelayMs,
            FieldStrengthDbuVm = levelDb + alongGroundDb + model.PatternDb(ray.ElevationDeg),
            ElevationDeg = ray.ElevationDeg,
            PathLengthKm = ray.LengthKm,
            ReflectionCoefficient = coefficient,
        });
    }
}
