namespace ItuPropagation.Groundwave;

/// <summary>What is said of all the grounds of a path at once: the sea's water and wind, and a layer on the land.</summary>
/// <param name="SeaWater">The sea with the salinity and temperature that were given, which hold for every named salt water.</param>
/// <param name="WindSpeedMPerS">The wind over every section of sea water.</param>
/// <param name="Layer">The layer on every other section.</param>
internal sealed record GroundCover(Ground? SeaWater, double? WindSpeedMPerS, GroundLayer? Layer)
{
    public static readonly GroundCover None = new(null, null, null);

    public Ground Apply(Ground ground)
    {
        if (SeaWater is not null && (ground == Ground.Sea || ground.UsualSalinity is not null))
        {
            ground = ground.Like(SeaWater);
        }

        if (ground.IsSea)
        {
            return WindSpeedMPerS is { } wind ? ground.WithWind(wind) : ground;
        }

        return Layer is null ? ground : ground.Under(Layer);
    }

    /// <summary>Warns of each part that found nothing to act on, among grounds that it has been applied to.</summary>
    public void WarnIfUnused(IReadOnlyCollection<Ground> grounds, WarningSink warn)
    {
        if (SeaWater is not null && grounds.All(ground => ground.TemperatureC is null))
        {
            warn("UnusedSeaWater", "-Salinity and -SeaTemperature have no effect, since they describe the ground named Sea, or a named salt water, and there is none.");
        }

        if (WindSpeedMPerS is not null && !grounds.Any(ground => ground.IsSea))
        {
            warn("UnusedWind", "-WindSpeed has no effect, since there is no sea: no ground of 1 S/m or more.");
        }

        if (Layer is not null && grounds.All(ground => ground.IsSea))
        {
            warn("UnusedLayer", "The layer has no effect, since it lies on land and there is none.");
        }
    }
}
