using System.Runtime.CompilerServices;

namespace ItuPropagation;

/// <summary>Small arithmetic that many formulas share.</summary>
internal static class Numeric
{
    /// <summary>The remainder that is never negative, and always less than the period.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Mod(double value, double period)
    {
        double remainder = value - period * Math.Floor(value / period);
        return remainder >= 0 && remainder < period ? remainder : 0;
    }

    public static double Square(double value) => value * value;

    /// <summary>The least of 1, 2, 2.5 or 5 times a power of ten that reaches a positive value.</summary>
    public static double RoundStep(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * ((double[])[1, 2, 2.5, 5, 10]).First(factor => factor * decade >= least * (1 - 1e-9));
    }

    /// <summary>A polynomial by Horner's rule. The constant term comes first.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Polynomial(double x, params ReadOnlySpan<double> coefficients)
    {
        double sum = 0;
        for (int i = coefficients.Length - 1; i >= 0; i--)
        {
            sum = sum * x + coefficients[i];
        }

        return sum;
    }
}
