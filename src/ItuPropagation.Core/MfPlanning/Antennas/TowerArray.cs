namespace ItuPropagation.MfPlanning;

/// <summary>
/// The theoretical, standard and augmented patterns of an array of towers. 47 CFR 73.150 and 73.152.
/// </summary>
internal sealed class TowerArray : IMfPattern
{
    public const int MostTowers = 50, MostAugmentations = 100;

    /// <summary>The RMS of 1 kW spread evenly over a hemisphere, and the impedance of free space over 2π.</summary>
    private const double HemisphereMvm = 244.86423, LoopOhms = 59.958491;

    private const double StandardMargin = 1.05, Cancelled = 1e-6;

    private readonly Tower[] towers;
    private readonly TowerShape shortest;
    private readonly List<(Augmentation Span, double AddedSquare)> augmented = [];
    private readonly double size, margin;

    public TowerArray(Tower[] towers, double powerW, double? rmsMvm, double? qMvm, Augmentation[] augmentations)
    {
        Check.InRange(towers.Length, 1, MostTowers, "TowerCount");
        Check.InRange(augmentations.Length, 0, MostAugmentations, "AugmentationCount");
        this.towers = Array.ConvertAll(towers, tower => tower.Checked());
        shortest = towers.MinBy(tower => tower.Shape.ApparentHeightDeg).Shape;

        double rss = Math.Sqrt(towers.Sum(tower => Numeric.Square(tower.Ratio)));
        double unitRms = UnitRms(0);
        if (unitRms <= Cancelled * rss)
        {
            throw MfAntennaErrors.Silent("The towers' ratios are 0, or their fields cancel in every direction.");
        }

        double powerKw = powerW / 1000;
        double ruleSize = SizeWithOneOhm(powerKw);
        ExpectedRmsMvm = ruleSize * unitRms;
        size = rmsMvm / unitRms ?? ruleSize;

        // The standard pattern is the allowance for an array's drift. A lone tower has none.
        bool hasStandard = towers.Length > 1 || qMvm is not null || augmentations.Length > 0;
        double usualQ = Math.Max(0.025 * size * rss, 10 * Math.Sqrt(Math.Max(1, powerKw)));
        margin = hasStandard ? StandardMargin : 1;
        QMvm = hasStandard ? qMvm ?? usualQ : 0;
        IsDirectional = towers.Length > 1 || augmentations.Length > 0;

        // Each augmentation acts on the result of those before it.
        foreach (Augmentation span in augmentations.Select(span => span.Checked()).OrderBy(span => span.AzimuthDeg))
        {
            double beforeMvm = Fields(span.AzimuthDeg, 0).AugmentedMvm;
            augmented.Add((span, Numeric.Square(span.FieldMvm) - Numeric.Square(beforeMvm)));
        }
    }

    public double QMvm { get; }

    /// <summary>The theoretical RMS that the power gives with the rule's loss.</summary>
    public double ExpectedRmsMvm { get; }

    public int TowerCount => towers.Length;

    public bool IsDirectional { get; }

    public bool HasVerticalPattern => true;

    public string Description
    {
        get
        {
            string array = towers.Length == 1 ? "One tower" : InvariantText.Of($"{towers.Length} towers");
            return augmented.Count == 0 ? array : InvariantText.Of($"{array}, {augmented.Count} augmented");
        }
    }

    public PatternFields Fields(double azimuthDeg, double elevationDeg)
    {
        double theoreticalMvm = size * UnitField(azimuthDeg, elevationDeg);
        double g = VerticalFill(elevationDeg);
        double standardMvm = margin * double.Hypot(theoreticalMvm, g * QMvm);
        double addedSquare = 0;
        foreach ((Augmentation span, double added) in augmented)
        {
            addedSquare += added * Numeric.Square(g * span.Taper(azimuthDeg));
        }

        double square = Math.Max(Numeric.Square(standardMvm) + addedSquare, Numeric.Square(theoreticalMvm));
        return new PatternFields(theoreticalMvm, standardMvm, addedSquare == 0 ? standardMvm : Math.Sqrt(square));
    }

    /// <summary>
    /// g(θ). The filling of the null of a tower over 180° is from memory: the rule's sample does not test it.
    /// </summary>
    private double VerticalFill(double elevationDeg)
    {
        const double Fill = 0.25;
        double factor = shortest.Factor(elevationDeg);
        return shortest.ApparentHeightDeg > 180 ? double.Hypot(factor, Fill) / double.Hypot(1, Fill) : factor;
    }

    /// <summary>The theoretical pattern before it is sized. 73.150(b)(1)(i).</summary>
    private double UnitField(double azimuthDeg, double elevationDeg)
    {
        double cosElevation = double.CosPi(elevationDeg / 180);
        double real = 0, imaginary = 0;
        foreach (Tower tower in towers)
        {
            double leadDeg = tower.SpacingDeg * cosElevation * double.CosPi((tower.BearingDeg - azimuthDeg) / 180);
            (double sin, double cos) = double.SinCosPi((leadDeg + tower.PhaseDeg) / 180);
            double amplitude = tower.Ratio * tower.Shape.Factor(elevationDeg);
            real += amplitude * cos;
            imaginary += amplitude * sin;
        }

        return double.Hypot(real, imaginary);
    }

    private double UnitRms(double elevationDeg) => MfAntenna.Rms(azimuthDeg => UnitField(azimuthDeg, elevationDeg));

    /// <summary>k, for a loss of 1 Ω at each current loop. The integral has the FCC's trapezoids of 10°.</summary>
    private double SizeWithOneOhm(double powerKw)
    {
        const int StepDeg = 10;
        double sum = Numeric.Square(UnitRms(0)) / 2;
        for (int elevationDeg = StepDeg; elevationDeg < 90; elevationDeg += StepDeg)
        {
            sum += Numeric.Square(UnitRms(elevationDeg)) * double.CosPi(elevationDeg / 180.0);
        }

        double lossless = HemisphereMvm * Math.Sqrt(powerKw / (sum * double.DegreesToRadians(StepDeg)));
        double lostKw = towers.Sum(tower => Numeric.Square(CurrentA(tower, lossless))) / 1000;
        return lossless * Math.Sqrt(powerKw / (powerKw + lostKw));
    }

    /// <summary>The current at the loop, or at the base of a tower too short to have one.</summary>
    private static double CurrentA(Tower tower, double size)
    {
        double loopA = size * tower.Ratio / (LoopOhms * tower.Shape.GroundFactor);
        double heightDeg = tower.Shape.ApparentHeightDeg;
        return heightDeg < 90 ? loopA * double.SinPi(heightDeg / 180) : loopA;
    }
}
