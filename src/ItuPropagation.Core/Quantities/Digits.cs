using System.Numerics;
using System.Runtime.CompilerServices;

namespace ItuPropagation.Quantities;

/// <summary>The decimal digits of whole numbers, as UTF-8.</summary>
internal static class Digits
{
    /// <summary>The powers of ten that fit in 64 bits.</summary>
    public static ReadOnlySpan<ulong> Powers =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000,
        1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000,
        100_000_000_000_000_000, 1_000_000_000_000_000_000, 10_000_000_000_000_000_000,
    ];

    /// <summary>Writes a number of which the last digits are decimals, and returns the length.</summary>
    [MethodImpl(Compile.Inline)]
    public static int WriteDecimal(ulong digits, int decimals, bool isNegative, Span<byte> target)
    {
        int signLength = isNegative ? 1 : 0;
        int wholeEnd = signLength + Math.Max(Count(digits) - decimals, 1);
        ulong whole = digits;
        if (decimals > 0)
        {
            target[wholeEnd] = (byte)'.';
            whole = Write(digits, target.Slice(wholeEnd + 1, decimals));
        }

        // Without a sign, the first digit takes its place.
        target[0] = (byte)'-';
        Write(whole, target[signLength..wholeEnd]);
        return decimals > 0 ? wholeEnd + 1 + decimals : wholeEnd;
    }

    /// <summary>How many digits a number has. Zero has none.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Count(ulong number)
    {
        // 1233 / 4096 is log 2. The estimate from the bits is right, or one too low.
        int estimate = (64 - BitOperations.LeadingZeroCount(number)) * 1233 >> 12;
        return estimate + (number >= Powers[estimate] ? 1 : 0);
    }

    /// <summary>Fills the target with the number's last digits, and returns the number that the others make.</summary>
    [MethodImpl(Compile.Inline)]
    private static ulong Write(ulong number, Span<byte> target)
    {
        int end = target.Length;
        for (; end >= 2; end -= 2)
        {
            (number, ulong pair) = Math.DivRem(number, 100);
            (uint tens, uint ones) = Math.DivRem((uint)pair, 10);
            target[end - 1] = (byte)('0' + ones);
            target[end - 2] = (byte)('0' + tens);
        }

        if (end == 1)
        {
            (number, ulong digit) = Math.DivRem(number, 10);
            target[0] = (byte)('0' + digit);
        }

        return number;
    }
}
