namespace ItuPropagation.Groundwave;

/// <summary>The field of a vertical antenna on a perfect plane.</summary>
internal static class Radiator
{
    /// <summary>The cymomotive force of a short monopole for 1 kW, the handbook's eq. (14).</summary>
    public const double ShortMonopoleV = 300;

    /// <summary>The field along the ground vanishes as the mast nears a whole wavelength.</summary>
    private const double TallestWavelengths = 0.9;

    private static readonly GaussPanel Panel = new(20);

    /// <summary>The cymomotive force for 1 kW of a mast with a sinusoidal current: the handbook's Fig. 2.</summary>
    public static double CymomotiveForceV(double? heightM, double frequencyMHz)
    {
        if (heightM is not { } mastM)
        {
            return ShortMonopoleV;
        }

        double tallestM = Math.Round(TallestWavelengths * Wave.LengthM(frequencyMHz), 2);
        double half = Wave.NumberPerM(frequencyMHz) * Check.InRange(mastM, 0.01, tallestM, "MonopoleHeight", "m", "That is 0.9 of a wavelength.") / 2;

        // cos(G·sin ψ) − cos G, as a product that keeps its digits for a short mast.
        double Pattern(double sine) => 2 * Math.Sin(half * (1 + sine)) * Math.Sin(half * (1 - sine));
        double radiated = Panel.Integrate(angle => Numeric.Square(Pattern(Math.Sin(angle))) / Math.Cos(angle), 0, Math.PI / 2).Real;
        return Math.Sqrt(60 * 1000 / radiated) * Pattern(0);
    }

    /// <summary>The power with which a mast gives a cymomotive force.</summary>
    public static double PowerW(double forceV, double? heightM, double frequencyMHz) =>
        1000 * Numeric.Square(forceV / CymomotiveForceV(heightM, frequencyMHz));

    /// <summary>The near field of the electric component: the last bracket of the handbook's eq. (26), whose level is eq. (16).</summary>
    public static Attenuation NearField(double kr) => Attenuation.Of(new(1 - (1 / (kr * kr)), -1 / kr));
}
