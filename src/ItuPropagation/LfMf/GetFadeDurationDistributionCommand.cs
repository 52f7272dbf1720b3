using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Gets how long the fades and excesses of an LF or MF night sky wave last.</summary>
/// <remarks>
/// <para>
/// Follows ITU-R P.1321-5, Appendix 2, with the formulas as edition 3 prints them. ProbabilityLonger is always the
/// probability that an event outlasts the duration, although the Recommendation writes its equation (2) the other way round.
/// Each result also has the density, and the median and mean of its distribution.
/// </para>
/// <para>
/// The laws were fitted to two mid-latitude links at a sunspot number near 40: 155 kHz over 1550 km and 539 kHz over 860 km.
/// The Recommendation quotes median excesses of 5 minutes at LF and 4 at MF. Its parameters give 5.1 and 3.3 minutes. They
/// are used as printed, and not tuned to the quoted figures.
/// </para>
/// </remarks>
/// <example><code>Get-FadeDurationDistribution -Band MF -Threshold LowerDecile</code>Tabulates the duration of deep fades at MF.</example>
/// <example><code>Get-FadeDurationDistribution -Frequency 198kHz -Duration '90s', 5min</code>Gives the chance that each kind of event outlasts two durations.</example>
/// <example><code>Get-FadeDurationDistribution -Band LF, MF -Threshold LowerDecile -Probability 0.01</code>Finds the duration that one fade in a hundred exceeds.</example>
/// <seealso cref="GetFadeRateCommand"/>
[Cmdlet(VerbsCommon.Get, "FadeDurationDistribution"), OutputType(typeof(FadeDuration))]
[Excludes(nameof(Duration), nameof(Probability))]
public sealed class GetFadeDurationDistributionCommand : FadeCmdlet
{
    /// <summary>The durations at which to evaluate the distribution.</summary>
    /// <value>Nine durations that span it</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("DurationMinutes"), QuantityList(Unit.Minutes)]
    public double[]? Duration { get; set; }

    /// <summary>In place of durations, the probabilities of a longer event, above 0 and up to 1, whose durations are wanted.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("ProbabilityLonger"), QuantityList(Unit.None)]
    public double[]? Probability { get; set; }

    private protected override void Write(FadeStatistics statistics, double? frequencyMHz)
    {
        if (Probability is not null && Duration is null)
        {
            Each(Probability, probability => Emit(statistics.AtProbability(probability, frequencyMHz)));
        }
        else
        {
            Each(Duration ?? statistics.TypicalMinutes, minutes => Emit(statistics.AtDuration(minutes, frequencyMHz)));
        }
    }
}
