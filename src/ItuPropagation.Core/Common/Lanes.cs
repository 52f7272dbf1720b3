using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation;

/// <summary>
/// Arithmetic on several numbers at once. <see cref="Vector{T}"/> uses the processor's vector instructions where there
/// are any and plain code elsewhere, and a lane's result never depends on its neighbours.
/// </summary>
internal static class Lanes
{
    public const double DegPerRad = 180 / Math.PI, RadPerDeg = Math.PI / 180;

    private const double Ln2 = 0.6931471805599453;
    private const int FractionBits = 52;

    /// <summary>1.5 * 2^52. Added to a small whole number, it leaves that number in the lowest bits.</summary>
    private const double WholeShift = 6755399441055744;

    [MethodImpl(Compile.Inline)]
    public static V All(double value) => new(value);

    /// <summary>a * b + c.</summary>
    [MethodImpl(Compile.Inline)]
    public static V MulAdd(V a, V b, V c) => Vector.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Compile.Inline)]
    public static V MulAdd(V a, V b, double c) => Vector.MultiplyAddEstimate(a, b, All(c));

    /// <summary>A quadratic. The constant term comes first.</summary>
    [MethodImpl(Compile.Inline)]
    public static V Polynomial(V x, double c0, double c1, double c2) => MulAdd(MulAdd(All(c2), x, c1), x, c0);

    /// <summary>A quartic, in two halves that the processor works on at once.</summary>
    [MethodImpl(Compile.Inline)]
    public static V Polynomial(V x, double c0, double c1, double c2, double c3, double c4) =>
        MulAdd(Polynomial(x, c2, c3, c4), x * x, MulAdd(All(c1), x, c0));

    /// <summary>A polynomial of the sixth degree, likewise.</summary>
    [MethodImpl(Compile.Inline)]
    public static V Polynomial(V x, double c0, double c1, double c2, double c3, double c4, double c5, double c6)
    {
        V square = x * x;
        V low = MulAdd(MulAdd(All(c3), x, c2), square, MulAdd(All(c1), x, c0));
        V high = MulAdd(All(c6), square, MulAdd(All(c5), x, c4));
        return MulAdd(high, square * square, low);
    }

    [MethodImpl(Compile.Inline)]
    public static V Max(V a, double b) => Vector.MaxNative(a, All(b));

    [MethodImpl(Compile.Inline)]
    public static V Min(V a, double b) => Vector.MinNative(a, All(b));

    [MethodImpl(Compile.Inline)]
    public static Vector<long> Below(V a, double b) => Vector.LessThan(a, All(b));

    [MethodImpl(Compile.Inline)]
    public static Vector<long> Above(V a, double b) => Vector.GreaterThan(a, All(b));

    [MethodImpl(Compile.Inline)]
    public static V Pick(Vector<long> condition, V whereTrue, V whereFalse) => Vector.ConditionalSelect(condition, whereTrue, whereFalse);

    [MethodImpl(Compile.Inline)]
    public static V Mod(V value, double period) => value - period * Vector.Floor(value * (1 / period));

    /// <summary>The angle of the point (x, y), as <see cref="Math.Atan2"/> gives it.</summary>
    [MethodImpl(Compile.Hot)]
    public static V Atan2(V y, V x)
    {
        const double Tan1Of16 = 0.19891236737965800, Tan2Of16 = 0.41421356237309503, Tan3Of16 = 0.66817863791929890;
        V absY = Vector.Abs(y), absX = Vector.Abs(x);
        V low = Vector.MinNative(absX, absY), high = Max(Vector.MaxNative(absX, absY), 1e-300);

        // Turning by 0, pi/8 or pi/4 leaves a tangent below 0.2, where ten terms of the series reach full precision.
        Vector<long> near = Vector.LessThan(low, Tan1Of16 * high), far = Vector.GreaterThan(low, Tan3Of16 * high);
        V tanTurn = Pick(near, V.Zero, Pick(far, V.One, All(Tan2Of16)));
        V turn = Pick(near, V.Zero, Pick(far, All(Math.PI / 4), All(Math.PI / 8)));
        V t = (low - tanTurn * high) / MulAdd(tanTurn, low, high), t2 = t * t, t4 = t2 * t2;
        V even = Polynomial(t4, 1, 1.0 / 5, 1.0 / 9, 1.0 / 13, 1.0 / 17);
        V odd = Polynomial(t4, 1.0 / 3, 1.0 / 7, 1.0 / 11, 1.0 / 15, 1.0 / 19);
        V angle = MulAdd(t, even - t2 * odd, turn);

        angle = Pick(Vector.GreaterThan(absY, absX), All(Math.PI / 2) - angle, angle);
        return Vector.CopySign(Pick(Below(x, 0), All(Math.PI) - angle, angle), y);
    }

    /// <summary>The arc cosine. An argument beyond 1 or -1 counts as that limit.</summary>
    [MethodImpl(Compile.Inline)]
    public static V Acos(V cosine) => Atan2(Vector.SquareRoot(Max(V.One - cosine * cosine, 0)), cosine);

    /// <summary>The cosine of an angle of at most a right angle, by its series, which needs no range reduction.</summary>
    [MethodImpl(Compile.Inline)]
    public static V CosOfAcute(V angleRad)
    {
        V x2 = angleRad * angleRad, x4 = x2 * x2;
        V even = Polynomial(x4, 1, 1 / 24.0, 1 / 40_320.0, 1 / 479_001_600.0, 1 / 20_922_789_888_000.0);
        V odd = Polynomial(x4, 0.5, 1 / 720.0, 1 / 3_628_800.0, 1 / 87_178_291_200.0, 1 / 6_402_373_705_728_000.0);
        return even - x2 * odd;
    }

    /// <summary>The sine and cosine of an angle of a few turns at most. The runtime's own takes longer to compile and to run.</summary>
    [MethodImpl(Compile.Inline)]
    public static (V Sin, V Cos) SinCos(V angleRad)
    {
        // angle = halfTurns * pi + rest, and each half turn changes both signs.
        V halfTurns = Vector.Round(angleRad * (1 / Math.PI));
        V restRad = MulAdd(halfTurns, All(-Math.PI), angleRad);
        V sign = V.One - 2 * Mod(halfTurns, 2);
        V x2 = restRad * restRad, x4 = x2 * x2;
        V even = Polynomial(x4, 1, 1 / 120.0, 1 / 362_880.0, 1 / 6_227_020_800.0, 1 / 355_687_428_096_000.0);
        V odd = Polynomial(x4, 1 / 6.0, 1 / 5040.0, 1 / 39_916_800.0, 1 / 1_307_674_368_000.0, 1 / 121_645_100_408_832_000.0);
        return (sign * restRad * (even - x2 * odd), sign * CosOfAcute(restRad));
    }

    /// <summary>The natural logarithm of a positive number. Unlike the runtime's, it spends nothing on zero, infinity and NaN.</summary>
    [MethodImpl(Compile.Hot)]
    public static V Log(V value)
    {
        // value = 2^power * m, with m within a factor of root 2 of 1, where ln m = 2 artanh((m - 1) / (m + 1)) converges fast.
        Vector<long> bits = Vector.AsVectorInt64(value);
        Vector<long> power = (bits - Vector.AsVectorInt64(All(0.7071067811865476))) >> FractionBits;
        V m = Vector.AsVectorDouble(bits - (power << FractionBits)), t = (m - V.One) / (m + V.One), t2 = t * t, t4 = t2 * t2;
        V even = Polynomial(t4, 2, 2.0 / 5, 2.0 / 9, 2.0 / 13, 2.0 / 17);
        V odd = Polynomial(t4, 2.0 / 3, 2.0 / 7, 2.0 / 11, 2.0 / 15, 2.0 / 19);
        V wholePower = Vector.AsVectorDouble(power + Vector.AsVectorInt64(All(WholeShift))) - All(WholeShift);
        return MulAdd(wholePower, All(Ln2), t * MulAdd(t2, odd, even));
    }

    /// <summary>The exponential of a number from -700 to 700.</summary>
    [MethodImpl(Compile.Hot)]
    public static V Exp(V value)
    {
        // value = power * ln 2 + r, with r small enough for the series.
        V shifted = MulAdd(value, All(1 / Ln2), WholeShift);
        V r = MulAdd(shifted - All(WholeShift), All(-Ln2), value);
        V even = Polynomial(r * r, 1, 0.5, 1 / 24.0, 1 / 720.0, 1 / 40_320.0, 1 / 3_628_800.0, 1 / 479_001_600.0);
        V odd = Polynomial(r * r, 1, 1 / 6.0, 1 / 120.0, 1 / 5040.0, 1 / 362_880.0, 1 / 39_916_800.0, 1 / 6_227_020_800.0);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(MulAdd(r, odd, even)) + (Vector.AsVectorInt64(shifted) << FractionBits));
    }

    /// <summary>The sum of products over the length of the first span.</summary>
    [MethodImpl(Compile.Hot)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        ReadOnlySpan<V> a = MemoryMarshal.Cast<double, V>(first), b = MemoryMarshal.Cast<double, V>(second)[..a.Length];
        V sums = V.Zero;
        for (int i = 0; i < a.Length; i++)
        {
            sums = MulAdd(a[i], b[i], sums);
        }

        double sum = Vector.Sum(sums);
        for (int i = a.Length * V.Count; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }
}
