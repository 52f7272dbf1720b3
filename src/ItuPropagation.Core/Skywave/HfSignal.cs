using System.Runtime.CompilerServices;

namespace ItuPropagation.Skywave;

/// <summary>The median signal of a circuit in one hour at one frequency.</summary>
internal struct HfSignal
{
    /// <summary>The constant of P.533-13's eq. (43).</summary>
    public const double FieldOverPowerAt1MHzDb = 107.2;

    public double FrequencyMHz;

    public double FieldStrengthDbuVm;

    /// <summary>The receiving gain, weighted over the modes as they contribute to the power.</summary>
    public double RxGainDbi;

    /// <summary>E_s of P.533-13's eq. (28) and E_l of eq. (39); NaN where the method does not apply.</summary>
    public double ModesFieldDbuVm, LongFieldDbuVm;

    /// <summary>The name of the mode of greatest received power, up to 7,000 km.</summary>
    public string? DominantMode;

    /// <summary>The sine of that mode's elevation; beyond 7,000 km, of that of the long method's hops.</summary>
    public double SinElevation;

    public SignalFading Fading;

    /// <summary>Whether it comes the long way round. Of a sum of both ways, whether the stronger does.</summary>
    public bool IsLongWay;

    public readonly double ReceivedPowerDbW => PowerDbW(FieldStrengthDbuVm + RxGainDbi, FrequencyMHz);

    /// <summary>P.533-13, eq. (43), for a field that includes the receiving gain.</summary>
    public static double PowerDbW(double fieldDbuVm, double frequencyMHz) => fieldDbuVm - 20 * Math.Log10(frequencyMHz) - FieldOverPowerAt1MHzDb;

    /// <summary>P.533-13's eq. (42).</summary>
    [MethodImpl(Compile.Inline)]
    public static double BlendDb(double modesDb, double longDb, double distanceKm)
    {
        double share = (distanceKm - HfPath.LongestShortKm) / (HfPath.LongestModeKm - HfPath.LongestShortKm);
        return 100 * Math.Log10(double.Lerp(double.Exp10(0.01 * modesDb), double.Exp10(0.01 * longDb), share));
    }

    /// <summary>
    /// P.533-13, eq. (28): E_s = 10 log Σ 10^(E_w/10), over the modes that are not screened, for 1 kW. With the receiving
    /// gains it is the sum of eq. (44). The index of the strongest mode comes with it.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static (double FieldDbuVm, int Strongest) Sum(ReadOnlySpan<ModeSignal> modes, bool withRxGain)
    {
        double referenceDb = ReferenceDb(modes);
        double sum = 0;
        double greatest = 0;
        int strongest = 0;
        for (int w = 0; w < modes.Length; w++)
        {
            ref readonly ModeSignal mode = ref modes[w];
            if (mode.IsScreened)
            {
                continue;
            }

            // E_w is the field at 1 km less 20 log p'. Dividing the power by p'² spares that logarithm.
            double gainDbi = withRxGain ? mode.RxGainDbi : 0;
            double powerAt1Km = Decibel.ToPower(mode.FieldAt1KmDbuVm + gainDbi - referenceDb);
            double power = powerAt1Km / Numeric.Square(mode.Ray.SlantRangeKm);
            sum += power;
            if (power > greatest)
            {
                greatest = power;
                strongest = w;
            }
        }

        return (referenceDb + Decibel.OfAnyPower(sum), strongest);
    }

    /// <summary>Absorption can reach thousands of decibels, so powers are taken relative to the least lossy mode.</summary>
    [MethodImpl(Compile.Inline)]
    private static double ReferenceDb(ReadOnlySpan<ModeSignal> modes)
    {
        double referenceDb = double.NegativeInfinity;
        foreach (ref readonly ModeSignal mode in modes)
        {
            if (!mode.IsScreened)
            {
                referenceDb = double.MaxNative(referenceDb, mode.FieldAt1KmDbuVm);
            }
        }

        return referenceDb;
    }
}
