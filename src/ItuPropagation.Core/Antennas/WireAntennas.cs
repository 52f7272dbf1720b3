using ItuPropagation.Quantities;
using static ItuPropagation.Antennas.AntennaOption;

namespace ItuPropagation.Antennas;

/// <summary>The dimensions of antennas that are made of long wires.</summary>
internal static class WireAntennas
{
    /// <summary>
    /// A terminated vee that opens towards its axis: leg, half the apex angle, and the heights of the apex and the
    /// ends.
    /// </summary>
    public static Func<Tuning, Wires> SlopingVee(AntennaSpec spec)
    {
        double legM = spec.Number(0, 5, 500, "m");
        double halfApexDeg = spec.Number(1, 1, 89, "degrees");
        double apexM = spec.Number(2, 0.1, 300, "m");
        double endM = spec.Number(3, Math.Max(0, apexM - legM / 2), apexM + legM / 2, "m");
        (double acrossM, double alongM) = Spread(legM, halfApexDeg, endM - apexM);
        return tuning => LongWires.Terminated(At(tuning, 0, 0, apexM), At(tuning, alongM, acrossM, endM));
    }

    /// <summary>
    /// A terminated rhombic: side, half the obtuse angle, and the heights of the feed and the termination.
    /// </summary>
    public static Func<Tuning, Wires> SlopingRhombic(AntennaSpec spec)
    {
        double sideM = spec.Number(0, 5, 500, "m");
        double halfObtuseDeg = spec.Number(1, 30, 89, "degrees");
        double feedM = spec.Number(2, 0.1, 300, "m");
        double endM = spec.Number(3, Math.Max(0, feedM - sideM), feedM + sideM, "m");
        (double acrossM, double alongM) = Spread(sideM, 90 - halfObtuseDeg, (endM - feedM) / 2);
        return tuning => LongWires.Terminated(
            At(tuning, 0, 0, feedM), At(tuning, alongM, acrossM, (feedM + endM) / 2), At(tuning, 2 * alongM, 0, endM));
    }

    /// <summary>
    /// A terminated wire that rises from the ground to one mast and falls again: leg, and its angle to the ground.
    /// </summary>
    public static Func<Tuning, Wires> HalfRhombic(AntennaSpec spec)
    {
        double legM = spec.Number(0, 5, 500, "m");
        (double rise, double run) = double.SinCosPi(spec.Number(1, 1, 80, "degrees") / 180);
        return tuning => LongWires.TerminatedSingle(
            At(tuning, 0, 0, 0), At(tuning, legM * run, 0, legM * rise), At(tuning, 2 * legM * run, 0, 0));
    }

    /// <summary>
    /// A wire that goes up from the ground and then across the axis. Its length is that of the level part.
    /// </summary>
    public static Func<Tuning, Wires> InvertedL(AntennaSpec spec)
    {
        Dimension height = AntennaCatalogue.HeightOf(spec);
        Dimension top = spec.Size(Length) ?? new(0.25, true);
        return tuning => LongWires.OpenEnded(
            new(0, 0, 0), new(0, 0, height.At(tuning)), new(0, top.At(tuning), height.At(tuning)));
    }

    /// <summary>An open wire along the axis, fed at the end that has the given height.</summary>
    public static Func<Tuning, Wires> LongWire(AntennaSpec spec)
    {
        Dimension height = AntennaCatalogue.HeightOf(spec);
        Dimension length = spec.Size(Length) ?? new(2, true);
        (double rise, double run) = double.SinCosPi((spec.Quantity(Slope, Unit.Deg, 0, 90) ?? 0) / 180);
        return tuning =>
        {
            (double heightWl, double lengthWl) = (height.At(tuning), length.At(tuning));
            return LongWires.OpenEnded(new(0, 0, heightWl), new(run * lengthWl, 0, heightWl + rise * lengthWl));
        };
    }

    /// <summary>How far a sloping leg reaches to the side and along the axis.</summary>
    private static (double AcrossM, double AlongM) Spread(double legM, double angleToAxisDeg, double riseM)
    {
        double levelM = Math.Sqrt(legM * legM - riseM * riseM);
        (double sin, double cos) = double.SinCosPi(angleToAxisDeg / 180);
        return (levelM * sin, levelM * cos);
    }

    private static Corner At(Tuning tuning, double alongM, double acrossM, double upM) =>
        new(alongM / tuning.WavelengthM, acrossM / tuning.WavelengthM, upM / tuning.WavelengthM);
}
