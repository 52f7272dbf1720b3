using System.Numerics;

namespace ItuPropagation.Groundwave;

/// <summary>What a curve needs to know of the ground, at one frequency and polarization.</summary>
/// <param name="Impedance">The normalised surface impedance Δ at grazing incidence.</param>
/// <param name="Permittivity">The complex permittivity, or null if the surface is known by its impedance alone.</param>
/// <param name="IsVertical">Whether the polarization is vertical.</param>
internal readonly record struct Boundary(Complex Impedance, Complex? Permittivity, bool IsVertical)
{
    /// <summary>Δ for a wave that meets the ground at the grazing angle ψ. At ψ = 0 this is the handbook's eq. (19).</summary>
    public static Complex ImpedanceOf(Complex permittivity, bool isVertical, double sinGrazing)
    {
        Complex root = Complex.Sqrt(permittivity - 1 + (sinGrazing * sinGrazing));
        return isVertical ? root / permittivity : root;
    }

    /// <summary>Γ + (1 − Γ)·F: the reflected wave with its surface wave. The handbook's eq. (3) and (6).</summary>
    public Complex Reflection(double sinGrazing, double wavenumberTimesPath)
    {
        Complex impedance = Permittivity is { } eta ? ImpedanceOf(eta, IsVertical, sinGrazing) : Impedance;
        Complex fresnel = (sinGrazing - impedance) / (sinGrazing + impedance);
        return fresnel + ((1 - fresnel) * FlatEarth.Function(FlatEarth.RootNumericalDistance(wavenumberTimesPath, sinGrazing + impedance)));
    }
}

/// <summary>W against distance for one homogeneous ground, frequency and pair of antenna heights.</summary>
internal abstract class GroundCurve
{
    public abstract Attenuation At(double distanceM);
}
