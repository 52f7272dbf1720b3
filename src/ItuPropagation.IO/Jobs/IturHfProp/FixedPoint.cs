using System.Globalization;
using System.Runtime.CompilerServices;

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

    private static ReadOnlySpan<double> Scales => [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

    /// <summary>The text, which lies somewhere in <paramref name="room"/>. Any other format is passed on to .NET.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ReadOnlySpan<char> Format(double number, string format, Span<char> room)
    {
        if (format is ['F', >= '1' and <= '6' and var digit])
        {
            int decimals = digit - '0';
            double scaled = Math.Abs(number) * Scales[decimals];
            double rounded = Math.Round(scaled);
            if (scaled < LargestScaled && Math.Abs(scaled - rounded) < 0.5 - Margin)
            {
                return Digits((uint)rounded, decimals, double.IsNegative(number), room);
            }
        }

        number.TryFormat(room, out int length, format, CultureInfo.InvariantCulture);
        return room[..length];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<char> Digits(uint scaled, int decimals, bool isNegative, Span<char> room)
    {
        int start = room.Length;
        for (int place = 0; place <= decimals || scaled > 0; place++)
        {
            if (place == decimals)
            {
                room[--start] = '.';
            }

            room[--start] = (char)('0' + scaled % 10);
            scaled /= 10;
        }

        if (isNegative)
        {
            room[--start] = '-';
        }

        return room[start..];
    }
}
