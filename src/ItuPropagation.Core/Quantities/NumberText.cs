using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace ItuPropagation.Quantities;

/// <summary>Reads the digits of a number in the same way under every culture.</summary>
internal static class NumberText
{
    /// <summary>The room that <see cref="Write"/> needs.</summary>
    public const int LongestText = 32;

    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };

    /// <summary>Reads a finite number with a decimal point and nothing around it.</summary>
    public static bool TryParsePlain(ReadOnlySpan<char> text, out double value) =>
        ShortDecimal.TryRead(text, '.', out value)
        || (double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value) && double.IsFinite(value));

    /// <summary>Reads digits on both sides of one comma, with or without a sign, as a decimal fraction.</summary>
    public static bool TryParseDecimalComma(ReadOnlySpan<char> text, out double value)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        value = 0;
        int comma = text.IndexOf(',');
        bool isBetweenDigits = comma > 0 && char.IsAsciiDigit(text[comma - 1]) && char.IsAsciiDigit(text[^1]);
        return isBetweenDigits
            && (ShortDecimal.TryRead(text, ',', out value) || (double.TryParse(text, Style, DecimalComma, out value) && double.IsFinite(value)));
    }

    /// <summary>Writes the shortest UTF-8 that reads back as a number, and returns its length.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Write(double number, Span<byte> target)
    {
        if (!ShortestDigits.TryWrite(number, target, out int length))
        {
            number.TryFormat(target, out length, default, CultureInfo.InvariantCulture);
        }

        return length;
    }

    /// <summary>Trims, and replaces typographic and Arabic signs, digits and marks by their ASCII forms.</summary>
    public static string Normalize(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Trim();
        }

        var plain = new StringBuilder(text.Length);
        foreach (char letter in text.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format))
        {
            plain.Append(letter switch
            {
                '\u2212' or '\u2013' or '\u2010' or '\u2011' => '-',
                '\u066B' or '\uFF0E' => '.',
                '\u00B5' or '\u03BC' => 'u',
                '\u00BA' or '\u02DA' => '°',
                '\u2032' or '\u2019' => '\'',
                '\u2033' or '\u201D' => '"',
                _ when char.IsWhiteSpace(letter) => ' ',
                _ when char.IsDigit(letter) => (char)('0' + (int)char.GetNumericValue(letter)),
                _ => letter,
            });
        }

        return plain.ToString().Trim();
    }

    /// <summary>The length of the sign, digits, separators and exponent with which a text starts.</summary>
    public static int LengthOfNumber(ReadOnlySpan<char> text)
    {
        int end = text is ['+' or '-', ..] ? 1 : 0;
        while (end < text.Length && (char.IsAsciiDigit(text[end]) || text[end] is '.' or ','))
        {
            end++;
        }

        int exponent = text[end..] switch
        {
            ['e' or 'E', >= '0' and <= '9', ..] => end + 1,
            ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] => end + 2,
            _ => 0,
        };
        while (exponent > 0 && exponent < text.Length && char.IsAsciiDigit(text[exponent]))
        {
            end = ++exponent;
        }

        return end;
    }

    /// <summary>
    /// Whether a comma may as well separate thousands, as in 1,500. A program that writes decimal commas writes no
    /// trailing zero, so 7,125 is taken as a decimal.
    /// </summary>
    public static bool MayHaveThousands(ReadOnlySpan<char> number) =>
        number.TrimStart("+-") is [not '0', .., ',', _, _, '0'] and { Length: <= 7 } digits && !digits.Contains('.');
}
