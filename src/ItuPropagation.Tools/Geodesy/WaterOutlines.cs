using ItuPropagation.Geodesy;

namespace ItuPropagation.Tools.Geodesy;

/// <summary>
/// The waters that are not like the rest, which the source files do not name. The outlines are our own, drawn from memory
/// and good to some tens of kilometres. Each is a list of latitudes and longitudes, and changes one surface only, so it
/// may run freely over land. Where two overlap, the first wins.
/// </summary>
internal static class WaterOutlines
{
    public static readonly (MaskSurface Surface, double[] Outline)[] InTheOcean =
    [
        (MaskSurface.BothnianBay, Box(63.5, 66.5, 19, 26.5)),
        (MaskSurface.BothnianSea, Box(60.2, 63.5, 16.5, 23)),
        (MaskSurface.GulfOfFinland, Box(59.1, 61, 23.5, 31)),
        (MaskSurface.BalticSea, [53.5, 12, 54.6, 12, 55.6, 12.5, 55.6, 13.5, 60.2, 16, 60.6, 26, 56, 26, 53.5, 20]),
        (MaskSurface.Kattegat, [53.5, 9.3, 56.5, 9.3, 57.2, 10, 57.72, 10.55, 57.9, 12.5, 55.6, 13.5, 53.5, 13]),
        (MaskSurface.SeaOfAzov, [45.35, 34.9, 45.9, 34.3, 46.3, 34.2, 47.6, 37, 47.6, 39.6, 45.2, 38.5, 45.3, 36.5]),
        (MaskSurface.BlackSea, [41.2, 29, 42, 27, 47.2, 30, 47.2, 42, 40.7, 42, 40.9, 30.2]),
        (MaskSurface.NorthCaspian, [43.9, 46, 43.9, 47.7, 44.55, 50.3, 44.3, 54.5, 47.5, 54.5, 47.5, 46]),

        // Kara-Bogaz-Gol, a lagoon of the Caspian.
        (MaskSurface.SaltLake, Box(40.55, 42.3, 52.95, 55)),
        (MaskSurface.CaspianSea, Box(36, 45, 46, 55)),

        // Lakes that the coastlines leave open to the sea: Maracaibo and the Lagoa dos Patos.
        (MaskSurface.BrackishLake, Box(8.9, 10.95, -72.3, -70.9)),
        (MaskSurface.BrackishLake, [-32.05, -52.4, -32.05, -52.1, -31.85, -51.85, -31.3, -51, -30.3, -50.35, -29.9, -51.4]),

        // The Ross Ice Shelf, on each side of the date line.
        (MaskSurface.IceShelf, [-77.85, 162, -77.85, 166.7, -77.45, 169.4, -77.4, 176, -77.8, 180, -87, 180, -87, 155, -79, 155]),
        (MaskSurface.IceShelf, [-77.8, -180, -78.3, -174, -78.6, -164, -77.9, -158, -78, -140, -87, -140, -87, -180]),

        // Filchner-Ronne, Amery and Larsen C.
        (MaskSurface.IceShelf, [-74.7, -61.5, -75.7, -57.5, -76.8, -52.5, -77.8, -48.5, -78.2, -44, -78.1, -35.5, -79, -20, -85, -20, -85, -90, -76, -85]),
        (MaskSurface.IceShelf, [-68.5, 69.5, -68.6, 72.5, -69.2, 74, -69.8, 74.5, -74, 72, -74, 64]),
        (MaskSurface.IceShelf, [-66.2, -60.7, -67.3, -60.6, -68.5, -61, -69.4, -61.7, -69.4, -64, -68.3, -66, -67.2, -65.6, -66.2, -63.8]),

        // The shelves of Queen Maud Land, from Brunt to Baudouin; George VI and Wilkins; Getz; Shackleton.
        (MaskSurface.IceShelf, [-76, -27, -73.9, -22.5, -72.3, -17, -71, -11.5, -70.5, -8, -69.9, -1, -70, 8, -69.9, 16, -70.3, 24, -69, 33, -77, 33]),
        (MaskSurface.IceShelf, [-70, -67, -70, -72, -70.9, -74, -72.6, -72.5, -73.8, -73, -73.8, -66]),
        (MaskSurface.IceShelf, [-74.7, -134.5, -74, -127, -73.9, -120, -74.2, -114.7, -76, -114.7, -76, -134.5]),
        (MaskSurface.IceShelf, [-66.7, 95, -65.1, 96, -65.4, 103, -66, 104.5, -67.5, 104.5, -67.5, 95]),
    ];

    public static readonly (MaskSurface Surface, double[] Outline)[] InLakes =
    [
        (MaskSurface.SaltLake, Box(40.6, 41.8, -113.2, -111.9)), // Great Salt Lake
        (MaskSurface.SaltLake, Box(33, 33.6, -116.2, -115.5)), // Salton Sea
        (MaskSurface.SaltLake, Box(23.8, 25.5, -98, -97.3)), // Laguna Madre
        (MaskSurface.SaltLake, Box(18.3, 18.7, -71.9, -71.4)), // Enriquillo
        (MaskSurface.SaltLake, Box(-31.1, -30.2, -63.2, -62.1)), // Mar Chiquita
        (MaskSurface.SaltLake, Box(38.4, 39.2, 33, 33.8)), // Tuz
        (MaskSurface.SaltLake, Box(30.9, 31.9, 35.3, 35.7)), // Dead Sea
        (MaskSurface.SaltLake, Box(11.5, 11.8, 42.3, 42.5)), // Assal
        (MaskSurface.SaltLake, Box(37, 38.4, 44.9, 46)), // Urmia
        (MaskSurface.SaltLake, Box(43.5, 46, 58, 61.5)), // South Aral
        (MaskSurface.SaltLake, Box(40.1, 40.9, 90, 90.6)), // Lop Nur
        (MaskSurface.BrackishLake, Box(46, 47, 58, 62)), // North Aral
        (MaskSurface.BrackishLake, Box(39.8, 40.3, -119.8, -119.3)), // Pyramid
        (MaskSurface.BrackishLake, Box(2.3, 4.8, 35.7, 36.8)), // Turkana
        (MaskSurface.BrackishLake, Box(38.2, 39.1, 42.2, 43.8)), // Van
        (MaskSurface.BrackishLake, Box(32.4, 33.2, 43.3, 44)), // Razzaza
        (MaskSurface.BrackishLake, Box(41.5, 42.4, 56.9, 58)), // Sarygamysh
        (MaskSurface.BrackishLake, Box(54.4, 55.2, 76.9, 78.3)), // Chany
        (MaskSurface.BrackishLake, Box(46, 47, 75.2, 79.5)), // Balkhash, whose western half is fresh
        (MaskSurface.BrackishLake, Box(42.1, 42.8, 76.1, 78.4)), // Issyk-Kul
        (MaskSurface.BrackishLake, Box(45.7, 46.6, 81.3, 82.2)), // Alakol
        (MaskSurface.BrackishLake, Box(30.4, 32.2, 82.7, 91.1)), // The closed lakes of central Tibet
        (MaskSurface.BrackishLake, Box(48.9, 50.8, 92.1, 93.9)), // Uvs and Khyargas
        (MaskSurface.BrackishLake, Box(36.5, 37.3, 99.5, 100.9)), // Qinghai
    ];

    private static double[] Box(double southDeg, double northDeg, double westDeg, double eastDeg) =>
        [southDeg, westDeg, northDeg, westDeg, northDeg, eastDeg, southDeg, eastDeg];
}
