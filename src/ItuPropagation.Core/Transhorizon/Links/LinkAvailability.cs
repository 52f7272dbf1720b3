namespace ItuPropagation.Transhorizon;

/// <summary>
/// A link's slow fading, tabulated once for every power, receiver and number of branches that is tried on it. On a terrain
/// profile it counts diffraction and ducting beside scatter. Its losses leave out the gas loss of the scatter path.
/// </summary>
internal sealed class LinkAvailability
{
    /// <summary>What the surface path loses to gases beyond what the budget adds to every mechanism.</summary>
    private readonly double surfaceGasDb;

    public LinkAvailability(ScatterPrediction scatter, Mechanisms? mechanisms = null, double gasLossDb = 0)
    {
        (Scatter, Mechanisms) = (scatter, mechanisms);
        surfaceGasDb = mechanisms is { Settings.IncludeGas: true } ? mechanisms.SurfaceGasDb - gasLossDb : 0;
        Median = At(0, worstMonth: false);
        Year = new Availability(deviate => Fade(deviate, worstMonth: false));
        WorstMonth = new Availability(deviate => Fade(deviate, worstMonth: true));
    }

    public ScatterPrediction Scatter { get; }

    public Mechanisms? Mechanisms { get; }

    /// <summary>The annual median.</summary>
    public MechanismLosses Median { get; }

    public Availability Year { get; }

    public Availability WorstMonth { get; }

    /// <summary>The losses that are not exceeded for the share of time with a normal deviate.</summary>
    public MechanismLosses At(double deviate, bool worstMonth)
    {
        double scatterFadeDb = Scatter.FadeDb(deviate, worstMonth);
        double scatterDb = Scatter.Model.MedianBasicLossDb + scatterFadeDb;
        if (Mechanisms is not { } terrain)
        {
            return new MechanismLosses(null, null, scatterDb);
        }

        // Diffraction has no distribution of its own, so it varies only by a spread that the user gives.
        double diffractionFadeDb = Scatter.DeviationDb is null ? 0 : scatterFadeDb;
        return new MechanismLosses(
            terrain.DiffractionBasicLossDb + diffractionFadeDb + surfaceGasDb,
            terrain.Ducting?.BasicLossDb(Scatter.DuctPercent(deviate, worstMonth)) + surfaceGasDb,
            Math.Max(scatterDb, terrain.FreeSpaceLossDb));
    }

    /// <summary>Whether a loss that does not vary rules at a percentage of the time, or in the hours that decide an availability.</summary>
    public bool RestsOnSteadyLoss(TimeShare time, double targetPercent)
    {
        bool Rules(double deviate, bool worstMonth) => At(deviate, worstMonth).Dominant == MechanismLosses.Diffraction;
        return Scatter.DeviationDb is null && (Rules(time.Deviate, time.WorstMonth) || Rules(TimePercent.ToDeviate(targetPercent), true));
    }

    private HourlyFade Fade(double deviate, bool worstMonth)
    {
        MechanismLosses losses = At(deviate, worstMonth);
        double medianDb = Median.TotalDb;
        return new HourlyFade(losses.ScatterDb!.Value - medianDb, (losses.SteadyDb ?? double.PositiveInfinity) - medianDb);
    }
}
