using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts the reliability of analogue or digital systems at given frequencies.</summary>
public abstract class HfReliabilityCmdlet : HfServiceCmdlet
{
    private const double DefaultPercent = 90, DefaultAmplitudeRatioDb = 20;

    /// <summary>The frequencies, 2 to 30 MHz; from 1.6 MHz with a warning.</summary>
    /// <value>The FOT piped from Get-HfMuf, held to 2 to 30 MHz</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>The percentages of time, 0.1 to 99.9, for which to give the S/N and the field that are exceeded.</summary>
    /// <value>90</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Percent)]
    public double[]? Percent { get; set; }

    /// <summary>Makes the system digital. Modes that arrive within this time of the first are useful, and later ones interfere.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("TimeWindowMs"), Quantity(Unit.Ms)]
    public double? TimeWindow { get; set; }

    /// <summary>The spread of frequency that a digital system tolerates. Taking it as the full width is our choice.</summary>
    /// <value>No limit</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyWindowHz"), Quantity(Unit.Hz)]
    public double? FrequencyWindow { get; set; }

    /// <summary>A mode further below the strongest than this, in dB, does not affect a digital system.</summary>
    /// <value>20, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("AmplitudeRatioDb"), Quantity(Unit.Db)]
    public double? AmplitudeRatio { get; set; }

    /// <summary>The S/I that a digital system needs against late modes, in dB, on top of the amplitude ratio.</summary>
    /// <value>0, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("RequiredSirDb"), Quantity(Unit.Db)]
    public double? RequiredSir { get; set; }

    private protected double[] Percents() => Valid(Percent ?? [DefaultPercent], HfLimits.Percent);

    private protected HfReceiver ReceiverWithWindows() => (TimeWindow ?? FrequencyWindow ?? AmplitudeRatio ?? RequiredSir) is null
        ? Receiver()
        : Receiver() with
        {
            Windows = new DigitalWindows(
                Require(TimeWindow, nameof(TimeWindow), "The other settings of a digital system mean nothing without it."),
                FrequencyWindow,
                AmplitudeRatio ?? DefaultAmplitudeRatioDb,
                RequiredSir ?? 0),
        };
}
