using System.Numerics;

namespace ItuPropagation.Antennas;

/// <summary>Straight wires of one length that start at a feed point and carry standing waves.</summary>
internal sealed class Arms : Wires
{
    private readonly Arm[] arms;
    private readonly double armRad, sinArm, cosArm;

    private Arms(double armWl, double heightWl, double sizeWl, params Arm[] arms)
        : base(heightWl, sizeWl)
    {
        (this.arms, armRad) = (arms, 2 * Math.PI * armWl);
        (sinArm, cosArm) = Math.SinCos(armRad);
    }

    private int Rows { get; init; } = 1;

    /// <summary>A dipole across the axis. Its arms droop to the apex angle, or less where their ends would be below the ground.</summary>
    public static Arms Vee(double armWl, double heightWl, double apexDeg)
    {
        double droop = Math.Min(double.CosPi(apexDeg / 360), heightWl / armWl), reach = Math.Sqrt(1 - droop * droop);
        return new Arms(armWl, heightWl, 2 * armWl, new Arm(0, reach, -droop, 1), new Arm(0, -reach, -droop, -1))
        {
            IsLevel = droop == 0,
            Reference = PowerReference.SkyAndGround,
        };
    }

    /// <summary>
    /// A straight dipole whose right arm points up by the slope. It is raised where its lower end would be below
    /// the ground.
    /// </summary>
    public static Arms Sloping(double armWl, double heightWl, double slopeDeg)
    {
        (double rise, double reach) = double.SinCosPi(slopeDeg / 180);
        return new Arms(
            armWl,
            Math.Max(heightWl, rise * armWl),
            2 * armWl,
            new Arm(0, reach, rise, 1),
            new Arm(0, -reach, -rise, -1))
        {
            IsLevel = false,
            DependsOnAzimuth = reach != 0,
            Reference = reach == 0 ? PowerReference.PerfectGround : PowerReference.SkyAndGround,
        };
    }

    public static Arms Monopole(double lengthWl) =>
        new(lengthWl, 0, lengthWl, new Arm(0, 0, 1, 1)) { IsLevel = false, DependsOnAzimuth = false, Reference = PowerReference.PerfectGround };

    /// <summary>Two half-wave arms at a right angle, which the axis bisects. Rows are half a design wavelength apart.</summary>
    public static Arms Quadrant(int rows, double heightWl, double ratio)
    {
        double side = Math.Sqrt(0.5);
        return new Arms(ratio / 2, ratio * (heightWl + (rows - 1) / 4.0), ratio * (rows + 1) / 2, new Arm(side, side, 0, 1), new Arm(side, -side, 0, -1)) { Rows = rows };
    }

    /// <summary>Two half-wave dipoles at a right angle, fed in quadrature.</summary>
    public static Arms CrossedDipoles(double heightWl, double ratio) => new(
        ratio / 4, ratio * heightWl, ratio / 2, new Arm(0, 1, 0, 1), new Arm(0, -1, 0, -1), new Arm(1, 0, 0, Complex.ImaginaryOne), new Arm(-1, 0, 0, -Complex.ImaginaryOne));

    public override FarField Field(in Look look)
    {
        Complex x = 0, y = 0, z = 0;
        foreach (ref readonly Arm arm in arms.AsSpan())
        {
            Complex moment = arm.Current * Moment(arm.X * look.X + arm.Y * look.Y + arm.Z * look.SinElevation);
            (x, y, z) = (x + arm.X * moment, y + arm.Y * moment, z + arm.Z * moment);
        }

        double stack = ArrayFactor(Rows, armRad * look.SinElevation);
        return look.FieldOf(stack * x, stack * y, stack * z);
    }

    /// <summary>The integral of sin k(l − s) exp(jks cos ψ) along an arm.</summary>
    private Complex Moment(double cosine)
    {
        (double sin, double cos) = Math.SinCos(armRad * cosine);
        return new Complex(cos - cosArm, sin - cosine * sinArm) / SineSquared(cosine);
    }

    /// <summary>An arm's direction, and its outward current.</summary>
    private readonly record struct Arm(double X, double Y, double Z, Complex Current);
}
