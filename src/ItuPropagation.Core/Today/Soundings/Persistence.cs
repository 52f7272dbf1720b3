using MathNet.Numerics.Statistics;

namespace ItuPropagation.Today;

/// <summary>The logarithm of a measurement over its background.</summary>
internal readonly record struct Residual(DateTime TimeUtc, double Value);

/// <summary>
/// Carries one station's residuals forward in time: a weighted sum of the usual residual at that hour of the day, the latest
/// departure from the usual, and the mean departure of the last day. The weights are ours, fitted on Slough up to 1985.
/// </summary>
internal static class Persistence
{
    /// <summary>By this age a station's newest sounding has faded out.</summary>
    public const double StaleHours = 96;

    /// <summary>The usual residual is a median over this time.</summary>
    public static readonly TimeSpan History = TimeSpan.FromDays(15);

    /// <summary>A median over fewer days would be mostly noise.</summary>
    private const int LeastDays = 4;

    /// <summary>The weight that kriging gives a fresh reading at its own station.</summary>
    private const double Fresh = StationNetwork.Variance / (StationNetwork.Variance + StationNetwork.ReadingVariance);

    /// <summary>The skill is the share of the variance explained: the mean of trials at Slough, at Stanley and in the Americas.</summary>
    private static readonly Weights[] ByAge =
    [
        new(0, Fresh, Fresh, 0, Fresh),
        new(1, 0.88, 0.72, 0.17, 0.74),
        new(3, 0.81, 0.46, 0.32, 0.57),
        new(6, 0.76, 0.26, 0.42, 0.50),
        new(12, 0.73, 0.11, 0.46, 0.45),
        new(24, 0.73, 0.29, 0.17, 0.46),
        new(72, 0.61, 0.14, 0.11, 0.37),
        new(StaleHours, 0, 0, 0, 0),
    ];

    /// <param name="residuals">Those of the last 15 days known, newest first.</param>
    /// <param name="timeUtc">The time to predict.</param>
    /// <param name="stormResidual">The part of the recent residuals that the storm model accounts for.</param>
    public static Departure Forecast(List<Residual> residuals, DateTime timeUtc, double stormResidual)
    {
        Residual newest = residuals[0];
        double?[] usualByHour = Usual(residuals);
        double? usual = usualByHour[HourOf(timeUtc)];
        double Anomaly(Residual residual)
        {
            double expected = usual is null ? 0 : usualByHour[HourOf(residual.TimeUtc)] ?? usual.Value;
            return residual.Value - expected - stormResidual;
        }

        double dayMean = residuals.TakeWhile(residual => residual.TimeUtc > newest.TimeUtc.AddDays(-1)).Average(Anomaly);
        Weights weights = At((timeUtc - newest.TimeUtc).TotalHours);
        double forecast = weights.Usual * (usual ?? 0) + weights.Latest * Anomaly(newest) + weights.DayMean * dayMean;

        // Without a history, all that is known is how far one departure persists.
        double persisting = weights.Latest + weights.DayMean;
        double skill = usual is null ? Math.Min(weights.Skill, persisting * persisting / Fresh) : weights.Skill;
        return new Departure(forecast, skill);
    }

    private static int HourOf(DateTime timeUtc) => timeUtc.AddMinutes(30).Hour;

    private static double?[] Usual(List<Residual> residuals)
    {
        var medians = new double?[24];
        foreach (IGrouping<int, Residual> hour in residuals.Count < LeastDays ? [] : residuals.GroupBy(residual => HourOf(residual.TimeUtc)))
        {
            int days = hour.DistinctBy(residual => residual.TimeUtc.AddMinutes(30).Date).Count();
            medians[hour.Key] = days < LeastDays ? null : hour.Select(residual => residual.Value).Median();
        }

        return medians;
    }

    private static Weights At(double ageHours)
    {
        ageHours = Math.Min(ageHours, StaleHours);
        int next = Math.Max(1, Array.FindIndex(ByAge, row => row.AgeHours >= ageHours));
        Weights early = ByAge[next - 1];
        Weights late = ByAge[next];
        double share = (ageHours - early.AgeHours) / (late.AgeHours - early.AgeHours);
        return new Weights(
            ageHours,
            double.Lerp(early.Usual, late.Usual, share),
            double.Lerp(early.Latest, late.Latest, share),
            double.Lerp(early.DayMean, late.DayMean, share),
            double.Lerp(early.Skill, late.Skill, share));
    }

    private sealed record Weights(double AgeHours, double Usual, double Latest, double DayMean, double Skill);
}
