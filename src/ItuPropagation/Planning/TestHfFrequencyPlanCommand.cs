using ItuPropagation.Planning;
using ItuPropagation.Quantities;
using ItuPropagation.Skywave;

namespace ItuPropagation.Commands;

/// <summary>Checks a frequency plan, made by New-HfFrequencyPlan or by hand.</summary>
/// <remarks>
/// Each piped row is a link with its channel and hours. Everything is predicted anew, by the rules of New-HfFrequencyPlan,
/// so the figures and verdicts that an edited row still carries count for nothing. What is typed wins over the rows, so a
/// plan can be tried in another month or at another sunspot number.
/// </remarks>
/// <example>
/// <code>
/// Set-Content plan.csv 'Name,From,To,Frequency,UtcHours', 'North,JO62,JO99,7.6,9..14', 'South,JO62,JN58,7.61,12..15'
/// Import-PropagationCase plan.csv | Test-HfFrequencyPlan -Month 3 -SunspotNumber 70 -RequiredReliability 70
/// </code>
/// Finds that two transmitters at one site are only 10 kHz apart.
/// </example>
/// <seealso cref="NewHfFrequencyPlanCommand"/>
[Cmdlet(VerbsDiagnostic.Test, "HfFrequencyPlan"), OutputType(typeof(HfAssignment), typeof(bool))]
public sealed class TestHfFrequencyPlanCommand : HfPlanCmdlet
{
    /// <summary>The link's channel. A row without one is not met.</summary>
    [Parameter(Position = 2, ParameterSetName = Piped), Parameter(Position = 2, ParameterSetName = ByName, ValueFromPipelineByPropertyName = true)]
    [Alias("FrequencyMHz", "Freq"), Quantity(Unit.MHz)]
    public double? Frequency { get; set; }

    /// <summary>Gives only true, if every row that reaches it is valid and met, or false.</summary>
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override IEnumerable<NetLink> Complete(NetLink link) =>
        [WithRules(link) with { ChannelsMHz = Frequency is { } frequencyMHz ? [HfLimits.Frequency(frequencyMHz, link.Circuit.Rules)] : [] }];

    private protected override List<NetLink> JoinConversations(List<NetLink> all) => Conversations.JoinOnSameChannel(all);

    private protected override void Work(IReadOnlyList<NetLink> all)
    {
        double?[] planMHz = [.. all.Select(link => link.ChannelsMHz is [var only] ? only : (double?)null)];
        HfAssignment[] needs = new PlanCheck(all, Ratios(), Run).Report(planMHz);
        HfAssignment[] rows = [.. needs.SelectMany(need => need.Rows()).OrderBy(row => row.Link.Index)];
        if (Quiet)
        {
            WriteObject(rows.Count(row => row.IsMet) == ItemCount);
        }
        else
        {
            EmitAll(rows);
        }
    }
}
