using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that chooses among the channels of a pool.</summary>
[Displaces(nameof(BandPlan), nameof(Frequency))]
public abstract class HfPoolCmdlet : HfNetCmdlet
{
    /// <summary>The channels to choose from. A piped link may bring a list of its own.</summary>
    /// <value>Required, unless -BandPlan is given</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz", "Freq"), QuantityList(Unit.MHz), ListedIn(nameof(HfChannelSet.ChannelsMHz))]
    public double[]? Frequency { get; set; }

    /// <summary>
    /// Adds the middle of each band of a service. The broadcasting bands are those of Article 12. The others are from
    /// memory and differ by Region: check them against your licence.
    /// </summary>
    [Parameter, Text, Names(typeof(BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>Takes every channel of the band plan on this raster, counted from each band's lower edge, in place of the middles.</summary>
    [Parameter, Quantity(Unit.KHz)]
    public double? ChannelSpacing { get; set; }

    private protected override IEnumerable<NetLink> Complete(NetLink link) =>
        [link with { ChannelsMHz = Pool(link.Name, Frequency, BandPlan, ChannelSpacing) }];
}
