using static ItuPropagation.Antennas.AntennaOption;

namespace ItuPropagation.Antennas;

/// <summary>
/// The dimensions of Yagi and log-periodic arrays. Those that a text leaves out are our choice of a usual design.
/// </summary>
internal static class BeamAntennas
{
    private const int UsualYagiElements = 3, MostYagiElements = 20, MostTaperedElements = 100;
    private const double DrivenWl = 0.475, ReflectorWl = 0.495, DirectorWl = 0.45, SpacingWl = 0.18;

    /// <summary>An element's length over its diameter: 21 mm of tube in a half-wave dipole for 14 MHz.</summary>
    private const double Slenderness = 500;

    /// <summary>
    /// A rotatable log-periodic: the ratio of neighbouring lengths, and their spacing over twice the longer one.
    /// </summary>
    private const double UsualTau = 0.88, UsualSigma = 0.07, UsualFeederOhms = 200;

    private const int UsualTaperedElements = 12;
    private const double UsualLongestHalfWl = 0.35;

    /// <summary>Two elements are a driven one and a reflector. Each further one is a director.</summary>
    public static Func<Tuning, Wires> Yagi(AntennaSpec spec)
    {
        Dimension height = AntennaCatalogue.HeightOf(spec);
        int count = spec.Whole(Elements, 2, MostYagiElements) ?? UsualYagiElements;
        spec.Echo(Elements, InvariantText.Of($"{count}"));
        Dimension driven = spec.Size(Length) ?? new(DrivenWl, true);
        Dimension reflector = spec.Size(AntennaOption.Reflector) ?? new(ReflectorWl, true);
        Dimension director = spec.Size(Director) ?? new(DirectorWl, true);
        Dimension ahead = spec.Size(Spacing) ?? new(SpacingWl, true);
        Dimension behind = spec.Size(Behind) ?? new(SpacingWl, true);
        return tuning =>
        {
            Element At(double x, Dimension length) => Dipole(x, height.At(tuning), length.At(tuning) / 2);
            IEnumerable<Element> directors = Enumerable.Range(1, count - 2).Select(
                place => At(place * ahead.At(tuning), director));
            return ParallelDipoles.Yagi([At(-behind.At(tuning), reflector), At(0, driven), .. directors], driven: 1);
        };
    }

    /// <summary>A level array whose band holds the operating frequency, wherever that is.</summary>
    public static Func<Tuning, Wires> Rotatable(AntennaSpec spec)
    {
        Dimension height = AntennaCatalogue.HeightOf(spec);
        double shortestHalfWl = UsualLongestHalfWl * Math.Pow(UsualTau, UsualTaperedElements - 1);
        double boomWl = 4 * UsualSigma * (UsualLongestHalfWl - shortestHalfWl) / (1 - UsualTau);
        return tuning =>
        {
            Element front = Dipole(0, height.At(tuning), shortestHalfWl);
            Element back = Dipole(-boomWl, height.At(tuning), UsualLongestHalfWl);
            return ParallelDipoles.LogPeriodic(
                Taper(front, back, UsualTaperedElements), UsualFeederOhms, isVertical: false);
        };
    }

    /// <summary>
    /// HFCC's designation. It gives half the length of a horizontal element, and the whole length of a vertical one.
    /// The boom is taken as the level distance from the first element to the last.
    /// </summary>
    public static Func<Tuning, Wires> Designated(AntennaSpec spec, bool isVertical)
    {
        int count = Math.Clamp((int)spec.Numbers[0], 2, MostTaperedElements);
        double boomM = Math.Clamp(spec.Numbers[1], 0.1, 1000);
        double feederOhms = Math.Clamp(spec.Numbers[6], 10, 2000);
        double frontM = spec.Number(2, 0.1, 300, "m");
        double backM = spec.Number(3, 0.1, 300, "m");
        double shortestM = spec.Number(4, 0.1, 100, "m");
        double longestM = spec.Number(5, shortestM + 0.1, 200, "m");
        double toHalf = isVertical ? 0.5 : 1;
        return tuning =>
        {
            double perMetre = 1 / tuning.WavelengthM;
            Element front = Dipole(0, frontM * perMetre, toHalf * shortestM * perMetre);
            Element back = Dipole(-boomM * perMetre, backM * perMetre, toHalf * longestM * perMetre);
            return ParallelDipoles.LogPeriodic(Taper(front, back, count), feederOhms, isVertical);
        };
    }

    private static Element Dipole(double x, double height, double halfLength) =>
        new(x, height, halfLength, halfLength / Slenderness);

    /// <summary>Lengths that grow by one ratio, at places where their tips lie on straight lines.</summary>
    private static Element[] Taper(Element front, Element back, int count)
    {
        var elements = new Element[count];
        for (int i = 0; i < count; i++)
        {
            double halfLength = front.HalfLength * Math.Pow(back.HalfLength / front.HalfLength, i / (count - 1.0));
            double share = (halfLength - front.HalfLength) / (back.HalfLength - front.HalfLength);
            elements[i] = Dipole(
                double.Lerp(front.X, back.X, share),
                front.Height + share * (back.Height - front.Height),
                halfLength);
        }

        return elements;
    }
}
