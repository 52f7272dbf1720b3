using System.Numerics;

namespace ItuPropagation.Antennas;

/// <summary>A direction. The x axis is the antenna's own, y is 90° clockwise from it, and z is up.</summary>
internal readonly record struct Look(double SinElevation, double CosElevation, double SinAzimuth, double CosAzimuth)
{
    public double X => CosElevation * CosAzimuth;

    public double Y => CosElevation * SinAzimuth;

    /// <summary>The direction of the ray that the ground reflects into this one.</summary>
    public Look Mirrored => this with { SinElevation = -SinElevation };

    /// <summary>The two polarizations of the field that a current moment sends this way.</summary>
    public FarField FieldOf(Complex x, Complex y, Complex z) =>
        new(CosElevation * z - SinElevation * (CosAzimuth * x + SinAzimuth * y), CosAzimuth * y - SinAzimuth * x);
}

/// <summary>A far field, to any scale, polarized in the vertical plane and across it.</summary>
internal readonly record struct FarField(Complex Vertical, Complex Horizontal);

/// <summary>The power to which an antenna's gain is referred.</summary>
internal enum PowerReference
{
    /// <summary>What goes to the sky. This gives the directivity, which broadcasting plans use.</summary>
    Sky,

    /// <summary>That, and what the ground absorbs of the waves that strike it. Losses in the near field are left out.</summary>
    SkyAndGround,

    /// <summary>What the same currents would radiate over a perfect conductor, as a monopole on good radials does.</summary>
    PerfectGround,
}

/// <summary>An antenna's currents at one frequency, as if in free space. Lengths are in wavelengths.</summary>
/// <param name="heightWl">The height of the point to which the phases refer.</param>
/// <param name="sizeWl">The greatest distance between two of its points, which sets how fine its lobes are.</param>
internal abstract class Wires(double heightWl, double sizeWl)
{
    public double HeightWl => heightWl;

    public double SizeWl => sizeWl;

    /// <summary>Whether its currents are level, and the same above and below its middle. Its image then needs no sum of its own.</summary>
    public bool IsLevel { get; protected init; } = true;

    public bool DependsOnAzimuth { get; protected init; } = true;

    public PowerReference Reference { get; protected init; }

    /// <summary>Power that the antenna itself turns into heat.</summary>
    public double LossDb { get; protected init; }

    /// <summary>
    /// The surge impedance of a terminated wire. Its <see cref="Field"/> is then that of one ampere, in radians of length,
    /// and what it does not radiate is lost in the termination.
    /// </summary>
    public double? SurgeOhms { get; protected init; }

    public abstract FarField Field(in Look look);

    /// <summary>The sum of equal phasors about their middle, sin(nψ/2)/sin(ψ/2), by Chebyshev's recurrence, which has no pole.</summary>
    protected static double ArrayFactor(int count, double stepRad)
    {
        (double previous, double sum, double twiceCosine) = (0, 1, count > 1 ? 2 * Math.Cos(stepRad / 2) : 0);
        for (int i = 1; i < count; i++)
        {
            (previous, sum) = (sum, twiceCosine * sum - previous);
        }

        return sum;
    }

    /// <summary>The moment of a centre-fed dipole, seen at an angle of the given cosine to its wire.</summary>
    protected static double DipoleMoment(double armRad, double cosArm, double cosine) => (Math.Cos(armRad * cosine) - cosArm) / SineSquared(cosine);

    protected static double Sinc(double x) => x == 0 ? 1 : Math.Sin(x) / x;

    /// <summary>Kept above zero along the wire, where the field vanishes anyway.</summary>
    protected static double SineSquared(double cosine) => Math.Max(1 - cosine * cosine, 1e-9);
}
