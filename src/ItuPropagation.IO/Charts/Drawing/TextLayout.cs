using System.Globalization;

namespace ItuPropagation.IO.Charts;

/// <summary>Writes numbers, and measures and breaks text. Sizes are estimates, since the reader's font may differ.</summary>
internal static class TextLayout
{
    /// <summary>The mean width of a letter over its height, generously.</summary>
    public const double LetterWidth = 0.56;

    public const string Separator = " · ";

    /// <summary>A number to so many decimals, with no sign on a zero.</summary>
    public static string Fixed(double value, int decimals)
    {
        double rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;
        return rounded.ToString(
            "F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>A number without trailing zeros or the noise of its last binary digits.</summary>
    public static string Short(double value) => InvariantText.Of($"{Math.Round(value, 9) + 0.0:0.#########}");

    /// <summary>The width of a short text, letter by letter.</summary>
    public static double Width(string text, double size) => size * text.Sum(WidthOf);

    /// <summary>Joins the parts that are not empty.</summary>
    public static string Join(string separator, params IEnumerable<string?> parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>A title as it is written within a sentence. One that starts with an acronym stays as it is.</summary>
    public static string InSentence(string title)
    {
        bool startsWithWord = title.Length > 1 && char.IsLower(title[1]);
        return startsWithWord ? char.ToLowerInvariant(title[0]) + title[1..] : title;
    }

    public static IEnumerable<string> Wrap(string text, double width, double size) =>
        Wrap(text, (int)(width / (LetterWidth * size)));

    /// <summary>Breaks text into lines: between its parts if it can, else between words, else anywhere.</summary>
    public static IEnumerable<string> Wrap(string text, int mostLetters)
    {
        while (text.Length > mostLetters)
        {
            (int end, int next) = Break(text, mostLetters);
            yield return text[..end];
            text = text[next..].TrimStart();
        }

        if (text.Length > 0)
        {
            yield return text;
        }
    }

    private static (int End, int Next) Break(string text, int mostLetters)
    {
        int part = text.LastIndexOf(Separator, mostLetters, StringComparison.Ordinal);
        if (part > 0)
        {
            return (part, part + Separator.Length);
        }

        int space = text.LastIndexOf(' ', mostLetters);
        if (space > 0)
        {
            return (space, space);
        }

        int end = char.IsLowSurrogate(text[mostLetters]) ? mostLetters - 1 : mostLetters;
        return (end, end);
    }

    private static double WidthOf(char letter) => letter switch
    {
        'i' or 'j' or 'l' or 'I' or ' ' or '.' or ',' or '\'' => 0.32,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or > '\u2e7f' => 1,
        _ when char.IsUpper(letter) => 0.76,
        _ => 0.6,
    };
}
