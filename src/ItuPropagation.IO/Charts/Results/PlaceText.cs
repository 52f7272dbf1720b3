using ItuPropagation.Geodesy;
using ItuPropagation.IO.Tables;
using ItuPropagation.Places;

namespace ItuPropagation.IO.Charts;

/// <summary>The words for a place.</summary>
internal static class PlaceText
{
    public static string Coordinates(Position place) => Coordinates(place.LatitudeDeg, place.LongitudeDeg);

    /// <summary>A position's text for a heading. Coordinates are rounded, and a locator or a name stays.</summary>
    public static string Full(string text) =>
        AsNumbers(text) is var (north, east) ? Coordinates(north, east) : CellText.Excerpt(PlaceLabel.Short(text));

    /// <summary>The town or the locator in a position's text, or null if it only has coordinates.</summary>
    public static string? Name(string? text)
    {
        bool hasName = text is [var first, ..] && char.IsLetter(first);
        return hasName ? CellText.Excerpt(PlaceLabel.TownName(text!)) : null;
    }

    private static string Coordinates(double north, double east) =>
        $"{Angle(north, 'S', 'N')} {Angle(east, 'W', 'E')}";

    private static string Angle(double degrees, char negative, char positive) =>
        InvariantText.Of($"{Math.Abs(degrees):0.###}°{(degrees < 0 ? negative : positive)}");

    private static (double North, double East)? AsNumbers(string text)
    {
        if (text.Split(',') is [var first, var second]
            && ResultRow.TryParse(first, out double north)
            && ResultRow.TryParse(second, out double east))
        {
            return (north, east);
        }

        return null;
    }
}
