namespace ItuPropagation.IO.Charts;

/// <summary>Colours that readers with any kind of colour blindness can tell apart.</summary>
internal static class Palette
{
    public const int MostCurves = 24;

    /// <summary>Six of Okabe and Ito's eight. Their yellow is too faint for a line, and black is kept for guides.</summary>
    public static readonly string[] Hues = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

    public static readonly string?[] Dashes = [null, "8 4", "2 3", "10 3 2 3"];

    /// <summary>Ten even steps of viridis (van der Walt and Smith, CC0), whose lightness rises steadily.</summary>
    private static readonly int[] Viridis =
        [0x440154, 0x482878, 0x3e4a89, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6dcd59, 0xb4de2c, 0xfde725];

    /// <summary>From yellow to plum, darker at each step, and all darker than the land and sea beneath.</summary>
    private static readonly int[] Warm = [0xf6d665, 0xf7b254, 0xf08d4f, 0xe06a58, 0xc24b66, 0x963a70];

    public static Pen Curve(int index) =>
        new(Hues[index % Hues.Length], Dashes: Dashes[index / Hues.Length % Dashes.Length]);

    /// <summary>The colour of one of so many classes of a table's cells, from dark to light.</summary>
    public static Shade ForCell(int index, int count)
    {
        double fraction = Fraction(index, count);
        return Blend(Viridis, fraction, isDark: fraction < 0.5);
    }

    /// <summary>The colour of one of so many bands of a map, from light to dark.</summary>
    public static Shade ForMap(int index, int count)
    {
        // The darkest colour is kept for scales that need it, since coasts and names are harder to read on it.
        double fraction = Fraction(index, count) * (count < Warm.Length ? 0.8 : 1);
        return Blend(Warm, fraction, isDark: fraction > 0.7);
    }

    private static double Fraction(int index, int count) => count == 1 ? 0.5 : index / (count - 1.0);

    private static Shade Blend(int[] colours, double fraction, bool isDark)
    {
        double place = fraction * (colours.Length - 1);
        int low = Math.Min((int)place, colours.Length - 2);
        int Channel(int shift)
        {
            int from = (colours[low] >> shift) & 255;
            int to = (colours[low + 1] >> shift) & 255;
            return (int)Math.Round(double.Lerp(from, to, place - low));
        }

        return new Shade(Channel(16), Channel(8), Channel(0), isDark);
    }
}

/// <summary>A colour of a scale. Text on a dark one is white.</summary>
internal sealed record Shade(int Red, int Green, int Blue, bool IsDark)
{
    public string Hex { get; } = InvariantText.Of($"#{Red:x2}{Green:x2}{Blue:x2}");
}
