namespace ItuPropagation.Geodesy;

/// <summary>Maidenhead locators of 4 to 10 characters. A locator stands for the centre of its square.</summary>
internal static class Maidenhead
{
    /// <summary>The locator of six characters whose square holds a position.</summary>
    public static string Of(Position position)
    {
        const int Cells = 18 * 10 * 24;
        int east = (int)((position.LongitudeDeg + 180) * Cells / 360) % Cells;
        int north = Math.Min((int)((position.LatitudeDeg + 90) * Cells / 180), Cells - 1);
        int[] letters = ['A' + east / 240, 'A' + north / 240, '0' + east / 24 % 10, '0' + north / 24 % 10, 'a' + east % 24, 'a' + north % 24];
        return string.Concat(letters.Select(letter => (char)letter));
    }

    public static bool TryParse(string text, out Position centre)
    {
        centre = default;
        if (text.Length is not (4 or 6 or 8 or 10))
        {
            return false;
        }

        long east = 0, north = 0, cells = 1;
        for (int pair = 0; pair < text.Length / 2; pair++)
        {
            (char zero, int divisions) = pair == 0 ? ('A', 18) : pair % 2 == 1 ? ('0', 10) : ('A', 24);
            int x = char.ToUpperInvariant(text[2 * pair]) - zero, y = char.ToUpperInvariant(text[2 * pair + 1]) - zero;
            if (x < 0 || y < 0 || x >= divisions || y >= divisions)
            {
                return false;
            }

            (east, north, cells) = (east * divisions + x, north * divisions + y, cells * divisions);
        }

        centre = new Position((north + 0.5) * 180 / cells - 90, (east + 0.5) * 360 / cells - 180, text);
        return true;
    }
}
