using ItuPropagation.Quantities;

namespace ItuPropagation.LfMf;

/// <summary>The level that a fade falls below or an excess rises above.</summary>
internal enum FadeThreshold
{
    Median,
    LowerDecile,
    UpperDecile,
}

/// <summary>The durations and hourly counts of one band and threshold. P.1321-5, Appendix 2, Tables 3 to 5.</summary>
internal sealed class FadeStatistics(Band band, FadeThreshold threshold, DurationLaw law, double[] eventsPerHour)
{
    public static readonly NameSet<FadeThreshold> Thresholds = new(
        "Threshold", [.. Enum.GetValues<FadeThreshold>().Select(value => (value.ToString(), value))]);

    private const string Edition = "P1321-5";
    private const int FirstHour = 18;
    private const double MinutesPerDay = 1440;
    private const double LeastProbability = 1e-12;

    private static readonly FadeStatistics[] Rows =
    [
        new(Band.LF, FadeThreshold.Median, new MedianExcessLaw(b: 0.32, d: 3.0, q: 4.0, r: 3.8), [2.3, 2.7, 3.1, 3.7, 4.1, 4.6, 4.4, 3.9, 3.5]),
        new(Band.LF, FadeThreshold.LowerDecile, new GammaLaw(2.00, 0.67), [1.5, 1.75, 2, 2.3, 2.6, 2.6, 2.3, 2, 1.7]),
        new(Band.LF, FadeThreshold.UpperDecile, new GammaLaw(2.20, 0.67), [1.6, 1.8, 1.9, 2.1, 2.25, 2.4, 2.4, 2.3, 2.2]),
        new(Band.MF, FadeThreshold.Median, new MedianExcessLaw(b: 0.3, d: 0.8, q: 1.8, r: 2.2), [1.8, 2, 2.3, 2.7, 2.9, 3.2, 3.5, 3.5, 3, 2.7]),
        new(Band.MF, FadeThreshold.LowerDecile, new GammaLaw(3.30, 1.13), [1.5, 1.7, 1.9, 2.1, 2.2, 2.4, 2.5, 2.4, 2.3, 2.1]),
        new(Band.MF, FadeThreshold.UpperDecile, new GammaLaw(2.95, 0.7), [1.4, 1.5, 1.7, 1.8, 1.9, 2, 2.1, 2.1, 2, 1.8]),
    ];

    public DurationLaw Law => law;

    /// <summary>The hours that the table covers, from the evening on.</summary>
    public IEnumerable<int> Hours => Enumerable.Range(FirstHour, eventsPerHour.Length).Select(hour => hour % 24);

    /// <summary>Durations that show the shape of the law. Excesses over the median have the longer tail.</summary>
    public double[] TypicalMinutes => threshold == FadeThreshold.Median ? [0.5, 1, 2, 3, 5, 10, 15, 20, 30] : [0.5, 1, 2, 3, 4, 5, 7, 10, 15];

    private string Event => threshold == FadeThreshold.LowerDecile ? "Fade" : "Excess";

    public static FadeStatistics Of(Band band, FadeThreshold threshold) => Rows[3 * (int)band + (int)threshold];

    public FadeDuration AtDuration(double minutes, double? frequencyMHz = null) => new(
        band.ToString(),
        frequencyMHz,
        threshold.ToString(),
        Event,
        Check.InRange(minutes, 0, MinutesPerDay, "Duration", "min"),
        law.ProbabilityLonger(minutes),
        law.DensityPerMinute(minutes),
        law.MedianMinutes,
        law.MeanMinutes,
        Edition);

    public FadeDuration AtProbability(double probability, double? frequencyMHz = null)
    {
        Check.InRange(probability, LeastProbability, 1, "Probability", remedy: "Write 10% as 0.1.");
        return AtDuration(law.MinutesExceededWith(probability), frequencyMHz) with { ProbabilityLonger = probability };
    }

    public FadeRate AtHour(int hour, double? frequencyMHz = null)
    {
        int column = (hour + 24 - FirstHour) % 24;
        return column < eventsPerHour.Length
            ? new FadeRate(band.ToString(), frequencyMHz, threshold.ToString(), Event, hour, eventsPerHour[column], law.MeanMinutes, Edition)
            : throw new PropagationException(
                "LocalHourOutOfRange",
                $"LocalHour {hour} is out of range: the {band} table runs from {FirstHour} h through midnight to {Hours.Last()} h. Leave it out to get them all.");
    }
}

/// <summary>One point of the distribution of the duration of night-time fades or excesses.</summary>
/// <param name="Band">LF or MF.</param>
/// <param name="FrequencyMHz">The frequency that chose the band, if one did.</param>
/// <param name="Threshold">Median, LowerDecile or UpperDecile.</param>
/// <param name="Event">Fade, for a spell below the threshold, or Excess, for one above it.</param>
/// <param name="DurationMinutes">The duration.</param>
/// <param name="ProbabilityLonger">The probability, 0 to 1, that an event lasts longer.</param>
/// <param name="DensityPerMinute">The probability density at this duration.</param>
/// <param name="MedianMinutes">The median of the whole distribution.</param>
/// <param name="MeanMinutes">Its mean.</param>
/// <param name="Method">The edition followed.</param>
public sealed record FadeDuration(
    string Band,
    double? FrequencyMHz,
    string Threshold,
    string Event,
    double DurationMinutes,
    double ProbabilityLonger,
    double DensityPerMinute,
    double MedianMinutes,
    double MeanMinutes,
    string Method);

/// <summary>The number of fades or excesses in one hour of the night.</summary>
/// <param name="Band">LF or MF.</param>
/// <param name="FrequencyMHz">The frequency that chose the band, if one did.</param>
/// <param name="Threshold">Median, LowerDecile or UpperDecile.</param>
/// <param name="Event">Fade, for a spell below the threshold, or Excess, for one above it.</param>
/// <param name="LocalHour">The time of day, with midnight as 0.</param>
/// <param name="EventsPerHour">The number of events in that hour.</param>
/// <param name="MeanMinutes">The mean duration of one event, over the whole night.</param>
/// <param name="Method">The edition followed.</param>
public sealed record FadeRate(
    string Band, double? FrequencyMHz, string Threshold, string Event, int LocalHour, double EventsPerHour, double MeanMinutes, string Method)
{
    /// <summary>The low end of the rate of all fades that §4.3 gives. The text does not reconcile it with the tables.</summary>
    public double FadeRateLowPerHour { get; } = VariabilityFormulas.FewestFadesPerHour;

    /// <summary>Its high end.</summary>
    public double FadeRateHighPerHour { get; } = VariabilityFormulas.MostFadesPerHour;
}
