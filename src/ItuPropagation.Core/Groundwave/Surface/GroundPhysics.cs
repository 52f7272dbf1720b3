using System.Numerics;
using static ItuPropagation.Groundwave.ComplexMath;

namespace ItuPropagation.Groundwave;

/// <summary>A radio wave in free space.</summary>
internal static class Wave
{
    public const double SpeedMs = 1000 * Geodesy.Earth.SpeedOfLightKmPerS;

    public static double LengthM(double frequencyMHz) => SpeedMs / (1e6 * frequencyMHz);

    public static double NumberPerM(double frequencyMHz) => Math.Tau * 1e6 / SpeedMs * frequencyMHz;
}

/// <summary>The electrical properties of ground. Time goes as exp(+jωt).</summary>
internal static class GroundPhysics
{
    private const double VacuumPermittivityFm = 8.854187817e-12;

    /// <summary>ωε₀: the conductivity that adds −j to the complex permittivity.</summary>
    public static double UnitConductivitySm(double frequencyMHz) => Math.Tau * 1e6 * frequencyMHz * VacuumPermittivityFm;

    /// <summary>K_r of the handbook's Table 1. Eq. (7) and (8), with the 1.8·10⁴ of the latter unrounded.</summary>
    public static Complex ComplexPermittivity(double conductivitySm, double permittivity, double frequencyMHz) =>
        new(permittivity, -conductivitySm / UnitConductivitySm(frequencyMHz));

    /// <summary>The handbook's eq. (20), in a form that keeps its digits for poor conductors.</summary>
    public static double SkinDepthM(Complex permittivity, double frequencyMHz) =>
        -1 / (Wave.NumberPerM(frequencyMHz) * Complex.Sqrt(permittivity).Imaginary);

    /// <summary>The handbook's eq. (21).</summary>
    public static double SeaConductivitySm(double salinityGramsPerLitre, double temperatureC) =>
        0.18 * Math.Pow(salinityGramsPerLitre, 0.93) * (1 + (0.02 * (temperatureC - 20)));

    /// <summary>The forward tilt and axial ratio of the field's ellipse, from E_ρ/E_z = Δ. The handbook's eq. (13) and §18.3.3.</summary>
    public static (double TiltDeg, double AxialRatio) WaveTilt(Complex impedance) =>
        (double.RadiansToDegrees(0.5 * Math.Atan2(2 * impedance.Real, 1 - impedance.Norm())),
         Math.Tan(0.5 * Math.Asin(2 * impedance.Imaginary / (1 + impedance.Norm()))));

    /// <summary>The inverse of <see cref="WaveTilt"/>.</summary>
    public static Complex ImpedanceFromTilt(double tiltDeg, double axialRatio)
    {
        double tangent = Math.Tan(double.DegreesToRadians(tiltDeg));
        return new Complex(tangent, axialRatio) / new Complex(1, -axialRatio * tangent);
    }

    /// <summary>The inverse of the handbook's eq. (19). It is the true one of two roots if the permittivity is above 2.</summary>
    public static Complex PermittivityFromImpedance(Complex impedance) =>
        (1 + Complex.Sqrt(1 - (4 * impedance * impedance))) / (2 * impedance * impedance);

    /// <summary>The impedance on top of a uniaxial layer, such as a forest or a town, that lies on the ground.</summary>
    public static Complex LayerImpedance(Complex beneath, GroundLayer layer, double frequencyMHz)
    {
        double index = Math.Sqrt(layer.HorizontalPermittivity * (1 - (1 / layer.VerticalPermittivity)));
        double own = index / layer.HorizontalPermittivity;
        (double sin, double cos) = Math.SinCos(Wave.NumberPerM(frequencyMHz) * index * layer.ThicknessM);
        return own * ((beneath * cos) + (J * own * sin)) / ((own * cos) + (J * beneath * sin));
    }
}
