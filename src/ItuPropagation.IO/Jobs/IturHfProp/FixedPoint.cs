using System.Globalization;
using System.Runtime.CompilerServices;
using ItuPropagation.Quantities;

namespace ItuPropagation.IO.Jobs;

/// <summary>Writes a number as the formats F1 to F6 do, which take ten times as long since they work in big integers.</summary>
internal static class FixedPoint
{
    /// <summary>The room that any double needs.</summary>
    public const int LongestText = 330;

    /// <summary>Below this, scaling errs by far less than <see cref="Margin"/>.</summary>
    private const double LargestScaled = 1e9;

    /// <summary>A number this near to half way is left to exact arithmetic.</summary>
    private const double Margin = 1e-5;

    /// <summary>Writes the UTF-8 for 1 to 6 decimals, and returns its length.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Write(double number, int decimals, Span<byte> target)
    {
        double scaled = Math.Abs(number) * Digits.Powers[decimals];
        double rounded = Math.Round(scaled);
        bool isClear = scaled < LargestScaled && Math.Abs(scaled - rounded) < 0.5 - Margin;
        return isClear
            ? Digits.WriteDecimal((uint)rounded, decimals, double.IsNegative(number), target)
            : WriteExactly(number, decimals, target);
    }

    private static int WriteExactly(double number, int decimals, Span<byte> target)
    {
        number.TryFormat(target, out int length, ['F', (char)('0' + decimals)], CultureInfo.InvariantCulture);
        return length;
    }
}
