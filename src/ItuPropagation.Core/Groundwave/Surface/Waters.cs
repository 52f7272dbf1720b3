using ItuPropagation.Geodesy;
using ItuPropagation.Quantities;

namespace ItuPropagation.Groundwave;

/// <summary>The ground of each surface of the mask. The waters' figures are round yearly means at the surface, from memory.</summary>
internal static class Waters
{
    public const double OceanSalinity = 35, UsualTemperatureC = 20;

    /// <summary>The waters that have a salinity and a temperature of their own, under the names of their surfaces.</summary>
    public static readonly NameSet<Ground> Salty = new(
        "Ground",
        Water(MaskSurface.BothnianBay, 3, 5),
        Water(MaskSurface.BothnianSea, 5.5, 6),
        Water(MaskSurface.GulfOfFinland, 4.5, 7),
        Water(MaskSurface.BalticSea, 7.5, 9),
        Water(MaskSurface.Kattegat, 20, 10),
        Water(MaskSurface.BlackSea, 18, 15),
        Water(MaskSurface.SeaOfAzov, 12, 12),
        Water(MaskSurface.NorthCaspian, 5, 12),
        Water(MaskSurface.CaspianSea, 13, 16),
        Water(MaskSurface.BrackishLake, 7, 15),
        Water(MaskSurface.SaltLake, 100, 15));

    private static readonly Ground Fresh = Ground.Types["FreshWater"], Ice = Ground.Types["IceMinus10C"];

    /// <summary>The ground of a surface. What the user said of the sea holds for every salt water.</summary>
    public static Ground Of(MaskSurface surface, Ground land, Ground sea) => surface switch
    {
        MaskSurface.Land => land,
        MaskSurface.Ocean => sea,
        MaskSurface.FreshLake => Fresh,
        MaskSurface.IceShelf => Ice,
        _ when sea.Name != Ground.Sea.Name => sea,
        _ => Salty[surface.ToString()].Like(sea),
    };

    /// <summary>The salt water at a place that is known to be sea, though the mask may have the shore's cell there.</summary>
    public static Ground SeaAt(Position place, Ground sea)
    {
        MaskSurface surface = LandMask.OtherSurfacesNear(place).Prepend(LandMask.SurfaceAt(place)).FirstOrDefault(IsSalty, MaskSurface.Ocean);
        return Of(surface, sea, sea);
    }

    private static bool IsSalty(MaskSurface surface) => surface is not (MaskSurface.Land or MaskSurface.FreshLake or MaskSurface.IceShelf);

    private static (string, Ground) Water(MaskSurface surface, double salinityGramsPerLitre, double temperatureC) =>
        (surface.ToString(), Ground.OfWater(surface.ToString(), salinityGramsPerLitre, temperatureC));
}
