using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts the reliability of analogue or digital systems at given frequencies.</summary>
[Displaces(nameof(BandPlan), nameof(Frequency))]
public abstract class HfReliabilityCmdlet : HfUsableCmdlet
{
    private const double DefaultPercent = 90;

    /// <summary>The frequencies, 2 to 30 MHz; from 1.6 MHz with a warning.</summary>
    /// <value>The FOT piped from Get-HfMuf, held to 2 to 30 MHz</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>Adds the middle of each band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>The percentages of time, 0.1 to 99.9, for which to give the S/N and the field that are exceeded.</summary>
    /// <value>90</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [QuantityList(Unit.Percent)]
    public double[]? Percent { get; set; }

    private protected double[] Percents() => Valid(Percent ?? [DefaultPercent], HfLimits.Percent);
}
