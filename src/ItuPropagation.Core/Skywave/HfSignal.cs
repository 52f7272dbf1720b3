namespace ItuPropagation.Skywave;

/// <summary>The median signal of a circuit in one hour at one frequency.</summary>
internal struct HfSignal
{
    /// <summary>The constant of eq. (43).</summary>
    public const double FieldOverPowerAt1MHzDb = 107.2;

    public double FrequencyMHz;

    public double FieldStrengthDbuVm;

    /// <summary>The receiving gain, weighted over the modes as they contribute to the power.</summary>
    public double RxGainDbi;

    /// <summary>E_s of eq. (28) and E_l of eq. (39); NaN where the method does not apply.</summary>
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

    /// <summary>Eq. (42).</summary>
    public static double BlendDb(double modesDb, double longDb, double distanceKm)
    {
        double share = (distanceKm - HfPath.LongestShortKm) / (HfPath.LongestModeKm - HfPath.LongestShortKm);
        return 100 * Math.Log10(double.Lerp(double.Exp10(0.01 * modesDb), double.Exp10(0.01 * longDb), share));
    }

    /// <summary>Eq. (28) and (44): the power sum of the modes for 1 kW, and the index of the strongest.</summary>
    public static (double FieldDbuVm, int Strongest) Sum(ReadOnlySpan<ModeSignal> modes, bool withRxGain)
    {
        // Absorption can reach thousands of decibels, so the powers are taken relative to the least lossy mode.
        double referenceDb = double.NegativeInfinity;
        foreach (ref readonly ModeSignal mode in modes)
        {
            referenceDb = mode.IsScreened ? referenceDb : double.MaxNative(referenceDb, mode.FieldAt1KmDbuVm);
        }

        (double sum, double greatest, int strongest) = (0, 0, 0);
        for (int i = 0; i < modes.Length; i++)
        {
            ref readonly ModeSignal mode = ref modes[i];
            double power = mode.IsScreened
                ? 0
                : Decibel.ToPower(mode.FieldAt1KmDbuVm + (withRxGain ? mode.RxGainDbi : 0) - referenceDb) / Numeric.Square(mode.Ray.SlantRangeKm);
            sum += power;
            (greatest, strongest) = power > greatest ? (power, i) : (greatest, strongest);
        }

        return (referenceDb + Decibel.FromPower(sum), strongest);
    }
}
