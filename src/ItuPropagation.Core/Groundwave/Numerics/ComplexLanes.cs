using System.Numerics;
using System.Runtime.CompilerServices;

namespace ItuPropagation.Groundwave;

/// <summary>One complex number in each lane of the processor's vector registers.</summary>
internal readonly struct ComplexLanes(Vector<double> real, Vector<double> imaginary)
{
    public readonly Vector<double> Real = real;
    public readonly Vector<double> Imaginary = imaginary;

    public static int Count => Vector<double>.Count;

    public Vector<double> Norm => (Real * Real) + (Imaginary * Imaginary);

    [MethodImpl(Compile.Inline)]
    public static implicit operator ComplexLanes(Complex value) => new(new(value.Real), new(value.Imaginary));

    [MethodImpl(Compile.Inline)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(Compile.Inline)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(Compile.Inline)]
    public static ComplexLanes operator *(ComplexLanes a, double b) => new(a.Real * b, a.Imaginary * b);

    [MethodImpl(Compile.Inline)]
    public static ComplexLanes operator *(ComplexLanes a, ComplexLanes b) =>
        new((a.Real * b.Real) - (a.Imaginary * b.Imaginary), (a.Real * b.Imaginary) + (a.Imaginary * b.Real));

    [MethodImpl(Compile.Inline)]
    public static ComplexLanes operator /(ComplexLanes a, ComplexLanes b)
    {
        Vector<double> scale = Vector<double>.One / b.Norm;
        return a * new ComplexLanes(b.Real * scale, -b.Imaginary * scale);
    }

    /// <summary>
    /// exp(j·angle), within 1e-11: the series for a quarter of the reduced angle, squared twice. The runtime's own sine and
    /// cosine are exact to the last bit, and took two thirds of the time of the loops that need this.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static ComplexLanes Turn(Vector<double> angleRad)
    {
        Vector<double> turns = angleRad * (1 / Math.Tau), quarter = (turns - Vector.Round(turns)) * (Math.PI / 2), square = quarter * quarter;
        Vector<double> sin = quarter * Horner(square, 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362_880, -1.0 / 39_916_800, 1.0 / 6_227_020_800);
        Vector<double> cos = Horner(square, 1, -0.5, 1.0 / 24, -1.0 / 720, 1.0 / 40_320, -1.0 / 3_628_800, 1.0 / 479_001_600);
        Vector<double> halfCos = (cos - sin) * (cos + sin), halfSin = (sin + sin) * cos;
        return new((halfCos - halfSin) * (halfCos + halfSin), (halfSin + halfSin) * halfCos);
    }

    /// <summary>exp(z), as exact as <see cref="Turn"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public static ComplexLanes Exp(ComplexLanes z)
    {
        Vector<double> size = Vector.Exp(z.Real);
        ComplexLanes turn = Turn(z.Imaginary);
        return new(size * turn.Real, size * turn.Imaginary);
    }

    /// <summary>Packs values, whose number must be a multiple of the lane count.</summary>
    public static ComplexLanes[] Pack(Complex[] values)
    {
        double[] real = Array.ConvertAll(values, value => value.Real);
        double[] imaginary = Array.ConvertAll(values, value => value.Imaginary);
        return [.. Enumerable.Range(0, values.Length / Count).Select(i => new ComplexLanes(new(real, i * Count), new(imaginary, i * Count)))];
    }

    public Complex Sum() => new(Vector.Sum(Real), Vector.Sum(Imaginary));

    [MethodImpl(Compile.Inline)]
    private static Vector<double> Horner(Vector<double> x, double c0, double c1, double c2, double c3, double c4, double c5, double c6)
    {
        Vector<double> high = Vector.MultiplyAddEstimate(x, Vector.MultiplyAddEstimate(x, new(c6), new(c5)), new(c4));
        Vector<double> middle = Vector.MultiplyAddEstimate(x, Vector.MultiplyAddEstimate(x, high, new(c3)), new(c2));
        return Vector.MultiplyAddEstimate(x, Vector.MultiplyAddEstimate(x, middle, new(c1)), new(c0));
    }
}
