using System.Runtime.CompilerServices;
using ItuPropagation.Ionosphere;

namespace ItuPropagation.Skywave;

/// <summary>The MUFs of a path in one hour. Each is the greater of the E layer's and the F2 layer's. P.533-13, 3.6 and 3.7.</summary>
/// <param name="BasicMHz">The path's basic MUF.</param>
/// <param name="EMHz">The greatest basic MUF of the E modes; 0 if there are none.</param>
/// <param name="F2MHz">The greatest basic MUF of the F2 modes.</param>
/// <param name="F2OperationalMHz">The operational MUF of the F2 layer.</param>
/// <param name="F2Deciles">The decile factors of the F2 layer.</param>
internal readonly record struct MufStatistics(double BasicMHz, double EMHz, double F2MHz, double F2OperationalMHz, MufDeciles F2Deciles)
{
    public double MedianMHz => Math.Max(EMHz, F2MHz);

    public double LowerDecileMHz => Math.Max(EMHz * MufDeciles.OfELayer.Lower, F2MHz * F2Deciles.Lower);

    public double UpperDecileMHz => Math.Max(EMHz * MufDeciles.OfELayer.Upper, F2MHz * F2Deciles.Upper);

    public double OperationalMHz => Math.Max(EMHz, F2OperationalMHz);

    public double FotMHz => Math.Max(EMHz * MufDeciles.OfELayer.Lower, F2OperationalMHz * F2Deciles.Lower);

    public double HighestProbableMHz => Math.Max(EMHz * MufDeciles.OfELayer.Upper, F2OperationalMHz * F2Deciles.Upper);

    /// <summary>R_op, P.1240, Table 1. The values above 30 dBW are second-hand.</summary>
    public static double OperationalRatio(Season season, bool isDay, double eirpDbW) =>
        season switch { Season.Summer => 1.10, Season.Equinox => 1.15, _ => 1.20 } + (isDay ? 0 : 0.10) + (eirpDbW > 30 + 1e-9 ? 0.05 : 0);

    /// <summary>
    /// The percentage of days on which a mode's MUF exceeds a frequency. Eq. (9) and (10) are misprinted: this form gives
    /// 50 at the MUF, and 90 and 10 at its deciles, as they must.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static double SupportPercent(double frequencyMHz, double mufMHz, MufDeciles deciles) =>
        Reliability.Percent(1 - frequencyMHz / mufMHz, deciles.Upper - 1, 1 - deciles.Lower);

    /// <summary>The percentage of days on which the basic MUF exceeds a frequency.</summary>
    public double SupportPercent(double frequencyMHz) => EitherLayerPercent(frequencyMHz, F2MHz);

    /// <summary>The same for the operational MUF, as the last paragraphs of 3.6 allow: 90 at the FOT, and 10 at the HPF.</summary>
    public double OperationalSupportPercent(double frequencyMHz) => EitherLayerPercent(frequencyMHz, F2OperationalMHz);

    [MethodImpl(Compile.Inline)]
    private double EitherLayerPercent(double frequencyMHz, double f2MufMHz)
    {
        double f2Percent = SupportPercent(frequencyMHz, f2MufMHz, F2Deciles);
        return EMHz > 0 ? Math.Max(f2Percent, SupportPercent(frequencyMHz, EMHz, MufDeciles.OfELayer)) : f2Percent;
    }
}
