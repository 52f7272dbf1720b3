using ItuPropagation.Quantities;

namespace ItuPropagation.Groundwave;

/// <summary>The handbook's rules for a path through a dense city, §10.1.</summary>
internal enum UrbanRule
{
    PoorGround,
    Eq40,
    Eq41,
    Eq42,
}

/// <summary>The formulas of §10.1.2. Each gives the level relative to 300 mV/m at 1 km for 1 kW.</summary>
internal static class UrbanRules
{
    /// <summary>Beyond this a city acts as ground of 1 mS/m, §10.1.3.</summary>
    public const double PoorGroundFromM = 500;

    /// <summary>Eq. (42) starts at some tens of metres. It flattens beyond 10 km, and is 8 dB high at 30 km.</summary>
    public const double PolynomialFromKm = 0.02, PolynomialSoundKm = 10, PolynomialToKm = 30;

    private const double MeasuredToKm = 30, NotableGainDb = 1;

    public static readonly NameSet<UrbanRule> Names = new("Urban", [.. Enum.GetValues<UrbanRule>().Select(rule => (rule.ToString(), rule))]);

    /// <summary>ρ, eq. (39), for ground whose permittivity is negligible.</summary>
    public static double NumericalDistance(double distanceKm, double wavelengthM, double conductivitySm) =>
        1e5 * Math.PI * distanceKm / (6 * wavelengthM * wavelengthM * 1000 * conductivitySm);

    /// <summary>Eq. (40).</summary>
    public static double RationalDb(double rho) => 20 * Math.Log10((2 + (0.3 * rho)) / (2 + rho + (0.6 * rho * rho)));

    /// <summary>Eq. (41), with 5.730 for the printed 5730. That is V = 1/ρ, twice the limit of eq. (40).</summary>
    public static double InverseSquareDb(double rho) => -20 * Math.Log10(rho);

    /// <summary>Eq. (42), with 3.67 and 0.77 for the printed 367 and 077, and taken to be for 1 W. Both readings are inferred.</summary>
    public static double PolynomialDb(double distanceKm)
    {
        double r = Math.Log10(distanceKm), oneWattAtOneKmDbuVm = GroundwaveMethod.SmoothEarth.ReferenceDbuVm - 30;
        return Numeric.Polynomial(r, 74.72, -33.36, -10.47, -1.25, 3.67, 0.77) - (oneWattAtOneKmDbuVm - (20 * r));
    }

    /// <summary>Warns outside the frequencies, grounds and distances that a rule was measured or fitted at.</summary>
    public static void WarnOutsideFit(UrbanRule rule, double frequencyMHz, Ground ground, double distanceKm, WarningSink warn)
    {
        if (IsOutsideDistances(rule, frequencyMHz, ground, distanceKm))
        {
            warn(
                "UrbanRange",
                "The urban rules hold to some 30 km; eq. 41 only where the field falls as the inverse square; eq. 42 up to 10 km.");
        }

        // The text's example is for 200 m. Within this span eq. (40) stays within 1.2 dB of its value there.
        if (rule == UrbanRule.Eq42 && frequencyMHz is < 1.4 or > 1.55)
        {
            warn(
                "UrbanFrequency",
                "Eq. 42 has no term for the frequency. It follows the theory near 1500 kHz only, so elsewhere use -Urban Eq40 or PoorGround.");
        }
        else if (frequencyMHz is < 0.69 or > 1.55)
        {
            warn("UrbanFrequency", "The urban rules were checked against measurements from about 700 to 1550 kHz only.");
        }

        if (rule is UrbanRule.Eq40 or UrbanRule.Eq41 && ground.ConductivitySm is < 0.001 or > 0.01)
        {
            warn("UrbanGround", "Eq. 40 and 41 leave out the permittivity, and are given for grounds of 1 to 10 mS/m.");
        }
    }

    /// <summary>Warns where a rule would make a town better than open ground.</summary>
    public static void WarnOfGain(UrbanRule rule, double gainDb, WarningSink warn)
    {
        if (rule == UrbanRule.PoorGround && gainDb > 0)
        {
            warn(
                "UrbanGain",
                InvariantText.Of($"-Urban PoorGround was measured on ground better than its 1 mS/m. Here it would raise the field by {gainDb:0.0} dB, ")
                + "so the field of the open ground is kept.");
        }
        else if (gainDb > NotableGainDb)
        {
            warn(
                "UrbanGain",
                InvariantText.Of($"-Urban {rule} lies {gainDb:0.0} dB above the exact field over the same ground with no town. ")
                + "That is the formula's error, and no gain of the town.");
        }
    }

    private static bool IsOutsideDistances(UrbanRule rule, double frequencyMHz, Ground ground, double distanceKm) => rule switch
    {
        _ when distanceKm > MeasuredToKm => true,
        UrbanRule.Eq41 => NumericalDistance(distanceKm, Wave.LengthM(frequencyMHz), ground.ConductivitySm!.Value) < 5,
        UrbanRule.Eq42 => distanceKm > PolynomialSoundKm,
        _ => false,
    };
}
