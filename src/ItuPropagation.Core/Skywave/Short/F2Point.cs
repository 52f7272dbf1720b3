using System.Runtime.CompilerServices;

namespace ItuPropagation.Skywave;

/// <summary>The F2 layer over a control point in one hour, and the MUFs that follow from it. P.533-13, 3.5.</summary>
internal readonly struct F2Point
{
    /// <summary>For the basic MUF, d_max is limited to this.</summary>
    private const double LongestHopLimitKm = 4000;

    private readonly double gyroMHz, b;

    [MethodImpl(Compile.Hot)]
    public F2Point(double foF2MHz, double mufFactor, double foEMHz, double gyroMHz)
    {
        (FoF2MHz, MufFactor, FoEMHz, this.gyroMHz) = (foF2MHz, mufFactor, foEMHz, gyroMHz);
        double x = Math.Max(foF2MHz / foEMHz, 2);
        b = mufFactor - 0.124 + (mufFactor * mufFactor - 4) * (0.0215 + 0.005 * Math.Sin(7.854 / x - 1.9635)); // Eq. (6)
        UnlimitedHopKm = 4780 + Numeric.Polynomial(1 / (x * x), 12_610, 2140, -49_720, 688_900) * (1 / b - 0.303); // Eq. (5)
    }

    public double FoF2MHz { get; }

    /// <summary>M(3000)F2.</summary>
    public double MufFactor { get; }

    public double FoEMHz { get; }

    /// <summary>d_max as eq. (5) gives it.</summary>
    public double UnlimitedHopKm { get; }

    public double LongestHopKm => Math.Min(UnlimitedHopKm, LongestHopLimitKm);

    /// <summary>Eq. (2).</summary>
    public double SimpleHeightKm => Math.Min(1490 / MufFactor - 176, 500);

    /// <summary>F2(d_max)MUF of 3.5.1.2.</summary>
    public double MufAtLongestHopMHz => MufMHz(LongestHopKm, LongestHopKm);

    /// <summary>Eq. (3).</summary>
    [MethodImpl(Compile.Hot)]
    public double MufMHz(double hopKm, double longestHopKm)
    {
        double share = hopKm / longestHopKm;
        return (1 + DistanceFactor(Math.Min(share, 1)) / DistanceFactor(3000 / longestHopKm) * (b - 1)) * FoF2MHz + gyroMHz / 2 * (1 - share);
    }

    /// <summary>M_n / M_n0, eq. (8).</summary>
    public double HopRatio(double hopKm, double lowestHopKm) => MufMHz(hopKm, UnlimitedHopKm) / MufMHz(lowestHopKm, UnlimitedHopKm);

    /// <summary>C_d, eq. (4), from d / d_max.</summary>
    [MethodImpl(Compile.Inline)]
    private static double DistanceFactor(double share)
    {
        double z = 1 - 2 * share;
        return 0.74 + z * (-0.591 + z * (-0.424 + z * (-0.090 + z * (0.088 + z * (0.181 + z * 0.096)))));
    }
}
