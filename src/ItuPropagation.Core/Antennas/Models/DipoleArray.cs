namespace ItuPropagation.Antennas;

/// <summary>What stands behind a curtain.</summary>
internal enum Reflector
{
    None,
    Screen,
    Tuned,
}

/// <summary>Rows of dipoles: one above another, or side by side if it lies flat.</summary>
internal sealed record ArrayLayout(int Columns, int Rows, double HeightWl, double SlewDeg, Reflector Reflector, bool LiesFlat);

/// <summary>
/// In wavelengths at the operating frequency: a dipole's length, the distances between columns and rows, and that
/// to the reflector.
/// </summary>
internal readonly record struct ArraySpacing(double Length, double Columns, double Rows, double Behind);

/// <summary>A curtain or a tropical array. The reflectors' formulas and constants are those of BS.705, from memory.</summary>
/// <param name="layout">Its dimensions.</param>
/// <param name="spacing">Its distances.</param>
/// <param name="ratio">The operating frequency over the design frequency.</param>
internal sealed class DipoleArray(ArrayLayout layout, ArraySpacing spacing, double ratio)
    : Wires(
        ratio * layout.HeightWl + (layout.LiesFlat ? 0 : spacing.Rows * (layout.Rows - 1) / 2),
        double.Hypot(layout.Columns * Math.Max(spacing.Columns, spacing.Length), layout.Rows * spacing.Rows))
{
    /// <summary>(2a/λ) ln(a/πd) for wires a = λ/40 apart and d = λ/10,000 thick, which is 3 mm at 10 MHz.</summary>
    private const double ScreenReactance = 0.2188;

    /// <summary>The current in a tuned reflector, over that in the dipoles. It leads by 90°.</summary>
    private const double ReflectorCurrent = 0.7;

    private readonly double sinSlew = Math.Sin(double.DegreesToRadians(layout.SlewDeg));
    private readonly double cosArm = Math.Cos(Math.PI * spacing.Length);

    public override FarField Field(in Look look)
    {
        double moment = DipoleMoment(Math.PI * spacing.Length, cosArm, look.Y)
            * ArrayFactor(layout.Columns, Math.Tau * spacing.Columns * (look.Y - look.CosElevation * sinSlew))
            * ArrayFactor(layout.Rows, Math.Tau * spacing.Rows * (layout.LiesFlat ? look.X : look.SinElevation))
            * layout.Reflector switch
            {
                Reflector.Screen => ScreenFactor(look),
                Reflector.Tuned => TunedFactor(look),
                _ => 1,
            };
        return new FarField(-look.SinElevation * look.SinAzimuth * moment, look.CosAzimuth * moment);
    }

    /// <summary>A screen of wires lets some of the field through, and reflects the rest.</summary>
    private double ScreenFactor(in Look look)
    {
        double reactance = ScreenReactance * ratio * look.CosElevation;
        double passed = reactance / Math.Sqrt(1 + reactance * reactance), reflected = 1 - passed;
        if (look.CosAzimuth < 0)
        {
            return passed;
        }

        double lagRad = 2 * Math.Tau * spacing.Behind * look.X;
        return Math.Sqrt(Math.Max(1 + reflected * reflected - 2 * reflected * Math.Cos(lagRad), 0));
    }

    private double TunedFactor(in Look look)
    {
        double lagRad = Math.Tau * spacing.Behind * look.X;
        return Math.Sqrt(1 + ReflectorCurrent * ReflectorCurrent + 2 * ReflectorCurrent * Math.Sin(lagRad));
    }
}
