using ItuPropagation.Planning;
using ItuPropagation.Quantities;

namespace ItuPropagation.Commands;

/// <summary>Assigns channels to many HF links at once.</summary>
/// <remarks>
/// <para>
/// Each piped link needs one channel for each block of its hours; with -TwoWay it shares that with its way back. A channel
/// must be as usable as is required in every hour of the block, month and sunspot number, against noise and against the sky
/// and ground waves of all other links together. It must also keep clear of barred frequencies and of links at the same
/// site. The search meets as many hours as it can; where PlanMetHours equals PlanBoundHours, no plan meets more.
/// </para>
/// <para>
/// Every need gets a row, and one that is not met says why. The same links, seed and time limit give the same plan,
/// unless the clock has to end the search, which is warned of. Our protection ratios are assumptions, not ITU's figures.
/// </para>
/// </remarks>
/// <example>
/// <code>
/// Set-Content links.csv 'Name,From,To,FixedFrequency', 'North,JO62,JO99,', 'South,JO62,JN58,', 'West,JO21,JN18,5.3'
/// Import-PropagationCase links.csv |
///     New-HfFrequencyPlan -Frequency 3.2, 3.3, 4.5, 5.3, 6.8, 7.6, 9.1 -UtcHour 9..14 -Month 3 -SunspotNumber 70 -RequiredReliability 70
/// </code>
/// A daytime plan for three links, of which two share a site and one keeps its channel.
/// </example>
/// <seealso cref="TestHfFrequencyPlanCommand"/>
/// <seealso cref="FindHfChannelSetCommand"/>
[Cmdlet(VerbsCommon.New, "HfFrequencyPlan"), OutputType(typeof(HfAssignment))]
[Displaces(nameof(BandPlan), nameof(Frequency))]
public sealed class NewHfFrequencyPlanCommand : HfPlanCmdlet
{
    private const int DefaultBlockHours = 4;

    /// <summary>The channels to assign. A piped link may bring a list of its own.</summary>
    /// <value>Required, unless -BandPlan is given or the channel is fixed</value>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz", "Freq"), QuantityList(Unit.MHz), ListedIn(nameof(HfChannelSet.ChannelsMHz))]
    public double[]? Frequency { get; set; }

    /// <summary>Adds the middle of each band of a service, or with -ChannelSpacing all its channels. But for broadcasting, the bands are from memory.</summary>
    [Parameter, Text, Names(typeof(BandPlan), nameof(Planning.BandPlan.All))]
    public string? BandPlan { get; set; }

    /// <summary>The raster of the band plan's channels, counted from each band's lower edge.</summary>
    [Parameter, Quantity(Unit.KHz)]
    public double? ChannelSpacing { get; set; }

    /// <summary>How many hours, 1 to 24, a link stays on one channel.</summary>
    /// <value>All its hours if they are given, else 4</value>
    [Parameter(ParameterSetName = Piped), Parameter(ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [WholeNumber]
    public int? BlockHours { get; set; }

    /// <summary>The seed of the search. Another may give another plan.</summary>
    /// <value>1</value>
    [Parameter, WholeNumber]
    public int? Seed { get; set; }

    /// <summary>The most time for the search, which tries harder the more it has. The predictions before it and the check and mending after it are not counted.</summary>
    /// <value>30 s</value>
    [Parameter, Quantity(Unit.Seconds)]
    public double? TimeLimit { get; set; }

    private protected override IEnumerable<NetLink> Complete(NetLink link)
    {
        link = WithRules(link);
        link = link.FixedMHz is not { } fixedMHz ? link with { ChannelsMHz = Pool(link.Name, Frequency, BandPlan, ChannelSpacing) }
            : !link.Bars(fixedMHz) ? link
            : throw new PropagationException("FixedAndBarred", $"'{link.Name}' is fixed on {fixedMHz} MHz, which is barred. Remove one of the two.");
        int length = Check.InRange(BlockHours ?? (link.Circuit.Period!.HasChosenHours ? link.UtcHours.Length : DefaultBlockHours), 1, 24, nameof(BlockHours), "h");
        return link.UtcHours.Chunk(length).Select(block => link with { UtcHours = block });
    }

    private protected override void Work(IReadOnlyList<NetLink> all)
    {
        SearchClock clock = Clock(TimeLimit);
        HfAssignment[] plan = FrequencyPlanner.Plan(all, Ratios(), Seed ?? 1, clock, Run);
        if (clock.HasCutShort)
        {
            WriteWarning("The time limit ended the search, so another run may give another plan. A longer -TimeLimit may give a better one.");
        }

        if (plan.Count(row => !row.IsMet) is > 0 and var unmet)
        {
            WarnOnce("Unmet", $"{unmet} of {plan.Length} needs are not met. Reason and Explanation say why.");
        }

        EmitAll(plan.SelectMany(need => need.Rows()));
    }
}
