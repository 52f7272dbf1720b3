using System.Numerics;
using System.Runtime.CompilerServices;
using static ItuPropagation.Lanes;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>The mirror height of F2 modes over one control point in one hour. P.533-13, 5.1.</summary>
internal readonly struct MirrorHeight
{
    private const double GreatestKm = 800;
    private const double LnDecayBase = 0.8754687373538999; // ln 2.4

    private readonly double foF2MHz, h, skipLinearTerm, retardedBaseKm, retardedSlope;
    private readonly bool isRetarded;

    [MethodImpl(Compile.Hot)]
    public MirrorHeight(in F2Point point, double sunspotNumber, double skipLinearTerm)
    {
        double x = point.FoF2MHz / point.FoEMHz, y = Math.Max(x, 1.8);
        (foF2MHz, this.skipLinearTerm, isRetarded) = (point.FoF2MHz, skipLinearTerm, x <= 3.33);
        h = 1490 / (point.MufFactor + 0.18 / (y - 1.4) + 0.096 * (sunspotNumber - 25) / 150) - 316;
        if (isRetarded)
        {
            // Case c), eq. (16): a strong E layer below, and a height that does not depend on the frequency.
            double lnY = Math.Log(y);
            retardedBaseKm = 115 + h * (16.07 + y * (-16.13 + y * (5.863 - 0.7126 * y)));
            retardedSlope = 8e-5 * (h - 80) * (1 + 11 * Math.Exp(-2.2 * lnY)) + 1.2e-3 * h * Math.Exp(-3.6 * lnY);
        }
    }

    /// <summary>The heights, with a mode in each lane. Far above foF2 the polynomials can give a negative one, which counts as 0.</summary>
    [MethodImpl(Compile.Inline)]
    public V Km(V frequencyMHz, V hopKm)
    {
        V heightKm = isRetarded ? MulAdd(All(retardedSlope), hopKm, retardedBaseKm) : UnretardedKm(frequencyMHz, hopKm);
        return Min(Max(heightKm, 0), GreatestKm);
    }

    [MethodImpl(Compile.Hot)]
    private V UnretardedKm(V frequencyMHz, V hopKm)
    {
        V ratio = frequencyMHz / foF2MHz;
        Vector<long> isBelow = Below(ratio, 1);
        V belowKm = isBelow == Vector<long>.Zero ? V.Zero : BelowCriticalKm(ratio, hopKm);
        V aboveKm = isBelow == Vector<long>.AllBitsSet ? V.Zero : AboveCriticalKm(ratio, hopKm);
        return Pick(isBelow, belowKm, aboveKm);
    }

    /// <summary>Case a), eq. (14).</summary>
    [MethodImpl(Compile.Inline)]
    private V AboveCriticalKm(V x, V hopKm)
    {
        V e1 = Polynomial(x, 0.6, -0.7506, 0.6870, -0.09707, 0);
        V f1 = Pick(Above(x, 1.71), MulAdd(x, All(0.2), 1.21), Polynomial(x, -10.91, 33.50, -32.03, 12.95, -1.862));
        V g = Pick(Above(x, 3.7), All(19.25), Polynomial(x, -44.73, skipLinearTerm, -63.15, 19.50, -2.102));
        V a1 = MulAdd(e1, All(h - 47), 140);
        V b1 = MulAdd(f1, All(h - 17), 150) - a1;
        V beyondSkipKm = Max(hopKm - MulAdd(g, All(h + 43), 160), 0);
        V decay = Exp(Max(beyondSkipKm * (-LnDecayBase / (h + 140)), -700));
        return a1 + Pick(Below(b1, 0), b1, b1 * decay);
    }

    /// <summary>Case b), eq. (15).</summary>
    [MethodImpl(Compile.Inline)]
    private V BelowCriticalKm(V x, V hopKm)
    {
        V z = Max(x, 0.1);
        V a2 = MulAdd(Polynomial(z, 0.1936, 0.00583, 0.1906), All(h - 47), 151);
        V b2 = MulAdd(Polynomial(z, 0.162, 0.883, 0.645), All(h - 24), 141) - a2;
        V d = Min(0.115 * hopKm / (z * (h + 140)), 0.65);
        return a2 + Pick(Below(b2, 0), b2, b2 * Polynomial(d, 1, -0.378, -8.834, 15.75, -7.535));
    }
}
