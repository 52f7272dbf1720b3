using System.Numerics;
using System.Runtime.CompilerServices;

namespace ItuPropagation.Groundwave;

/// <summary>Small helpers that <see cref="Complex"/> lacks.</summary>
internal static class ComplexMath
{
    public static readonly Complex J = Complex.ImaginaryOne;

    /// <summary>The squared modulus.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Norm(this Complex z) => (z.Real * z.Real) + (z.Imaginary * z.Imaginary);

    /// <summary>The product with a real number, without the operator's tests for infinities.</summary>
    [MethodImpl(Compile.Inline)]
    public static Complex Times(this Complex z, double factor) => new(z.Real * factor, z.Imaginary * factor);

    /// <summary>The principal arc tangent, with one real logarithm in place of the library's two complex ones.</summary>
    public static Complex Atan(Complex z) => new(
        0.5 * Math.Atan2(2 * z.Real, 1 - z.Norm()), 0.25 * Math.Log((z + J).Norm() / (z - J).Norm()));

    /// <summary>exp(j·angle).</summary>
    public static Complex Turn(double angleRad)
    {
        (double sin, double cos) = Math.SinCos(angleRad);
        return new Complex(cos, sin);
    }
}
