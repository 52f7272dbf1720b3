namespace ItuPropagation.Antennas;

/// <summary>A terminated horizontal rhombic: four wires that carry travelling waves towards its axis.</summary>
internal sealed class Rhombic : Wires
{
    /// <summary>The terminating resistor takes about a third of the power. This is the figure in VOACAP's sample rhombic.</summary>
    public const double TerminationLossDb = 1.7;

    private readonly double sideRad, along, across;

    /// <summary>Takes the side, half the obtuse angle and the height.</summary>
    public Rhombic(double sideWl, double angleDeg, double heightWl)
        : base(heightWl, 2 * sideWl)
    {
        sideRad = 2 * Math.PI * sideWl;
        (along, across) = double.SinCosPi(angleDeg / 180);
        (Reference, LossDb) = (PowerReference.SkyAndGround, TerminationLossDb);
    }

    public override FarField Field(in Look look)
    {
        // How far the current on each pair of parallel sides falls behind the wave in this direction.
        double rightRad = sideRad * (1 - along * look.X - across * look.Y), leftRad = sideRad * (1 - along * look.X + across * look.Y);
        double taper = Sinc(rightRad / 2) * Sinc(leftRad / 2);
        return look.FieldOf(taper * along * (leftRad - rightRad), taper * across * (leftRad + rightRad), 0);
    }
}
