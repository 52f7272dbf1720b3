namespace ItuPropagation.Solar;

/// <summary>Brings today's solar indices to R12 on the scale of the ionospheric maps, which SILSO left in July 2015.</summary>
internal static class SunspotScale
{
    /// <summary>Our choice, not ITU's: it matches the R12 values of ITU's D1 data bank (1964 to 1985) within 1.8 r.m.s.</summary>
    public const double Version2Factor = 0.7;

    /// <summary>The highest monthly mean on record is 398.</summary>
    public const double HighestVersion2 = 500;

    // P.371: flux = 63.7 + 0.728 R12 + 0.00089 R12².
    public const double QuietFluxSfu = 63.7;
    private const double Linear = 0.728;
    private const double Quadratic = 0.00089;
    public const double HighestFluxSfu = 400;

    public static double CheckFactor(double factor) => Check.InRange(factor, 0.5, 1, "Factor", remedy: "It is R12 divided by the version 2 number.");

    public static SolarActivity FromVersion2(double version2, double factor) => new()
    {
        SunspotNumber = factor * Check.InRange(version2, 0, HighestVersion2, "Version2"),
        Status = "Given",
        SourceValue = version2,
        Scale = "Version2",
        Conversion = InvariantText.Of($"{factor} x version 2"),
        Source = "Given",
    };

    /// <summary>The inverse of P.371's relation between the 12-month means of the 10.7 cm flux and the sunspot number.</summary>
    public static SolarActivity FromFlux(double fluxSfu)
    {
        double excessSfu = Check.InRange(fluxSfu, QuietFluxSfu, HighestFluxSfu, "Flux", "sfu", "Give the 12-month mean, not a daily value.") - QuietFluxSfu;
        return new SolarActivity
        {
            SunspotNumber = 2 * excessSfu / (Linear + Math.Sqrt(Linear * Linear + 4 * Quadratic * excessSfu)),
            Status = "Given",
            SourceValue = fluxSfu,
            Scale = "Flux",
            Conversion = "P.371 from flux",
            Source = "Given",
        };
    }
}
