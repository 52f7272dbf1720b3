using ItuPropagation.Geodesy;
using DbRange = (double? Low, double? High);

namespace ItuPropagation.Transhorizon;

/// <summary>
/// What P.617-2 reports of the seasons, the day and the rate of fading, in sections 1 and 2 of Appendix 1. It has no
/// formula, so each figure is given only for links like those measured. How like is our choice.
/// </summary>
internal static class ObservedRanges
{
    /// <summary>How far a link may lie from a single measured distance or frequency.</summary>
    private const double Likeness = 0.15;

    /// <summary>Our reading of "paths of medium length".</summary>
    private const double ShortestMediumKm = 150, LongestMediumKm = 400;

    /// <summary>The range of the monthly medians. For a desert the text gives only a figure that is exceeded.</summary>
    public static DbRange SeasonalDb(TroposcatterLink link, ClimateZone? climate)
    {
        double distanceKm = link.Path.DistanceKm;
        if (climate == ClimateZone.Desert && distanceKm is >= ShortestMediumKm and <= LongestMediumKm)
        {
            return (20, null);
        }

        if (distanceKm is >= 150 and <= 250 && IsTemperateLand(link.Path, climate))
        {
            return (10, 15);
        }

        bool isLikeTheRussianPath = climate == ClimateZone.ContinentalTemperate && IsNear(distanceKm, 920) && IsNear(link.FrequencyMHz, 800);
        return isLikeTheRussianPath ? (2, 2) : (null, null);
    }

    /// <summary>The range over a summer's day, from the least loss at dawn to the greatest in the afternoon.</summary>
    public static DbRange DailyDb(TroposcatterLink link, ClimateZone? climate) =>
        link.Path.DistanceKm is >= 100 and <= 200 && IsTemperateLand(link.Path, climate) ? (5, 10) : (null, null);

    /// <summary>The season of greatest loss.</summary>
    public static string? WorstSeason(ClimateZone? climate) => climate switch
    {
        ClimateZone.ContinentalTemperate or ClimateZone.MaritimeTemperate => "Winter",
        ClimateZone.Desert => "Summer",
        _ => null,
    };

    /// <summary>The median rate of fast fades in hours of more than the median loss, which was measured at 2 GHz.</summary>
    public static (double? Low, double? High) FadesPerMinute(TroposcatterLink link) =>
        IsNear(link.FrequencyMHz, 2000) ? (20, 30) : (null, null);

    private static bool IsNear(double value, double measured) => Math.Abs(value - measured) <= Likeness * measured;

    /// <summary>A path over the sea takes the climate of its shores, but varies more than the text's figures for land.</summary>
    private static bool IsTemperateLand(ScatterPath path, ClimateZone? climate)
    {
        if (climate is not (ClimateZone.ContinentalTemperate or ClimateZone.MaritimeTemperate) || path.Profile?.SeaFraction > 0.5)
        {
            return false;
        }

        return path.VolumePosition is not { } volume || LandMask.IsLand(volume);
    }
}
