using ItuPropagation.IO.Planning;
using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;
using ItuPropagation.Times;

namespace ItuPropagation.Commands;

/// <summary>A cmdlet that holds links to the rules of a frequency plan.</summary>
[Needs(nameof(From), nameof(To))]
public abstract class HfPlanCmdlet : HfNetCmdlet
{
    private string? ratioPath;

    /// <summary>The modulation, which picks the protection ratios.</summary>
    /// <value>That of the service</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text, Names(typeof(Modulation), nameof(Planning.Modulation.All))]
    public string? Modulation { get; set; }

    /// <summary>The channel that the link has to keep, whether or not it works.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FixedFrequencyMHz"), Quantity(Unit.MHz)]
    public double? FixedFrequency { get; set; }

    /// <summary>Frequencies that may not lie within the link's channel. Those typed are added to those that a link brings.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("BarredFrequencyMHz"), QuantityList(Unit.MHz)]
    public double[]? BarredFrequency { get; set; }

    /// <summary>The least offset between two links, at the same time, where one transmits from a site that the other uses. The greater of their two values holds.</summary>
    /// <value>50 kHz, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("CoSiteSeparationKHz"), Quantity(Unit.KHz)]
    public double? CoSiteSeparation { get; set; }

    /// <summary>The distance within which two ends share a site.</summary>
    /// <value>1 km, which is our choice</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("CoSiteDistanceKm"), Quantity(Unit.Km)]
    public double? CoSiteDistance { get; set; }

    /// <summary>A table of protection ratios, in the form that Get-HfProtectionRatio gives, which replace ours. Ours are assumptions, not ITU's figures.</summary>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Text]
    public string? ProtectionRatioPath { get; set; }

    private protected ProtectionRatios Ratios() => ratioPath is null ? ProtectionRatios.BuiltIn : ProtectionRatioFile.Read(ratioPath, WriteWarning);

    /// <summary>A link keeps its channel on all the dates, so it has to work in each of their months at each of their sunspot numbers.</summary>
    private protected override List<Period> LinkPeriods() => base.LinkPeriods() is { Count: > 0 } periods ? [Period.Covering(periods)] : [];

    private protected NetLink WithRules(NetLink link)
    {
        string? path = ProtectionRatioPath is null ? ratioPath : FullPath(ProtectionRatioPath);
        ratioPath = ratioPath is null || ratioPath == path ? path
            : throw new PropagationException("ConflictingProtectionRatios", $"'{link.Name}' names '{path}', but a plan has one table of protection ratios: '{ratioPath}'.");

        var list = new QuantityListAttribute(Unit.MHz);
        double[] brought = (double[]?)Row.Read(list, nameof(BarredFrequency), "BarredFrequencyMHz", nameof(HfAssignment.BarredChannelsMHz)) ?? [];
        return link with
        {
            Modulation = ChooseModulation(Modulation, link.Receiver),
            FixedMHz = FixedFrequency is { } fixedMHz ? HfLimits.Frequency(fixedMHz, link.Circuit.Rules) : null,
            BarredMHz = [.. brought.Concat(BarredFrequency ?? []).Select(barredMHz => Check.Frequency(barredMHz, 1, HfLimits.HighestMHz)).Distinct().Order()],
            CoSiteSeparationKHz = Check.InRange(CoSiteSeparation ?? link.CoSiteSeparationKHz, 0, 30_000, nameof(CoSiteSeparation), "kHz"),
            CoSiteDistanceKm = Check.InRange(CoSiteDistance ?? link.CoSiteDistanceKm, 0, 1000, nameof(CoSiteDistance), "km"),
        };
    }
}
