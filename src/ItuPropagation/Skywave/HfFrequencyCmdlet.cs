using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that predicts the signal of an HF circuit at given frequencies.</summary>
[Needs(nameof(From), nameof(To))]
[Needs(nameof(Frequency), Unless = BandPlanOrFot, Remedy = OrPipeTheFot)]
[Displaces(nameof(BandPlan), nameof(Frequency))]
public abstract class HfFrequencyCmdlet : HfCircuitCmdlet
{
    /// <summary>The frequencies, 2 to 30 MHz; from 1.6 MHz with a warning.</summary>
    /// <value>The FOT piped from Get-HfMuf, held to 2 to 30 MHz</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? Frequency { get; set; }

    /// <summary>Adds the middle of each band of a service. But for broadcasting, the bands are from memory and differ by Region.</summary>
    [Parameter, Text, Names(typeof(BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }
}
