using System.Numerics;
using static ItuPropagation.Groundwave.ComplexMath;

namespace ItuPropagation.Groundwave;

/// <summary>The direct, reflected and surface waves of the handbook's eq. (3), carried over to a sphere, for steep paths inside the horizon.</summary>
internal readonly struct SphereRays
{
    private readonly SphereScale scale;
    private readonly double distanceM, height1M, height2M, leg1M, above1M, above2M;

    public SphereRays(SphereScale scale, double distanceM, double height1M, double height2M)
    {
        (this.scale, this.distanceM, this.height1M, this.height2M) = (scale, distanceM, height1M, height2M);

        // The point of reflection is the middle root of a cubic. The heights are then taken above its tangent plane.
        double a = scale.RadiusM, p = Math.Sqrt(((4 * a * (height1M + height2M)) + (distanceM * distanceM)) / 3);
        double sine = Math.Clamp(2 * a * (height1M - height2M) * distanceM / (p * p * p), -1, 1);
        leg1M = Math.Clamp((distanceM / 2) + (p * Math.Sin(Math.Asin(sine) / 3)), 0, distanceM);
        above1M = height1M - (leg1M * leg1M / (2 * a));
        above2M = height2M - ((distanceM - leg1M) * (distanceM - leg1M) / (2 * a));
    }

    /// <summary>ν·tan ψ: the grazing angle in Fock's units. Rays hold where it is above about 2.</summary>
    public double Clearance => scale.Nu * (above1M + above2M) / distanceM;

    /// <summary>
    /// The weight of the rays against the small-angle solution. It leaves 0 where they become the better of the two,
    /// and rises over a short span so that a curve has no step.
    /// </summary>
    public static double Share(SphereScale scale, double distanceM, double height1M, double height2M)
    {
        double slope = (height1M + height2M) / distanceM;
        if (scale.Nu * slope <= 2)
        {
            return 0;
        }

        double heightMeasure = 2 * scale.WavenumberPerM * (height1M + height2M) * slope;
        double steepness = Math.Max(Ramp(heightMeasure, 4, 5), Ramp(slope, 0.05, 0.06));
        return Math.Min(steepness, Ramp(new SphereRays(scale, distanceM, height1M, height2M).Clearance, 2, 2.3));
    }

    /// <summary>W, with its phase referred to the arc between the antennas' feet.</summary>
    public Attenuation Sum(Boundary ground)
    {
        double d = distanceM, a = scale.RadiusM, k = scale.WavenumberPerM;
        double direct = double.Hypot(d, above1M - above2M), reflected = double.Hypot(d, above1M + above2M);
        double divergence = 1 / Math.Sqrt(1 + (2 * leg1M * (d - leg1M) / (a * (above1M + above2M))));
        double differenceM = 4 * above1M * above2M / (direct + reflected);
        int pattern = ground.IsVertical ? 3 : 1;
        Complex echo = divergence * Math.Pow(d / reflected, pattern) * ground.Reflection((above1M + above2M) / reflected, k * reflected);
        Complex w = 0.5 * (Math.Pow(d / direct, pattern) + (echo * Turn(-k * differenceM)));
        double chordM = double.Hypot(height1M - height2M, 2 * Math.Sqrt((a + height1M) * (a + height2M)) * Math.Sin(d / (2 * a)));
        return Attenuation.Of(w) + new Attenuation(0, k * (chordM - d));
    }

    private static double Ramp(double value, double from, double to) => Math.Clamp((value - from) / (to - from), 0, 1);
}
