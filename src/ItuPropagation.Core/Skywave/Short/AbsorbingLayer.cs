using System.Numerics;
using System.Runtime.CompilerServices;
using V = System.Numerics.Vector<double>;

namespace ItuPropagation.Skywave;

/// <summary>What eq. (20) of P.533-13 needs of a mode's penetration points in one hour.</summary>
/// <param name="terms">What depends on the hour.</param>
/// <param name="gyrosMHz">f_L at the same points.</param>
internal sealed class AbsorbingLayer(AbsorbingLayer.Terms[] terms, V[] gyrosMHz)
{
    /// <summary>
    /// P.533-13, eq. (20): L_i = (1 + 0.0067 R12) sec i · n/k · Σ AT_noon · F(χ)/F(χ_noon) · φ_n(f_v/foE) / (f + f_L)².
    /// The text prints one f_L outside the sum and never defines k. Here f_L is each point's own, and k counts the points.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public double LossDb(double frequencyMHz, double cosIncidence, double sunspotNumber)
    {
        const double PointsPerHop = 2; // k / n
        V frequency = Lanes.All(frequencyMHz);
        V verticalFrequency = Lanes.All(frequencyMHz * cosIncidence); // f_v, eq. (22)

        // Each lane of a vector is one penetration point.
        V sum = V.Zero;
        for (int g = 0; g < terms.Length; g++)
        {
            ref readonly Terms point = ref terms[g];
            V penetration = AbsorptionCurves.PenetrationFactor(verticalFrequency * point.InverseFoE); // φ_n
            V withGyro = frequency + gyrosMHz[g]; // f + f_L
            sum += point.AbsorptionFactor / (withGyro * withGyro) * penetration;
        }

        double solarFactor = 1 + 0.0067 * sunspotNumber;
        return solarFactor / (PointsPerHop * cosIncidence) * Vector.Sum(sum);
    }

    [MethodImpl(Compile.Inline)]
    public AbsorbingLayer WithGyro(double gyroMHz)
    {
        var common = new V[terms.Length];
        for (int g = 0; g < common.Length; g++)
        {
            common[g] = Lanes.All(gyroMHz);
        }

        return new AbsorbingLayer(terms, common);
    }

    /// <summary>The terms that do not depend on the frequency.</summary>
    /// <param name="AbsorptionFactor">AT_noon · F(χ)/F(χ_noon).</param>
    /// <param name="InverseFoE">1 / foE.</param>
    internal record struct Terms(V AbsorptionFactor, V InverseFoE);
}
