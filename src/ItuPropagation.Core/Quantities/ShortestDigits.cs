using System.Numerics;
using System.Runtime.CompilerServices;

namespace ItuPropagation.Quantities;

/// <summary>
/// Writes a number of an everyday size with the fewest digits that read back as it. The text is the runtime's, in under half
/// the time, because in this range exact arithmetic fits in 128 bits.
/// </summary>
internal static class ShortestDigits
{
    /// <summary>The range. Below it the runtime writes an exponent.</summary>
    private const double Least = 1e-4, Limit = 1e9;

    private const int FractionBits = 52, ExponentBias = 1023;
    private const ulong LeadingBit = 1UL << FractionBits;

    /// <summary>Writes UTF-8. False outside the range, and for the rare number that lies half way between two such texts.</summary>
    [MethodImpl(Compile.Hot)]
    public static bool TryWrite(double number, Span<byte> target, out int length)
    {
        length = 0;
        double size = Math.Abs(number);
        bool isWhole = size == Math.Floor(size);
        if (!(size < Limit && (isWhole || size >= Least)))
        {
            return false;
        }

        ulong digits = (ulong)(long)size;
        int decimals = 0;
        if (!isWhole && !TryShorten(size, out digits, out decimals))
        {
            return false;
        }

        length = Digits.WriteDecimal(digits, decimals, double.IsNegative(number), target);
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private static bool TryShorten(double size, out ulong digits, out int decimals)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(size);
        int exponent = (int)(bits >> FractionBits) - ExponentBias;
        ulong mantissa = LeadingBit | (bits & (LeadingBit - 1));

        // Scaling by 10^decimals gives 18 or 19 digits. Its twos are part of the shift. 1233 / 4096 is log 2.
        decimals = 17 - (exponent * 1233 >> 12);
        ulong fives = PowerOfFive(decimals / 2) * PowerOfFive(decimals - decimals / 2);
        int shift = FractionBits + 2 - exponent - decimals;

        // All between the midpoints to the neighbouring doubles reads back as this one. In this range no text is a midpoint.
        ulong scaled = Scale(4 * mantissa, fives, shift);
        ulong below = Scale(4 * mantissa - (mantissa == LeadingBit ? 1UL : 2UL), fives, shift);
        ulong above = Scale(4 * mantissa + 2, fives, shift);
        int dropped = 0;
        Drop(16, 10_000_000_000_000_000, ref below, ref above, ref dropped);
        Drop(8, 100_000_000, ref below, ref above, ref dropped);
        Drop(4, 10_000, ref below, ref above, ref dropped);
        Drop(2, 100, ref below, ref above, ref dropped);
        Drop(1, 10, ref below, ref above, ref dropped);
        decimals -= dropped;

        ulong unit = Digits.Powers[dropped];
        (ulong kept, ulong rest) = Math.DivRem(scaled, unit);
        bool roundsUp = kept == below || rest >= unit / 2;
        digits = roundsUp ? kept + 1 : kept;

        bool isExact = BitOperations.TrailingZeroCount(4 * mantissa) >= shift;
        return !(isExact && rest == unit / 2);
    }

    [MethodImpl(Compile.Inline)]
    private static ulong PowerOfFive(int power) => Digits.Powers[power] >> power;

    /// <summary>The product, shifted right by fewer than 64 bits.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong Scale(ulong number, ulong factor, int shift)
    {
        ulong high = Math.BigMul(number, factor, out ulong low);
        return (high << (64 - shift)) | (low >> shift);
    }

    /// <summary>Drops some last digits of both bounds, if a number with the others alone still lies between them.</summary>
    [MethodImpl(Compile.Inline)]
    private static void Drop(int count, ulong unit, ref ulong below, ref ulong above, ref int dropped)
    {
        if (above / unit > below / unit)
        {
            (below, above, dropped) = (below / unit, above / unit, dropped + count);
        }
    }
}
