using System.Numerics;
using static ItuPropagation.Groundwave.ComplexMath;

namespace ItuPropagation.Groundwave;

/// <summary>The roots of w′(t) = q·w(t), one for each mode of a smooth sphere.</summary>
internal static class ModeRoots
{
    private const int MaxNewtonSteps = 20;
    private const int MaxTrackingSteps = 100_000;
    private const double ToleranceSquared = 1e-14;
    private static readonly double InductiveSlope = Math.Tan(38 * Math.PI / 180);
    private static readonly Complex RootRay = Turn(-Math.PI / 3);
    private static readonly Complex ThirdTurn = Turn(Math.Tau / 3);
    private static readonly Anchor?[] Anchors = new Anchor?[64];

    /// <summary>Whether the impedance's angle is above 52°, where a root may leave the others and become a trapped wave.</summary>
    public static bool IsInductive(Complex q) => -q.Imaginary < InductiveSlope * q.Real;

    /// <summary>The root of the given index, from 0.</summary>
    public static Complex Find(Complex q, int index)
    {
        if (IsInductive(q))
        {
            return Track(q, index);
        }

        if (index >= Anchors.Length)
        {
            return Polish(Estimate(q, index, MiddleCubeRoot(index)), q);
        }

        Anchor anchor = Anchors[index] ??= new Anchor(MiddleCubeRoot(index));
        Complex t = Estimate(q, index, anchor.CubeRoot);
        return Polish(t, q, FockAiry.Advance(anchor.Point, anchor.Airy.Value, anchor.Airy.Slope, t - anchor.Point));
    }

    /// <summary>√|t| of a mode, midway between its roots for q = 0 and q = ∞.</summary>
    private static double MiddleCubeRoot(int index) => Math.Cbrt(1.5 * Math.PI * (index + 0.5));

    /// <summary>Solves the equation with w replaced by its leading asymptotic term.</summary>
    private static Complex Estimate(Complex q, int index, Complex cubeRoot)
    {
        Complex rotated = q * ThirdTurn;
        for (int i = index < 2 ? 3 : 1; i > 0; i--)
        {
            Complex phase = (((index + 0.25) * Math.PI) + Atan(rotated / cubeRoot)).Times(1.5);

            // One step of Newton's method for the cube root of the phase, since the last root is near.
            cubeRoot = (cubeRoot + cubeRoot + (phase / (cubeRoot * cubeRoot))).Times(1.0 / 3);
        }

        return cubeRoot * cubeRoot * RootRay;
    }

    private static Complex Polish(Complex t, Complex q) => Polish(t, q, FockAiry.Scaled(t));

    /// <summary>Newton's method. The Airy function is evaluated once and then carried along by its Taylor series.</summary>
    private static Complex Polish(Complex t, Complex q, (Complex Value, Complex Slope) airy)
    {
        (Complex value, Complex slope) = airy;
        for (int i = 0; i < MaxNewtonSteps; i++)
        {
            Complex step = ((q * value) - slope) / ((t * value) - (q * slope));
            if (step.Norm() < ToleranceSquared)
            {
                return t + step;
            }

            (value, slope) = FockAiry.Advance(t, value, slope, step);
            t += step;
        }

        throw GroundwaveErrors.NoConvergence("The search for a mode");
    }

    /// <summary>Follows a root from q = 0 along dt/dq = 1/(t − q²), so that none is missed or found twice.</summary>
    private static Complex Track(Complex q, int index)
    {
        Complex t = Polish(Estimate(0, index, MiddleCubeRoot(index)), 0);
        double done = 0;
        for (int i = 0; i < MaxTrackingSteps; i++)
        {
            Complex here = q * done, gap = t - (here * here);
            if ((here * here * here).Real > 10 && ((2 * here * gap) - 1).Norm() < 0.1)
            {
                return Trapped(q);
            }

            double keepsNeighboursApart = 0.2 * gap.Magnitude / Math.Sqrt(1 + t.Magnitude);
            double keepsSlope = 0.3 * gap.Magnitude / ((1 / gap) - (2 * here)).Magnitude;
            double next = Math.Min(1, done + (Math.Max(1e-9, Math.Min(keepsNeighboursApart, keepsSlope)) / q.Magnitude));
            t = Polish(t + (q * (next - done) / gap), q * next);
            done = next;
            if (done == 1)
            {
                return t;
            }
        }

        throw GroundwaveErrors.NoConvergence("The search for a mode of an inductive surface");
    }

    private static Complex Trapped(Complex q)
    {
        Complex t = (q * q) + (0.5 / q);
        for (int i = 0; i < 5; i++)
        {
            Complex ratio = FockAiry.LogDerivative(t);
            t -= (ratio - q) / (t - (ratio * ratio));
        }

        return t;
    }

    /// <summary>The Airy function at a point near all roots of one index, from which a short series reaches them.</summary>
    private sealed class Anchor
    {
        public Anchor(double cubeRoot)
        {
            CubeRoot = cubeRoot;
            Point = cubeRoot * cubeRoot * RootRay;
            Airy = FockAiry.Scaled(Point);
        }

        public double CubeRoot { get; }

        public Complex Point { get; }

        public (Complex Value, Complex Slope) Airy { get; }
    }
}
