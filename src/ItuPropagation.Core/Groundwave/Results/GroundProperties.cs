using System.Numerics;

namespace ItuPropagation.Groundwave;

/// <summary>The electrical properties of a ground at a frequency.</summary>
public sealed record GroundProperties : GroundCase
{
    internal GroundProperties(Ground ground, double frequencyMHz, bool isVertical)
        : base(GroundwaveLink.CheckFrequency(frequencyMHz), isVertical, ground, ground, ground)
    {
        Complex impedance = ground.At(frequencyMHz, isVertical).Impedance;
        (ImpedanceReal, ImpedanceImaginary, ImpedanceAngleDeg) = (impedance.Real, impedance.Imaginary, double.RadiansToDegrees(impedance.Phase));
        if (isVertical)
        {
            (WaveTiltDeg, AxialRatio) = GroundPhysics.WaveTilt(impedance);
        }

        if (ground.ConductivitySm is { } sigma)
        {
            // "Much less than" in the handbook's §4 is read as a tenth.
            Complex eta = GroundPhysics.ComplexPermittivity(sigma, ground.Permittivity!.Value, frequencyMHz);
            (PermittivityImaginary, SkinDepthM) = (eta.Imaginary, GroundPhysics.SkinDepthM(eta, frequencyMHz));
            LowAntennaLimitM = isVertical && ground.IsPlain && 10 * eta.Real <= -eta.Imaginary ? 1.2 * Math.Sqrt(sigma * Math.Pow(Wave.LengthM(frequencyMHz), 3)) : null;
        }
    }

    /// <summary>The imaginary part of the complex permittivity, whose real part is the permittivity.</summary>
    public double? PermittivityImaginary { get; internal init; }

    /// <summary>The real part of the normalised surface impedance.</summary>
    public double ImpedanceReal { get; internal init; }

    /// <summary>Its imaginary part.</summary>
    public double ImpedanceImaginary { get; internal init; }

    /// <summary>Its angle. Above 45° the surface is inductive.</summary>
    public double ImpedanceAngleDeg { get; internal init; }

    /// <summary>The depth at which the field has fallen to 1/e.</summary>
    public double? SkinDepthM { get; internal init; }

    /// <summary>The forward tilt of the field's ellipse, for vertical polarization.</summary>
    public double? WaveTiltDeg { get; internal init; }

    /// <summary>The ellipse's minor axis over its major.</summary>
    public double? AxialRatio { get; internal init; }

    /// <summary>The height up to which an antenna counts as on the ground (handbook §4), where the ground is a good enough conductor.</summary>
    public double? LowAntennaLimitM { get; internal init; }
}
