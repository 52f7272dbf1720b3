namespace ItuPropagation.Geodesy;

/// <summary>What covers a cell of the <see cref="LandMask"/>. Its resource stores these numbers, so add only at the end.</summary>
internal enum MaskSurface : byte
{
    Ocean,
    Land,
    FreshLake,
    BrackishLake,
    SaltLake,
    IceShelf,
    BothnianBay,
    BothnianSea,
    GulfOfFinland,
    BalticSea,
    Kattegat,
    BlackSea,
    SeaOfAzov,
    NorthCaspian,
    CaspianSea,
}

/// <summary>A part of a route over one surface. It starts where the part before it ends.</summary>
internal readonly record struct MaskStretch(double EndKm, MaskSurface Surface)
{
    public bool IsLand => Surface == MaskSurface.Land;
}
