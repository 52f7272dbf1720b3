using System.Numerics;

namespace ItuPropagation.Groundwave;

/// <summary>The ground's constants from the ellipse of the electric field at one site, the handbook's §18.3.3.</summary>
internal static class WaveTiltSurvey
{
    /// <summary>What a careful reading of the tilt is taken to be good to. The figure is our choice.</summary>
    public const double UsualUncertaintyDeg = 0.1;

    private const int EllipsePoints = 72;

    /// <summary>The mean of the readings, inverted. The axial ratio is the tangent of an angle that is known as well as the tilt.</summary>
    public static ConductivityEstimate Estimate(double frequencyMHz, (double TiltDeg, double AxialRatio)[] readings, double uncertaintyDeg)
    {
        (double Tilt, double Ellipticity)[] anglesDeg = [.. readings.Select(reading => (reading.TiltDeg, double.RadiansToDegrees(Math.Atan(reading.AxialRatio))))];
        double tiltDeg = anglesDeg.Average(angle => angle.Tilt), ellipticityDeg = anglesDeg.Average(angle => angle.Ellipticity);
        double squares = anglesDeg.Sum(angle => Numeric.Square(angle.Tilt - tiltDeg) + Numeric.Square(angle.Ellipticity - ellipticityDeg));
        double marginDeg = Confidence.HalfWidth(squares, 2 * (readings.Length - 1), uncertaintyDeg) / Math.Sqrt(readings.Length);
        Complex Impedance(Complex shiftDeg) =>
            GroundPhysics.ImpedanceFromTilt(tiltDeg + shiftDeg.Real, Math.Tan(double.DegreesToRadians(ellipticityDeg + shiftDeg.Imaginary)));
        double Conductivity(Complex eta) => -eta.Imaginary * GroundPhysics.UnitConductivitySm(frequencyMHz);

        Complex impedance = Impedance(0), best = GroundPhysics.PermittivityFromImpedance(impedance);
        Complex[] around = [.. Enumerable.Range(0, EllipsePoints)
            .Select(i => GroundPhysics.PermittivityFromImpedance(Impedance(marginDeg * ComplexMath.Turn(Math.Tau * i / EllipsePoints))))];

        // A permittivity below 1, whatever the error, means layered ground, for which only the impedance has a meaning.
        bool uniform = Conductivity(best) > 0 && around.Any(eta => eta.Real >= 1), enclosesZero = double.Hypot(tiltDeg, ellipticityDeg) <= marginDeg;
        double? low = uniform && around.Min(Conductivity) is > 0 and var least ? least : null;
        double? high = uniform && !enclosesZero ? around.Max(Conductivity) : null;
        return new ConductivityEstimate
        {
            FrequencyMHz = frequencyMHz,
            ConductivitySm = uniform ? Conductivity(best) : null,
            ConductivityLowSm = low,
            ConductivityHighSm = high,
            Permittivity = uniform && best.Real >= 1 ? best.Real : null,
            IsDetermined = high <= Confidence.WidestRatio * low,
            ResidualDeg = readings.Length > 1 ? Math.Sqrt(squares / (2 * readings.Length)) : null,
            ImpedanceReal = impedance.Real,
            ImpedanceImaginary = impedance.Imaginary,
            Count = readings.Length,
            Technique = "WaveTilt",
        };
    }
}
