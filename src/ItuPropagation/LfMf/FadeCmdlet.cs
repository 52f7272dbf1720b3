using ItuPropagation.LfMf;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that reads the tables of P.1321's Appendix 2, by band and threshold.</summary>
[Forms("Band", "Frequency")]
[Displaces(nameof(Band), nameof(Frequency))]
[Displaces(nameof(Frequency), nameof(Band))]
public abstract class FadeCmdlet : PipelineCmdlet
{
    /// <summary>The band, or both. Without it, the frequency chooses.</summary>
    [Parameter(Position = 0, ParameterSetName = Piped), Parameter(Position = 0, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TextList, Names(typeof(Bands), nameof(Bands.Names))]
    public string[]? Band { get; set; }

    /// <summary>The frequency, which only chooses the band: LF from 30 to 300 kHz, MF from there to 3 MHz.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The level that is crossed. The events are fades below the lower decile, and excesses above the other two.</summary>
    /// <value>All three</value>
    [Parameter(Position = 1, ParameterSetName = Piped), Parameter(Position = 1, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [TextList, Names(typeof(FadeStatistics), nameof(FadeStatistics.Thresholds))]
    public string[]? Threshold { get; set; }

    private protected sealed override void Process()
    {
        if (Frequency is null)
        {
            Each(Band!, name => WriteBand(Bands.Names[name], null));
            return;
        }

        Each(Frequency, frequencyMHz =>
        {
            Band band = Bands.Of(frequencyMHz, WarnOnce);
            if (Band is not null && !Band.Any(name => Bands.Names[name] == band))
            {
                throw new PropagationException("ConflictingParameters", $"{frequencyMHz} MHz is in the {band} band, not {Band[0]}. Give -Band or -Frequency alone.");
            }

            WriteBand(band, frequencyMHz);
        });
    }

    private protected abstract void Write(FadeStatistics statistics, double? frequencyMHz);

    private void WriteBand(Band band, double? frequencyMHz) => Each(
        Threshold ?? [.. FadeStatistics.Thresholds], name => Write(FadeStatistics.Of(band, FadeStatistics.Thresholds[name]), frequencyMHz));
}
