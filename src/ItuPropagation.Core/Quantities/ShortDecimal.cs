using System.Runtime.CompilerServices;

namespace ItuPropagation.Quantities;

/// <summary>
/// Reads a number of a few digits, such as people type, several times as fast as the runtime and with its result. A whole
/// number of up to 15 digits and a small power of ten are exact as doubles, so their quotient is rounded correctly.
/// </summary>
internal static class ShortDecimal
{
    private const int MostDigits = 15;

    /// <summary>Reads an optional minus and digits, with at most one decimal mark between them. False for anything else.</summary>
    [MethodImpl(Compile.Hot)]
    public static bool TryRead(ReadOnlySpan<char> text, char mark, out double value)
    {
        value = 0;
        bool isNegative = text is ['-', ..];
        ReadOnlySpan<char> digits = isNegative ? text[1..] : text;
        if (digits.IsEmpty || digits.Length > MostDigits)
        {
            return false;
        }

        long whole = 0;
        int decimals = 0;
        for (int i = 0; i < digits.Length; i++)
        {
            if (char.IsAsciiDigit(digits[i]))
            {
                whole = 10 * whole + (digits[i] - '0');
                continue;
            }

            bool isBetweenDigits = i > 0 && i < digits.Length - 1;
            if (digits[i] != mark || !isBetweenDigits || decimals > 0)
            {
                return false;
            }

            decimals = digits.Length - 1 - i;
        }

        double size = whole / (double)Digits.Powers[decimals];
        value = isNegative ? -size : size;
        return true;
    }
}
