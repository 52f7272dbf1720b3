using System.Numerics;
using MathNet.Numerics;
using static ItuPropagation.Groundwave.ComplexMath;

namespace ItuPropagation.Groundwave;

/// <summary>Fock's form of the Airy function, w(t) = Ai(t·exp(−j2π/3)), which solves w″ = t·w.</summary>
internal static class FockAiry
{
    private const double SeriesTolerance = 1e-26;
    private const int MaxTerms = 400;
    private static readonly Complex Rotation = Turn(-Math.Tau / 3);

    /// <summary>w and w′, both multiplied by the same factor so that neither overflows.</summary>
    public static (Complex Value, Complex Slope) Scaled(Complex t)
    {
        Complex z = t * Rotation;
        return (SpecialFunctions.AiryAiScaled(z), Rotation * SpecialFunctions.AiryAiPrimeScaled(z));
    }

    /// <summary>R(t) = w′(t)/w(t).</summary>
    public static Complex LogDerivative(Complex t)
    {
        Complex z = t * Rotation;
        if (z.Magnitude > 1000 && Math.Abs(z.Phase) < 3)
        {
            // The library gives up at large arguments, where three terms of DLMF 9.7 are exact.
            Complex root = Complex.Sqrt(z);
            return -Rotation * (root + (0.25 / z) - (5.0 / 32 / (z * z * root)));
        }

        (Complex value, Complex slope) = Scaled(t);
        return slope / value;
    }

    /// <summary>The logarithm of the height gain w(t − y)/w(t) of a mode, for which w′(t) = q·w(t).</summary>
    public static Complex LogHeightGain(Complex t, Complex q, double y)
    {
        if (y == 0)
        {
            return 0;
        }

        if ((t.Magnitude + y) * y * y < 9)
        {
            return Complex.Log(Advance(t, 1, q, -y).Value);
        }

        // Where q is large w(t) is nearly zero, and w′(t)/q keeps the digits that it loses.
        (Complex value, Complex slope) = Scaled(t);
        Complex low = t * Rotation, high = (t - y) * Rotation;
        Complex ratio = SpecialFunctions.AiryAiScaled(high) / (q.Norm() > 1 ? slope / q : value);
        Complex log = Complex.Log(ratio) + (2.0 / 3 * ((low * Complex.Sqrt(low)) - (high * Complex.Sqrt(high))));
        return new Complex(log.Real, Math.IEEERemainder(log.Imaginary, Math.Tau));
    }

    /// <summary>Carries any solution of w″ = t·w from t to t + step by its Taylor series.</summary>
    public static (Complex Value, Complex Slope) Advance(Complex t, Complex value, Complex slope, Complex step)
    {
        Complex square = t * step * step, cube = step * step * step;
        Complex before = 0, last = value, next = slope * step;
        Complex sum = last + next, slopeSum = 0;
        double negligible = SeriesTolerance * (last.Norm() + next.Norm());
        for (int n = 2; n < MaxTerms; n++)
        {
            (before, last, next) = (last, next, ((square * last) + (cube * before)).Times(1.0 / (n * (n - 1))));
            sum += next;
            slopeSum += next.Times(n);
            if (before.Norm() + last.Norm() + next.Norm() <= negligible)
            {
                return (sum, step == 0 ? slope : slope + (slopeSum / step));
            }
        }

        throw GroundwaveErrors.NoConvergence("The series of the Airy function");
    }

    /// <summary>f(y) for many t at once, where f″ = (t − y)·f, f(0) = 1 and f′(0) = −<paramref name="descent"/>.</summary>
    public static ComplexLanes HeightGain(ComplexLanes t, ComplexLanes descent, double y)
    {
        ComplexLanes square = t * (y * y);
        double cube = y * y * y;
        ComplexLanes before = default, last = Complex.One, next = descent * -y;
        ComplexLanes sum = last + next;
        Vector<double> negligible = (last.Norm + next.Norm) * 1e-20;
        for (int n = 2; n < MaxTerms; n++)
        {
            ComplexLanes term = ((square * last) - (before * cube)) * (1.0 / (n * (n - 1)));
            before = last;
            last = next;
            next = term;
            sum += term;
            if (Vector.LessThanOrEqualAll(before.Norm + last.Norm + next.Norm, negligible))
            {
                return sum;
            }
        }

        throw GroundwaveErrors.NoConvergence("The series of the height gain");
    }
}
