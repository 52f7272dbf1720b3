namespace ItuPropagation.Groundwave;

/// <summary>One field strength measured on a radial.</summary>
internal readonly record struct FieldReading(double DistanceKm, double FieldStrengthDbuVm)
{
    public FieldReading Checked() => new(
        Check.InRange(DistanceKm, GroundPath.MinDistanceKm, GroundPath.MaxDistanceKm, "Distance", "km"),
        Check.InRange(FieldStrengthDbuVm, -200, 250, "FieldStrength", "dB(uV/m)"));
}

/// <summary>
/// The attenuation method of the handbook's §18.3.1: the conductivity of one section whose curve fits the readings best in decibels.
/// There can be several minima, so a grid comes before the local search. The interval holds every conductivity whose sum of
/// squares exceeds the least by no more than one reading's squared half-width.
/// </summary>
internal sealed class ConductivityFit
{
    private const double LowestLog = -5.5, HighestLog = 1.5;
    private const int GridSteps = 56, EdgeSteps = 16, IntervalSamples = 20;

    private readonly Func<double, double[]> residualsAt;
    private readonly bool fitsPower;
    private readonly double allowance, limit, lowLog, highLog;
    private readonly int count;

    /// <summary>Fits the readings.</summary>
    /// <param name="modelFor">The model of the path for a trial conductivity.</param>
    /// <param name="readings">The readings in the section.</param>
    /// <param name="fitsPower">Whether a constant offset, which is the power, is fitted too.</param>
    /// <param name="uncertaintyDb">The standard uncertainty of a reading.</param>
    public ConductivityFit(Func<double, GroundwaveModel> modelFor, FieldReading[] readings, bool fitsPower, double uncertaintyDb)
    {
        (this.fitsPower, count) = (fitsPower, readings.Length);
        residualsAt = log => Residuals(modelFor(Math.Pow(10, log)), readings);
        double[] grid = [.. Enumerable.Range(0, GridSteps + 1).Select(i => double.Lerp(LowestLog, HighestLog, (double)i / GridSteps))];
        double[] squares = Array.ConvertAll(grid, log => Trial(log).Squares);
        (double Log, double Squares)[] minima = [.. Enumerable.Range(0, grid.Length)
            .Where(i => (i == 0 || squares[i] < squares[i - 1]) && (i == GridSteps || squares[i] <= squares[i + 1]))
            .Select(i => GoldenSection.Minimum(log => Trial(log).Squares, grid[Math.Max(0, i - 1)], grid[Math.Min(GridSteps, i + 1)]))
            .Select(log => (log, Trial(log).Squares))];
        (double bestLog, double least) = minima.MinBy(minimum => minimum.Squares);
        int freedom = count - (fitsPower ? 2 : 1);
        allowance = Numeric.Square(Confidence.HalfWidth(least, freedom, uncertaintyDb));
        limit = least + allowance;

        double[] allowed = [.. grid.Zip(squares).Concat(minima).Where(trial => trial.Item2 <= limit).Select(trial => trial.Item1)];
        lowLog = Edge(allowed.Min(), grid.LastOrDefault(log => log < allowed.Min(), LowestLog));
        highLog = Edge(allowed.Max(), grid.FirstOrDefault(log => log > allowed.Max(), HighestLog));
        (ConductivitySm, OffsetDb, ResidualDb) = (Math.Pow(10, bestLog), Trial(bestLog).OffsetDb, Math.Sqrt(least / count));
        LowSm = lowLog > LowestLog ? Math.Pow(10, lowLog) : null;
        HighSm = highLog < HighestLog ? Math.Pow(10, highLog) : null;
        IsDetermined = freedom > 0 && HighSm <= Confidence.WidestRatio * LowSm;
    }

    public double ConductivitySm { get; }

    public double? LowSm { get; }

    public double? HighSm { get; }

    public bool IsDetermined { get; }

    /// <summary>The fitted power over that of the model.</summary>
    public double OffsetDb { get; }

    public double ResidualDb { get; }

    public static double[] Residuals(GroundwaveModel model, FieldReading[] readings) =>
        Array.ConvertAll(readings, reading => reading.FieldStrengthDbuVm - model.FieldStrengthDbuVm(reading.DistanceKm));

    /// <summary>The offsets that go with any allowed conductivity.</summary>
    public (double LowDb, double HighDb) OffsetInterval()
    {
        (double Offset, double Spare)[] trials = [.. Enumerable.Range(0, IntervalSamples + 1)
            .Select(i => Trial(double.Lerp(lowLog, highLog, (double)i / IntervalSamples)))
            .Where(trial => trial.Squares <= limit)
            .Select(trial => (trial.OffsetDb, Math.Sqrt((limit - trial.Squares) / count)))
            .Append((OffsetDb, Math.Sqrt(allowance / count)))];
        return (trials.Min(trial => trial.Offset - trial.Spare), trials.Max(trial => trial.Offset + trial.Spare));
    }

    private (double OffsetDb, double Squares) Trial(double log)
    {
        double[] residuals = residualsAt(log);
        double offsetDb = fitsPower ? residuals.Average() : 0;
        return (offsetDb, residuals.Sum(residual => Numeric.Square(residual - offsetDb)));
    }

    private double Edge(double inside, double outside)
    {
        for (int i = 0; i < EdgeSteps && inside != outside; i++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = Trial(middle).Squares <= limit ? (middle, outside) : (inside, middle);
        }

        return inside;
    }
}
