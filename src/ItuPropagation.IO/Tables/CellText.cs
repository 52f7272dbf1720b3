using System.Text;
using System.Text.RegularExpressions;

namespace ItuPropagation.IO.Tables;

/// <summary>The text of one cell on its way into or out of a file.</summary>
internal static partial class CellText
{
    private const int LongestShown = 60;

    /// <summary>Drops the spaces and padding around a text, and joins accents to their letters.</summary>
    public static string Clean(string text)
    {
        bool hasPlainEnds = text is "" or ([> ' ', ..] and [.., > ' ']);
        if (hasPlainEnds && Ascii.IsValid(text))
        {
            return text;
        }

        text = text.Trim().Trim('\0', '\u001A', '\uFEFF', '\u200B').Trim();
        bool mayNormalize = !Ascii.IsValid(text) && !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') && !text.Contains('\uFFFE');
        return mayNormalize ? text.Normalize() : text;
    }

    /// <summary>Puts an apostrophe before text that a spreadsheet would run. Numbers and positions need none.</summary>
    public static string Protect(string text) => LooksLikeFormula(text) ? "'" + text : text;

    /// <summary>The inverse of <see cref="Protect"/>.</summary>
    public static string Unprotect(string text) => text is ['\'', ..] && LooksLikeFormula(text[1..]) ? text[1..] : text;

    /// <summary>A text short enough for a message.</summary>
    public static string Excerpt(string text) =>
        string.Concat(text.Take(LongestShown).Select(letter => char.IsControl(letter) ? ' ' : letter)) + (text.Length > LongestShown ? "..." : "");

    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart("' \t\r\n") is ['=' or '+' or '-' or '@', ..] && !NumberOrPair().IsMatch(text);

    [GeneratedRegex(@"^-[0-9.]+(?:E[+-]?[0-9]+)?(?:, ?-?[0-9.]+(?:E[+-]?[0-9]+)?)?\z")]
    private static partial Regex NumberOrPair();
}
